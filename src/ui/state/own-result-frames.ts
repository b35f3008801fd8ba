import type { Experiment } from "../../setup/resolve.ts";
import { useOwnResult, type OwnResult } from "./own-result.ts";
import type { FrameSet } from "./playback.ts";
import { keyOf } from "./value-key.ts";

/** The fields of a setup that leave its solution at a given time as it is. */
const NUMERICAL = ["schemes", "cells", "courant", "dt", "steps", "endTime", "title", "note"];

const problemOf = ({ setup }: Experiment): string =>
  keyOf(Object.entries(setup).filter(([key]) => !NUMERICAL.includes(key)));

/** Whether some frames are of the problem and the end time for which a result was computed. */
const fitsFrames = ({ experiment, endTime }: OwnResult, { acceptedSetup, timeline }: FrameSet): boolean =>
  Math.abs(timeline.endTime - endTime) <= 1e-12 * endTime &&
  problemOf(experiment) === problemOf(acceptedSetup.experiment);

/** The result that is to be drawn with some frames, if they are at its time. */
export const ownResultAt = ({ ownResult, time, timeline }: FrameSet): OwnResult | undefined =>
  time >= timeline.endTime ? ownResult : undefined;

/** Some frames, with the user's own result if there is one for them. */
export function useWithOwnResult(frameSet: FrameSet): FrameSet {
  const ownResult = useOwnResult((state) => state.result);
  return ownResult && fitsFrames(ownResult, frameSet) ? { ...frameSet, ownResult } : frameSet;
}
