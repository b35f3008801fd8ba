import { parse } from "../../formula/parse.ts";
import { numberTex, tex } from "../../formula/tex.ts";
import type { Conditions, Quantity } from "../../problems/problem.ts";
import { parameterValues } from "../../setup/parameters.ts";

/** The terms that can be edited. */
export type TermId = "time" | "flow" | "diffusion" | "source" | "viscosity";

/** A piece of an equation, as TeX and as text for a screen reader. */
export interface Piece {
  readonly tex: string;
  readonly text: string;
  readonly term?: TermId;
}

const piece = (tex: string, text = tex, term?: TermId): Piece => ({ tex, text, term });
const partial = (of: string, by: string): string => `\\dfrac{\\partial ${of}}{\\partial ${by}}`;
const [PLUS, EQUALS] = [piece("+"), piece("=")];

function flowTerm({ cells, velocity, flux }: Conditions): Piece {
  if (flux) {
    const parts = flux.map((_, axis) => [`${"fg"[axis]}(q)`, "xy"[axis]]);
    const text = parts.map(([f, x]) => `∂${f}/∂${x}`).join(" + ");
    return piece(parts.map(([f, x]) => partial(f, x)).join(" + "), text, "flow");
  }
  if (cells.length > 1) return piece("\\nabla\\cdot(\\mathbf{u}\\,q)", "∇·(u q)", "flow");
  // Only a velocity that is a number is sure to come out of the derivative.
  return !("streamFunction" in velocity) && typeof velocity[0] === "number"
    ? piece(`u\\,${partial("q", "x")}`, "u ∂q/∂x", "flow")
    : piece(partial("(u\\,q)", "x"), "∂(u q)/∂x", "flow");
}

function diffusionTerm({ cells, diffusivity }: Conditions): Piece {
  const isNumber = typeof diffusivity === "number";
  if (cells.length > 1)
    return isNumber
      ? piece("D\\,\\nabla^2 q", "D ∇²q", "diffusion")
      : piece("\\nabla\\cdot(D\\,\\nabla q)", "∇·(D ∇q)", "diffusion");
  return isNumber
    ? piece(`D\\,${partial("^2 q", "x^2")}`, "D ∂²q/∂x²", "diffusion")
    : piece(`${partial("", "x")}\\Big(D\\,${partial("q", "x")}\\Big)`, "∂/∂x (D ∂q/∂x)", "diffusion");
}

/** The equations that a setup solves: that of q, and in a stratified flow those of the fluid too. */
export function equationsOf(conditions: Conditions): Piece[][] {
  const { steady, diffusivity, source, reynolds } = conditions;
  const right = [
    ...(diffusivity ? [diffusionTerm(conditions)] : []),
    ...(source ? [piece("S", "S", "source")] : []),
  ];
  const flow = flowTerm(conditions);
  const transport = [
    ...(steady
      ? [piece("\\text{Steady:}", "Steady:", "time")]
      : [piece(partial("q", "t"), "∂q/∂t", "time"), PLUS]),
    // A stratified fluid makes its own flow.
    reynolds === undefined ? flow : { ...flow, term: undefined },
    EQUALS,
    ...(right.length ? right.flatMap((term, k) => (k ? [PLUS, term] : [term])) : [piece("0")]),
  ];
  if (reynolds === undefined) return [transport];
  return [
    [...transport, piece("\\text{and likewise for }\\rho", "and likewise for ρ")],
    [
      piece(
        `${partial("\\mathbf{u}", "t")} + \\mathbf{u}\\cdot\\nabla\\mathbf{u} = -\\nabla p - \\rho\\,\\hat{\\mathbf{y}} + {}`,
        "∂u/∂t + u·∇u = −∇p − ρ ŷ +",
      ),
      piece("\\dfrac{\\nabla^2\\mathbf{u}}{\\mathrm{Re}}", "∇²u/Re", "viscosity"),
    ],
    [piece("\\nabla\\cdot\\mathbf{u} = 0", "∇·u = 0")],
  ];
}

/** A longer formula would crowd the equation. It is in its term's editor. */
const LONGEST_SHOWN = 22;

function shortTex(quantity: Quantity, conditions: Conditions): string | undefined {
  if (String(quantity).length > LONGEST_SHOWN) return undefined;
  if (typeof quantity === "number") return numberTex(String(quantity));
  const { lines } = parse(quantity, parameterValues(conditions));
  const typeset = tex(lines[0].value);
  return lines.length > 1 || typeset.includes("\\begin") ? undefined : typeset;
}

/** The values of the equation's coefficients, where they are short enough to show beside it. */
export function coefficientsOf(conditions: Conditions): Piece[] {
  const { velocity, flux, diffusivity, source, reynolds } = conditions;
  function stated(symbol: string, name: string, values: readonly Quantity[]): Piece[] {
    const parts = values.map((value) => shortTex(value, conditions));
    if (parts.includes(undefined)) return [];
    const listed = (items: readonly unknown[]): string =>
      items.length > 1 ? `(${items.join(", ")})` : items.join();
    return [piece(`${symbol} = ${listed(parts)}`, `${name} = ${listed(values)}`)];
  }
  const flow =
    reynolds !== undefined
      ? stated("\\mathrm{Re}", "Re", [reynolds])
      : flux
        ? flux.flatMap((f, axis) => stated("fg"[axis], "fg"[axis], [f]))
        : "streamFunction" in velocity
          ? stated("\\Psi", "Ψ", [velocity.streamFunction])
          : stated(velocity.length > 1 ? "\\mathbf{u}" : "u", "u", velocity);
  const diffusion =
    typeof diffusivity === "object"
      ? diffusivity.flatMap((D, axis) => stated(`D_${"xy"[axis]}`, `D along ${"xy"[axis]}`, [D]))
      : stated("D", "D", [diffusivity]);
  return [...flow, ...(diffusivity ? diffusion : []), ...(source ? stated("S", "S", [source]) : [])];
}
