# Each target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin
BIOME_VERSION := 2.3.11
TYPESCRIPT_VERSION := 7.1.2
NODE_TOOLS := .venv/has-biome-$(BIOME_VERSION)-typescript-$(TYPESCRIPT_VERSION)

.PHONY: site serve test lint wheel-check bench

site: .venv/has-sitegen
	$(BIN)/python -m sitegen build

serve: .venv/has-sitegen
	$(BIN)/python -m sitegen serve

# ONLY=tests/subjects/lines runs the tests of one subject.
test: .venv/has-extra-test
	sh tools/get_browser.sh $(BIN)/python
	$(BIN)/python -m pytest --numprocesses 2 --dist worksteal $(ONLY)

lint: .venv/has-extra-lint $(NODE_TOOLS)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo
	.venv/node_modules/.bin/biome ci --error-on-warnings
	$(BIN)/python -m sitegen build --subjects all --max-l 0 --output .venv/scripts
	.venv/node_modules/.bin/tsc --project tools/scripts
	$(BIN)/actionlint .github/workflows/*.yml
	$(BIN)/zizmor --offline --quiet .github/workflows

wheel-check: .venv/has-sitegen
	sh tools/check_wheel.sh $(BIN)/python

bench: .venv/has-extra-bench
	sh tools/get_browser.sh $(BIN)/python
	$(BIN)/python -m tools.benchmark

.venv/has-sitegen: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	$(BIN)/python -m compileall -q sitegen  # as any other install does
	touch $@

$(NODE_TOOLS): | .venv/has-sitegen
	npm install --silent --prefix .venv --no-save --no-package-lock \
		@biomejs/biome@$(BIOME_VERSION) typescript@$(TYPESCRIPT_VERSION)
	touch $@

.venv/has-extra-%: .venv/has-sitegen
	$(BIN)/python -m pip install --quiet --editable '.[$*]'
	touch $@
