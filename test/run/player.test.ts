import fc from "fast-check";
import { expect, test } from "vitest";
import { createPlayer } from "../../src/run/player.ts";
import { planOne, runOne } from "../running.ts";

const setup = { problem: "step", velocity: ["1 + x sin(9t)"], dt: 0.0021 };

test.each([
  ["mc", 1e9],
  [{ id: "mc", integrator: "adams-bashforth" }, 1e9],
  [{ id: "mc", integrator: "adams-bashforth" }, 5000],
  ["mc", 0],
  ["downwind", 1e9],
])("scrubbing %j with %d bytes of checkpoints gives the bits of a straight run", async (scheme, bytes) => {
  const player = createPlayer(planOne(scheme, setup), bytes);
  for (const steps of fc.sample(fc.nat(214), { seed: 1, numRuns: 25 })) {
    const frame = player.frameAt((steps + 0.5) * setup.dt, Infinity);
    const straight = await runOne(scheme, { ...setup, steps });
    expect([frame.step, frame.field, frame.metrics.massDrift]).toEqual([
      straight.steps,
      straight.field,
      straight.metrics.massDrift,
    ]);
  }
});

test("a frame that runs out of time says so, and the next carries on", async () => {
  const player = createPlayer(planOne("mc", setup), 1e9);
  const frames = [player.frameAt(1, 0)];
  while (!frames.at(-1).arrived) frames.push(player.frameAt(1, 0));
  expect(frames.length).toBeGreaterThan(10);
  expect(frames.at(-1).field).toEqual((await runOne("mc", setup)).field);
});

test("the history has each sample once, in order, from the start to the end", () => {
  const player = createPlayer(planOne("mc", { problem: "step" }), 1e9);
  const times = [0.2, 0.1, 0.45, 0, 0.45].flatMap((time) =>
    player.frameAt(time, Infinity).samples.map((sample) => sample.time),
  );
  expect(times).toBeNear(
    Array.from({ length: 91 }, (_, step) => 0.005 * step),
    1e-15,
  );
});

test("a frame that is not measured has its own field, and the metrics of the last that was", async () => {
  const player = createPlayer(planOne("mc", { problem: "step" }), 1e9);
  player.frameAt(0.45, Infinity);
  const { metrics } = player.frameAt(0.1, Infinity);
  const frame = player.frameAt(0.2, Infinity, "none");
  expect(frame.metrics).toEqual(metrics);
  expect(frame.field).toEqual((await runOne("mc", { problem: "step", steps: 40 })).field);
});
