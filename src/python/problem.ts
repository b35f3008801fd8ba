import type { Plan } from "../run/plan.ts";
import { parameterValues } from "../setup/parameters.ts";
import { hasDiffusion } from "../solver/equation/diffusivity.ts";
import type { Context } from "./context.ts";
import { graphBody } from "./expressions.ts";
import { def, numberLiteral, type Lines } from "./text.ts";

/** The part of a program that states the problem: its grid, its initial field, and the terms of its equation. */

export function gridCode({ setup, model, space, parameters, isPlane }: Context, halo: number): Lines {
  const { grid, domain, sampling } = model;
  const axes = space.map((x, axis) => {
    const [[low, high], n] = [domain[axis], setup.cells[axis]];
    const cells = sampling === "nodes" ? n : grid.cells[axis];
    const at = (places: string): string =>
      `${low ? `${numberLiteral(low)} + ` : ""}${high - low === 1 ? "" : `${numberLiteral(high - low)} * `}${places} / ${cells}`;
    return [
      `n${x}, d${x} = ${grid.cells[axis]}, ${numberLiteral(high - low)} / ${cells}`,
      `${x} = ${at(sampling === "nodes" ? `np.arange(n${x})` : `(np.arange(n${x}) + 0.5)`)}`,
      `edges_${x} = ${at(sampling === "nodes" ? `(np.arange(n${x} + 1) - 0.5)` : `np.arange(n${x} + 1)`)}`,
    ];
  });
  return [
    Object.entries(parameterValues(setup)).map(
      ([name, value]) => `${parameters[name]} = ${numberLiteral(value)}`,
    ),
    axes,
    isPlane && 'X, Y = np.meshgrid(x, y, indexing="ij")',
    `HALO = ${halo}  # ghost cells on each side`,
    "",
    "",
  ];
}

const ROW = 6;

export function initialCode(
  { setup, model, space, define, inPlane }: Context,
  { initialState }: Plan,
): Lines {
  if (typeof setup.initial !== "object" && model.sampling !== "averages")
    return [
      define("initial_field", space, setup.initial),
      inPlane(
        "initial = initial_field(X, Y) + np.zeros((nx, ny))",
        "initial = initial_field(x) + np.zeros(nx)",
      ),
      "",
      "",
    ];
  const values = Array.from(initialState.values, numberLiteral);
  const rows = Array.from(
    { length: Math.ceil(values.length / ROW) },
    (_, k) => `    ${values.slice(k * ROW, (k + 1) * ROW).join(", ")},`,
  );
  return ["initial = np.array([", rows, `], dtype=float)${inPlane('.reshape((nx, ny), order="F")')}`, "", ""];
}

/** The coordinates of the faces across an axis, which broadcast to an array of those faces. */
const facePoints = ({ isPlane }: Context, axis: number): string =>
  isPlane ? (axis ? "x[:, None], edges_y" : "edges_x[:, None], y") : "edges_x";
const faceZeros = ({ isPlane }: Context, axis: number): string =>
  isPlane ? (axis ? "np.zeros((nx, ny + 1))" : "np.zeros((nx + 1, ny))") : "np.zeros(nx + 1)";

/** An index of the faces at one end of an axis. */
const end = (axis: number, index: string): string => (axis ? `[:, ${index}]` : `[${index}]`);

function stopsAtWalls({ model }: Context, name: string, axis: number): Lines {
  return model.boundary[axis].map(
    ({ kind }, side) => kind === "wall" && `${name}${end(axis, `${-side}`)} = 0  # a wall`,
  );
}

function sameAtBothEnds({ model }: Context, name: string, axis: number): Lines {
  return (
    model.boundary[axis][0].kind === "periodic" &&
    `${name}${end(axis, "-1")} = ${name}${end(axis, "0")}  # the two ends are one face`
  );
}

/** `needsComponents` asks for the velocity itself too, where the setup gives a stream function. */
export function flowCode(context: Context, needsComponents: boolean): Lines {
  const { setup, model, space, define, inPlane } = context;
  const variables = [...space, "t"];
  const { velocity } = setup;
  const isStream = !model.flux && "streamFunction" in velocity;
  const speeds = space.map((x, axis) => {
    if (model.flux) return faceZeros(context, axis).replace("zeros", "ones");
    if (isStream) return axis ? "-np.diff(psi, axis=0) / dx" : "np.diff(psi, axis=1) / dy";
    return `velocity_${x}(${facePoints(context, axis)}, t) + ${faceZeros(context, axis)}`;
  });
  const components = space.map((x, axis) => {
    if (model.flux || (isStream && !needsComponents)) return undefined;
    if (!("streamFunction" in velocity)) return define(`velocity_${x}`, variables, velocity[axis]);
    return def(
      `velocity_${x}(x, y, t)`,
      "A derivative of the stream function.",
      graphBody(model.velocity.components[axis], ({ name }) => name, variables),
    );
  });
  return [
    isStream && define("stream_function", variables, velocity.streamFunction),
    components,
    def(
      "courant_numbers(t, dt)",
      model.flux
        ? "dt/dx on each face, since the flux holds the velocity."
        : "On each face, with the sign of the velocity.",
      [
        isStream && "psi = stream_function(edges_x[:, None], edges_y, t) + np.zeros((nx + 1, ny + 1))",
        space.map((x, axis) => [
          `c${x} = (${speeds[axis]}) * dt / d${x}`,
          !model.flux && sameAtBothEnds(context, `c${x}`, axis),
          stopsAtWalls(context, `c${x}`, axis),
        ]),
        inPlane("return cx, cy", "return cx"),
      ],
    ),
  ];
}

export const crossFlowCode = (context: Context): Lines =>
  def("cross_courant_numbers(t, dt)", "On the faces across each axis, that along the other axis.", [
    ["y", "x"].map((along, axis) => [
      `d${axis} = (velocity_${along}(${facePoints(context, axis)}, t) + ${faceZeros(context, axis)}) * dt / d${along}`,
      sameAtBothEnds(context, `d${axis}`, axis),
      stopsAtWalls(context, `d${axis}`, axis),
    ]),
    "return d0, d1",
  ]);

const diffusivityOf = ({ setup: { diffusivity } }: Context, axis: number): number | string =>
  typeof diffusivity === "object" ? diffusivity[axis] : diffusivity;

/** The diffusivity on the faces, as D for a line and as the list D for a plane. */
export function diffusivityCode(context: Context): Lines {
  const { model, space, define, inPlane } = context;
  if (!hasDiffusion(model)) return undefined;
  const name = (axis: number): string => inPlane(`D[${axis}]`, "D");
  const values = space.map(
    (x, axis) => `diffusivity_${x}(${facePoints(context, axis)}) + ${faceZeros(context, axis)}`,
  );
  return [
    space.map((x, axis) => define(`diffusivity_${x}`, space, diffusivityOf(context, axis))),
    `D = ${inPlane(`[${values.join(", ")}]`, values[0])}`,
    space.map(
      (_, axis) =>
        typeof diffusivityOf(context, axis) === "string" && sameAtBothEnds(context, name(axis), axis),
    ),
    "",
    "",
  ];
}
