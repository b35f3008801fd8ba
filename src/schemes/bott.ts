import { equation } from "../formula/bind.ts";
import { ONE } from "../formula/graph.ts";
import { alongFlow } from "../solver/spatial/face-flux.ts";
import type { VaryingFlux } from "../solver/spatial/rule.ts";
import { scheme } from "./scheme.ts";

// In the donor, q = a0 + a1 s + a2 s^2 + ..., where s runs with the flow from -1/2 to 1/2. These are a0, a1, ... for
// the polynomial of each degree through the values of the nearest cells. One of odd degree has its extra cell downwind.
const CURVATURE = "(q[1] - 2q[0] + q[-1])/2";
const COEFFICIENTS = [
  ["q[0]"],
  ["q[0]", "q[1] - q[0]"],
  ["q[0]", "(q[1] - q[-1])/2", CURVATURE],
  ["q[0]", "(-q[2] + 6q[1] - 3q[0] - 2q[-1])/6", CURVATURE, "(q[2] - 3q[1] + 3q[0] - q[-1])/6"],
  [
    "q[0]",
    "(-q[2] + 8q[1] - 8q[-1] + q[-2])/12",
    "(-q[2] + 16q[1] - 30q[0] + 16q[-1] - q[-2])/24",
    "(q[2] - 2q[1] + 2q[-1] - q[-2])/12",
    "(q[2] - 4q[1] + 6q[0] - 4q[-1] + q[-2])/24",
  ],
];

/** The lines that give the polynomial's integral over what leaves the cell in a step, and over the whole cell. */
function integrals(degree: number): string {
  const coefficients = COEFFICIENTS[degree];
  const divisor = (k: number): number => (k + 1) * (2 << k);
  const swept = coefficients.map((_, k) => (k ? `(a${k}/${divisor(k)})(1 - (1 - 2c)^${k + 1})` : "a0 c"));
  const whole = coefficients.flatMap((_, k) => (k % 2 ? [] : k ? `a${k}/${divisor(k) / 2}` : "a0"));
  return [
    ...coefficients.map((coefficient, k) => `a${k} = ${coefficient}`),
    `swept = max(0, sign(q[0])(${swept.join(" + ")}))`,
    `whole = sign(q[0])(${whole.join(" + ")})`,
  ].join("\n");
}

/** The share of q[0] that leaves is the ratio of the two integrals, but never so much that the cell loses more than it holds. */
const bottFlux = (degree: number, outflow = "swept"): string =>
  `${integrals(degree)}\nif(swept > 0, q[0] (swept/max(whole, (${outflow})/max(1, c))), 0)`;

/** Where the velocity varies, the flow may leave the donor by its other face too. */
const varyingFlux =
  (degree: number): VaryingFlux =>
  (transport, field, axis, density) => {
    const q = alongFlow(transport, field, axis);
    const rho = density ? alongFlow(transport, density, axis)(0, 0) : ONE;
    const faces = { c: transport.flow.axes[axis].courant, rho };
    const behind = equation(`${integrals(degree)}\nswept`, {
      q: (i) => q(-i, 0),
      c: equation("max(0, if(c[0] > 0, -c[-1], c[1]))/rho", faces),
    });
    const flux = equation(bottFlux(degree, "swept + behind"), {
      q,
      c: equation("|c[0]|/rho", faces),
      behind,
    });
    return equation("rho if(c[0] > 0, flux, -flux)", { ...faces, flux });
  };

export const bott = scheme({
  id: "bott",
  name: "Bott",
  aliases: ["positive definite", "renormalised fluxes"],
  options: {
    degree: {
      kind: "number",
      name: "Degree",
      meaning: "The degree of the polynomial in each cell. Degree 0 is upwind.",
      min: 0,
      max: 4,
      whole: true,
      default: 4,
    },
  },
  define: ({ degree }) => ({
    kind: "flux",
    text: bottFlux(Number(degree)),
    varyingFlux: varyingFlux(Number(degree)),
    maxCourant: 1,
    supports: ["source", "varying-diffusivity", "sides"],
  }),
  summary:
    "Integrates a polynomial over what leaves each cell, and scales that so that no cell loses more than it holds. A positive field stays positive, but it can overshoot.",
  caveat:
    "Bott's scheme is for a field that is nowhere negative. Here a negative cell is treated as the mirror image of a positive one. The polynomials interpolate the cell values, and one of odd degree has its extra cell downwind. Past Courant number 1 a cell may lose c times what it holds, so that the run is unstable and not merely too slow.",
  source: {
    name: "Bott (1989)",
    reference:
      "A positive definite advection scheme obtained by nonlinear renormalization of the advective fluxes. Mon. Wea. Rev. 117, 1006-1015.",
  },
  claims: { order: 3, maxCourant: 1 },
});
