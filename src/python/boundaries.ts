import type { ConditionSpec, Quantity } from "../problems/problem.ts";
import { conditionOn } from "../setup/boundary.ts";
import { actsOnFaces, SIDE_NAMES, type Condition } from "../solver/boundary-conditions.ts";
import type { Context } from "./context.ts";
import { def, indented, numberLiteral, type Lines } from "./text.ts";

/** The code for each side. It works along the first axis of its arrays, so the caller puts the side's own axis first. */
interface Side {
  readonly kind: Condition["kind"];
  readonly name: string;
  /** Indices: of the boundary face and of the cell inside it; of the next cell; and of the ghosts, from the nearest outwards. */
  readonly end: string;
  readonly next: string;
  readonly ghosts: string;
  /** The cells that those ghosts mirror, in the padded array. */
  readonly mirrored: string;
  /** The side's Courant number, positive where the flow enters. */
  readonly inward: string;
  readonly width: string;
  /** The side's formula on the boundary, and at the centres of the ghosts. */
  readonly given: (time: string) => string;
  readonly inGhosts: string;
}

function sidesAlong({ model, isPlane }: Context, axis: number): Side[] {
  const x = axis ? "y" : "x";
  return model.boundary[axis].map(({ kind }, side) => {
    const name = SIDE_NAMES[axis][side];
    const point = (along: string): string => (!isPlane ? along : axis ? `x, ${along}` : `${along}, y`);
    return {
      kind,
      name,
      end: side ? "-1" : "0",
      next: side ? "-2" : "1",
      ghosts: side ? "-HALO:" : "HALO - 1::-1",
      mirrored: side ? "-HALO - 1:-2 * HALO - 1:-1" : "HALO:2 * HALO",
      inward: side ? "-c[-1]" : "c[0]",
      width: `d${x}`,
      given: (time) => `${name}(${point(numberLiteral(model.domain[axis][side]))}, ${time})`,
      // In the plane an inflow in the ghosts is a constant, so its place does not matter.
      inGhosts: `${name}(${isPlane ? "0, 0" : side ? "x[-1] + k * dx" : "x[0] - k * dx"}, t)`,
    };
  });
}

const formulaOf = (spec?: ConditionSpec): Quantity | undefined =>
  typeof spec === "object"
    ? "inflow" in spec
      ? spec.inflow
      : "value" in spec
        ? spec.value
        : spec.gradient
    : undefined;

function ghostLines(
  { kind, end, next, ghosts, mirrored, inward, width, given, inGhosts }: Side,
  widths: string,
): Lines {
  const set = (value: string): string => `g[${ghosts}] = ${value}`;
  const continued = `np.where(is_linear & (${inward} < 0), q[${end}] + k * (q[${end}] - q[${next}]), q[${end}])`;
  const fixed = `np.where((not is_linear) & (${inward} > 0), ${given("t")}, 2 * ${given("t")} - g[${mirrored}])`;
  const lines: Partial<Record<Side["kind"], string>> = {
    wall: set(`np.pad(q, ${widths}, "symmetric")[${ghosts}]`),
    inflow: set(`np.where(${inward} > 0, ${inGhosts}, q[${end}])`),
    outflow: set(continued),
    value: set(fixed),
    gradient: set(`g[${mirrored}] + (2 * k - 1) * ${width} * ${given("t")}`),
    "face-inflow": set(`np.where(${inward} > 0, ${fixed}, ${continued})`),
  };
  return lines[kind];
}

/** The same lines for each axis, or a branch for each. */
function byAxis(context: Context, linesOf: (sides: Side[]) => Lines[]): Lines {
  const [alongX, alongY] = context.space.map((_, axis) => linesOf(sidesAlong(context, axis)).filter(Boolean));
  if (!alongY || JSON.stringify(alongX) === JSON.stringify(alongY)) return alongX;
  return [alongX, alongY].map((lines, axis) => lines.length > 0 && [`if axis == ${axis}:`, indented(lines)]);
}

export const hasFaceConditions = ({ model }: Context): boolean => model.boundary.flat().some(actsOnFaces);

/** The arguments of `ghosts` after q, c and t. */
export const ghostOptions = (context: Context): string =>
  `${context.inPlane(", axis")}${hasFaceConditions(context) ? ", is_linear" : ""}`;

export function boundaryCode(context: Context): Lines {
  const { setup, model, space, define, inPlane } = context;
  const formulas = SIDE_NAMES.slice(0, space.length).flatMap((names) =>
    names.map((name) => {
      const formula = formulaOf(conditionOn(setup.boundary, name));
      return formula !== undefined && define(name, [...space, "t"], formula);
    }),
  );
  const usesDistance =
    hasFaceConditions(context) ||
    (!context.isPlane && model.boundary[0].some(({ kind }) => kind === "inflow"));
  const widths = inPlane("widths", "HALO");
  const summary = `q with ghost cells at both ends${inPlane(" of its first axis")}.${hasFaceConditions(context) ? " A linear scheme above first order continues the slope." : ""}`;
  return [
    formulas,
    def(`ghosts(q, c, t${ghostOptions(context)})`, summary, [
      context.isPlane && "widths = [(HALO, HALO), (0, 0)]",
      usesDistance && `k = np.arange(1, HALO + 1)${inPlane("[:, None]")}  # how far out each ghost is`,
      byAxis(context, (sides) => [
        `g = np.pad(q, ${widths}, "${sides[0].kind === "periodic" ? "wrap" : "edge"}")`,
        ...sides.map((side) => ghostLines(side, widths)),
      ]),
      "return g",
    ]),
  ];
}

/** Where the flow enters with a given value, the face carries that value. */
export const imposedFluxes = (context: Context): Lines =>
  byAxis(context, (sides) =>
    sides.map(
      ({ kind, end, inward, given }) =>
        (kind === "value" || kind === "face-inflow") &&
        `F[${end}] = np.where(${inward} > 0, c[${end}] * ${given("flow_time")}, F[${end}])`,
    ),
  );

/** Sets the first ghosts for diffusion. A fixed value that is `ahead` has been advected through the step with the field. */
export const diffusionGhosts = (context: Context): Lines =>
  byAxis(context, (sides) =>
    sides.map(({ kind, end, next, inward, width, given }) => {
      const value = `2 * (${given("t - ahead * dt")} - ahead * ${inward.replace(/^-.*/, "($&)")} * (q[${next}] - q[${end}])) - q[${end}]`;
      const ghosts: Partial<Record<Side["kind"], string>> = {
        value,
        "face-inflow": `np.where(${inward} > 0, ${value}, q[${end}])`,
        outflow: `q[${end}]`,
        gradient: `q[${end}] + ${width} * ${given("t - ahead * dt")}`,
      };
      return ghosts[kind] && `g[${end}] = ${ghosts[kind]}`;
    }),
  );
