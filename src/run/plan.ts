import type { SchemeEntry } from "../setup/scheme-entry.ts";
import { InputError } from "../setup/error.ts";
import type { Experiment } from "../setup/resolve.ts";
import { flowStatisticsOf, type FlowStatistics } from "../solver/equation/flow-statistics.ts";
import type { Model } from "../solver/model.ts";
import { createInitialState, type InitialState } from "./initial-state.ts";
import { tankFlowStatistics } from "./tank.ts";
import { cachedExactSolution, type ExactSolution } from "./exact-cache.ts";
import { checkFinite, checkSteadySolve, diffusionRate, fluxStatistics } from "./equation-checks.ts";
import { spacing } from "../solver/geometry/grid.ts";
import { faceDiffusivities } from "../solver/equation/diffusivity.ts";
import { referenceSolution } from "./reference-solution.ts";
import {
  checkSteps,
  steadyTiming,
  timingFromCourant,
  timingFromStep,
  type StatisticsUntil,
  type Timing,
} from "./timing.ts";
import { checkLongSteps, checkPoles } from "./sphere-checks.ts";
import { faceSizes, shortestLength } from "../solver/geometry/cell-sizes.ts";
import { volumeFluxes } from "../solver/equation/face-velocities.ts";
import { maxAbs } from "../solver/linear/vectors.ts";

/** Everything about a run that is known before its first step. Runs on one grid share all but the entry and the time steps. */
export interface Plan extends Timing {
  readonly entry: SchemeEntry;
  readonly model: Model;
  readonly initialState: InitialState;
  readonly exactSolution: ExactSolution;
}

/** What has been found so far for one grid. */
interface SharedGridData {
  readonly model: Model;
  /** By whether the scheme takes long steps, which matters only on the sphere. */
  readonly flowStatistics: Map<boolean, FlowStatistics>;
  initialState?: InitialState;
  exactSolution?: ExactSolution;
}

const takesLongSteps = ({ grid }: Model, { method }: SchemeEntry): boolean =>
  !grid.isSphere || Boolean(method.takesLongSteps);

/** Whether the true solution stays within the bounds of its initial and boundary values. */
export const keepsBounds = ({ flowStatistics, initialState }: Plan): boolean =>
  !flowStatistics.divergent && initialState.forcing === 0;

/** The largest cell Péclet number of any face: the speed across it, times the gap between its centres, over its diffusivity. */
export function pecletOf({ model, flowStatistics }: Plan): number {
  const { grid, flux } = model;
  const velocities = volumeFluxes(model)(0);
  const numbers = velocities.map((speeds, axis) => {
    // With a flux the faces hold a velocity of 1, and the fastest wave sets the speed.
    const scale =
      spacing(grid, axis) * (flux ? flowStatistics.extremes[0][axis] * shortestLength(grid, axis) : 1);
    const [D, conductances] = [faceDiffusivities(model, axis), faceSizes(grid, "conductance", axis)];
    return maxAbs(
      speeds.map((speed, k) => speed * scale && (speed * scale) / (D[k] * (conductances?.[k] ?? 1))),
    );
  });
  return Math.max(...numbers);
}

function statisticsOf(
  shared: SharedGridData,
  isLong: boolean,
  endTime: number,
  ceiling?: number,
): FlowStatistics {
  const { model } = shared;
  if (model.tank) return tankFlowStatistics(model, model.tank, endTime);
  if (model.grid.isSphere) checkPoles(model, endTime);
  if (!model.flux) return checkFinite(flowStatisticsOf(model, endTime, ceiling, isLong));
  const initialState = createInitialState(model, endTime);
  // With a Courant number and a number of steps, the end time is not yet known.
  if (endTime > 0) shared.initialState = initialState;
  return fluxStatistics(model, initialState.bounds, endTime);
}

const statisticsFor =
  (shared: SharedGridData, isLong: boolean): StatisticsUntil =>
  (endTime, ceiling) => {
    const statistics = shared.flowStatistics.get(isLong) ?? statisticsOf(shared, isLong, endTime, ceiling);
    shared.flowStatistics.set(isLong, statistics);
    return statistics;
  };

function timingFor({ setup, entries }: Experiment, index: number, shared: SharedGridData): Timing {
  const [entry, { model }] = [entries[index], shared];
  const fieldOf = (key: "cells" | "courant"): string => (entry[key] ? `schemes[${index}].${key}` : key);
  const statisticsUntil = statisticsFor(shared, takesLongSteps(model, entry));
  const diffusion = diffusionRate(model);
  if (model.isSteady) {
    checkSteadySolve(fieldOf("cells"), model, entry);
    return steadyTiming(statisticsUntil, diffusion);
  }
  const courant = entry.courant ?? setup.courant;
  const timing = courant
    ? timingFromCourant(fieldOf("courant"), courant, setup, model, statisticsUntil)
    : timingFromStep(setup, statisticsUntil);
  if (model.grid.isSphere && entry.rule && entry.method.takesLongSteps)
    checkLongSteps(courant ? fieldOf("courant") : "dt", timing);
  return timing;
}

/**
 * Plans the runs at some indices of the schemes, or all. Every limit is checked before a field is sampled.
 * `earlier` are plans from a setup that differs only in its schemes, so that their flow statistics and exact solutions can be reused.
 */
export function planRuns(
  experiment: Experiment,
  indices = [...experiment.entries.keys()],
  earlier: readonly Plan[] = [],
): Plan[] {
  const { setup, model: base, entries } = experiment;
  checkSteps("steps", setup.steps ?? 0, "Take fewer.");
  const sharedByGrid = new Map<string, SharedGridData>(
    earlier.map((plan) => [
      plan.model.grid.cells.join(),
      { ...plan, flowStatistics: new Map([[takesLongSteps(plan.model, plan.entry), plan.flowStatistics]]) },
    ]),
  );
  function sharedFor(index: number): SharedGridData {
    const { cells = base.grid.cells } = entries[index];
    const shared = sharedByGrid.get(cells.join()) ?? {
      model: { ...base, grid: { ...base.grid, cells } },
      flowStatistics: new Map(),
    };
    sharedByGrid.set(cells.join(), shared);
    return shared;
  }

  // Flow statistics are slow on a large grid. So the run that is likeliest to be refused for its steps is planned first.
  const stepsGuess = (index: number): number => {
    const { cells = setup.cells, courant = setup.courant ?? 0 } = entries[index];
    return Math.max(...cells) / courant;
  };
  const timings = new Map(
    indices
      .toSorted((a, b) => stepsGuess(b) - stepsGuess(a))
      .map((index) => [index, timingFor(experiment, index, sharedFor(index))]),
  );

  return indices.map((index) => {
    const [entry, timing, shared] = [entries[index], timings.get(index)!, sharedFor(index)];
    const [{ model }, { flowStatistics }] = [shared, timing];
    const initialState = (shared.initialState ??= createInitialState(model, timing.schedule.endTime));
    const exactSolution = (shared.exactSolution ??= cachedExactSolution(
      experiment,
      { model, flowStatistics: statisticsFor(shared, true)(timing.schedule.endTime), initialState },
      experiment.exact === "refined"
        ? referenceSolution(experiment, timing, (finer) => planRuns(finer)[0])
        : undefined,
    ));
    const refusal = entry.definition.refuses?.({ model, flowStatistics, bounds: initialState.bounds });
    if (refusal) throw new InputError(`schemes[${index}]`, refusal);
    return { ...timing, entry, model, initialState, exactSolution };
  });
}
