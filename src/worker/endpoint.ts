import { expose, transfer } from "comlink";
import type { ExactValues } from "../problems/exact-solution.ts";
import { planRuns, type Plan } from "../run/plan.ts";
import {
  arraysOf,
  createPlayers,
  type Frame,
  type Measuring,
  type RunInfo,
  type Player,
  type Sample,
} from "../run/player.ts";
import { createBufferPool } from "../run/buffer-pool.ts";
import { InputError, type ValidationError } from "../setup/error.ts";
import { resolve } from "../setup/resolve.ts";
import type { Setup } from "../setup/setup.ts";
import type { Job, Reply } from "./jobs.ts";
import { referenceGrid } from "./reference-grid.ts";
import "./report-rejections.ts";

export interface FrameReply {
  readonly frames: readonly Frame[];
  /** The exact solution to draw: in 1-D on a fine grid, as a smooth curve. Missing if not asked for or not ready. */
  readonly reference?: ExactValues;
}

/** The exact solution can cost more than the run. Ask for none, for one copy to draw, or for the errors of every run. */
export type Detail = "fields" | "reference" | "errors";

/** Frames with only a reference come between frames with errors, and their metrics are never shown. */
const MEASURING: Record<Detail, Measuring> = { fields: "field", reference: "none", errors: "errors" };

/** A request for frames returns within about this long, finished or not, so that the page can ask for something else. */
const SLICE_MS = 40;

const buffers = createBufferPool();
/** `history` is every sample of the run so far. The page has received the first `sent` of them. */
interface OpenRun {
  readonly plan: Plan;
  readonly player: Player;
  readonly history: Sample[];
  sent: number;
}

/** Keyed by setup. A run that a change does not affect is kept, so that editing one formula reruns only that scheme. */
let runs = new Map<string, OpenRun>();
/** Set in the worker that has the first scheme, which also computes the exact solution to draw. */
let referencePlan: Plan | undefined;

function referenceAt({ model, exactSolution }: Plan, time: number): ExactValues | undefined {
  const deadline = exactSolution.isQuick ? Infinity : performance.now() + SLICE_MS / 4;
  const values = exactSolution.at(time, deadline, referenceGrid(model));
  return typeof values === "object" ? buffers.copy(values) : values;
}

const endpoint = {
  /** Takes a lock and never releases it. See spawn.ts. */
  holdLock(name: string): Promise<void> {
    return new Promise((held, refused) => {
      navigator.locks.request(name, () => new Promise(() => held())).catch(refused);
    });
  },

  /** The code of the jobs is not needed for the first curve, so it loads on demand. */
  perform: async (job: Job): Promise<Reply> => (await import("./jobs.ts")).perform(job),
  continueJob: async (): Promise<Reply> => (await import("./jobs.ts")).continueJob(),

  /** Prepares the runs of the schemes at `indices`, and discards any other runs. */
  open(setup: Setup, indices: number[]): RunInfo[] | ValidationError {
    const { schemes = [], ...rest } = setup;
    const shared = JSON.stringify(rest);
    const keys = indices.map(
      (index) => `${index} of ${schemes.length} ${JSON.stringify(schemes[index])} ${shared}`,
    );
    const kept = new Map([...runs].filter(([key]) => keys.includes(key)));
    // With a number of steps, the end time depends on the scheme.
    const earlier = [...runs].flatMap(([key, { plan }]) =>
      key.endsWith(` ${shared}`) && setup.steps === undefined ? [plan] : [],
    );
    [runs, referencePlan] = [new Map<string, OpenRun>(), undefined];
    try {
      const experiment = resolve(setup);
      const fresh = indices.filter((_, k) => !kept.has(keys[k]));
      const plans = planRuns(experiment, fresh, earlier);
      createPlayers(plans, experiment.entries.length, buffers).forEach((player, k) =>
        kept.set(keys[indices.indexOf(fresh[k])], { plan: plans[k], player, history: [], sent: 0 }),
      );
      runs = new Map(keys.map((key) => [key, { ...kept.get(key)!, sent: 0 }]));
      referencePlan = runs.get(keys[indices.indexOf(0)])?.plan;
      return [...runs.values()].map(({ player }) => player.runInfo);
    } catch (error) {
      if (error instanceof InputError) return error.validationError;
      throw error;
    }
  },

  /** `recycled` are arrays of earlier frames that the page has finished with. */
  framesAt(time: number, detail: Detail, recycled: Float64Array<ArrayBuffer>[]): FrameReply {
    for (const array of recycled) buffers.give(array);
    const frames = [...runs.values()].map((run) => {
      const frame = run.player.frameAt(time, performance.now() + SLICE_MS / runs.size, MEASURING[detail]);
      run.history.push(...frame.samples);
      const samples = run.history.slice(run.sent);
      run.sent = run.history.length;
      return { ...frame, samples };
    });
    const reference =
      referencePlan && detail !== "fields" && frames[0].arrived
        ? referenceAt(referencePlan, time)
        : undefined;
    const arrays = [reference, ...frames.flatMap(arraysOf)];
    return transfer(
      { frames, reference },
      arrays.flatMap((array) => (typeof array === "object" ? [array.buffer] : [])),
    );
  },
};

export type Endpoint = typeof endpoint;

expose(endpoint);
