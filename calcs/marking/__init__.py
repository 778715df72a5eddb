"""A student's answers, marked against the trace."""
