"""Plain data to a checked, immutable model."""
