"""Integrals that stay unevaluated in SymPy expressions.

    label        which integral it is
    integral     the SymPy function
    numbers      its values, from the compiled library
    notation, calls   how it prints, for readers and as code
    reduction    to scalar integrals
"""
