import { formatMetric } from "../analysis/number-format.ts";
import { problems } from "../problems/catalogue.ts";
import { findScheme } from "../schemes/catalogue.ts";
import type { Goal, Score } from "./challenge-score.ts";

/** A limit on overshoot that is this small allows only round-off. */
const ROUND_OFF = 1e-12;

/** What a scheme scored on a goal. */
export function resultText({ of }: Goal, { value, hasBlownUp }: Score): string {
  if (Number.isNaN(value)) return hasBlownUp ? "blew up" : "none";
  if (of === "tvd") return value ? "yes" : "no";
  return of === "steps" ? String(value) : formatMetric(value);
}

function rangeText({ of, above, rival }: Goal, below?: number): string {
  if (below === undefined) return `over ${above}`;
  if (of === "excess" && below <= ROUND_OFF) return "0";
  const limit = rival ? formatMetric(below) : below;
  return above === undefined ? `under ${limit}` : `${above} to ${limit}`;
}

/** What a scheme needs to score, once any rival has been run. */
export const targetText = (goal: Goal, { below }: Score): string =>
  Number.isNaN(below) ? "the rival has no value to beat" : `needs ${rangeText(goal, below)}`;

function changeText([field, value]: [string, unknown]): string {
  if (field === "problem") return problems.find(({ id }) => id === value)?.name ?? String(value);
  if (field === "cells") return `${[value].flat().join(" × ")} cells`;
  return `${field} = ${typeof value === "string" ? value : JSON.stringify(value)}`;
}

/** A goal in words, for where no scheme has been run. */
export function goalText(goal: Goal): string {
  const { name, of, on = {}, above, below, rival } = goal;
  const changes = Object.entries(on).map(changeText).join(", ");
  const subject = changes ? `${name} (${changes})` : name;
  if (of === "tvd") return `${subject}: yes`;
  if (rival === undefined) return `${subject}: ${rangeText(goal, below)}`;
  const rivalName = typeof rival === "string" ? (findScheme(rival)?.name ?? rival) : JSON.stringify(rival);
  const range = `${above === undefined ? "" : `over ${above}, and `}under ${below === undefined ? "" : `${below} times `}`;
  return `${subject}: ${range}that of ${rivalName}`;
}
