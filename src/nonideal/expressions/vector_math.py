"""exp and log on SIMD vectors, as LLVM text. LLVM would call the C library once for each lane."""

import math
import struct

LANES = 4
VECTOR = f"<{LANES} x double>"
_BITS = f"<{LANES} x i64>"
_MASK = f"<{LANES} x i1>"

# ln 2 in two parts; the first has 32 bits, so that its product with an exponent is exact.
_LN2_HIGH = float.fromhex("0x1.62e42feep-1")
_LN2_LOW = float.fromhex("0x1.a39ef35793c76p-33")
_ROUNDER = 1.5 * 2.0**52  # adding this leaves the nearest integer in the low bits


def padded(rows: int) -> int:
    """The next multiple of LANES."""
    return -(-rows // LANES) * LANES


def _bits(value: float) -> int:
    return int(struct.unpack("<q", struct.pack("<d", value))[0])


def literal(value: float, kind: str = VECTOR) -> str:
    """A constant of type `double` or `VECTOR`, exact to the bit."""
    text = "0x" + struct.pack(">d", value).hex().upper()
    return text if kind == "double" else "<" + ", ".join([f"double {text}"] * LANES) + ">"


def _integer(value: int) -> str:
    return "<" + ", ".join([f"i64 {value}"] * LANES) + ">"


def _horner(coefficients: list[float], x: str, result: str) -> str:
    lines, value = [], literal(coefficients[-1])
    for order in reversed(range(len(coefficients) - 1)):
        name = f"{result}{order or ''}"
        lines.append(f"{name}.x = fmul contract {VECTOR} {value}, {x}")
        lines.append(f"{name} = fadd contract {VECTOR} {name}.x, {literal(coefficients[order])}")
        value = name
    return "\n".join(lines)


def definitions() -> str:
    """`@vector.exp` and `@vector.log`, good to a few units in the last place for normal numbers."""
    return f"""
define internal {VECTOR} @vector.exp({VECTOR} %x) alwaysinline {{
%scaled = fmul {VECTOR} %x, {literal(1 / math.log(2))}
%rounded = fadd {VECTOR} %scaled, {literal(_ROUNDER)}
%k = fsub {VECTOR} %rounded, {literal(_ROUNDER)}
%high = fmul contract {VECTOR} %k, {literal(_LN2_HIGH)}
%low = fmul contract {VECTOR} %k, {literal(_LN2_LOW)}
%coarse = fsub contract {VECTOR} %x, %high
%r = fsub contract {VECTOR} %coarse, %low
{_horner([1 / math.factorial(n) for n in range(14)], "%r", "%series")}
%k.bits = bitcast {VECTOR} %rounded to {_BITS}
%biased = add {_BITS} %k.bits, {_integer(1023)}
%two.bits = shl {_BITS} %biased, {_integer(52)}
%two.to.k = bitcast {_BITS} %two.bits to {VECTOR}
%value = fmul {VECTOR} %series, %two.to.k
%under = fcmp olt {VECTOR} %x, {literal(-708.0)}
%over = fcmp ogt {VECTOR} %x, {literal(709.0)}
%floored = select {_MASK} %under, {VECTOR} zeroinitializer, {VECTOR} %value
%result = select {_MASK} %over, {VECTOR} {literal(math.inf)}, {VECTOR} %floored
ret {VECTOR} %result
}}

define internal {VECTOR} @vector.log({VECTOR} %x) alwaysinline {{
; x = m 2^k with m between sqrt(1/2) and sqrt(2); then ln m = 2 artanh((m - 1)/(m + 1)).
%bits = bitcast {VECTOR} %x to {_BITS}
%shifted = add {_BITS} %bits, {_integer(_bits(1.0) - _bits(math.sqrt(0.5)))}
%biased = lshr {_BITS} %shifted, {_integer(52)}
%k.bits = or {_BITS} %biased, {_integer(_bits(_ROUNDER))}
%k.offset = bitcast {_BITS} %k.bits to {VECTOR}
%k = fsub {VECTOR} %k.offset, {literal(_ROUNDER + 1023)}
%fraction = and {_BITS} %shifted, {_integer(2**52 - 1)}
%m.bits = add {_BITS} %fraction, {_integer(_bits(math.sqrt(0.5)))}
%m = bitcast {_BITS} %m.bits to {VECTOR}
%top = fsub {VECTOR} %m, {literal(1.0)}
%bottom = fadd {VECTOR} %m, {literal(1.0)}
%s = fdiv {VECTOR} %top, %bottom
%s2 = fmul {VECTOR} %s, %s
{_horner([2 / (2 * n + 1) for n in range(11)], "%s2", "%series")}
%log.m = fmul contract {VECTOR} %series, %s
%log.k = fmul contract {VECTOR} %k, {literal(math.log(2))}
%value = fadd contract {VECTOR} %log.m, %log.k
%finite = fcmp olt {VECTOR} %x, {literal(math.inf)}
%positive = fcmp ogt {VECTOR} %x, zeroinitializer
%zero = fcmp oeq {VECTOR} %x, zeroinitializer
%outside = select {_MASK} %zero, {VECTOR} {literal(-math.inf)}, {VECTOR} {literal(math.nan)}
%inside = select {_MASK} %finite, {VECTOR} %value, {VECTOR} %x
%result = select {_MASK} %positive, {VECTOR} %inside, {VECTOR} %outside
ret {VECTOR} %result
}}
"""
