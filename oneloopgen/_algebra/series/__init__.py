"""Series and limits that take rho to zero first. A step that cannot be sure of its sheet raises an error.

    quotients    rational functions
    truncated    series in powers of a small positive x and of log x, with exact coefficients
    signs        what is known of coefficients: their signs, and whether they vanish
    expander     an expression -> its series
    branches     logarithms, roots and polylogarithms, on the side of the cut that rho gives
    integrals    held integrals, from their Taylor terms, a differential equation or their closed forms
    limits       SymPy's series and limit, in terms of these
"""
