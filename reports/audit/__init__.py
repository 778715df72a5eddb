"""Signing, verifying and comparing memos."""
