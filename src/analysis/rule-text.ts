import { pow } from "../formula/math.ts";
import type Fraction from "fraction.js";
import type { OptionValues } from "../schemes/options.ts";
import type { Definition } from "../schemes/scheme.ts";
import { footprintOf, type Rule } from "../solver/spatial/rule.ts";
import { INTEGRATORS, THETA_METHODS, type Integrator } from "../solver/time/integrators.ts";
import { linearIncrement } from "./linear-update.ts";
import type { Weights } from "./stencil-weights.ts";

/** Some share of what a step adds to a level, as terms that each start with their sign. */
type Increment = (level: string, share?: number) => string;

/** One term, such as "- (c/2)(q[j+1] - q[j-1])", from the weights that go with a power of c. */
function termText(weights: readonly (readonly [number, Fraction])[], power: number, level: string): string {
  const [[, leading]] = weights;
  const factor = weights.reduce((divisor, [, weight]) => divisor.gcd(weight), leading.abs());
  const values = weights.map(([offset, weight], k) => {
    const { s, n } = weight.mul(leading.s).div(factor);
    return `${k === 0 ? "" : s < 0 ? " - " : " + "}${n === 1n ? "" : n}${level}[j${offset > 0 ? "+" : ""}${offset || ""}]`;
  });
  const top = `${factor.n === 1n ? "" : factor.n}${power > 1 ? `c^${power}` : power ? "c" : ""}`;
  const coefficient = factor.d === 1n ? top && `${top} ` : `(${top || 1}/${factor.d})`;
  return ` ${leading.s < 0 ? "-" : "+"} ${coefficient}(${values.join("")})`;
}

/** A flow to the left mirrors the cells, and c is then negative. */
function incrementOf(weights: Weights, direction: number): Increment {
  const cells = [...weights]
    .map(([offset, { top }]) => [direction * offset, top] as const)
    .sort(([m], [n]) => n - m);
  const powers = [...Array(Math.max(0, ...cells.map(([, top]) => top.length))).keys()];
  return (level, share = 1) =>
    powers
      .map((power) => {
        const own = cells.flatMap(([offset, top]) =>
          top[power]?.n ? [[offset, top[power].mul(share * pow(direction, power))] as const] : [],
        );
        return own.length && share ? termText(own, power, level) : "";
      })
      .join("");
}

/** A Runge-Kutta method, with a line for each stage's increment and for each level that it sets. */
function stagesText({ stages }: Integrator, increment: Increment): string {
  let names: Record<string, string> = { q: "q" };
  return stages
    .flatMap(({ from, sets }, k) => {
      const known: Record<string, string> = { ...names, change: `k${k + 1}` };
      const lines = Object.entries(sets).map(([name, formula]) => {
        names = { ...names, [name]: name === "q" ? "new" : `${name[0]}${k + 1}` };
        return `${names[name]}[j] = ${formula.replace(/[a-z]+/g, (used) => `${known[used]}[j]`)}`;
      });
      return [`${known.change}[j] =${increment(known[from]).replace(/^ \+/, "")}`, ...lines];
    })
    .join("\n");
}

/**
 * A linear scheme's step in a uniform 1-D flow, as the text of an update rule. `direction` is the sign of the velocity.
 * Undefined if it is not linear, or if its step cannot be written so.
 */
export function ruleTextOf(
  {
    rule,
    definition,
    values,
  }: { readonly rule?: Rule; readonly definition: Definition; readonly values: OptionValues },
  direction = 1,
): string | undefined {
  if (definition.asRule) return definition.asRule;
  if (!rule || definition.method || footprintOf(rule).usesScales || values.asselin || !values.integrator)
    return undefined;
  const integrator = String(values.integrator);
  const weights = linearIncrement(rule, integrator !== "one-step")?.weights;
  if (!weights || [...weights.values()].some(({ bottom }) => bottom.length > 1)) return undefined;
  const increment = incrementOf(weights, direction);
  if (integrator === "one-step") return `new[j] = q[j]${increment("q")}`;
  if (integrator === "leapfrog") return `new[j] = old[j]${increment("q", 2)}`;
  if (integrator === "adams-bashforth") return `new[j] = q[j]${increment("q", 1.5)}${increment("old", -0.5)}`;
  const theta = THETA_METHODS[integrator]?.theta;
  return theta
    ? `new[j]${increment("new", -theta)} = q[j]${increment("q", 1 - theta)}`
    : stagesText(INTEGRATORS[integrator], increment);
}
