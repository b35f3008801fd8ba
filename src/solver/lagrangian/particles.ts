import { hypot } from "../../formula/math.ts";
import { constantValue } from "../../formula/graph.ts";
import { read } from "../../formula/kernel.ts";
import { volumeFluxes } from "../equation/face-velocities.ts";
import { forEachEnd, isSteady } from "../equation/velocity.ts";
import { cellCount, spacing, wrap } from "../geometry/grid.ts";
import { sampleCells } from "../geometry/sampling.ts";
import type { Model } from "../model.ts";
import type { TimeStep } from "../time/schedule.ts";
import type { Method, Stepper, Transport } from "../transport.ts";
import {
  addParticle,
  deposit,
  RANDOM_VELOCITY,
  MASS,
  PLACE,
  RECORD,
  particleOverlay,
  removeEmpty,
  rowsOf,
  type ParticleStore,
  type Gridding,
} from "./particle-store.ts";
import { particleAdvectionOf, type DriftRule } from "./particle-advection.ts";
import { inflowOf } from "./inflow.ts";
import { drawsOf, randomVelocityOf, type Draws, type RandomVelocity, type Walk } from "./random-walk.ts";
import { sharedCondition } from "../boundary-conditions.ts";
import { uniformDiffusivity } from "../equation/diffusivity.ts";
import { sphereParticles } from "./sphere-particles.ts";

export interface Particles extends Walk {
  readonly perCell: number;
  readonly trajectory: DriftRule;
  readonly gridding: Gridding;
  readonly seed: number;
}

export const MOST_PARTICLES = 2 ** 22;

/** How many cells need particles: those that hold tracer, or all of them if tracer can flow in. */
export function cellsToFill(model: Model): number {
  const [{ grid, initial }, boundary] = [model, sharedCondition(model)];
  const isFed =
    boundary.kind === "inflow" ? constantValue(boundary.value) !== 0 : boundary.kind === "zero-gradient";
  if (isFed) return cellCount(grid.cells);
  const values = initial instanceof Float64Array ? initial : sampleCells(initial, grid);
  return values.reduce((count, value) => count + Number(value !== 0), 0);
}

function stepper(transport: Transport, options: Particles): Stepper {
  const { model, mesh, q } = transport;
  const [{ grid }, boundary, diffusivity] = [model, sharedCondition(model), uniformDiffusivity(model)!];
  const { perCell, seed, gridding } = options;
  const [nx, ny = 1] = grid.cells;
  const isOpen = boundary.kind === "inflow" || boundary.kind === "zero-gradient";
  const [drift, inflow, rowOf] = [
    particleAdvectionOf(model, options.trajectory),
    inflowOf(transport),
    rowsOf(perCell),
  ];
  const widths = mesh.axes.map((axis) => spacing(grid, axis));
  const isBounded = mesh.kernel(mesh.cells, [], transport.isBounded(read(q.field)));
  const store: ParticleStore = { records: new Float64Array(0), end: 0 };
  const gridded = new Float64Array(nx * ny);

  // For each face of the boundary: the speed inwards, in cells per unit time, and the particles' worth that has entered.
  const gateOf = (axis: number, line: number, side: number): number => 2 * (axis * ny + line) + side;
  const gates = isOpen ? 2 * (grid.cells.length > 1 ? nx + ny : 1) : 0;
  const [inwards, entered] = [new Float64Array(gates), new Float64Array(gates)];
  const sampleFaces = isOpen ? volumeFluxes(model) : undefined;
  let isSampled = false;

  function sampleGates(time: number): void {
    if (isSampled && isSteady(model.velocity)) return;
    sampleFaces?.(time).forEach((speeds, axis) => {
      let line = 0;
      forEachEnd(grid, axis, (low, high) => {
        inwards[gateOf(axis, line, 0)] = speeds[low] / widths[axis];
        inwards[gateOf(axis, line++, 1)] = -speeds[high] / widths[axis];
      });
    });
    isSampled = true;
  }

  function add(x: number, y: number, value: number, spread: number, draws: Draws): number {
    const at = addParticle(store, x, y, value / perCell, draws.uniform());
    if (spread)
      for (const axis of mesh.axes)
        store.records[at + RANDOM_VELOCITY + axis] = (spread * draws.normal()) / widths[axis];
    return at;
  }

  function release(timeStep: TimeStep): void {
    const [draws, { spread }] = [drawsOf(seed, -1), randomVelocityOf(options, diffusivity, timeStep)];
    store.end = 0;
    entered.fill(0);
    mesh.extract(q.field, gridded).forEach((value, cell) => {
      for (let k = 0; k < perCell && value !== 0; k++)
        add((cell % nx) + (k + 0.5) / perCell, Math.floor(cell / nx) + rowOf(k), value, spread, draws);
    });
  }

  /** Calls `visit` for each face where the flow enters. `enter` puts a particle on it, if tracer is coming in there. */
  function forEachInlet(
    spread: number,
    draws: Draws,
    visit: (
      gate: number,
      axis: number,
      side: number,
      enter: (row: number, time: number) => number | undefined,
    ) => void,
  ): void {
    for (const axis of isOpen ? mesh.axes : []) {
      for (let line = 0; line < (axis ? nx : ny); line++) {
        for (const side of [0, 1]) {
          if (!(inwards[gateOf(axis, line, side)] > 0)) continue;
          const edge =
            mesh.cells.start +
            side * (grid.cells[axis] - 1) * mesh.strides[axis] +
            line * mesh.strides[1 - axis];
          visit(gateOf(axis, line, side), axis, side, (row, time) => {
            const [x, y] = axis ? [line + row, side * ny] : [side * nx, line + row];
            const value = inflow ? inflow(x, y, time) : q.field.values[edge];
            if (value === 0) return undefined;
            q.inflow += value / perCell;
            return add(x, y, value, spread, draws);
          });
        }
      }
    }
  }

  /** Adds a particle each time that one particle's volume of fluid has entered. Returns the share of the step that each has left. */
  function carryIn({ time, dt }: TimeStep, { spread }: RandomVelocity, draws: Draws): number[] {
    const shares: number[] = [];
    forEachInlet(spread, draws, (gate, _axis, _side, enter) => {
      const [before, due] = [entered[gate], inwards[gate] * dt * perCell];
      entered[gate] += due;
      for (let k = Math.round(before); k < Math.round(entered[gate]); k++) {
        const share = (k + 0.5 - before) / due;
        if (enter(rowOf(perCell - 1 - (k % perCell)), time + share * dt) !== undefined)
          shares.push(1 - share);
      }
    });
    return shares;
  }

  /** The particles that jump in from fluid outside, which is at the inflow value. The faster a jump, the likelier it is to cross. */
  function walkIn({ time, dt }: TimeStep, { memory, kick, spread }: RandomVelocity, draws: Draws): void {
    const speed = hypot(memory * spread, kick);
    forEachInlet(speed, draws, (_gate, axis, side, enter) => {
      const due = (perCell * speed * dt) / widths[axis] / Math.sqrt(2 * Math.PI);
      for (let k = Math.floor(due + draws.uniform()); k > 0; k--) {
        const at = enter(draws.uniform(), time + dt);
        if (at === undefined) continue;
        const gust = ((side ? -1 : 1) * speed * draws.rayleigh()) / widths[axis];
        store.records[at + RANDOM_VELOCITY + axis] = gust;
        jump(at, axis, gust * dt * draws.uniform());
      }
    });
  }

  function leave(at: number): void {
    q.inflow -= store.records[at + MASS];
    store.records[at + MASS] = 0;
  }

  /** The flow takes a particle round a periodic domain, out of an open one, or as far as a wall (eq 2.40). */
  function confine(): void {
    const { records, end } = store;
    for (const axis of mesh.axes) {
      const n = grid.cells[axis];
      for (let at = 0; at < end; at += RECORD) {
        const x = records[at + PLACE + axis];
        if (x >= 0 && x <= n) continue;
        // A place that is not a number must show as a blow-up, and not as a lost particle.
        if (Number.isNaN(x)) records.fill(0, at, at + RECORD)[at + MASS] = NaN;
        else if (isOpen) leave(at);
        else records[at + PLACE + axis] = boundary.kind === "wall" ? Math.max(0, Math.min(n, x)) : wrap(x, n);
      }
    }
  }

  /** Nothing diffuses through a boundary that mirrors a jump (eq 2.41). Only an inlet with a given value lets it out. */
  function jump(at: number, axis: number, length: number): void {
    const { records } = store;
    const n = grid.cells[axis];
    const x = (records[at + PLACE + axis] += length);
    if (x >= 0 && x <= n) return;
    const line = Math.max(0, Math.min((axis ? nx : ny) - 1, Math.floor(records[at + PLACE + 1 - axis])));
    if (inflow && inwards[gateOf(axis, line, Number(x > n))] > 0) leave(at);
    const isMirrored = boundary.kind !== "periodic" && wrap(x, 2 * n) > n;
    records[at + PLACE + axis] = isMirrored ? n - wrap(x, n) : wrap(x, n);
    if (isMirrored) records[at + RANDOM_VELOCITY + axis] *= -1;
  }

  function walk({ dt }: TimeStep, { memory, kick }: RandomVelocity, draws: Draws): void {
    const { records, end } = store;
    for (let at = 0; at < end; at += RECORD) {
      for (let axis = 0; axis < widths.length; axis++) {
        const gust = memory * records[at + RANDOM_VELOCITY + axis] + (kick * draws.normal()) / widths[axis];
        records[at + RANDOM_VELOCITY + axis] = gust;
        jump(at, axis, gust * dt);
      }
    }
  }

  return {
    memory: [],
    step(timeStep) {
      if (timeStep.index === 0) release(timeStep);
      const [draws, randomVelocity] = [
        drawsOf(seed, timeStep.index),
        randomVelocityOf(options, diffusivity, timeStep),
      ];
      sampleGates(timeStep.time + timeStep.dt / 2);
      // A flow that keeps gathering particles, or an enormous step, would use up the memory.
      const jumps = (hypot(randomVelocity.kick, randomVelocity.spread) * timeStep.dt) / Math.min(...widths);
      const due = inwards.reduce((sum, speed) => sum + (speed > 0 ? speed * timeStep.dt + jumps : 0), 0);
      if (!(store.end / RECORD + due * perCell < 2 * MOST_PARTICLES)) return false;
      drift(store, 0, timeStep);
      const newcomers = store.end;
      const shares = carryIn(timeStep, randomVelocity, draws);
      drift(store, newcomers, timeStep, shares);
      confine();
      if (randomVelocity.kick || randomVelocity.spread) {
        walk(timeStep, randomVelocity, draws);
        if (inflow) walkIn(timeStep, randomVelocity, draws);
      }
      if (isOpen) removeEmpty(store);
      deposit(store, grid, gridding, boundary.kind === "periodic", gridded);
      mesh.write(q.field, gridded);
      return isBounded();
    },
    extraState: {
      bytes: 8 * RECORD * perCell * cellsToFill(model),
      save() {
        const saved = new Float64Array(gates + store.end);
        saved.set(entered);
        saved.set(store.records.subarray(0, store.end), gates);
        return saved;
      },
      restore(saved) {
        entered.set(saved.subarray(0, gates));
        Object.assign(store, { records: saved.slice(gates), end: saved.length - gates });
      },
    },
    overlay(timeStep, isTaken) {
      if (!isTaken) release(timeStep);
      return particleOverlay(store, grid);
    },
  };
}

/** Particles carry the tracer's mass with the flow, and diffuse it by a random walk. The grid only shows where they are. */
export const particleMethod = (options: Particles): Method => ({
  halo: 1,
  takesLongSteps: true,
  start: (transport) =>
    transport.model.grid.isSphere
      ? sphereParticles(transport, options, cellsToFill(transport.model))
      : stepper(transport, options),
});
