"""Bounds on what is read, far above real use. List lengths are in the schemas."""

TEXT_BYTES = 2_000_000
IMAGE_BYTES = 10_000_000
IMAGE_PIXELS = 40_000_000
ATTACHMENT_BYTES = 100_000_000
WORKBOOK_BYTES = 20_000_000  # unpacked
DEPTH = 20
ALIASES = 1_000
VALUES = 200_000  # with every alias written out
CHARACTERS = 10_000_000  # likewise
TABLE_ROWS = 10_000
PROBLEMS = 200  # reported at once
