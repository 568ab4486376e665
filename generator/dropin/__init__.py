"""The tables and formulas behind templates/dropin, the layers that stand in for LoopTools and COLLIER."""

from . import collier, formulas, looptools

__all__ = ["collier", "formulas", "looptools"]
