"""Have Numba only translate kernels, and link them once at the end.

Left alone, Numba links, optimises and assembles every kernel together with all that it calls, although only
the outermost is ever run. That is over a third of the time of a first run. The shortcut uses Numba's private
methods, so it is taken only with the release that it was tested on.
"""

from typing import Any

import llvmlite.binding as llvm
import numba
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler


class _UnlinkedLibrary(JITCodeLibrary):
    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def finalize(self) -> None:
        # Numba stores a pointer in each function's "environment" variable, so those must exist in its engine.
        names = [one.name for one in self._final_module.global_variables if "NumbaEnv" in one.name]
        self._codegen._add_module(
            llvm.parse_assembly("".join(f'@"{n}" = common global ptr null\n' for n in names))
        )
        self._codegen._engine.finalize_object()
        self._finalized = True


# These serve arrays, inner functions, `with` and `raise`, none of which a kernel has.
_IDLE_PASSES = {
    "with_lifting",
    "inline_closure_likes",
    "dead_branch_prune",
    "Rewrite dynamic raises",
    "make_function_op_code_to_jit_function",
    "inline_inlinables",
    "find_literally",
    "literal_unroll",
    "inline_overloads",
    "nopython_rewrites",
}


class _TranslatingCompiler(Compiler):
    def define_pipelines(self) -> Any:
        (pipeline,) = super().define_pipelines()
        pipeline.passes = [step for step in pipeline.passes if step[0].name() not in _IDLE_PASSES]
        pipeline.finalize()
        return [pipeline]

    def compile_extra(self, function: Any) -> Any:
        self.state.library = _UnlinkedLibrary(self.state.targetctx.codegen(), function.__qualname__)
        return super().compile_extra(function)


PIPELINE = _TranslatingCompiler if numba.version_info.short == (0, 68) else Compiler


def linked_module(compiled: Any) -> Any:
    """The LLVM module of a `cfunc` and of all that it calls."""
    module = llvm.parse_assembly(compiled.inspect_llvm())
    callees_first: list[Any] = []

    def visit(library: Any) -> None:
        for callee in library._linking_libraries if isinstance(library, _UnlinkedLibrary) else ():
            if callee not in callees_first:
                visit(callee)
                callees_first.append(callee)

    if PIPELINE is _TranslatingCompiler:
        visit(compiled._library)
    for library in reversed(callees_first):  # the linker drops functions that nothing calls yet
        module.link_in(library._get_module_for_linking(), preserve=True)
    return module
