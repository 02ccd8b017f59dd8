"""exp and log on SIMD vectors, as LLVM text. LLVM would call the C library once for each lane."""

import math
import struct

LANES = 4  # for tables of species, which are often short

# ln 2 in two parts; the first has 32 bits, so that its product with an exponent is exact.
_LN2_HIGH = float.fromhex("0x1.62e42feep-1")
_LN2_LOW = float.fromhex("0x1.a39ef35793c76p-33")
_ROUNDER = 1.5 * 2.0**52  # adding this leaves the nearest integer in the low bits


def padded(rows: int) -> int:
    """The next multiple of LANES."""
    return -(-rows // LANES) * LANES


def _bits(value: float) -> int:
    return int(struct.unpack("<q", struct.pack("<d", value))[0])


def vector_of(element: str, lanes: int) -> str:
    """The type of a vector, or of a scalar if `lanes` is 1."""
    return element if lanes == 1 else f"<{lanes} x {element}>"


def _repeated(element: str, text: str, lanes: int) -> str:
    return text if lanes == 1 else "<" + ", ".join([f"{element} {text}"] * lanes) + ">"


def constant(value: float, lanes: int) -> str:
    """A constant in every lane, exact to the bit."""
    return _repeated("double", "0x" + struct.pack(">d", value).hex().upper(), lanes)


def definitions(lanes: int) -> str:
    """`@vector.exp` and `@vector.log`, good to a few units in the last place for normal numbers."""
    vector, bits, mask = (vector_of(element, lanes) for element in ("double", "i64", "i1"))

    def literal(value: float) -> str:
        return constant(value, lanes)

    def integer(value: int) -> str:
        return _repeated("i64", str(value), lanes)

    def horner(coefficients: list[float], x: str, result: str) -> str:
        lines, value = [], literal(coefficients[-1])
        for order in reversed(range(len(coefficients) - 1)):
            name = f"{result}{order or ''}"
            lines.append(f"{name}.x = fmul contract {vector} {value}, {x}")
            lines.append(f"{name} = fadd contract {vector} {name}.x, {literal(coefficients[order])}")
            value = name
        return "\n".join(lines)

    return f"""
define internal {vector} @vector.exp({vector} %x) alwaysinline {{
%scaled = fmul {vector} %x, {literal(1 / math.log(2))}
%rounded = fadd {vector} %scaled, {literal(_ROUNDER)}
%k = fsub {vector} %rounded, {literal(_ROUNDER)}
%high = fmul contract {vector} %k, {literal(_LN2_HIGH)}
%low = fmul contract {vector} %k, {literal(_LN2_LOW)}
%coarse = fsub contract {vector} %x, %high
%r = fsub contract {vector} %coarse, %low
{horner([1 / math.factorial(n) for n in range(14)], "%r", "%series")}
%k.bits = bitcast {vector} %rounded to {bits}
%biased = add {bits} %k.bits, {integer(1023)}
%two.bits = shl {bits} %biased, {integer(52)}
%two.to.k = bitcast {bits} %two.bits to {vector}
%value = fmul {vector} %series, %two.to.k
%under = fcmp olt {vector} %x, {literal(-708.0)}
%over = fcmp ogt {vector} %x, {literal(709.0)}
%floored = select {mask} %under, {vector} zeroinitializer, {vector} %value
%result = select {mask} %over, {vector} {literal(math.inf)}, {vector} %floored
ret {vector} %result
}}

define internal {vector} @vector.log({vector} %x) alwaysinline {{
; x = m 2^k with m between sqrt(1/2) and sqrt(2); then ln m = 2 artanh((m - 1)/(m + 1)).
%bits = bitcast {vector} %x to {bits}
%shifted = add {bits} %bits, {integer(_bits(1.0) - _bits(math.sqrt(0.5)))}
%biased = lshr {bits} %shifted, {integer(52)}
%k.bits = or {bits} %biased, {integer(_bits(_ROUNDER))}
%k.offset = bitcast {bits} %k.bits to {vector}
%k = fsub {vector} %k.offset, {literal(_ROUNDER + 1023)}
%fraction = and {bits} %shifted, {integer(2**52 - 1)}
%m.bits = add {bits} %fraction, {integer(_bits(math.sqrt(0.5)))}
%m = bitcast {bits} %m.bits to {vector}
%top = fsub {vector} %m, {literal(1.0)}
%bottom = fadd {vector} %m, {literal(1.0)}
%s = fdiv {vector} %top, %bottom
%s2 = fmul {vector} %s, %s
{horner([2 / (2 * n + 1) for n in range(11)], "%s2", "%series")}
%log.m = fmul contract {vector} %series, %s
%log.k = fmul contract {vector} %k, {literal(math.log(2))}
%value = fadd contract {vector} %log.m, %log.k
%finite = fcmp olt {vector} %x, {literal(math.inf)}
%positive = fcmp ogt {vector} %x, zeroinitializer
%zero = fcmp oeq {vector} %x, zeroinitializer
%outside = select {mask} %zero, {vector} {literal(-math.inf)}, {vector} {literal(math.nan)}
%inside = select {mask} %finite, {vector} %value, {vector} %x
%result = select {mask} %positive, {vector} %inside, {vector} %outside
ret {vector} %result
}}
"""
