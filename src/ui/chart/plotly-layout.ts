import type { Font, Layout, LayoutAxis } from "plotly.js";
import type { Zoom } from "../../setup/view.ts";
import type { ThemeColours } from "./palette.ts";
import { axisTitles } from "./axis-titles.ts";
import { lineLabels } from "./line-labels.ts";
import type { FigureSize, Panel, PanelAxis } from "./panel.ts";
import { FONT_FAMILY } from "./font.ts";
import { annotationOf } from "./plotly-text.ts";

/** Plotly numbers its axes x, x2, x3 and so on. */
export const axisSuffix = (index: number): string => (index ? `${index + 1}` : "");

export const fontOf = (colours: ThemeColours, rem: number): Partial<Font> => ({
  family: FONT_FAMILY,
  size: 0.75 * rem,
  color: colours.text,
});

// Plotly's types have `labelalias` wrong.
const EXPONENTS: object = { tickformat: ".2~e", labelalias: { "0e+0": "0" } };

/** About `count` ticks. A log axis has them at whole decades, or at 1, 2 and 5 if it spans few. */
function ticksOf(
  { ticks, tickLabels, isLog, range: [low, high] }: PanelAxis,
  count: number,
): Partial<LayoutAxis> {
  // An axis that is zoomed in between its given ticks gets automatic ones.
  if (ticks && ticks.filter((tick) => tick >= low && tick <= high).length > 1)
    return {
      tickvals: [...ticks],
      ticktext: ticks.map((tick, k) => tickLabels?.[k] ?? String(tick).replace("-", "−")),
    };
  // Labels such as 0.0005 and −0.002 are too wide for the margin, so small values get exponents.
  if (!isLog) return Math.max(-low, high) < (-low >= high ? 1e-2 : 1e-3) ? EXPONENTS : {};
  const decades = Math.log10(high / low);
  if (decades < 0.7) return { tickformat: ".3~g" };
  const [every, digits] = [Math.ceil(decades / Math.max(3, count)), decades > 2.2 ? [1] : [1, 2, 5]];
  const first = every * Math.floor(Math.log10(low) / every);
  const values = Array.from({ length: Math.ceil(decades / every) + 2 }, (_, k) =>
    digits.map((digit) => Number(`${digit}e${first + every * k}`)),
  ).flat();
  return {
    tickvals: values,
    ticktext: values.map((value) =>
      value >= 1e-3 && value < 1e4 ? String(value) : value.toExponential().replace("+", "").replace("-", "−"),
    ),
  };
}

/** Lines share their x, so hover lists them all. Single points and heatmaps do not, so hover shows the nearest. */
export const hoversNearest = (panels: readonly Panel[]): boolean =>
  panels.every(({ lines }) =>
    lines.every(({ name, x, markers }) => !name || (markers === "dots" && x.length === 1)),
  );

interface LayoutOptions {
  readonly colours: ThemeColours;
  readonly canZoom?: boolean;
  /** Makes the ticks and axis titles darker, and leaves the frames to the export. */
  readonly isForPrint?: boolean;
}

/** Plotly's layout for some panels: a pair of axes exactly on each one's box, and their text. */
export function layoutOf(
  panels: readonly Panel[],
  size: FigureSize,
  { colours, canZoom, isForPrint }: LayoutOptions,
): Partial<Layout> {
  const { width, height, rem } = size;
  const font = fontOf(colours, rem);
  const isNearest = hoversNearest(panels);
  const lineColour = isForPrint ? colours.text : colours.axis;

  function axisOf(panel: Panel, name: "x" | "y", index: number): Partial<LayoutAxis> {
    const { box, isMap = false, [name]: axis } = panel;
    const isX = name === "x";
    const count = (isX ? box.width : box.height) / ((isX || isMap ? 4.4 : 2.4) * rem);
    const domain = isX
      ? [box.left / width, (box.left + box.width) / width]
      : [1 - (box.top + box.height) / height, 1 - box.top / height];
    return {
      visible: !panel.hidesAxes,
      type: axis.isLog ? "log" : "linear",
      range: axis.isLog ? axis.range.map(Math.log10) : [...axis.range],
      ...ticksOf(axis, count),
      domain: domain.map((fraction) => Math.min(1, Math.max(0, fraction))),
      anchor: `${isX ? "y" : "x"}${axisSuffix(index)}` as LayoutAxis["anchor"],
      showticklabels: !axis.hidesTickLabels && !axis.hidesTicks,
      nticks: Math.max(isMap ? 5 : isX ? 6 : 4, Math.round(count)),
      exponentformat: "e",
      hoverformat: ".5~g",
      showgrid: !isMap && !axis.hidesTicks,
      mirror: isMap,
      gridcolor: colours.grid,
      zeroline: false,
      showline: !isForPrint,
      linecolor: lineColour,
      ticks: axis.hidesTicks || (isMap && axis.hidesTickLabels) ? "" : "outside",
      ticklen: 4,
      tickangle: 0,
      tickcolor: lineColour,
      showspikes: isX && !isNearest,
      spikemode: "across",
      spikecolor: colours.axis,
      spikethickness: -1,
      spikedash: "solid",
    };
  }

  const axes = panels.flatMap((panel, k) =>
    (["x", "y"] as const).map((name) => [`${name}axis${axisSuffix(k)}`, axisOf(panel, name, k)]),
  );
  return {
    ...(Object.fromEntries(axes) as Partial<Layout>),
    width,
    height,
    font,
    annotations: panels
      .flatMap((panel) => [
        ...axisTitles(panel, rem, isForPrint ? colours.strong : colours.text),
        ...lineLabels(panel, rem, colours),
      ])
      .map((text) => annotationOf(text, size)),
    margin: { l: 0, r: 0, t: 0, b: 0 },
    paper_bgcolor: "rgba(0, 0, 0, 0)",
    plot_bgcolor: "rgba(0, 0, 0, 0)",
    showlegend: false,
    dragmode: canZoom ? "zoom" : false,
    hovermode: isNearest ? "closest" : "x unified",
    hoverlabel: {
      bgcolor: colours.surface,
      bordercolor: colours.axis,
      namelength: -1,
      font: { ...font, color: colours.strong },
    },
  };
}

/** The ranges that one of Plotly's relayout events sets. */
export function zoomFrom(event: Record<string, unknown>, panels: readonly Panel[]): Zoom {
  const ranges = panels.flatMap((panel, k) =>
    (["x", "y"] as const).flatMap((name) => {
      const ends = [0, 1].map(
        (end) => event[`${name}axis${axisSuffix(k)}.range[${end}]`] as number | undefined,
      );
      const { range, isLog, zoomName, offset = 0 } = panel[name];
      const [low = range[0], high = range[1]] = ends.map((end) =>
        isLog && end !== undefined ? 10 ** end : end,
      );
      return ends.some((end) => end !== undefined) && low < high
        ? [[zoomName, [low - offset, high - offset]] as const]
        : [];
    }),
  );
  return Object.fromEntries(ranges);
}
