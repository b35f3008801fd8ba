import { equation } from "../../formula/bind.ts";
import { derivative } from "../../formula/derivative.ts";
import { apply, dependsOn, sum, ZERO, type Node } from "../../formula/graph.ts";
import { read, type Field, type KernelSource } from "../../formula/kernel.ts";
import { isSteady, uniformVelocity } from "../equation/velocity.ts";
import { maxAbs } from "../linear/vectors.ts";
import type { Model } from "../model.ts";
import { cheapestForm } from "../spatial/collected-weights.ts";
import { pointCoefficients } from "../spatial/point-coefficients.ts";
import {
  courantFlux,
  degreeInField,
  evaluatorOf,
  isLevel,
  linearisation,
  localPart,
  point,
  pointsOf,
  residualOf,
  updateGraph,
  withPoints,
  type Point,
  type PointWeight,
  type Update,
} from "../spatial/update-graph.ts";
import { implicitBytes, implicitSolver, type Sized } from "../time/implicit-solve.ts";
import type { TimeStep } from "../time/schedule.ts";
import type { Level, Method, Stepper, Transport } from "../transport.ts";
import { budgetBytes, hasOpenSide, updateBudget } from "./update-budget.ts";

/** Whether a rule couples the new values at different points. */
export const isImplicit = ({ rule }: Update): boolean =>
  rule.stencil.some(({ level, i, j }) => level === "new" && (i !== 0 || j !== 0));

const reachOf = (points: readonly Point[]): number =>
  Math.max(1, ...points.map(({ i, j }) => Math.max(Math.abs(i), Math.abs(j))));

/** A rule's weights over that of the new value, on a field of 1 at an ordinary Courant number. */
function ordinaryWeights(update: Update, courant: number): PointWeight[] {
  const values: Partial<Record<Point["quantity"], number>> = {
    cx: courant,
    cy: courant,
    dt: Math.abs(courant),
    D: 0,
  };
  const weights = linearisation(residualOf(update))(({ quantity }) => values[quantity] ?? 1);
  const own = weights.find(({ name }) => name === point("new").name);
  return weights.flatMap((one) =>
    one === own ? [] : [{ ...one, weight: -one.weight / (own?.weight ?? 1) }],
  );
}

/** A linear rule with a negative weight keeps no bounds, so its ghosts can be second order. Diffusion needs that too. */
const isHighOrderLinear = (update: Update): boolean =>
  update.rule.coefficients.has("D") ||
  (degreeInField(residualOf(update)) < 2 &&
    [0.2, -0.2].every((c) => ordinaryWeights(update, c).some(({ weight }) => weight < -1e-12)));

/** Whether a rule steps from the old level over the current one, as leapfrog does. */
const leaps = (update: Update): boolean =>
  ordinaryWeights(update, 0.2).reduce(
    (total, { quantity, weight }) => total + (quantity === "old" ? weight : 0),
    0,
  ) > 0.5;

/** The level before the first: one step of the equation back in time, with centred differences. */
export function stepBack({ rule }: Update, { grid, flux }: Model): Node {
  const terms = grid.cells.map((_, axis) => {
    const along = (quantity: Point["quantity"]) => (k: number) => point(quantity, axis ? 0 : k, axis ? k : 0);
    const q = along("current");
    const f = (k: number): Node => courantFlux(flux, axis, q(k), q(k).i, q(k).j);
    const diffusion = " - (dt/(2 dx^2))((D[1] + D[0])(q[1] - q[0]) - (D[0] + D[-1])(q[0] - q[-1]))";
    const scope = { f, q, D: along("D"), dt: point("dt"), dx: point(axis ? "dy" : "dx") };
    return equation(`(f[1] - f[-1])/2${rule.coefficients.has("D") ? diffusion : ""}`, scope);
  });
  return apply("add", point("current"), sum(terms));
}

/**
 * A boundary that acts on faces damps the point beside it, and a leap over the current level would turn that into growth.
 * So, as under the leapfrog integrator, that one term is moved to the mean of the old and new levels. It returns the total change.
 */
function centreDamping({ boundaries, q }: Transport, old: Field, next: Field): number {
  const dampings = new Map<number, number>();
  for (const side of boundaries.faceConditions) {
    for (let line = 0; line < side.lines; line++)
      dampings.set(side.cell(line), (dampings.get(side.cell(line)) ?? 0) + side.damping(q.field, line));
  }
  let total = 0;
  for (const [cell, damping] of dampings) {
    const change =
      (damping / (1 + damping)) * (2 * q.field.values[cell] - old.values[cell] - next.values[cell]);
    next.values[cell] += change;
    total += change;
  }
  return total;
}

/** The new value at a point, under a rule that is not implicit. */
export function explicitValue(update: Update, flux?: readonly Node[], names?: Map<Node, string>): Node {
  const graph = updateGraph(update, flux, names);
  const [q, { name }] = [point("current"), point("new")];
  const atCurrent = (node: Node): Node => withPoints(node, (one) => (one.name === name ? q : one));
  // An equation in one new value is linear in it, so one step of Newton's method solves it.
  return update.rule.form === "value"
    ? graph
    : equation("q - residual/slope", {
        q,
        residual: atCurrent(graph),
        slope: atCurrent(derivative(graph, name)),
      });
}

/** Fills the new level. It returns false if that blew up. */
type Advance = (timeStep: TimeStep) => boolean;

/** Where a rule's inputs are in memory, and how the ghosts of a level are filled. */
interface Layout {
  readonly next: Field;
  readonly nodeOf: (point: Point) => Node;
  readonly fill: (field: Field, time: number) => void;
}

function explicitAdvance(
  { model, mesh, isBounded }: Transport,
  update: Update,
  { next, nodeOf }: Layout,
  alsoStores: KernelSource["stores"],
): Advance {
  const value = cheapestForm(explicitValue(update, model.flux), nodeOf);
  const kernel = mesh.kernel(mesh.cells, [[next, value], ...alsoStores], isBounded(value));
  return () => kernel();
}

function implicitAdvance(transport: Transport, graph: Node, { next, nodeOf, fill }: Layout): Advance {
  const { model, mesh, boundaries, q } = transport;
  const left = transport.scratch("residual");
  const evaluate = mesh.kernel(mesh.cells, [[left, withPoints(graph, nodeOf)]]);
  const check = mesh.kernel(mesh.cells, [[left, read(next)]], transport.isBounded(read(next)));
  const news = pointsOf(graph).filter(({ quantity }) => quantity === "new");
  const slopes = news.map(({ name }) => derivative(graph, name));

  function residual(
    values: Float64Array,
    { time, dt }: TimeStep,
    into?: Float64Array<ArrayBuffer>,
  ): Float64Array {
    mesh.write(next, values);
    // A node that is held has the equation q = g in place of the rule.
    const held: number[][] = [];
    boundaries.holdNodes({ field: next, inflow: 0 }, time + dt, (...change) => held.push(change));
    fill(next, time + dt);
    evaluate();
    for (const [place, change] of held) left.values[place] = change;
    return mesh.extract(left, into);
  }

  const solve = implicitSolver(model, {
    residual,
    factored: residual,
    reach: reachOf(news),
    // With a flux, what a side does depends on the value beside it.
    isLinear: !model.flux || !boundaries.faceConditions.length,
    isConstant:
      isSteady(model.velocity) &&
      !pointsOf(...slopes).some(isLevel) &&
      !slopes.some((slope) => dependsOn(slope, point("t").name)),
  });
  const guess = mesh.extract(q.field);
  return (timeStep) => {
    const solution = solve(mesh.extract(q.field, guess), timeStep);
    if (solution) mesh.write(next, solution);
    else next.values.fill(NaN);
    return check();
  };
}

/** A rule may add a source of its own. That counts as an input, so that growth from 0 is not taken for a blow-up. */
function sourceCounter(
  { mesh, largestInput, scratch }: Transport,
  residual: Node,
  { nodeOf }: Layout,
): (() => void) | undefined {
  const local = localPart(residual);
  const added = withPoints(apply("divide", local, derivative(local, point("new").name)), (one) =>
    isLevel(one) ? ZERO : one,
  );
  const evaluate = evaluatorOf([added]);
  if (![0.137, 0.73, 5.9].some((value) => evaluate(() => value)[0])) return undefined;
  const field = scratch("source");
  const kernel = mesh.kernel(mesh.cells, [[field, withPoints(added, nodeOf)]]);
  return () => {
    kernel();
    const size = maxAbs(field.values);
    if (size < Infinity) largestInput.value += size;
  };
}

function updateStepper(transport: Transport, update: Update): Stepper {
  const { model, mesh, flow, boundaries, q, options } = transport;
  const hasOld = update.rule.stencil.some(({ level }) => level === "old");
  const next = mesh.field();
  const old: Level = hasOld ? { field: mesh.field(), inflow: 0 } : q;
  const fields: Partial<Record<Point["quantity"], Field>> = { old: old.field, current: q.field, new: next };
  const coefficients = pointCoefficients(transport);
  const layout: Layout = {
    next,
    nodeOf: (one) =>
      isLevel(one) ? mesh.stencil(fields[one.quantity]!)(one.i, one.j) : coefficients.nodeOf(one),
    fill(field, time) {
      for (const axis of mesh.axes) boundaries.fill(field, axis, time);
    },
  };
  const { nodeOf, fill } = layout;
  const residual = residualOf(update, model.flux);
  const isOpen = hasOpenSide(model);
  // If nothing but its own point needs an old value, the kernel can replace it, which saves a pass over memory.
  const shiftsInKernel =
    hasOld &&
    !isImplicit(update) &&
    !isOpen &&
    !model.source &&
    !boundaries.faceConditions.length &&
    update.rule.stencil.every(({ level, i, j }) => level !== "old" || (i === 0 && j === 0));
  const advance = isImplicit(update)
    ? implicitAdvance(transport, residual, layout)
    : explicitAdvance(transport, update, layout, shiftsInKernel ? [[old.field, read(q.field)]] : []);
  const budget = updateBudget(transport, residual, nodeOf, isImplicit(update) && model.sampling === "nodes");
  const makeOld =
    hasOld && mesh.kernel(mesh.cells, [[old.field, withPoints(stepBack(update, model), nodeOf)]]);
  const countSource = sourceCounter(transport, residual, layout);
  const needsFlow = isOpen || uniformVelocity(model.velocity);
  const isLeapfrog = hasOld && !isImplicit(update) && leaps(update);
  // Ghosts that hold g itself stand for what enters over the step, so they take it at mid-step, as a face would.
  const entersAtMidStep =
    !options.isHighOrderLinear && !hasOld && !isImplicit(update) && model.sampling !== "nodes";
  const totalOf = ({ field }: Level): number => mesh.extract(field).reduce((a, b) => a + b, 0);

  return {
    memory: hasOld ? [old] : [],
    step(timeStep) {
      const { index, time, dt, fraction } = timeStep;
      // The velocity is taken midway between the rule's first and last levels.
      const middle = hasOld ? time : time + dt / 2;
      coefficients.update(time, middle);
      if (needsFlow) flow.update(middle, fraction);
      fill(q.field, time);
      if (entersAtMidStep)
        for (const side of boundaries.faceConditions) side.fillForAdvection(q.field, middle);
      if (makeOld && (index === 0 || fraction !== 1)) {
        makeOld();
        boundaries.holdNodes(old, Math.max(0, time - dt));
        old.inflow = q.inflow + (totalOf(old) - totalOf(q));
      }
      if (hasOld) fill(old.field, Math.max(0, time - dt));
      countSource?.();
      const isBounded = advance(timeStep);
      if (isOpen && update.rule.form === "residual") fill(next, time + dt);
      let inflow = budget(q.inflow, old.inflow);
      if (isLeapfrog) inflow += centreDamping(transport, old.field, next);
      if (hasOld) {
        if (!shiftsInKernel) old.field.values.set(q.field.values);
        old.inflow = q.inflow;
      }
      q.field.values.set(next.values);
      q.inflow = inflow;
      return isBounded;
    },
  };
}

/** Runs a rule as it is written. It is the whole step, so no diffusion or source is added to it. */
export function updateMethod(update: Update): Method & Sized {
  const residual = residualOf(update);
  const points = pointsOf(residual);
  const halo = reachOf(points);
  return {
    halo,
    isHighOrderLinear: isHighOrderLinear(update),
    bytesOn: (model) =>
      budgetBytes(model, halo, residual) + (isImplicit(update) ? implicitBytes(model, halo) : 0),
    start: (transport) => updateStepper(transport, update),
  };
}
