"""Reaction rates in a real gas: mass action in activity concentrations fₖ/RT, as in Cantera's cubic phases."""
