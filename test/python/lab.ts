// What check.js needs of the lab.
import { planRuns } from "../../src/run/plan.ts";
import { createSimulation } from "../../src/run/simulation.ts";
import { resolve } from "../../src/setup/resolve.ts";
import { centres } from "../../src/solver/geometry/grid.ts";

export { pythonProgram } from "../../src/python/program.ts";
export { schemes } from "../../src/schemes/catalogue.ts";

/** As `run` gives them, but with no errors or warnings, which take far longer to find than these small runs do. */
export const finalFields = (setup) =>
  planRuns(resolve(setup)).map((plan) => {
    const simulation = createSimulation(plan);
    simulation.advance(plan.schedule.steps);
    return { diverged: simulation.diverged, field: simulation.field(), x: centres(plan.model.grid, 0) };
  });
