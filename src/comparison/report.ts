import { planRuns, type Plan } from "../run/plan.ts";
import { createSimulation } from "../run/simulation.ts";
import { InputError, unlessRefused } from "../setup/error.ts";
import { gridOf } from "../setup/model.ts";
import { resolve, type Experiment } from "../setup/resolve.ts";
import { asObject } from "../setup/setup.ts";
import { periodicAxesOf } from "../solver/boundary-conditions.ts";
import { axesOf, coordinate } from "../solver/geometry/grid.ts";
import { maxAbs } from "../solver/linear/vectors.ts";
import { cropped, type Arrangement } from "./arrangements.ts";
import type { DrawnComparison, Match, OwnResult } from "./comparison.ts";
import { matchText, nearestText } from "./explanation.ts";
import { precisionOf } from "./precision.ts";
import type { Trial } from "./trials.ts";

const differencesOf = ({ field, arrangement }: Trial): Float64Array =>
  field.map((value, k) => Math.abs(value - arrangement.values[k]));

function matchOf(trial: Trial, text: string): Match {
  const { plan, steps, findings, arrangement } = trial;
  const { scheme, label } = plan.entry;
  const explanation = [text, ...arrangement.disagreements].join(" ");
  return {
    scheme: scheme?.id ?? label,
    label,
    steps,
    difference: maxAbs(differencesOf(trial)),
    findings,
    explanation,
  };
}

function nearestOf(trial: Trial): DrawnComparison["nearest"] {
  const { plan, arrangement } = trial;
  const { grid } = plan.model;
  const differences = differencesOf(trial);
  // What the rounding of the file accounts for is no guide to where the two part.
  const excesses = differences.map((difference, k) => Math.max(0, difference - arrangement.tolerances[k]));
  const cell = excesses.indexOf(maxAbs(excesses));
  const indices = [cell % grid.cells[0], Math.floor(cell / grid.cells[0])];
  const at = axesOf(grid).map((axis) => coordinate(grid, axis, indices[axis] + 0.5));
  const text = nearestText(
    plan.entry.label,
    trial,
    differences[cell],
    maxAbs(arrangement.values),
    at,
    periodicAxesOf(plan.model).length < at.length,
  );
  return { ...matchOf(trial, text), at };
}

/** The errors of the values where they stand, against the solution of the setup as it was given, at its end time. */
function measured(
  { given, setup }: Experiment,
  arrangement: Arrangement,
  best?: Trial,
): Omit<DrawnComparison, "matches"> {
  const { changes, withinDomain = changes } = arrangement.placement;
  // Any scheme that applies will do to plan the run. That of a match is first, since its Courant number may set the end time.
  const specs = [
    ...(best?.fits ? [best.candidate.spec] : []),
    ...setup.schemes.map(asObject),
    { id: "upwind" },
  ];
  let plan: Plan | undefined;
  for (const spec of specs)
    plan ??= unlessRefused(
      () => planRuns(resolve({ ...given, ...withinDomain, schemes: [{ ...spec, cells: undefined }] }))[0],
    );
  if (!plan)
    throw new InputError(
      "cells",
      "no scheme can be run on a grid with the file's number of values. Give the setup that the program used.",
    );
  const { model, exactSolution, schedule } = plan;
  const { grid } = model;
  const inDomain = (all: Float64Array): Float64Array =>
    cropped(all, gridOf({ ...setup, ...changes }).cells, grid.cells);
  const values = inDomain(arrangement.values);
  const exact = exactSolution.at(schedule.endTime);
  const metrics = createSimulation(plan).metrics(values, exact);
  const isClosed = periodicAxesOf(model).length === grid.cells.length && !model.source;
  return {
    endTime: schedule.endTime,
    grid,
    values,
    metrics: { ...metrics, massDrift: isClosed ? metrics.massDrift : (best?.massDrift ?? null) },
    closest: best?.arrangement === arrangement ? inDomain(best.field) : undefined,
    exact: typeof exact === "object" ? exact.slice() : undefined,
  };
}

/**
 * What a search found: the trials that fit, or else the nearest. Without a match nothing has established a slip, so the
 * values are measured in the `likeliest` arrangement.
 */
export function reportOf(
  experiment: Experiment,
  result: OwnResult,
  fitting: readonly Trial[],
  nearest: Trial | undefined,
  likeliest: Arrangement,
): DrawnComparison {
  const precision = precisionOf(result.values);
  const ranked = fitting.toSorted((a, b) => a.candidate.rank - b.candidate.rank);
  const labels = ranked.map(({ plan }) => plan.entry.label);
  const matches = ranked
    .filter((_, k) => labels.indexOf(labels[k]) === k)
    .map((trial) => matchOf(trial, matchText(trial.plan.entry.label, precision, trial)));
  const best = ranked.at(0);
  return {
    ...measured(experiment, best?.arrangement ?? likeliest, best ?? nearest),
    matches,
    ...(!best && nearest && { nearest: nearestOf(nearest) }),
  };
}
