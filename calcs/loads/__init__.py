"""Loads: as typed, as worked from rules, and as arrays."""
