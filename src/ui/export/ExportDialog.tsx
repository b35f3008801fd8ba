import { useEffect, useState, type ReactElement, type ReactNode } from "react";
import { Button } from "react-aria-components";
import type { Table } from "../../charts/table.ts";
import { fieldsCsv, historyCsv, metricsCsv, tableCsv } from "../../run/csv.ts";
import { exportableFigures, exportableTables } from "../chart/exportable.ts";
import { Alert } from "../controls/Alert.tsx";
import { DialogHeader, ModalDialog } from "../controls/Dialog.tsx";
import "../controls/progress.css";
import { Select } from "../controls/Select.tsx";
import { usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { download } from "../controls/download.ts";
import { pngFile, svgFile } from "./current-figure.ts";
import "./export.css";
import { isRunFigure } from "./figure-text.ts";
import { gifOf } from "./gif.ts";
import { settledFrames, yieldToUi } from "./settled-frames.ts";
import { setupFile } from "./setup-file.ts";

type MakeFile = (signal: AbortSignal) => Blob | Promise<Blob>;

interface ExportStatus {
  readonly message: string;
  readonly cancel?: () => void;
  /** The fraction that is done, if that is known. */
  readonly fraction?: number;
  readonly hasFailed?: boolean;
}

const csv = (...parts: BlobPart[]): Blob => new Blob(parts, { type: "text/csv" });

const slugOf = (name: string): string =>
  (name.toLowerCase().match(/[\p{L}\d]+/gu) ?? ["figure"]).join("-").slice(0, 80);

async function fieldsFile(signal: AbortSignal): Promise<Blob> {
  const { runs, acceptedSetup, time } = await settledFrames(signal);
  const parts: Blob[] = [];
  const { model, exact } = acceptedSetup.experiment;
  for (const part of fieldsCsv(runs, model.grid, time, exact === "refined" ? "reference" : "exact")) {
    parts.push(csv(part));
    await yieldToUi(signal);
  }
  return csv(...parts);
}

/** A table may have gained rows since the dialog opened, so its latest version is saved. */
function tableFile(table: Table): Blob {
  const { columns, rows } = exportableTables().find(({ name }) => name === table.name) ?? table;
  return csv(tableCsv([columns, ...rows]));
}

function Preview({ index, name }: { readonly index: number; readonly name: string }): ReactElement {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const control = new AbortController();
    svgFile(index, control.signal)
      .then((svg) => !control.signal.aborted && setUrl(URL.createObjectURL(svg)))
      // The same error is reported if the figure is then exported.
      .catch(() => undefined);
    return () => control.abort();
  }, [index]);
  useEffect(() => () => void (url && URL.revokeObjectURL(url)), [url]);
  return <div className="export-preview">{url && <img src={url} alt={`Preview of ${name}`} />}</div>;
}

function ExportOptions(): ReactElement {
  const { experiment } = useSetup(({ accepted }) => accepted)!;
  const isLab = useSetup(({ viewOptions }) => (viewOptions.view ?? "lab") === "lab");
  const hasRun = usePlayback(({ frameSet }) => isLab && frameSet !== undefined);
  const [figures, setFigures] = useState(exportableFigures);
  const [tables, setTables] = useState(exportableTables);
  const [chosen, setChosen] = useState("0");
  const [status, setStatus] = useState<ExportStatus>();

  const names = figures.map(({ name, title }) => name ?? title);
  const index = Number(chosen);
  const figureName = names.at(index);
  const { id } = experiment.problem;

  useEffect(() => {
    // The first frame of a slow run or study may arrive after the dialog has opened.
    if (figures.length) return undefined;
    const timer = setTimeout(() => {
      setFigures(exportableFigures());
      setTables(exportableTables());
    }, 100);
    return () => clearTimeout(timer);
  }, [figures]);
  // Closing the dialog cancels its work.
  const cancel = status?.cancel;
  useEffect(() => cancel, [cancel]);

  async function save(file: string, make: MakeFile): Promise<void> {
    const own = new AbortController();
    setStatus({ message: "Working…", cancel: () => own.abort() });
    try {
      const blob = await make(own.signal);
      own.signal.throwIfAborted();
      download(file, blob);
      setStatus({ message: `Saved ${file}` });
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      setStatus(
        own.signal.aborted
          ? { message: "Cancelled" }
          : { message: `Nothing was saved. ${cause}`, hasFailed: true },
      );
    }
  }

  const showProgress = (done: number, total: number): void =>
    setStatus((now) => ({ ...now, message: `Frame ${done + 1} of ${total}`, fraction: done / total }));

  const row = (
    name: string,
    about: ReactNode,
    stem: string,
    makers: Record<string, MakeFile>,
  ): ReactElement => (
    <li key={name}>
      <div>
        <h3>{name}</h3>
        {typeof about === "string" ? <p className="aside">{about}</p> : about}
      </div>
      {Object.entries(makers).map(([format, make]) => (
        <Button
          key={format}
          className="button"
          aria-label={`${name} as ${format}`}
          isPending={status?.cancel !== undefined}
          onPress={() => void save(`${slugOf(stem)}.${format.toLowerCase()}`, make)}
        >
          {format}
        </Button>
      ))}
    </li>
  );

  const choices = names.map((name, k) => [String(k), name] as const);
  return (
    <>
      {figureName && <Preview index={index} name={figureName} />}
      <ul>
        {figureName &&
          row(
            "Figure",
            choices.length > 1 ? (
              <Select label="Figure" value={chosen} choices={choices} onChange={setChosen} />
            ) : (
              "With its axes, legend and link."
            ),
            figureName,
            {
              PNG: (signal) => pngFile(index, signal),
              SVG: (signal) => svgFile(index, signal),
            },
          )}
        {figures.some(isRunFigure) &&
          row("Run", "An animation, from start to end.", id, {
            GIF: (signal) => gifOf(signal, showProgress),
          })}
        {hasRun && [
          row("Fields", "Every cell at this time, at full precision.", `${id} fields`, {
            CSV: fieldsFile,
          }),
          row("Metrics", "A row for each scheme, at this time.", `${id} metrics`, {
            CSV: async (signal) => csv(metricsCsv((await settledFrames(signal)).runs)),
          }),
          row("History", "The metrics against time, up to this time.", `${id} history`, {
            CSV: async (signal) => csv(historyCsv((await settledFrames(signal)).runs)),
          }),
        ]}
        {tables.map((table) =>
          row(table.name, "The table on this page.", table.name, { CSV: () => tableFile(table) }),
        )}
        {row(
          "Setup",
          isLab ? "To open in the lab, or to run." : "The experiment that is open in the Lab.",
          `${id} setup`,
          {
            JSON: () => setupFile(experiment),
          },
        )}
      </ul>
      {status?.hasFailed && <Alert>{status.message}</Alert>}
      <div className="sweep-progress">
        <p aria-live={status?.fraction === undefined ? "polite" : "off"}>
          {status && !status.hasFailed
            ? status.message
            : "Files are made here, and nothing is sent anywhere."}
        </p>
        {status?.cancel && (
          <>
            <progress aria-label="Export" value={status.fraction ?? 0} />
            <Button className="button small" onPress={status.cancel}>
              Cancel
            </Button>
          </>
        )}
      </div>
    </>
  );
}

export default function ExportDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  // The dialog lists the figures of the page behind it, so it closes when Back changes that page.
  useEffect(() => {
    addEventListener("popstate", onClose);
    return () => removeEventListener("popstate", onClose);
  }, [onClose]);
  return (
    <ModalDialog className="dialog export" onClose={onClose}>
      <DialogHeader title="Export" />
      <ExportOptions />
    </ModalDialog>
  );
}
