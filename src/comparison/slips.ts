import { apply } from "../formula/graph.ts";
import { extraNodes } from "../setup/model.ts";
import { printedSetup, type Experiment } from "../setup/resolve.ts";
import type { Setup } from "../setup/setup.ts";
import { isPeriodic } from "../solver/boundary-conditions.ts";
import { spacing } from "../solver/geometry/grid.ts";
import type { Model } from "../solver/model.ts";

/** The usual ways in which someone's own program departs from a setup. */
export type Finding = "steps" | "nodes" | "centres" | "reversed" | "repeated-end" | "in-place" | "transposed";

/** Where a file's values may stand. */
export interface Placement {
  readonly findings: readonly Finding[];
  /** A sentence for each departure. */
  readonly remarks: readonly string[];
  /** What makes the setup into the one that the program solves. */
  readonly changes: Partial<Setup>;
  /** What puts the setup's own points where the values stand, if the program solves on a longer domain. */
  readonly withinDomain?: Partial<Setup>;
  /** The file's number of values along each axis. */
  readonly counts: readonly number[];
  /** Whether the last value along each periodic axis is a copy of the first. */
  readonly repeatsEnd?: boolean;
}

const NODES = "Its values are at the nodes x0 + i dx, and not at the cell centres.";
const CENTRES = "Its values are at the cell centres.";
const COPIED = "It stores the periodic end point twice: the last value is a copy of the first.";
const IN_THE_RING =
  "It stores the periodic end point twice, and steps both as separate points, so its period is one cell too long.";

/** Every placement of a setup's values, the setup's own first. */
export function placementsOf(experiment: Experiment): Placement[] {
  const { model } = experiment;
  const setup = printedSetup(experiment);
  const own: Placement = { findings: [], remarks: [], changes: {}, counts: model.grid.cells };
  const periodic = setup.cells.map((_, axis) => isPeriodic(model, axis));
  const withCopy = (one: Placement): Placement => ({
    ...one,
    findings: [...one.findings, "repeated-end"],
    remarks: [...one.remarks, COPIED],
    counts: one.counts.map((n, axis) => n + Number(periodic[axis])),
    repeatsEnd: true,
  });
  const isRing = periodic.includes(true) && !model.grid.isSphere;
  if (typeof setup.initial === "object" || model.grid.isSphere || model.tank)
    return isRing ? [own, withCopy(own)] : [own];

  const isNodal = model.sampling === "nodes";
  const nodesOn = (cells: readonly number[], ...remarks: string[]): Placement => ({
    findings: isNodal && !remarks.length ? [] : ["nodes"],
    remarks: [...(isNodal ? [] : [NODES]), ...remarks],
    changes: { sampling: "nodes", cells },
    counts: cells.map((n, axis) => n + extraNodes({ ...experiment.setup, sampling: "nodes" }, axis)),
  });
  const centres: Placement = {
    findings: ["centres"],
    remarks: [CENTRES],
    changes: { sampling: "centres" },
    counts: setup.cells,
  };
  const plain = [
    own,
    ...(isNodal ? [] : [nodesOn(setup.cells)]),
    ...(model.sampling === "centres" ? [] : [centres]),
  ];

  // As linspace(x0, x1, n) gives them.
  const fewer = nodesOn(
    setup.cells.map((n) => n - 1),
    "Its points include both ends, so it has one cell fewer than the setup, and dx is larger.",
  );
  const withBothEnds = (one: Placement): Placement[] => {
    if (!isRing) return [one];
    const cells = one.changes.cells!;
    const domain = model.domain.map(
      ([low, high], axis) =>
        [low, high + (periodic[axis] ? spacing({ cells, domain: model.domain }, axis) : 0)] as const,
    );
    const copied = withCopy(one);
    const changes = { ...one.changes, domain, cells: cells.map((n, axis) => n + Number(periodic[axis])) };
    return [
      copied,
      ...(model.grid.stretch
        ? []
        : [
            {
              ...copied,
              remarks: [...one.remarks, IN_THE_RING],
              changes,
              withinDomain: one.changes,
              repeatsEnd: false,
            },
          ]),
    ];
  };
  return [
    ...plain,
    ...(isRing
      ? plain.filter((one) => one.changes.sampling !== "nodes" && (one !== own || !isNodal)).map(withCopy)
      : []),
    ...(isRing ? withBothEnds(nodesOn(setup.cells)) : []),
    ...(Math.min(...setup.cells) > 2 ? withBothEnds(fewer) : []),
  ];
}

export const TRANSPOSED =
  "Its array is transposed: y runs along each row of the file, and x down it. The lab takes a row for each y.";

export const REVERSED = "Its flow runs the other way: the velocity has the opposite sign.";

export function reversed(model: Model): Model {
  const { velocity, flux } = model;
  if (flux) return { ...model, flux: flux.map((f) => apply("negate", f)) };
  const { components, streamFunction } = velocity;
  return {
    ...model,
    velocity: {
      ...velocity,
      components: components.map((u) => apply("negate", u)),
      streamFunction: streamFunction && apply("negate", streamFunction),
    },
  };
}
