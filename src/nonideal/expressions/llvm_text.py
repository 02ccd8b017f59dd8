"""Formula graphs as LLVM functions.

Every function has the C signature

    void f(double *slots, double *species, int64 species_rows, double *pairs, int64 pair_rows)

A slot holds one number. A table holds its columns one after another, each padded to a multiple of
`lanes` rows, and formulas that vary by row run on `lanes` rows at a time.
"""

from collections import ChainMap
from collections.abc import Iterator, Mapping, MutableMapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from nonideal.expressions import vector_math
from nonideal.expressions.graph import PAIR, ROW, SPECIES, Expr, walk
from nonideal.expressions.vector_math import LANES, constant, vector_of

SLOTS = 0
_TABLE_ARGUMENT = {SPECIES: "%species", PAIR: "%pairs"}


class Place(NamedTuple):
    """Where a value is kept: a slot (`table` is SLOTS), or a column of the SPECIES or PAIR table."""

    table: int
    position: int


def module(functions: Sequence[str], lanes: int = LANES) -> str:
    """Complete LLVM text for the given function definitions."""
    declarations = [f"declare double @llvm.{name}.f64(double)" for name in ("exp", "log", "sqrt")]
    vector = vector_of("double", lanes)
    declarations.append(f"declare {vector} @llvm.sqrt.v{lanes}f64({vector})")
    return "\n".join([*declarations, vector_math.definitions(lanes), *functions])


def function(
    name: str, known: Mapping[Expr, Place], results: Sequence[tuple[Expr, Place]], lanes: int = LANES
) -> str:
    """A function that computes `results` and stores them, reading the `known` nodes from their places."""
    body = _Body(known, lanes)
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
                    body.lines.append(f"store {body.vector} {value}, ptr {body.address(place)}, align 8")
    arguments = (
        "ptr noalias %slots, ptr noalias %species, i64 %species.rows, ptr noalias %pairs, i64 %pairs.rows"
    )
    return "\n".join(
        [f"define void @{name}({arguments}) {{", *body.allocations, *body.lines, "ret void", "}"]
    )


class _Body:
    """The instructions of one function, and the registers that hold the nodes computed so far."""

    def __init__(self, known: Mapping[Expr, Place], lanes: int) -> None:
        self.known, self.lanes, self.vector = known, lanes, vector_of("double", lanes)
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
                self.scalars[node] = self.compute(node, 1, self.scalars)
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
            vectors[node] = self.compute(node, self.lanes, vectors)
        yield [vectors[formula] for formula in formulas]
        following = self.emit(f"add i64 {self.row}, {self.lanes}")
        more = self.emit(f"icmp slt i64 {following}, {_TABLE_ARGUMENT[table]}.rows")
        self.lines.append(f"store i64 {following}, ptr %row.counter")
        self.lines += [f"br i1 {more}, label %{label}, label %{label}.end", f"{label}.end:"]

    def broadcast(self, node: Expr) -> str:
        first = self.emit(f"insertelement {self.vector} poison, double {self.scalar(node)}, i32 0")
        return self.emit(
            f"shufflevector {self.vector} {first}, {self.vector} poison, <{self.lanes} x i32> zeroinitializer"
        )

    def add_up(self, table: int, totals: Sequence[Expr]) -> None:
        sums = [f"%sum{table}.{i}" for i in range(len(totals))]
        self.allocations += [f"{name} = alloca {self.vector}" for name in sums]
        self.lines += [f"store {self.vector} zeroinitializer, ptr {name}" for name in sums]
        with self.loop(table, [node.args[0] for node in totals]) as summands:
            for name, summand in zip(sums, summands, strict=True):
                so_far = self.emit(f"load {self.vector}, ptr {name}")
                added = self.emit(f"fadd contract {self.vector} {so_far}, {summand}")
                self.lines.append(f"store {self.vector} {added}, ptr {name}")
        for name, node in zip(sums, totals, strict=True):
            lanes = self.emit(f"load {self.vector}, ptr {name}")
            value, *others = [
                self.emit(f"extractelement {self.vector} {lanes}, i32 {i}") for i in range(self.lanes)
            ]
            for other in others:
                value = self.emit(f"fadd double {value}, {other}")
            self.scalars[node] = value

    def compute(self, node: Expr, lanes: int, registers: MutableMapping[Expr, str]) -> str:
        """Emit one node, as a scalar or a vector, whose arguments are in `registers`."""
        kind, mask = vector_of("double", lanes), vector_of("i1", lanes)
        if node.op == "number":
            return constant(node.detail, lanes)
        if node in self.known:
            return self.emit(f"load {kind}, ptr {self.address(self.known[node])}, align 8")
        args = [registers[arg] for arg in node.args]
        match node.op:
            case "add":
                return self.emit(f"fadd contract {kind} {args[0]}, {args[1]}")
            case "multiply":
                return self.emit(f"fmul contract {kind} {args[0]}, {args[1]}")
            case "reciprocal":
                return self.emit(f"fdiv {kind} {constant(1.0, lanes)}, {args[0]}")
            case "power":
                value = args[0]
                for bit in f"{node.detail:b}"[1:]:  # square and multiply
                    value = self.emit(f"fmul contract {kind} {value}, {value}")
                    if bit == "1":
                        value = self.emit(f"fmul contract {kind} {value}, {args[0]}")
                return value
            case "exp" | "log" | "sqrt" if lanes == 1:
                return self.emit(f"call double @llvm.{node.op}.f64(double {args[0]})")
            case "exp" | "log":
                return self.emit(f"call {kind} @vector.{node.op}({kind} {args[0]})")
            case "sqrt":
                return self.emit(f"call {kind} @llvm.sqrt.v{self.lanes}f64({kind} {args[0]})")
            case "less":
                test = self.emit(f"fcmp olt {kind} {args[0]}, {args[1]}")
                return self.emit(
                    f"select {mask} {test}, {kind} {constant(1.0, lanes)}, {kind} zeroinitializer"
                )
            case "where":
                test = self.emit(f"fcmp une {kind} {args[0]}, zeroinitializer")
                return self.emit(f"select {mask} {test}, {kind} {args[1]}, {kind} {args[2]}")
        raise AssertionError(f"{node.op} {node.detail!r} has no place to be read from")
