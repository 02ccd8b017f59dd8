"""The cubics against teqp, which differentiates its own αʳ automatically."""

import cantera as ct
import numpy as np
import pytest
import teqp

import nonideal as ni

pytestmark = pytest.mark.filterwarnings("ignore::nonideal.RangeWarning")

R = ct.gas_constant / 1e3
NAMES = ["CH4", "CO2", "nC7H16"]
TC, PC, OMEGA = [190.564, 304.128, 540.2], [4.5992e6, 7.3773e6, 2.74e6], [0.011, 0.224, 0.349]
KIJ = np.array([[0, 0.1, 0.03], [0.1, 0, 0], [0.03, 0, 0]])


def ours(eos, kij):
    species = {
        name: {"critical-temperature": f"{Tc} K", "critical-pressure": f"{pc} Pa", "acentric-factor": omega}
        for name, Tc, pc, omega in zip(NAMES, TC, PC, OMEGA, strict=True)
    }
    pairs = [{"species": [NAMES[i], NAMES[j]], "kij": float(kij[i, j])} for i, j in np.argwhere(np.triu(kij))]
    phase = {"name": "gas", "thermo": "ideal-gas", "species": [{"fluids.yaml/species": NAMES}]}
    phase["real-gas"] = {"closure": eos, "species": species, "pairs": pairs}
    return ni.Solution(yaml=f"phases: [{phase}]")


def theirs(eos, kij):
    if eos == "van-der-waals":
        return teqp.make_model({"kind": "vdW", "model": {"Tcrit / K": TC, "pcrit / Pa": PC}})
    model = {"Tcrit / K": TC, "pcrit / Pa": PC, "acentric": OMEGA, "kmat": kij.tolist()}
    model["type"] = "PR" if eos == "peng-robinson" else "SRK"
    if eos == "redlich-kwong":  # Twu's α with these constants is 1/√Tr
        model["alpha"] = [{"type": "Twu", "c": [0.0, 0.5, 1.0]}] * len(NAMES)
    return teqp.make_model({"kind": "cubic", "model": model})


@pytest.mark.parametrize("eos", ["van-der-waals", "redlich-kwong", "soave-redlich-kwong", "peng-robinson"])
def test_mixture_properties(eos):
    kij = KIJ * (eos != "van-der-waals")  # teqp's has no kij
    gas, model, random = ours(eos, kij), theirs(eos, kij), np.random.default_rng(3)
    for _ in range(100):
        T, x = random.uniform(220, 1200), random.dirichlet(np.ones(3))
        gas.TPX = T, 10 ** random.uniform(5, 7.7), x
        rho = gas.density_mole * 1e3
        A = {order: getattr(model, f"get_Ar{order}")(T, rho, x) for order in ("10", "01", "20", "11", "02")}
        stiffness = 1 + 2 * A["01"] + A["02"]
        cp = -A["20"] + (1 + A["01"] - A["11"]) ** 2 / stiffness - 1
        found = [
            gas.Z,
            gas.enthalpy_departure_mole / (ct.gas_constant * T),
            gas.cv_departure_mole / ct.gas_constant,
            gas.cp_departure_mole / ct.gas_constant,
            gas.isothermal_compressibility * rho * R * T,
            *gas.fugacity_coefficients,
        ]
        expected = [1 + A["01"], A["10"] + A["01"], -A["20"], cp, 1 / stiffness]
        expected += list(model.get_fugacity_coefficients(T, rho * x))
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-14)


@pytest.mark.parametrize(("eos", "kind"), [("PR", "PR"), ("SRK", "SRK")])
def test_saturation(eos, kind):
    fluid = ni.Fluid("N2O", eos=eos)
    constants = {"Tcrit / K": [309.52], "pcrit / Pa": [7.245e6], "acentric": [0.162]}
    model = teqp.make_model({"kind": kind, "model": constants})
    for T in np.linspace(183, 309.4, 12):
        saturated = fluid.saturation(T=T)
        found = (
            np.array([saturated.liquid.density, saturated.vapour.density]) * 1e3 / fluid.mean_molecular_weight
        )
        assert found == pytest.approx(model.superanc_rhoLV(T), rel=1e-9)
