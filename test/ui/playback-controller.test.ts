import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { scheduleUntil } from "../../src/solver/time/schedule.ts";
import { INTERRUPT_AFTER_MS, startPlaybackController } from "../../src/ui/state/playback-controller.ts";
import { begin, LONG_SECONDS, pause, seek, usePlayback } from "../../src/ui/state/playback.ts";
import { change, changeView, load, useSetup } from "../../src/ui/state/setup.ts";
import { createJobQueue } from "../../src/worker/job-queue.ts";
import { fakePool, pass, sleep } from "../worker/fake-workers.ts";

const SCHEMES = ["upwind", "mc", "superbee"];
let stop;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, 16));
  vi.stubGlobal("matchMedia", () => ({ matches: false }));
  for (const store of [useSetup, usePlayback]) store.setState(store.getInitialState(), true);
});
afterEach(() => {
  stop();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Opens three schemes on two fake workers. A run has 100 steps to t = 1, and its field is its scheme's index. */
function setUp({
  seconds = 0,
  targetTime = undefined,
  onOpen = () => undefined,
  onFrames = () => sleep(5),
} = {}) {
  const [opened, requested, shown] = [[], [], []];
  const { pool, workers } = fakePool(2, () => {
    let [setup, indices] = [];
    return {
      perform: () => sleep(Infinity),
      async open(...args) {
        [setup, indices] = args;
        if (indices.includes(0)) opened.push(setup.courant);
        await sleep(5);
        return (
          onOpen(setup) ??
          indices.map(() => ({ schedule: scheduleUntil(0.01, 1), isExactQuick: true, seconds }))
        );
      },
      async framesAt(time) {
        if (indices.includes(0)) requested.push(time);
        await onFrames(setup);
        const frames = indices.map((index) => ({
          time,
          arrived: true,
          field: Float64Array.of(index),
          exact: "none",
          samples: [],
        }));
        return { frames, reference: "none" };
      },
    };
  });
  const stopController = startPlaybackController(pool);
  const unsubscribe = usePlayback.subscribe(
    ({ frameSet }, before) => frameSet !== before.frameSet && shown.push(frameSet.time),
  );
  stop = () => [stopController(), unsubscribe()];
  load({ problem: "step", schemes: SCHEMES, courant: 0.5 }, {});
  begin(targetTime);
  return { pool, workers, opened, requested, shown };
}

const playback = () => usePlayback.getState();
const courantShown = () => playback().frameSet.acceptedSetup.experiment.setup.courant;

test("a run of 100 steps plays every step in 6.5 seconds, and then asks for nothing more", async () => {
  const { shown, requested } = setUp();
  await pass(6400);
  expect(playback().playing).toBe(true);
  await pass(200);
  expect(playback()).toMatchObject({ playing: false, behind: false, targetTime: Infinity });
  expect(shown.map((time) => Math.round(100 * time))).toEqual([...Array(101).keys()]);
  const count = requested.length;
  await pass(1000);
  expect(requested).toHaveLength(count);
});

test("frames from several workers are in the order of the schemes", async () => {
  const { workers } = setUp({ targetTime: 0.5 });
  await pass(50);
  expect(workers).toHaveLength(2);
  expect(playback().frameSet.runs.map(({ frame }) => frame.field[0])).toEqual([0, 1, 2]);
});

test("a run plays on while endless jobs occupy every core", async () => {
  const { pool } = setUp();
  createJobQueue(pool).submit([["a"], ["b"], ["c"]], { onReply: vi.fn(), onFailure: vi.fn() });
  await pass(7000);
  expect(playback().frameSet.time).toBe(1);
});

test("pausing stops at the frame on screen", async () => {
  setUp();
  await pass(1000);
  const { time } = playback().frameSet;
  pause();
  await pass(1000);
  expect(time).toBeGreaterThan(0);
  expect(playback()).toMatchObject({ playing: false, behind: false, frameSet: { time } });
});

test("of many seeks and changes during one request, only the last is computed", async () => {
  const { opened, requested } = setUp({ targetTime: 0 });
  await pass(7);
  for (const time of [0.1, 0.2, 0.5]) seek(time);
  for (const courant of [0.6, 0.7, 0.8]) change({ courant });
  await pass(100);
  expect([opened, requested]).toEqual([
    [0.5, 0.8],
    [0, 0.5],
  ]);
  expect(playback().behind).toBe(false);
});

test.each([
  ["a quick seek shows only its end", 5, 1],
  ["a slow seek also shows its progress", 100, 2],
])("%s", async (_, milliseconds, count) => {
  const { shown, requested } = setUp({ seconds: 1, targetTime: 1, onFrames: () => sleep(milliseconds) });
  await pass(2000);
  expect(requested.length).toBeGreaterThan(count);
  expect(shown).toHaveLength(count);
  expect(shown.at(-1)).toBe(1);
});

test("a long run opens paused at the start", async () => {
  setUp({ seconds: LONG_SECONDS + 1 });
  await pass(1000);
  expect(playback()).toMatchObject({ playing: false, frameSet: { time: 0 } });
});

test("a run waits while another view is in front, and goes on from there", async () => {
  setUp();
  await pass(1000);
  changeView({ view: "analyse" });
  await pass(100);
  const { targetTime } = playback();
  await pass(10_000);
  expect(playback().targetTime).toBe(targetTime);
  changeView({ view: undefined });
  await pass(650);
  expect(playback().targetTime - targetTime).toBeCloseTo(0.1, 2);
});

test("workers that are stuck on an outdated setup are terminated, with no alert", async () => {
  const { workers } = setUp({
    targetTime: 0,
    onFrames: ({ courant }) => sleep(courant === 0.5 ? Infinity : 5),
  });
  await pass(1000);
  expect(workers.some(({ isTerminated }) => isTerminated)).toBe(false);
  change({ courant: 0.8 });
  await pass(INTERRUPT_AFTER_MS + 20);
  expect(workers.map(({ isTerminated }) => isTerminated)).toEqual([true, true, false, false]);
  expect([courantShown(), playback().failure]).toEqual([0.8, undefined]);
});

test("a setup that a worker refuses gives way to the one on screen", async () => {
  const refusal = { field: "courant", problem: "too large." };
  setUp({ targetTime: 0, onOpen: ({ courant }) => (courant > 1 ? refusal : undefined) });
  await pass(50);
  change({ courant: 2 });
  await pass(50);
  expect(useSetup.getState()).toMatchObject({ draft: { courant: 2 }, validationError: refusal });
  expect([useSetup.getState().accepted.experiment.setup.courant, courantShown()]).toEqual([0.5, 0.5]);
});

test("a worker that fails is reported at once and replaced", async () => {
  const { workers } = setUp({ targetTime: 0.2 });
  await pass(50);
  workers[0].fail(new Error("a fault"));
  expect(playback().failure).toMatchObject({ cause: "a fault", final: false });
  seek(0.5);
  await pass(50);
  expect(playback()).toMatchObject({ frameSet: { time: 0.5 }, failure: { final: false } });
});

test("a second failure in a row stops playback, until the user tries again", async () => {
  let isBroken = true;
  const { opened } = setUp({ onFrames: () => (isBroken ? Promise.reject(new Error("a fault")) : sleep(5)) });
  await pass(1000);
  expect(opened).toHaveLength(2);
  expect(playback()).toMatchObject({ playing: false, failure: { cause: "a fault", final: true } });
  isBroken = false;
  usePlayback.setState({ failure: undefined });
  await pass(50);
  expect(playback().frameSet.time).toBe(0);
});
