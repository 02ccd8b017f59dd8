"""The `nonideal` command: arguments, tables and plots, and no physics."""

from nonideal.cli.app import main

__all__ = ["main"]
