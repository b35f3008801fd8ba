import { MATH, squared } from "../formula/math.ts";
import { equation } from "../formula/bind.ts";
import { constant, constantValue } from "../formula/graph.ts";

/** Von Neumann stability limits of the ocean models' time stepping, for any values of their options. */

type Complex = readonly [re: number, im: number];

/** The two amplification factors z of a wave, given as their sum and their product. */
type Roots = readonly [sum: Complex, product: Complex];

const ANGLES = Array.from({ length: 180 }, (_, k) => (Math.PI * (k + 1)) / 180);

/** (1 - |z1|²)(1 - |z2|²) is not negative, and |z1 z2| is at most 1. */
function areStable([[a, b], [c, d]]: Roots): boolean {
  const squares =
    (a * a + b * b + Math.sqrt(squared(a * a - b * b - 4 * c) + squared(2 * a * b - 4 * d))) / 2;
  const product = c * c + d * d;
  return Math.max(product - 1, squares - 1 - product) < 1e-13;
}

function limitOf(roots: (courant: number) => (angle: number) => Roots): number {
  let [low, high] = [0, 1.001];
  while (high - low > 1e-5) {
    const middle = (low + high) / 2;
    const rootsAt = roots(middle);
    if (ANGLES.every((angle) => areStable(rootsAt(angle)))) low = middle;
    else high = middle;
  }
  // Below this, growth is only hidden by round-off.
  return low < 0.002 ? 0 : Number(low.toFixed(4));
}

/** Centred leapfrog with Asselin's filter, and diffusion of |u| dx/reynolds at the earlier level. */
export const leapfrogLimit = (filter: number, reynolds = Infinity): number =>
  limitOf((c) => (angle) => {
    const kept = 1 - (4 * c * (1 - MATH.cos(angle))) / reynolds;
    const turn = -2 * c * MATH.sin(angle);
    return [
      [filter * (1 + kept), turn],
      [-kept * (1 - 2 * filter), filter * turn],
    ];
  });

/** A linear face value in q[-1], q[0] and q[1], stepped by q + change + ahead (change - last change). */
export const adamsBashforthLimit = (face: string, ahead: number): number =>
  limitOf((c) => {
    const [up, donor, down] = [-1, 0, 1].map((cell) =>
      Number(constantValue(equation(face, { c, q: (i) => constant(Number(i === cell)) }))),
    );
    return (angle) => {
      // The face value of a wave, and then c times its difference between a cell's two faces.
      const [cos, sin] = [MATH.cos(angle), MATH.sin(angle)];
      const [a, b] = [donor + (down + up) * cos, (down - up) * sin];
      const [re, im] = [c * (a * (cos - 1) + b * sin), c * (b * (cos - 1) - a * sin)];
      return [
        [1 + (1 + ahead) * re, (1 + ahead) * im],
        [ahead * re, ahead * im],
      ];
    };
  });
