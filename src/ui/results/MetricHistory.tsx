import type { ReactElement } from "react";
import { leadingMetric, METRICS, metricsShown } from "../../analysis/metrics.ts";
import { displayLabel } from "../../setup/display-label.ts";
import type { LabFigure } from "../chart/exportable.ts";
import { schemeItem } from "../chart/legend-items.ts";
import { plotArea } from "../chart/panel-layout.ts";
import { Term } from "../controls/Hint.tsx";
import { Select } from "../controls/Select.tsx";
import type { FrameSet } from "../state/playback.ts";
import { changeView, useSetup } from "../state/setup.ts";
import { RunFigure } from "../run-plots/RunFigure.tsx";
import { useRunStyles } from "../run-plots/run-styles.ts";
import { historyOf } from "../run-plots/metric-history.ts";
import { metricRange } from "../run-plots/axis-ranges.ts";

/** One metric against time, up to the time shown. */
export function MetricHistory({
  frameSet: { runs, timeline, reference },
}: {
  readonly frameSet: FrameSet;
}): ReactElement {
  const ids = metricsShown(runs[0].frame.metrics);
  const chosen = useSetup(({ viewOptions }) => viewOptions.metric);
  const hasErrors = typeof reference !== "string" && runs[0].runInfo.isExactQuick;
  const metric = leadingMetric(chosen, ids, hasErrors);

  const styles = useRunStyles(runs, 1.75);
  const { name, meaning } = METRICS[metric];
  const lines = runs.map((run, k) => ({ ...styles[k], ...historyOf(run, metric), markers: "last" as const }));
  const x = { zoomName: "time", range: [0, 1.02 * timeline.endTime || 1], title: "time" } as const;
  const y = { zoomName: "metric", range: metricRange(runs, metric), title: name } as const;
  const figure: LabFigure = {
    kind: "history",
    title: `${name} against time`,
    description: `${name} of each scheme against time. ${meaning}`,
    legend: runs.map(({ label, colour }) => schemeItem(displayLabel(label), colour)),
    layout: { arrange: (size) => [{ box: plotArea(size), x, y, lines }] },
    zoomName: "history",
  };
  return (
    <section className="history">
      <header>
        <Select
          label="Metric"
          value={metric}
          choices={ids.map((id) => [id, METRICS[id].name] as const)}
          onChange={(key) => changeView({ metric: key })}
        />
        <Term name="against time">{meaning}</Term>
      </header>
      <RunFigure figure={figure} />
    </section>
  );
}
