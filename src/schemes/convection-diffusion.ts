import { leonard1979, type Source } from "./references.ts";
import { faceScheme, type Family } from "./scheme.ts";

const patankar1980: Source = {
  name: "Patankar (1980)",
  reference: "Numerical Heat Transfer and Fluid Flow. Hemisphere.",
};

/**
 * Patankar's schemes multiply the diffusion across a face by A(P), and carry the donor's value. The lab adds all of the
 * diffusion, so the face value takes back the part 1 - A.
 */
const weighted = (share: string): string => `${share}\nq[0] + share (q[1] - q[0])`;

/** With no diffusion each of them is upwind. */
const AS_UPWIND = { order: 1, maxCourant: 1, linear: true, bounded: true };

export const convectionDiffusion: Family = {
  name: "Advection with diffusion",
  schemes: [
    faceScheme({
      id: "central",
      name: "Central differences",
      aliases: ["CDS", "centred", "method of lines"],
      face: "(q[0] + q[1])/2",
      integrator: "ssp-rk3",
      summary:
        "The mean of the two cells. Its steady solution oscillates once the cell Péclet number passes 2.",
      source: patankar1980,
      claims: { order: 2, maxCourant: 1.732, linear: true },
    }),
    faceScheme({
      id: "quick",
      name: "QUICK",
      aliases: ["quadratic upstream"],
      face: "(q[0] + q[1])/2 - (q[1] - 2q[0] + q[-1])/8",
      integrator: "ssp-rk3",
      summary: "A parabola through two cells upwind and one downwind, read at the face.",
      source: leonard1979,
      claims: { order: 2, maxCourant: 1.852, linear: true },
    }),
    faceScheme({
      id: "exponential",
      name: "Exponential",
      aliases: ["Scharfetter-Gummel", "Allen-Southwell"],
      face: weighted("share = if(peclet < 0.001, 1/2 - peclet/12, 1/peclet - 1/(exp(peclet) - 1))"),
      summary: "Fits the exact steady profile between two cells. With no diffusion it is upwind.",
      caveat:
        "It is exact on nodes. On cell centres a fixed boundary value is only half a cell away, which the fit does not allow for, so the cells in a boundary layer are not exact.",
      source: patankar1980,
      claims: AS_UPWIND,
    }),
    faceScheme({
      id: "power-law",
      name: "Power law",
      face: weighted("share = if(peclet < 1e-6, 1/2, (1 - max(0, 1 - peclet/10)^5)/peclet)"),
      summary: "A close fit to the exponential scheme that needs no exponential.",
      source: patankar1980,
      claims: AS_UPWIND,
    }),
    faceScheme({
      id: "hybrid-differencing",
      name: "Hybrid differencing",
      aliases: ["Spalding"],
      face: weighted("share = min(1/2, 1/peclet)"),
      summary:
        "Central up to a cell Péclet number of 2. Above that it is upwind, and leaves out the diffusion.",
      source: patankar1980,
      claims: AS_UPWIND,
    }),
  ],
};
