"""The pictures of a view, each a `Panel` of SVG that a file, a page or a notebook can hold.

They use no ids, so any number fit on one page. Colours are in assets/drawing.css.
"""
