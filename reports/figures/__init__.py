"""Drawings and plots, as SVG whose text stays text."""
