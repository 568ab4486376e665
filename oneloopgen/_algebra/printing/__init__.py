"""Expressions of ours as code. Each is printed so that it has its value, or else refused.

    dispatch      which of SymPy's code printers gets what
    python        lambdify
    compiled      C and Fortran
    mathematica, form
"""
