import { GAP, pointsOf, type Chart, type Colour, type Shape } from "../../charts/chart.ts";
import type { ReconstructedCell } from "../../run/reconstruct-shift-average.ts";
import { wrap, type Interval } from "../../solver/geometry/grid.ts";
import { lineSymbol, areaSymbol, type LegendItem } from "../chart/legend-items.ts";

/** One step, ready to draw. */
export interface Step {
  readonly cells: readonly ReconstructedCell[];
  /** Negative for a flow to the left. */
  readonly courant: number;
  readonly colour: number;
  readonly hidesLimiter?: boolean;
}

type Path = (readonly number[])[];

const OPACITY = { kept: 0.13, swept: 0.45, averaged: 0.22 };
const UNLIMITED = { colour: "strong", width: 1.3, dash: [3, 3.5] } as const;
const BOUND = { colour: "alarm", width: 1.2, dash: [0.1, 3.5] } as const;

const extent = (values: readonly number[]): Interval => [Math.min(...values), Math.max(...values)];
const mix = (from: number, to: number, share: number): number => from + share * (to - from);
const shapeOf = (paths: readonly Path[], style: Partial<Shape>): Shape => ({
  kind: "shape",
  ...pointsOf(paths.flatMap((path, k) => (k ? [GAP, ...path] : path))),
  ...style,
});

/** For each cell, whether its new average lies outside the range of all the old ones, by more than round-off. */
export function newExtrema(cells: readonly ReconstructedCell[]): boolean[] {
  const [low, high] = extent(cells.map(({ average }) => average));
  const slack = 1e-12 * Math.max(-low, high);
  return cells.map(({ newAverage }) => newAverage < low - slack || newAverage > high + slack);
}

/** Covers 0 to 1, every average, and the ends of the lines unless they are far steeper than the data. */
export function rangeOf(cells: readonly ReconstructedCell[]): Interval {
  const [low, high] = extent([0, 1, ...cells.flatMap(({ average, newAverage }) => [average, newAverage])]);
  const span = high - low;
  const [lowest, highest] = extent(
    cells.flatMap(({ average, slope, unlimitedSlope }) =>
      [slope, -slope, unlimitedSlope, -unlimitedSlope].map((change) => average + change / 2),
    ),
  );
  return [
    Math.max(low - span / 2, Math.min(low, lowest)) - 0.06 * span,
    Math.min(high + span / 2, Math.max(high, highest)) + 0.12 * span,
  ];
}

/** An arrow over the cells, which grows to the distance that the profile has moved. */
function shiftArrow({ cells, courant }: Step, [low, high]: Interval, share: number): Shape {
  const [from, y, barb] = [Math.floor(cells.length / 2), high - 0.035 * (high - low), 0.014 * (high - low)];
  const tip = from + share * courant;
  const back = tip - Math.sign(courant) * Math.min(0.09, Math.abs(tip - from));
  const shaft = [from, tip].map((x) => [x, y]);
  const head = [-1, 0, 1].map((side) => [side ? back : tip, y + side * barb]);
  return shapeOf([shaft, head], { stroke: { colour: "strong", width: 1.6 } });
}

/**
 * `progress` runs from 0, the old averages, through 1, reconstructed, and 2, shifted, to 3, the new averages.
 * The shaded area is the same at every time.
 */
export function mechanismChart(step: Step, progress: number, range: Interval): Chart {
  const { cells, courant, colour } = step;
  const [c, direction, count] = [Math.abs(courant), Math.sign(courant), cells.length];
  const [tilted, shifted, averaged] = [0, 1, 2].map((start) => Math.max(0, Math.min(1, progress - start)));
  const cellAt = (i: number): ReconstructedCell => cells[wrap(i, count)];
  // The cells are periodic, so a copy beyond each end supplies what flows in.
  const indices = Array.from({ length: count + 2 }, (_, k) => k - 1);

  /** The part of cell i's line between two places along the flow, measured from its centre. */
  const segment = (i: number, ends: Interval, slope = cellAt(i).slope): Path =>
    ends.map((s) => [i + 0.5 + direction * (s + shifted * c), cellAt(i).average + tilted * slope * s]);
  const flattened = (path: Path, into: number): Path =>
    path.map(([x, y]) => [x, mix(y, cellAt(into).newAverage, averaged)]);
  const kept = indices.map((i) => flattened(segment(i, [-0.5, 0.5 - c]), i));
  const swept = indices.map((i) => flattened(segment(i, [0.5 - c, 0.5]), i + direction));
  const under = (paths: readonly Path[], opacity: number): Shape[] =>
    paths.map(([a, b]) => shapeOf([[[a[0], 0], a, b, [b[0], 0]]], { fill: colour, opacity }));
  const isInView = ([[from], [to]]: Path): boolean =>
    Math.max(from, to) > 1e-9 && Math.min(from, to) < count - 1e-9;
  const level = (i: number, y: number): Path => [i, i + 1].map((x) => [x, y]);
  const line = (paths: readonly Path[], ink: Colour, width: number, opacity = 1): Shape =>
    shapeOf(paths, { stroke: { colour: ink, width }, opacity });

  const faces = Array.from({ length: count + 1 }, (_, i) => i);
  const outside = newExtrema(cells).flatMap((isNew, i) => (isNew ? [i] : []));
  const [low, high] = extent(cells.map(({ average }) => average));
  const boundOf = (i: number): number => (cells[i].newAverage > high ? high : low);
  const layers = [
    ...under(kept, mix(OPACITY.kept, OPACITY.averaged, averaged)),
    ...under(swept, mix(mix(OPACITY.kept, OPACITY.swept, tilted), OPACITY.averaged, averaged)),
    line([...faces.map((x) => range.map((y) => [x, y])), [0, count].map((x) => [x, 0])], "axis", 1),
    line(
      cells.map(({ average }, i) => level(i, average)),
      "exact",
      1.3,
      tilted,
    ),
    shapeOf(
      indices.map((i) => segment(i, [-0.5, 0.5], cellAt(i).unlimitedSlope)),
      { stroke: UNLIMITED, opacity: step.hidesLimiter ? 0 : 0.8 * tilted * (1 - shifted) },
    ),
    line(
      indices.map((i) => segment(i, [-0.5, 0.5])),
      colour,
      1.2,
      0.7 * averaged,
    ),
    line([...kept, ...swept].filter(isInView), colour, 3),
    ...(outside.length && averaged === 1
      ? [
          shapeOf(
            outside.map((i) => [0, count].map((x) => [x, boundOf(i)])),
            { stroke: BOUND },
          ),
          ...outside.map((i) =>
            shapeOf([[...level(i, boundOf(i)), ...level(i, cells[i].newAverage).reverse()]], {
              fill: "alarmFill",
            }),
          ),
          line(
            outside.map((i) => level(i, cells[i].newAverage)),
            "alarm",
            3,
          ),
        ]
      : []),
    ...(shifted > 0 ? [shiftArrow(step, range, shifted)] : []),
  ];
  return {
    x: {
      title: `x, in cells; the flow is to the ${direction > 0 ? "right →" : "left ←"}`,
      range: [0, count],
      ticks: faces,
    },
    y: { title: "q", range },
    layers: layers.filter(({ opacity }) => opacity !== 0),
    lines: [],
  };
}

/** What is drawn once a phase is complete, by its place from 0 to 3. */
export function mechanismLegend({ cells, colour, hidesLimiter }: Step, phase: number): LegendItem[] {
  const item = (name: string, style: Parameters<typeof lineSymbol>[0]): LegendItem => ({
    name,
    symbol: lineSymbol(style),
  });
  const [old, own] = [item("Old average", { colour: "exact" }), { colour, width: 2.4 }];
  const sweptArea: LegendItem = {
    name: "Swept flux F",
    symbol: areaSymbol(colour).map((shape) => ({ ...shape, opacity: OPACITY.swept })),
  };
  return [
    [item("Cell average", own)],
    [
      old,
      item("Scheme's slope", own),
      ...(hidesLimiter ? [] : [item("Unlimited slope, ψ = 1", { colour: "strong", dash: "dashed" })]),
      sweptArea,
    ],
    [old, item("Shifted line", own), sweptArea],
    [
      old,
      item("Shifted line", { colour, width: 1 }),
      item("New average", own),
      ...(newExtrema(cells).includes(true) ? [item("New extremum", { colour: "alarm", width: 2.4 })] : []),
    ],
  ][phase];
}
