import type { ColourScale, Layer, Shape } from "../../charts/chart.ts";
import type { Table } from "../../charts/table.ts";
import { isPeriodic } from "../../solver/boundary-conditions.ts";
import { pathEquationsOf } from "../../solver/equation/path-equations.ts";
import { wrap } from "../../solver/geometry/grid.ts";
import type { LabFigure } from "../chart/exportable.ts";
import { colourBarItems } from "../chart/colour-bars.ts";
import { lineSymbol, type LegendItem } from "../chart/legend-items.ts";
import type { Box, FigureSize, Panel } from "../chart/panel.ts";
import { brief } from "../data/initial-field.ts";
import { fieldScale } from "../run-plots/axis-ranges.ts";
import { CELL_EDGES, cellEdgeShape } from "../run-plots/cell-edges.ts";
import { differenceOf, differenceTable } from "../run-plots/difference.ts";
import { followedWindow, repeated } from "../run-plots/following.ts";
import { overlayLegend, overlayOnMap } from "../run-plots/lagrangian-overlay.ts";
import { ownItems, withOwnProfile } from "../run-plots/own-profile.ts";
import { pairOf, plotOf } from "../run-plots/plot-choice.ts";
import { profilePanels, profilesOf } from "../run-plots/profile-panels.ts";
import type { RunStyle } from "../run-plots/run-styles.ts";
import { solutionName } from "../run-plots/solution-name.ts";
import type { FrameSet } from "../state/playback.ts";
import type { ViewOptions } from "../state/setup.ts";
import {
  movedSection,
  samplerAlong,
  sectionOf,
  sectionPoints,
  sectionShapes,
  type SectionSampler,
} from "./cross-section.ts";
import { flowShapes, formulaVelocity, largestSpeed } from "./flow-lines.ts";
import { differenceScale, mapDataOf, OVERLAID_BANDS, scaleOf, type MapData } from "./map-data.ts";
import { aspectOf, layOutMaps, minHeightOfMaps } from "./map-layout.ts";
import { mapPanel, type Point } from "./map-panel.ts";

const CONTOUR_BANDS = 8;

function contoursLegend(frameSet: FrameSet): LegendItem[] {
  const [low, high] = fieldScale(frameSet.runs).range;
  const levels = Array.from(
    { length: OVERLAID_BANDS },
    (_, k) => low + ((k + 0.5) * (high - low)) / OVERLAID_BANDS,
  );
  const exact = { name: solutionName(frameSet), symbol: lineSymbol({ colour: "axis", width: 2.5 }) };
  return [
    ...(typeof frameSet.reference === "string" ? [] : [exact]),
    {
      name: `Contours at q = ${levels.map((level) => brief(Math.abs(level) < 1e-9 * (high - low) ? 0 : level)).join(", ")}`,
    },
  ];
}

export function mapLegend(frameSet: FrameSet, viewOptions: ViewOptions): LegendItem[] {
  const { experiment } = frameSet.acceptedSetup;
  const plot = plotOf(experiment, viewOptions);
  const difference = plot === "difference" ? differenceOf(frameSet, viewOptions) : undefined;
  return [
    ...(plot === "contours" ? contoursLegend(frameSet) : colourBarItems(scaleOf(frameSet, viewOptions))),
    ...(difference
      ? [
          ...colourBarItems({ ...differenceScale(frameSet, viewOptions), name: difference.name }),
          ...difference.remarks,
        ]
      : []),
    ...(experiment.model.grid.stretch ? [CELL_EDGES] : []),
    ...(plot === "point" ? [] : ownItems(frameSet)),
    ...overlayLegend(frameSet.runs),
  ];
}

/** The numbers of the maps, if they are not the fields of the run. */
export const mapTable = (frameSet: FrameSet, viewOptions: ViewOptions): Table | undefined =>
  plotOf(frameSet.acceptedSetup.experiment, viewOptions) === "difference"
    ? differenceTable(differenceOf(frameSet, viewOptions))
    : undefined;

/** A panel in place of the cross-section, and what marks its place on each map. */
interface Companion {
  readonly panelIn: (box: Box) => Panel;
  readonly mark: Shape;
}

/** What only the figure on the page has. */
export interface Interaction {
  readonly probe?: Point;
  /** Shown in place of an exact solution that is not known yet. */
  readonly placeholder: string;
}

export function fieldLayers(map: MapData, shared: ColourScale, { contours }: ViewOptions): readonly Layer[] {
  const { values, grid, scale = shared } = map;
  if (map.contours || !values) return map.contours ?? [];
  const heatmap: Layer = { kind: "heatmap", values, grid, scale };
  const lines: Layer = {
    kind: "contours",
    values,
    grid,
    range: scale.range,
    bands: CONTOUR_BANDS,
    colour: "contour",
  };
  return contours ? [heatmap, lines] : [heatmap];
}

/** Every field along the cross-section, with the errors beneath. The heading gives the coordinates of the pointer. */
export function sectionPanels(
  frameSet: FrameSet,
  viewOptions: ViewOptions,
  styles: readonly RunStyle[],
  { sample, ...axis }: SectionSampler,
  box: Box,
  rem: number,
  probe?: Point,
): Panel[] {
  const { experiment } = frameSet.acceptedSetup;
  const all = profilesOf(frameSet, styles, sample, false);
  // Beside a difference, only its two schemes are drawn.
  const shown =
    plotOf(experiment, viewOptions) === "difference"
      ? pairOf(experiment, viewOptions)
      : [...all.values.keys()];
  const profiles = {
    ...all,
    values: shown.map((k) => all.values[k]),
    errors: shown.map((k) => all.errors[k]),
  };
  const panels = profilePanels(profiles, box, { x: { zoomName: "section", ...axis }, gap: rem / 2 });
  const [upper, ...rest] = withOwnProfile(panels, frameSet, (values, grid) =>
    sample(values, grid.cells, grid),
  );
  const readout = probe?.map((value, k) => `${"xy"[k]} = ${Number(value.toPrecision(3))}`).join(", ");
  return [{ ...upper, title: "Along the dashed line", readout }, ...rest];
}

function subjectOf(frameSet: FrameSet, viewOptions: ViewOptions): string {
  const plot = plotOf(frameSet.acceptedSetup.experiment, viewOptions);
  if (plot === "difference") return `maps of two schemes' fields and of their difference`;
  return plot === "contours"
    ? "each scheme's contours over those of the exact solution"
    : "a map of each scheme's field beside the exact solution";
}

/** The figure of a 2-D run: a map of each scheme's field and of the exact solution, and a cross-section through them. */
export function mapsFigure(
  frameSet: FrameSet,
  viewOptions: ViewOptions,
  styles: readonly RunStyle[],
  interaction?: Interaction,
  companion?: Companion,
): LabFigure {
  const { experiment } = frameSet.acceptedSetup;
  const { model, problem } = experiment;
  const { placeholder } = interaction ?? {};
  const window = followedWindow(frameSet, viewOptions);
  // Past a periodic end, the pointer is over a copy of the domain.
  const probe = interaction?.probe?.map((value, axis) => {
    const [low, high] = model.grid.domain[axis];
    return window && isPeriodic(model, axis) ? low + wrap(value - low, high - low) : value;
  }) as Point | undefined;
  const maps = mapDataOf(frameSet, viewOptions);
  const scale = scaleOf(frameSet, viewOptions);
  const section = sectionOf(experiment, viewOptions.section, window);
  const aspect = aspectOf(model.grid);

  function arrange(size: FigureSize): Panel[] {
    const layout = layOutMaps(size, maps.length, aspect);
    const mapPanels = maps.map((map, index) => ({
      ...mapPanel(map, fieldLayers(map, scale, viewOptions), { layout, index, probe, window }),
      placeholder: (map.values ?? map.contours) ? undefined : placeholder,
    }));
    if (companion) return [...mapPanels, companion.panelIn(layout.section)];
    const sampler = samplerAlong(section, model, window);
    return [
      ...mapPanels,
      ...sectionPanels(frameSet, viewOptions, styles, sampler, layout.section, size.rem, probe),
    ];
  }

  function afterZoom(panels: readonly Panel[]): Panel[] {
    const { flow = "none" } = viewOptions;
    const maxSpeed = flow === "none" ? 0 : largestSpeed(model, frameSet.timeline.endTime);
    const velocity = window ? { components: pathEquationsOf(model).rates } : model.velocity;
    // All the maps have the same size and view, so they share one set of flow lines.
    const shared = [
      ...(flow !== "none" && maxSpeed
        ? flowShapes(flow, formulaVelocity(velocity, frameSet.time), maxSpeed, panels[0])
        : []),
      // On the page, the cross-section's line and the point are controls that lie over the figure.
      ...(interaction
        ? []
        : companion
          ? [companion.mark]
          : sectionShapes(sectionPoints(movedSection(section, window)))),
    ];
    return panels.map((panel, k) => {
      if (!panel.isMap) return panel;
      const { values, overlay, grid } = maps[k];
      const whole = repeated(model, panel, (part) => ({
        ...part,
        overlays: [
          ...(viewOptions.grid || grid.stretch ? [cellEdgeShape(grid, part, viewOptions.grid)] : []),
          ...(values && overlay ? overlayOnMap(overlay, part) : []),
        ],
      }));
      return { ...whole, overlays: [...(whole.overlays ?? []), ...shared] };
    });
  }

  return {
    kind: "maps",
    title: problem.name,
    description: `${problem.name}: ${subjectOf(frameSet, viewOptions)}, and a cross-section. The table of error metrics gives the numbers.`,
    legend: mapLegend(frameSet, viewOptions),
    table: mapTable(frameSet, viewOptions),
    layout: {
      arrange,
      afterZoom,
      minHeight: (width, rem) => minHeightOfMaps(width, rem, maps.length, aspect),
    },
  };
}
