import { quote } from "../../formula/suggestion.ts";
import { dimensionsOf, findProblem } from "../../problems/catalogue.ts";
import { InputError } from "../error.ts";
import { counted } from "../limits.ts";
import { resolve, withDefaults } from "../resolve.ts";
import type { Setup } from "../setup.ts";
import type { Data } from "./read.ts";
import { Ambiguity, RESAMPLE } from "./reading-options.ts";
import { fills, resampled } from "./resample.ts";

/** The number of axes that a setup must have, whatever its cells are. */
export function fixedDimensions(setup: Setup): number | undefined {
  const problem = findProblem(setup.problem);
  const isFree = problem && dimensionsOf(problem).length > 1 && !setup.domain && !setup.velocity;
  return isFree ? undefined : withDefaults({ ...setup, cells: undefined }).domain.length;
}

export const shapeOf = (cells: readonly number[]): string =>
  cells.length === 1
    ? `a profile of ${counted(cells[0])} ${cells[0] === 1 ? "cell" : "cells"}`
    : `a grid of ${cells.map(counted).join(" × ")} cells`;

type Values = Pick<Data, "name" | "values" | "cells" | "axes">;

function checkDimensions(setup: Setup, { name, cells }: Values): void {
  const dimensions = fixedDimensions(setup) ?? cells.length;
  if (dimensions !== cells.length) {
    const isCustom = setup.problem === "custom";
    throw new InputError(
      name,
      `it holds ${shapeOf(cells)}, but ${isCustom ? `the setup's ${setup.domain ? "domain" : "velocity"}` : `the problem ${quote(setup.problem)}`} is ${dimensions}-D. Give ${dimensions === 1 ? "one column of values" : "a grid"}, or ${isCustom ? "remove that field" : 'use "problem": "custom"'}.`,
    );
  }
}

/** The file's coordinates are the cells' centres, and set the domain unless the setup gives one. */
function withDomain(setup: Setup, { cells, axes }: Values): Setup {
  const usual = withDefaults({ ...setup, cells }).domain;
  const domain = usual.map((range, k) => {
    const axis = axes[k];
    if (!axis) return range;
    const isSame = axis.isEven
      ? range.every((end, side) => Math.abs(end - axis.range[side]) <= 2 * axis.slack)
      : fills(axis, range);
    return isSame ? range : axis.range;
  });
  return !setup.domain && domain.some((range, k) => range !== usual[k]) ? { ...setup, domain } : setup;
}

/** `Array.from` takes several times as long, and an array made at its full length is slow to send to a worker. */
export function asList(values: Float64Array): number[] {
  const list: number[] = [];
  values.forEach((value) => list.push(value));
  return list;
}

/** The data set the cells, and are their initial values. */
export function withData(setup: Setup, data: Values): Setup {
  const { name, values, cells, axes } = data;
  if (setup.sampling === "nodes")
    throw new Ambiguity(
      name,
      'its values would be read as those of cells, but this setup has nodes. Use "centres" for the sampling, or resample.',
      [RESAMPLE],
    );
  checkDimensions(setup, data);
  const { stretch } = withDefaults({ ...setup, cells });
  if (axes.some((axis, k) => axis && (!axis.isEven || (stretch?.[k] ?? "s") !== "s")))
    throw new Ambiguity(name, "its coordinates are not spaced as the setup's cells are.", [RESAMPLE]);
  return { ...withDomain(setup, data), cells, initial: asList(values) };
}

/** The setup keeps its cells, and the data are interpolated to them. */
export function withResampledData(setup: Setup, data: Values): { setup: Setup; notes: string[] } {
  checkDimensions(setup, data);
  const { cells: own } = withDefaults(setup);
  const cells = own.length === data.cells.length ? own : data.cells;
  const placed = { ...withDomain(setup, data), cells };
  const { grid, domain } = resolve({ ...placed, initial: 0 }).model;
  const { values, notes } = resampled(data, grid, domain);
  return { setup: { ...placed, initial: values }, notes };
}
