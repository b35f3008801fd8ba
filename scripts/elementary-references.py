"""Writes test/fixtures/elementary.json: arguments, and each function's value there from mpmath. Run it from the project's root.

A value is the nearest double, and the rest in units of that double's last place. Give a number to write that many times the points.
"""

import json
import math
import random
import sys

import mpmath
from mpmath import mp, mpf

mp.prec = 1300
random.seed(1)
COUNT = 16 * int(sys.argv[1] if len(sys.argv) > 1 else 1)


def between(low, high):
    return [random.uniform(low, high) for _ in range(COUNT)]


def sizes(low, high):
    """From 2^low to 2^high."""
    return [math.ldexp(random.uniform(1, 2), random.randrange(low, high)) for _ in range(COUNT)]


def signed(values):
    return [random.choice([-1, 1]) * value for value in values]


ANY = signed(sizes(-1074, 1024) + sizes(-60, 6))
# The double that is nearest to a multiple of π/2, of all doubles, is among these.
ANGLES = ANY + between(-7, 7) + signed(sizes(6, 90)) + [1e5, 1e22, 1e300, sys.float_info.max, 6381956970095103 * 2.0**797]
ANGLES += [float(k * mp.pi / 2) for k in [1, 2, 3, 29, 14479, 58285] + [int(k) for k in sizes(2, 40)]]
POSITIVE = sizes(-1074, 1024) + between(0.5, 2) + [1 + x for x in signed(sizes(-52, -2))] + [5e-324]
UNIT = between(-1, 1) + signed(sizes(-1074, 0) + sizes(-40, 0) + [1 - x for x in sizes(-53, -2)])
GROWTH = between(-709, 709) + between(-2, 2) + signed(sizes(-1074, 0) + sizes(-60, 6))
BASES = sizes(-1074, 1024) + between(0.5, 2) + [1 + x for x in signed(sizes(-52, -2))]
POINTS = {
    **{name: ANGLES for name in ["sin", "cos", "tan"]},
    **{name: POSITIVE for name in ["log", "log2", "log10"]},
    **{name: UNIT for name in ["asin", "acos"]},
    **{name: GROWTH + between(-746, -700) + [709.78] for name in ["exp", "expm1"]},
    **{name: GROWTH + [710.4] for name in ["sinh", "cosh", "tanh"]},
    **{name: between(-6, 28) + between(-1.5, 1.5) + signed(sizes(-1074, 0) + sizes(-30, 3)) for name in ["erf", "erfc"]},
    "atan": ANY + between(-3, 3),
    "atan2": [*zip(ANY, signed(sizes(-1074, 1024) + sizes(-60, 6))), *zip(between(-1, 1), between(-1, 1))]
    + [(x * random.uniform(-1, 1), x) for x in signed(sizes(-1060, -950) + sizes(880, 1024))],
    "pow": [(x, random.uniform(-740, 709) / math.log(x)) for x in BASES]
    + [*zip(between(0, 10), between(-5, 5)), *zip(between(-10, 0), map(round, between(-40, 40)))],
}
FUNCTIONS = {"log2": lambda x: mpmath.log(x, 2), "pow": mpmath.power}


def row(name, point):
    args = point if isinstance(point, tuple) else (point,)
    value = (FUNCTIONS.get(name) or getattr(mpmath, name))(*map(mpf, args))
    nearest = float(value)
    return [*args, nearest, round(float((value - nearest) / math.ulp(nearest)), 2)]


with open("test/fixtures/elementary.json", "w", encoding="utf8") as file:
    json.dump({name: [row(name, point) for point in points] for name, points in POINTS.items()}, file, separators=(",", ":"))
