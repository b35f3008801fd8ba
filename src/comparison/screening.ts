// A slip such as nodes for centres moves the fields of all schemes alike, and hardly changes the distances between them.
// So the file's values can be a scheme's, under a slip, only if they are as far from each of a few pivot schemes as that
// scheme was without it. Screening saves running the others. It never makes a match, which needs every value to agree.
import { maxAbs } from "../solver/linear/vectors.ts";
import type { Candidate } from "./candidates.ts";
import { meanDistance, type Trial } from "./trials.ts";

/** Each candidate's final field under the first hypothesis, unless it diverged. */
export type FirstFields = ReadonlyMap<Candidate, Float64Array>;

/** With fewer pivots than this, it cannot be judged how much a slip changes the distances. */
const FEWEST_PIVOTS = 4;
/** A distance may change by this factor, times the square of the largest change among the pivots themselves. */
const MARGIN = 3;
/** Distances below this share of the median between pivots are too small to keep their ratios. */
const FLOOR = 0.25;
/** A field of this many times the size of the pivots' is unstable, and no guide to its size under a slip. */
const UNSTABLE = 2;

/** The test for one number of steps and one arrangement of the values, which `trials` of the pivots share. */
function testFor(firstFields: FirstFields, trials: readonly Trial[]): (field: Float64Array) => boolean {
  const pivots = trials.flatMap(({ candidate, field: after, meanDifference }) => {
    const before = firstFields.get(candidate);
    return before ? [{ before, after, meanDifference }] : [];
  });
  if (pivots.length < FEWEST_PIVOTS) return () => true;
  const pairs = pivots.flatMap((a, k) =>
    pivots
      .slice(0, k)
      .map((b) => [meanDistance(a.before, b.before), meanDistance(a.after, b.after)] as const),
  );
  const median = pairs.map(([before]) => before).sort((a, b) => a - b)[pairs.length >> 1];
  const { tolerances } = trials[0].arrangement;
  const rounding = tolerances.reduce((a, b) => a + b) / tolerances.length;
  // Pivots that all agree, as at a Courant number of 1, say nothing of how the others change.
  if (median <= rounding) return () => true;
  const floor = FLOOR * median + 2 * rounding;
  const ratio = (a: number, b: number): number => (Math.max(a, b) + floor) / (Math.min(a, b) + floor);
  const allowed = MARGIN * Math.max(...pairs.map(([before, after]) => ratio(before, after))) ** 2;
  const stableSize = UNSTABLE * Math.max(...pivots.map(({ before }) => maxAbs(before)));
  return (field) =>
    maxAbs(field) > stableSize ||
    pivots.every(
      ({ before, meanDifference }) => ratio(meanDistance(field, before), meanDifference) <= allowed,
    );
}

const isAlike = (a: Trial, b: Trial): boolean =>
  a.arrangement === b.arrangement &&
  a.hasOtherSteps === b.hasOtherSteps &&
  a.steps - a.due.steps === b.steps - b.due.steps;

/** A test of whether a candidate could give the file's values under a hypothesis, given the pivots' trials under it. */
export function screenFor(
  firstFields: FirstFields,
  pivotTrials: readonly Trial[],
): (candidate: Candidate) => boolean {
  const tests = pivotTrials
    .map((trial) => pivotTrials.filter((other) => isAlike(trial, other)))
    .filter(([first], k) => first === pivotTrials[k])
    .map((alike) => testFor(firstFields, alike));
  return (candidate) => {
    const field = firstFields.get(candidate);
    return !field || !tests.length || tests.some((passes) => passes(field));
  };
}
