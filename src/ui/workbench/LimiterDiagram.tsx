import { useMemo, type ReactElement, type ReactNode } from "react";
import { CanvasFigure } from "../chart/CanvasFigure.tsx";
import { useExportable } from "../chart/exportable.ts";
import { legendOf } from "../chart/colour-bars.ts";
import { Legend } from "../chart/Legend.tsx";
import { plotArea } from "../chart/panel-layout.ts";
import { strokeOf } from "../chart/palette.ts";
import { panelOf, type Box, type FigureLayout } from "../chart/panel.ts";
import { useTheme } from "../state/theme.ts";
import { VIEW_BOX, type Ranges } from "./diagram-coordinates.ts";
import { FaceDots, faceDotShapes } from "./FaceDots.tsx";
import { DIAGRAMS, limiterChart, regionLegend, type DiagramId } from "./limiter-chart.ts";
import type { FaceData, WorkbenchScheme } from "./workbench-schemes.ts";

const DOTS = "Each dot is one cell face at this time. A hollow dot is a face that is off the chart.";

/** The plot area in pixels, exactly under that of the dots and handles. */
function boxAt(width: number): Box {
  const { left, right, top, bottom } = VIEW_BOX;
  const scale = width / VIEW_BOX.width;
  return {
    left: scale * left,
    top: scale * top,
    width: scale * (right - left),
    height: scale * (bottom - top),
  };
}

interface Props {
  readonly diagram: DiagramId;
  readonly ranges: Ranges;
  readonly scheme: WorkbenchScheme;
  readonly schemes: readonly WorkbenchScheme[];
  readonly isInstant: boolean;
  readonly faceData?: FaceData;
  readonly handles: ReactNode;
}

/** A Sweby or normalised variable diagram, with a dot for each cell face and any handles over it. */
export function LimiterDiagram({
  diagram,
  ranges,
  scheme,
  schemes,
  isInstant,
  faceData,
  handles,
}: Props): ReactElement {
  const { colour } = strokeOf(scheme.colour, useTheme());
  const chart = useMemo(
    () => limiterChart(diagram, ranges, scheme, schemes, isInstant),
    [diagram, ranges, scheme, schemes, isInstant],
  );
  const layout = useMemo(
    (): FigureLayout => ({ arrange: ({ width }) => [panelOf(chart, boxAt(width))] }),
    [chart],
  );
  const title = `${DIAGRAMS[diagram].name} of ${scheme.entry.label}`;
  const regions = regionLegend(scheme.courant, isInstant);
  const faces = faceData && { faceData, diagram, ranges };
  useExportable({
    figures: [
      {
        kind: "diagram",
        title,
        description: title,
        legend: [...legendOf(chart).reverse(), ...regions],
        notes: faces && [DOTS],
        layout: {
          arrange: (size) => [panelOf({ ...chart, overlays: faces && faceDotShapes(faces) }, plotArea(size))],
        },
        // No link zooms a figure of this name, so the run's zoom is not applied to the diagram.
        zoomName: "diagram",
      },
    ],
  });
  return (
    <>
      <div className="diagram-sheet" style={{ color: colour }}>
        <CanvasFigure description={title} layout={layout} zooming="none" />
        <svg viewBox={`0 0 ${VIEW_BOX.width} ${VIEW_BOX.height}`} aria-hidden>
          {faces && <FaceDots {...faces} />}
        </svg>
        {handles}
      </div>
      <Legend label="Regions" items={regions} />
    </>
  );
}
