"""CoolProp's reference equations of state, evaluated by our own kernels."""
