import { constantOf } from "../formula/constant-formula.ts";
import { inField, unlessRefused } from "./error.ts";

/** The value of a formula with no variables, or undefined if the text has no finite value. */
export function readConstant(text: string): number | undefined {
  const value = unlessRefused(() => inField("number", () => constantOf(text)));
  return Number.isFinite(value) ? value : undefined;
}

/** A number as people type it: with a decimal point or comma, an exponent, or a typographic minus. */
export function readNumber(text: string): number | undefined {
  const plain = text.trim().replace(/[−–]/g, "-").replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : undefined;
}

/** A count. Commas, points and spaces between groups of three digits can only be there for reading. */
export function readCount(text: string): number | undefined {
  return readNumber(/^[1-9]\d{0,2}([,.\s]\d{3})+$/.test(text.trim()) ? text.replace(/\D/g, "") : text);
}

export type DecimalMark = "point" | "comma";

const PLAIN = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const IN_THOUSANDS = {
  point: /^[-+]?[1-9]\d{0,2}([,'’\s]\d{3})+(\.\d*)?$/,
  comma: /^[-+]?[1-9]\d{0,2}([.'’\s]\d{3})+(,\d*)?$/,
};

/** "1,250" and "1.250" are each a little over one in some countries, and over a thousand in others. */
export const isDoubtful = (text: string): boolean => /^[-+−–]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);

/** A number as programs and spreadsheets print it, or NaN. The decimal mark matters only if `isDoubtful(text)`. */
export function readPrinted(text: string, mark: DecimalMark = "point"): number {
  if (text.length > 400) return NaN;
  if (mark === "point" && PLAIN.test(text)) return Number.isFinite(Number(text)) ? Number(text) : NaN;
  // Fortran has D for double precision, and drops the letter from an exponent of three digits.
  const plain = text
    .replace(/[\uFF0B-\uFF19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replace(/d(?=[-+]?\d+$)/i, "e")
    .replace(/(?<=[.,]\d+)(?=[-+]\d{3}$)/, "e");
  const marks = isDoubtful(plain) ? [mark] : (["point", "comma"] as const);
  const grouped = marks.find((one) => IN_THOUSANDS[one].test(plain));
  return (
    readNumber(grouped ? plain.replace(grouped === "point" ? /[,'’\s]/g : /[.'’\s]/g, "") : plain) ?? NaN
  );
}
