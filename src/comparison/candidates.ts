import { schemes } from "../schemes/catalogue.ts";
import { unlessRefused } from "../setup/error.ts";
import type { Experiment } from "../setup/resolve.ts";
import { readEntries, settingOf, type SchemeEntry } from "../setup/scheme-entry.ts";
import { asObject, type SchemeObject } from "../setup/setup.ts";
import { canBeLooped, loopsOn, type Loop } from "./in-place.ts";

/** The schemes that courses teach, the best known first. Many schemes give the same values on some data. */
const BEST_KNOWN = [
  "upwind",
  "lax-wendroff",
  "lax-friedrichs",
  "ftcs",
  "leapfrog",
  "beam-warming",
  "fromm",
  "maccormack",
  "richtmyer",
  "btcs",
  "crank-nicolson",
  "implicit-upwind",
  "minmod",
  "superbee",
  "van-leer",
  "mc",
  "quickest",
  "central",
  "quick",
  "weno5",
  "semi-lagrangian",
];

/** The formulas that are usually met under an integrator of one's own choice, or stepped otherwise in 2-D. */
const COMMON_FORMULAS = [
  "upwind",
  "central",
  "quick",
  "fromm",
  "beam-warming",
  "minmod",
  "superbee",
  "van-leer",
  "mc",
  "central-4",
  "weno5",
];
const INTEGRATORS = [
  "ssp-rk2",
  "midpoint",
  "ssp-rk3",
  "rk4",
  "leapfrog",
  "adams-bashforth",
  "matsuno",
  "crank-nicolson",
  "backward-euler",
];
/** Quick to run, and unlike each other. */
const ONE_STEP = [
  "upwind",
  "lax-wendroff",
  "lax-friedrichs",
  "beam-warming",
  "fromm",
  "minmod",
  "superbee",
  "van-leer",
  "mc",
  "quickest",
];

/** A scheme to try, and how a program might step it. */
export interface Candidate {
  readonly spec: SchemeObject;
  readonly entry: SchemeEntry;
  /** One of the setup's own, one of the best known, another of the catalogue, or a formula under another integrator. */
  readonly standing: "own" | "known" | "rare" | "variation";
  /** Its place in the order of preference. */
  readonly rank: number;
  /** Whether it is tried under every slip. The others are screened by their distances from these. */
  readonly isPivot: boolean;
  /** The loop that overwrites its array, if it is stepped so. */
  readonly loop?: Loop;
}

/** Every scheme to try, in the order of preference: the setup's own, the catalogue, and then common variations. */
function schemesFor({ setup, model }: Experiment): SchemeObject[] {
  const combined = (
    ids: readonly string[],
    key: string,
    values: readonly (string | number)[],
  ): SchemeObject[] => ids.flatMap((id) => values.map((value) => ({ id, [key]: value })));
  const isPlane = setup.cells.length > 1;
  // Particles are slow, and where they are put is the lab's own choice.
  const ids = [...BEST_KNOWN, ...schemes.map(({ id }) => id)].filter((id) => id !== "particles");
  const all = [
    ...setup.schemes.map((spec) => ({ ...asObject(spec), cells: undefined })),
    ...ids.map((id) => ({ id })),
    ...(isPlane ? combined(ONE_STEP, "splitting", ["unsplit", "sweeps"]) : []),
    ...(model.flux ? combined(ONE_STEP, "riemann", ["roe", "rusanov"]) : []),
    ...combined(["semi-lagrangian"], "order", [1, 2]),
    // An implicit solve in 2-D would take as long as all the rest.
    ...combined(COMMON_FORMULAS, "integrator", isPlane ? INTEGRATORS.slice(0, 4) : INTEGRATORS),
  ];
  return [...new Map(all.map((spec) => [JSON.stringify(spec), spec])).values()];
}

/** The candidates in the order in which they are tried: the pivots, the other schemes, and then the loops in place. */
export function candidatesFor(experiment: Experiment): Candidate[] {
  const { setup, model, entries } = experiment;
  const setting = settingOf(setup);
  const isPlain = (spec: SchemeObject, ids: readonly string[]): boolean =>
    ids.some((id) => JSON.stringify(spec) === JSON.stringify({ id }));
  const all = schemesFor(experiment).flatMap((spec, rank): Candidate[] => {
    const entry = unlessRefused(() => readEntries([spec], setting)[0]);
    const isOwn = rank < entries.length;
    const standing = isOwn
      ? "own"
      : spec.integrator
        ? "variation"
        : BEST_KNOWN.includes(spec.id!)
          ? "known"
          : "rare";
    return entry ? [{ spec, entry, rank, standing, isPivot: isPlain(spec, ONE_STEP) }] : [];
  });
  const looped = all
    .filter(
      ({ spec, entry, standing }) => (standing === "own" || isPlain(spec, BEST_KNOWN)) && canBeLooped(entry),
    )
    .flatMap((one) => loopsOn(model).map((loop) => ({ ...one, isPivot: false, loop })));
  return [...all.filter(({ isPivot }) => isPivot), ...all.filter(({ isPivot }) => !isPivot), ...looped];
}
