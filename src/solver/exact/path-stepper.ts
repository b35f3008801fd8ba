import { createBackend } from "../../formula/backend.ts";
import { equation } from "../../formula/bind.ts";
import { BATCH } from "../../formula/evaluator.ts";
import { apply, constantValue, substitute, ZERO, type Node } from "../../formula/graph.ts";
import { offsetField, read, type Field, type KernelSource } from "../../formula/kernel.ts";
import { ERROR_WEIGHTS, TIMES, WEIGHTS } from "./dormand-prince.ts";

/** Tries a Runge-Kutta step back in time on a batch of paths, a lane each. The lists have an array a variable. */
interface PathStepper {
  /** The caller sets these three. */
  readonly start: readonly Float64Array[];
  readonly times: Float64Array;
  readonly lengths: Float64Array;
  /** The rates at the start, and at the end. Those at the end of one step are those at the start of the next. */
  readonly firstSlopes: readonly Float64Array[];
  readonly lastSlopes: readonly Float64Array[];
  readonly trial: readonly Float64Array[];
  /** The largest error of any variable, over its tolerance. It is infinite if one is NaN. */
  readonly errors: Float64Array;
  /** Sets `firstSlopes` in the first lanes. */
  readonly findSlopes: (count: number) => void;
  readonly attempt: (count: number) => void;
  /** The factor by which a lane's error says that its step should change. */
  readonly growthAt: (lane: number) => number;
}

/** How many lanes a kernel takes in one call. */
const RUN = 32;
const LAST = TIMES.length - 1;

/** `rates` are formulas in t and the variables that have `names`, which come first. Any others are only integrated. */
export function pathStepper(
  rates: readonly Node[],
  names: readonly string[],
  tolerances: readonly number[],
): PathStepper {
  const backend = createBackend();
  // A field holds all the stages in turn, so one kernel finds the rates at any of them.
  const staged = (): Field => backend.field(TIMES.length * BATCH);
  const [values, slopes, times] = [rates.map(staged), rates.map(staged), staged()];
  const [lengths, errors, growths] = [0, 1, 2].map(() => backend.field(BATCH));
  const kernelOf = (stores: KernelSource["stores"]): ((shift: number) => boolean) =>
    backend.kernel({ region: { start: 0, width: RUN, rows: 1, stride: RUN }, stores });

  const point = { ...Object.fromEntries(names.map((name, v) => [name, read(values[v])])), t: read(times) };
  const findRates = kernelOf(rates.map((rate, v) => [slopes[v], substitute(rate, point)]));

  const change = (v: number, weights: readonly number[]): Node =>
    weights.reduce<Node>((sum, weight, stage) => {
      const scope = { sum, weight, h: read(lengths), slope: read(slopes[v], stage * BATCH) };
      return weight && constantValue(rates[v]) !== 0 ? equation("sum - weight h slope", scope) : sum;
    }, ZERO);
  const advances = TIMES.slice(1).map((fraction, k) => {
    const stage = k + 1;
    return kernelOf([
      [
        offsetField(times, stage * BATCH),
        equation("t - fraction h", { t: read(times), fraction, h: read(lengths) }),
      ],
      ...values
        .slice(0, stage === LAST ? rates.length : names.length)
        .map(
          (field, v) =>
            [
              offsetField(field, stage * BATCH),
              apply("add", change(v, WEIGHTS[stage]), read(field)),
            ] as const,
        ),
    ]);
  });
  const largest = tolerances.reduce<Node>((others, tolerance, v) => {
    const scope = { others, tolerance, error: change(v, ERROR_WEIGHTS), unbounded: Infinity };
    return equation("max(others, min(unbounded, |error|/tolerance))", scope);
  }, ZERO);
  const findErrors = kernelOf([[errors, largest]]);
  const findGrowths = kernelOf([
    [growths, equation("clamp(0.9 exp(-0.2 log(error)), 0.2, 5)", { error: read(errors) })],
  ]);

  const atStage = (fields: readonly Field[], stage: number): Float64Array[] =>
    fields.map((field) => field.values.subarray(stage * BATCH, (stage + 1) * BATCH));
  const growthValues = growths.values;
  /** The run of lanes whose growths have been found since the last attempt. */
  let grown = -1;
  return {
    start: atStage(values, 0),
    times: atStage([times], 0)[0],
    lengths: lengths.values,
    firstSlopes: atStage(slopes, 0),
    lastSlopes: atStage(slopes, LAST),
    trial: atStage(values, LAST),
    errors: errors.values,
    findSlopes(count) {
      for (let lane = 0; lane < count; lane += RUN) findRates(lane);
    },
    attempt(count) {
      for (let lane = 0; lane < count; lane += RUN) {
        for (let stage = 1; stage <= LAST; stage++) {
          advances[stage - 1](lane);
          findRates(lane + stage * BATCH);
        }
        findErrors(lane);
      }
      grown = -1;
    },
    growthAt(lane) {
      const first = lane - (lane % RUN);
      if (first !== grown) findGrowths((grown = first));
      return growthValues[lane];
    },
  };
}
