import type { PlotlyHTMLElement } from "plotly.js";
import { useEffect, useEffectEvent, useRef, useState, type ReactElement } from "react";
import type { Zoom } from "../../setup/view.ts";
import { useTheme } from "../state/theme.ts";
import { loadPlotly, type Plotly } from "./load-plotly.ts";
import { withoutMovingTicks, withoutPosition } from "./canvas-axes.ts";
import { THEME_COLOURS } from "./palette.ts";
import type { FigureSize, Panel } from "./panel.ts";
import { layoutOf, zoomFrom } from "./plotly-layout.ts";
import { emptyTracesOf, hoverTracesOf, tracesOf } from "./plotly-traces.ts";
import "./plotly.css";
import { requestRedraw } from "./redraw-queue.ts";

interface Props {
  readonly panels: readonly Panel[];
  readonly size: FigureSize;
  /** The whole chart; or, over a canvas that paints the data, only the axes, with or without hover. */
  readonly draws: "chart" | "axes-and-hover" | "axes";
  /** Without this, the figure cannot be zoomed. It is called with nothing to reset the zoom. */
  readonly onZoom?: (change?: Zoom) => void;
  readonly onFirstDraw?: () => void;
}

/** Long enough for the canvas to put the first curve on the screen before Plotly's download competes with it. */
const LOAD_DELAY_MS = 60;
/** Hover gets its data only once they have stopped changing for this long, so that dragging a slider stays smooth. */
const HOVER_DELAY_MS = 150;
const CONFIG = {
  displayModeBar: false,
  doubleClick: false,
  showTips: false,
  showAxisRangeEntryBoxes: false,
} as const;

/** Keeps a Plotly plot in step with some panels. On a touch screen, swipes scroll the page instead of zooming. */
export function PlotlyLayer({ panels, size, draws, onZoom, onFirstDraw }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const isListening = useRef(false);
  /** The panels as Plotly has them. An axis that follows the flow may have moved since. */
  const drawn = useRef(panels);
  const [plotly, setPlotly] = useState<Plotly>();
  const theme = useTheme();
  const isWholeChart = draws === "chart";
  const axes = JSON.stringify([
    size,
    theme,
    panels.map(({ box, x, y }) => [box, withoutPosition(x), withoutPosition(y)]),
  ]);

  const zoomed = useEffectEvent((event?: object) => onZoom?.(event && zoomFrom({ ...event }, drawn.current)));
  const draw = useEffectEvent((traces: typeof tracesOf) => {
    if (!plotly || !element.current) return;
    const canZoom = onZoom !== undefined && !matchMedia("(pointer: coarse)").matches;
    drawn.current = panels;
    const layout = layoutOf(panels.map(withoutMovingTicks), size, { colours: THEME_COLOURS[theme], canZoom });
    // This rejects, harmlessly, if the figure leaves the page before Plotly has finished.
    plotly
      .react(element.current, traces(panels, { theme, rem: size.rem }), layout, {
        ...CONFIG,
        staticPlot: !onZoom,
      })
      .catch(() => undefined);
    if (isListening.current) return;
    isListening.current = true;
    onFirstDraw?.();
    const graph = element.current as unknown as PlotlyHTMLElement;
    graph.on("plotly_relayout", (event) => zoomed(event));
    graph.on("plotly_doubleclick", () => zoomed());
  });

  useEffect(() => {
    // If the download fails, the page reports the rejection, and a canvas goes on painting its own axes.
    const timer = setTimeout(() => void loadPlotly().then(setPlotly), LOAD_DELAY_MS);
    return () => clearTimeout(timer);
  }, []);

  useEffect(() => {
    const graph = element.current;
    if (!plotly || !graph) return undefined;
    return () => {
      plotly.purge(graph);
      isListening.current = false;
    };
  }, [plotly]);

  useEffect(() => {
    if (plotly && isWholeChart) requestRedraw(element, () => draw(tracesOf));
  }, [plotly, panels, theme, isWholeChart]);

  useEffect(() => {
    if (!isWholeChart) draw(emptyTracesOf);
  }, [plotly, axes, isWholeChart]);

  useEffect(() => {
    if (draws !== "axes-and-hover") return undefined;
    const timer = setTimeout(() => draw(hoverTracesOf), HOVER_DELAY_MS);
    return () => clearTimeout(timer);
  }, [plotly, panels, theme, draws]);

  return <div ref={element} className="plotly-layer" data-draws={draws} aria-hidden />;
}
