import { lazy, Suspense, type ReactElement } from "react";
import { deferred } from "../controls/deferred.tsx";
import { plotOf } from "../run-plots/plot-choice.ts";
import { profileFigure } from "../run-plots/profile-figure.ts";
import { useRunStyles } from "../run-plots/run-styles.ts";
import { RunFigure } from "../run-plots/RunFigure.tsx";
import { useOwnResult } from "../state/own-result.ts";
import type { FrameSet } from "../state/playback.ts";
import { useSetup, useWorkbenchIndex } from "../state/setup.ts";

const LinePlots = lazy(() => import("../run-plots/LinePlots.tsx"));
const OwnResultFigure = deferred(
  async () => (await import("../run-plots/OwnResultFigure.tsx")).OwnResultFigure,
);
const FaceMarks = lazy(() => import("../workbench/FaceMarks.tsx"));

/** Each scheme's curve over the exact solution, with its error beneath; or another plot, if one is chosen. */
export function ProfilePlot({ frameSet }: { readonly frameSet: FrameSet }): ReactElement {
  const viewOptions = useSetup((state) => state.viewOptions);
  const styles = useRunStyles(frameSet.runs, viewOptions.draw === "cells" ? 1.6 : 2.15);
  const { grid } = frameSet.acceptedSetup.experiment.model;
  const workbenchRun = frameSet.runs[useWorkbenchIndex() ?? -1];
  const plot = plotOf(frameSet.acceptedSetup.experiment, viewOptions);
  const Figure = useOwnResult((state) => state.result) ? OwnResultFigure : RunFigure;
  if (plot)
    return (
      <Suspense>
        <LinePlots {...{ frameSet, plot }} part="figure" />
      </Suspense>
    );
  return (
    <Figure
      figure={profileFigure(frameSet, viewOptions, styles)}
      zooming="buttons"
      overlay={(panels) =>
        workbenchRun && (
          <Suspense>
            <FaceMarks panels={panels} grid={{ ...grid, cells: workbenchRun.cells }} />
          </Suspense>
        )
      }
    />
  );
}
