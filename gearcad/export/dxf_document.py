"""What cutting files and drawings share: a DXF document that is saved the same way every time."""

import io
import re
from typing import Any

import ezdxf


def new_document(version: str, units: int) -> Any:
    # R12 has no way to state its units.
    document = ezdxf.new(version, units=0 if version == "R12" else units)
    document.header["$MEASUREMENT"] = int(units == ezdxf.units.MM)
    return document


def literal_text(text: str) -> str:
    """A user's text with DXF's control codes disarmed."""
    text = re.sub(r"%(?=[%<])|(?<=%)%", "%%%", text).replace("^", "^ ")
    return re.sub(r"\\(?=[UM]\+)", r"\\U+005C", text)


def document_bytes(document: Any, low: complex, high: complex) -> bytes:
    """The file, opening on the box between two corners, with no dates or random identifiers."""
    document.modelspace().reset_extents((low.real, low.imag, 0), (high.real, high.imag, 0))
    size, center = high - low, (high + low) / 2
    document.set_modelspace_vport(1.1 * max(size.imag, size.real / 1.3), (center.real, center.imag))
    # ezdxf would add these in the order of a set.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    text, options = io.StringIO(), ezdxf.options
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        document.ezdxf_metadata()["CREATED_BY_EZDXF"] = ezdxf.__version__
        document.write(text)
    finally:
        options.write_fixed_meta_data_for_testing = before
    return document.encode(text.getvalue())
