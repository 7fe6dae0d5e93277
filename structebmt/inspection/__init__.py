"""Showing why an alignment is as it is: as a graph, as text and as pictures."""
