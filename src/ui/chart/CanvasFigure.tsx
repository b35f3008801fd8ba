import {
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { deferred } from "../controls/deferred.tsx";
import { useTheme } from "../state/theme.ts";
import { paintFixedAxes } from "./canvas-axes.ts";
import { paintPanels } from "./canvas-renderer.ts";
import "./figure.css";
import { THEME_COLOURS } from "./palette.ts";
import { atStart, mapPointAt, type FigureLayout, type Panel } from "./panel.ts";
import { useFigureSize } from "./useFigureSize.ts";
import { useZoom } from "./useZoom.ts";
import { withZoom } from "./zoom.ts";

const PanelCaptions = deferred(async () => (await import("./PanelCaptions.tsx")).PanelCaptions);
const PlotlyLayer = deferred(async () => (await import("./PlotlyLayer.tsx")).PlotlyLayer);
const ZoomButtons = deferred(async () => (await import("./ZoomButtons.tsx")).ZoomButtons);

interface Props {
  /** The text alternative. */
  readonly description: string;
  readonly layout: FigureLayout;
  /** Hover is off while the data are changing. */
  readonly canHover?: boolean;
  /** By default a figure zooms by dragging a box. It may also have buttons for that, or not zoom at all. */
  readonly zooming?: "drag" | "buttons" | "none";
  /** Its name in the zoom of a link. The figure of the run has none. */
  readonly zoomName?: string;
  /** Controls to lay over the zoomed panels. */
  readonly overlay?: (panels: readonly Panel[]) => ReactNode;
  /** Called with the coordinates under the pointer while it is on a map, and with nothing when it leaves. */
  readonly onProbe?: (point?: [number, number]) => void;
}

function onFontsLoaded(listener: () => void): () => void {
  document.fonts.addEventListener("loadingdone", listener);
  return () => document.fonts.removeEventListener("loadingdone", listener);
}

/** A figure that changes with every frame of a run. A canvas paints its data, and Plotly draws the axes over that. */
export function CanvasFigure({
  description,
  layout,
  canHover,
  zooming = "drag",
  zoomName,
  overlay,
  onProbe,
}: Props): ReactElement {
  const [element, size] = useFigureSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const [hasPlotly, setHasPlotly] = useState(false);
  // Tick labels that were painted before the font arrived are painted again.
  const fonts = useSyncExternalStore(onFontsLoaded, () => document.fonts.status);
  const unzoomed = useMemo(() => (size ? layout.arrange(size) : []), [layout, size]);
  const first = unzoomed[0] && atStart(unzoomed[0]);
  const [zoom, changeZoom] = useZoom(zoomName, first);
  const canZoom = zooming !== "none";
  const panels = useMemo(() => {
    const zoomed = canZoom ? withZoom(unzoomed, zoom) : unzoomed;
    return zoomed.length && layout.afterZoom ? layout.afterZoom(zoomed) : zoomed;
  }, [layout, unzoomed, zoom, canZoom]);

  function probe({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    onProbe?.(mapPointAt(panels, clientX - left, clientY - top));
  }

  useLayoutEffect(() => {
    if (!size) return;
    // Without a graphics card, an opaque canvas is quicker to put on the screen.
    const context = canvas.current?.getContext("2d", { alpha: false });
    if (!context) return;
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * devicePixelRatio));
    if (context.canvas.width !== width || context.canvas.height !== height)
      Object.assign(context.canvas, { width, height });
    context.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
    context.fillStyle = THEME_COLOURS[theme].surface;
    context.fillRect(0, 0, size.width, size.height);
    if (!hasPlotly) for (const panel of panels) paintFixedAxes(context, panel, theme, size.rem);
    paintPanels(context, panels, theme, size.rem);
    if (!performance.getEntriesByName("first-curve").length) performance.mark("first-curve");
  }, [panels, size, theme, fonts, hasPlotly]);

  return (
    <div
      ref={element}
      className="figure"
      style={{ minHeight: size && layout.minHeight?.(size.width, size.rem) }}
      {...(onProbe && {
        onPointerMove: probe,
        onPointerDown: probe,
        onPointerLeave: ({ pointerType }) => pointerType === "mouse" && onProbe(),
      })}
    >
      <canvas
        ref={canvas}
        style={size && { width: size.width, height: size.height }}
        role="img"
        aria-label={description}
      />
      {size && (
        <PlotlyLayer
          {...{ panels, size }}
          draws={canHover ? "axes-and-hover" : "axes"}
          onZoom={canZoom ? changeZoom : undefined}
          onFirstDraw={() => setHasPlotly(true)}
        />
      )}
      {panels.map((panel, k) => (
        <PanelCaptions key={k} panel={panel} />
      ))}
      {overlay?.(panels)}
      {size && canZoom && (
        <ZoomButtons panel={first} zoom={zoom} onZoom={changeZoom} hasAllButtons={zooming === "buttons"} />
      )}
    </div>
  );
}
