/** A square matrix whose entries are all within `band` places of its diagonal. */
export interface Banded {
  set(row: number, column: number, value: number): void;
  /** Factors it in place. Returns false if it is singular to round-off. */
  factor(): boolean;
  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void;
}

/** Rows are exchanged only for a pivot this many times larger, since each exchange widens the band. */
const PIVOT_GAIN = 20;

export const bandedBytes = (n: number, band: number): number => 8 * n * (3 * band + 1);

/** Substitutes through factors that have two diagonals each side of the main one, as three-point schemes on a line do. */
function solveNarrow(
  x: Float64Array,
  [farLower, lower, upper, farUpper]: readonly Float64Array[],
  inversePivots: Float64Array,
): void {
  for (let i = 0, last = 0, before = 0; i < x.length; i++) {
    const value = x[i] - farLower[i] * before - lower[i] * last;
    before = last;
    x[i] = last = value;
  }
  for (let i = x.length - 1, last = 0, before = 0; i >= 0; i--) {
    const value = (x[i] - farUpper[i] * before - upper[i] * last) * inversePivots[i];
    before = last;
    x[i] = last = value;
  }
}

/** Gaussian elimination with threshold pivoting. It takes about 2 n band² operations, and a solve 4 n band. */
export function banded(n: number, band: number): Banded {
  // Entry (i, j) is at i * pitch + j + band. There is room for the exchanges to double the band above the diagonal.
  const pitch = 3 * band;
  const a = new Float64Array(n * (pitch + 1));
  const lastColumn = new Int32Array(n).map((_, i) => i);
  const firstColumn = lastColumn.slice();
  const exchanged = lastColumn.slice();
  const inversePivots = new Float64Array(n);
  let hasExchanges = false;

  function factor(): boolean {
    diagonals = undefined;
    const sizes = new Float64Array(n).map((_, i) =>
      a
        .subarray(i * (pitch + 1), (i + 1) * (pitch + 1))
        .reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    );
    for (let k = 0; k < n; k++) {
      const [lastRow, top] = [Math.min(n - 1, k + band), k * pitch + band];
      let [best, size] = [k, PIVOT_GAIN * Math.abs(a[top + k])];
      for (let i = k + 1; i <= lastRow; i++) {
        if (Math.abs(a[i * pitch + band + k]) > size) [best, size] = [i, Math.abs(a[i * pitch + band + k])];
      }
      if (best !== k) {
        const other = best * pitch + band;
        for (let j = k; j <= Math.max(lastColumn[k], lastColumn[best]); j++)
          [a[top + j], a[other + j]] = [a[other + j], a[top + j]];
        [lastColumn[k], lastColumn[best]] = [lastColumn[best], lastColumn[k]];
        [sizes[k], sizes[best]] = [sizes[best], sizes[k]];
        [exchanged[k], hasExchanges] = [best, true];
      }
      const [pivot, last] = [a[top + k], lastColumn[k]];
      if (!(Math.abs(pivot) > 1e-12 * sizes[k])) return false;
      inversePivots[k] = 1 / pivot;
      for (let i = k + 1; i <= lastRow; i++) {
        const row = i * pitch + band;
        // Fill-in decays along a row, and arithmetic on subnormal numbers is slow.
        const multiplier = (a[row + k] =
          Math.abs(a[row + k]) > 1e-100 * Math.abs(pivot) ? a[row + k] / pivot : 0);
        if (multiplier === 0) continue;
        for (let j = k + 1; j <= last; j++) a[row + j] -= multiplier * a[top + j];
        lastColumn[i] = Math.max(lastColumn[i], last);
        firstColumn[i] = Math.min(firstColumn[i], k);
      }
    }
    return true;
  }

  let diagonals: Float64Array[] | undefined;
  const diagonalAt = (offset: number): Float64Array =>
    inversePivots.map((_, i) => (Math.abs(offset) > band ? 0 : a[i * (pitch + 1) + band + offset]));

  function eliminate(x: Float64Array): void {
    for (let k = 0; k < n; k++) {
      if (hasExchanges) {
        [x[k], x[exchanged[k]]] = [x[exchanged[k]], x[k]];
        for (let i = k + 1; i <= Math.min(n - 1, k + band); i++) x[i] -= a[i * pitch + band + k] * x[k];
      } else {
        // The same sums, along rows, which lie together in memory.
        let sum = x[k];
        for (let j = firstColumn[k], row = k * pitch + band; j < k; j++) sum -= a[row + j] * x[j];
        x[k] = sum;
      }
    }
  }

  return {
    factor,
    set(row, column, value) {
      a[row * pitch + band + column] = value;
      if (value) lastColumn[row] = Math.max(lastColumn[row], column);
    },
    solve(x) {
      if (band <= 2 && !hasExchanges)
        return solveNarrow(x, (diagonals ??= [-2, -1, 1, 2].map(diagonalAt)), inversePivots);
      eliminate(x);
      for (let i = n - 1; i >= 0; i--) {
        const row = i * pitch + band;
        let sum = x[i];
        for (let j = lastColumn[i]; j > i; j--) sum -= a[row + j] * x[j];
        x[i] = sum * inversePivots[i];
      }
    },
  };
}
