"""Formula graphs as LLVM functions.

Every function has the C signature

    void f(double *slots, double *species, int64 species_rows, double *pairs, int64 pair_rows)

A slot holds one number. A table holds its columns one after another, each padded to a multiple of
`LANES` rows, and formulas that vary by row run on `LANES` rows at a time.
"""

from collections import ChainMap
from collections.abc import Iterator, Mapping, MutableMapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from nonideal.expressions import vector_math
from nonideal.expressions.graph import PAIR, ROW, SPECIES, Expr, walk
from nonideal.expressions.vector_math import LANES, VECTOR, literal

SLOTS = 0
_TABLE_ARGUMENT = {SPECIES: "%species", PAIR: "%pairs"}


class Place(NamedTuple):
    """Where a value is kept: a slot (`table` is SLOTS), or a column of the SPECIES or PAIR table."""

    table: int
    position: int


def module(functions: Sequence[str]) -> str:
    """Complete LLVM text for the given function definitions."""
    declarations = [f"declare double @llvm.{name}.f64(double)" for name in ("exp", "log", "sqrt")]
    declarations.append(f"declare {VECTOR} @llvm.sqrt.v{LANES}f64({VECTOR})")
    return "\n".join([*declarations, vector_math.definitions(), *functions])


def function(name: str, known: Mapping[Expr, Place], results: Sequence[tuple[Expr, Place]]) -> str:
    """A function that computes `results` and stores them, reading the `known` nodes from their places."""
    body = _Body(known)
    needed = walk([formula for formula, _ in results], known)
    for table in _TABLE_ARGUMENT:
        totals = [n for n in needed if n.op == "total" and n not in known and n.args[0].depends & table]
        if totals:
            body.add_up(table, totals)
    for formula, place in results:
        if place.table == SLOTS:
            body.lines.append(f"store double {body.scalar(formula)}, ptr {body.address(place)}")
    for table in _TABLE_ARGUMENT:
        columns = [(formula, place) for formula, place in results if place.table == table]
        if columns:
            with body.loop(table, [formula for formula, _ in columns]) as values:
                for value, (_, place) in zip(values, columns, strict=True):
                    body.lines.append(f"store {VECTOR} {value}, ptr {body.address(place)}, align 8")
    arguments = (
        "ptr noalias %slots, ptr noalias %species, i64 %species.rows, ptr noalias %pairs, i64 %pairs.rows"
    )
    return "\n".join(
        [f"define void @{name}({arguments}) {{", *body.allocations, *body.lines, "ret void", "}"]
    )


class _Body:
    """The instructions of one function, and the registers that hold the nodes computed so far."""

    def __init__(self, known: Mapping[Expr, Place]) -> None:
        self.known = known
        self.allocations = ["%row.counter = alloca i64"]
        self.lines: list[str] = []
        self.scalars: dict[Expr, str] = {}
        self.row = ""

    def emit(self, instruction: str) -> str:
        register = f"%r{len(self.lines)}"
        self.lines.append(f"{register} = {instruction}")
        return register

    def address(self, place: Place) -> str:
        if place.table == SLOTS:
            return self.emit(f"getelementptr double, ptr %slots, i64 {place.position}")
        table = _TABLE_ARGUMENT[place.table]
        column = self.emit(f"mul i64 {table}.rows, {place.position}")
        return self.emit(
            f"getelementptr double, ptr {table}, i64 {self.emit(f'add i64 {column}, {self.row}')}"
        )

    def scalar(self, formula: Expr) -> str:
        for node in walk([formula], ChainMap(self.scalars, self.known)):  # type: ignore[arg-type]
            if node not in self.scalars:
                self.scalars[node] = self.compute(node, "double", self.scalars)
        return self.scalars[formula]

    @contextmanager
    def loop(self, table: int, formulas: Sequence[Expr]) -> Iterator[list[str]]:
        """Loop over the rows of a table; yields the registers that hold the formulas."""
        varying = [n for n in walk(formulas, ChainMap(self.scalars, self.known)) if n.depends & ROW]  # type: ignore[arg-type]
        used = [*formulas, *(arg for node in varying if node not in self.known for arg in node.args)]
        vectors = {node: self.broadcast(node) for node in dict.fromkeys(used) if not node.depends & ROW}
        label = f"loop{len(self.lines)}"
        self.lines += ["store i64 0, ptr %row.counter", f"br label %{label}", f"{label}:"]
        self.row = self.emit("load i64, ptr %row.counter")
        for node in varying:
            vectors[node] = self.compute(node, VECTOR, vectors)
        yield [vectors[formula] for formula in formulas]
        following = self.emit(f"add i64 {self.row}, {LANES}")
        more = self.emit(f"icmp slt i64 {following}, {_TABLE_ARGUMENT[table]}.rows")
        self.lines.append(f"store i64 {following}, ptr %row.counter")
        self.lines += [f"br i1 {more}, label %{label}, label %{label}.end", f"{label}.end:"]

    def broadcast(self, node: Expr) -> str:
        first = self.emit(f"insertelement {VECTOR} poison, double {self.scalar(node)}, i32 0")
        return self.emit(f"shufflevector {VECTOR} {first}, {VECTOR} poison, <{LANES} x i32> zeroinitializer")

    def add_up(self, table: int, totals: Sequence[Expr]) -> None:
        sums = [f"%sum{table}.{i}" for i in range(len(totals))]
        self.allocations += [f"{name} = alloca {VECTOR}" for name in sums]
        self.lines += [f"store {VECTOR} zeroinitializer, ptr {name}" for name in sums]
        with self.loop(table, [node.args[0] for node in totals]) as summands:
            for name, summand in zip(sums, summands, strict=True):
                so_far = self.emit(f"load {VECTOR}, ptr {name}")
                added = self.emit(f"fadd contract {VECTOR} {so_far}, {summand}")
                self.lines.append(f"store {VECTOR} {added}, ptr {name}")
        for name, node in zip(sums, totals, strict=True):
            lanes = self.emit(f"load {VECTOR}, ptr {name}")
            value, *others = [self.emit(f"extractelement {VECTOR} {lanes}, i32 {i}") for i in range(LANES)]
            for other in others:
                value = self.emit(f"fadd double {value}, {other}")
            self.scalars[node] = value

    def compute(self, node: Expr, kind: str, registers: MutableMapping[Expr, str]) -> str:
        """Emit one node of type `kind`, whose arguments are in `registers`."""
        if node.op == "number":
            return literal(node.detail, kind)
        if node in self.known:
            return self.emit(f"load {kind}, ptr {self.address(self.known[node])}, align 8")
        args = [registers[arg] for arg in node.args]
        is_scalar = kind == "double"
        mask = "i1" if is_scalar else f"<{LANES} x i1>"
        match node.op:
            case "add":
                return self.emit(f"fadd contract {kind} {args[0]}, {args[1]}")
            case "multiply":
                return self.emit(f"fmul contract {kind} {args[0]}, {args[1]}")
            case "reciprocal":
                return self.emit(f"fdiv {kind} {literal(1.0, kind)}, {args[0]}")
            case "power":
                value = args[0]
                for bit in f"{node.detail:b}"[1:]:  # square and multiply
                    value = self.emit(f"fmul contract {kind} {value}, {value}")
                    if bit == "1":
                        value = self.emit(f"fmul contract {kind} {value}, {args[0]}")
                return value
            case "exp" | "log" | "sqrt" if is_scalar:
                return self.emit(f"call double @llvm.{node.op}.f64(double {args[0]})")
            case "exp" | "log":
                return self.emit(f"call {kind} @vector.{node.op}({kind} {args[0]})")
            case "sqrt":
                return self.emit(f"call {kind} @llvm.sqrt.v{LANES}f64({kind} {args[0]})")
            case "less":
                test = self.emit(f"fcmp olt {kind} {args[0]}, {args[1]}")
                return self.emit(f"select {mask} {test}, {kind} {literal(1.0, kind)}, {kind} zeroinitializer")
            case "where":
                test = self.emit(f"fcmp une {kind} {args[0]}, zeroinitializer")
                return self.emit(f"select {mask} {test}, {kind} {args[1]}, {kind} {args[2]}")
        raise AssertionError(f"{node.op} {node.detail!r} has no place to be read from")
