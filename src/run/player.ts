import type { Metrics } from "../analysis/metrics.ts";
import type { ExactValues } from "../problems/exact-solution.ts";
import type { CourantScale } from "../solver/equation/courant-numbers.ts";
import { cellCount, type Interval } from "../solver/geometry/grid.ts";
import type { LagrangianOverlay } from "../solver/lagrangian/overlay.ts";
import { stepAt, type Schedule } from "../solver/time/schedule.ts";
import { keepsBounds, pecletOf, type Plan } from "./plan.ts";
import { createSimulation, type Checkpoint, type Outcome } from "./simulation.ts";
import { createBufferPool, type BufferPool } from "./buffer-pool.ts";
import { solutionBounds } from "./initial-state.ts";
import type { TankFields } from "./tank.ts";

/** What the page needs to know of a run before its first frame. */
export interface RunInfo {
  readonly schedule: Schedule;
  readonly courantScale: CourantScale;
  readonly courant: number;
  readonly bounds: Interval;
  /** Whether the true solution stays within `bounds`, so that leaving them is an error. */
  readonly keepsBounds: boolean;
  /** For a steady problem: the largest cell Péclet number. */
  readonly peclet: number;
  /** Whether the exact solution is cheap enough to follow a playing run. If not, the history has no errors. */
  readonly isExactQuick: boolean;
  /** The fastest speed along any axis, in cells per unit time. */
  readonly rate: number;
  /** An estimate of the time that the whole run takes to compute. */
  readonly seconds: number;
}

export interface Sample {
  readonly time: number;
  readonly metrics: Metrics;
}

export interface Frame extends Sample, Outcome {
  /** False if the deadline passed before the run reached the requested time. */
  readonly arrived: boolean;
  readonly field: Float64Array<ArrayBuffer>;
  /** The exact solution in the same cells at the same time. Missing, with the errors, if not asked for or not ready. */
  readonly exact?: ExactValues;
  readonly tank?: TankFields;
  readonly overlay?: LagrangianOverlay;
  /** The samples of the run's history that no earlier frame brought. */
  readonly samples: readonly Sample[];
}

/** What to measure in a frame: every metric, those that need no exact solution, or none. With none, it repeats the last metrics. */
export type Measuring = "errors" | "field" | "none";

/** A run that can be shown at any moment, in any order. */
export interface Player {
  readonly runInfo: RunInfo;
  /** The last step at or before `time`; or an earlier one, if `deadline` passes first. */
  frameAt(time: number, deadline: number, measuring?: Measuring): Frame;
}

const CHECKPOINT_BYTES = 192e6;
const MOST_CHECKPOINTS = 32;
const MOST_SAMPLES = 200;
/** Large grids get fewer samples, so that measuring stays a small part of the work. */
const SAMPLED_CELLS = 5e5;
const TRIAL_MS = 12;
/** Below this many cell updates a run is quick with any scheme, and is not timed. */
const WORTH_TIMING = 1e6;

/** `checkpointBytes` limits the memory for checkpoints, which make seeking backwards quick. */
export function createPlayer(plan: Plan, checkpointBytes: number, buffers = createBufferPool()): Player {
  const { schedule, model, initialState, flowStatistics, exactSolution } = plan;
  const simulation = createSimulation(plan);
  const cells = cellCount(model.grid.cells);
  const affordable = Math.min(MOST_CHECKPOINTS, Math.floor(checkpointBytes / simulation.checkpointBytes));
  const checkpointEvery = Math.floor(schedule.steps / (affordable + 1)) + 1;
  const sampleEvery =
    Math.ceil(schedule.steps / Math.max(24, Math.min(MOST_SAMPLES, SAMPLED_CELLS / cells))) || 1;
  const checkpoints: Checkpoint[] = [];
  let nextSample = 0;
  let lastMetrics: Metrics | undefined;

  function observe(
    exact: ExactValues | undefined,
    isMeasured = true,
  ): Pick<Frame, "time" | "field" | "metrics"> {
    const field = simulation.field(buffers.take(cells));
    if (isMeasured || !lastMetrics) lastMetrics = simulation.metrics(field, exact);
    return { time: simulation.time, field, metrics: lastMetrics };
  }

  function estimateSeconds(): number {
    // A checkpoint's size counts particles as well as cells.
    if ((simulation.checkpointBytes / 8) * schedule.steps < WORTH_TIMING && !model.tank) return 0;
    // The first steps pay for compiling, so the second trial is the one that counts.
    let perStep = 0;
    for (let trial = 0; trial < 2 && !simulation.diverged && simulation.step < schedule.steps; trial++) {
      const { step, seconds } = simulation;
      simulation.advance(
        Math.min(schedule.steps, step + Math.ceil(schedule.steps / 40)),
        performance.now() + TRIAL_MS,
      );
      perStep = (simulation.seconds - seconds) / (simulation.step - step);
    }
    const steps = simulation.diverged ? simulation.step : schedule.steps;
    simulation.restore();
    return perStep * steps;
  }

  return {
    runInfo: {
      schedule,
      courantScale: plan.courantScale,
      courant: plan.courant,
      bounds: solutionBounds(model, initialState),
      keepsBounds: keepsBounds(plan),
      peclet: model.isSteady ? pecletOf(plan) : NaN,
      isExactQuick: exactSolution.isQuick,
      rate: flowStatistics.rate,
      seconds: estimateSeconds(),
    },
    frameAt(time, deadline, measuring = "errors") {
      const target = stepAt(schedule, time);
      const nearest = checkpoints.findLast(({ step }) => step <= target);
      if (target < simulation.step || (nearest && nearest.step > simulation.step))
        simulation.restore(nearest);
      const samples: Sample[] = [];
      const hasArrived = (): boolean => simulation.step === target || simulation.diverged;
      for (let began = false; ; began = true) {
        const { step, diverged } = simulation;
        if (step === nextSample || (diverged && nextSample < Infinity)) {
          const {
            time: sampled,
            metrics,
            field,
          } = observe(exactSolution.isQuick ? exactSolution.at(simulation.time) : undefined);
          samples.push({ time: sampled, metrics });
          buffers.give(field);
          nextSample =
            step === schedule.steps || diverged ? Infinity : Math.min(schedule.steps, step + sampleEvery);
        }
        if (step === (checkpoints.length + 1) * checkpointEvery && !diverged)
          checkpoints.push(simulation.save());
        if (hasArrived() || (began && performance.now() > deadline)) break;
        simulation.advance(
          Math.min(target, nextSample, (checkpoints.length + 1) * checkpointEvery),
          deadline,
        );
      }
      const isWanted = measuring === "errors" && hasArrived();
      const exact = isWanted
        ? exactSolution.at(simulation.time, exactSolution.isQuick ? Infinity : deadline)
        : undefined;
      return {
        ...observe(exact, measuring !== "none" || simulation.diverged),
        // It is copied, since the cached solution is shared and a frame's buffers are transferred to the page.
        exact: typeof exact === "object" ? buffers.copy(exact) : exact,
        step: simulation.step,
        arrived: hasArrived(),
        tank: simulation.tank(buffers),
        overlay: simulation.diverged ? undefined : simulation.overlay(),
        diverged: simulation.diverged,
        peak: simulation.peak,
        overshoot: simulation.overshoot,
        solution: simulation.solution,
        samples,
      };
    },
  };
}

/** Players for some of a setup's `count` runs. All its runs together keep within one allowance for checkpoints. */
export function createPlayers(plans: readonly Plan[], count: number, buffers?: BufferPool): Player[] {
  return plans.map((plan) => createPlayer(plan, CHECKPOINT_BYTES / count, buffers));
}

/** The arrays of a frame, to hand from one thread to another without copying. */
export function arraysOf({ field, exact, tank }: Frame): Float64Array<ArrayBuffer>[] {
  return [field, exact, tank?.density, tank?.u, tank?.v].filter((array) => typeof array === "object");
}
