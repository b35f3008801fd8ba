import { mapped } from "../formula/math.ts";

/** Enough descending Landen transformations for a complementary modulus of 1e-300. */
const MOST_DESCENTS = 16;

/**
 * Follows the flow in one cell of a cellular pattern, X' = sin X cos Y and Y' = -cos X sin Y for X and Y from 0 to pi, from some points
 * over a time u each. Along a path cos X and cos Y are multiples of Jacobi's elliptic function sn, so its addition theorem gives the end.
 */
export function alongCell(xs: Float64Array, ys: Float64Array, us: Float64Array): Float64Array[] {
  const [ps, ss] = [mapped("cos", xs), mapped("cos", ys)];
  // Descending Landen transformations take sn to a sine. Their moduli are kept for the way back, and a 0 ends each list.
  const moduli = new Float64Array(MOST_DESCENTS * xs.length);
  const angles = us.map((u, i) => {
    let k = Math.max(Math.sqrt((1 - ps[i] * ps[i]) * (1 - ss[i] * ss[i])), 1e-300);
    for (let at = MOST_DESCENTS * i, root; (root = (1 - k) / (1 + k)) >= 1e-8; at++) {
      moduli[at] = root;
      u /= 1 + root;
      k = (2 * Math.sqrt(k)) / (1 + k);
    }
    return u * Math.sqrt(k);
  });
  const [sines, cosines] = [mapped("sin", angles), mapped("cos", angles)];
  for (let i = 0; i < xs.length; i++) {
    let sn = sines[i];
    let cn = cosines[i];
    let dn = 1;
    for (let at = moduli.indexOf(0, MOST_DESCENTS * i) - 1; at >= MOST_DESCENTS * i; at--) {
      const bend = moduli[at] * sn * sn;
      sn = ((1 + moduli[at]) * sn) / (1 + bend);
      cn = (cn * dn) / (1 + bend);
      dn = (1 - bend) / (1 + bend);
    }
    const p = ps[i];
    ps[i] = moved(p, -ss[i], sn, cn, dn);
    ss[i] = moved(ss[i], p, sn, cn, dn);
  }
  return [mapped("acos", ps), mapped("acos", ss)];
}

const moved = (a: number, b: number, sn: number, cn: number, dn: number): number =>
  Math.max(-1, Math.min(1, (a * cn * dn + b * sn * (1 - a * a)) / (1 - a * a * sn * sn)));
