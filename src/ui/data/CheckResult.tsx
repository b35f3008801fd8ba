import { CircleCheck, CircleHelp } from "lucide-react";
import { useState, type ReactElement } from "react";
import { METRICS, type Metrics } from "../../analysis/metrics.ts";
import { formatMetricOf } from "../../analysis/number-format.ts";
import { ownResultOf } from "../../comparison/comparison.ts";
import { summaryOf } from "../../comparison/explanation.ts";
import type { SearchState } from "../../comparison/search.ts";
import { shapeOf } from "../../setup/data/into-setup.ts";
import type { Data } from "../../setup/data/read.ts";
import type { ReadingOptions } from "../../setup/data/reading-options.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { InputError } from "../../setup/error.ts";
import { Legend } from "../chart/Legend.tsx";
import { colourBarItems, legendOf } from "../chart/colour-bars.ts";
import { PlotlyChart } from "../chart/PlotlyChart.tsx";
import { Alert } from "../controls/Alert.tsx";
import { JobProgress } from "../controls/JobProgress.tsx";
import { NumberTable } from "../controls/NumberTable.tsx";
import { Select } from "../controls/Select.tsx";
import { useSetup, type AcceptedSetup } from "../state/setup.ts";
import { useJobs } from "../state/useJobs.ts";
import { comparisonCharts } from "./comparison-charts.ts";
import type { DataSource } from "./dialog-state.ts";
import { DialogButtons } from "./DialogButtons.tsx";
import { FileError } from "./FileError.tsx";
import { FileNotes } from "./FileNotes.tsx";
import { Readings } from "./Readings.tsx";
import { OWN_NAME, showInLab } from "./show-result.ts";
import { useDataFile } from "./use-data-file.ts";
import "./check-result.css";

const COLUMNS = ["l1", "l2", "linf", "min", "max"] as const;
/** The charts' zooms are kept apart from those of the view behind the dialog. */
const FIRST_CHART = 90;

function Finding({
  found,
  colours,
}: {
  readonly found: NonNullable<SearchState["found"]>;
  readonly colours: readonly number[];
}): ReactElement {
  const { matches, metrics } = found.comparison;
  const [finding, alike] = summaryOf(found.comparison);
  const [verdict, ...details] = finding.split(/(?<=\.) (?=The |Its? |That )/);
  const charts = comparisonCharts(found, colours);
  const rows: [string, Metrics][] = [
    [OWN_NAME, metrics],
    ...found.runs.map((run): [string, Metrics] => [displayLabel(run.label), run.metrics]),
  ];
  const Icon = matches.length ? CircleCheck : CircleHelp;
  return (
    <>
      <div className="finding" role="note" aria-label="Finding">
        <Icon aria-hidden />
        <p>
          <strong>{verdict}</strong> {details.join(" ")} {alike}
        </p>
      </div>
      <div className="comparison-charts">
        {charts.map((chart, k) => {
          const heatmap = chart.layers?.find((layer) => layer.kind === "heatmap");
          return (
            <PlotlyChart key={chart.title} chart={chart} index={FIRST_CHART + k} heading={chart.title}>
              <Legend items={heatmap ? colourBarItems(heatmap.scale) : legendOf(chart)} />
            </PlotlyChart>
          );
        })}
      </div>
      <NumberTable
        name="Errors at the end time"
        heading={<h3>Errors at the end time</h3>}
        columns={["Scheme", ...COLUMNS.map((id) => METRICS[id].name)]}
      >
        {rows.map(([label, values], k) => (
          <tr key={k}>
            <th scope="row">{label}</th>
            {COLUMNS.map((id) => (
              <td key={id}>{formatMetricOf(values, id)}</td>
            ))}
          </tr>
        ))}
      </NumberTable>
    </>
  );
}

function Search({ data, accepted }: { readonly data: Data; readonly accepted: AcceptedSetup }): ReactElement {
  const jobs = useJobs<"searchStates">([["searchStates", accepted.experiment.given, ownResultOf(data)]]);
  const [{ value, refusal } = {}] = jobs.replies;
  if (refusal) return <Alert>{refusal}</Alert>;
  const found = value?.found;
  if (!found)
    return (
      <>
        <p className="aside">Running each scheme, with and without the usual slips…</p>
        <JobProgress {...jobs} done={Math.floor(100 * (value?.done ?? 0))} total={100} />
      </>
    );
  return (
    <>
      <Finding found={found} colours={accepted.colours} />
      <DialogButtons
        action="Show in the lab"
        onUse={() => showInLab(accepted.experiment, found.comparison)}
      />
    </>
  );
}

/** Someone's own final values for the present setup: which scheme gives them, and how they compare. */
export default function CheckResult({
  name,
  source,
}: {
  readonly name: string;
  readonly source: DataSource;
}): ReactElement {
  const accepted = useSetup((state) => state.accepted);
  // This lets a file have unevenly spaced coordinates. Its values are still taken as they are.
  const [choices, setChoices] = useState<ReadingOptions>({ resample: true });
  const { result, isReading } = useDataFile(name, source, choices, accepted?.experiment.setup.cells.length);
  const choose = (more: ReadingOptions): void => setChoices({ ...choices, ...more });
  if (!accepted) return <Alert>The setup has an error. Correct that first.</Alert>;
  if (!result || isReading) return <p className="aside">Reading…</p>;
  if (result instanceof InputError) return <FileError error={result} onChoose={choose} />;
  const { cells, layout, format, notes, columns, alternatives = [] } = result;
  return (
    <>
      <p className="aside">
        {name}: {shapeOf(cells)} ({layout}).
        {format &&
          format.skipped.count > 0 &&
          ` Lines skipped as titles, comments or empty: ${format.skipped.count}.`}
      </p>
      <FileNotes notes={notes} />
      {alternatives.length > 0 && (
        <Readings label="Read it another way" readings={alternatives} onChoose={choose} />
      )}
      {columns && columns.all.length > 1 && (
        <div className="data-tools">
          Column
          <Select
            label="Column of values"
            value={columns.taken}
            choices={columns.all.map((key) => [key, key])}
            onChange={(column) => choose({ column })}
          />
        </div>
      )}
      <Search data={result} accepted={accepted} />
    </>
  );
}
