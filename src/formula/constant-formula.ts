import { bind } from "./bind.ts";
import { constantValue } from "./graph.ts";
import { parse } from "./parse.ts";

/** The value of a formula with no variables, such as "2 pi". Throws a FormulaError for any other text. */
export const constantOf = (text: string, parameters?: Readonly<Record<string, number>>): number =>
  constantValue(bind(parse(text, parameters), {})) ?? NaN;
