"""Algebraic results. Importing this imports SymPy."""

from .sympy_hooks import install_hooks
from .sympy_repair import repair_square_roots
from .tensors import symbolic_scalar, symbolic_tensor

__all__ = ["symbolic_scalar", "symbolic_tensor"]

repair_square_roots()
install_hooks()
