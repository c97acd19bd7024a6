"""The gearcad workbench. For macros, `freecad.gearcad.objects.create` makes a part or a drive."""

import sys
from pathlib import Path

# The core travels inside the add-on, and must win over any other version on the path.
_ROOT = str(Path(__file__).resolve().parents[3])
if sys.path[:1] != [_ROOT]:
    sys.path.insert(0, _ROOT)
