"""Formulas as steps, and the record of how each number came about."""
