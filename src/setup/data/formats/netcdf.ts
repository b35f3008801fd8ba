import { quote } from "../../../formula/suggestion.ts";
import { InputError } from "../../error.ts";
import { LIMITS } from "../../limits.ts";
import { chooseBlock, chooseNamed, inBlock } from "../choose.ts";
import { directionOf, TIME } from "../column-names.ts";
import { arranged, axisOf, sentences, someOf, tooMany, type Field, type ReadingContext } from "../field.ts";
import type { Reading } from "../reading-options.ts";
import { indicesOf, productOf } from "./array-shape.ts";
import { variablesOf, type Variable } from "./netcdf-variables.ts";

/** As `directionOf`, from the attributes of the CF conventions, or else from a name. */
function directionAlong(dimension: string, coordinate?: Variable): number {
  const units = coordinate?.text("units") ?? "";
  const clues = [
    ["X", "Y", "Z", "T"].indexOf(coordinate?.text("axis") ?? ""),
    [/^degrees?_?e/i, /^degrees?_?n/i, /^(hPa|millibars?)$/, / since /].findIndex((pattern) =>
      pattern.test(units),
    ),
    directionOf(coordinate?.name ?? dimension),
    directionOf(dimension.replace(/^n_?(?=[xyzt]$)/, "")),
  ];
  return clues.find((direction) => direction >= 0) ?? -1;
}

/** One variable of a classic NetCDF file, at one time and level. */
export function readNetcdf(bytes: Uint8Array, context: ReadingContext): Field {
  const { name, choices } = context;
  const variables = variablesOf(name, bytes);
  function coordinateOf(dimension: string): Variable | undefined {
    const along = variables.filter(
      ({ dimensions }) => dimensions.length === 1 && dimensions[0] === dimension,
    );
    return (
      along.find((one) => one.name === dimension) ??
      along.find((one) => [0, 1].includes(directionOf(one.name)))
    );
  }
  const auxiliary = new Set(
    variables.flatMap((one) => `${one.text("bounds")} ${one.text("coordinates")}`.split(" ")),
  );
  const arrays = variables.filter(({ shape }) => productOf(shape) > 1);
  const fields = arrays.filter((one) => !auxiliary.has(one.name) && coordinateOf(one.dimensions[0]) !== one);
  if (!fields.length)
    throw new InputError(
      name,
      "it is a NetCDF file with no array of values, other than coordinates. Give one that has the field.",
    );
  const keys = fields.map((one) => one.name);
  const chosen = chooseNamed(context, "column", "variable", keys);
  const variable = fields[chosen.index];
  const { dimensions, shape } = variable;
  const coordinates = dimensions.map(coordinateOf);
  const directions = dimensions.map((dimension, axis) => directionAlong(dimension, coordinates[axis]));

  // The field lies along the last two dimensions of space, or along the first two directions if all are known.
  const long = [...shape.keys()].filter((axis) => shape[axis] > 1).reverse();
  const spatial = long.filter((axis) => directions[axis] !== TIME);
  if (spatial.every((axis) => directions[axis] >= 0)) spatial.sort((a, b) => directions[a] - directions[b]);
  const canBeGrid = spatial.length === 1 && long.length === 2;
  const inner =
    !spatial.length || (canBeGrid && choices.layout === "grid")
      ? [...new Set([...spatial, ...long])].slice(0, 2)
      : spatial.slice(0, 2);
  const outer = long.filter((axis) => !inner.includes(axis)).reverse();
  const sizes = outer.map((axis) => shape[axis]);
  const [nx, ny = 1] = inner.map((axis) => shape[axis]);
  if (nx * ny > LIMITS.cellsInRun) throw tooMany(name);

  function placeOf(axis: number, index: number): string {
    const value = coordinates[axis]?.at([index]);
    const label = dimensions[axis].slice(0, 40);
    return value === undefined
      ? `${label} number ${index + 1}`
      : `${label} = ${Number(value.toPrecision(7))}`;
  }
  const asGrid: Reading[] = canBeGrid ? [["A 2-D grid, with time as y", { layout: "grid" }]] : [];
  const describe = (k: number): string =>
    indicesOf(sizes, k)
      .map((index, c) => placeOf(outer[c], index))
      .join(", ");
  const block = chooseBlock(context, productOf(sizes), describe, asGrid);
  const indices = shape.map((_, axis) => indicesOf(sizes, block.index)[outer.indexOf(axis)] ?? 0);
  const axes = inner.map((axis) => {
    const coordinate = coordinates[axis];
    const points = coordinate && new Float64Array(shape[axis]).map((_, i) => coordinate.at([i]));
    return points && axisOf(context, quote(coordinate.name), points, (i) => `at point ${i + 1}`);
  });
  const field = arranged(context, [nx, ny], axes, (i, j) => {
    indices[inner[0]] = i;
    if (ny > 1) indices[inner[1]] = j;
    const value = variable.at(indices);
    if (Number.isFinite(value)) return value;
    throw new InputError(
      name,
      `${quote(variable.name)} has a missing value at ${inner.map((axis) => placeOf(axis, indices[axis])).join(", ")}. Give every cell a number, or crop the grid to where it has them.`,
    );
  });
  const along = inner.map((axis, k) => `${"xy"[k]} along ${quote(dimensions[axis])}`).join(" and ");
  const unused = arrays.filter(
    (one) => variable.text("coordinates").split(" ").includes(one.name) && !coordinates.includes(one),
  );
  const notes = sentences(
    ...chosen.notes,
    unused.length > 0 && `Left out, of its coordinates: ${someOf(unused.map((one) => quote(one.name)))}.`,
    ...inner.map(
      (axis) =>
        !coordinates[axis] &&
        `It has no coordinates along ${quote(dimensions[axis])}, so those cells were read as equal.`,
    ),
    inner[0] < inner[1] && `Its array was transposed, to put ${along}.`,
    ...field.notes,
  );
  const layout = `the NetCDF variable ${quote(variable.name)}, with ${along}`;
  return inBlock({ ...field, notes, layout, columns: { all: keys, taken: variable.name } }, block);
}
