"""Writes src/formula/elementary/constants.ts. Needs mpmath. Run it from the project's root, and then `npm run format`."""

from mpmath import atan, atanh, chebyfit, cos, erf, erfc, exp, floor, frexp, ldexp, log, mp, mpf, pi, sin, sqrt

mp.prec = 1400
lines = ["// Written by scripts/elementary-constants.py. A polynomial is a Chebyshev interpolant, with its constant term first."]


def write(name, comment, value):
    lines.append(f"\n/** {comment} */\nexport const {name} = {value};")


def parts(name, comment, value, *widths):
    """Doubles with these numbers of bits, whose sum is the value."""
    found = []
    for width in widths:
        mantissa, exponent = frexp(value)
        found.append(ldexp(floor(ldexp(mantissa, width) + 0.5), exponent - width))
        value -= found[-1]
    write(name, comment, f"{[float(part) for part in found]} as const")


def fit(name, comment, function, interval, count):
    with mp.workprec(400):
        coefficients, error = chebyfit(lambda z: function(z if abs(z) > 1e-25 else mpf(1e-25)), interval, count, error=True)
    write(name, f"{comment}, to within {float(error):.0e}.", [float(c) for c in reversed(coefficients)])


def of_square(function):
    return lambda z: function(sqrt(z))


parts("HALF_PI", "π/2 as a sum.", pi / 2, 53, 53)
parts("HALF_PI_PARTS", "The first two have 37 bits, so their products with a whole number under 2^16 are exact.", pi / 2, 37, 37, 53)
parts("LN2", "The first has 42 bits, so its product with any double's exponent is exact.", log(2), 42, 53)
parts("LOG2_E", "1/log(2) as a sum.", 1 / log(2), 53, 53)
parts("LOG10_E", "1/log(10) as a sum.", 1 / log(10), 53, 53)
parts("TWO_THIRDS", "2/3 as a sum.", mpf(2) / 3, 53, 53)
parts("ERF_SLOPE", "2/sqrt(π) as a sum.", 2 / sqrt(pi), 53, 53)
write("TWO_OVER_PI_DIGITS", "The hexadecimal digits of 2/π after the point.", f'"{int(floor(ldexp(2 / pi, 24 * 49))):x}"')

quarter = [0, (pi / 4 + 1e-6) ** 2]
fit("SIN", "(sin(r) - r)/r³ in r², for |r| ≤ π/4", of_square(lambda r: (sin(r) - r) / r**3), quarter, 6)
fit("COS", "(cos(r) - 1 + r²/2)/r⁴ in r², for |r| ≤ π/4", of_square(lambda r: (cos(r) - 1 + r**2 / 2) / r**4), quarter, 6)
fit("ATAN", "(atan(t) - t)/t³ in t², for |t| ≤ 0.415", of_square(lambda t: (atan(t) - t) / t**3), [0, 0.415**2], 12)
fit("EXP", "(exp(r) - 1 - r - r²/2)/r³, for |r| ≤ 0.347", lambda r: (exp(r) - 1 - r - r**2 / 2) / r**3, [-0.347, 0.347], 10)
fit("LOG", "(2 atanh(s) - 2s - 2s³/3)/s⁵ in s², for |s| ≤ 0.172", of_square(lambda s: (2 * atanh(s) - 2 * s - 2 * s**3 / 3) / s**5), [0, 0.172**2], 8)
fit("ERF", "(erf(x) - 2x/sqrt(π))/x³ in x², for |x| ≤ 1/2", of_square(lambda x: (erf(x) - 2 * x / sqrt(pi)) / x**3), [0, 0.25], 9)


def scaled_erfc(t):
    x = (5 + 4 * t) / (1 - t)
    return (1 + 2 * x) * exp(x * x) * erfc(x) - 1.25


fit("ERFC", "(1 + 2x) exp(x²) erfc(x) - 5/4 in t = (x - 5)/(x + 4), for 1/2 ≤ x ≤ 28", scaled_erfc, [-1, mpf(23) / 32], 22)

with open("src/formula/elementary/constants.ts", "w", encoding="utf8") as file:
    file.write("\n".join(lines) + "\n")
