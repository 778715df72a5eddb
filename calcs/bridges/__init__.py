"""Influence lines, traffic and the load groups of the bridge code."""
