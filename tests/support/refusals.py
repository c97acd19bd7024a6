"""Whether one of the random designs really cannot be made, by the simulated cutter and the handbooks' formulas."""

import re
from functools import partial
from math import acos, atan, cos, pi, radians, sin, sqrt, tan

import numpy as np

from gearcad import Gear, GearPair, Planetary, Rack, RingGear, Sprocket
from support.cutters import RackCutter, bisect
from support.pocket import ReferenceWheel
from support.textbook import arc_inv, inv


class System:
    """A tooth system, in modules."""

    def __init__(self, values):
        self.values, self.m = values, values["module"]
        self.alpha, self.beta = (
            radians(values.get("pressure_angle", 20)),
            radians(values.get("helix_angle", 0)),
        )
        self.alpha_t = atan(tan(self.alpha) / cos(self.beta))
        self.addendum, self.clearance = values.get("addendum", 1), values.get("clearance", 0.25)
        self.half_tip = pi / 4 - (self.addendum + self.clearance) * tan(self.alpha)
        self.full_round = self.half_tip * tan(pi / 4 + self.alpha / 2)
        usual = min(0.38, (self.clearance + 1e-4) / (1 - sin(self.alpha)), self.full_round)
        self.rounding = values.get("root_radius", usual)
        self.infeed = values.get("backlash", 0) / (2 * self.m * tan(self.alpha))

    @property
    def has_no_rack(self):
        return self.half_tip < 0 or self.rounding > self.full_round + 1e-9

    def radius(self, z):
        return z / 2 / cos(self.beta)

    def base(self, z):
        return self.radius(z) * cos(self.alpha_t)

    def least_shift(self, z):
        depth = self.addendum + self.clearance - self.rounding * (1 - sin(self.alpha))
        return depth - self.radius(z) * sin(self.alpha_t) ** 2

    def working_involute(self, z, x):
        return inv(self.alpha_t) + 2 * x * tan(self.alpha) / z

    def shift_for_angle(self, z, working_angle):
        return (inv(working_angle) - inv(self.alpha_t)) * z / (2 * tan(self.alpha))

    def half_angle(self, z, x, radius):
        angle = np.arccos(self.base(z) / radius)
        return (pi / 2 + 2 * x * tan(self.alpha)) / z + inv(self.alpha_t) - np.tan(angle) + angle

    def shapers(self, z, x, rounding=0):
        """For each tooth count from the usual one up, whether a shaper with this rounding reaches the ring's root."""

        def reaches(z0, x0):
            if self.working_involute(z - z0, x - x0) <= 0:
                return False
            distance = self.base(z - z0) / cos(arc_inv(self.working_involute(z - z0, x - x0)))
            centre = self.radius(z) + self.addendum + self.clearance + x - distance - rounding
            return centre > self.base(z0) and self.half_angle(z0, x0, centre) > rounding / self.base(z0)

        return [reaches(z0, min(x, 0)) or reaches(z0, x) for z0 in range(min(round(0.6 * z), 50), z)]


def _gear(system, values):
    m, z, extra = system.m, values["teeth"], values.get("additional_shift", 0) / 1000 / system.m
    infeeds = [
        system.infeed + extra + share * values.get("additional_shift_tolerance", 0) / 1000 / m
        for share in (0.5, 1)
    ]
    shift = max(system.least_shift(z) + infeeds[1], 0) if values["shift"] == "auto" else values["shift"]
    rack = {
        name: values[name]
        for name in ("pressure_angle", "helix_angle", "addendum", "clearance")
        if name in values
    }

    def cutter(infeed, **relief):
        backlash = 2 * m * tan(system.alpha) * infeed
        return RackCutter(m, z, shift, root_radius=system.rounding, backlash=backlash, **rack, **relief)

    if cutter(infeeds[1]).severs() or not cutter(infeeds[1]).leaves_involute():
        return True
    if "relief" not in values:
        return False
    plain = Gear(**{name: value for name, value in values.items() if not name.startswith("relief")})
    if "relief_height" in values:
        # It must start on the involute, at a place that the rack cuts from under its addendum.
        start = plain.tip_diameter / 2 - values["relief_height"]
        if start <= plain.form_diameter / 2:
            return True
        if _rack_height(system, z, start / m, plain, values) - shift + infeeds[0] >= system.addendum:
            return True
        return values["relief"] == "arc" and _no_arc_is_deep_enough(
            system, shift - infeeds[0], plain, values, partial(cutter, infeeds[0])
        )
    radii = np.array([plain.form_diameter, plain.tip_diameter]) / 2 + np.array([1e-4, -1e-4]) * m
    points = radii * np.exp(1j * system.half_angle(z, shift - infeeds[0], radii / m))
    relieved = cutter(
        infeeds[0], **{name: value for name, value in values.items() if name.startswith("relief")}
    )
    cuts_form_point, cuts_tip = relieved.error(np.column_stack([points.real, points.imag])) < -1e-7 * m
    return cuts_form_point or not cuts_tip


def _rack_height(system, z, start, plain, values):
    """Of the corner from which the relief starts. A straight one is a second involute, and the two cross midway."""
    radius, tip = system.radius(z), plain.tip_diameter / 2 / system.m

    def unwound(angle):
        return inv(acos(radius * cos(angle) / tip)) - inv(acos(radius * cos(angle) / start))

    angle, lost = system.alpha_t, values["relief_depth"] / system.m / system.base(z)
    if values["relief"] == "straight":
        angle = (angle + bisect(lambda steep: unwound(steep) - unwound(angle) - lost, angle, 1.4)) / 2
    return (sqrt(start**2 - (radius * cos(angle)) ** 2) - radius * sin(angle)) * sin(angle)


def _no_arc_is_deep_enough(system, shift, plain, values, cutter):
    """The tightest arc that still reaches the rack's addendum ends level with it, and leaves the wanted corner uncut."""
    z, m, tip = values["teeth"], system.m, plain.tip_diameter / 2 / system.m

    def side(radius):
        return system.half_angle(z, shift, radius) - values["relief_depth"] / m / system.base(z)

    if side(tip) < 0:
        tip = bisect(lambda radius: -side(radius), plain.form_diameter / 2 / m, tip)
    start = tip - values["relief_height"] / m
    height = system.addendum - _rack_height(system, z, start, plain, values) + shift
    depth = height * (cos(system.alpha) / (1 - sin(system.alpha)) - tan(system.alpha))
    tightest = cutter(relief="arc", relief_rack_height=height, relief_rack_depth=depth)
    return tightest.error(m * tip * np.array([[cos(side(tip)), sin(side(tip))]]))[0] > 0


def _ring(system, values):
    z, x = values["teeth"], values.get("shift", 0) + system.infeed
    usable = system.shapers(z, x)
    return not any(usable) or not system.shapers(z, x, values.get("root_radius", 0))[usable.index(True)]


def _has_no_optimum(system, teeth, goal):
    """No point of a grid over the plane of the shifts passes every check; for wear, with equal slidings."""
    x = np.meshgrid(*(np.arange(system.least_shift(z) + system.infeed / 2, 3, 0.01) for z in teeth))
    angles = np.linspace(1e-3, 1.2, 20001)
    working = np.interp(
        system.working_involute(sum(teeth), sum(x)), np.tan(angles) - angles, angles, left=np.nan
    )
    distance = system.base(sum(teeth)) / np.cos(working)
    with np.errstate(invalid="ignore", divide="ignore"):
        tips = [distance - system.radius(teeth[1 - i]) + system.addendum - x[1 - i] for i in (0, 1)]
        rolls = [np.sqrt(tip**2 - system.base(z) ** 2) for tip, z in zip(tips, teeth, strict=True)]
        line = distance * np.sin(working)
        works = (sum(rolls) - line) * teeth[0] / (2 * pi * system.base(teeth[0])) >= 1.1
        speeds = []
        for i, z in enumerate(teeth):
            cutting, lowest = x[i] - system.infeed / 2, line - rolls[1 - i]
            slant = np.cos(np.arctan(tan(system.beta) * tips[i] / system.radius(z)))
            works &= 2 * tips[i] * system.half_angle(z, cutting, tips[i]) * slant >= 0.3
            works &= lowest >= (cutting - system.least_shift(z)) / sin(system.alpha_t)
            works &= rolls[1 - i] * z <= 11 * lowest * teeth[1 - i]
            speeds.append(rolls[1 - i] * z / (lowest * teeth[1 - i]))
    if goal == "wear":
        return len(set((speeds[0] > speeds[1])[works])) < 2
    return not works.any()


def _pair(system, values, complaint):
    (z1, z2), (x1, x2) = values["teeth"], values.get("shift", (0, 0))
    if "optimize" in values:
        return _has_no_optimum(system, (z1, z2), values["optimize"])
    if not values.get("internal"):
        return not values.get("rack") and system.working_involute(z1 + z2, x1 + x2) <= 0
    if chosen := re.search(r"the shifts (\S+) and (\S+) leave", complaint):
        x1, x2 = map(float, chosen.groups())
    elif "center_distance" in values:
        cosine = system.m * system.base(z2 - z1) / values["center_distance"]
        if cosine >= 1:
            return True
        difference = system.shift_for_angle(z2 - z1, acos(cosine))
        pinion_shifts = max(system.least_shift(z1), 0) + np.arange(-0.45, 1.2, 0.05)
        return not any(any(system.shapers(z2, x + difference + system.infeed / 2)) for x in pinion_shifts)
    return system.working_involute(z2 - z1, x2 - x1) <= 0 or not any(
        system.shapers(z2, x2 + system.infeed / 2)
    )


def _planetary(system, values):
    if "sun_shift" not in values:
        return False  # there are always shifts to be found
    sun, planet, ring = (values[f"{name}_teeth"] for name in ("sun", "planet", "ring"))
    angle = arc_inv(system.working_involute(sun + planet, values["sun_shift"] + values["planet_shift"]))
    cosine = cos(angle) * (ring - planet) / (sun + planet)
    if cosine >= 1:
        return True
    shift = values["planet_shift"] + system.shift_for_angle(ring - planet, acos(cosine))
    return not any(system.shapers(ring, shift + system.infeed / 2))


def _sprocket(values):
    chain, clearance = values["chain"], values.get("clearance", 0)
    width, groove = (
        values.get("width", chain.width + chain.wire + 2 * clearance),
        1.25 * chain.wire + 2 * clearance,
    )
    if "plates" in values and "width" in values:
        return width < (np.ceil(groove / values["plates"]) + 2) * values["plates"]
    reach = chain.width / 2 + clearance if values.get("flat") else width / 2
    if values.get("section_method") == "drawn":
        wheel = ReferenceWheel(Sprocket(chain=chain, teeth=values["teeth"], clearance=clearance))
        reach = min(reach, wheel.disc + wheel.rim * sin(wheel.slope))
    return values.get("section", 0) > reach or (width <= groove and not values.get("flat"))


def is_impossible(kind, values, complaint=""):
    """`complaint` only supplies shifts that the product has chosen."""
    if kind is Sprocket:
        return _sprocket(values)
    if kind not in (Gear, RingGear, Rack, GearPair, Planetary):
        return False
    system = System(values)
    if kind is RingGear:
        return _ring(system, values)
    if system.has_no_rack or kind is Rack:
        return system.has_no_rack
    if kind is GearPair:
        return _pair(system, values, complaint)
    return _planetary(system, values) if kind is Planetary else _gear(system, values)
