import { Info } from "lucide-react";
import { createContext, use, type ReactElement, type ReactNode } from "react";
import type { Written } from "../../analysis/written.ts";
import type { Chart } from "../../charts/chart.ts";
import { cellText, type Table } from "../../charts/table.ts";
import { INCOMPLETE, useExportable, type ChartsFigure } from "../chart/exportable.ts";
import type { LegendItem } from "../chart/legend-items.ts";
import { Legend } from "../chart/Legend.tsx";
import { descriptionOf, PlotlyChart } from "../chart/PlotlyChart.tsx";
import { Swatch } from "../chart/Swatch.tsx";
import { useFullDigits } from "../controls/FullDigits.tsx";
import { JobProgress } from "../controls/JobProgress.tsx";
import { NumberTable } from "../controls/NumberTable.tsx";
import { Tex } from "../controls/Tex.tsx";
import { highlightOnHover } from "../state/setup.ts";
import type { Progress } from "../state/useJobs.ts";
import type { SchemeTable } from "./analysed-schemes.ts";

interface NameProps {
  readonly name: string;
  /** A scheme's palette index. */
  readonly colour?: Chart["colour"];
  readonly detail?: string;
}

/** The name of a chart or of a scheme. Pointing at a scheme's name highlights its lines. */
export function NameWithSwatch({ name, colour, detail }: NameProps): ReactElement {
  return (
    <span className="scheme-name" {...(typeof colour === "number" && highlightOnHover(colour))}>
      {colour !== undefined && <Swatch colour={colour} />}
      <span>{name}</span>
      {detail && <small>{detail}</small>}
    </span>
  );
}

function SchemeRows({ table }: { readonly table: SchemeTable }): ReactElement {
  const isFull = useFullDigits();
  return (
    <NumberTable name={table.name} columns={table.columns}>
      {table.schemes.map(({ label, colour }, row) => (
        <tr key={colour}>
          <th scope="row">
            <NameWithSwatch name={label} colour={colour} />
          </th>
          {table.columns.slice(1).map((column, k) => (
            <td key={column}>{cellText(table, row, k + 1, isFull)}</td>
          ))}
        </tr>
      ))}
    </NumberTable>
  );
}

/** What a reader must know before any chart of the schemes alone. A card shows it first, and exports it. */
export const Caveats = createContext<readonly string[]>([]);

/** The title of the one chart to show, for a lesson that discusses only that one. It then fills the card. */
export const OnlyChart = createContext<string | undefined>(undefined);

/** A chart, with any formulas to set beneath it. */
export interface CardChart extends Chart {
  readonly formulas?: readonly Written[];
}

/** An exported figure has no typesetting, so its formulas are plain text. */
const withTextFormulas = ({ formulas = [], ...chart }: CardChart): Chart => ({
  ...chart,
  caption:
    [...formulas.map(({ text }) => `${text.replaceAll("theta", "θ")}.`), chart.caption]
      .filter(Boolean)
      .join(" ") || undefined,
});

const Notice = ({
  text,
  isWarning,
}: {
  readonly text: string;
  readonly isWarning?: boolean;
}): ReactElement => (
  <div className={isWarning ? "notice warning" : "notice"}>
    <Info aria-hidden />
    <p>{text}</p>
  </div>
);

interface Props {
  readonly title: string;
  /** What it shows, and how to read it. */
  readonly explanation: string;
  /** What it was computed for. Only an exported figure prints this, since the page has it in the sidebar. */
  readonly parameters?: string;
  readonly progress: Progress;
  readonly legend?: readonly LegendItem[];
  /** Choices of what to show, which go beside the legend. */
  readonly controls?: ReactNode;
  readonly charts?: readonly CardChart[];
  /** How several charts are arranged. Without this there is one chart, which fills the card. */
  readonly grid?: "small" | "pair" | "maps" | "squares" | "planes";
  /** A remark that takes the cell after the last chart. */
  readonly remark?: string;
  readonly table?: SchemeTable;
  /** Further tables to offer for export, which the card does not draw. */
  readonly exported?: readonly Table[];
  readonly notes?: readonly string[];
  /** The analysis applies to none of the schemes, so only the notes that say why are shown. */
  readonly isRefused?: boolean;
  /** Content other than charts and a table. */
  readonly children?: ReactNode;
}

/** All the charts together, and then each of several by itself. */
function figuresOf(props: Props): ChartsFigure[] {
  const { title, explanation, parameters, progress, legend = [], charts = [], remark, notes = [] } = props;
  const figureOf = (part: readonly CardChart[], firstIndex: number, name?: string): ChartsFigure => ({
    kind: "charts",
    ...{ name, title, parameters, legend, firstIndex },
    description: part.map(descriptionOf).join(" "),
    charts: part.map(withTextFormulas),
    notes: [
      ...(progress.status === "finished" ? [] : [INCOMPLETE]),
      explanation,
      ...(remark ? [remark] : []),
      ...notes,
    ],
  });
  const singles = charts.length > 1 ? charts.map((chart, k) => figureOf([chart], k, chart.title)) : [];
  return charts.length ? [figureOf(charts, 0), ...singles] : [];
}

/** In place of an analysis that is known, without a run, to apply to none of the schemes. */
export function RefusedCard({
  title,
  reasons,
}: {
  readonly title: string;
  readonly reasons: readonly string[];
}): ReactElement {
  return (
    <article className="analysis-card">
      <header>
        <h2>{title}</h2>
      </header>
      {reasons.map((text) => (
        <Notice key={text} text={text} isWarning />
      ))}
    </article>
  );
}

/** One analysis: its title, progress, legend, charts, table and notes. It offers the charts and the table for export. */
export function AnalysisCard(whole: Props): ReactElement {
  const onlyTitle = use(OnlyChart);
  const only = onlyTitle && whole.charts?.find(({ title }) => title === onlyTitle);
  const props = only
    ? { ...whole, charts: [only], grid: undefined, remark: undefined, table: undefined }
    : whole;
  const {
    title,
    explanation,
    progress,
    legend,
    charts = [],
    grid,
    remark,
    table,
    notes = [],
    isRefused,
  } = props;
  const caveats = use(Caveats);
  const tables: Table[] = [...(table ? [table] : []), ...(props.exported ?? [])];
  useExportable(isRefused ? {} : { figures: figuresOf({ ...props, notes: [...caveats, ...notes] }), tables });
  const plots = charts.map((chart, index) => (
    <PlotlyChart
      key={index}
      {...{ chart, index }}
      heading={
        chart.title && <NameWithSwatch name={chart.title} colour={chart.colour} detail={chart.subtitle} />
      }
    >
      {chart.formulas?.length ? (
        <Tex
          label={`Formulas of ${chart.title}`}
          tex={chart.formulas.map(({ tex }) => tex).join("\n")}
          plain={chart.formulas.map(({ text }) => text).join("; ")}
        />
      ) : undefined}
    </PlotlyChart>
  ));
  return (
    <article className="analysis-card">
      <header>
        <h2>{title}</h2>
        <JobProgress {...progress} />
        <p>{explanation}</p>
      </header>
      {!isRefused && (
        <>
          {caveats.map((text) => (
            <Notice key={text} text={text} />
          ))}
          {(legend || props.controls) && (
            <div className="analysis-tools">
              {legend && <Legend items={legend} />}
              {props.controls}
            </div>
          )}
          {grid ? (
            <div className={`plots ${grid}`}>
              {plots}
              {remark && <p className="notice">{remark}</p>}
            </div>
          ) : (
            plots
          )}
          {table && <SchemeRows table={table} />}
          {props.children}
        </>
      )}
      {notes.map((note) => (
        <Notice key={note} text={note} isWarning={isRefused} />
      ))}
    </article>
  );
}
