"""The typed sections of a Project, one file a schema. `make generate` writes them from `schemas/`."""
