"""Compiled kinetics. Imported only to compile; see `nonideal.compiled`."""
