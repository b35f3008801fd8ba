import type { RunInfo, Sample } from "../../run/player.ts";
import { scheduleUntil, stepAt, timeOf, type Schedule } from "../../solver/time/schedule.ts";
import type { Detail, FrameReply } from "../../worker/endpoint.ts";
import type { PlaybackWorkers } from "../../worker/playback-workers.ts";
import { usePlayback, type FrameSet } from "./playback.ts";
import { useSetup, type AcceptedSetup } from "./setup.ts";

/** A setup that the workers have open, and what has been computed and shown of it. */
export interface OpenSetup {
  readonly acceptedSetup: AcceptedSetup;
  readonly runInfos: readonly RunInfo[];
  readonly timeline: Schedule;
  /** An estimate of the time that the whole run takes to compute. */
  readonly seconds: number;
  histories: readonly (readonly Sample[])[];
  /** The latest simulation time that every run has been computed to. */
  reached: number;
  /** The frames in the viewport: their simulation time, and whether they have errors (or the reason for having none). */
  shown?: { readonly time: number; readonly hasErrors: boolean };
  /** By `performance.now()`: when frames were last shown, and when frames with errors were. */
  shownAt: number;
  errorsShownAt: number;
  /** The reply shown last; the one before it, which may still be on screen; and one whose arrays can be reused. */
  latest?: FrameReply;
  previous?: FrameReply;
  recyclable?: FrameReply;
}

/** While seeking, intermediate frames are shown only after this long, so that dragging a slider does not flicker. */
const SHOW_PROGRESS_AFTER_MS = 250;
/** Drawing takes a core from the workers, so further intermediate frames are this far apart. */
const SHOW_PROGRESS_EVERY_MS = 1000;
/** A long seek is split into requests of this much computing, before and after the first intermediate frame. */
const REQUEST_SECONDS = { first: 0.15, later: 0.6 };
/** While a 2-D run plays, its errors are measured this often. */
const MEASURE_EVERY_MS = 300;

export async function openSetup(workers: PlaybackWorkers, acceptedSetup: AcceptedSetup): Promise<OpenSetup> {
  const { runInfos, seconds } = await workers.open(
    acceptedSetup.experiment.given,
    acceptedSetup.colours.length,
  );
  const timeline = scheduleUntil(
    Math.min(...runInfos.map(({ schedule }) => schedule.dt)),
    Math.max(...runInfos.map(({ schedule }) => schedule.endTime)),
  );
  const histories = runInfos.map(() => []);
  return {
    acceptedSetup,
    runInfos,
    timeline,
    seconds,
    histories,
    reached: 0,
    shownAt: -Infinity,
    errorsShownAt: -Infinity,
  };
}

export const isCurrent = ({ acceptedSetup }: OpenSetup): boolean =>
  acceptedSetup === useSetup.getState().accepted;

/** The time that the controls ask for, rounded down to a whole time step. */
const targetStepTime = ({ timeline }: OpenSetup): number =>
  timeOf(timeline, stepAt(timeline, usePlayback.getState().targetTime));

/** Whether the viewport shows the target time. A paused run must also show its errors. */
export const isUpToDate = (open: OpenSetup): boolean =>
  open.shown?.time === targetStepTime(open) && (open.shown.hasErrors || usePlayback.getState().playing);

/** The span of simulation time that takes about `seconds` to compute, but at least one time step. */
export const spanComputedIn = ({ timeline, seconds: total }: OpenSetup, seconds: number): number =>
  Math.max(timeline.dt, (timeline.endTime * seconds) / total || 0);

const isExactQuick = ({ runInfos }: OpenSetup): boolean => runInfos.every((info) => info.isExactQuick);

/** How much of the exact solution the viewport needs at the target time. */
function detailNeeded(open: OpenSetup): Detail {
  if (!usePlayback.getState().playing) return "errors";
  if (!isExactQuick(open)) return useSetup.getState().viewOptions.show === "error" ? "errors" : "fields";
  // 2-D runs with the same grid and time step can all draw their errors from one copy of the exact solution.
  const { setup, entries } = open.acceptedSetup.experiment;
  const shareGrid =
    setup.cells.length > 1 &&
    entries.every(({ cells }, k) => !cells && open.runInfos[k].schedule.dt === open.timeline.dt);
  return shareGrid && performance.now() - open.errorsShownAt < MEASURE_EVERY_MS ? "reference" : "errors";
}

export interface FrameRequest {
  readonly time: number;
  readonly detail: Detail;
  /** False for a stop on the way to the target time that is not to be drawn. */
  readonly isToBeShown: boolean;
}

/**
 * What to ask the workers for next, in a seek that began at `seekStart` by `performance.now()`. A distant target is
 * approached in several requests, so that all the runs can be drawn at one intermediate time.
 */
export function nextRequest(open: OpenSetup, seekStart: number): FrameRequest {
  const { timeline, reached, shownAt } = open;
  const hasShownProgress = shownAt > seekStart;
  const span = spanComputedIn(open, REQUEST_SECONDS[hasShownProgress ? "later" : "first"]);
  const [target, time] = [targetStepTime(open), timeOf(timeline, stepAt(timeline, reached + span))];
  if (target <= time) return { time: target, detail: detailNeeded(open), isToBeShown: true };
  const dueAt = hasShownProgress ? shownAt + SHOW_PROGRESS_EVERY_MS : seekStart + SHOW_PROGRESS_AFTER_MS;
  const isToBeShown = performance.now() > dueAt && isCurrent(open);
  return { time, detail: isToBeShown && isExactQuick(open) ? "errors" : "fields", isToBeShown };
}

function frameSetOf(
  open: OpenSetup,
  { time, detail }: FrameRequest,
  { frames, reference }: FrameReply,
): FrameSet {
  const { acceptedSetup, timeline, seconds } = open;
  const { entries, model } = acceptedSetup.experiment;
  const isInterim = detail === "reference";
  const runs = entries.map(({ label, cells = model.grid.cells }, k) => ({
    label,
    cells,
    colour: acceptedSetup.colours[k],
    runInfo: open.runInfos[k],
    frame: isInterim && !frames[k].diverged ? { ...frames[k], exact: reference } : frames[k],
    history: open.histories[k],
  }));
  return { acceptedSetup, timeline, seconds, time, runs, reference, isInterim };
}

/** Records the workers' reply. Returns the frames to draw, or nothing if the viewport should stay as it is. */
export function acceptReply(open: OpenSetup, request: FrameRequest, reply: FrameReply): FrameSet | undefined {
  const { time, detail, isToBeShown } = request;
  const { frames, reference } = reply;
  open.recyclable = reply;
  open.histories = open.histories.map((past, k) =>
    frames[k].samples.length ? [...past, ...frames[k].samples] : past,
  );
  if (!frames.every(({ arrived }) => arrived)) return undefined;
  open.reached = Math.max(open.reached, time);
  if (!isToBeShown) return undefined;

  // A slow exact solution takes several requests. Meanwhile a paused run shows its fields once, and a playing run that
  // needs the errors keeps its previous frames.
  const hasErrors = reference !== undefined && frames.every(({ exact }) => exact !== undefined);
  const canWait = open.shown !== undefined && (open.shown.time === time || usePlayback.getState().playing);
  if (detail === "errors" && !hasErrors && canWait) return undefined;

  open.shown = { time, hasErrors };
  open.shownAt = performance.now();
  if (hasErrors) open.errorsShownAt = open.shownAt;
  [open.recyclable, open.previous, open.latest] = [open.previous, open.latest, reply];
  return frameSetOf(open, request, reply);
}
