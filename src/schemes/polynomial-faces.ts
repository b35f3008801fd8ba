import { squared } from "../formula/math.ts";
import { commonDivisor, factorial } from "../solver/integers.ts";

const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
/** The n-th difference of `term(last)` down to `term(last - n)`, with binomial coefficients. */
function difference(n: number, last: number, term: (index: number) => string): string {
  return range(n + 1)
    .map((k) => {
      const coefficient = factorial(n) / factorial(k) / factorial(n - k);
      return `${k === 0 ? "" : k % 2 ? " - " : " + "}${coefficient === 1 ? "" : coefficient}${term(last - k)}`;
    })
    .join("");
}

/**
 * The face value of any order: the mean, over the length swept in a step, of the polynomial that has the cell
 * means of cells -floor((order - 1)/2) to floor(order/2). Leonard (1988), eqs 21-36.
 *
 * In Newton's form each order adds one cell, downwind and upwind by turns, and one term to the order below.
 */
export function polynomialFace(order: number): string {
  const lines = range(order).map((n) => {
    const pairs = range(n >> 1).map((k) => `(${squared(k + 1)} - c^2)`);
    const factors = [...pairs, ...(n % 2 ? [`(${(n + 1) / 2} - c)`] : [])];
    const term = `(${factors.join("")}/${factorial(n + 1)})(${difference(n, Math.ceil(n / 2), (i) => `q[${i}]`)})`;
    return `f${n + 1} = ${n === 1 ? "q[0]" : `f${n}`} ${pairs.length % 2 ? "-" : "+"} ${term}`;
  });
  return lines.slice(1).join("\n") || "q[0]";
}

/** 0, 1, -1, 2, -2, ...: the order in which cells join the stencil along the flow. Across it, the signs are swapped. */
const joining = (k: number): number => (k % 2 ? (k + 1) / 2 : -k / 2);

/** The coefficients, from the lowest power up, of the product of (root - z) over some roots. */
function expand(roots: readonly number[]): number[] {
  return roots.reduce((p, root) => [...p, 0].map((value, m) => root * value - (p[m - 1] ?? 0)), [1]);
}

const raised = (name: string, n: number): string => (n === 0 ? "" : n === 1 ? ` ${name}` : ` ${name}^${n}`);

/**
 * The weight of the difference of order a along the flow and b across it. Each axis has a Newton polynomial, and the
 * weight is the mean of their product along the path (c s, d s) for s from 0 to 1, where s^k has the mean 1/(k + 1).
 */
function weight(a: number, b: number): string {
  const along = expand(range(a).map((k) => joining(k + 1)));
  const across = expand(range(b).map(joining));
  const terms = across.flatMap((y, n) =>
    along.flatMap((x, m) => {
      const [top, bottom] = [x * (m + 1) * y, factorial(a + 1) * factorial(b) * (m + n + 1)];
      const common = commonDivisor(top, bottom);
      return top
        ? [
            `${top < 0 ? "-" : "+"} (${Math.abs(top) / common}/${bottom / common})${raised("c", m)}${raised("d", n)}`,
          ]
        : [];
    }),
  );
  return terms.join(" ").replace(/^\+ /, "");
}

/**
 * Lashley's (1999) face value: the mean, over the area swept in a step, of the polynomial of total degree
 * order - 1 that has the means of a triangle of cells. It is the 1-D value, plus a term for each difference across the flow.
 */
export function polynomialFace2d(order: number): string {
  const terms = range(order).flatMap((b) =>
    range(b ? order - b : 0).map((a) => {
      const column = (i: number): string => `(${difference(b, b >> 1, (j) => `q[${i}, ${j}]`)})`;
      return `(${weight(a, b)})${a ? `(${difference(a, Math.ceil(a / 2), column)})` : column(0)}`;
    }),
  );
  return [
    polynomialFace(order),
    ...terms.map((term, k) => `g${k + 1} = ${k ? `g${k}` : `f${order}`} + ${term}`),
  ].join("\n");
}
