import { maximumOf, singularityOf, type Variable } from "../../formula/extrema.ts";
import { apply, dependsOn, type Node } from "../../formula/graph.ts";
import { axesOf, hasEqualCells, spacing } from "../geometry/grid.ts";
import { latticeVariables, sampleCells } from "../geometry/sampling.ts";
import { maxAbs } from "../linear/vectors.ts";
import type { Model } from "../model.ts";
import { createSurvey } from "./flow-survey.ts";
import { divergenceOf, isSteady, uniformVelocity } from "./velocity.ts";

/** What is known of a flow before it is run. A rate is the volume that crosses a face in unit time, over that of a cell. */
export interface FlowStatistics {
  /** The rate that sets the time step from a Courant number. Not finite if the velocity is not. */
  readonly rate: number;
  /** The largest rate along any one axis, at any time. It may be up to a quarter more than `rate`. */
  readonly peakRate: number;
  readonly endTime: number;
  /** The rates along each axis in some cells: those with the largest and the least sum, and the fastest along each axis. */
  readonly extremes: readonly (readonly number[])[];
  /** Which cells those are, if the rates differ from cell to cell. */
  readonly extremeCells?: readonly number[];
  /** The fastest that a cell loses fluid through both of its faces across an axis, and where that cell is. */
  readonly drain?: { readonly rate: number; readonly cell: number };
  /** Whether any cell gains or loses fluid, so that the true solution can leave its initial bounds. */
  readonly divergent: boolean;
  /** Whether the flow runs into or out of a wall. */
  readonly meetsWall: boolean;
  /** A time at which the velocity is not finite, if the flow changes and there is one. */
  readonly singularTime?: number;
}

/**
 * A changing flow's speed at these equally spaced times sets the time step. Links hold a Courant number and not a step,
 * so the rule stays, unless these times miss the true peak by more than `MOST_MISSED`.
 */
export const regularTimes = (endTime: number): number[] =>
  Array.from({ length: 65 }, (_, k) => (endTime * k) / 64);
const MOST_MISSED = 1.25;

const ROUND_OFF = 1e-9;
/** More divergence than this, as a share of the fastest rate, is taken for a jump in the velocity. */
const SAMPLING = 0.01;

/** Whether the formulas of a 2-D flow have no divergence where they are smooth. */
function isSolenoidal({ grid, velocity }: Model, times: readonly number[], rate: number): boolean {
  if (grid.cells.length === 1) return false;
  const coarse = { ...grid, cells: [37, 41] };
  const divergence = divergenceOf(velocity);
  return times.every((time) => maxAbs(sampleCells(divergence, coarse, time)) <= ROUND_OFF * rate);
}

/** The times at which a changing flow is fastest, fastest at the boundary, or most divergent; and any singular one. */
function criticalTimes({ grid, velocity }: Model, endTime: number): { times: number[]; singular?: number } {
  const during = (space: Variable[]): Variable[] => [...space, { name: "t", low: 0, high: endTime }];
  const peakTime = (node: Node, space: Variable[]): number[] =>
    dependsOn(node, "t") ? [maximumOf(apply("abs", node), during(space)).at.t] : [];
  // The face at a pole carries nothing, and the formulas may be 0/0 there.
  const facesAcross = (axis: number): Variable[] => latticeVariables(grid, grid.isSphere ? 0 : axis);
  const times = velocity.components.flatMap((u, axis) => {
    const faces = facesAcross(axis);
    return [...peakTime(u, faces), ...peakTime(u, faces.with(axis, { ...faces[axis], count: 2 }))];
  });
  // Faces take differences of a stream function, so it is that which must be finite, at the corners of the cells.
  const corners = axesOf(grid).map((axis) => latticeVariables(grid, axis)[axis]);
  const singularities = velocity.streamFunction
    ? [singularityOf(velocity.streamFunction, during(corners))]
    : velocity.components.map((u, axis) => singularityOf(u, during(facesAcross(axis))));
  return {
    times: [...new Set([...times, ...peakTime(divergenceOf(velocity), latticeVariables(grid))])],
    singular: singularities.find(Boolean)?.t,
  };
}

/** The statistics of a flow that has the same rates everywhere and always. */
export function uniformFlowStatistics(
  rates: readonly number[],
  endTime: number,
  meetsWall = false,
): FlowStatistics {
  const rate = Math.max(...rates);
  return {
    rate,
    peakRate: rate,
    endTime,
    extremes: [rates],
    divergent: meetsWall,
    meetsWall,
  };
}

/** Stops early once the rate passes `ceiling`, for a caller that will refuse such a run anyway. */
export function flowStatisticsOf(
  model: Model,
  endTime: number,
  ceiling = Infinity,
  takesLongSteps = true,
): FlowStatistics {
  const { grid, velocity, boundary } = model;
  const uniform = uniformVelocity(velocity);
  if (uniform && hasEqualCells(grid)) {
    const rates = uniform.map((speed, axis) => Math.abs(speed) / spacing(grid, axis));
    return uniformFlowStatistics(
      rates,
      endTime,
      rates.some((rate, axis) => rate > 0 && boundary[axis].some(({ kind }) => kind === "wall")),
    );
  }
  const survey = createSurvey(model, takesLongSteps);
  const { divergence, drain, sum, slowness, alongX, alongY } = survey.records;

  /** Adds the face velocities at some more times to the statistics, and gives the largest rate so far. */
  function sampleAt(times: readonly number[]): number {
    for (const time of times) if (survey.rate <= ceiling) survey.add(time);
    return survey.rate;
  }

  const regularRate = sampleAt(isSteady(velocity) ? [0] : regularTimes(endTime));
  const critical = isSteady(velocity) ? { times: [] } : criticalTimes(model, endTime);
  const peakRate = critical.singular === undefined ? sampleAt(critical.times) : Infinity;
  const meetsWall = survey.atWalls > ROUND_OFF * peakRate;
  const times = [...[0.13, 0.47, 0.91].map((share) => share * endTime), ...critical.times];
  // Sampling a flow that has no divergence at face centres leaves a little, which is the grid's error and not the flow's.
  const divergent =
    meetsWall || divergence.score > (isSolenoidal(model, times, peakRate) ? SAMPLING : ROUND_OFF) * peakRate;
  const extremes = [sum, slowness, ...[alongX, alongY].slice(0, grid.cells.length)];
  return {
    rate: peakRate <= MOST_MISSED * regularRate ? regularRate : peakRate,
    peakRate,
    endTime,
    extremes: extremes.map(({ rates }) => rates),
    extremeCells: extremes.map(({ cell }) => cell),
    drain: drain.score > 0 ? { rate: drain.score, cell: drain.cell } : undefined,
    divergent,
    meetsWall,
    singularTime: critical.singular,
  };
}
