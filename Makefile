# `make book` and `make test` need only Python 3.11 or later: they set up .venv themselves.
PYTHON ?= python3
BIN := .venv/bin
SITE := _build/html/.complete

# Chapters and tests already run side by side, so threads in linear algebra would only compete.
export OPENBLAS_NUM_THREADS := 1
# The book and the tests share their compiled code.
export PMLIB_CACHE ?= $(CURDIR)/_build/compiled

SOURCES := _config.yml _toc.yml $(shell find _static chapters data pmlib tools \
	\( -name __pycache__ -o -name '.*' -o -name '* *' \) -prune -o -type f -print)

.PHONY: book test quick setup lint refresh measure faults serve clean

book: setup
	$(BIN)/python -m tools.build
	@touch $(SITE)

test: lint $(SITE)
	$(BIN)/pytest -n auto --dist worksteal -ra --durations 10

quick: lint
	$(BIN)/pytest -n auto --dist worksteal -q @tests/quick.txt

lint: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

# Store what the chapters print, for nbval to compare with. PAGES="theorem ar1" chooses some.
refresh: setup
	$(BIN)/python -m tools.notebooks $(PAGES)

measure: setup
	$(BIN)/python -m tools.measure $(PAGES)

# Plant faults one at a time, and show that a claim or a test catches each.
faults: setup
	$(BIN)/python -m tools.faults

serve: $(SITE)
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory _build/html

setup: .venv/.complete

clean:
	rm -rf _build

# The browser tests reuse the site that `make book` left, unless a source has changed since.
$(SITE): .venv/.complete $(SOURCES)
	$(MAKE) book

.venv/.complete: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("pmlib needs Python 3.11 or later: try make PYTHON=python3.11")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet -r requirements.txt
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	@touch $@
