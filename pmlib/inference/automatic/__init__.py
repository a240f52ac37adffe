"""`sample`, one module for each of its steps. Start at `sample.py`."""
