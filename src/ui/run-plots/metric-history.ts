import type { MetricId } from "../../analysis/metrics.ts";
import type { Points } from "../../charts/chart.ts";
import type { Run } from "../state/playback.ts";

/** A metric against time, up to the time shown. */
export function historyOf({ history, frame }: Run, id: MetricId): Points {
  const samples = [...history.filter(({ time }) => time < frame.time), frame];
  return { x: samples.map(({ time }) => time), y: samples.map(({ metrics }) => metrics[id] ?? NaN) };
}
