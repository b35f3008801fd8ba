import { MATH, asin } from "../../formula/math.ts";
import { BATCH, createEvaluator } from "../../formula/evaluator.ts";
import { read } from "../../formula/kernel.ts";
import { uniformDiffusivity } from "../equation/diffusivity.ts";
import { pathEquationsOf } from "../equation/path-equations.ts";
import { volumesOf } from "../geometry/cell-sizes.ts";
import { coordinate, placeAt, spacing, wrap, type Grid } from "../geometry/grid.ts";
import { dot, latitudeOf, longitudeOf, pointAt, tangentAt, type Vector } from "../geometry/sphere.ts";
import type { Model } from "../model.ts";
import type { TimeStep } from "../time/schedule.ts";
import type { Stepper, Transport } from "../transport.ts";
import { STAGES, type DriftRule } from "./particle-advection.ts";
import {
  addParticle,
  MASS,
  particleOverlay,
  PLACE,
  RANDOM_VELOCITY,
  RECORD,
  rowsOf,
  type Gridding,
  type ParticleStore,
} from "./particle-store.ts";
import type { Particles } from "./particles.ts";
import { drawsOf, randomVelocityOf } from "./random-walk.ts";

/** Particles on the sphere. There is no boundary, and a random velocity is kept as its eastward and northward speeds. */

const anglesOf = (grid: Grid, records: Float64Array, at: number): [number, number] => [
  coordinate(grid, 0, records[at + PLACE]),
  coordinate(grid, 1, records[at + PLACE + 1]),
];

function moveTo(grid: Grid, records: Float64Array, at: number, x: number, y: number, z: number): void {
  records[at + PLACE] = placeAt(grid, 0, longitudeOf(x, y));
  records[at + PLACE + 1] = placeAt(grid, 1, latitudeOf(x, y, z));
}

/** The Runge-Kutta stages are taken in Cartesian coordinates, so a particle passes a pole like any other point. */
function advection(model: Model, rule: DriftRule): (store: ParticleStore, timeStep: TimeStep) => void {
  const { names, rates } = pathEquationsOf(model);
  const evaluator = createEvaluator(rates);
  const [starts, stages, ends] = [0, 1, 2].map(() => names.map(() => new Float64Array(BATCH)));
  return ({ records, end }, { time, dt }) => {
    for (let from = 0; from < end; from += BATCH * RECORD) {
      const count = Math.min(BATCH, (end - from) / RECORD);
      for (let k = 0; k < count; k++)
        [starts[0][k], starts[1][k], starts[2][k]] = pointAt(
          ...anglesOf(model.grid, records, from + k * RECORD),
        );
      starts.forEach((values, axis) => [stages, ends].forEach((copies) => copies[axis].set(values)));
      STAGES[rule].forEach(([ahead, weight], stage) => {
        names.forEach((name, axis) => evaluator.set(name, stages[axis]));
        evaluator.set("t", time + ahead * dt);
        const [next = 0] = STAGES[rule][stage + 1] ?? [];
        evaluator.evaluate(count).forEach((speeds, axis) => {
          for (let k = 0; k < count; k++) {
            // At the eye of a vortex a formula is often 0/0.
            const speed = Number.isFinite(speeds[k]) ? speeds[k] : 0;
            ends[axis][k] += weight * dt * speed;
            stages[axis][k] = starts[axis][k] + next * dt * speed;
          }
        });
      });
      for (let k = 0; k < count; k++) {
        const [start, reached] = [starts, ends].map((all): Vector => [all[0][k], all[1][k], all[2][k]]);
        const step = reached.map((value, axis) => value - start[axis]) as Vector;
        moveTo(
          model.grid,
          records,
          from + k * RECORD,
          ...(rule === "euler" ? alongGreatCircle(start, step).point : reached),
        );
      }
    }
  };
}

/** JMA's eqs 2.6 and 2.7, as vectors: where a step that is tangent at a point ends, and that step carried along with it. */
function alongGreatCircle(start: Vector, step: Vector): { point: Vector; step: Vector } {
  const angle = Math.sqrt(dot(step, step));
  const [cos, sin] = [MATH.cos(angle), MATH.sin(angle)];
  return {
    point: start.map((value, axis) => value * cos + step[axis] * (angle ? sin / angle : 1)) as Vector,
    step: start.map((value, axis) => step[axis] * cos - value * angle * sin) as Vector,
  };
}

/**
 * JMA's eqs 2.44 and 2.45. The share that goes to the next row is scaled by the length of the face between the two, over
 * that of the particle's own circle of latitude. Evenly spread particles then give a uniform field, at the poles too.
 */
function deposit({ records, end }: ParticleStore, grid: Grid, gridding: Gridding, into: Float64Array): void {
  const [[nx, ny], dy] = [grid.cells, spacing(grid, 1)];
  into.fill(0);
  for (let at = 0; at < end; at += RECORD) {
    const [x, y, mass] = [records[at + PLACE], records[at + PLACE + 1], records[at + MASS]];
    const j = Math.max(0, Math.min(ny - 1, Math.floor(y)));
    if (gridding === "nearest") {
      into[j * nx + wrap(Math.floor(x), nx)] += mass;
      continue;
    }
    const i = Math.floor(x - 0.5);
    const east = x - 0.5 - i;
    const face = y - j > 0.5 ? j + 1 : j;
    const isInner = face > 0 && face < ny;
    const shared = isInner ? (mass * Math.abs(y - j - 0.5) * MATH.sin(face * dy)) / MATH.sin(y * dy) : 0;
    for (const [row, share] of [
      [j, mass - shared],
      [isInner ? 2 * face - 1 - j : j, shared],
    ]) {
      into[row * nx + wrap(i, nx)] += share * (1 - east);
      into[row * nx + wrap(i + 1, nx)] += share * east;
    }
  }
}

export function sphereParticles(transport: Transport, options: Particles, filledCells: number): Stepper {
  const { model, mesh, q } = transport;
  const { grid } = model;
  const { perCell, seed, gridding } = options;
  const [[nx], volumes, diffusivity] = [grid.cells, volumesOf(grid)!, uniformDiffusivity(model)!];
  const [drift, rowOf] = [advection(model, options.trajectory), rowsOf(perCell)];
  const isBounded = mesh.kernel(mesh.cells, [], transport.isBounded(read(q.field)));
  const store: ParticleStore = { records: new Float64Array(0), end: 0 };
  const gridded = new Float64Array(volumes.length);

  /** Each particle of a cell stands for an equal part of its area, which is uniform in the sine of the latitude. */
  function release(timeStep: TimeStep): void {
    const [draws, { spread }] = [drawsOf(seed, -1), randomVelocityOf(options, diffusivity, timeStep)];
    store.end = 0;
    mesh.extract(q.field, gridded).forEach((value, cell) => {
      const [low, high] = [0, 1].map((side) => MATH.sin(coordinate(grid, 1, Math.floor(cell / nx) + side)));
      for (let k = 0; k < perCell && value !== 0; k++) {
        const y = placeAt(grid, 1, asin(low + rowOf(k) * (high - low)));
        const at = addParticle(
          store,
          (cell % nx) + (k + 0.5) / perCell,
          y,
          (value * volumes[cell]) / perCell,
          draws.uniform(),
        );
        if (spread)
          for (const axis of mesh.axes) store.records[at + RANDOM_VELOCITY + axis] = spread * draws.normal();
      }
    });
  }

  function walk(timeStep: TimeStep): void {
    const { memory, kick, spread } = randomVelocityOf(options, diffusivity, timeStep);
    const [draws, { records, end }, { dt }] = [drawsOf(seed, timeStep.index), store, timeStep];
    for (let at = 0; at < end && (kick || spread); at += RECORD) {
      const [east, north] = mesh.axes.map(
        (axis) => dt * (memory * records[at + RANDOM_VELOCITY + axis] + kick * draws.normal()),
      );
      const before = anglesOf(grid, records, at);
      const { point, step } = alongGreatCircle(pointAt(...before), tangentAt(...before, east, north));
      moveTo(grid, records, at, ...point);
      const after = anglesOf(grid, records, at);
      for (const axis of mesh.axes)
        records[at + RANDOM_VELOCITY + axis] = dot(step, tangentAt(...after, 1 - axis, axis)) / dt;
    }
  }

  return {
    memory: [],
    step(timeStep) {
      if (timeStep.index === 0) release(timeStep);
      drift(store, timeStep);
      walk(timeStep);
      deposit(store, grid, gridding, gridded);
      mesh.write(
        q.field,
        gridded.map((mass, cell) => mass / volumes[cell]),
      );
      return isBounded();
    },
    extraState: {
      bytes: 8 * RECORD * perCell * filledCells,
      save: () => store.records.slice(0, store.end),
      restore: (saved) => void Object.assign(store, { records: saved.slice(), end: saved.length }),
    },
    overlay(timeStep, isTaken) {
      if (!isTaken) release(timeStep);
      return particleOverlay(store, grid);
    },
  };
}
