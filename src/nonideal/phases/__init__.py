"""The objects that users hold: a state, and the properties that follow from it."""
