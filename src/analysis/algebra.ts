import { MATH, cos, exp, hypot, sin } from "../formula/math.ts";

/** Complex numbers and power series, and the characteristic polynomial of a matrix of either. */

export interface Ring<T> {
  readonly of: (real: number) => T;
  readonly plus: (a: T, b: T) => T;
  readonly times: (a: T, b: T) => T;
}

export type Complex = readonly [re: number, im: number];

export const COMPLEX: Ring<Complex> = {
  of: (real) => [real, 0],
  plus: ([a, b], [c, d]) => [a + c, b + d],
  times: ([a, b], [c, d]) => [a * c - b * d, a * d + b * c],
};

export const modulus = ([re, im]: Complex): number => hypot(re, im);
export const minus = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];

export function over([a, b]: Complex, [c, d]: Complex): Complex {
  const square = c * c + d * d;
  return [(a * c + b * d) / square, (b * c - a * d) / square];
}

/** The coefficients of a power series, from the constant up. */
export type Series = readonly number[];

export function seriesRing(length: number): Ring<Series> {
  return {
    of: (real) => Array.from({ length }, (_, n) => (n ? 0 : real)),
    plus: (a, b) => a.map((value, n) => value + b[n]),
    times: (a, b) => a.map((_, n) => a.slice(0, n + 1).reduce((sum, value, k) => sum + value * b[n - k], 0)),
  };
}

/** From g' = g (ln g)'. */
export function logarithm(g: Series): Series {
  const log = [MATH.log(g[0])];
  for (let n = 1; n < g.length; n++)
    log.push((g[n] - log.reduce((sum, value, k) => sum + k * value * g[n - k], 0) / n) / g[0]);
  return log;
}

export type Matrix<T> = readonly (readonly T[])[];

/** The coefficients of det(z - A), from the highest power down, by Faddeev and LeVerrier's recurrence. */
export function characteristic<T>(matrix: Matrix<T>, { of, plus, times }: Ring<T>): T[] {
  const coefficients = [of(1)];
  let product = matrix;
  for (let k = 1; k <= matrix.length; k++) {
    const next = times(of(-1 / k), product.map((row, i) => row[i]).reduce(plus));
    coefficients.push(next);
    const shifted = product.map((row, i) => row.with(i, plus(row[i], next)));
    product = matrix.map((row) => row.map((_, j) => row.map((a, i) => times(a, shifted[i][j])).reduce(plus)));
  }
  return coefficients;
}

export const polynomialAt = <T>(coefficients: readonly T[], z: T, { plus, times }: Ring<T>): T =>
  coefficients.reduce((sum, coefficient) => plus(times(sum, z), coefficient));

/** By the Durand-Kerner iteration. A repeated eigenvalue is found to only half of the usual precision. */
export function eigenvalues(matrix: Matrix<Complex>): Complex[] {
  if (matrix.length === 1) return [matrix[0][0]];
  const coefficients = characteristic(matrix, COMPLEX);
  const roots = matrix.map((_, k): Complex => [cos(0.7 + 2.1 * k), sin(0.7 + 2.1 * k)]);
  for (let round = 0, moved = 1; round < 100 && moved > 1e-14; round++) {
    moved = 0;
    roots.forEach((root, k) => {
      const apart = roots.map((other, n) => (n === k ? COMPLEX.of(1) : minus(root, other)));
      const step = over(polynomialAt(coefficients, root, COMPLEX), apart.reduce(COMPLEX.times));
      if (!Number.isFinite(modulus(step))) return;
      roots[k] = minus(root, step);
      moved = Math.max(moved, modulus(step));
    });
  }
  return roots;
}

/**
 * The largest modulus of an eigenvalue, by Gelfand's formula: the n-th root of the norm of the n-th power, with n very
 * large. It is slower than finding them all, but keeps its digits where an eigenvalue is repeated.
 */
export function spectralRadius(matrix: Matrix<Complex>): number {
  let [power, exponent] = [matrix, 0];
  for (let n = 1; n < 2 ** 48; n *= 2) {
    const size = Math.max(...power.flat().map(modulus));
    if (!(size > 0)) return size;
    exponent += MATH.log(size) / n;
    const scaled = power.map((row) => row.map(([re, im]): Complex => [re / size, im / size]));
    power = scaled.map((row) =>
      row.map((_, j) => row.map((a, i) => COMPLEX.times(a, scaled[i][j])).reduce(COMPLEX.plus)),
    );
  }
  return exp(exponent);
}
