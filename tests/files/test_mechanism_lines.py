"""A mistake in a mechanism's real-gas data is reported with its file and line."""

import pytest

import nonideal as ni

MECHANISM = """\
phases:
- name: other
  thermo: ideal-gas
  species: [N2]
  real-gas: {closure: frolov, mixing: linear}
- name: gas
  thermo: ideal-gas
  species: [{species: [N2]}, {fluids.yaml/species: [CO2, H2O]}]
  real-gas:
    closure: soave-redlich-kwong
    species:
      CO2:
        critical-temperature: 304.1 K
      H2O:
        critical-temperature: 647.1 K
        critical-pressure: 220.6 bar
    pairs:
    - {species: [N2, H2O], kij: 0.1}
    - {species: [N2, CO2], kij: -0.017}

species:
- name: N2
  composition: {N: 2}
  thermo: {model: constant-cp, cp0: 29.1 J/mol/K}
  equation-of-state:
  - {model: van-der-waals, a: 0.137 Pa*m^6/mol^2, b: 38.7 cm^3/mol}
  - model: SRK
    a: 0.1386 Pa*m^6/mol^2
    b: 26.8 cm^3/mol
"""


@pytest.mark.parametrize(
    ("right", "wrong", "line", "hint"),
    [
        ("  real-gas:\n", "  real_gas:\n", 9, "'real-gas'"),
        ("closure: soave", "closur: soave", 10, "'closure'"),
        ("soave-redlich-kwong", "soave-redlich-kwang", 10, "'soave-redlich-kwong'"),
        ("soave-redlich-kwong", "span-wagner", 10, "The closures are"),
        ("    pairs:", "    mixing: linear\n    pairs:", 17, "single rule"),
        ("      H2O:", "      H20:", 14, "'H2O'"),
        ("temperature: 647.1 K", "temprature: 647.1 K", 15, "'critical-temperature'"),
        ("647.1 K", "647.1", 15, "needs a unit"),
        ("220.6 bar", "220.6 K", 16, "a unit like Pa"),
        ("220.6 bar", ".nan bar", 16, "must be a number"),
        ("220.6 bar", "220.6 Pa", 14, "not plausible"),
        ("kij: -0.017", "kji: -0.017", 19, "'kij'"),
        ("kij: -0.017", "kij: 17.0", 19, "between -1 and 1"),
        ("[N2, CO2]", "[N2, C02]", 19, "'CO2'"),
        ("van-der-waals", "van-der-walls", 26, "'van-der-waals'"),
        ("26.8 cm^3/mol", "26.8", 29, "needs a unit"),
    ],
)
def test_the_line_is_named(tmp_path, right, wrong, line, hint):
    path = tmp_path / "mine.yaml"
    path.write_text(MECHANISM.replace(right, wrong), encoding="utf-16")
    with pytest.raises(ni.InputError) as caught:
        ni.Solution(path, "gas")
    assert str(caught.value).startswith(f"{path}, line {line}: ")
    assert hint in str(caught.value)


def test_a_misspelt_closure_does_not_drop_its_constants_unseen():
    with pytest.raises(ni.InputError, match="line 10: Unknown closure"):
        ni.Solution(yaml=MECHANISM.replace("kwong", "kwang"), name="gas", eos="SRK")


@pytest.mark.parametrize("arguments", [{"mixing": "Cubic"}, {"source": "kaplun"}])
def test_a_wrong_argument_is_not_laid_to_the_file(arguments):
    with pytest.raises(ni.InputError, match=r"^frolov has no"):
        ni.Solution(yaml=MECHANISM, **arguments)


def test_a_mechanism_pasted_from_a_web_page():
    pasted, plain = (
        ni.Solution(yaml=text, name="gas") for text in [MECHANISM.replace(": ", ":\xa0"), MECHANISM]
    )
    assert pasted.density == plain.density
