"""Numbers, formulas and matrices, typeset as HTML that stays text."""
