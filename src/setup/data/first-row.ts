import { evenAxis, isCount } from "./axis.ts";
import { labelsOf } from "./matrix.ts";
import { Ambiguity, type Reading } from "./reading-options.ts";
import { columnOf, transposed, type Table } from "./table.ts";

/**
 * How likely a first row of 0, 1, 2 is to be the numbers that pandas gives to unnamed columns. It writes real values with
 * a decimal point even where they are whole, so a 0.0 further down shows that the first 0 is no value.
 */
function numbering(table: Table, first: Float64Array): "likely" | "possible" | undefined {
  if (first[0] !== 0 || !isCount(first) || table.textAt(0, 0) !== "0") return undefined;
  const width = Math.min(table.width, 8);
  const below = Array.from({ length: Math.min(table.height - 1, 50) * width }, (_, k) =>
    table.textAt(1 + Math.floor(k / width), k % width),
  );
  const areReal = below.every((cell) => /[.e]/.test(cell));
  if (areReal && below.some((cell) => (table.width > 2 ? /\.0$/ : /^0\.0$/).test(cell))) return "likely";
  // A first column that rises evenly from that 0 is x.
  const startsAxis = table.height > 2 && evenAxis(columnOf(table, 0)) !== undefined;
  return (areReal || table.width > 2) && !startsAxis ? "possible" : undefined;
}

const AS_LABELS: Reading = ["It is labels", { header: true }];

/**
 * A first row of numbers may be labels that nothing marks as such, and an empty corner may be a missing value. It
 * throws the question if that is likely, and gives a note and the other reading if it is only possible.
 */
export function checkFirstRow(table: Table): { note: string; reading: Reading } | undefined {
  const { name, width, height, header, headerLine } = table;
  const labels = labelsOf(table);
  if (header ? !labels : height < 2) return undefined;
  const [first, second] = [0, 1].map((row) => columnOf(transposed(table), row));
  const isFramed = (): boolean =>
    width > 3 &&
    height > 3 &&
    [first.subarray(1), columnOf(table, 0).subarray(1)].every(evenAxis) &&
    ![first, second.subarray(1)].some(evenAxis);
  // Any two labels are evenly spaced, so they prove nothing.
  const isInDoubt = labels
    ? !header?.[0] && width === 3 && height <= 2 && !isCount(labels)
    : isFramed() || numbering(table, first) === "likely";
  if (!isInDoubt)
    return labels || !numbering(table, first)
      ? undefined
      : {
          note: `Line ${table.lineAt(0, 0)} was read as values, but pandas writes such a line as the heading of unnamed columns.`,
          reading: ["The first line as a heading", AS_LABELS[1]],
        };
  throw new Ambiguity(
    name,
    `it is ambiguous: line ${headerLine ?? table.lineAt(0, 0)} may be values, or labels for the columns.`,
    [AS_LABELS, ["It is values", { header: false }]],
  );
}
