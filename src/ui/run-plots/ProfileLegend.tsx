import { lazy, Suspense, type ReactElement } from "react";
import { Legend } from "../chart/Legend.tsx";
import { useWithOwnResult } from "../state/own-result-frames.ts";
import type { FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { ownItems } from "./own-profile.ts";
import { plotOf } from "./plot-choice.ts";
import { profileLegend } from "./profile-figure.ts";

const LinePlots = lazy(() => import("./LinePlots.tsx"));

export function ProfileLegend({ frameSet }: { readonly frameSet: FrameSet }): ReactElement {
  const layout = useSetup(({ viewOptions }) => viewOptions.layout);
  const plot = useSetup(({ viewOptions }) => plotOf(frameSet.acceptedSetup.experiment, viewOptions));
  const own = ownItems(useWithOwnResult(frameSet));
  if (!plot) return <Legend items={[...own, ...profileLegend(frameSet, layout)]} />;
  return (
    <Suspense fallback={<div className="legend" />}>
      <LinePlots {...{ frameSet, plot }} part="legend" />
    </Suspense>
  );
}
