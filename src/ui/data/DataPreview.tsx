import { useState, type ReactElement } from "react";
import type { ReadingOptions } from "../../setup/data/reading-options.ts";
import { InputError } from "../../setup/error.ts";
import { Select } from "../controls/Select.tsx";
import type { DataSource } from "./dialog-state.ts";
import { FileError } from "./FileError.tsx";
import { ParsedData } from "./ParsedData.tsx";
import { useDataFile } from "./use-data-file.ts";

const LAYOUTS = [
  ["auto", "Automatic layout"],
  ["columns", "As columns"],
  ["rows", "As rows"],
  ["grid", "As a 2-D grid"],
] as const;

export function DataPreview({
  name,
  source,
}: {
  readonly name: string;
  readonly source: DataSource;
}): ReactElement {
  const [choices, setChoices] = useState<ReadingOptions>({});
  const { result, isReading } = useDataFile(name, source, choices);
  const choose = (more: ReadingOptions): void => setChoices({ ...choices, ...more });
  const hasChosen = Object.values(choices).some((choice) => choice !== undefined);
  return (
    <>
      <div className="data-tools">
        <Select
          label="Layout"
          value={choices.layout ?? "auto"}
          choices={LAYOUTS}
          onChange={(key) => choose({ layout: key === "auto" ? undefined : key, column: undefined })}
        />
        {hasChosen && (
          <button className="link" onClick={() => setChoices({})}>
            Undo my choices
          </button>
        )}
        <span className="aside" aria-live="polite">
          {isReading && "Reading…"}
        </span>
      </div>
      {result instanceof InputError ? (
        <FileError error={result} onChoose={choose} />
      ) : (
        result && <ParsedData data={result} choices={choices} isCurrent={!isReading} onChoose={choose} />
      )}
    </>
  );
}
