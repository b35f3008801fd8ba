import { create } from "zustand";
import type { ExactValues } from "../../problems/exact-solution.ts";
import type { Frame, RunInfo, Sample } from "../../run/player.ts";
import { stepAt, timeOf, type Schedule } from "../../solver/time/schedule.ts";
import type { OwnResult } from "./own-result.ts";
import type { AcceptedSetup } from "./setup.ts";

export interface Run {
  readonly label: string;
  readonly colour: number;
  readonly cells: readonly number[];
  readonly runInfo: RunInfo;
  readonly frame: Frame;
  readonly history: readonly Sample[];
}

/** Everything that the viewport draws. It is replaced whole, so a curve is never drawn against another setup's axes. */
export interface FrameSet {
  readonly acceptedSetup: AcceptedSetup;
  /** The time steps that the controls move by: those of the scheme with the smallest time step. */
  readonly timeline: Schedule;
  /** An estimate of the time that the whole run takes to compute. */
  readonly seconds: number;
  readonly time: number;
  readonly runs: readonly Run[];
  /** The exact solution on the cells of `referenceGrid`, or why there is none. Missing until it has been traced for this time. */
  readonly reference?: ExactValues;
  /** True for frames that were not measured, to save time. Their metrics are those of an earlier frame. */
  readonly isInterim: boolean;
  /** The user's own final values, if they are for this problem. `useWithOwnResult` adds them. */
  readonly ownResult?: OwnResult;
}

interface PlaybackState {
  readonly frameSet?: FrameSet;
  /** The simulation time that the controls ask for. Infinity means the end time, even if that changes. */
  readonly targetTime: number;
  readonly playing: boolean;
  readonly speed: number;
  /** Whether the frames have yet to catch up with a change of setup or of time. */
  readonly behind: boolean;
  /** Set when a link is opened, until its cost is known. */
  readonly isNewlyOpened: boolean;
  /** What went wrong in a worker, and whether the lab has given up retrying. */
  readonly failure?: { readonly cause: string; readonly final: boolean; readonly neverStarted?: boolean };
}

/** A link that needs longer than this opens paused. */
export const LONG_SECONDS = 60;

export const usePlayback = create<PlaybackState>(() => ({
  targetTime: 0,
  playing: false,
  speed: 1,
  behind: false,
  isNewlyOpened: false,
}));

export const isAtEnd = ({ frameSet, targetTime }: PlaybackState): boolean =>
  frameSet !== undefined && stepAt(frameSet.timeline, targetTime) === frameSet.timeline.steps;

/** Whether the frames have stopped changing. */
export const useIsStill = (): boolean => usePlayback(({ playing, behind }) => !playing && !behind);

export function seek(targetTime: number): void {
  usePlayback.setState({ targetTime, playing: false, behind: true });
}

/** Starts a new run: paused at `targetTime` if that is given; otherwise playing, or at its end if the user prefers reduced motion. */
export function begin(targetTime?: number): void {
  const prefersLessMotion = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const playing = targetTime === undefined && !prefersLessMotion;
  usePlayback.setState({
    targetTime: targetTime ?? (prefersLessMotion ? Infinity : 0),
    playing,
    behind: true,
    isNewlyOpened: true,
  });
}

/** Pauses at the frame that is on screen. */
export function pause(): void {
  const { playing, behind, targetTime, frameSet } = usePlayback.getState();
  if (playing) seek(behind ? targetTime : (frameSet?.time ?? 0));
}

export function togglePlay(): void {
  const state = usePlayback.getState();
  if (state.playing) pause();
  else
    usePlayback.setState({
      playing: true,
      targetTime: isAtEnd(state) ? 0 : state.targetTime,
      isNewlyOpened: false,
    });
}

export function seekStep(choose: (current: number) => number): void {
  const { frameSet, targetTime } = usePlayback.getState();
  if (!frameSet) return;
  const { timeline } = frameSet;
  seek(timeOf(timeline, Math.max(0, choose(stepAt(timeline, targetTime)))));
}
