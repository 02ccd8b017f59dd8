"""Formulas as graphs: traced from Python, differentiated exactly, and written out as machine code."""

from nonideal.expressions.graph import Expr, Value, exp, log, sqrt, where

__all__ = ["Expr", "Value", "exp", "log", "sqrt", "where"]
