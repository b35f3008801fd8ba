import { useEffect, useState, type ReactElement } from "react";
import { usePlayback, type FrameSet } from "../state/playback.ts";
import { MetricHistory } from "./MetricHistory.tsx";
import { MetricsTable } from "./MetricsTable.tsx";
import "./results.css";

/** Digits that change faster than this cannot be read. */
const READABLE_MS = 120;

/** The latest frames, throttled to a few updates a second while the run is playing. */
function useThrottledFrames(): FrameSet | undefined {
  const [throttled, setThrottled] = useState(usePlayback.getState().frameSet);
  useEffect(() => {
    let last = 0;
    return usePlayback.subscribe(({ frameSet, playing }, before) => {
      const isTooSoon =
        playing &&
        performance.now() - last < READABLE_MS &&
        frameSet?.acceptedSetup === before.frameSet?.acceptedSetup;
      if (frameSet?.isInterim || isTooSoon || (playing && frameSet === before.frameSet)) return;
      last = performance.now();
      setThrottled(frameSet);
    });
  }, []);
  const first = usePlayback(({ frameSet }) => (throttled ? undefined : frameSet));
  return throttled ?? first;
}

export function Results(): ReactElement | null {
  const frameSet = useThrottledFrames();
  if (!frameSet) return null;
  return (
    <div className="results">
      <MetricsTable frameSet={frameSet} />
      {!frameSet.acceptedSetup.experiment.model.isSteady && <MetricHistory frameSet={frameSet} />}
    </div>
  );
}
