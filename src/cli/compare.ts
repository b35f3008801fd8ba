import { METRICS, metricsShown } from "../analysis/metrics.ts";
import { formatMetricOf } from "../analysis/number-format.ts";
import { compareOwnResult } from "../comparison/search.ts";
import { ownResultOf, type Comparison } from "../comparison/comparison.ts";
import { summaryOf } from "../comparison/explanation.ts";
import type { ReadingOptions } from "../setup/data/reading-options.ts";
import { InputError } from "../setup/error.ts";
import { resolve } from "../setup/resolve.ts";
import { readValues } from "./initial-values.ts";
import { withProgress } from "./progress.ts";
import { readSourcePrintingNotes } from "./setup-source.ts";
import { printable, table } from "./table.ts";

function report(comparison: Comparison): string {
  const { metrics } = comparison;
  const ids = metricsShown(metrics);
  const errors = table(
    [
      ["", ...ids.map((id) => METRICS[id].name)],
      ["Your result", ...ids.map((id) => formatMetricOf(metrics, id))],
    ],
    1,
  );
  const sentences = summaryOf(comparison).flatMap((text) => text ?? []);
  return [errors, "", ...sentences.map(printable)].join("\n");
}

export async function compareCommand(
  source: string,
  file: string,
  { json, ...choices }: { json?: boolean } & ReadingOptions,
): Promise<void> {
  if (source === "-" && file === "-")
    throw new InputError("file", "standard input already holds the setup. Give one of the two as a file.");
  const { setup } = await readSourcePrintingNotes(source);
  const data = await readValues(file, choices, resolve(setup).setup.cells.length);
  const { metrics, matches, nearest } = await withProgress((onProgress) =>
    compareOwnResult(setup, ownResultOf(data), onProgress),
  );
  const comparison = { metrics, matches, nearest };
  console.log(json ? JSON.stringify(comparison) : report(comparison));
}
