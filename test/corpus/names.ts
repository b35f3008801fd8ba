import { FUNCTIONS } from "../../src/formula/functions.ts";
import { lessons } from "../../src/lessons/catalogue.ts";
import { problems } from "../../src/problems/catalogue.ts";
import { schemes } from "../../src/schemes/catalogue.ts";
import {
  ASSELIN,
  DIFFUSION,
  DIVERGENCE_CORRECTION,
  integratorOption,
  RIEMANN,
  SLOPES,
  splittingOption,
  WILLIAMS,
} from "../../src/schemes/options.ts";
import { writeLink } from "../../src/setup/link-writing.ts";
import { resolve } from "../../src/setup/resolve.ts";
import { SETUP_FIELDS } from "../../src/setup/schema.ts";
import { asObject } from "../../src/setup/setup.ts";
import { VIEW_FIELDS } from "../../src/setup/view.ts";
import { studies } from "../../src/studies/catalogue.ts";
import { readControls } from "../../src/studies/controls.ts";
import { open } from "./open.ts";

/** Small, with a jump, a hill and a short last step, and with no ties for round-off to break. */
const GROUNDS = [
  {
    cells: [23],
    initial: "1 + 9x (1 - x)^3 + (0.55 < x < 0.8) x",
    velocity: [-0.9],
    courant: 0.37,
    endTime: 0.1,
  },
  {
    cells: [9, 7],
    initial: "1 + 9x (1 - x)^3 (1 + y^2) + y/7 + (0.4 < y < 0.8) x",
    velocity: { streamFunction: "y + 0.6x + 9 (x (1 - x) y (1 - y))^2" },
    courant: 0.27,
    endTime: 0.1,
  },
];
/** Some options act only near zero, or on diffusion. */
const BOX = { ...GROUNDS[0], initial: "(0.3 < x < 0.7) (1 + x)" };
const OPTION_GROUNDS = [
  GROUNDS[1],
  GROUNDS[0],
  BOX,
  { ...BOX, diffusivity: 0.004 },
  { ...BOX, velocity: undefined, flux: ["q (1 - q)"] },
  { ...BOX, velocity: ["1 + x"] },
  { ...GROUNDS[0], stretch: ["s (1 + s)/2"] },
];
const STEPPING = {
  integrator: integratorOption(""),
  splitting: splittingOption(""),
  asselin: ASSELIN,
  williams: WILLIAMS,
  slopes: SLOPES,
  diffusion: DIFFUSION,
  riemann: RIEMANN,
  divergenceCorrection: DIVERGENCE_CORRECTION,
};

const runOf = (scheme, ground) =>
  writeLink({ setup: { problem: "custom", schemes: [scheme], ...ground }, view: {} });
const viewOf = (view) => writeLink({ setup: { problem: "step", schemes: ["upwind"], steps: 1 }, view });

/** Every choice but the default, or one other value. */
function otherValues(option) {
  if (option.kind === "choice") return Object.keys(option.choices).filter((key) => key !== option.default);
  if (option.kind === "switch") return [!option.default];
  const { min, max, whole, default: usual } = option;
  if (whole) return [usual < max ? usual + 1 : usual - 1];
  return [Number((usual + 0.3 * ((max - usual < usual - min ? min : max) - usual)).toPrecision(3))];
}

const settingsOf = (options = {}) =>
  Object.entries(options).flatMap(([key, option]) => otherValues(option).map((value) => [key, value]));
const nameOf = (owner, key, value) => `${owner}: ${key}${typeof value === "string" ? ` ${value}` : ""}`;

/** An option may act only beside another, so each link has a twin without it, whose numbers should differ. */
const tryOption = (id, key, value, others) =>
  [{}, ...others.map(([other, setting]) => ({ [other]: setting }))].flatMap((beside) =>
    OPTION_GROUNDS.map((ground) => ({
      link: runOf({ id, ...beside, [key]: value }, ground),
      twin: runOf({ id, ...beside, [key]: undefined }, ground),
    })),
  );

const MACCORMACK =
  "p[j] = q[j] - (dt/dx) (f(q[j+1]) - f(q[j])); (q[j] + p[j] - (dt/dx) (f(p[j]) - f(p[j-1])))/2";
const withRight = (right) => ({ boundary: { left: "outflow", right }, diffusivity: 0.004 });

/** The forms that a field's value can take, each function of the language, and some features that meet. */
const FORMS = {
  "boundary: value": withRight({ value: "1 + t" }),
  "boundary: gradient": withRight({ gradient: "1 + t" }),
  "boundary: inflow at the face": withRight({ inflow: "1 + t", at: "face" }),
  "face: peclet and dx": { scheme: { face: "q[0] + (q[1] - q[0])/(2 + peclet + dx)" }, diffusivity: 0.004 },
  "rule: a flux on nodes": {
    scheme: { update: MACCORMACK },
    velocity: undefined,
    flux: ["q^2/2"],
    sampling: "nodes",
  },
  "rule: MacCormack in a uniform flow": { scheme: { update: MACCORMACK } },
  "rule: three levels": { scheme: { update: "old[j] - c (q[j+1] - q[j-1])" } },
  "rule: implicit": { scheme: { update: "new[j] + (c/2) (new[j+1] - new[j-1]) = q[j]" } },
  "parameters with stretch, source and averages": {
    parameters: { k: 0.6 },
    stretch: ["s (1 + k s)/(1 + k)"],
    source: "k (x - q)",
    sampling: "averages",
  },
  "flow: a plane wave": { velocity: { streamFunction: "y + sin(2 pi (x + y - t))/10" } },
  "flow: changing and inseparable": { velocity: { streamFunction: "sin(2 sin(2 pi x) sin(2 pi y) + t)/10" } },
  "flow: typed on the sphere": {
    geometry: "sphere",
    cells: [12, 6],
    velocity: ["cos(y) (1 + t)", "sin(x) cos(y)/3"],
  },
  "flow: large angles": {
    velocity: ["1 + sin(1e6 + 2 pi x + t)/4"],
    initial: "2 + cos(1e22) x + sin(1e300 x)",
  },
  ...Object.fromEntries(
    [...FUNCTIONS].map(([name, { usage }]) => {
      const args = ["0.93x + 0.01", "0.37", "0.61"].slice(0, usage.split(",").length);
      return [`function ${name}`, { initial: `x + ${name}(${args.join(", ")})` }];
    }),
  ),
};

/** Every name that a link can hold today, with links that would cover it. Those with none need one written by hand. */
export const offered = new Map([
  ...problems.map(({ id }) => [`problem ${id}`, [{ link: `#problem=${id}&v=1` }]]),
  ...schemes.flatMap(({ id, options }) => [
    ...GROUNDS.map((ground, k) => [`${id} in ${k + 1}-D`, [{ link: runOf(id, ground) }]]),
    ...settingsOf(options).map(([key, value], _, all) => [
      nameOf(id, key, value),
      tryOption(id, key, value, all),
    ]),
  ]),
  ...settingsOf(STEPPING).map(([key, value]) => [
    nameOf("stepping", key, value),
    ["fromm", "eno3"].flatMap((id) => tryOption(id, key, value, [["integrator", "leapfrog"]])),
  ]),
  ...studies.flatMap(({ id, demonstration }) => [
    [`study ${id}`, [{ link: viewOf({ view: "studies", study: id }) }]],
    ...settingsOf(demonstration.controls).map(([key, value]) => [
      nameOf(`study ${id}`, key, value),
      [{ link: viewOf({ view: "studies", study: id, controls: `${key}/${value}` }) }],
    ]),
  ]),
  ...lessons.map(({ id }) => [`lesson ${id}`, [{ link: viewOf({ lesson: id, step: 1 }) }]]),
  ...Object.entries(VIEW_FIELDS).flatMap(([key, { words }]) =>
    words
      ? words.map((word) => [`view: ${key} ${word}`, [{ link: viewOf({ [key]: word }) }]])
      : [[`view: ${key}`, []]],
  ),
  ...SETUP_FIELDS.map((key) => [`setup: ${key}`, []]),
  ...Object.entries(FORMS).map(([name, { scheme = "mc", ...fields }]) => [
    name,
    [{ link: runOf(scheme, { ...GROUNDS[fields.velocity?.streamFunction ? 1 : 0], ...fields }) }],
  ]),
]);

/** The names in a row. It throws if the lab no longer knows one of them. */
export function namesIn(row) {
  const { setups, view } = open(row);
  const study = view.study && studies.find(({ id }) => id === view.study);
  if (view.study && view.study !== "all" && !study) throw new Error(`The study ${view.study} is gone.`);
  if (view.lesson && !offered.has(`lesson ${view.lesson}`))
    throw new Error(`The lesson ${view.lesson} is gone.`);
  const controls = study ? Object.entries(readControls(study.demonstration.controls, view.controls)) : [];
  return [
    ...Object.keys(FORMS).filter((name) => offered.get(name)[0].link === row.link),
    ...setups
      .map(resolve)
      .flatMap(({ given, setup }) => [
        `problem ${given.problem}`,
        ...Object.keys(given).map((key) => `setup: ${key}`),
        ...(given.schemes ?? [])
          .map(asObject)
          .flatMap(({ id, ...options }) => [
            ...(given.problem === "custom" && !Object.keys(options).length
              ? [`${id} in ${setup.cells.length}-D`]
              : []),
            ...Object.entries(options).map(([key, value]) =>
              nameOf(key in STEPPING ? "stepping" : id, key, value),
            ),
          ]),
      ]),
    ...Object.entries(view).map(([key, value]) => nameOf("view", key, VIEW_FIELDS[key].words && value)),
    `study ${view.study}`,
    `lesson ${view.lesson}`,
    ...controls
      .filter(([key, value]) => value !== study.demonstration.controls[key].default)
      .map(([key, value]) => nameOf(`study ${view.study}`, key, value)),
  ];
}
