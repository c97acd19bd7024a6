"""Contact stress by ISO 6336-2, and root stress by method B of ISO 6336-3. With a plastic, as VDI 2736-2 alters them."""

import math

from gearcad.base.messages import Message
from gearcad.families.cylindrical.drives.rating.factors import Ledger
from gearcad.families.cylindrical.drives.rating.loaded import LoadedMesh, RatedGear, UnratedError
from gearcad.families.cylindrical.rim import external_rim


def nominal_contact_stress(loaded: LoadedMesh, ledger: Ledger) -> float:
    t, (first, second) = loaded.system, loaded.gears
    compliance = sum((1 - gear.material.poisson**2) / gear.material.modulus for gear in loaded.gears)
    factors = {
        "ZH": math.sqrt(2 * math.cos(t.beta_b) / (math.cos(t.alpha_t) ** 2 * math.tan(loaded.mesh.angle))),
        "ZE": 1 / math.sqrt(math.pi * compliance),
        "Zepsilon": loaded.flank_sharing,
        "Zbeta": math.cos(t.beta) ** (0.5 if loaded.has_plastic else -0.5),
    }
    pressure = loaded.force * (1 + first.teeth / second.teeth) / (first.diameter * loaded.width)
    return math.prod(ledger.of_mesh(key, value) for key, value in factors.items()) * math.sqrt(pressure)


def single_pair_factor(loaded: LoadedMesh, ledger: Ledger, side: int) -> float:
    """ZB or ZD: from the pitch point to the gear's inner point of single contact."""
    if loaded.has_plastic or loaded.gears[side].teeth < 0:
        return ledger.of_gear("ZBD", side, 1)
    mesh, pitch = loaded.mesh, loaded.system.transverse_base_pitch
    start, end = mesh.active()
    inner = mesh.contact(start + pitch if side else end - pitch)
    spur = max(math.sqrt(inner.pressure / mesh.contact(mesh.pitch_roll).pressure), 1)
    helical = 1.0
    if loaded.overlap:
        helical = math.sqrt(
            ledger.of_mesh("fZCa", 1.07 if any(gear.relief for gear in loaded.gears) else 1.2)
        )
    return ledger.of_gear("ZBD", side, spur + loaded.overlap * (helical - spur))


def nominal_root_stress(loaded: LoadedMesh, ledger: Ledger, side: int) -> tuple[float, float]:
    """With the notch parameter qs."""
    gear, t = loaded.gears[side], loaded.system
    chord, radius, level = _critical_section(gear)
    chord, radius = (
        ledger.of_gear(key, side, size * t.m) / t.m for key, size in (("sFn", chord), ("rhoF", radius))
    )
    notch = chord / (2 * radius)
    if not 1 <= notch <= 8:
        raise UnratedError(
            Message(
                "Its fillet is outside the range of the formulas, so no root stress is given: change root_radius."
            )
        )

    overlap, ratio = loaded.overlap, loaded.transverse_ratio / math.cos(t.beta_b) ** 2
    helix = 1 - overlap * min(loaded.helix_angle, 30) / 120
    if loaded.has_plastic:
        sharing, under_tip = 0.25 + 0.75 / loaded.transverse_ratio, 0.0
    else:
        sharing, under_tip = math.sqrt((1 - overlap) / (1 if ratio < 2 else 2) + overlap / ratio), ratio - 1
        helix /= math.cos(math.radians(min(loaded.helix_angle, 30))) ** 3
    height, angle = _load_line(gear, under_tip)
    if height <= level:
        raise UnratedError(
            Message(
                "Its load falls below the critical section, so no root stress is given: change the teeth."
            )
        )
    arm = ledger.of_gear("hF", side, (height - level) * t.m) / t.m
    factors = {
        "YF": 6
        * arm
        * math.cos(angle)
        * ledger.of_mesh("fepsilon", sharing)
        / (chord**2 * math.cos(t.alpha)),
        "YS": (1.2 + 0.13 * chord / arm) * notch ** (1 / (1.21 + 2.3 * arm / chord)),
        "YB": 1 if "YB" in ledger.overrides else _rim_factor(gear),
        "YDT": 1,
    }
    product = math.prod(ledger.of_gear(key, side, value) for key, value in factors.items())
    return loaded.force / (loaded.width * t.m) * product * ledger.of_mesh("Ybeta", helix), notch


def _critical_section(gear: RatedGear) -> tuple[float, float, float]:
    """Where the fillet leans by 30°: its chord, its radius, and its distance from the axis. In modules."""
    t, z = gear.system, gear.virtual_teeth
    flat = (
        math.pi / 4
        - t.dedendum * math.tan(t.alpha)
        - t.root_radius * (1 - math.sin(t.alpha)) / math.cos(t.alpha)
    )
    center = t.root_radius - t.dedendum + gear.cutting_shift
    angle, rest = math.pi / 6, (math.pi - 2 * flat) / z - math.pi / 3
    for _ in range(100):
        angle, before = 2 * center / z * math.tan(angle) - rest, angle
        if abs(angle - before) < 1e-14:
            break
    cos = math.cos(angle)
    if abs(angle - before) > 1e-9 or z * cos**2 <= 2 * center or cos <= 0:
        raise UnratedError(
            Message("Its fillet has no tangent at 30°, so no root stress is given: use more teeth.")
        )
    chord = z * math.sin(math.pi / 3 - angle) + math.sqrt(3) * (center / cos - t.root_radius)
    radius = max(t.root_radius + 2 * center**2 / (cos * (z * cos**2 - 2 * center)), 1e-9)
    return chord, radius, (z * math.cos(math.pi / 3 - angle) + center / cos - t.root_radius) / 2


def _load_line(gear: RatedGear, under_tip: float) -> tuple[float, float]:
    """For a load so many base pitches under the tip: where it crosses the tooth's middle, and at what angle."""
    alpha, z = gear.system.alpha, gear.virtual_teeth
    base, tip = z * math.cos(alpha), z + 2 * gear.addendum / gear.system.m
    roll = math.sqrt(max(tip**2 - base**2, 0)) - math.tau * math.cos(alpha) * under_tip
    at_base = (math.pi / 2 + 2 * gear.cutting_shift * math.tan(alpha)) / z + math.tan(alpha) - alpha
    angle = roll / base - at_base
    return base / 2 / math.cos(angle), angle


def _rim_factor(gear: RatedGear) -> float:
    rule = external_rim(gear.depth)
    if gear.rim < rule.least:
        raise UnratedError(
            Message(
                "Its rim is thinner than half a tooth's depth, so no root stress is given: leave {depth:.3f} mm under the teeth.",
                depth=rule.least + 1e-3,
            )
        )
    return rule.factor(gear.rim)
