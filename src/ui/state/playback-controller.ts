import { InputError } from "../../setup/error.ts";
import { createPlaybackWorkers } from "../../worker/playback-workers.ts";
import { Interrupted, StartFailure, type WorkerPool } from "../../worker/worker-pool.ts";
import {
  acceptReply,
  isCurrent,
  isUpToDate,
  nextRequest,
  openSetup,
  spanComputedIn,
  type OpenSetup,
} from "./frame-requests.ts";
import { messageOf } from "./notices.ts";
import { LONG_SECONDS, seek, usePlayback, type FrameSet } from "./playback.ts";
import { useSetup, type AcceptedSetup } from "./setup.ts";

/**
 * The controller is in one state at a time. Each does one thing, and `chooseState` then picks the next from the stores.
 *
 *   idle       Waits for a change in the stores.
 *   opening    Has the workers prepare the accepted setup. Always followed by computing.
 *   computing  Makes one request for frames, and shows them if they are ready.
 *   advancing  While playing: waits for the screen's next frame, and moves the target time on.
 */
type State =
  | { readonly name: "idle" }
  | { readonly name: "opening"; readonly acceptedSetup: AcceptedSetup }
  | { readonly name: "computing" | "advancing"; readonly open: OpenSetup };

/** Most calls to a worker end well within this. A worker that stays busy longer with an outdated setup is terminated. */
export const INTERRUPT_AFTER_MS = 120;
/** The most computing to ask for between two frames. A costly run therefore plays slowly, instead of in jumps. */
const FRAME_SECONDS = 0.01;

const nextAnimationFrame = (): Promise<number> => new Promise((resume) => requestAnimationFrame(resume));

/** Moves the target time on, for `elapsed` seconds of playing. A whole run lasts 6 to 12 seconds, by its number of steps. */
function advanceTime(open: OpenSetup, elapsed: number): void {
  const { targetTime, speed, playing } = usePlayback.getState();
  if (!playing) return;
  const { endTime, steps } = open.timeline;
  const duration = Math.min(12, 6 + steps / 200);
  const atUsualPace = (Math.min(elapsed, 0.25) * speed * endTime) / duration;
  const next = targetTime + Math.min(atUsualPace, spanComputedIn(open, speed * FRAME_SECONDS));
  if (next >= endTime) seek(Infinity);
  else usePlayback.setState({ targetTime: next });
}

/** A link that would start a long computation opens paused at t = 0 instead. */
function pauseIfLong({ seconds, timeline }: OpenSetup): void {
  const { isNewlyOpened, playing, targetTime } = usePlayback.getState();
  if (!isNewlyOpened) return;
  usePlayback.setState({ isNewlyOpened: false });
  if (seconds * (playing ? 1 : Math.min(1, targetTime / timeline.endTime)) > LONG_SECONDS) seek(0);
}

/** Some input errors are found only when a worker prepares the run. The page then returns to the setup on screen. */
function rejectSetup(rejected: AcceptedSetup, { validationError }: InputError): void {
  if (rejected !== useSetup.getState().accepted) return;
  const onScreen = usePlayback.getState().frameSet?.acceptedSetup;
  useSetup.setState({ validationError, accepted: onScreen === rejected ? undefined : onScreen });
}

function reportFailure(error: unknown, final: boolean): void {
  const failure = { cause: messageOf(error), final, neverStarted: error instanceof StartFailure };
  usePlayback.setState({ failure, ...(final && { playing: false, behind: false }) });
}

/**
 * Keeps the viewport's frames up to date with the accepted setup and the target time. Only one request is out at a
 * time, and it is always made from the latest state, so requests never queue. Returns a function that stops it.
 */
export function startPlaybackController(pool: WorkerPool): () => void {
  const workers = createPlaybackWorkers(pool, (error) => reportFailure(error, false));
  let open: OpenSetup | undefined;
  /** Frames that are waiting for the screen's next frame. */
  let undrawn: FrameSet | undefined;
  let failuresInARow = 0;
  let [seekStart, advancedAt] = [performance.now(), performance.now()];
  let interruptTimer: ReturnType<typeof setInterval> | undefined;
  let wake = (): void => undefined;
  let isStopped = false;

  function chooseState(): State {
    const { accepted, viewOptions } = useSetup.getState();
    const isCaughtUp = open !== undefined && isCurrent(open) && isUpToDate(open);
    if (isCaughtUp && usePlayback.getState().behind) usePlayback.setState({ behind: false });
    const { playing, failure } = usePlayback.getState();
    // While another view is in front, the run stays where it is.
    if (!accepted || failure?.final || (viewOptions.view ?? "lab") !== "lab") return { name: "idle" };
    if (open?.acceptedSetup !== accepted) return { name: "opening", acceptedSetup: accepted };
    if (!isCaughtUp) return { name: "computing", open };
    return playing ? { name: "advancing", open } : { name: "idle" };
  }

  function draw(frameSet: FrameSet | undefined): void {
    undrawn = undefined;
    if (frameSet) usePlayback.setState({ frameSet });
  }

  /** While playing, drawing is put off until the screen's next frame, so that the workers get their next request first. */
  function show(frameSet: FrameSet): void {
    if (!usePlayback.getState().playing) return draw(frameSet);
    undrawn = frameSet;
    requestAnimationFrame(() => draw(undrawn));
  }

  /** Does the work of a state. Returns the next one, if that does not depend on the stores. */
  async function run(state: State): Promise<State | undefined> {
    switch (state.name) {
      case "idle":
        await new Promise<void>((resume) => (wake = resume));
        seekStart = advancedAt = performance.now();
        return undefined;

      case "opening":
        clearInterval(interruptTimer);
        interruptTimer = open = undefined;
        seekStart = performance.now();
        open = await openSetup(workers, state.acceptedSetup);
        if (isCurrent(open)) pauseIfLong(open);
        // Even if the setup has changed again meanwhile, so that the plot follows a slider while it is being dragged.
        return { name: "computing", open };

      case "computing": {
        const request = nextRequest(state.open, seekStart);
        const reply = await workers.framesAt(request.time, request.detail, state.open.recyclable);
        // Never produce frames faster than the screen draws them.
        if (undrawn) await nextAnimationFrame();
        const frameSet = acceptReply(state.open, request, reply);
        if (frameSet) show(frameSet);
        if (state.open.shown?.time) failuresInARow = 0;
        return undefined;
      }

      case "advancing":
        if (!undrawn) await nextAnimationFrame();
        seekStart = performance.now();
        if (isCurrent(state.open)) advanceTime(state.open, (seekStart - advancedAt) / 1000);
        advancedAt = seekStart;
        // If the target is still in the same time step there is nothing to await, and the loop would block the page.
        if (undrawn && isUpToDate(state.open)) await nextAnimationFrame();
        return undefined;
    }
  }

  /** A failed worker is replaced and the setup is opened again. A second failure in a row stops playback. */
  function recover(error: unknown, acceptedSetup: AcceptedSetup): void {
    open = undefined;
    if (error instanceof InputError) rejectSetup(acceptedSetup, error);
    else if (!(error instanceof Interrupted)) reportFailure(error, ++failuresInARow > 1);
  }

  async function loop(): Promise<void> {
    for (let state = chooseState(); !isStopped;) {
      let next: State | undefined;
      try {
        next = await run(state);
      } catch (error) {
        if (state.name === "idle") throw error;
        recover(error, state.name === "opening" ? state.acceptedSetup : state.open.acceptedSetup);
      }
      state = next ?? chooseState();
    }
  }

  const subscriptions = [
    usePlayback.subscribe(() => wake()),
    useSetup.subscribe((now, before) => {
      if (now.viewOptions !== before.viewOptions) wake();
      if (now.accepted === before.accepted) return;
      interruptTimer ??= setInterval(() => workers.interrupt(), INTERRUPT_AFTER_MS);
      usePlayback.setState({ behind: now.accepted !== undefined, failure: undefined });
    }),
  ];
  void loop();

  return () => {
    isStopped = true;
    clearInterval(interruptTimer);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}
