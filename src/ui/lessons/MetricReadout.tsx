import { useEffect, useState, type ReactElement } from "react";
import { formatMetricOf } from "../../analysis/number-format.ts";
import { leadingMetric, METRICS, metricsShown, type MetricId } from "../../analysis/metrics.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { Swatch } from "../chart/Swatch.tsx";
import { Term } from "../controls/Hint.tsx";
import { Select } from "../controls/Select.tsx";
import { usePlayback } from "../state/playback.ts";
import { changeView, highlightOnHover, useSetup } from "../state/setup.ts";
import "./metric-readout.css";

const nameOf = (id: MetricId): string =>
  METRICS[id].name + (["l1", "l2", "linf"].includes(id) ? " error" : "");

/** One metric for each scheme, for layouts in which the table is out of sight. `hasMenu` adds a choice of metric. */
export function MetricReadout({ hasMenu }: { readonly hasMenu?: boolean }): ReactElement | undefined {
  const [frameSet, setFrameSet] = useState(usePlayback.getState().frameSet);
  useEffect(() => usePlayback.subscribe((now) => now.frameSet?.isInterim || setFrameSet(now.frameSet)), []);
  const { metric, view = "lab" } = useSetup(({ viewOptions }) => viewOptions);
  if (!frameSet || view !== "lab") return undefined;
  const ids = metricsShown(frameSet.runs[0].frame.metrics);
  const id = leadingMetric(metric, ids, typeof frameSet.reference !== "string");
  return (
    <div className="metric-readout" role="group" aria-label="Metric values">
      {hasMenu ? (
        <Select
          label="Metric shown"
          value={id}
          choices={ids.map((key) => [key, nameOf(key)] as const)}
          onChange={(key) => changeView({ metric: key })}
        />
      ) : (
        <Term name={nameOf(id)}>{METRICS[id].meaning}</Term>
      )}
      <ul tabIndex={hasMenu ? 0 : undefined}>
        {frameSet.runs.map(({ label, colour, frame, runInfo }) => (
          <li key={colour} title={label} {...highlightOnHover(colour)}>
            <Swatch colour={colour} />
            <span className={hasMenu ? undefined : "visually-hidden"}>{displayLabel(label)}</span>
            <b>{frame.diverged ? "blew up" : formatMetricOf(frame.metrics, id, runInfo.bounds)}</b>
          </li>
        ))}
      </ul>
    </div>
  );
}
