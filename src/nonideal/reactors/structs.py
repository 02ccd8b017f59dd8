"""The memory that Python and the reactor kernels share."""

from ctypes import Structure, c_double, c_int64

from nonideal.compiled.calling import Doubles


class VesselData(Structure):
    """A reactor's state vector, what flows into it, and the resulting rates of change."""

    _fields_ = [
        # y is [T, V, n₁, n₂, ...], without V at constant pressure. V and n are divided by `scale`.
        ("y", Doubles),
        ("scale", c_double),
        ("constant_pressure", c_int64),
        ("P", c_double),
        ("branch", c_int64),
        ("guided", c_int64),  # whether y[0] is the temperature of a smoothed closure: see `Vessel`
        ("volume", c_double),
        ("moles", c_double),
        # Exchange with the surroundings.
        ("heating", c_double),  # W, with the enthalpy that flows in
        ("expansion", c_double),  # m³/s
        ("outflow", c_double),  # kg/s
        ("inflow", Doubles),  # kmol/s of each species
        # dy/dt, except that the first is heat_capacity dT/dt in W.
        ("rates", Doubles),
        ("heat_capacity", c_double),
    ]
