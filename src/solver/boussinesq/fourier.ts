import { MATH } from "../../formula/math.ts";
import { equation } from "../../formula/bind.ts";
import type { Node } from "../../formula/graph.ts";
import { offsetField, read, type Field } from "../../formula/kernel.ts";
import type { Backend } from "../../formula/backend.ts";

/**
 * Fourier transforms down the columns of an array, all at once and in place. The left half of a row holds real parts
 * and the right half imaginary ones, so every step is a kernel along whole rows. FFT libraries take one line at a time,
 * or only powers of two.
 */
export interface Fourier {
  /** Leaves wavenumber k in row `rowOf(k)`. */
  forward(): void;
  /** Undoes `forward`, but for a factor of the number of rows. */
  backward(): void;
  rowOf(k: number): number;
}

interface Rows {
  readonly field: Field;
  readonly count: number;
  /** In doubles, so even. */
  readonly width: number;
}

type Complex = readonly [re: Node | number, im: Node | number];

/** A kernel grows as the square of its radix, so larger primes are left to plain loops. */
const LARGEST_COMPILED = 13;

function radicesOf(n: number): number[] {
  const radices = [];
  for (; n % 4 === 0; n /= 4) radices.push(4);
  for (let p = 2; n > 1; p++) for (; n % p === 0; n /= p) radices.push(p);
  return radices;
}

const complex = (re: string, im: string, [a, b]: Complex, [c, d]: Complex): Complex =>
  [equation(re, { a, b, c, d }), equation(im, { a, b, c, d })] as const;
const plus = (z: Complex, w: Complex): Complex => complex("a + c", "b + d", z, w);
const times = (z: Complex, w: Complex): Complex => complex("a c - b d", "a d + b c", z, w);

/** z turned by `steps` p-ths of a circle. Quarter turns need no multiplication. */
function turned(z: Complex, steps: number, p: number): Complex {
  const quarters = (((4 * steps) / p) % 4) + (steps < 0 ? 4 : 0);
  if (!Number.isInteger(quarters))
    return times(z, [MATH.cos((2 * Math.PI * steps) / p), MATH.sin((2 * Math.PI * steps) / p)]);
  // Each quarter turn takes (a, b) to (-b, a).
  const parts = ["b", "a", "-b", "-a"];
  return complex(parts[(quarters + 1) % 4], parts[quarters % 4], z, z);
}

/**
 * One pass of Cooley and Tukey's transform: in each block of p × `gap` rows, a transform of every p rows that are `gap`
 * apart. Forwards (`sign` -1) it is followed by the twiddle factors, and backwards it follows them.
 */
function compiledPass(backend: Backend, rows: Rows, p: number, gap: number, sign: number): () => void {
  const { field, count, width } = rows;
  const offsets = Array.from({ length: p }, (_, r) => [r * gap * width, (r * gap + 0.5) * width]);
  const twiddles = backend.field(2 * p);
  const twiddled = (zs: Complex[]): Complex[] =>
    zs.map((z, r) =>
      r && gap > 1 ? times(z, [read(twiddles, 2 * r, true), read(twiddles, 2 * r + 1, true)]) : z,
    );
  const transformed = (zs: Complex[]): Complex[] =>
    zs.map((_, out) => zs.map((z, r) => turned(z, sign * ((r * out) % p), p)).reduce(plus));
  const inputs = offsets.map(([re, im]): Complex => [read(field, re), read(field, im)]);
  const outputs = sign < 0 ? twiddled(transformed(inputs)) : transformed(twiddled(inputs));
  const kernel = backend.kernel({
    region: { start: 0, width: width / 2, rows: count / (p * gap), stride: p * gap * width },
    stores: outputs.flatMap((z, r) =>
      z.map((part, k) => [offsetField(field, offsets[r][k]), part as Node] as const),
    ),
  });
  const table = Array.from({ length: gap }, (_, k) =>
    new Float64Array(2 * p).map((_, n) =>
      (n % 2 ? MATH.sin : MATH.cos)((sign * 2 * Math.PI * k * (n >> 1)) / (p * gap)),
    ),
  );
  return () =>
    table.forEach((factors, k) => {
      twiddles.values.set(factors);
      kernel(k * width);
    });
}

/** The same pass, summed directly. */
function plainPass({ field, count, width }: Rows, p: number, gap: number, sign: number): () => void {
  const [sums, half] = [new Float64Array(p * width), width / 2];
  return () => {
    const { values } = field;
    for (let group = 0; group < count / p; group++) {
      const k = group % gap;
      const first = (group - k) * p + k;
      sums.fill(0);
      for (let out = 0; out < p; out++) {
        for (let r = 0; r < p; r++) {
          const angle = (sign * 2 * Math.PI * (((r * out) % p) + (k * (sign < 0 ? out : r)) / gap)) / p;
          const [cos, sin] = [MATH.cos(angle), MATH.sin(angle)];
          for (let i = (first + r * gap) * width, to = out * width, end = i + half; i < end; i++, to++) {
            sums[to] += cos * values[i] - sin * values[i + half];
            sums[to + half] += cos * values[i + half] + sin * values[i];
          }
        }
      }
      for (let r = 0; r < p; r++)
        values.set(sums.subarray(r * width, (r + 1) * width), (first + r * gap) * width);
    }
  };
}

export function createFourier(backend: Backend, rows: Rows): Fourier {
  let left = rows.count;
  const levels = radicesOf(rows.count).map((p) => ({ p, gap: (left /= p) }));
  const [forward, backward] = [-1, 1].map((sign) =>
    (sign < 0 ? levels : levels.toReversed()).map(({ p, gap }) =>
      p <= LARGEST_COMPILED ? compiledPass(backend, rows, p, gap, sign) : plainPass(rows, p, gap, sign),
    ),
  );
  return {
    forward: () => forward.forEach((pass) => pass()),
    backward: () => backward.forEach((pass) => pass()),
    // The digits of k, reversed.
    rowOf: (k) =>
      levels.reduce((row, { p, gap }) => row + gap * (Math.floor((k * p * gap) / rows.count) % p), 0),
  };
}
