import { cos, cosh, sin, squared, tanh } from "../formula/math.ts";
import { ahmadProctor, lashley1999, leveque1996 } from "../schemes/references.ts";
import type { Interval } from "../solver/geometry/grid.ts";
import { alongCell } from "./cellular-flow.ts";
import { PERIODIC_UNIT_INTERVAL } from "./one-dimensional.ts";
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

/** A flow in circles about (centre, centre), at an angular speed that may depend on the radius. */
function circling(centre: number, rateAt: (radius: number) => number): Origin {
  return (xs, ys, time) => {
    let [angle, cosine, sine] = [0, 1, 0];
    for (let k = 0; k < xs.length; k++) {
      const x = xs[k] - centre;
      const y = ys[k] - centre;
      const turned = time * rateAt(Math.sqrt(x * x + y * y));
      if (turned !== angle) [angle, cosine, sine] = [turned, cos(turned), sin(turned)];
      xs[k] = centre + x * cosine + y * sine;
      ys[k] = centre - x * sine + y * cosine;
    }
  };
}

const pointwise =
  (footOf: (x: number, y: number, time: number) => number[]): Origin =>
  (xs, ys, time) =>
    xs.forEach((x, k) => ([xs[k], ys[k]] = footOf(x, ys[k], time)));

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
    origin: circling(0.5, () => 1),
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
    origin: circling(0.5, () => 1),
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
    glimpse: 0.45,
    origin: pointwise((x, y, time) => {
      const wound = 3 * sin((PI * time) / 1.5) * sin(PI * x) * sin(PI * y);
      return alongCell(PI * x, PI * y, -wound).map((angle) => angle / PI);
    }),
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
    origin: circling(50, () => 0.1),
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
    origin: circling(0, (r) => (r > 0 ? tanh(r) / r : 1) / (0.385 * squared(cosh(r)))),
    glimpse: 4,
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
    glimpse: 30,
    // The vortices are 25 wide, their edges are at x = 0 and y = 12.5, and neighbours turn opposite ways.
    origin: pointwise((x, y, time) => {
      const k = PI / 25;
      const [i, j] = [Math.floor(x / 25), Math.floor((y - 12.5) / 25)];
      const [left, bottom] = [25 * i, 25 * j + 12.5];
      const [a, b] = alongCell(k * (x - left), k * (y - bottom), ((i + j) % 2 ? 8 : -8) * k * k * time);
      return [left + a / k, bottom + b / k];
    }),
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
