"""Members joined: freedoms, constraints, K = aᵀka, and equilibrium."""
