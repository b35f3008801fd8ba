import { Fragment, useState, type ReactElement } from "react";
import type { Point } from "../maps/map-panel.ts";
import { SectionLine } from "../maps/SectionLine.tsx";
import { useRunStyles } from "../run-plots/run-styles.ts";
import { RunFigure } from "../run-plots/RunFigure.tsx";
import { useWithOwnResult } from "../state/own-result-frames.ts";
import { usePlayback, type FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { shownOrientation } from "./follow.ts";
import "./globe.css";
import { GlobeHandle } from "./GlobeHandle.tsx";
import { projectionOf, sphereFigure } from "./sphere-figure.ts";
import { arcHandles, arcPath, sphereSectionOf } from "./sphere-section.ts";

/** The globes or flat maps of a run on the sphere. Load this lazily. */
export default function Globes({ frameSet: frames }: { readonly frameSet: FrameSet }): ReactElement {
  const frameSet = useWithOwnResult(frames);
  const playing = usePlayback((state) => state.playing);
  const viewOptions = useSetup((state) => state.viewOptions);
  const styles = useRunStyles(frameSet.runs, 1.75);
  const [probe, setProbe] = useState<Point>();
  const section = sphereSectionOf(frameSet, viewOptions);
  const orientation = shownOrientation(frameSet, viewOptions);
  const projection = projectionOf(frameSet, viewOptions);
  const [line, handles] = [projection.paths([arcPath(section)]), arcHandles(section, projection)];
  const placeholder = playing ? "Pause to compute it" : "Computing…";
  return (
    <RunFigure
      figure={sphereFigure(frameSet, viewOptions, styles)}
      layout={sphereFigure(frameSet, viewOptions, styles, { probe, placeholder }).layout}
      zooming="buttons"
      overlay={(panels) =>
        panels
          .filter(({ isMap }) => isMap)
          .map((panel, k) => (
            <Fragment key={k}>
              {panel.picture && <GlobeHandle {...{ panel, orientation }} isFocusable={k === 0} />}
              <SectionLine {...{ panel, line, handles }} isFocusable={k === 0} />
            </Fragment>
          ))
      }
      onProbe={setProbe}
    />
  );
}
