import type { OptionValues } from "../schemes/options.ts";
import type { Source } from "../schemes/references.ts";
import type { Interval } from "../solver/geometry/grid.ts";
import type { Sampling, Tank } from "../solver/model.ts";

/** A number, or a formula. */
export type Quantity = number | string;

type VelocitySpec = readonly Quantity[] | { readonly streamFunction: Quantity };

export type ConditionSpec =
  | "periodic"
  | "zero-gradient"
  | "wall"
  | "outflow"
  | { readonly inflow: Quantity; readonly at?: "face" }
  | { readonly value: Quantity }
  | { readonly gradient: Quantity };
export type SideName = "left" | "right" | "bottom" | "top";
/** One condition for all sides, or one for each. */
export type BoundarySpec = ConditionSpec | Readonly<Partial<Record<SideName, ConditionSpec>>>;

/** A named number, with the range of its slider if that is given. */
export type ParameterSpec = number | { readonly value: number; readonly min?: number; readonly max?: number };

/** The fields of a setup that state the physical problem and its grid. */
export interface Conditions {
  readonly cells: readonly number[];
  readonly domain: readonly Interval[];
  /** A formula in x and y, or the cell values with x running fastest. */
  readonly initial: Quantity | readonly number[];
  readonly velocity: VelocitySpec;
  readonly boundary: BoundarySpec;
  /** A number or a formula in x and y; or one for each axis. */
  readonly diffusivity: Quantity | readonly Quantity[];
  /** A formula in q, x, y and t. */
  readonly source?: Quantity;
  /** A formula in q for each axis, in place of the velocity. */
  readonly flux?: readonly Quantity[];
  readonly steady?: boolean;
  readonly sampling?: Sampling;
  /** A formula in s for each axis, which places the edges of the cells. */
  readonly stretch?: readonly Quantity[];
  /** The sphere has no domain or boundary to give. Here they are its longitudes and latitudes, and "periodic". */
  readonly geometry?: "plane" | "sphere";
  /** Named numbers that any formula of the setup can use. */
  readonly parameters?: Readonly<Record<string, ParameterSpec>>;
  /** Only for a tank: one over the viscosity. */
  readonly reynolds?: number;
}

/** Links store only what differs from these, so a released default never changes. */
export interface Defaults extends Conditions {
  readonly schemes: readonly (string | OptionValues)[];
  readonly courant: number;
  readonly endTime: number;
}

/** Moves points back to where the fluid that is at them at a time was at time 0. */
export type Origin = (
  xs: Float64Array,
  ys: Float64Array,
  time: number,
  parameters: Readonly<Record<string, number>>,
) => void;

/** A real flow, driven by its density. The setup's field is a dye in it. */
export interface TankSpec extends Pick<Tank, "isQuarter" | "speed"> {
  readonly density: string;
  /** How fast the undisturbed density falls with height. */
  readonly stratification: number;
}

export interface Problem {
  readonly id: string;
  readonly name: string;
  readonly summary: string;
  readonly source?: Source;
  readonly defaults: Defaults;
  readonly tank?: TankSpec;
  /** The characteristics in closed form, which is far quicker than tracing them. */
  readonly origin?: Origin;
  /** A time after which a reversing flow has brought all the fluid back to where it started. */
  readonly period?: number;
  /** A time at which the field makes a telling thumbnail, if not 0. It needs `origin`. */
  readonly thumbnailTime?: number;
  /** The solution in x, y and t, for a problem that characteristics cannot solve. */
  readonly solution?: string;
  /** The last time at which that solution holds, if there is one. */
  readonly solutionHoldsUntil?: number;
  /** Whether its feature is so small that the page follows it when the problem is chosen. */
  readonly opensFollowing?: boolean;
  /** A telling line for the cross-section: x and y of its start, then of its end. */
  readonly section?: readonly number[];
}
