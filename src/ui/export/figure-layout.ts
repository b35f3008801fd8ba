import type { Chart, Layer } from "../../charts/chart.ts";
import type { Zoom } from "../../setup/view.ts";
import type { ChartsFigure, ExportableFigure, LabFigure } from "../chart/exportable.ts";
import { swatchSymbol, type LegendItem } from "../chart/legend-items.ts";
import { THEME_COLOURS } from "../chart/palette.ts";
import { MARGIN as AXIS_MARGIN, plotArea } from "../chart/panel-layout.ts";
import { BASE_REM, panelOf, type FigureSize, type Panel } from "../chart/panel.ts";
import { textWidth, type PlacedText, type TextStyle } from "../chart/plotly-text.ts";
import { chartZoomName, withZoom, zoomOfFigure } from "../chart/zoom.ts";
import { withoutInstructions, type FigureText } from "./figure-text.ts";
import { labelOf, type Label } from "./label-layout.ts";
import { wrapped } from "./wrap-text.ts";

/** Everything in an exported figure, placed in pixels. It does not depend on the screen or the theme. */
export interface PrintLayout {
  readonly size: FigureSize;
  readonly panels: readonly Panel[];
  /** The symbols and colour bars of the legend and the titles. See `Label` for their coordinates. */
  readonly symbols: readonly Layer[];
  readonly texts: readonly PlacedText[];
  /** The line of parameters and the panels' results, which are apart from the other texts since they change in each frame of a GIF. */
  readonly parameters: readonly PlacedText[];
}

// All in pixels.
const [WIDTH, DIAGRAM_WIDTH, MARGIN, GAP] = [912, 592, 24, 12];
const HEIGHTS = {
  profiles: 480,
  maps: 576,
  samples: 560,
  diagram: 480,
  history: 400,
  charts: 400,
  tile: 256,
};
const LABEL_HEIGHT = 24;
const RESULT_WIDTH = 84;
const MAX_LINK_LENGTH = 1500;

const { strong, text: muted } = THEME_COLOURS.light;
const STYLES = {
  title: { size: 20, weight: 600, colour: strong },
  parameters: { size: 14.5, colour: muted },
  note: { size: 13, colour: muted },
  credit: { size: 11.5, weight: 600, colour: muted },
  link: { size: 11.5, colour: muted },
};

/** A part of the figure, and the y of its lower edge. */
interface Part {
  readonly panels?: readonly Panel[];
  readonly symbols?: readonly Layer[];
  readonly texts?: readonly PlacedText[];
  readonly bottom: number;
}

function paragraph(text: string, style: TextStyle, left: number, top: number, width: number): Part {
  const lineHeight = 1.4 * style.size;
  const lines = text ? wrapped(text, style, width) : [];
  return {
    texts: lines.map((line, k) => ({ ...style, text: line, x: left, y: top + (k + 0.5) * lineHeight })),
    bottom: top + lines.length * lineHeight,
  };
}

/** Legend entries in rows of as many as fit. */
function legendRows(items: readonly LegendItem[], top: number, width: number): Part[] {
  let [x, y] = [MARGIN, top];
  return items.map((item) => {
    if (x > MARGIN && x + labelOf(item, x, y, width).width > MARGIN + width)
      [x, y] = [MARGIN, y + LABEL_HEIGHT];
    const label = labelOf(item, x, y + LABEL_HEIGHT / 2, width);
    x += label.width + 1.5 * GAP;
    return { ...label, bottom: y + LABEL_HEIGHT };
  });
}

/** It starts at the y axis, or is centred over a panel that has none. */
function panelTitle({ title = "", subtitle, result, colour, box, hidesAxes }: Panel): Label {
  const width = box.width - (result ? RESULT_WIDTH : 0);
  const symbol = colour === undefined ? undefined : swatchSymbol(colour);
  const from = (left: number): Label =>
    labelOf({ name: title, detail: subtitle, symbol }, left, box.top - LABEL_HEIGHT / 2, width);
  return from(box.left + (hidesAxes ? (width - from(0).width) / 2 : 0));
}

function resultOf({ result, box }: Panel): PlacedText[] {
  if (!result) return [];
  const x = box.left + box.width - textWidth(result, STYLES.note);
  return [{ ...STYLES.note, text: result, x, y: box.top - LABEL_HEIGHT / 2 }];
}

/** Moves panels to their place in the figure, and adds their titles. */
function placed(panels: readonly Panel[], left: number, top: number): Part[] {
  return panels.map(({ box, ...rest }) => {
    const panel = { ...rest, box: { ...box, left: left + box.left, top: top + box.top } };
    const bottom = panel.box.top + box.height + AXIS_MARGIN.bottom * BASE_REM;
    return { ...(panel.title && panelTitle(panel)), panels: [panel], bottom };
  });
}

function labPanels({ kind, layout, zoomName }: LabFigure, zoom: Zoom, top: number, width: number): Part[] {
  const height = Math.max(HEIGHTS[kind], layout.minHeight?.(width, BASE_REM) ?? 0);
  const panels = withZoom(layout.arrange({ width, height, rem: BASE_REM }), zoomOfFigure(zoom, zoomName));
  return placed(layout.afterZoom?.(panels) ?? panels, MARGIN, top);
}

const bottomOf = (parts: readonly Part[]): number => Math.max(...parts.map(({ bottom }) => bottom));

/** Up to three charts a row, each over its caption. */
function chartRows({ charts, firstIndex }: ChartsFigure, zoom: Zoom, top: number, width: number): Part[] {
  const columns = charts.length === 4 ? 2 : Math.min(3, charts.length);
  const tileWidth = Math.floor((width - (columns - 1) * GAP) / columns);

  function tile(chart: Chart, k: number, tileTop: number): Part[] {
    const left = MARGIN + (k % columns) * (tileWidth + GAP);
    const box = plotArea({
      width: tileWidth,
      height: HEIGHTS[columns > 1 ? "tile" : "charts"],
      rem: BASE_REM,
    });
    const panels = withZoom([panelOf(chart, box)], zoomOfFigure(zoom, chartZoomName(firstIndex + k)));
    const [part] = placed(panels, left, tileTop + (chart.title ? LABEL_HEIGHT : 0));
    const caption = withoutInstructions(chart.caption ?? "");
    return [part, paragraph(caption, STYLES.note, left + box.left, part.bottom + GAP / 3, box.width)];
  }

  const parts: Part[] = [];
  for (let first = 0; first < charts.length; first += columns) {
    const rowTop = first ? bottomOf(parts) + GAP : top;
    parts.push(...charts.slice(first, first + columns).flatMap((chart, k) => tile(chart, first + k, rowTop)));
  }
  return parts;
}

/** From top to bottom: the title, the parameters, the legend, the panels, the notes and the link. */
export function layOutFigure(figure: ExportableFigure, text: FigureText, zoom: Zoom = {}): PrintLayout {
  const width = figure.kind === "diagram" ? DIAGRAM_WIDTH : WIDTH;
  const parts = [paragraph(text.title, STYLES.title, MARGIN, MARGIN, width)];
  const below = (gap: number): number => bottomOf(parts) + gap;
  const isRemark = ({ symbol, bar }: LegendItem): boolean => !symbol && !bar;

  const parameters = paragraph(text.parameters ?? "", STYLES.parameters, MARGIN, below(0), width);
  parts.push({ bottom: parameters.bottom + GAP / 4 });
  parts.push(
    ...legendRows(
      figure.legend.filter((item) => !isRemark(item)),
      below(GAP / 2),
      width,
    ),
  );
  parts.push(
    ...(figure.kind === "charts"
      ? chartRows(figure, zoom, below(GAP / 2), width)
      : labPanels(figure, zoom, below(GAP / 2), width)),
  );
  parts.push({ bottom: below(GAP / 3) });
  for (const note of [...figure.legend.filter(isRemark).map(({ name }) => name), ...text.notes])
    parts.push(paragraph(note, STYLES.note, MARGIN, below(GAP / 2), width));
  const link =
    text.link && text.link.length <= MAX_LINK_LENGTH
      ? text.link
      : "The link is too long to print. Export the setup file to go with this figure.";
  if (!text.hidesCredit) {
    parts.push(paragraph("Made with Advection Lab", STYLES.credit, MARGIN, below(GAP), width));
    parts.push(paragraph(link, STYLES.link, MARGIN, below(0), width));
  }

  const panels = parts.flatMap((part) => part.panels ?? []);
  return {
    size: { width: width + 2 * MARGIN, height: Math.ceil(below(MARGIN)), rem: BASE_REM },
    panels,
    symbols: parts.flatMap(({ symbols = [] }) => symbols),
    texts: parts.flatMap(({ texts = [] }) => texts),
    parameters: [...(parameters.texts ?? []), ...panels.flatMap(resultOf)],
  };
}
