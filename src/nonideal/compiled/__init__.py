"""Machine code: made once by Numba or LLVM, cached on disk, and called through ctypes."""
