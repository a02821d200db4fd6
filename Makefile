PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable

.PHONY: demo test lint docs benchmark

demo: .venv/.base
	$(BIN)/buffercheck check fixtures/spring-pass.json --pdf certificate.pdf

test: .venv/.test
	$(BIN)/python -m pytest --quiet --numprocesses auto --dist loadfile

lint: .venv/.test .venv/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

# What is generated: the units' sizes, and the reference pages from the models and the packs.
docs: .venv/.test
	$(BIN)/python -m tests.units.sizes
	$(BIN)/python -m tests.reference_pages

# For one: make benchmark NAME=gate
benchmark: .venv/.test .venv/.benchmark
	$(BIN)/python -m tests.benchmarks.$(or $(NAME),startup)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.base: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	@$(BIN)/python -m compileall -q checker
	@touch $@

.venv/.test .venv/.lint .venv/.benchmark: .venv/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) ".[$*]"
	@touch $@
