"""Viscosity, thermal conductivity and surface tension. Knows no phase or closure: see docs/transport.md."""
