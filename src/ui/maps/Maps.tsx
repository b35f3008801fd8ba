import { lazy, Suspense, useState, type ReactElement } from "react";
import { atStart } from "../chart/panel.ts";
import { followedWindow } from "../run-plots/following.ts";
import { plotOf } from "../run-plots/plot-choice.ts";
import { useRunStyles } from "../run-plots/run-styles.ts";
import { RunFigure } from "../run-plots/RunFigure.tsx";
import { useWithOwnResult } from "../state/own-result-frames.ts";
import { usePlayback, type FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { regionOf, sectionHandles, sectionOf, sectionPoints } from "./cross-section.ts";
import type { Point } from "./map-panel.ts";
import { mapsFigure } from "./maps-figure.ts";
import { SectionLine } from "./SectionLine.tsx";

const PlaneHistory = lazy(() => import("./PlaneHistory.tsx"));

/** The maps of a 2-D run, with a crosshair that follows the pointer and a cross-section to drag. */
export function Maps({ frameSet: frames }: { readonly frameSet: FrameSet }): ReactElement {
  const frameSet = useWithOwnResult(frames);
  const playing = usePlayback((state) => state.playing);
  const viewOptions = useSetup((state) => state.viewOptions);
  const styles = useRunStyles(frameSet.runs, 1.75);
  const [probe, setProbe] = useState<Point>();
  const { experiment } = frameSet.acceptedSetup;
  if (plotOf(experiment, viewOptions) === "point")
    return (
      <Suspense>
        <PlaneHistory frameSet={frames} />
      </Suspense>
    );
  const { grid } = experiment.model;
  const window = followedWindow(frameSet, viewOptions);
  const section = sectionOf(experiment, viewOptions.section, window);
  const [line, handles] = [sectionPoints(section), sectionHandles(section, regionOf(grid, window))];
  const placeholder = playing ? "Pause to compute it" : "Computing…";
  return (
    <RunFigure
      key={`${experiment.problem.id} ${grid.domain.join()}`}
      figure={mapsFigure(frameSet, viewOptions, styles)}
      layout={mapsFigure(frameSet, viewOptions, styles, { probe, placeholder }).layout}
      zooming="buttons"
      overlay={(panels) =>
        panels
          .filter(({ isMap }) => isMap)
          .map((panel, k) => (
            <SectionLine key={k} panel={atStart(panel)} {...{ line, handles }} isFocusable={k === 0} />
          ))
      }
      onProbe={setProbe}
    />
  );
}
