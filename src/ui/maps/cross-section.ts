import type { Points, Shape } from "../../charts/chart.ts";
import { interpolator } from "../../problems/profile-lookup.ts";
import type { Experiment } from "../../setup/resolve.ts";
import { periodicAxesOf } from "../../solver/boundary-conditions.ts";
import type { Model } from "../../solver/model.ts";
import {
  coordinates,
  COORDINATES,
  extent,
  placeAt,
  type Grid,
  type Interval,
} from "../../solver/geometry/grid.ts";
import type { FeatureWindow } from "../run-plots/feature-window.ts";
import type { Sampler } from "../run-plots/profile-panels.ts";
import type { Point } from "./map-panel.ts";

/** The line of a cross-section: x and y of one end, then of the other. */
export type CrossSection = readonly number[];

const isInside = (section: CrossSection, region: readonly Interval[]): boolean =>
  section.every((value, k) => value >= region[k % 2][0] - 1e-9 && value <= region[k % 2][1] + 1e-9);

/** Where the line can be: the domain; or the window on the feature, as that is at time 0. */
export const regionOf = ({ domain }: Grid, window?: FeatureWindow): readonly Interval[] =>
  window?.ranges.map(([low, high], axis) => [low - window.offsets[axis], high - window.offsets[axis]]) ??
  domain;

/** The chosen line; or else the problem's own, or one along the middle. With a window, it is where it is at time 0. */
export function sectionOf(
  { problem, model: { grid } }: Experiment,
  chosen?: CrossSection,
  window?: FeatureWindow,
): CrossSection {
  const region = regionOf(grid, window);
  const along = Number(extent(grid, 1) > extent(grid, 0));
  const middle = [0.05, 0.95].flatMap((fraction) =>
    region.map(([low, high], axis) => low + (axis === along ? fraction : 0.5) * (high - low)),
  );
  return [chosen, problem.section].find((section) => section && isInside(section, region)) ?? middle;
}

/** How to take a profile along a line, and the axis to plot it against. */
export interface SectionSampler {
  readonly sample: Sampler;
  readonly title: string;
  readonly range: Interval;
  readonly offset?: number;
}

/** Where a line is now, if it moves with a window. */
export const movedSection = (section: CrossSection, window?: FeatureWindow): CrossSection =>
  section.map((value, k) => value + (window?.offsets[k % 2] ?? 0));

/** A cross-section is plotted against the axis that it is more nearly parallel to, with a point for each cell of that axis. */
export function samplerAlong(start: CrossSection, model: Model, window?: FeatureWindow): SectionSampler {
  const { grid } = model;
  const { domain } = grid;
  const section = movedSection(start, window);
  const spans = domain.map(([low, high], axis) => Math.abs(section[axis + 2] - section[axis]) / (high - low));
  const axis = Number(spans[1] > spans[0] * (1 + 1e-9));
  const [from, to] = [section[axis], section[axis + 2]];
  const range = from === to ? domain[axis] : ([Math.min(from, to), Math.max(from, to)] as const);
  const pointAt = (position: number): number[] =>
    [0, 1].map((k) => section[k] + ((position - from) / (to - from) || 0) * (section[k + 2] - section[k]));
  const sample: Sampler = (values, cells, own = { ...grid, cells }) => {
    const valueAt = interpolator(values, own, window && periodicAxesOf(model));
    const [first, last] = range.map((end) => Math.floor(placeAt(own, axis, end)));
    const x = coordinates(own, axis, first + 0.5, last - first + 1).filter(
      (position) => from !== to && position >= range[0] && position <= range[1],
    );
    return { x, y: x.map((position) => valueAt(pointAt(position))) };
  };
  return { sample, range, title: COORDINATES[axis], offset: window?.offsets[axis] };
}

export const sectionPoints = ([x0, y0, x1, y1]: CrossSection): Points => ({ x: [x0, x1], y: [y0, y1] });

/** A point of a panel by which the line can be dragged. */
export interface SectionHandle {
  readonly part: "start" | "whole" | "end";
  readonly at: Point;
  /** The line after the handle has moved so far, in a panel whose axes have these lengths. */
  readonly moved: (by: Point, lengths: readonly number[]) => CrossSection | undefined;
}

/** Each moves as far as the domain allows, to round coordinates that keep the link short. */
export function sectionHandles(section: CrossSection, domain: readonly Interval[]): SectionHandle[] {
  return (["start", "whole", "end"] as const).map((part, place) => {
    const ends = [[0], [0, 1], [1]][place];
    const [x, y] = [0, 1].map((axis) => section[axis] + (place / 2) * (section[axis + 2] - section[axis]));
    function moved(by: Point, lengths: readonly number[]): CrossSection {
      const shifts = domain.map(([low, high], axis) => {
        const positions = ends.map((end) => section[2 * end + axis]);
        return Math.max(low - Math.min(...positions), Math.min(high - Math.max(...positions), by[axis]));
      });
      return section.map((value, k) => {
        const [[low, high], unit] = [domain[k % 2], 10 ** Math.floor(Math.log10(lengths[k % 2] / 200))];
        const rounded = Number((Math.round((value + shifts[k % 2]) / unit) * unit).toPrecision(12));
        return ends.includes(k >> 1) ? Math.max(low, Math.min(high, rounded)) : value;
      });
    }
    return { part, at: [x, y], moved };
  });
}

/** A dashed line over a pale one, so that it is visible over every colour of a map. */
export function sectionShapes(points: Points): Shape[] {
  const line = { kind: "shape", ...points, opacity: 0.65 } as const;
  return [
    { ...line, stroke: { colour: "surface", width: 1 } },
    { ...line, stroke: { colour: "strong", width: 1, dash: [3.5, 4.5] } },
  ];
}
