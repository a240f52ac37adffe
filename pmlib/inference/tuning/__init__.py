"""How many particles to use, and a proposal fitted to earlier draws."""
