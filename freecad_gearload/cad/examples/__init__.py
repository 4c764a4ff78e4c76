"""Builds the example documents."""
