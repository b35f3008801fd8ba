import { useMemo, useState, type ReactElement } from "react";
import { asList, shapeOf } from "../../setup/data/into-setup.ts";
import type { Data } from "../../setup/data/read.ts";
import type { ReadingOptions } from "../../setup/data/reading-options.ts";
import type { Format } from "../../setup/data/table.ts";
import { InputError } from "../../setup/error.ts";
import { counted } from "../../setup/limits.ts";
import { resolve, withDefaults } from "../../setup/resolve.ts";
import type { Setup } from "../../setup/setup.ts";
import { COORDINATES, type Grid, type Interval } from "../../solver/geometry/grid.ts";
import { Select } from "../controls/Select.tsx";
import { Switch } from "../controls/Switch.tsx";
import { startFrom, useLastValidSetup, withInitialValues, withResampledValues } from "./apply-values.ts";
import { DataThumbnail } from "./DataThumbnail.tsx";
import { DialogButtons } from "./DialogButtons.tsx";
import { attempt } from "./file-contents.ts";
import { FileError } from "./FileError.tsx";
import { FileNotes } from "./FileNotes.tsx";
import { FileSummary } from "./FileSummary.tsx";
import { brief, rangeOf } from "./initial-field.ts";
import { Readings } from "./Readings.tsx";

const DELIMITERS = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  " ": "spaces or line ends",
};

/** A longer list is too slow to open. */
const MOST_BLOCKS = 2000;

function Skipped({ count, first }: Format["skipped"]): ReactElement {
  return (
    <>
      {counted(count)} {count === 1 ? "line" : "lines"} with no data
      {first.map((line, i) => (
        <code key={i}>{line}</code>
      ))}
    </>
  );
}

/** The setup that some data would make, with its values kept apart. */
interface Preview {
  readonly setup: Setup;
  readonly values: Float64Array;
  readonly grid: Grid;
  readonly domain: readonly Interval[];
  readonly notes: readonly string[];
}

function previewOf(before: Setup, data: Data, isResampled: boolean, takesDomain: boolean): Preview {
  // Copying and checking millions of values would hold up the page, and the reader has checked them already.
  const shape = { ...data, values: new Float64Array(), axes: takesDomain ? data.axes : [] };
  const { setup, notes } = isResampled
    ? withResampledValues(before, data, takesDomain)
    : { setup: withInitialValues(before, shape), notes: [] };
  const { grid, domain } = resolve({ ...setup, initial: 0 }).model;
  const values = isResampled ? new Float64Array(setup.initial as readonly number[]) : data.values;
  return { setup, values, grid, domain, notes };
}

/** What was read from a file, with whatever was left out or assumed, and the button that uses it. */
export function ParsedData({
  data,
  choices,
  isCurrent,
  onChoose,
}: {
  readonly data: Data;
  readonly choices: ReadingOptions;
  /** False while the file is read again with new choices. */
  readonly isCurrent: boolean;
  readonly onChoose: (choices: ReadingOptions) => void;
}): ReactElement {
  const before = useLastValidSetup();
  const [takesDomain, setTakesDomain] = useState(true);
  const { name, cells, columns, blocks, format, layout, axes, alternatives = [] } = data;
  const isResampled = choices.resample === true || axes.some((axis) => axis && !axis.isEven);
  const preview = useMemo(
    () => attempt(() => previewOf(before, data, isResampled, takesDomain)),
    [before, data, isResampled, takesDomain],
  );
  const shown = preview instanceof InputError ? undefined : preview;
  const values = shown?.values ?? data.values;
  const given = useMemo(() => rangeOf(data.values), [data]);
  const range = useMemo(() => (values === data.values ? given : rangeOf(values)), [data, given, values]);
  const summary = `${shapeOf(cells)}, with q from ${given.map(brief).join(" to ")}`;
  const notes = [...data.notes, ...(shown?.notes ?? [])];
  return (
    <>
      {shown && (
        <DataThumbnail {...{ values, range }} grid={shown.grid} aria-label={`What was read: ${summary}`} />
      )}
      <FileNotes notes={notes} />
      <FileSummary
        facts={{
          Read: `${name}: ${summary}`,
          Layout: layout,
          "Or else": alternatives.length > 0 && (
            <Readings label="Read it another way" readings={alternatives} onChoose={onChoose} />
          ),
          Column: columns && columns.all.length > 1 && (
            <Select
              label="Column of values"
              value={columns.taken}
              choices={columns.all.map((key) => [key, key])}
              onChange={(column) => onChoose({ column })}
            />
          ),
          Block: blocks !== undefined && blocks <= MOST_BLOCKS && (
            <Select
              label="Block of values"
              value={choices.block ?? "1"}
              choices={Array.from({ length: blocks }, (_, k) => [String(k + 1), `${k + 1} of ${blocks}`])}
              onChange={(block) => onChoose({ block })}
            />
          ),
          Format:
            format?.delimiter &&
            `separated by ${DELIMITERS[format.delimiter]}, with decimal ${format.decimal}s`,
          Skipped: format && format.skipped.count > 0 && <Skipped {...format.skipped} />,
          Domain: (
            <>
              {shown?.domain
                .map((ends, axis) => `${COORDINATES[axis]} from ${ends.map(brief).join(" to ")}`)
                .join(", ")}
              {axes.some(Boolean) && (
                <label>
                  <Switch label="From the file" isOn={takesDomain} onChange={setTakesDomain} />
                  From the file
                </label>
              )}
            </>
          ),
          Cells: (isResampled || withDefaults(before).cells.length === cells.length) && (
            <>
              {shown?.grid.cells.map(counted).join(" × ")}
              <button className="link" onClick={() => onChoose({ resample: isResampled ? undefined : true })}>
                {isResampled ? "Keep the file's cells" : "Resample to the setup's cells"}
              </button>
            </>
          ),
          Problem:
            shown &&
            shown.setup.problem !== before.problem &&
            `changes to “Your own”, since these data are ${cells.length}-D`,
        }}
      />
      {preview instanceof InputError && <FileError error={preview} onChoose={onChoose} />}
      <DialogButtons
        onUse={shown && isCurrent ? () => startFrom({ ...shown.setup, initial: asList(values) }) : undefined}
      />
    </>
  );
}
