import { COORDINATES, type Interval } from "../solver/geometry/grid.ts";
import { listed } from "../formula/suggestion.ts";
import { displayLabel } from "../setup/display-label.ts";
import type { Comparison } from "./comparison.ts";
import type { Precision } from "./precision.ts";

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const inWords = (count: number): string => NUMBER_WORDS[count] ?? String(count);
const short = (value: number): number => Number(value.toPrecision(2));

/** What a trial was, besides its scheme. */
export interface Departures {
  readonly steps: number;
  /** The setup's own number of steps, and whether the last of them is shortened. */
  readonly due: { readonly steps: number; readonly isShortened: boolean };
  readonly hasOtherSteps: boolean;
  readonly remarks: readonly string[];
}

function stepsClause({ steps, due, hasOtherSteps }: Departures): string {
  if (!hasOtherSteps) return "";
  if (steps !== due.steps) return `, after ${steps} step${steps === 1 ? "" : "s"} and not ${due.steps}`;
  return `, after ${steps} whole steps. The setup's last step is shortened, to stop at the end time`;
}

export function matchText(label: string, { digits }: Precision, departures: Departures): string {
  const closeness =
    digits && digits.count > 0
      ? `to the ${inWords(digits.count)} ${digits.areDecimals ? "decimal" : "digit"}${digits.count > 1 ? "s" : ""} given`
      : digits
        ? "to the digits given"
        : "to round-off";
  return [`This is ${label}, ${closeness}${stepsClause(departures)}.`, ...departures.remarks].join(" ");
}

/** The round-off of single precision, as a share of the field's size, after some hundreds of steps. */
const SINGLE_PRECISION = 1e-5;

export function nearestText(
  label: string,
  departures: Departures,
  difference: number,
  size: number,
  at: readonly number[],
  hasBoundary: boolean,
): string {
  const place = at.map((value, axis) => `${COORDINATES[axis]} = ${Number(value.toPrecision(4))}`).join(", ");
  const supposing = departures.remarks.length
    ? [`That supposes the following. ${departures.remarks.join(" ")}`]
    : [];
  const hint =
    difference < SINGLE_PRECISION * size
      ? [
          `That is small enough to be the round-off of a program in single precision${hasBoundary ? ", or another treatment of the boundary" : ""}.`,
        ]
      : [];
  return [
    `No scheme that was tried gives these values. The nearest is ${label}${stepsClause(departures)}.`,
    `The two differ most at ${place}, by ${short(difference)}.`,
    ...hint,
    ...supposing,
  ].join(" ");
}

/** For coordinates that are not those of the points at which the values were compared. */
export function coordinatesRemark(axis: number, given: Interval, taken: Interval): string {
  const span = (ends: Interval): string => ends.map((end) => Number(end.toPrecision(6))).join(" to ");
  return `The file's ${COORDINATES[axis]} runs from ${span(given)}, but its values were compared at points from ${span(taken)}.`;
}

const MOST_NAMED = 6;

/** What was found, and which other schemes give the same values, if any do. */
export function summaryOf({ matches: [best, ...others], nearest }: Comparison): [string, string?] {
  const finding = (best ?? nearest)?.explanation ?? "No scheme that was tried gives these values.";
  if (!others.length) return [finding];
  const labels = others.map(({ label }) => displayLabel(label));
  const named =
    labels.length > MOST_NAMED + 1
      ? [...labels.slice(0, MOST_NAMED), `${labels.length - MOST_NAMED} more`]
      : labels;
  const advice =
    labels.length > MOST_NAMED ? " To tell them apart, print more digits or use a less smooth profile." : "";
  return [
    finding,
    `${listed(named, "and")} ${labels.length > 1 ? "give" : "gives"} the same values here.${advice}`,
  ];
}
