import { run } from "../../dist/index.js";
import { medianRound } from "./median.js";

const ROUNDS = 7;

const setupOf = (streamFunction) => ({
  problem: "custom",
  schemes: ["mc"],
  cells: [256, 256],
  steps: 200,
  dt: 0.001,
  velocity: { streamFunction },
});

const STEADY = { ...setupOf("sin(2 pi x + sin(2 pi y))/10"), exact: 0 };
const CHANGING = setupOf("sin(2 pi x + sin(2 pi y + t))/10");
// No addition theorem splits this one, so it takes a sine at every corner in every step.
const INSEPARABLE = { ...setupOf("sin(2 sin(2 pi x) sin(2 pi y) + t)/10"), exact: 0 };

async function timesOf(setup) {
  const began = performance.now();
  const [{ seconds, metrics }] = (await run(setup)).runs;
  if (metrics.l1 === null) throw new Error("The run has no exact solution.");
  return { stepping: seconds, rest: (performance.now() - began) / 1000 - seconds };
}

/** What a typed flow costs when it changes in time, against stepping a steady one. */
export async function* flowRows() {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const steady = (await timesOf(STEADY)).stepping;
    rounds.push({ steady, ...(await timesOf(CHANGING)), inseparable: (await timesOf(INSEPARABLE)).stepping });
  }
  for (const [name, key, most] of [
    ["Changing flow, stepping", "stepping", 3],
    ["The rest of that run", "rest", 8],
    ["Inseparable flow, stepping", "inseparable"],
  ]) {
    const { steady, [key]: seconds } = medianRound(rounds, (round) => round[key] / round.steady);
    yield {
      name,
      measured: `${(seconds / steady).toFixed(2)} x steady stepping (${(1000 * seconds).toFixed(0)} against ${(1000 * steady).toFixed(0)} ms)`,
      target: most && `at most ${most} x`,
      isMet: seconds <= most * steady,
    };
  }
}
