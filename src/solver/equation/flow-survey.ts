import { equation } from "../../formula/bind.ts";
import { testOf } from "../../formula/graph.ts";
import { cos } from "../../formula/math.ts";
import { isPeriodic } from "../boundary-conditions.ts";
import { volumesOf } from "../geometry/cell-sizes.ts";
import { centres, spacing, wrap } from "../geometry/grid.ts";
import type { Model } from "../model.ts";
import { volumeFluxFields } from "./face-velocities.ts";
import { isSteady, stopAtWalls } from "./velocity.ts";

/** The highest score of some kind so far, and the rates along x and y in the cell that had it. */
interface Highest {
  score: number;
  rates: readonly number[];
  cell: number;
}

const KINDS = ["divergence", "drain", "sum", "slowness", "alongX", "alongY"] as const;

/** The extremes of a flow's rates over all cells, and over the times that have been added. */
interface Survey {
  readonly records: Readonly<Record<(typeof KINDS)[number], Highest>>;
  /** The largest rate of any face, for its donor, and the largest that a wall has stopped. */
  readonly rate: number;
  readonly atWalls: number;
  add(time: number): void;
}

/** Whether a cell would leave every record of `scanRow` as it is. The faces are u and v, and `speedX` and `speedY` are their records. */
const RAISES_NONE = `left = u[0] perX perVolume alongRow
right = u[1] perX perVolume alongRow
bottom = v[0] perY perVolume
top = v[1] perY perVolume
total = |left + right|/2 + |bottom + top|/2
slower = |u[0]| (perVolume alongRow) <= speedX and |u[1]| (perVolume alongRow) <= speedX and |v[0]| perVolume <= speedY and |v[1]| perVolume <= speedY
drains = max(if(left < 0 < right, right - left, 0), if(bottom < 0 < top, top - bottom, 0)) > drain
diverges = |(right - left)/alongRow + (top - bottom)| > divergence
slower and not (drains or diverges or total > sum or -total > slowness or max(|left|, |right|) > alongX or max(|bottom|, |top|) > alongY)`;

/** Long steps in longitude may cross as many cells as would fit in one at the equator, so with `takesLongSteps` those faces count for less. */
export function createSurvey(model: Model, takesLongSteps: boolean): Survey {
  const { grid } = model;
  const { mesh, fields, sample } = volumeFluxFields(model);
  const { start, width: nx, rows: ny, stride } = mesh.cells;
  const isPlane = mesh.axes.length > 1;
  const perVolume = volumesOf(grid)?.map((volume) => 1 / volume);
  const isShortened = grid.isSphere && takesLongSteps;
  const alongRows = centres(grid, 1).map((y) => (isShortened ? cos(y) : 1));
  const [perX, perY = 0] = mesh.axes.map((axis) => 1 / spacing(grid, axis));
  const periodic = mesh.axes.map((axis) => isPeriodic(model, axis));
  const highest = KINDS.map((): Highest => ({ score: -Infinity, rates: [], cell: 0 }));
  const [divergence, drain, sum, slowness, alongX, alongY] = highest;
  drain.score = 0;
  const fastest = new Float64Array(2);

  /** Raises `fastest` by the faces across an axis in a row: every one, or every `skip`-th. */
  function scanFaces(axis: number, j: number, skip = 1): void {
    const [speeds, n] = [fields[axis].values, grid.cells[axis]];
    let most = fastest[axis];
    for (let i = 0; i < nx + 1 - axis; i += skip) {
      const speed = speeds[start + j * stride + i];
      let weight = 1;
      if (perVolume) {
        const upwind = (axis ? j : i) - Number(speed > 0);
        const donor = periodic[axis] ? wrap(upwind, n) : Math.min(n - 1, Math.max(0, upwind));
        weight = axis ? perVolume[donor * nx + i] : perVolume[j * nx + donor] * alongRows[j];
      }
      most = Math.max(most, Math.abs(speed) * weight);
    }
    fastest[axis] = most;
  }

  function offer(record: Highest, score: number, x: number, y: number, cell: number): void {
    if (!(score > record.score)) return;
    record.score = score;
    record.rates = isPlane ? [x, y] : [x];
    record.cell = cell;
  }

  function scanRow(j: number): void {
    scanFaces(0, j);
    if (isPlane) for (const row of [j, j + 1]) scanFaces(1, row);
    const [u, v] = fields.map(({ values }) => values);
    const alongRow = alongRows[j];
    for (let k = j * nx, at = start + j * stride; k < (j + 1) * nx; k++, at++) {
      const weight = perVolume ? perVolume[k] : 1;
      const left = u[at] * perX * weight * alongRow;
      const right = u[at + 1] * perX * weight * alongRow;
      const bottom = isPlane ? v[at] * perY * weight : 0;
      const top = isPlane ? v[at + stride] * perY * weight : 0;
      const x = Math.abs(left + right) / 2;
      const y = Math.abs(bottom + top) / 2;
      const fastestX = Math.max(Math.abs(left), Math.abs(right));
      const fastestY = Math.max(Math.abs(bottom), Math.abs(top));
      offer(divergence, Math.abs((right - left) / alongRow + (top - bottom)), x, y, k);
      offer(sum, x + y, x, y, k);
      offer(slowness, -(x + y), x, y, k);
      offer(alongX, fastestX, fastestX, y, k);
      offer(alongY, fastestY, x, fastestY, k);
      if (left < 0 && right > 0) offer(drain, right - left, x, y, k);
      if (bottom < 0 && top > 0) offer(drain, top - bottom, x, y, k);
    }
  }

  /** After the first few times, few rows raise a record. A kernel finds those far sooner than a scan. */
  function screenedScan(): (j: number) => void {
    const names = [...KINDS, "speedX", "speedY"];
    const [alongRow, ...limits] = ["", ...names].map(() => mesh.backend.parameter(-Infinity));
    const test = equation(RAISES_NONE, {
      ...Object.fromEntries(names.map((name, k) => [name, limits[k].node])),
      u: mesh.stencil(fields[0]),
      v: mesh.stencil(fields[1], 1),
      perX,
      perY,
      perVolume: equation("1/volume", { volume: mesh.size("volume")(0, 0) }),
      alongRow: isShortened ? alongRow.node : 1,
    });
    const raisesNone = mesh.kernel({ ...mesh.cells, rows: 1 }, [], testOf(test));
    return (j) => {
      alongRow.value = alongRows[j];
      if (raisesNone(j * stride)) return;
      scanRow(j);
      [...highest.map(({ score }) => score), ...fastest].forEach((value, k) => (limits[k].value = value));
    };
  }

  const scan = isPlane && !isSteady(model.velocity) ? screenedScan() : scanRow;
  const survey = {
    records: { divergence, drain, sum, slowness, alongX, alongY },
    rate: 0,
    atWalls: 0,
    add(time: number) {
      sample(time);
      // The faces of a wall count towards the rate before they are stopped.
      for (let j = 0; j < ny; j++) scanFaces(0, j, nx);
      if (isPlane) for (const row of [0, ny]) scanFaces(1, row);
      for (const axis of mesh.axes) {
        const stopped = stopAtWalls(model, axis, fields[axis].values, mesh.cells);
        survey.atWalls = Math.max(survey.atWalls, stopped / spacing(grid, axis));
      }
      for (let j = 0; j < ny; j++) scan(j);
      survey.rate = Math.max(...mesh.axes.map((axis) => fastest[axis] / spacing(grid, axis)));
    },
  };
  return survey;
}
