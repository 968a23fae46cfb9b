"""The text formats of other programs. Each module offers ``recognises`` and ``read``."""
