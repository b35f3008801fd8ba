import { equation } from "../formula/bind.ts";
import { apply, fold, type Node } from "../formula/graph.ts";
import { read, type Read } from "../formula/kernel.ts";
import { withOptions } from "../schemes/stepping-options.ts";
import type { SchemeEntry } from "../setup/scheme-entry.ts";
import { isPeriodic } from "../solver/boundary-conditions.ts";
import { hasDiffusion } from "../solver/equation/diffusivity.ts";
import { explicitValue, isImplicit } from "../solver/methods/update-method.ts";
import type { Model } from "../solver/model.ts";
import { faceFlux } from "../solver/spatial/face-flux.ts";
import { pointCoefficients } from "../solver/spatial/point-coefficients.ts";
import { isLevel, withPoints } from "../solver/spatial/update-graph.ts";
import { withOtherTerms } from "../solver/time/methods.ts";
import type { Method, Transport } from "../solver/transport.ts";

/** How a loop overwrites the array that it reads. On a periodic line it may read the far end afresh, or a copy made before the step. */
export interface Loop {
  readonly isDescending: boolean;
  readonly wrapsIndices: boolean;
}

/** Only loops along a line are tried. */
export function loopsOn(model: Model): Loop[] {
  if (model.grid.cells.length > 1 || model.isSteady) return [];
  return [false, true].flatMap((isDescending) =>
    (isPeriodic(model, 0) ? [true, false] : [false]).map((wrapsIndices) => ({ isDescending, wrapsIndices })),
  );
}

export const inPlaceRemark = ({ isDescending }: Loop): string =>
  `It overwrites the array as it reads it, so each point uses new values on its ${isDescending ? "right" : "left"}. Write the new values into a second array.`;

/** A graph as it is one cell further on. */
const shifted = (root: Node): Node =>
  fold<Node>(root, (node, args) => {
    if (node.op !== "input") return node.op === "constant" ? node : apply(node.op, ...args);
    const { field, offset, fixed } = node as Read;
    return fixed ? node : read(field, offset + 1);
  });

/** The new value of one cell from its neighbours, and what must be done before each step. */
function cellUpdate(
  { definition, rule, values, scheme }: SchemeEntry,
  transport: Transport,
): { value: Node; prepare?: (time: number, middle: number) => void } {
  const { mesh, model, q } = transport;
  if (definition.kind === "update") {
    const coefficients = pointCoefficients(transport);
    const value = withPoints(explicitValue(definition.update, model.flux), (one) =>
      isLevel(one) ? read(q.field, one.i) : coefficients.nodeOf(one),
    );
    return { value, prepare: (time, middle) => coefficients.update(time, middle) };
  }
  const { flux } = faceFlux(transport, withOptions(rule!, values, scheme), q.field, 0);
  return {
    value: equation("q - (high - low)/V", {
      q: read(q.field),
      low: flux,
      high: shifted(flux),
      V: mesh.size("volume")(0, 0),
    }),
  };
}

/** Whether a scheme is an explicit formula with two time levels, as such a loop needs. */
export const canBeLooped = ({ definition, rule, values }: SchemeEntry): boolean =>
  definition.kind === "update"
    ? !isImplicit(definition.update) && definition.update.rule.stencil.every(({ level }) => level !== "old")
    : rule !== undefined && !definition.method && values.integrator === "one-step";

/** A scheme as such a loop computes it. */
export function inPlace(entry: SchemeEntry, { isDescending, wrapsIndices }: Loop): Method {
  const { definition, method } = entry;
  return {
    ...method,
    start(transport) {
      const { model, mesh, flow, boundaries, q } = transport;
      const [n] = mesh.grid.cells;
      const { value, prepare } = cellUpdate(entry, transport);
      const update = mesh.kernel({ ...mesh.cells, width: 1 }, [[q.field, value]], transport.isBounded(value));
      const stepper = {
        memory: [],
        step({ time, dt, fraction }: { time: number; dt: number; fraction: number }): boolean {
          flow.update(time + dt / 2, fraction);
          prepare?.(time, time + dt / 2);
          boundaries.fill(q.field, 0, time);
          for (let k = 0; k < n; k++) {
            if (wrapsIndices && k >= n - mesh.halo) boundaries.extend(q.field, 0);
            if (!update(isDescending ? n - 1 - k : k)) return false;
            // The first point of a line of nodes is usually left out of the loop.
            if (k === 0) boundaries.holdNodes(q, time + dt);
          }
          return true;
        },
      };
      return definition.kind === "update" || !(hasDiffusion(model) || model.source)
        ? stepper
        : withOtherTerms(transport, stepper);
    },
  };
}
