import type { Source } from "../schemes/references.ts";
import { SPHERE_DOMAIN } from "../solver/geometry/sphere.ts";
import { originFrom } from "./origin-formulas.ts";
import type { Defaults, Origin, Problem } from "./problem.ts";
import { PERIODIC_UNIT_SQUARE } from "./two-dimensional.ts";

const williamson1992: Source = {
  name: "Williamson et al. (1992)",
  reference:
    "A standard test set for numerical approximations to the shallow water equations in spherical geometry, case 1. J. Comput. Phys. 102, 211-224.",
};
const nairLauritzen2010: Source = {
  name: "Nair and Lauritzen (2010)",
  reference:
    "A class of deformational flow test cases for linear transport problems on the sphere. J. Comput. Phys.",
};

/** The great-circle distance from a point on the equator. */
const distanceFrom = (longitude: string): string => `acos(cos(y) cos(x - ${longitude}))`;

export const ON_THE_SPHERE: Defaults = {
  ...PERIODIC_UNIT_SQUARE,
  geometry: "sphere",
  cells: [120, 60],
  domain: SPHERE_DOMAIN,
  initial: `r = ${distanceFrom("3 pi/2")}\nif(r < 1/3, (1 + cos(3 pi r))/2, 0)`,
  velocity: { streamFunction: "-(pi/6) cos(x) cos(y)" },
  courant: 0.5,
  endTime: 12,
};

/** One turn in a time of 12, about an axis that leans by the angle alpha from the poles. */
const ROTATION = "(pi/6) (sin(y) cos(alpha) - cos(x) cos(y) sin(alpha))";
const LEANING = { parameters: { alpha: { value: Math.PI / 2, min: 0, max: Math.PI / 2 } } };

/** Undoes the rotation by Rodrigues's formula, and then a turn about the axis -Y by an angle that may depend on Y. */
const turnedBack = (twist?: string): Origin =>
  originFrom(
    `c = cos(-(pi/6) t); s = sin(-(pi/6) t); ax = -sin(alpha); az = cos(alpha)
px = cos(y) cos(x); py = cos(y) sin(x); pz = sin(y)
along = (ax px + az pz)(1 - c)
X = px c - (az py) s + ax along; Y = py c + (az px - ax pz) s; Z = pz c + (ax py) s + az along
${twist ? `${twist}\nU = X cos(twist) - Z sin(twist); W = Z cos(twist) + X sin(twist)` : "U = X; W = Z"}`,
    ["mod(atan2(Y, U), 2 pi)", "atan2(W, hypot(U, Y))"],
  );

/** A vortex's angular speed depends on the cosine of the distance from its centre, which is Y. */
const VORTEX_TWIST = `h = 3 sqrt(max(1e-30, 1 - Y^2))
twist = -(((pi/6)*1.5 sqrt(3) tanh(h))/(h cosh(h)^2)) t`;

/**
 * The vortices' stream function is the integral of that speed from 0 to z, which has no closed form. It is z times this
 * polynomial in 2z² - 1, the Chebyshev interpolant of a quadrature, to within 3e-8.
 */
const VORTEX_INTEGRAL = [
  0.0102599799, 0.0122738254, 0.0125501736, 0.0112833654, 0.0094151648, 0.0074403341, 0.005322154,
  0.0039950333, 0.0048020773, 0.0033838533, -0.0030108594, -0.0019712513, 0.0078370812, 0.005295551,
  -0.0054559175, -0.0036685325, 0.002351624, 0.0015876748,
].reduceRight((inner, coefficient) => (inner ? `${coefficient} + w (${inner})` : `${coefficient}`), "");

const VORTICES = `z = sin(pi t/6) (cos(x) cos(y) cos(alpha) + sin(y) sin(alpha)) - cos(pi t/6) sin(x) cos(y)
w = 2z^2 - 1
vortices = z (${VORTEX_INTEGRAL})
vortices + ${ROTATION}`;

const [WEST, EAST] = ["5 pi/6", "7 pi/6"];
const NEARER = `r = min(${distanceFrom(WEST)}, ${distanceFrom(EAST)})`;
// The square of the chord to a centre is 2 - 2 cos r.
const HILLS = [WEST, EAST].map((centre) => `0.95 exp(10 (cos(y) cos(x - ${centre}) - 1))`).join(" + ");

const DEFORMATION: Defaults = {
  ...ON_THE_SPHERE,
  initial: HILLS,
  velocity: { streamFunction: "(2 pi/5) sin(y) - 2 cos(pi t/5) sin(x - 2 pi t/5)^2 cos(y)^2" },
  courant: 0.8,
  endTime: 5,
};
const deformation = { source: nairLauritzen2010, period: 5, section: [Math.PI / 2, 0, (3 * Math.PI) / 2, 0] };

/** The standard tests of transport for weather and climate models. */
export const sphereProblems: readonly Problem[] = [
  {
    id: "sphere-bell",
    name: "Bell over the poles",
    summary:
      "A cosine bell goes once round the globe. The angle alpha tilts its path, from the equator at 0 to straight over both poles at π/2.",
    source: williamson1992,
    defaults: { ...ON_THE_SPHERE, ...LEANING, velocity: { streamFunction: ROTATION } },
    origin: turnedBack(),
    section: [(5 * Math.PI) / 4, 0, (7 * Math.PI) / 4, 0],
  },
  {
    ...deformation,
    id: "sphere-hills",
    name: "Deformed hills",
    summary:
      "Two smooth hills are drawn out into filaments as they go round the globe. The flow then reverses, and brings them back.",
    defaults: DEFORMATION,
  },
  {
    ...deformation,
    id: "sphere-bells",
    name: "Deformed bells",
    summary:
      "Two cosine bells on a background of 0.1, in the reversing flow. Half-way, they test how well filaments are kept.",
    defaults: { ...DEFORMATION, initial: `${NEARER}\nif(r < 1/2, 0.1 + 0.45 (1 + cos(2 pi r)), 0.1)` },
  },
  {
    ...deformation,
    id: "sphere-cylinders",
    name: "Deformed cylinders",
    summary:
      "Two slotted cylinders in the reversing flow. Their jumps show whether a scheme keeps its bounds.",
    defaults: {
      ...DEFORMATION,
      initial: `${NEARER}
slot = (|x - ${WEST}| < 1/12 and y >= -5/24) or (|x - ${EAST}| < 1/12 and y <= 5/24)
if(r <= 1/2 and not slot, 1, 0.1)`,
    },
  },
  {
    ...deformation,
    id: "sphere-divergent",
    name: "Divergent deformation",
    summary:
      "Two hills in a reversing flow that also compresses them. Here q is a density, so it rises past its initial peak.",
    defaults: {
      ...DEFORMATION,
      schemes: ["minmod", "mc", "superbee", "ultimate-quickest"].map((id) => ({
        id,
        divergenceCorrection: true,
      })),
      velocity: [
        "(2 pi/5) cos(y) - cos(pi t/5) sin((x - 2 pi t/5)/2)^2 sin(2y) cos(y)^2",
        "(cos(pi t/5)/2) sin(x - 2 pi t/5) cos(y)^3",
      ],
    },
  },
  {
    id: "sphere-vortices",
    name: "Moving vortices",
    summary:
      "Two vortices at opposite points wind a smooth field into spirals, while they travel once round the globe.",
    source: { name: "Nair and Jablonowski (2008)" },
    defaults: {
      ...ON_THE_SPHERE,
      ...LEANING,
      initial: "1 + tanh(0.6 cos(x) cos(y))",
      velocity: { streamFunction: VORTICES },
    },
    thumbnailTime: 12,
    origin: turnedBack(VORTEX_TWIST),
    section: [Math.PI, 0, 2 * Math.PI, 0],
  },
];
