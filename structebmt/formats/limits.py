"""How much a file may ask of a reader. Each is far above real use; docs/corpora.md lists them."""

LONGEST_PIECE = 64 << 20  # characters in a line, a cell, or one text or unit of XML
DEEPEST_ELEMENT = 200
LONGEST_ENTITY = 10_000  # characters, once expanded
ENTITY_ALLOWANCE = 1 << 20  # characters that entities may add, beyond doubling the file
DEEPEST_ARCHIVE = 3  # a .gz in a .zip counts two
MOST_FILES = 100_000  # in one archive
MOST_COMPRESSION = 250  # unpacked bytes for each packed one...
SMALL_UNPACKED = 32 << 20  # ...once there are this many
MOST_UNPACKED = 16 << 30  # bytes from one archive
LARGEST_PACKAGE = 1 << 30  # bytes that an Office file to be translated unpacks to...
MOST_PACKAGE_XML = 256 << 20  # ...and those of them that are read
LARGEST_RESOURCE = 16 << 20  # bytes in a resource file that is learned from
DEEPEST_VALUE = 100  # of JSON and YAML
DEEPEST_SELECTOR = 8  # in an ICU message...
MOST_BRANCHES = 200  # ...and the sentences that its selectors make together
MOST_CELL_LINES = 10_000  # after which a quote is taken not to open a cell
MOST_COLUMNS = 1000  # among which the two sides are looked for
MOST_SHEET_ROWS = 1 << 20  # as in Excel
LARGEST_DOWNLOAD = 1 << 30  # bytes
