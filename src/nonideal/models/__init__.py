"""Closures: one file for each family of equations, and the machinery that compiles them."""
