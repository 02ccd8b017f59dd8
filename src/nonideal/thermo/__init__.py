"""Properties, density roots and flashes from a compiled αʳ. Nothing here knows a closure by name."""
