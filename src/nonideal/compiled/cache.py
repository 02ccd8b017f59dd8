"""Compile LLVM text to object code, keep it on disk, and load it into this process."""

import contextlib
import functools
import hashlib
import os
import re
import tempfile
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

import llvmlite
import llvmlite.binding as llvm
import platformdirs

_SOURCE_ROOT = Path(__file__).resolve().parents[2]
_IMPORT = re.compile(r"^from (nonideal[\w.]*) import (\([^)]*|.*)", re.MULTILINE)
_LOCK = threading.RLock()
_LOADED: dict[str, Any] = {}  # the code lives as long as its engine, so engines are never dropped


def cache_directory() -> Path:
    """The user's cache folder, because the install folder may be read-only."""
    return Path(os.environ.get("NONIDEAL_CACHE_DIR") or platformdirs.user_cache_dir("nonideal"))


@functools.cache
def source_digest(module: str) -> str:
    """A digest of a module's source and of every module of ours that it imports from."""
    sources: dict[str, bytes] = {}
    waiting = [module]
    while waiting:
        name = waiting.pop()
        place = _SOURCE_ROOT.joinpath(*name.split("."))
        path = place / "__init__.py" if place.is_dir() else place.with_suffix(".py")
        if name not in sources and path.is_file():
            sources[name] = path.read_bytes()
            for parent, children in _IMPORT.findall(sources[name].decode()):
                waiting.append(parent)
                if _SOURCE_ROOT.joinpath(*parent.split(".")).is_dir():
                    waiting += [f"{parent}.{child}" for child in re.findall(r"\w+", children)]
    return hashlib.sha256(b"".join(sources[name] for name in sorted(sources))).hexdigest()


@functools.cache
def _processor() -> tuple[str, str]:
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every platform
        features = ""
    if "+avx2" in features:
        features += ",+prefer-no-gather,+prefer-no-scatter"  # slower than scalar loads on many processors
    return llvm.get_host_cpu_name(), features


def _target_machine() -> Any:
    cpu, features = _processor()
    target = llvm.Target.from_triple(llvm.get_process_triple())
    relocation = "static" if target.name.startswith("x86") else "default"  # as Numba's own JIT has it
    return target.create_target_machine(
        cpu=cpu, features=features, opt=2, reloc=relocation, codemodel="jitdefault", jit=True
    )


def _compile(text: str) -> bytes:
    machine = _target_machine()
    module = llvm.parse_assembly(text)
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    module.verify()
    passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(speed_level=2))
    passes.getModulePassManager().run(module, passes)
    return bytes(machine.emit_object(module))


def _read(path: Path) -> bytes | None:
    try:
        stored = path.read_bytes()
    except OSError:
        return None
    digest, code = stored[:32], stored[32:]
    return code if hashlib.sha256(code).digest() == digest else None


def store(path: Path, content: bytes) -> None:
    """Put a file in the cache, whole or not at all."""
    with contextlib.suppress(OSError):  # without a cache, each process does the work for itself
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
            file.write(content)
        os.replace(file.name, path)


def _path(key: str) -> Path:
    identity = repr((key, _processor(), llvmlite.__version__, source_digest(__name__)))
    return cache_directory() / f"{hashlib.sha256(identity.encode()).hexdigest()[:40]}.o"


def holds(key: str) -> bool:
    """Whether the code for `key` has been compiled."""
    return key in _LOADED or os.path.exists(_path(key))


def load(key: str, make_text: Callable[[], str]) -> Any:
    """The execution engine that holds the code for `key`. `make_text` is called only if none is cached."""
    with _LOCK:
        if key not in _LOADED:
            path = _path(key)
            code = _read(path)
            if code is None:
                code = _compile(make_text())
                store(path, hashlib.sha256(code).digest() + code)
            engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target_machine())
            engine.add_object_file(llvm.ObjectFileRef.from_data(code))
            engine.finalize_object()
            _LOADED[key] = engine
        return _LOADED[key]
