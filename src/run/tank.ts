import { squared } from "../formula/math.ts";
import { backgroundEnergy } from "../analysis/background-energy.ts";
import { finite } from "../analysis/metrics.ts";
import {
  frontOf,
  kineticEnergy,
  potentialEnergy,
  sortedEnergy,
  type TankMetrics,
} from "../analysis/tank-metrics.ts";
import { uniformFlowStatistics, type FlowStatistics } from "../solver/equation/flow-statistics.ts";
import { axesOf, spacing } from "../solver/geometry/grid.ts";
import { sampleCells } from "../solver/geometry/sampling.ts";
import type { Model, Tank } from "../solver/model.ts";
import { uniformDiffusivity } from "../solver/equation/diffusivity.ts";

/** What a tank holds besides its dye. */
export type TankFields = Readonly<Record<"density" | "u" | "v" | "markers", Float64Array<ArrayBuffer>>>;

const finest = ({ grid }: Model): number => Math.min(...axesOf(grid).map((axis) => spacing(grid, axis)));

/** A tank's flow is not known before the run, so the problem's reference speed is used instead. */
export function tankFlowStatistics(model: Model, { speed }: Tank, endTime: number): FlowStatistics {
  return uniformFlowStatistics([speed / finest(model), 0], endTime);
}

/**
 * The longest step that viscosity and buoyancy allow. SSP-RK3 is stable up to a diffusion number of 0.63, of which
 * this leaves over half to advection; and up to 1.7 radians of the fastest wave, that on a unit jump one cell thick.
 */
export function longestStep(model: Model, { viscosity }: Tank): number {
  const perArea = axesOf(model.grid).reduce((sum, axis) => sum + 1 / squared(spacing(model.grid, axis)), 0);
  return Math.min(
    0.25 / (Math.max(viscosity, uniformDiffusivity(model)!) * perArea),
    Math.sqrt(finest(model)),
  );
}

export function tankMetricsOf(
  { grid }: Model,
  { density: initial, isQuarter }: Tank,
): (dye: Float64Array, fields: TankFields) => TankMetrics {
  const start = sampleCells(initial, grid);
  const atRest = sortedEnergy(start, grid, isQuarter);
  const unmixed = backgroundEnergy(start, grid, isQuarter);
  return (dye, { density, u, v }) => ({
    frontInner: frontOf(dye, grid, 0.99),
    front: frontOf(dye, grid, 0.5),
    frontOuter: frontOf(dye, grid, 0.01),
    kineticEnergy: finite(kineticEnergy(u, v, grid)),
    potentialEnergy: finite(potentialEnergy(density, grid) - atRest),
    mixing: finite(backgroundEnergy(density, grid, isQuarter) - unmixed),
  });
}
