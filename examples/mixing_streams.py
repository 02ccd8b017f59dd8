"""Two dense gases enter a mixer at one temperature. How cold do they leave?

Ideal gases would stay as they are. Real carbon dioxide loses the attraction between its molecules as it is
diluted, and pays for that in temperature, as if it had been throttled.
"""

import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

INLET_TEMPERATURE = 350.0  # K

figure, axes = plt.subplots(layout="constrained")
for eos, style in [("coolprop", "-"), ("peng-robinson", "--")]:
    gas = ni.Solution("gri30.yaml", eos=eos)
    for pressure, colour in [(20e5, "C2"), (60e5, "C0"), (120e5, "C3")]:
        gas.TPX = INLET_TEMPERATURE, pressure, "CO2:1"
        carbon_dioxide = ni.Quantity(gas, moles=1, constant="HP")
        gas.TPX = INLET_TEMPERATURE, pressure, "N2:1"
        nitrogen = ni.Quantity(gas, moles=1, constant="HP")

        outlet = ni.SolutionArray(gas, extra=["share"])
        for share in np.linspace(0, 1, 41):
            mixed = share * carbon_dioxide + (1 - share) * nitrogen
            outlet.append(mixed.state, share=share)

        coldest = outlet[outlet.T.argmin()]
        label = f"{pressure / 1e5:.0f} bar, {eos}"
        print(f"{label}: down to {coldest.T:.1f} K, with {coldest.share:.0%} CO2")
        axes.plot(outlet("CO2").X, outlet.T, colour, linestyle=style, label=label)

axes.axhline(INLET_TEMPERATURE, color="0.5", linestyle=":", label="ideal gas")
axes.set(xlabel="Mole fraction of CO$_2$ in nitrogen", ylabel="Outlet temperature [K]", xlim=(0, 1))
figure.legend(frameon=False, fontsize="small", loc="outside upper center", ncols=3)
figure.savefig("mixing_streams.png", dpi=150)
