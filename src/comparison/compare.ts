import { planRuns, type Plan } from "../run/plan.ts";
import { workOf } from "../run/run-to-end.ts";
import { InputError } from "../setup/error.ts";
import { counted, LIMITS } from "../setup/limits.ts";
import { resolve } from "../setup/resolve.ts";
import { maxAbs } from "../solver/linear/vectors.ts";
import { arrangementsOf, type Arrangement } from "./arrangements.ts";
import { candidatesFor, type Candidate } from "./candidates.ts";
import type { DrawnComparison, OwnResult } from "./comparison.ts";
import { reportOf } from "./report.ts";
import { screenFor } from "./screening.ts";
import { findingsOf, trialsUnder, type Hypothesis, type Trial } from "./trials.ts";

function checkSize(plans: readonly Plan[]): void {
  const work = Math.max(
    ...plans.map(
      (plan) =>
        workOf(plan, plan.model.isSteady ? 1000 : plan.schedule.steps + 1) * (plan.model.tank ? 20 : 1),
    ),
  );
  if (work > LIMITS.comparisonWork)
    throw new InputError(
      "cells",
      `each scheme would take ${counted(work)} cell updates, past the limit of ${counted(LIMITS.comparisonWork)} for a comparison. Use fewer cells, or a shorter run.`,
    );
}

/** Those with the fewest departures from the setup come first. */
function hypothesesFor(possible: readonly Arrangement[]): Hypothesis[] {
  return [...new Set(possible.map(({ placement }) => placement))]
    .flatMap((placement) => {
      const arrangements = possible.filter((one) => one.placement === placement);
      return [false, true].map((isReversed) => ({ placement, isReversed, arrangements }));
    })
    .sort((a, b) => findingsOf(a).length - findingsOf(b).length);
}

/** A nearest scheme that supposes a slip must be much nearer than one that does not; and so must a little-known one. */
const distanceOf = ({ meanDifference, findings, candidate }: Trial): number =>
  meanDifference * 3 ** findings.length * (["own", "known"].includes(candidate.standing) ? 1 : 3);

/** The usual share of the time that goes to the first hypothesis, under which every candidate is run. */
const FIRST_SHARE = 0.6;

const progressOf = (done: number, hypotheses: number): number =>
  done < 1 ? FIRST_SHARE * done : FIRST_SHARE + ((1 - FIRST_SHARE) * (done - 1)) / (hypotheses - 1);

/**
 * Finds the schemes that give someone's own final values. Explanations with fewer departures from the setup are tried
 * first, and the search ends with the simplest that fit. It yields the share of the longest search that it has done.
 */
export function* compareResult(setup: unknown, result: OwnResult): Generator<number, DrawnComparison> {
  const experiment = resolve(setup);
  const arrangements = arrangementsOf(experiment, result);
  checkSize(planRuns(experiment));
  const candidates = candidatesFor(experiment);
  const possible = arrangements.filter(({ isPossible }) => isPossible);
  const hypotheses = hypothesesFor(possible);
  // Short of a match, the file's coordinates are the best evidence of where its values stand.
  const agreeing = possible.filter(({ disagreements }) => !disagreements.length);
  const likely = [agreeing, possible, arrangements].find(({ length }) => length)!;

  let simplest: Trial[] = [];
  let nearest: Trial | undefined;
  const fewestFindings = (): number => simplest.at(0)?.findings.length ?? Infinity;
  function record(trial: Trial): void {
    if (trial.fits && trial.findings.length < fewestFindings()) simplest = [];
    if (trial.fits && trial.findings.length <= fewestFindings()) simplest.push(trial);
    const isNearer = distanceOf(trial) < (nearest ? distanceOf(nearest) * (1 - 1e-6) : Infinity);
    const isPreferred =
      nearest &&
      trial.candidate.rank < nearest.candidate.rank &&
      distanceOf(trial) < distanceOf(nearest) * (1 + 1e-6);
    if (likely.includes(trial.arrangement) && (isNearer || isPreferred)) nearest = trial;
  }

  const firstFields = new Map<Candidate, Float64Array>();
  for (const [h, hypothesis] of hypotheses.entries()) {
    const trialsOf = trialsUnder(experiment, hypothesis, maxAbs(result.values));
    const pivotTrials: Trial[] = [];
    let mayFit: ((candidate: Candidate) => boolean) | undefined;
    for (const [k, candidate] of candidates.entries()) {
      const slips = findingsOf(hypothesis, candidate).length;
      if (slips > fewestFindings()) break;
      // The variations take most of the time, and come last in the order of preference.
      if (slips === fewestFindings() && candidate.standing === "variation") continue;
      const isScreened = h > 0 && !candidate.isPivot && candidate.standing !== "own";
      if (isScreened && !(mayFit ??= screenFor(firstFields, pivotTrials))(candidate)) continue;
      yield progressOf(h + k / candidates.length, hypotheses.length);
      for (const trial of trialsOf(candidate)) {
        record(trial);
        if (candidate.isPivot) pivotTrials.push(trial);
        if (h === 0 && !trial.hasOtherSteps) firstFields.set(candidate, trial.field);
      }
    }
  }
  return reportOf(experiment, result, simplest, nearest, likely[0]);
}
