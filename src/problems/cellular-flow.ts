import { acos, cos, sin } from "../formula/math.ts";

/** Jacobi's elliptic functions sn, cn and dn of u, by descending Landen transformations. `k` is the complementary modulus. */
function jacobi(u: number, k: number): [sn: number, cn: number, dn: number] {
  const root = (1 - k) / (1 + k);
  if (root < 1e-8) return [sin(u * Math.sqrt(k)), cos(u * Math.sqrt(k)), 1];
  const [sn, cn, dn] = jacobi(u / (1 + root), (2 * Math.sqrt(k)) / (1 + k));
  const bend = root * sn * sn;
  return [((1 + root) * sn) / (1 + bend), (cn * dn) / (1 + bend), (1 - bend) / (1 + bend)];
}

/**
 * Follows the flow in one cell of a cellular pattern, X' = sin X cos Y and Y' = -cos X sin Y for X and Y from
 * 0 to pi, over a time u. Along a path cos X and cos Y are multiples of sn, so its addition theorem gives the end.
 */
export function alongCell(x: number, y: number, u: number): [number, number] {
  const [p, s] = [cos(x), cos(y)];
  const level = Math.sqrt((1 - p * p) * (1 - s * s));
  const [sn, cn, dn] = jacobi(u, Math.max(level, 1e-300));
  const moved = (a: number, b: number): number =>
    acos(Math.max(-1, Math.min(1, (a * cn * dn + b * sn * (1 - a * a)) / (1 - a * a * sn * sn))));
  return [moved(p, -s), moved(s, p)];
}
