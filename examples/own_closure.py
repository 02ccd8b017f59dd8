"""Does a better hard-sphere term improve van der Waals' equation? One function tries it out."""

import cantera as ct
import matplotlib.pyplot as plt
import numpy as np

import nonideal as ni

R = ct.gas_constant  # J/(kmol K)


def covolume(mix):
    return mix.mean(0.18729 * R * mix.Tc / mix.Pc)


@ni.register_closure("carnahan-starling", max_density=lambda T, mix: 4 / covolume(mix))
def alphar(T, rho, mix):
    a = mix.mean(np.sqrt(0.49639 * (R * mix.Tc) ** 2 / mix.Pc)) ** 2
    packing = covolume(mix) * rho / 4
    return packing * (4 - 3 * packing) / (1 - packing) ** 2 - a * rho / (R * T)


gas = ni.Solution("h2o2.yaml", eos="carnahan-starling")
gas.TPX = 1100, 100e5, "H2:2, O2:1, N2:3.76"
reactor = ni.Reactor(gas)
ct.ReactorNet([reactor]).advance(0.01)
print(f"Hydrogen and air explode to {reactor.phase.P / 1e5:.1f} bar, with Z = {reactor.phase.Z:.3f}")

T = np.linspace(85, 150.5, 80)
for eos in "coolprop", "van-der-waals", "carnahan-starling":
    argon = ni.Fluid("argon", eos=eos)
    states = [argon.saturation(T=one) for one in T]
    densities = [s.vapour.density for s in states] + [s.liquid.density for s in states[::-1]]
    plt.plot(densities, [*T, *T[::-1]], label=eos)
plt.gca().set(xlabel="Density [kg/m³]", ylabel="Temperature [K]", title="Saturated argon")
plt.legend(frameon=False)
plt.savefig("own_closure.png", dpi=150)
