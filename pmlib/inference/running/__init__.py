"""Threads, executors and checkpoints. There are no statistics here."""
