import { parse } from "../formula/parse.ts";
import type { Quantity } from "../problems/problem.ts";
import { parameterValues } from "../setup/parameters.ts";
import type { Experiment } from "../setup/resolve.ts";
import { COORDINATES } from "../solver/geometry/grid.ts";
import type { Model } from "../solver/model.ts";
import { formulaBody, type Names } from "./expressions.ts";
import { createNamer, def, numberLiteral, type Lines } from "./text.ts";

/** The names of the program's own variables and functions, which a parameter or a scheme must not take. */
const OWN_NAMES =
  `x y dx dy nx ny X Y edges_x edges_y HALO initial initial_field time_steps courant_numbers cross_courant_numbers velocity_x velocity_y
  stream_function slope_x slope_y ghosts ghosts_x ghosts_y neighbours face_values flux diffusion source react limited limited_unbounded f f_x f_y
  speed speed_x speed_y diffusivity_x diffusivity_y left right bottom top around extended columns row print range repr map zip float
  D k g divide_by_c len max first mean moved q c d t n dt r a old last sum change face axis mass cells peclet`.split(
    /\s+/,
  );

/** What every part of a program is written from. */
export interface Context {
  readonly setup: Experiment["setup"];
  readonly model: Model;
  readonly isPlane: boolean;
  /** "x", or "x" and "y". */
  readonly space: readonly string[];
  readonly parameters: Names;
  /** Gives a new name at the top level. */
  readonly namer: (wanted: string) => string;
  /** A function of some variables that gives one of the setup's numbers or formulas. */
  readonly define: (name: string, variables: readonly string[], quantity: Quantity) => Lines;
  /** Text that only a 2-D program has. */
  readonly inPlane: (text: string, otherwise?: string) => string;
}

export function contextOf({ setup }: Experiment, model: Model): Context {
  const [namer, values] = [createNamer(OWN_NAMES), parameterValues(setup)];
  const parameters = Object.fromEntries(Object.keys(values).map((name) => [name, namer(name)]));
  const isPlane = model.grid.cells.length > 1;
  return {
    setup,
    model,
    isPlane,
    space: COORDINATES.slice(0, model.grid.cells.length),
    parameters,
    namer,
    define: (name, variables, quantity) =>
      def(
        `${name}(${variables.join(", ")})`,
        "",
        typeof quantity === "number"
          ? `return ${numberLiteral(quantity)}`
          : formulaBody(parse(quantity, values), variables, parameters),
      ),
    inPlane: (text, otherwise = "") => (isPlane ? text : otherwise),
  };
}
