"""Spectra, equivalent forces and modes."""
