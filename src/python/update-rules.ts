import { constantValue, type Node } from "../formula/graph.ts";
import type { Plan } from "../run/plan.ts";
import { periodicAxesOf } from "../solver/boundary-conditions.ts";
import { uniformVelocity } from "../solver/equation/velocity.ts";
import { explicitValue, stepBack } from "../solver/methods/update-method.ts";
import { isLevel, pointsOf, type Point, type Update } from "../solver/spatial/update-graph.ts";
import type { Context } from "./context.ts";
import { graphBody } from "./expressions.ts";
import { comment, def, numberLiteral, type Lines } from "./text.ts";
import { isFirstStep } from "./time-steps.ts";

/** The code of explicit update rules. Whatever varies from point to point is a dictionary of arrays, by offset. */

const hasOldLevel = ({ rule }: Update): boolean => rule.stencil.some(({ level }) => level === "old");

/** `hasCoefficients` says whether any rule uses one that varies from point to point. */
export function aroundCode({ model, isPlane, inPlane }: Context, hasCoefficients: boolean): Lines {
  const offsets = "range(-HALO, HALO + 1)";
  const modes = model.boundary.map((_, axis) =>
    periodicAxesOf(model).includes(axis) ? '"wrap"' : '"reflect", reflect_type="odd"',
  );
  return [
    def(
      "around(g)",
      "From an array with ghosts, the values at each offset from every point.",
      inPlane(
        `return {(i, j): g[HALO + i:HALO + i + nx, HALO + j:HALO + j + ny] for i in ${offsets} for j in ${offsets}}`,
        `return {i: g[HALO + i:HALO + i + nx] for i in ${offsets}}`,
      ),
    ),
    def(
      "neighbours(q, c, t)",
      "",
      inPlane(
        'return around(ghosts(ghosts(q, c[0], t, 0).T, np.pad(c[1], [(HALO, HALO), (0, 0)], "edge").T, t, 1).T)',
        "return around(ghosts(q, c, t))",
      ),
    ),
    hasCoefficients &&
      def(
        "extended(a)",
        "The same for a coefficient, which keeps its slope past a boundary.",
        isPlane
          ? [
              `a = np.pad(a + np.zeros((nx, ny)), [(HALO, HALO), (0, 0)], ${modes[0]})`,
              `return around(np.pad(a, [(0, 0), (HALO, HALO)], ${modes[1]}))`,
            ]
          : `return around(np.pad(a + np.zeros(nx), HALO, ${modes[0]}))`,
      ),
  ];
}

/** Whether one of a rule's inputs differs from point to point. */
export function varies({ model }: Context, { quantity }: Point): boolean {
  if (quantity === "cx" || quantity === "cy") return !uniformVelocity(model.velocity);
  if (quantity === "D") return constantValue(model.diffusivity[0]) === undefined;
  return !["t", "dt", "dx", "dy"].includes(quantity);
}

export const graphsOf = ({ model }: Context, update: Update, names?: Map<Node, string>): Node[] => [
  explicitValue(update, model.flux, names),
  ...(hasOldLevel(update) ? [stepBack(update, model)] : []),
];

/** A rule's functions, and the body of its loop over time steps. */
export function ruleCode(
  context: Context,
  plan: Plan,
  update: Update,
  name: string,
): { functions: Lines; step: Lines } {
  const { model, isPlane, inPlane, namer } = context;
  const names = new Map<Node, string>();
  const [value, back] = graphsOf(context, update, names);
  const nameOf = ({ quantity }: Point): string =>
    quantity === "current" ? "q" : quantity === "cx" && !isPlane ? "c" : quantity;
  const inputCode = (one: Point): string =>
    varies(context, one) ? `${nameOf(one)}[${one.i}${inPlane(`, ${one.j}`)}]` : nameOf(one);
  const [middle, at] = [back ? "t" : "t + dt / 2", inPlane("X, Y", "x")];

  function argumentOf(one: Point): string {
    const { quantity } = one;
    const axis = Number(quantity === "cy");
    if (isLevel(one))
      return quantity === "old" ? "neighbours(old, c, max(0, t - dt))" : "neighbours(q, c, t)";
    if (quantity === "x" || quantity === "y") return `extended(${inPlane(quantity.toUpperCase(), "x")})`;
    if (quantity === "D")
      return varies(context, one)
        ? `extended(diffusivity_x(${at}))`
        : numberLiteral(constantValue(model.diffusivity[0])!);
    if (!quantity.startsWith("c")) return quantity;
    return varies(context, one)
      ? `extended(velocity_${quantity[1]}(${at}, ${middle}) * dt / d${quantity[1]})`
      : inPlane(`c[${axis}][0, 0]`, "c[0]");
  }

  function written(own: string, summary: string, graph: Node): { definition: Lines; call: string } {
    const inputs = [...new Map(pointsOf(graph).map((one) => [nameOf(one), one]))];
    const args = inputs.map(([arg]) => arg);
    return {
      definition: def(
        `${own}(${args.join(", ")})`,
        summary,
        graphBody(graph, (one) => inputCode(one as Point), args, names),
      ),
      call: `${own}(${inputs.map(([, one]) => argumentOf(one)).join(", ")})${args.includes("q") ? "" : " + 0 * q"}`,
    };
  }

  const rule = written(name, "", value);
  const start =
    back &&
    written(namer(`${name}_start`), "The level before the first, by one centred step back in time.", back);
  return {
    functions: [comment(update.rule.text), rule.definition, start?.definition],
    step: [
      `c = courant_numbers(${middle}, dt)`,
      start
        ? [`if ${isFirstStep(plan)}:`, `    old = ${start.call}`, `old, q = q, ${rule.call}`]
        : `q = ${rule.call}`,
    ],
  };
}
