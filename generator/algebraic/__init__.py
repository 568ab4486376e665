"""Closed forms in SymPy, from the recursion and the geometry that the C code comes from.

kinematics   arguments -> the case and the quantities of each face
rules        a case and an integral -> one step of the recursion, as plain data
reduction    weights of integrals -> weights of masters
edges, triangle, box   the masters, in the functions of `special`, `rfunctions` and `abbreviations`
formulas     all of these -> Laurent terms
scalars      the same rules, stopped at A0, B0, C0 and D0
"""
