"""The coordinates of one tooth, each point labelled with the curve that it lies on."""

from gearcad.base.messages import GearcadError
from gearcad.export.formats import Job
from gearcad.tables.writer import csv_bytes


def tooth_file(job: Job) -> bytes:
    stretches = job.design._tooth()
    if not stretches:
        raise GearcadError("A CSV file holds one tooth, so it needs a single part, not a drive.")
    tolerance = job.design._tolerance("flat", job.output.tolerance)
    runs = [(label, segment.chords(tolerance).tolist()) for label, segment in stretches]
    # Where two curves meet, the point is given once, with the curve that begins there.
    points = [(point, label) for label, run in runs for point in run[:-1]] + [(runs[-1][1][-1], runs[-1][0])]
    rows = [(round(point.real, 9) + 0.0, round(point.imag, 9) + 0.0, label) for point, label in points]
    return csv_bytes([("x", "y", "label"), *rows])
