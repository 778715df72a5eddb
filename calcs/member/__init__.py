"""One element: its flexibility integrals, its loads, and what happens along it."""
