import type { ReactElement } from "react";
import { Legend } from "../chart/Legend.tsx";
import { useWithOwnResult } from "../state/own-result-frames.ts";
import type { FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { mapLegend } from "./maps-figure.ts";

export function MapLegend({ frameSet }: { readonly frameSet: FrameSet }): ReactElement {
  const viewOptions = useSetup((state) => state.viewOptions);
  return <Legend label="Colour scale" items={mapLegend(useWithOwnResult(frameSet), viewOptions)} />;
}
