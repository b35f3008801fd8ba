import { planRuns, type Plan } from "../run/plan.ts";
import { workOf } from "../run/run-to-end.ts";
import { createSimulation, type Simulation } from "../run/simulation.ts";
import { lackOf } from "../schemes/support.ts";
import { unlessRefused } from "../setup/error.ts";
import { LIMITS } from "../setup/limits.ts";
import { resolve, type Experiment } from "../setup/resolve.ts";
import type { SchemeEntry } from "../setup/scheme-entry.ts";
import type { SchemeObject } from "../setup/setup.ts";
import { scheduleOfSteps } from "../solver/time/schedule.ts";
import type { Arrangement } from "./arrangements.ts";
import type { Candidate } from "./candidates.ts";
import type { Departures } from "./explanation.ts";
import { inPlace, inPlaceRemark } from "./in-place.ts";
import { REVERSED, reversed, TRANSPOSED, type Finding, type Placement } from "./slips.ts";

/** The problem that a program may have solved in place of the setup's. */
export interface Hypothesis {
  readonly placement: Placement;
  readonly isReversed: boolean;
  /** The ways in which the file's values may lie on its points. */
  readonly arrangements: readonly Arrangement[];
}

/** One scheme's field after some steps, set against the file's values. */
export interface Trial extends Departures {
  readonly candidate: Candidate;
  readonly arrangement: Arrangement;
  readonly plan: Plan;
  readonly findings: readonly Finding[];
  readonly field: Float64Array;
  readonly fits: boolean;
  readonly meanDifference: number;
  /** That of the file's values, with this run's boundary budget. It is known only if they fit. */
  readonly massDrift: number | null;
}

export const findingsOf = (
  { placement, isReversed }: Hypothesis,
  { loop }: Partial<Candidate> = {},
): Finding[] => [
  ...placement.findings,
  ...(isReversed ? (["reversed"] as const) : []),
  ...(loop ? (["in-place"] as const) : []),
];

export function meanDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += Math.abs(a[k] - b[k]);
  return sum / a.length;
}

/** A run is given up once it is this many times the size of the file's values, which may have blown up themselves. */
const LARGEST_GROWTH = 1e3;
/** The growth over its largest input at which the solver says that a run has diverged. */
const DIVERGENCE = 1e6;

/** Calls `visit` at the setup's own end, and after one whole step more and one fewer. */
function atEachEnd(
  plan: Plan,
  size: number,
  visit: (simulation: Simulation, hasOtherSteps: boolean) => void,
): void {
  if (plan.model.isSteady) return visit(createSimulation(plan), false);
  const { dt, steps, lastFraction } = plan.schedule;
  // The ends share all steps but the last, so one simulation serves them all, with its schedule changed between them.
  const schedule = { ...plan.schedule };
  const simulation = createSimulation({ ...plan, schedule });
  const start = simulation.save();
  const largestInput = (size * LARGEST_GROWTH) / DIVERGENCE;
  if (largestInput > start.largestInput) simulation.restore({ ...start, largestInput });
  function visitAfter(count: number, hasOtherSteps: boolean): void {
    simulation.advance(count);
    if (simulation.step === count && !simulation.diverged) visit(simulation, hasOtherSteps);
  }
  visitAfter(steps - 1, true);
  if (simulation.diverged) return;
  const isShortened = lastFraction < 1;
  if (isShortened) {
    const beforeLast = simulation.save();
    visitAfter(steps, false);
    simulation.restore(beforeLast);
  }
  Object.assign(schedule, scheduleOfSteps(dt, steps + 1));
  visitAfter(steps, isShortened);
  visitAfter(steps + 1, true);
}

/** A function that tries a candidate under a hypothesis. It gives no trials for one that does not apply, or that diverges. */
export function trialsUnder(
  { given }: Experiment,
  hypothesis: Hypothesis,
  size: number,
): (candidate: Candidate) => Trial[] {
  const { placement, isReversed, arrangements } = hypothesis;
  const earlier: Plan[] = [];
  let experiment: Experiment | undefined;
  function planOf(spec: SchemeObject, entry: SchemeEntry): Plan | undefined {
    // The problem is the same for all candidates, so it is resolved once, with the first that applies.
    experiment ??= resolve({ ...given, ...placement.changes, exact: 0, schemes: [spec] });
    const model = isReversed ? reversed(experiment.model) : experiment.model;
    if (lackOf(entry.definition, model, entry.rule)) return undefined;
    const [plan] = planRuns({ ...experiment, model, entries: [entry] }, [0], earlier);
    earlier[0] ??= plan;
    return workOf(plan) <= LIMITS.comparisonWork ? plan : undefined;
  }

  return (candidate) => {
    // A loop turns round with the flow, so that its errors stay like those by which it is screened.
    const loop = candidate.loop && {
      ...candidate.loop,
      isDescending: candidate.loop.isDescending !== isReversed,
    };
    const { spec, entry } = candidate;
    const plan = unlessRefused(() => planOf(spec, loop ? { ...entry, method: inPlace(entry, loop) } : entry));
    if (!plan) return [];
    const trials: Trial[] = [];
    atEachEnd(plan, size, (simulation, hasOtherSteps) => {
      const field = simulation.field();
      for (const arrangement of arrangements) {
        const { values, tolerances, isTransposed } = arrangement;
        const fits = field.every((value, k) => Math.abs(value - values[k]) <= tolerances[k]);
        trials.push({
          ...{ candidate, arrangement, plan, field, fits, hasOtherSteps },
          steps: simulation.step,
          due: { steps: plan.schedule.steps, isShortened: plan.schedule.lastFraction < 1 },
          findings: [
            ...(hasOtherSteps ? (["steps"] as const) : []),
            ...findingsOf(hypothesis, candidate),
            ...(isTransposed ? (["transposed"] as const) : []),
          ],
          remarks: [
            ...placement.remarks,
            ...(isReversed ? [REVERSED] : []),
            ...(loop ? [inPlaceRemark(loop)] : []),
            ...(isTransposed ? [TRANSPOSED] : []),
          ],
          meanDifference: meanDistance(field, values),
          massDrift: fits && !loop ? simulation.metrics(values, undefined).massDrift : null,
        });
      }
    });
    return trials;
  };
}
