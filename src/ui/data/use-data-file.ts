import { useEffect, useState } from "react";
import type { Data } from "../../setup/data/read.ts";
import { Ambiguity, type ReadingOptions } from "../../setup/data/reading-options.ts";
import { InputError } from "../../setup/error.ts";
import { jobQueue } from "../state/workers.ts";
import type { DataSource } from "./dialog-state.ts";

/**
 * Reads a file in a worker. While it is read with new choices, the result is still that of the earlier ones.
 * `useJobs` will not do, since it compares jobs by value, which a File has none of, and keeps their results.
 */
export function useDataFile(
  name: string,
  source: DataSource,
  choices: ReadingOptions,
  dimensions?: number,
): { result?: Data | InputError; isReading: boolean } {
  const [last, setLast] = useState<{
    result: Data | InputError;
    source: DataSource;
    choices: ReadingOptions;
  }>();
  useEffect(() => {
    const show = (result: Data | InputError): void => setLast({ result, source, choices });
    return jobQueue.submit<"readFile">([["readFile", name, source, choices, dimensions]], {
      onReply(_, { value }) {
        const outcome = value!;
        if (!("problem" in outcome)) show(outcome);
        else
          show(
            outcome.readings.length
              ? new Ambiguity(name, outcome.problem, outcome.readings)
              : new InputError(name, outcome.problem),
          );
      },
      onFailure: ({ message }) =>
        show(
          new InputError(
            name,
            `the worker that read it failed (${message}). Open it again, or use fewer cells.`,
          ),
        ),
    });
  }, [name, source, choices, dimensions]);
  return { result: last?.result, isReading: last?.source !== source || last.choices !== choices };
}
