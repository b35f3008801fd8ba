import { atan2, cos, hypot, sin } from "../formula/math.ts";
import { COMPLEX, eigenvalues, modulus, over, polynomialAt, type Complex } from "./algebra.ts";

/**
 * The largest |G| of an integrator at z. Its stability region is where this is at most 1. `polynomials` are the
 * coefficients of its characteristic equation, from the highest power of G down, each a polynomial in z from the constant up.
 */
export function growthAt(polynomials: readonly (readonly number[])[], z: Complex): number {
  const [first, ...rest] = polynomials.map((p) =>
    polynomialAt([0, ...p.toReversed()].map(COMPLEX.of), z, COMPLEX),
  );
  if (!modulus(first)) return Infinity;
  const row = rest.map(([re, im]) => over([-re, -im], first));
  if (row.length === 2) {
    // The roots of G² = aG + b are a/2 ± sqrt(a²/4 + b).
    const half = COMPLEX.times([0.5, 0], row[0]);
    const [x, y] = COMPLEX.plus(COMPLEX.times(half, half), row[1]);
    const [size, angle] = [Math.sqrt(hypot(x, y)), atan2(y, x) / 2];
    return Math.max(...[size, -size].map((r) => hypot(half[0] + r * cos(angle), half[1] + r * sin(angle))));
  }
  const companion = row.map((_, i) => (i ? row.map((_, j) => COMPLEX.of(Number(j === i - 1))) : row));
  return Math.max(...eigenvalues(companion).map(modulus));
}

/** Allows for round-off on the region's boundary. */
export const isInRegion = (polynomials: readonly (readonly number[])[], z: Complex): boolean =>
  growthAt(polynomials, z) <= 1 + 1e-12;
