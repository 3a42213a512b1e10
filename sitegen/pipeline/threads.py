"""Keeping numpy's linear algebra to one thread."""

import os

# Those of OpenBLAS, of OpenMP, of Intel's MKL and of Apple's Accelerate.
_THREAD_COUNTS = (
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "MKL_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


def use_one_blas_thread() -> None:
    """In this process if it has not yet imported numpy, and in every process that it starts.

    The matrices are small. More threads would slow numpy's start, fight with other processes for
    the cores, and could change last digits.
    """
    os.environ.update(dict.fromkeys(_THREAD_COUNTS, "1"))
