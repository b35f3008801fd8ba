import { mapped, sin } from "../formula/math.ts";
import { ahmadProctor, lashley1999, leveque1996 } from "../schemes/references.ts";
import type { Interval } from "../solver/geometry/grid.ts";
import { alongCell } from "./cellular-flow.ts";
import { PERIODIC_UNIT_INTERVAL } from "./one-dimensional.ts";
import { originFrom } from "./origin-formulas.ts";
import type { Defaults, Origin, Problem } from "./problem.ts";

const { PI } = Math;

const square = (low: number, high: number): Interval[] => [0, 1].map(() => [low, high]);

export const PERIODIC_UNIT_SQUARE: Defaults = {
  ...PERIODIC_UNIT_INTERVAL,
  schemes: ["minmod", "mc", "superbee", "ultimate-quickest"],
  cells: [100, 100],
  domain: square(0, 1),
  initial: "exp(-100 ((x - 0.5)^2 + (y - 0.5)^2))",
  velocity: [1, 0],
  courant: 0.4,
};

/** A flow in circles about (centre, centre), at an angular speed that may depend on the radius r. */
const circling = (centre: number, rate: string): Origin =>
  originFrom(`a = x - ${centre}; b = y - ${centre}; r = hypot(a, b); angle = t (${rate})`, [
    `${centre} + a cos(angle) + b sin(angle)`,
    `${centre} - a sin(angle) + b cos(angle)`,
  ]);

const DISK = "if(hypot(x - 0.5, y - 0.75) <= 0.15 and not (|x - 0.5| < 0.025 and y < 0.85), 1, 0)";
const ONE_TURN: Defaults = {
  ...PERIODIC_UNIT_SQUARE,
  velocity: ["0.5 - y", "x - 0.5"],
  boundary: { inflow: 0 },
  endTime: 2 * PI,
};

const DIAGONAL: Defaults = {
  ...PERIODIC_UNIT_SQUARE,
  schemes: [
    { id: "polynomial", order: 2 },
    "polynomial",
    { id: "polynomial", limited: true },
    { id: "polynomial", order: 7, limited: true },
  ],
  cells: [40, 40],
  velocity: [1, 1],
  courant: 0.25,
};
const MIDDLE = "|x - 0.5| < 0.25 and |y - 0.5| < 0.25";

const TASS: Defaults = {
  ...PERIODIC_UNIT_SQUARE,
  schemes: ["utopia", "utopia-positive", "muscl-barth-jespersen", "leveque"],
};

const DOSWELL_RATE = "r = hypot(x, y)\nw = if(r > 0, tanh(r)/r, 1)/(0.385 cosh(r)^2)";
const NOYE_TAN = "exp(-((x - 0.8t - 0.5)^2 + (y - 0.8t - 0.5)^2)/(0.01 (4t + 1)))/(4t + 1)";

export const twoDimensionalProblems: readonly Problem[] = [
  {
    id: "slotted-disk",
    opensFollowing: true,
    name: "Slotted disk",
    summary: "Zalesak's disk goes once round. Which scheme keeps the slot open?",
    source: leveque1996,
    defaults: { ...ONE_TURN, initial: DISK },
    origin: circling(0.5, "1"),
    section: [0.1, 0.75, 0.9, 0.75],
  },
  {
    id: "rotation",
    name: "Three bodies",
    summary:
      "A bell, a cone and a slotted disk go once round: a smooth peak, a sharp peak and a discontinuity.",
    source: leveque1996,
    defaults: {
      ...ONE_TURN,
      initial: `bell = (1 + cos(pi min(hypot(x - 0.25, y - 0.5)/0.15, 1)))/4
cone = max(0, 1 - hypot(x - 0.5, y - 0.25)/0.15)
bell + cone + ${DISK}`,
    },
    origin: circling(0.5, "1"),
    section: [0.1, 0.75, 0.9, 0.75],
  },
  {
    id: "swirl",
    name: "Swirl",
    summary:
      "The disk is drawn out into a thin arm, and the flow then reverses. Look half-way, as well as at the end.",
    source: leveque1996,
    defaults: {
      ...PERIODIC_UNIT_SQUARE,
      initial: DISK,
      velocity: { streamFunction: "sin(pi x)^2 sin(pi y)^2 cos(pi t/1.5)/pi" },
      boundary: "wall",
      endTime: 1.5,
    },
    thumbnailTime: 0.45,
    origin(xs, ys, time) {
      const [X, Y] = [xs, ys].map((values) => values.map((value) => PI * value));
      const [wound, across] = [3 * sin((PI * time) / 1.5), mapped("sin", Y)];
      const times = mapped("sin", X).map((along, k) => -wound * along * across[k]);
      alongCell(X, Y, times).forEach((angles, axis) => [xs, ys][axis].set(angles.map((angle) => angle / PI)));
    },
    section: [0.1, 0.75, 0.9, 0.75],
  },
  {
    id: "rotating-bell",
    opensFollowing: true,
    name: "Rotating bell",
    summary: "A smooth cosine bell goes once round. It measures how much of a peak is lost.",
    source: ahmadProctor,
    defaults: {
      ...TASS,
      domain: square(0, 100),
      initial: "(1 + cos(pi min(hypot(x - 50, y - 75)/10, 1)))/2",
      velocity: ["-0.1 (y - 50)", "0.1 (x - 50)"],
      boundary: "zero-gradient",
      endTime: 62.832,
    },
    origin: circling(50, "0.1"),
    section: [10, 75, 90, 75],
  },
  {
    id: "diagonal-step",
    name: "Diagonal step",
    summary: "A square block crosses the grid at 45°, and comes back to its place.",
    source: lashley1999,
    defaults: { ...DIAGONAL, initial: `if(${MIDDLE}, 1, 0)` },
  },
  {
    id: "diagonal-hill",
    name: "Diagonal hill",
    summary:
      "A smooth hill crosses the grid at 45°. The error falls quickly with the order, up to about the fifth.",
    source: lashley1999,
    defaults: { ...DIAGONAL, initial: `if(${MIDDLE}, cos(2 pi (x - 0.5))^2 cos(2 pi (y - 0.5))^2, 0)` },
  },
  {
    id: "doswell",
    name: "Doswell front",
    summary: "A steady vortex winds up a front, as a cyclone does, into ever finer layers.",
    source: ahmadProctor,
    defaults: {
      ...TASS,
      schemes: ["upwind", "utopia", "muscl-barth-jespersen", "leveque"],
      domain: square(-4, 4),
      initial: "-tanh(y/2)",
      velocity: [`${DOSWELL_RATE}\n-y w`, `${DOSWELL_RATE}\nx w`],
      boundary: { inflow: `${DOSWELL_RATE}\n-tanh((y cos(w t) - x sin(w t))/2)` },
      endTime: 4,
    },
    origin: circling(0, "if(r > 0, tanh(r)/r, 1)/(0.385 cosh(r)^2)"),
    thumbnailTime: 4,
    section: [0, -3.2, 0, 3.2],
  },
  {
    id: "smolarkiewicz",
    name: "Smolarkiewicz",
    summary: "A cone lies across a field of vortices, which pull it apart and wind it up.",
    source: ahmadProctor,
    defaults: {
      ...TASS,
      domain: square(0, 100),
      initial: "max(0, 1 - hypot(x - 50, y - 50)/15)",
      velocity: ["k = 4 pi/100\n8k sin(k x) sin(k y)", "k = 4 pi/100\n8k cos(k x) cos(k y)"],
      endTime: 52.752,
    },
    thumbnailTime: 30,
    // The vortices are 25 wide, their edges are at x = 0 and y = 12.5, and neighbours turn opposite ways.
    origin(xs, ys, time) {
      const k = PI / 25;
      const [columns, rows] = [xs.map((x) => Math.floor(x / 25)), ys.map((y) => Math.floor((y - 12.5) / 25))];
      const [a, b] = alongCell(
        xs.map((x, n) => k * (x - 25 * columns[n])),
        ys.map((y, n) => k * (y - (25 * rows[n] + 12.5))),
        columns.map((i, n) => ((i + rows[n]) % 2 ? 8 : -8) * k * k * time),
      );
      xs.set(columns.map((i, n) => 25 * i + a[n] / k));
      ys.set(rows.map((j, n) => 25 * j + 12.5 + b[n] / k));
    },
  },
  {
    id: "noye-tan",
    opensFollowing: true,
    name: "Noye-Tan",
    summary:
      "A Gaussian is advected, with physical diffusion. A scheme's numerical diffusion lowers its peak further.",
    source: ahmadProctor,
    defaults: {
      ...TASS,
      schemes: ["upwind", "mc", "utopia-positive", "leveque"],
      domain: square(0, 3),
      initial: "exp(-((x - 0.5)^2 + (y - 0.5)^2)/0.01)",
      velocity: [0.8, 0.8],
      boundary: { inflow: NOYE_TAN },
      diffusivity: 0.01,
      endTime: 2,
    },
    solution: NOYE_TAN,
    section: [0.15, 0.15, 2.85, 2.85],
  },
];
