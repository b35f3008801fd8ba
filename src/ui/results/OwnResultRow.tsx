import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { MetricId } from "../../analysis/metrics.ts";
import { formatInFull, formatMetricOf } from "../../analysis/number-format.ts";
import { lineSymbol } from "../chart/legend-items.ts";
import { LegendSymbol } from "../chart/Swatch.tsx";
import { useFullDigits } from "../controls/FullDigits.tsx";
import { ownResultAt, useWithOwnResult } from "../state/own-result-frames.ts";
import { useOwnResult, type OwnResult } from "../state/own-result.ts";
import { seek, type FrameSet } from "../state/playback.ts";
import { load, useSetup } from "../state/setup.ts";
import "./own-result-row.css";

function returnTo({ experiment }: OwnResult): void {
  load(experiment.given, { ...useSetup.getState().viewOptions, zoom: undefined, workbench: undefined });
  seek(Infinity);
}

/** The row of the table of metrics for the user's own values, if there are any. It says why when it has no numbers. */
export function OwnResultRow({
  frameSet,
  ids,
}: {
  readonly frameSet: FrameSet;
  readonly ids: readonly MetricId[];
}): ReactElement | undefined {
  const result = useOwnResult((state) => state.result);
  const frames = useWithOwnResult(frameSet);
  const isFull = useFullDigits();
  if (!result) return undefined;
  const { metrics, style } = result;
  const fits = frames.ownResult !== undefined;
  return (
    <tr className="own-result">
      <th scope="row">
        <div>
          <LegendSymbol shapes={lineSymbol(style)} />
          <span>{style.name}</span>
          <button
            aria-label="Remove your result"
            title="Remove your result"
            onClick={() => useOwnResult.setState({ result: undefined })}
          >
            <X aria-hidden />
          </button>
        </div>
      </th>
      {ownResultAt(frames) ? (
        ids.map((id) => (
          <td key={id} title={String(metrics[id] ?? "Not available")}>
            {isFull
              ? formatInFull(metrics[id])
              : formatMetricOf(metrics, id, frameSet.runs[0].runInfo.bounds)}
          </td>
        ))
      ) : (
        <td colSpan={ids.length} className="own-result-reason">
          {fits ? "It is for the end time. " : "It is for another setup. "}
          <button className="link" onClick={() => (fits ? seek(Infinity) : returnTo(result))}>
            {fits ? "Go to the end" : "Return to that"}
          </button>
        </td>
      )}
    </tr>
  );
}
