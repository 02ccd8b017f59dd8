"""The memory that Python and the reactor kernels share."""

from ctypes import Structure, c_double, c_int64

from nonideal.compiled.calling import Doubles


class VesselData(Structure):
    """A reactor's state vector, what flows into it, and the resulting rates of change."""

    _fields_ = [
        # As Cantera decodes its state vector: [T, density, Y₁, Y₂, ...], and a volume to be scaled.
        # At constant pressure this density and volume are an ideal gas's, and only their product counts.
        ("state", Doubles),
        ("nominal_volume", c_double),
        ("scale", c_double),
        ("constant_pressure", c_int64),
        ("P", c_double),
        ("branch", c_int64),
        ("has_own_guide", c_int64),  # whether `rates_of_change` is given two different mixtures
        ("reacting", c_int64),
        ("moles_per_kg", c_double),
        ("moles", c_double),
        # Exchange with the surroundings.
        ("heating", c_double),  # W, with the enthalpy that flows in
        ("expansion", c_double),  # m³/s
        ("outflow", c_double),  # kg/s
        ("inflow", Doubles),  # kmol/s of each species
        # The rates of Cantera's state vector, except that the first is heat_capacity dT/dt in W.
        ("rates", Doubles),
        ("heat_capacity", c_double),
    ]
