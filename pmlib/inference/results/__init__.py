"""`Run`, and the diagnostics of its draws."""
