import type { ComponentProps, ReactElement } from "react";
import { centres } from "../../solver/geometry/grid.ts";
import type { FigureSize, Panel } from "../chart/panel.ts";
import { useWithOwnResult } from "../state/own-result-frames.ts";
import { usePlayback } from "../state/playback.ts";
import { ownItems, withOwnProfile } from "./own-profile.ts";
import { RunFigure } from "./RunFigure.tsx";

/** The figure of a 1-D run's profiles, with the user's own result among them. */
export function OwnResultFigure({ figure, ...rest }: ComponentProps<typeof RunFigure>): ReactElement {
  const frameSet = useWithOwnResult(usePlayback((state) => state.frameSet!));
  const arrange = (size: FigureSize): Panel[] =>
    withOwnProfile(figure.layout.arrange(size), frameSet, (y, grid) => ({ x: centres(grid, 0), y }));
  const legend = [...ownItems(frameSet), ...(figure.legend ?? [])];
  return <RunFigure {...rest} figure={{ ...figure, legend, layout: { ...figure.layout, arrange } }} />;
}
