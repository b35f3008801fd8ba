import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { interpreterBackend, simdBackend } from "../../src/formula/backend.ts";
import { equation } from "../../src/formula/bind.ts";
import { apply, constant, constantValue } from "../../src/formula/graph.ts";
import { read } from "../../src/formula/kernel.ts";
import { hypot, interpreted, MATH } from "../../src/formula/math.ts";

/** From mpmath, by scripts/elementary-references.py. */
const REFERENCES = JSON.parse(readFileSync("test/fixtures/elementary.json", "utf8"));
const NAMES = Object.keys(MATH);

function unitInLastPlace(value) {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [size, next] = new Float64Array(BigUint64Array.of(bits[0], bits[0] + 1n).buffer);
  return next - size;
}

function inKernel(backend, build, points) {
  const [a, b, out] = [0, 1, 2].map(() => backend.field(points.length));
  [a, b].forEach((field, k) => field.values.set(points.map((point) => point[k] ?? 0)));
  const region = { start: 0, width: points.length, rows: 1, stride: points.length };
  backend.kernel({ region, stores: [[out, build(read(a), read(b))]] })();
  return [...out.values];
}

/** A function's values, once every way of computing them has given the same bits. */
function valuesOf(name, points) {
  const build = (...args) => apply(name, ...args.slice(0, points[0].length));
  const values = points.map((point) => MATH[name](...point));
  const inJavaScript = interpreted(name, true);
  expect(inKernel(simdBackend(), build, points)).toEqual(values);
  expect(inKernel(interpreterBackend(), build, points)).toEqual(values);
  expect(points.map((point) => constantValue(build(...point.map(constant))))).toEqual(values);
  expect(points.map((point) => inJavaScript(...point))).toEqual(values);
  return values;
}

const SPECIAL = [
  NaN,
  0,
  -0,
  Infinity,
  -Infinity,
  1,
  -1,
  2,
  -2,
  3,
  -3,
  0.5,
  -0.5,
  5e-324,
  -5e-324,
  1e-310,
  1000,
  -1000,
].concat([Number.MAX_VALUE, -Number.MAX_VALUE, 2 ** 53 - 1, 2 ** 53]);

describe.each(NAMES)("%s", (name) => {
  test("is within 2 units in the last place of mpmath's value", () => {
    const rows = REFERENCES[name];
    const values = valuesOf(
      name,
      rows.map((row) => row.slice(0, -2)),
    );
    const errors = rows.map((row, k) =>
      Math.abs((values[k] - row.at(-2)) / unitInLastPlace(row.at(-2)) - row.at(-1)),
    );
    const worst = errors.reduce((a, b) => Math.max(a, b));
    expect(worst, `at ${rows[errors.indexOf(worst)]}`).toBeLessThan(2);
  });

  // ECMAScript fixes each of these results that is 0, infinite or NaN, with its sign.
  test.runIf(name in Math)("has the special values of ECMAScript", () => {
    const points = SPECIAL.flatMap((a) => (Math[name].length > 1 ? SPECIAL.map((b) => [a, b]) : [[a]]));
    valuesOf(name, points).forEach((value, k) => {
      const expected = Math[name](...points[k]);
      if (expected === 0 || !Number.isFinite(expected)) expect(value, `at ${points[k]}`).toBe(expected);
      else
        expect(Math.abs(value - expected), `at ${points[k]}`).toBeLessThanOrEqual(
          3 * unitInLastPlace(expected),
        );
    });
  });
});

test("the error functions have their limits", () => {
  const points = [[NaN], [0], [-0], [Infinity], [-Infinity], [1e300], [-30]];
  expect(valuesOf("erf", points)).toEqual([NaN, 0, -0, 1, -1, 1, -1]);
  expect(valuesOf("erfc", points)).toEqual([NaN, 1, 1, 0, 2, 0, 2]);
});

test.each([
  ["exp(0)", 1],
  ["exp(1)", Math.E],
  ["log(1)", 0],
  ["log(e)", 1],
  ["(-8)^3", -512],
  ["(-2)^17", -131072],
  ["4^0.5", 2],
  ["4^1.5", 8],
  ["16^-0.25", 0.5],
  ["sin(0)", 0],
  ["cos(0)", 1],
  ["sin(pi/2)", 1],
  ["cos(pi)", -1],
  ["cosh(0)", 1],
  ["tanh(40)", 1],
  ["acos(1)", 0],
  ["acos(-1)", Math.PI],
  ["asin(1)", Math.PI / 2],
  ["4 atan(1)", Math.PI],
  ["atan2(0, -1)", Math.PI],
  ["atan2(1, 0)", Math.PI / 2],
])("%s is exactly %d", (text, value) => expect(constantValue(equation(text, {}))).toBe(value));

test("whole powers that a double can hold are exact, and so are their logarithms", () => {
  for (let n = -1074, power = Number.MIN_VALUE; n < 1024; n++, power *= 2)
    expect([MATH.pow(2, n), MATH.log2(power)]).toEqual([power, n]);
  for (let n = -22; n <= 22; n++) expect(MATH.log10(Number(`1e${n}`))).toBe(n);
  for (let n = 0; n <= 22; n++) expect(MATH.pow(10, n)).toBe(Number(`1e${n}`));
  for (let base = 3; base < 200; base++) {
    for (let n = 0, power = 1; power < 2 ** 53; n++, power *= base) expect(MATH.pow(base, n)).toBe(power);
    expect(MATH.pow(base * base, 0.5)).toBe(base);
  }
});

test("hypot neither overflows nor underflows", () => {
  for (const scale of [1, 2 ** 1000, 2 ** -1070]) expect(hypot(3 * scale, -4 * scale)).toBe(5 * scale);
});

test("a kernel calls out of WebAssembly only for a large angle", () => {
  const text = "sin(a) + cos(b) tan(a) + exp(a) + log(b) + b^a + erf(a) + atan2(a, b) + tanh(a)";
  const spies = NAMES.map((name) => vi.spyOn(MATH, name));
  const callsAt = (points) => {
    inKernel(simdBackend(), (a, b) => equation(text, { a, b }), points);
    return spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  };
  try {
    expect(
      callsAt([
        [0.3, 2],
        [-9e4, 7],
        [1, 1],
      ]),
    ).toBe(0);
    expect(
      callsAt([
        [0.3, 2],
        [1, 1e22],
      ]),
    ).toBeGreaterThan(0);
  } finally {
    vi.restoreAllMocks();
  }
});

test("a formula with more functions than a kernel can expand still compiles", () => {
  const tower = (a, b) => Array.from({ length: 400 }).reduce((power) => apply("pow", a, power), b);
  const points = [
    [1.2, 0.5],
    [0.7, 2],
    [1.4, 1],
  ];
  expect(inKernel(simdBackend(), tower, points)).toEqual(inKernel(interpreterBackend(), tower, points));
});
