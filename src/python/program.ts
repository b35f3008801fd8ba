import { tableCsv, columnName } from "../run/csv.ts";
import { planRuns, type Plan } from "../run/plan.ts";
import { resolve } from "../setup/resolve.ts";
import { hasDiffusion } from "../solver/equation/diffusivity.ts";
import { footprintOf } from "../solver/spatial/rule.ts";
import { boundaryCode } from "./boundaries.ts";
import { contextOf, type Context } from "./context.ts";
import { checkProblem, checkScheme, updateOf } from "./coverage.ts";
import { DEFINITIONS } from "./expressions.ts";
import { diffusionCode, faceFunction, fluxCode, needsOf, ruleOf, type Needs } from "./face-schemes.ts";
import { crossFlowCode, diffusivityCode, flowCode, gridCode, initialCode } from "./problem.ts";
import { comment, def, flatten, indented, numberLiteral, stringLiteral, type Lines } from "./text.ts";
import { faceStep, sourceCode, TIME_STEPS } from "./time-steps.ts";
import { aroundCode, ruleCode } from "./update-rules.ts";

/** A scheme's formula, and the function that runs it. */
function schemeCode(context: Context, plan: Plan, needs: Needs): { name: string; run: string; lines: Lines } {
  const { entry, schedule } = plan;
  const update = updateOf(context, plan);
  const name = context.namer(entry.scheme?.id ?? (update ? "rule" : "typed"));
  const run = context.namer(`run_${name}`);
  const { functions, step } = update
    ? ruleCode(context, plan, update, name)
    : {
        functions: faceFunction(context, name, ruleOf(plan), needs),
        step: faceStep(context, plan, name, needs),
      };
  const timing = [
    schedule.steps,
    schedule.dt,
    ...(schedule.lastFraction === 1 ? [] : [schedule.lastFraction]),
  ];
  const loop = [`for n, t, dt in time_steps(${timing.map(numberLiteral).join(", ")}):`, indented(step)];
  return {
    name,
    run,
    lines: [comment(entry.label), functions, def(`${run}()`, "", ["q = initial", loop, "return q"])],
  };
}

function outputCode({ space, inPlane }: Context, plans: readonly Plan[], runs: readonly string[]): Lines {
  const heading = tableCsv([[...space, ...plans.map(({ entry }) => columnName(entry.label, space))]]).replace(
    /^\uFEFF|\n$/g,
    "",
  );
  return [
    `columns = [${[inPlane("X, Y", "x"), ...runs.map((run) => `${run}()`)].join(", ")}]`,
    /\P{ASCII}/u.test(heading) && 'sys.stdout.reconfigure(encoding="utf-8")',
    `print(${stringLiteral(heading)})`,
    `for row in zip(*${inPlane('[column.ravel(order="F") for column in columns]', "columns")}):`,
    '    print(",".join(repr(float(value)) for value in row))',
  ];
}

/** A program that needs only NumPy, and prints the final fields of a setup as CSV. It throws an InputError for one that it does not cover. */
export function pythonProgram(given: unknown): string {
  const experiment = resolve(given);
  const plans = planRuns(experiment);
  const context = contextOf(experiment, plans[0].model);
  const { model, setup } = context;
  checkProblem(context);
  plans.forEach((plan, index) => checkScheme(context, plan, index));

  const faces = plans.filter((plan) => !updateOf(context, plan));
  const hasRules = faces.length < plans.length;
  const needs = needsOf(faces, context);
  const schemes = plans.map((plan) => schemeCode(context, plan, needs));
  const dividers = schemes.filter(
    (_, k) => faces.includes(plans[k]) && footprintOf(ruleOf(plans[k])).isSingular,
  );
  const hasOneStep = faces.some(({ entry }) => entry.values.integrator === "one-step");
  const body = flatten([
    gridCode(
      context,
      Math.max(
        ...plans.map((plan) => (updateOf(context, plan) && plan.entry.rule ? 2 : plan.entry.method.halo)),
      ),
    ),
    initialCode(context, plans[0]),
    flowCode(context, needs.isTransverse || hasRules),
    needs.isTransverse && crossFlowCode(context),
    diffusivityCode(context),
    boundaryCode(context),
    faces.length > 0 && [
      fluxCode(
        context,
        needs,
        faces,
        context.isPlane && faces.some(({ entry }) => entry.values.splitting === "macho"),
      ),
      hasDiffusion(model) && diffusionCode(context),
      model.source && sourceCode(context, hasOneStep),
    ],
    hasRules &&
      aroundCode(
        context,
        flatten(schemes.map(({ lines }) => lines)).some((line) => line.includes("extended(")),
      ),
    TIME_STEPS,
    schemes.map(({ lines }) => lines),
    model.flux && needs.isSingular && `divide_by_c = [${dividers.map(({ name }) => name).join(", ")}]`,
    outputCode(
      context,
      plans,
      schemes.map(({ run }) => run),
    ),
  ]);

  const code = body.filter((line) => !/^(#|print\()/.test(line)).join("\n");
  const definitions = Object.keys(DEFINITIONS).filter((name) =>
    new RegExp(`(?<![\\w.])${name}\\(`).test(code),
  );
  const program = flatten([
    // Python takes an encoding from a comment in the first two lines, so no text of the user's may come there.
    "# Written by Advection Lab. It needs only NumPy,",
    "# and prints the final field of each scheme as CSV.",
    setup.title && comment(setup.title),
    definitions.some((name) => name.startsWith("erf")) && "import math",
    code.includes("sys.stdout") && "import sys",
    "import numpy as np",
    "",
    'np.seterr(all="ignore")  # np.where computes both of its branches, and a ratio of slopes may be 0/0',
    "",
    definitions.map((name) => ["", DEFINITIONS[name], "", ""]),
    body,
  ]);
  return `${program.join("\n").replace(/\n{4,}/g, "\n\n\n")}\n`;
}
