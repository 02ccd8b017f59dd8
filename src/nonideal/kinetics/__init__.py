"""Reaction rates in a real gas: mass action in fₖ/RT, as in Cantera's cubic phases."""
