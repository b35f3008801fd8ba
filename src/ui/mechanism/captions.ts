import type { Phase } from "../../setup/view.ts";
import type { Rule } from "../../solver/spatial/rule.ts";
import { newExtrema, type Step } from "./mechanism-chart.ts";

/** What a phase shows. A formula that gives no slope is drawn by the slope that has the same effect, and this says so. */
export function captionOf(phase: Phase, { cells, courant, hidesLimiter }: Step, kind: Rule["kind"]): string {
  switch (phase) {
    case "start":
      return "The scheme knows one number for each cell, its average. The shaded area is the amount of q.";
    case "reconstruct":
      if (hidesLimiter) return "Each cell gets a line that keeps its average. The scheme chooses its slope.";
      return kind === "psi"
        ? "Each cell gets a line that keeps its average. The unlimited slope points at the next average downwind, and the limiter multiplies it by ψ(r), where r is the upwind jump over the downwind jump."
        : `This formula gives a ${kind === "face" ? "face value" : "flux"}, and no slope. Each line keeps its cell's average, and has the one slope that sweeps the same flux across the face, so the step is the same.`;
    case "shift":
      return `The lines move with the flow, exactly, by c = ${Number(Math.abs(courant).toPrecision(4))} of a cell. The darker area crosses a face: it is that face's flux F, in cells' worth.`;
    case "average":
      return `Each cell takes the mean of what now lies in it: its old average, plus the flux in, less the flux out. ${
        newExtrema(cells).includes(true)
          ? "A red average lies outside the range of the old ones."
          : "Here every new average stays within the range of the old ones."
      }`;
  }
}
