import { twoTo } from "../formula/elementary/terms.ts";
import { squared } from "../formula/math.ts";
import { akellaNavon } from "../schemes/slope-limiters.ts";
import { factorial } from "../solver/integers.ts";
import { PERIODIC_UNIT_INTERVAL } from "./one-dimensional.ts";
import type { Problem } from "./problem.ts";

/** (-1)^n I_n(1/2), from the series of the modified Bessel function. */
const coefficient = (n: number): number =>
  Array.from(
    { length: 10 },
    (_, k) => ((n % 2 ? -1 : 1) * twoTo(-2 * (2 * k + n))) / (factorial(k) * factorial(k + n)),
  ).reduceRight((a, b) => a + b);

/** The twelfth term is below round-off. */
const series = (term: (n: number) => string): string =>
  Array.from(
    { length: 12 },
    (_, k) => `(${coefficient(k + 1)}) exp(-${squared(k + 1)}t) ${term(k + 1)}`,
  ).join(" + ");

const COLE_HOPF = `4(${series((n) => `(${n} sin(${n}x))`)})/(${coefficient(0)} + 2(${series((n) => `cos(${n}x)`)}))`;

export const burgersProblems: readonly Problem[] = [
  {
    id: "burgers",
    name: "Burgers' shock",
    summary:
      "A nonlinear equation, in which q is also the velocity. The front of a pulse stays a shock, and its back spreads into a rarefaction fan.",
    source: akellaNavon,
    defaults: {
      ...PERIODIC_UNIT_INTERVAL,
      flux: ["q^2/2"],
      schemes: ["upwind", "fromm", "minmod", "superbee"],
      domain: [[-1.25, 1.25]],
      initial: "if(-1 < x < 0, 0.5, 0)",
      boundary: "zero-gradient",
      endTime: 3,
    },
    // At t = 4 the fan catches the shock, which then weakens.
    solution: "shock = if(t <= 4, t/4, sqrt(t) - 1)\nif(-1 < x < shock, min(0.5, (x + 1)/t), 0)",
  },
  {
    id: "burgers-viscous",
    name: "Viscous Burgers",
    summary:
      "A sine wave advects itself, so its crest moves forward, while viscosity damps it. The time step must be short.",
    source: akellaNavon,
    defaults: {
      ...PERIODIC_UNIT_INTERVAL,
      flux: ["q^2/2"],
      schemes: ["flat", "unlimited", "monotone", "ppm"].map((limiter) => ({ id: "akella-navon", limiter })),
      cells: [40],
      domain: [[-Math.PI, Math.PI]],
      initial: "-sin(x)",
      diffusivity: 1,
      courant: 0.01,
    },
    solution: COLE_HOPF,
  },
];
