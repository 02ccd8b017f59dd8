"""Compiled evaluation of the tables that `layout` describes."""
