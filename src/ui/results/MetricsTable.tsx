import { ArrowDown, ArrowUp } from "lucide-react";
import { memo, useState, type ReactElement } from "react";
import { Button } from "react-aria-components";
import { isOutside } from "../../analysis/bounds.ts";
import { formatInFull, formatMetricOf } from "../../analysis/number-format.ts";
import { METRICS, metricsShown, type MetricId } from "../../analysis/metrics.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { cssColour } from "../chart/palette.ts";
import { Swatch } from "../chart/Swatch.tsx";
import { FullDigits, useFullDigits } from "../controls/FullDigits.tsx";
import { Hint } from "../controls/Hint.tsx";
import type { FrameSet, Run } from "../state/playback.ts";
import { changeView, highlightOnHover, useSetup } from "../state/setup.ts";
import { useTheme } from "../state/theme.ts";
import { OwnResultRow } from "./OwnResultRow.tsx";

type Column = MetricId | "label";

interface Sorting {
  readonly column: Column;
  readonly sign: 1 | -1;
}

const SUMS: readonly MetricId[] = ["absError", "waviness"];
const ERRORS: readonly MetricId[] = [
  "l1",
  "l2",
  "linf",
  "normalisedL1",
  "normalisedL2",
  "normalisedLinf",
  "mixing",
  ...SUMS,
];

/** The metrics that the table opens on are the first four of these that the problem has. */
const FIRST: readonly MetricId[] = ["l1", "front", "mixing", "normalisedLinf", "linf", "min", "max"];

function firstFour(ids: readonly MetricId[]): MetricId[] {
  return FIRST.filter((id) => ids.includes(id)).slice(0, 4);
}

/** Each run's value as a share of the largest. A run that has diverged would leave the others no length, so it has none. */
function sharesOf(runs: readonly Run[], id: MetricId): Map<Run, number> {
  const valueOf = ({ frame, runInfo }: Run): number =>
    frame.diverged || formatMetricOf(frame.metrics, id, runInfo.bounds) === "0"
      ? 0
      : (frame.metrics[id] ?? 0);
  const largest = Math.max(...runs.map(valueOf));
  return new Map(runs.map((run) => [run, largest > 0 ? valueOf(run) / largest : 0]));
}

function sorted(runs: readonly Run[], sorting?: Sorting): readonly Run[] {
  if (!sorting) return runs;
  const { column, sign } = sorting;
  if (column === "label") return runs.toSorted((a, b) => sign * a.label.localeCompare(b.label));
  // A missing value goes last either way.
  const keyOf = ({ frame }: Run): number => sign * (frame.metrics[column] ?? sign * Number.MAX_VALUE);
  return runs.toSorted((a, b) => keyOf(a) - keyOf(b));
}

const Head = memo(function Head({
  columns,
  sorting,
  onSort,
}: {
  /** The ids of the metrics, joined so that they compare by value. */
  readonly columns: string;
  readonly sorting?: Sorting;
  /** Without this, the headings are plain text. */
  readonly onSort?: (sorting?: Sorting) => void;
}): ReactElement {
  return (
    <thead>
      <tr>
        {(["label", ...columns.split(",")] as Column[]).map((column) => {
          const sign = sorting?.column === column ? sorting.sign : undefined;
          const { name, meaning } =
            column === "label"
              ? { name: "Scheme", meaning: "Press any heading to sort by it." }
              : METRICS[column];
          return (
            <th key={column} scope="col" aria-sort={sign && (sign > 0 ? "ascending" : "descending")}>
              {onSort ? (
                <Hint text={meaning}>
                  <Button onPress={() => onSort(sign === -1 ? undefined : { column, sign: sign ? -1 : 1 })}>
                    {name}
                    {sign && (sign > 0 ? <ArrowUp aria-hidden /> : <ArrowDown aria-hidden />)}
                  </Button>
                </Hint>
              ) : (
                <span title={column === "label" ? undefined : meaning}>{name}</span>
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
});

/** "best" for the one smallest error in a column, and "outside" for an overshoot or undershoot. */
function highlightOf(run: Run, id: MetricId, runs: readonly Run[]): string | undefined {
  const value = run.frame.metrics[id] ?? null;
  if (value === null) return undefined;
  if (id === "min" || id === "max")
    return run.runInfo.keepsBounds && isOutside(value, run.runInfo.bounds) ? "outside" : undefined;
  // Errors that differ only by round-off count as a tie.
  const isZero = ({ frame, runInfo }: Run): boolean =>
    formatMetricOf(frame.metrics, id, runInfo.bounds) === "0";
  const beats = (other: Run): boolean =>
    other === run || (!isZero(other) && value < (other.frame.metrics[id] ?? Infinity) * (1 - 1e-9));
  // A sum over cells favours whichever grid has the fewest.
  const isComparable = !SUMS.includes(id) || runs.every(({ cells }) => cells.join() === run.cells.join());
  return ERRORS.includes(id) && isComparable && runs.length > 1 && runs.every(beats) ? "best" : undefined;
}

export function MetricsTable({ frameSet }: { readonly frameSet: FrameSet }): ReactElement {
  const { runs } = frameSet;
  const [sorting, setSorting] = useState<Sorting>();
  const theme = useTheme();
  const isFull = useFullDigits();
  // A link that asks for full digits is for reading numbers off, so it shows them all.
  const hasAll = useSetup(({ viewOptions }) => viewOptions.allMetrics) || isFull;
  const all = metricsShown(runs[0].frame.metrics);
  const ids = hasAll ? all : firstFour(all);
  const shares = !hasAll && ids[0] === "l1" && runs.length > 1 ? sharesOf(runs, "l1") : undefined;
  const isTank = runs[0].frame.tank !== undefined;
  return (
    <section className="metrics">
      <header>
        <h2 id="metrics-title">Error metrics</h2>
        <p className="aside">
          {!hasAll && ids.includes("linf")
            ? `L1${shares ? " (bars)" : ""} is the mean error now, and L∞ the largest. `
            : "At the time shown. "}
          <b>Bold</b> is the least{isTank ? " mixing" : hasAll && " error"};{" "}
          <span className="outside">red</span> is out of bounds.
        </p>
        {hasAll && <FullDigits />}
        <button
          className="full-digits all-metrics"
          aria-pressed={hasAll}
          onClick={() =>
            changeView(hasAll ? { allMetrics: undefined, fullDigits: undefined } : { allMetrics: true })
          }
        >
          All metrics
        </button>
      </header>
      <div className="metrics-scroll">
        <table
          aria-labelledby="metrics-title"
          className={isFull ? "in-full" : hasAll ? undefined : "in-brief"}
        >
          <Head columns={ids.join()} {...(hasAll && { sorting, onSort: setSorting })} />
          <tbody>
            <OwnResultRow {...{ frameSet, ids }} />
            {sorted(runs, hasAll ? sorting : undefined).map((run) => (
              <tr key={run.colour} {...highlightOnHover(run.colour)}>
                <th scope="row">
                  <div>
                    <Swatch colour={run.colour} />
                    <span title={displayLabel(run.label)}>{displayLabel(run.label)}</span>
                    {shares && (
                      <i className="error-bar">
                        <i
                          style={{
                            width: `${100 * shares.get(run)!}%`,
                            background: cssColour(run.colour, theme),
                          }}
                        />
                      </i>
                    )}
                  </div>
                  {run.frame.diverged && <em> diverged</em>}
                </th>
                {ids.map((id) => (
                  <td
                    key={id}
                    className={highlightOf(run, id, runs)}
                    title={String(run.frame.metrics[id] ?? "Not available")}
                  >
                    {isFull
                      ? formatInFull(run.frame.metrics[id])
                      : formatMetricOf(run.frame.metrics, id, run.runInfo.bounds)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
