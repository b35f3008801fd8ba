import { InputError } from "../error.ts";
import { counted } from "../limits.ts";
import { betweenGaps } from "./blocks.ts";
import { inBlock } from "./choose.ts";
import { sentences, type Field, type ReadingContext } from "./field.ts";
import { checkFirstRow } from "./first-row.ts";
import { isClawpack, readClawpack } from "./formats/clawpack.ts";
import { isEsri, readEsri } from "./formats/esri.ts";
import { listAsRows } from "./formats/list.ts";
import { isOpenFoam, readOpenFoam } from "./formats/openfoam.ts";
import { isTecplot, readTecplot } from "./formats/tecplot.ts";
import { refuseKnownText } from "./formats/unsupported.ts";
import { fieldOf } from "./layout.ts";
import type { ReadingOptions } from "./reading-options.ts";
import { readTable } from "./table-parser.ts";
import type { Format } from "./table.ts";

/** Initial values, read from a user's file. */
export interface Data extends Field {
  readonly name: string;
  /** How it was written, if it is a table in text. */
  readonly format?: Format;
}

/** The formats of text that are more than a table. Each is recognised from the top of the file. */
const TEXT_FORMATS = [
  [isEsri, readEsri],
  [isClawpack, readClawpack],
  [isOpenFoam, readOpenFoam],
  [isTecplot, readTecplot],
] as const;

/** The numbers that models and instruments most often write in place of a missing value. */
const isFillValue = (value: number): boolean =>
  (value <= -99 && /^-(999+(\.9+)?|99\.9+|32767|32768)$/.test(String(value))) ||
  value === -9.99e-29 ||
  (Math.abs(value) > 9e19 &&
    [1e20, 1e30, 1e35, 9.96921e36, 3.40282e38].some((fill) => Math.abs(Math.abs(value) / fill - 1) < 1e-5));

/** A field as data, with notes on suspect values and on options that had no effect. */
export function asData({ name, choices }: ReadingContext, field: Field & Pick<Data, "format">): Data {
  const { values, cells, columns, blocks } = field;
  const fill = values.find(isFillValue);
  const isCounted =
    cells.length === 1 &&
    values[0] > 2 &&
    values[0] === values.length - 1 &&
    values.subarray(1).every((value) => value < values[0] - 1);
  const notes = sentences(
    ...field.notes,
    fill !== undefined && `The value ${fill} often marks missing data, but was read as a number.`,
    isCounted &&
      `The first number, ${counted(values[0])}, may be a count of the others, but was read as a value.`,
    choices.column !== undefined && !columns && "The choice of a column had no effect.",
    choices.block !== undefined &&
      choices.block !== "all" &&
      !blocks &&
      "It has only one block, so the choice of a block had no effect.",
    choices.sheet !== undefined && "It is not a workbook, so the choice of a sheet had no effect.",
  );
  return { ...field, name, notes };
}

function readTextTable(text: string, context: ReadingContext): Field & Pick<Data, "format"> {
  const { name, choices, dimensions } = context;
  const list = listAsRows(text, context);
  // A 2-D problem has no use for a single column, so there a comma separates.
  const table = readTable(
    name,
    list?.rows ?? text,
    dimensions === 2 ? { layout: "grid", ...choices } : choices,
  );
  const doubt = choices.header === undefined ? checkFirstRow(table) : undefined;
  const part = list ? { table, notes: list.notes } : betweenGaps(table, context);
  const field = inBlock(fieldOf(part.table, context), part);
  // A printed list has no heading.
  const { note, reading } = (list ? undefined : doubt) ?? {};
  return {
    ...field,
    notes: sentences(...(table.notes ?? []), note, ...field.notes),
    ...(reading && { alternatives: [reading, ...(field.alternatives ?? [])] }),
    format: table.format,
  };
}

/** Reads a profile or a 2-D grid from text. Throws an InputError, which is an Ambiguity if a reading option would resolve it. */
export function readData(
  name: string,
  text: string,
  choices: ReadingOptions = {},
  dimensions?: number,
): Data {
  // Some editors and shells add a second byte order mark, or an end-of-file character.
  const end = text.length - (/\cZ\s*$/.exec(text.slice(-4))?.[0].length ?? 0);
  const body = text.slice(/^\uFEFF*/.exec(text)![0].length, end);
  const top = body.slice(0, 4000);
  refuseKnownText(name, top);
  const read = TEXT_FORMATS.find(([isFormat]) => isFormat(top))?.[1] ?? readTextTable;
  if (read !== readOpenFoam && top.includes("\0"))
    throw new InputError(
      name,
      "it is not text, or any format that the lab knows. Save the values as CSV, and give that.",
    );
  const context = { name, choices, dimensions };
  return asData(context, read(body, context));
}
