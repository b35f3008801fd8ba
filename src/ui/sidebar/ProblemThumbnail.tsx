import { lazy, memo, Suspense, useLayoutEffect, useRef, type ReactElement } from "react";
import { totalsOf } from "../../analysis/metrics.ts";
import type { Field } from "../../charts/chart.ts";
import { constant, substitute, type Node } from "../../formula/graph.ts";
import { formulaLookup } from "../../problems/profile-lookup.ts";
import type { Problem } from "../../problems/problem.ts";
import { formulaIn, modelOf } from "../../setup/model.ts";
import { centres, edges, extent, type Interval } from "../../solver/geometry/grid.ts";
import { sampleCells } from "../../solver/geometry/sampling.ts";

import { colourer, STOPS, tankThumbnailStops } from "../chart/colour-map.ts";
import { useTheme } from "../state/theme.ts";
import type { Model } from "../../solver/model.ts";
import { parameterValues } from "../../setup/parameters.ts";

const GlobeThumbnail = lazy(() => import("../globe/GlobeThumbnail.tsx"));

const [WIDTH, HEIGHT, POINTS, PIXELS, TICKS] = [80, 26, 240, 96, 20];

/** The initial profile; or, for a problem that starts empty, its solution. */
function previewFormulaOf({ defaults, solution }: Problem, { initial }: Model): Node {
  if (defaults.initial !== 0 || !solution) return initial as Node;
  return substitute(formulaIn("solution", solution, ["x", "y", "t"]), { t: constant(defaults.endTime) });
}

function Profile({ problem }: { readonly problem: Problem }): ReactElement {
  const model = modelOf(problem.defaults);
  const values = sampleCells(previewFormulaOf(problem, model), {
    domain: model.grid.domain,
    cells: [POINTS],
  });
  const ticks = model.grid.stretch && edges({ ...model.grid, cells: [TICKS] }, 0);
  const tickAt = (x: number): string =>
    `M${(WIDTH * (x - model.grid.domain[0][0])) / extent(model.grid, 0)} ${HEIGHT}v-5`;
  const { min, max } = totalsOf(values);
  const level = (value: number): string =>
    (HEIGHT - 1 - ((HEIGHT - 2) * (value - min)) / (max - min)).toFixed(1);
  const base = level(Math.max(min, Math.min(max, 0)));
  const points = Array.from(
    values,
    (value, i) => `${((WIDTH * i) / (POINTS - 1)).toFixed(1)},${level(value)}`,
  ).join(" ");
  return (
    <svg className="thumbnail" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden>
      <polygon points={`0,${base} ${points} ${WIDTH},${base}`} />
      <polyline points={points} />
      {ticks && <path d={Array.from(ticks, tickAt).join("")} />}
    </svg>
  );
}

/** The field part of the way through the run, if that is known in closed form. Problems often differ only in their flow. */
function previewFieldOf(problem: Problem, domain = problem.defaults.domain): Field {
  const { defaults, origin, tank, thumbnailTime = 0 } = problem;
  // A problem that computes one quarter of a symmetric tank is previewed whole, with stripes for its stratification.
  const height = defaults.domain[1][1];
  const whole = tank?.isQuarter && {
    domain: [0, 1].map(() => [-height, height] as const),
    initial: `max(${String(defaults.initial)}, 0.2 + 0.12 sin(4y))`,
  };
  const model = modelOf({ ...defaults, domain, ...whole, cells: [PIXELS, PIXELS] });
  const [{ grid }, profile] = [model, formulaLookup(previewFormulaOf(problem, model))];
  const [values, zeros] = [new Float64Array(PIXELS ** 2), new Float64Array(PIXELS)];
  centres(grid, 1).forEach((y, row) => {
    const position = [centres(grid, 0), zeros.map(() => y)];
    origin?.(position[0], position[1], thumbnailTime, parameterValues(defaults));
    values.set(profile({ position, time: zeros, logCompression: zeros }).subarray(0, PIXELS), row * PIXELS);
  });
  return { values, grid };
}

/** A square about the feature, if that is so small in its domain that a thumbnail would hardly show it. */
function closeUpOf({ values, grid }: Field): Interval[] | undefined {
  const { min, max } = totalsOf(values);
  const cells = [...values.keys()].filter((k) => values[k] > min + 0.05 * (max - min));
  const ends = [(k: number) => k % PIXELS, (k: number) => Math.floor(k / PIXELS)].map((indexOf) =>
    totalsOf(Float64Array.from(cells, indexOf)),
  );
  const share = (1.5 * Math.max(...ends.map((end) => end.max - end.min + 1))) / PIXELS;
  if (!(share > 0 && share < 0.8)) return undefined;
  return ends.map((end, axis) => {
    const middle = (end.min + end.max + 1) / (2 * PIXELS);
    const at = (part: number): number => grid.domain[axis][0] + part * extent(grid, axis);
    return [at(middle - share / 2), at(middle + share / 2)];
  });
}

function FieldMap({ problem }: { readonly problem: Problem }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  useLayoutEffect(() => {
    const whole = previewFieldOf(problem);
    const closeUp = problem.tank ? undefined : closeUpOf(whole);
    const { values } = closeUp ? previewFieldOf(problem, closeUp) : whole;
    const { min, max } = totalsOf(values);
    const pixels = new Uint32Array(values.length);
    const stops = problem.tank?.stratification ? tankThumbnailStops(theme) : STOPS[theme].field;
    const colour = colourer({ stops, range: [min, max] });
    for (let row = 0; row < PIXELS; row++)
      colour(pixels.subarray(row * PIXELS, (row + 1) * PIXELS), values, (PIXELS - 1 - row) * PIXELS, 1);
    canvas.current
      ?.getContext("2d")
      ?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), PIXELS), 0, 0);
  }, [problem, theme]);
  return <canvas ref={canvas} className="thumbnail" width={PIXELS} height={PIXELS} aria-hidden />;
}

/** A picture of a problem, drawn from its own formulas. */
export const ProblemThumbnail = memo(function Thumbnail({
  problem,
}: {
  readonly problem: Problem;
}): ReactElement {
  const { defaults, section = [0, 0, 0, 0] } = problem;
  if (defaults.geometry === "sphere")
    return (
      <Suspense fallback={<canvas className="thumbnail globe" aria-hidden />}>
        <GlobeThumbnail field={previewFieldOf(problem)} longitude={(section[0] + section[2]) / 2} />
      </Suspense>
    );
  return defaults.cells.length === 1 ? <Profile problem={problem} /> : <FieldMap problem={problem} />;
});
