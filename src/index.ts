import { runSetup } from "./diagnosis/results.ts";
import { analyse as analyseSetup, type Properties } from "./properties/analyse.ts";
import type { Result } from "./run/result.ts";
import { InputError } from "./setup/error.ts";
import { readLink } from "./setup/link.ts";
import { writeLink } from "./setup/link-writing.ts";
import { resolve } from "./setup/resolve.ts";
import type { Setup } from "./setup/setup.ts";
import type { Comparison } from "./comparison/comparison.ts";
import { compareOwnResult } from "./comparison/search.ts";
import { pythonProgram } from "./python/program.ts";

export type { Metrics } from "./analysis/metrics.ts";
export type { Comparison } from "./comparison/comparison.ts";
export type { Properties } from "./properties/analyse.ts";
export type { Result, RunResult } from "./run/result.ts";
export type { Setup } from "./setup/setup.ts";

/** Runs every scheme of a setup. Bad input rejects with an error named "InputError". A blow-up is a result. */
export function run(setup: Setup): Promise<Result> {
  return runSetup(setup);
}

/** The measured properties of each scheme of a setup, and a linear scheme's formulas. Bad input throws an "InputError". */
export function analyse(setup: Setup): { schemes: Properties[] } {
  return analyseSetup(setup);
}

/** The errors of someone's own final values for a setup, x running fastest, and the schemes that give those values. */
export async function compare(setup: Setup, values: ArrayLike<number>): Promise<Comparison> {
  const given = Float64Array.from(values ?? []);
  if (!given.length || !given.every(Number.isFinite))
    throw new InputError(
      "values",
      "they are not all finite numbers. Give a list with a number for each cell.",
    );
  const { metrics, matches, nearest } = await compareOwnResult(setup, {
    values: given,
    cells: [given.length],
  });
  return { metrics, matches, ...(nearest && { nearest }) };
}

/** A Python program that needs only NumPy, and prints a setup's final fields. One that it does not cover throws an "InputError". */
export function code(setup: Setup): string {
  return pythonProgram(setup);
}

/** The link to a setup: `base`, the address of a lab, followed by a fragment that starts with "#". */
export function toLink(setup: Setup, base = ""): string {
  const address = typeof base === "string" ? base.split("#")[0] : "";
  return address + writeLink({ setup: resolve(setup).given, view: {} });
}

/** The setup in a link, given as a whole address or as its fragment. */
export function fromLink(link: string): Setup {
  if (typeof link !== "string")
    throw new InputError("link", 'it is not text. Give a link such as "#problem=step&v=1".');
  return resolve(readLink(link).setup).given;
}
