PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY := $(VENV)/.ready
PYTEST := $(BIN)/pytest --numprocesses=6 --maxschedchunk=1

.PHONY: run test test-all sweep lint schemas pins

run: $(READY)
	$(BIN)/railrig run $(ARGS)

test: $(READY)
	$(PYTEST) -m "not slow" $(ARGS)

# The slow tests start once the quick ones have passed.
test-all: test
	$(PYTEST) -m slow $(ARGS)

sweep: $(READY)
	for seed in $$(seq 20); do $(BIN)/railrig run --seed $$seed --jobs 2 || exit; done
	$(BIN)/railrig selftest
	$(BIN)/pytest tests/testplans --every-site --numprocesses=2

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
ifneq ($(OS),Windows_NT)
# pymeasure brings pyserial, which overwrites labgrid's fork of it.
	$(BIN)/python -m pip uninstall --quiet --yes pyserial pyserial-labgrid
	$(BIN)/python -m pip install --quiet --constraint constraints.txt pyserial-labgrid
endif
	touch $@

schemas: $(READY)
	$(BIN)/python -m rig.cli.schemas rig/starter/schemas

# Pins the newest versions that pyproject.toml allows.
pins:
	$(PYTHON) -m venv --clear $(VENV)
	$(BIN)/python -m pip install --quiet --editable ".[dev,benchmarks,mutation]"
	$(BIN)/python -m pip freeze --exclude-editable > constraints.txt
