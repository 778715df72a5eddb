"""Each method of analysis is a solution of its own."""
