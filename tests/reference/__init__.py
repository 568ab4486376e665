"""These files also run as scripts, so they import each other by their plain names."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parent))
