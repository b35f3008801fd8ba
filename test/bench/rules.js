import { run } from "../../dist/index.js";
import { medianRound } from "./median.js";

const ROUNDS = 9;
const MOST = 1.2;

/** Each built-in scheme, as a textbook writes it. */
const RULES = {
  upwind: "u_j^{n+1} = u_j^n - c (u_j^n - u_{j-1}^n)",
  "lax-wendroff":
    "u_j^{n+1} = u_j^n - (c/2)(u_{j+1}^n - u_{j-1}^n) + (c^2/2)(u_{j+1}^n - 2u_j^n + u_{j-1}^n)",
  leapfrog: "u_j^{n+1} = u_j^{n-1} - c (u_{j+1}^n - u_{j-1}^n)",
  maccormack:
    "p_j = u_j^n - (dt/dx)(f(u_{j+1}^n) - f(u_j^n))\nu_j^{n+1} = (u_j^n + p_j - (dt/dx)(f(p_j) - f(p_{j-1})))/2",
  "crank-nicolson": "u_j^{n+1} + (c/4)(u_{j+1}^{n+1} - u_{j-1}^{n+1}) = u_j^n - (c/4)(u_{j+1}^n - u_{j-1}^n)",
};

/** On a small grid, the fixed cost of a step counts. */
const GRIDS = [100_000, 200];

/** The time that a typed update rule takes to step, over that of the built-in scheme. */
export async function* ruleRows() {
  for (const cells of GRIDS) {
    for (const [id, update] of Object.entries(RULES)) {
      const steps = (id === "crank-nicolson" ? 1e7 : 6e7) / cells;
      const common = { problem: "custom", cells: [cells], steps, courant: 0.8, initial: "2 + sin(2 pi x)" };
      const secondsOf = async (scheme) => (await run({ ...common, schemes: [scheme] })).runs[0].seconds;
      const ratios = [];
      for (let round = 0; round < ROUNDS; round++)
        ratios.push((await secondsOf({ update })) / (await secondsOf(id)));
      const ratio = medianRound(ratios, (value) => value);
      yield {
        name: `Typed ${id}, ${cells} cells`,
        measured: `${ratio.toFixed(2)} x the built-in scheme's time`,
        target: `at most ${MOST} x`,
        isMet: ratio <= MOST,
      };
    }
  }
}
