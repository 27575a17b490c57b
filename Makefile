PROJECT ?= atunero
BASE ?= HEAD
PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: report reports diff test lint bench install generate check-install

report: $(READY)
	@$(BIN)/cuaderno report "$(PROJECT)" $(FLAGS)

reports: $(READY)
	@$(BIN)/cuaderno report --all $(FLAGS)

diff: $(READY)
	@$(BIN)/python -m tools.changed_projects "$(BASE)"

test: $(READY)
	$(BIN)/python -m pytest -q -n auto --dist loadgroup $(FLAGS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	@$(BIN)/python -m bench

generate: $(READY)
	$(BIN)/python -m tools.generate

check-install: $(READY)
	bash tools/check_install.sh

install: $(READY)

# It talks on standard error, so that what `make diff` prints can go straight into a file.
$(READY): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "cuaderno needs Python 3.11 or later: set PYTHON to one.")'
	@echo "Installing into .venv; this takes a minute or two, once." >&2
	@$(PYTHON) -m venv .venv >&2
	@$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]" >&2
	@$(BIN)/python -m compileall -q pipeline
	@touch $@
