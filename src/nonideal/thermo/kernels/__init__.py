"""Compiled thermodynamics. Imported only to compile; see `nonideal.compiled`."""
