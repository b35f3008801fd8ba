import { problems } from "../problems/catalogue.ts";
import { schemes } from "../schemes/catalogue.ts";
import {
  ASSELIN,
  DIFFUSION,
  DIVERGENCE_CORRECTION,
  integratorOption,
  RIEMANN,
  splittingOption,
  WILLIAMS,
  type Option,
  type Options,
} from "../schemes/options.ts";
import { SIDE_NAMES } from "../solver/boundary-conditions.ts";
import { quote } from "../formula/suggestion.ts";
import { CONDITION } from "./boundary.ts";
import { InputError, inField } from "./error.ts";
import { LIMITS } from "./limits.ts";
import { canonicalName, FIELD_SYNONYMS, SCHEME_SYNONYMS, VALUE_SYNONYMS, type Synonyms } from "./names.ts";
import { constantOf } from "../formula/constant-formula.ts";
import { checkParameters, parameterValues } from "./parameters.ts";
import { isRecord } from "./validation.ts";

/**
 * Rewrites a setup in its one canonical form: the lab's own names, lists for each axis, and numbers for constant formulas.
 * What it does not recognise it leaves for the checks. What is already canonical keeps its identity.
 */

type Fields = Readonly<Record<string, unknown>>;
type Numbers = Readonly<Record<string, number>>;
type Rewrite = (value: unknown, path: string, parameters: Numbers) => unknown;

const NUMBER_FIELDS = ["version", "courant", "dt", "endTime", "steps", "reynolds"];
const SCHEME_FIELDS = ["id", "psi", "face", "update", "label", "courant", "cells"];
const SHARED_OPTIONS: Options = {
  integrator: integratorOption("one-step"),
  splitting: splittingOption("unsplit"),
  asselin: ASSELIN,
  williams: WILLIAMS,
  diffusion: DIFFUSION,
  riemann: RIEMANN,
  divergenceCorrection: DIVERGENCE_CORRECTION,
};

const printedNames = (records: readonly (readonly [string, { readonly name: string }])[]): Synonyms =>
  Object.fromEntries(records.map(([id, { name }]) => [id, name.replaceAll(",", "")]));

/** Rewrites the items of a list. One longer than any that is allowed is left for the checks. */
function each(rewrite: Rewrite): Rewrite {
  return (value, path, parameters) => {
    if (!Array.isArray(value) || value.length > LIMITS.schemes) return value;
    const items = Array.from(value, (item, k) => rewrite(item, `${path}[${k}]`, parameters));
    return items.every((item, k) => item === value[k]) ? (value as unknown) : items;
  };
}

/** Rewrites the keys of an object, and then the value under each. */
function fields(rewrites: Readonly<Record<string, Rewrite>>, printed: Synonyms = {}): Rewrite {
  return (value, path, parameters) => {
    if (!isRecord(value)) return value;
    const written = new Map<string, string>();
    const given = Object.entries(value).filter(([, item]) => item !== undefined);
    if (given.length > 100) return value;
    const entries = given.map(([spelling, item]) => {
      const key = canonicalName(spelling, Object.keys(rewrites), printed, FIELD_SYNONYMS);
      const field = path ? `${path}.${key}` : key;
      const twin = written.get(key);
      if (twin !== undefined)
        throw new InputError(
          field,
          `it is given twice, as ${quote(twin)} and as ${quote(spelling)}. Keep one.`,
        );
      written.set(key, spelling);
      return [key, Object.hasOwn(rewrites, key) ? rewrites[key](item, field, parameters) : item] as const;
    });
    return entries.every(([key, item]) => Object.is(value[key], item)) ? value : Object.fromEntries(entries);
  };
}

const same: Rewrite = (value) => value;
const all = (keys: readonly string[], rewrite: Rewrite): Record<string, Rewrite> =>
  Object.fromEntries(keys.map((key) => [key, rewrite]));

const word =
  (known: readonly string[], ...synonyms: Synonyms[]): Rewrite =>
  (value) =>
    typeof value === "string" ? canonicalName(value, known, ...synonyms) : value;

const number: Rewrite = (value, path, parameters) =>
  typeof value === "string" ? inField(path, () => constantOf(value, parameters)) : value;

const truth: Rewrite = (value) =>
  typeof value === "string" && /^(true|false)$/i.test(value) ? /^t/i.test(value) : value;

const listOfOne: Rewrite = (value) =>
  typeof value === "string" || typeof value === "number" ? [value] : value;

const inTurn =
  (...steps: Rewrite[]): Rewrite =>
  (value, path, parameters) =>
    steps.reduce((result, step) => step(result, path, parameters), value);

/** "64 x 32" gives two axes, and is not a product. */
const byAxis: Rewrite = (value) =>
  typeof value === "string" && /^\d+ ?[x×] ?\d+$/.test(value) ? value.split(/[x×]/) : value;
const cells = inTurn(byAxis, listOfOne, each(number));

const oneInterval: Rewrite = (value) =>
  Array.isArray(value) && value.length === 2 && !value.some(Array.isArray) ? [value] : value;

const boundaryWord = word(CONDITION.words!, VALUE_SYNONYMS);
const CONDITION_FIELDS = { ...all(["inflow", "value", "gradient"], same), at: word(["face"]) };
const condition = inTurn(boundaryWord, fields(CONDITION_FIELDS));

function optionValue(option: Option): Rewrite {
  if (option.kind !== "choice") return option.kind === "number" ? number : truth;
  const choices = Object.entries(option.choices).map(([id, name]) => [id, { name }] as const);
  return word(Object.keys(option.choices), printedNames(choices), VALUE_SYNONYMS);
}

const idsOf = (records: readonly { id: string; name: string }[], synonyms: Synonyms = {}): Rewrite =>
  word(
    records.map(({ id }) => id),
    printedNames(records.map((record) => [record.id, record])),
    synonyms,
  );
const schemeId = idsOf(schemes, SCHEME_SYNONYMS);

const scheme: Rewrite = (value, path, parameters) => {
  if (!isRecord(value)) return schemeId(value, path, parameters);
  const own = { ...all(SCHEME_FIELDS, same), id: schemeId, courant: number, cells };
  const { id } = fields({ id: schemeId })(value, path, parameters) as Fields;
  const options = Object.entries({
    ...SHARED_OPTIONS,
    ...schemes.find((record) => record.id === id)?.options,
  });
  const values = Object.fromEntries(options.map(([key, option]) => [key, optionValue(option)]));
  return fields({ ...own, ...values }, printedNames(options))(value, path, parameters);
};

/** The schemes of a setup as a list, each as it was written. */
export const schemeList = (value: unknown): unknown =>
  typeof value === "string" ? value.split(",", LIMITS.schemes + 1) : isRecord(value) ? [value] : value;

const parameter = inTurn(number, fields(all(["value", "min", "max"], number)));

/** Names of parameters are the user's own, so only their values are rewritten. */
const parameterList: Rewrite = (value, path) => {
  if (!isRecord(value) || Object.keys(value).length > LIMITS.parameters) return value;
  const entries = Object.entries(value).map(
    ([name, spec]) => [name, parameter(spec, `${path}.${name.slice(0, 40)}`, {})] as const,
  );
  return entries.every(([name, spec]) => spec === value[name]) ? value : Object.fromEntries(entries);
};

const REWRITES: Readonly<Record<string, Rewrite>> = {
  ...all(NUMBER_FIELDS, number),
  ...all(["flux", "stretch"], listOfOne),
  problem: idsOf(problems),
  schemes: inTurn(schemeList, each(scheme)),
  cells,
  domain: inTurn(oneInterval, each(each(number))),
  velocity: inTurn(listOfOne, fields({ streamFunction: same })),
  boundary: inTurn(boundaryWord, fields({ ...CONDITION_FIELDS, ...all(SIDE_NAMES.flat(), condition) })),
  steady: truth,
  sampling: word(["centres", "averages", "nodes"], VALUE_SYNONYMS),
  geometry: word(["plane", "sphere"]),
  exact: (value) => (typeof value === "string" && /^refined$/i.test(value) ? "refined" : value),
};

/** A setup with the lab's own names for its fields, of which `known` is the list, and their values as they were written. */
export const withFieldNames = (setup: Fields, known: readonly string[]): Fields =>
  fields(all(known, same))(setup, "", {}) as Fields;

export function canonicalSetup(setup: Fields, known: readonly string[]): Fields {
  const named = withFieldNames(setup, known);
  const parameters = checkParameters(parameterList(named.parameters, "parameters", {}));
  const rewrites = Object.fromEntries(known.map((key) => [key, REWRITES[key] ?? same]));
  return fields(rewrites)({ ...named, parameters }, "", parameterValues({ parameters })) as Fields;
}
