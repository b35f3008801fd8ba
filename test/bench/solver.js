import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "../../dist/index.js";
import { medianRound } from "./median.js";

const ROUNDS = 9;

const LINE = { cells: [100_000], steps: 500, courant: 0.8, initial: "2 + sin(2 pi x) + (0.6 < x < 0.8)" };

const rotation = (n) => ({
  cells: [n, n],
  steps: 50,
  dt: 0.8 / n,
  velocity: ["0.5 - y", "x - 0.5"],
  initial: "2 + sin(2 pi x) sin(2 pi y) + (0.6 < x < 0.8)",
});

const CASES = [
  { name: "1-D superbee", kernel: "superbee-1d", ...LINE, schemes: ["superbee"] },
  {
    name: "1-D superbee, typed",
    kernel: "superbee-1d",
    ...LINE,
    schemes: [{ psi: "max(0, min(1, 2r), min(2, r))" }],
  },
  {
    name: "2-D MC, plain sweeps",
    kernel: "mc-2d",
    ...rotation(512),
    schemes: [{ id: "mc", splitting: "sweeps" }],
  },
  // C has only plain sweeps, whose answer is another.
  {
    name: "2-D MC, default splitting",
    kernel: "mc-2d",
    ...rotation(512),
    schemes: ["mc"],
    least: 0,
    isAlike: false,
  },
  { name: "2-D WENO5", kernel: "weno5-2d", ...rotation(256), schemes: ["weno5"], least: 1.2 },
];

function rowOf(name, rounds, least) {
  const { c, lab } = medianRound(rounds, (round) => round.lab / round.c);
  const overNative = (round) => round.lab / round.native;
  const native = rounds[0].native
    ? `; ${overNative(medianRound(rounds, overNative)).toFixed(2)} x -march=native`
    : "";
  const measured = `${(lab / c).toFixed(2)} x C (${lab.toFixed(0)} against ${c.toFixed(0)} million cells/s)${native}`;
  return { name, measured, target: least ? `${least} x` : undefined, isMet: lab >= least * c };
}

/** Times the C program and the lab in turn, one thread each, and checks that they get the same answer. */
async function race([baseline, native], { name, kernel, least = 1.6, isAlike = true, ...setup }) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const output = execFileSync(baseline, [kernel, setup.cells[0], setup.steps], { encoding: "utf8" });
    const [rate, expected] = output.split(" ").map(Number);
    const [{ field, seconds }] = (await run({ problem: "custom", ...setup })).runs;
    const meanSquare = field.reduce((sum, value) => sum + value * value, 0) / field.length;
    if (isAlike && !(Math.abs(meanSquare - expected) < 1e-10))
      throw new Error(`${name}: the mean square is ${meanSquare}, and C gives ${expected}.`);
    rounds.push({
      c: rate,
      lab: (1e-6 * field.length * setup.steps) / seconds,
      native: parseFloat(execFileSync(native, [kernel, setup.cells[0], setup.steps], { encoding: "utf8" })),
    });
  }
  return rowOf(name, rounds, least);
}

/** The collapse carries four fields, and its time includes the pressure solves. */
async function tank(baseline) {
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    const c = parseFloat(execFileSync(baseline, ["weno5-2d", 256, 50], { encoding: "utf8" }));
    const [{ field, steps, seconds }] = (
      await run({ problem: "collapse", schemes: ["weno5"], cells: [400, 160], steps: 50 })
    ).runs;
    rounds.push({ c, lab: (4e-6 * field.length * steps) / seconds });
  }
  return rowOf("Collapse, WENO5 at 400 x 160", rounds, 0.5);
}

export async function* solverRows() {
  const folder = mkdtempSync(join(tmpdir(), "advection-lab-"));
  try {
    const programs = [[], ["-march=native"]].map((flags, k) => {
      const program = join(folder, `baseline-${k}`);
      execFileSync(process.env.CC ?? "cc", ["-O3", ...flags, "test/bench/baseline.c", "-o", program, "-lm"]);
      return program;
    });
    for (const one of CASES) yield await race(programs, one);
    yield await tank(programs[0]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
