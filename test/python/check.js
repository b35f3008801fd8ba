// Runs the Python program of every scheme that has one, in several problems, and compares it with the lab. It needs NumPy.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runnerImport } from "vite";

const TOLERANCE = 1e-10;
// Vite reads the TypeScript, which Node 20 cannot.
const { schemes, pythonProgram, finalFields } = (await runnerImport("/test/python/lab.ts")).module;

const LINE = {
  cells: [23],
  initial: "1 + 9x (1 - x)^3 + (0.55 < x < 0.8) x",
  velocity: [-0.9],
  courant: 0.37,
  endTime: 0.2,
};
const PLANE = {
  cells: [11, 9],
  initial: "1 + 9x (1 - x)^3 (1 + y^2) + y/7 + (0.4 < y < 0.8) x",
  velocity: { streamFunction: "y + 0.6x + 9 (x (1 - x) y (1 - y))^2 cos(t)" },
  courant: 0.27,
  endTime: 0.1,
};
const FLUX = {
  ...LINE,
  velocity: undefined,
  initial: "0.1 + 2x (1 - x)^2 + (0.55 < x < 0.8) x/2",
  boundary: "zero-gradient",
};

/** Every scheme is tried in these. */
const FOR_ALL = [
  LINE,
  { problem: "step" },
  { ...LINE, velocity: ["0.3 + sin(2 pi x + t)"], boundary: { inflow: "1 + x + t" }, diffusivity: 0.002 },
  PLANE,
  { ...PLANE, velocity: [0.7, -0.4], boundary: { inflow: 1 } },
  { ...FLUX, flux: ["q (1 - q)"] },
];

/** A few of each kind are tried in these too. */
const FOR_SOME = [
  { ...LINE, sampling: "nodes" },
  { ...LINE, sampling: "nodes", boundary: { inflow: "2 + x" } },
  {
    ...LINE,
    sampling: "averages",
    source: "x - k q",
    parameters: { k: 2 },
    title: "coding: utf-7\nraise SystemExit",
  },
  {
    ...LINE,
    velocity: ["sin(pi x)"],
    boundary: { left: "wall", right: "zero-gradient" },
    diffusivity: "0.002 (1 + x)",
  },
  { ...LINE, boundary: { inflow: "1 + t", at: "face" }, source: "-q" },
  { ...LINE, boundary: { left: { gradient: "1 + t" }, right: { value: "1 + t" } }, diffusivity: 0.004 },
  { ...LINE, velocity: [1], boundary: { value: "1 + t" }, diffusivity: 0.004 },
  {
    ...LINE,
    initial:
      "erf(x) + sech(x) + mod(7x, 1) + round(3x) - sign(x - 0.3) + heaviside(x - 0.7) + (not x > 0.2 or x > 0.9)",
  },
  { ...PLANE, problem: "swirl", velocity: undefined },
  { ...PLANE, problem: "slotted-disk", velocity: undefined, diffusivity: [0.002, "0.001 (1 + x)"] },
  {
    ...PLANE,
    velocity: ["1 + x y", "sin(3x + y) - 0.4"],
    boundary: { inflow: "1 + x + y t", at: "face" },
    diffusivity: 0.003,
  },
  { ...PLANE, boundary: { bottom: "outflow", top: { value: "x" } }, source: "y - q" },
  { ...FLUX, flux: ["q^2/(q^2 + (1 - q)^2/2)"], source: "-q" },
  { ...PLANE, velocity: undefined, flux: ["q^2/2", "sin(q)"] },
];

const SOME = [
  "upwind",
  "lax-wendroff",
  "ultimate-quickest",
  "exponential",
  "ctu",
  ...["ssp-rk2", "rk4", "leapfrog", "adams-bashforth", "midpoint", "matsuno"].map((integrator) => ({
    id: "fromm",
    integrator,
  })),
  { id: "leapfrog", asselin: 0.1, williams: 0.53 },
  ...["sweeps", "macho", "unsplit"].map((splitting) => ({ id: "mc", splitting })),
  ...["roe", "rusanov"].map((riemann) => ({ id: "mc", riemann })),
  { psi: "phi(theta) = max(0, min(1, theta))", label: '=1, "é"\nraise SystemExit' },
  { face: "lambda = q[1] - q[0]; np = 1; q[0] + (np - c) minmod(lambda, q[0] - q[-1])/2" },
  {
    update:
      "u_j^{n+1} = u_j^n - (c/2) (u_{j+1}^n - u_{j-1}^n) + (c^2/2 + D dt/dx^2)(u_{j+1}^n - 2u_j^n + u_{j-1}^n) + dt x t",
  },
  { update: "old[j] - c (q[j+1] - q[j-1])" },
  { update: "(new[j] - q[j])/dt + (f(q[j+1]) - f(q[j]))/dx = 0" },
  { update: "p[j] = q[j] - (dt/dx) (f(q[j+1]) - f(q[j])); (q[j] + p[j] - (dt/dx) (f(p[j]) - f(p[j-1])))/2" },
  { update: "(q[i+1, j] + q[i-1, j+1])/2 - cx (q[i, j] - q[i-1, j]) - cy (q[i, j] - q[i, j-1]) + dt y" },
];

const pairs = (setups, specs) =>
  setups.flatMap((setup) => specs.map((spec) => ({ problem: "custom", ...setup, schemes: [spec] })));
const setups = [
  ...pairs(
    FOR_ALL,
    schemes.map(({ id }) => id),
  ),
  ...pairs([...FOR_ALL, ...FOR_SOME], SOME),
  { problem: "custom", ...PLANE, schemes: ["ctu", "mc", "exponential", "weno5", SOME.at(-1)] },
];

const folder = mkdtempSync(join(tmpdir(), "advection-lab-"));
const cases = [];
for (const setup of setups) {
  try {
    const [program, runs] = [pythonProgram(setup), finalFields(setup)];
    if (runs.some(({ diverged }) => diverged)) continue;
    writeFileSync(join(folder, `${cases.length}.py`), program);
    cases.push({ setup, runs });
  } catch (error) {
    if (error.name !== "InputError") throw error;
  }
}

// One interpreter runs them all, since importing NumPy takes longer than most.
const DRIVER = `import contextlib, io, json, runpy, sys
for k in range(${cases.length}):
    out = io.TextIOWrapper(io.BytesIO(), encoding="utf-8")
    try:
        with contextlib.redirect_stdout(out):
            runpy.run_path(f"{sys.argv[1]}/{k}.py")
        out.seek(0)
        print(json.dumps(out.read()))
    except BaseException as error:
        print(json.dumps({"error": repr(error)}))`;
const python = spawnSync(process.env.PYTHON ?? "python3", ["-c", DRIVER, folder], {
  encoding: "utf8",
  maxBuffer: 1e9,
});
rmSync(folder, { recursive: true });
if (python.status !== 0)
  throw new Error(`Python could not be run. Set PYTHON to its path. ${python.error ?? python.stderr}`);

let failures = 0;
python.stdout
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line))
  .forEach((output, k) => {
    const { setup, runs } = cases[k];
    const rows = output.error
      ? []
      : output
          .trimEnd()
          .split("\n")
          .slice(-runs[0].field.length)
          .map((row) => row.split(",").map(Number));
    const differences = runs.flatMap(({ field, x }, column) =>
      rows.flatMap((row, i) => [
        Math.abs(row.at(column - runs.length) - field[i]) / Math.max(1, Math.abs(field[i])),
        Math.abs(row[0] - x[i % x.length]),
      ]),
    );
    if (!output.error && Math.max(...differences) <= TOLERANCE) return;
    failures++;
    console.log(`${output.error ?? Math.max(...differences)}: ${JSON.stringify(setup)}`);
  });
const covered = new Set(
  cases.map(({ setup }) => setup.schemes[0]).filter((spec) => typeof spec === "string"),
);
console.log(
  `${cases.length - failures} of ${cases.length} programs agree with the lab to ${TOLERANCE}. They cover ${covered.size} of ${schemes.length} schemes.`,
);
process.exitCode = failures ? 1 : 0;
