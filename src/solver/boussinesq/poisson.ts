import { MATH, squared } from "../../formula/math.ts";
import type { Field } from "../../formula/kernel.ts";
import { spacing } from "../geometry/grid.ts";
import type { Mesh } from "../geometry/mesh.ts";
import { createFourier } from "./fourier.ts";

/**
 * Solves the five-point Poisson equation between walls, directly and in place: a cosine transform in y, and then a
 * tridiagonal system in x for each mode. The right side must sum to 0, and the answer is up to a constant.
 *
 * The cosine transform is Makhoul's: a Fourier transform of the even rows followed by the odd ones reversed. It is
 * linear over the complex numbers, so the two halves of a row travel as one.
 */
export function poissonSolver({ grid, cells, backend }: Mesh): (field: Field) => void {
  const [nx, ny] = grid.cells;
  const width = nx + (nx % 2);
  const half = width / 2;
  const work = backend.field(width * ny);
  const fourier = createFourier(backend, { field: work, count: ny, width });
  const startOf = (j: number): number => width * (j % 2 ? ny - 1 - (j >> 1) : j >> 1);
  const dx2 = squared(spacing(grid, 0));
  const modes = Array.from({ length: ny }, (_, k) => {
    const angle = (Math.PI * k) / (2 * ny);
    return { start: width * fourier.rowOf(k), cos: MATH.cos(angle), sin: MATH.sin(angle) };
  });

  // The reciprocal pivots of Thomas's algorithm. The mean mode's last is 0, which pins its free constant.
  const pivots = new Float64Array(width * ny);
  modes.forEach(({ start, sin }, k) => {
    const mode = (4 * sin * sin * dx2) / squared(spacing(grid, 1));
    for (let i = 0, last = 0; i < nx; i++) {
      const diagonal = -mode - Number(i > 0) - Number(i < nx - 1);
      pivots[start + i] = last = k === 0 && i === nx - 1 ? 0 : 1 / (diagonal - last);
    }
  });

  /** Modes k and n - k go two at a time, since each step of one must wait for the step before. */
  function solveAlongX(values: Float64Array, a: number, b: number): void {
    const scale = dx2 / ny;
    let [first, second] = [0, 0];
    for (let i = 0; i < nx; i++) {
      first = (scale * values[a + i] - first) * pivots[a + i];
      second = (scale * values[b + i] - second) * pivots[b + i];
      values[a + i] = first;
      values[b + i] = second;
    }
    for (let i = nx - 2; i >= 0; i--) {
      first = values[a + i] - pivots[a + i] * first;
      second = values[b + i] - pivots[b + i] * second;
      values[a + i] = first;
      values[b + i] = second;
    }
  }

  /** From Fourier coefficients V to cosine ones: w V[k] + V[n - k]/w, and i (w V[k] - V[n - k]/w), with w = cos - i sin. */
  function toCosines(values: Float64Array, a: number, b: number, cos: number, sin: number): void {
    for (const end = a + half; a < end; a++, b++) {
      const re = cos * values[a] + sin * values[a + half];
      const im = cos * values[a + half] - sin * values[a];
      const otherRe = cos * values[b] - sin * values[b + half];
      const otherIm = cos * values[b + half] + sin * values[b];
      values[a] = re + otherRe;
      values[a + half] = im + otherIm;
      values[b] = otherIm - im;
      values[b + half] = re - otherRe;
    }
  }

  function fromCosines(values: Float64Array, a: number, b: number, cos: number, sin: number): void {
    for (const end = a + half; a < end; a++, b++) {
      const re = (values[a] + values[b + half]) / 2;
      const im = (values[a + half] - values[b]) / 2;
      const otherRe = (values[a] - values[b + half]) / 2;
      const otherIm = (values[a + half] + values[b]) / 2;
      values[a] = cos * re - sin * im;
      values[a + half] = cos * im + sin * re;
      values[b] = cos * otherRe + sin * otherIm;
      values[b + half] = cos * otherIm - sin * otherRe;
    }
  }

  return ({ values: field }) => {
    const { values } = work;
    for (let j = 0, at = cells.start; j < ny; j++, at += cells.stride) {
      values[startOf(j) + width - 1] = 0;
      values.set(field.subarray(at, at + nx), startOf(j));
    }
    fourier.forward();
    for (let k = 0; 2 * k <= ny; k++) {
      const [{ start: a, cos, sin }, { start: b }] = [modes[k], modes[(ny - k) % ny]];
      // A mode that is its own partner is a cosine coefficient already, but for a factor.
      if (a !== b) toCosines(values, a, b, cos, sin);
      solveAlongX(values, a, b);
      if (a !== b) fromCosines(values, a, b, cos, sin);
    }
    fourier.backward();
    for (let j = 0, at = cells.start; j < ny; j++, at += cells.stride)
      field.set(values.subarray(startOf(j), startOf(j) + nx), at);
  };
}
