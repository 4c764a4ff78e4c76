"""Puts loose parts together: which gears suit each other, and where they have to stand."""
