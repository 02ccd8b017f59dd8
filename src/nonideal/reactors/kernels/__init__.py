"""Compiled reactor equations. Imported only to compile; see `nonideal.compiled`."""
