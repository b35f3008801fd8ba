import { create } from "zustand";
import type { Metrics } from "../../analysis/metrics.ts";
import type { Field, LineStyle } from "../../charts/chart.ts";
import type { Experiment } from "../../setup/resolve.ts";

/** Someone's own final values, which they have checked and chosen to show in the Lab. */
export interface OwnResult extends Field {
  /** The setup that they were checked against. */
  readonly experiment: Experiment;
  readonly endTime: number;
  readonly errors?: Float64Array;
  readonly metrics: Metrics;
  readonly style: LineStyle;
}

export const useOwnResult = create<{ result?: OwnResult }>(() => ({}));
