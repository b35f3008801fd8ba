import { hypot } from "../../formula/math.ts";
import { axpy, dot, norm } from "./vectors.ts";

type Operator = (x: Float64Array) => Float64Array;

const RESTART = 30;

/** One cycle from x = 0: the x in the Krylov space of b that leaves the least residual, and that residual's norm. */
function cycle(multiply: Operator, b: Float64Array, tolerance: number): { x: Float64Array; left: number } {
  const right = [norm(b)];
  const basis: Float64Array[] = [b.map((value) => value / right[0])];
  const [columns, rotations]: number[][][] = [[], []];
  for (let k = 0; k < RESTART && Math.abs(right[k]) > tolerance; k++) {
    // Arnoldi's process gives a column of a Hessenberg matrix, and Givens rotations make that triangular.
    const w = multiply(basis[k]);
    const column = basis.map((v) => {
      const part = dot(w, v);
      axpy(w, -part, v, w);
      return part;
    });
    rotations.forEach(([cos, sin], i) =>
      column.splice(i, 2, cos * column[i] + sin * column[i + 1], cos * column[i + 1] - sin * column[i]),
    );
    const length = norm(w);
    const pivot = hypot(column[k], length);
    rotations.push([column[k] / pivot, length / pivot]);
    right.splice(k, 1, rotations[k][0] * right[k], -rotations[k][1] * right[k]);
    columns.push(column.with(k, pivot));
    for (let i = 0; i < w.length; i++) w[i] /= length;
    basis.push(w);
  }
  const x = new Float64Array(b.length);
  for (let k = columns.length - 1; k >= 0; k--) {
    const weight = right[k] / columns[k][k];
    for (let i = 0; i < k; i++) right[i] -= weight * columns[k][i];
    axpy(x, weight, basis[k], x);
  }
  return { x, left: Math.abs(right[columns.length]) };
}

/**
 * Solves A x = b by restarted GMRES, until the residual's 2-norm is within `tolerance`. It gives nothing if that takes
 * more than some cycles of 30 iterations. `multiply` must return a new array.
 */
export function gmres(
  multiply: Operator,
  b: Float64Array,
  tolerance: number,
  cycles: number,
): Float64Array | undefined {
  const solution = new Float64Array(b.length);
  for (let k = 0; k < cycles; k++) {
    const { x, left } = cycle(multiply, k ? axpy(b, -1, multiply(solution)) : b, tolerance);
    axpy(solution, 1, x, solution);
    if (left <= tolerance) return solution;
  }
  return undefined;
}
