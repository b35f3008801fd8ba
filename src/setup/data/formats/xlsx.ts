import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from "fflate";
import readSheets from "read-excel-file/universal";
import { quote } from "../../../formula/suggestion.ts";
import { InputError } from "../../error.ts";
import { counted, LIMITS } from "../../limits.ts";
import { chooseNamed } from "../choose.ts";
import { isNumber } from "../dialect.ts";
import { sentences, someOf, type ReadingContext } from "../field.ts";
import { readData, type Data } from "../read.ts";
import { damaged, refuseArchive } from "./unsupported.ts";

const MOST_ROWS = 1_048_576;
const MOST_CELLS = 2 * LIMITS.cellsInRun;

/** A cell that is not empty, with its column and row. */
const CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([^"'\d]*)(\d*)[^<>]*(?<!\/)>/g;
const ROW = /<(?:\w+:)?row\s[^<>]*?\br=["']([^"']*)/g;
/** A formula that a program wrote, and no spreadsheet has yet calculated. */
const UNCALCULATED =
  /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f[^<>]*(?:\/>|>[^<]*<\/f>)(?:<v ?\/>|<v><\/v>)?<\/c>/;
/** XlsxWriter stores 0 for such a formula, and marks the workbook to be calculated when it is opened. */
const ZEROED = /<c r="(\w+)"[^<>]*><f[^<>]*>[^<]*<\/f><v>0<\/v><\/c>/;

/** The XML of a workbook. No part is expanded beyond the size that it declares, and the sum of those is limited. */
function partsOf(name: string, bytes: Uint8Array): Unzipped {
  const names: string[] = [];
  unzipSync(bytes, { filter: (file) => names.push(file.name) < 0 });
  if (!names.includes("xl/workbook.xml")) refuseArchive(name, names.join("\n"));
  let total = 0;
  return unzipSync(bytes, {
    filter({ name: path, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(path)) return false;
      if ((total += Math.max(size, originalSize)) > LIMITS.fileBytes)
        throw new InputError(
          name,
          "the workbook is past the limit of 128 MB once expanded. Save the sheet as CSV, or use fewer cells.",
        );
      return true;
    },
  });
}

/** How many cells the library will make for a sheet, since it fills the rectangle from A1 to the last one. */
function areaOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, row] of xml.matchAll(ROW)) rows = Math.max(rows, Number(row));
  for (const [, letters, row] of xml.matchAll(CELL)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows <= MOST_ROWS ? rows * columns : Infinity;
}

async function sheetsOf(
  name: string,
  bytes: Uint8Array,
): Promise<{ sheet: string; data: unknown[][]; hasHidden: boolean }[]> {
  const parts = partsOf(name, bytes);
  const isStale = /fullCalcOnLoad="(1|true)"/.test(strFromU8(parts["xl/workbook.xml"]));
  let [area, hasHidden] = [0, false];
  for (const [path, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (!xml.includes("sheetData")) continue;
    if ((area += areaOf(xml)) > MOST_CELLS)
      throw new InputError(
        name,
        `its sheets span more than ${counted(MOST_CELLS)} cells. Copy the table to a new workbook, or save it as CSV.`,
      );
    const [, uncalculated] = UNCALCULATED.exec(xml) ?? (isStale ? ZEROED.exec(xml) : null) ?? [];
    if (uncalculated)
      throw new InputError(
        name,
        `the formula in cell ${quote(uncalculated)} has no saved value. Open the workbook in a spreadsheet, and save it again.`,
      );
    hasHidden ||= /\shidden="(1|true)"/.test(xml);
    // The library would read an error such as #N/A as an empty cell, and drop it if it were the last.
    if (xml.includes(' t="e"')) parts[path] = strToU8(xml.replaceAll(' t="e"', ' t="str"'));
  }
  const sheets = await readSheets(zipSync(parts, { level: 0 }).buffer);
  return sheets.map((sheet) => ({ ...sheet, hasHidden }));
}

function textOf(cell: unknown): string {
  if (typeof cell === "number") return String(cell);
  if (cell === null) return "";
  const text =
    cell instanceof Date ? (cell.toJSON() ?? "#DATE!") : `${cell as string | boolean}`.replace(/\s+/g, " ");
  return /[;,"| ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One sheet of an xlsx workbook, read as the same table in text would be. Its lines are the sheet's rows. */
export async function readWorkbook(bytes: Uint8Array, context: ReadingContext): Promise<Data> {
  const { name, choices, dimensions } = context;
  const all = await sheetsOf(name, bytes).catch((error: unknown) => {
    throw error instanceof InputError ? error : damaged(name, "a workbook or a zip archive");
  });
  const isNumeric = (cell: unknown): boolean =>
    typeof cell === "number" || (typeof cell === "string" && isNumber(cell));
  const sheets = all.filter(({ data }) => data.some((row) => row.some(isNumeric)));
  const wordy = all
    .filter((one) => one.data.length > 0 && !sheets.includes(one))
    .map(({ sheet }) => quote(sheet));
  if (!sheets.length)
    throw new InputError(name, "no sheet of the workbook has any numbers. Give one that has the values.");
  // A number counts every sheet, as the tabs of a spreadsheet do.
  const isName = all.some(({ sheet }) => sheet === choices.sheet);
  const wanted = (isName ? undefined : all[Number(choices.sheet) - 1]?.sheet) ?? choices.sheet;
  const { index, notes } = chooseNamed(
    { name, choices: { sheet: wanted } },
    "sheet",
    "sheet",
    sheets.map(({ sheet }) => sheet),
  );
  const { sheet, data: rows, hasHidden } = sheets[index];
  const text = rows.map((row) => row.map(textOf).join(";")).join("\n");
  const data = readData(name, text, { ...choices, sheet: undefined }, dimensions);
  return {
    ...data,
    layout: `sheet ${quote(sheet)}: ${data.layout}`,
    format: data.format && { ...data.format, delimiter: undefined },
    notes: sentences(
      ...notes,
      wordy.length > 0 && `Left out, for want of numbers: ${someOf(wordy)}.`,
      hasHidden && "The workbook has hidden rows or columns, which are read like any others.",
      ...data.notes,
    ),
  };
}
