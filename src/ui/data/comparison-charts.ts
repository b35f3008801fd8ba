import { totalsOf } from "../../analysis/metrics.ts";
import type { Chart, ColourScale, Line } from "../../charts/chart.ts";
import type { SearchState } from "../../comparison/search.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { centres } from "../../solver/geometry/grid.ts";
import { maxAbs } from "../../solver/linear/vectors.ts";
import { OWN_NAME, ownStyleOn } from "./show-result.ts";

/** Someone's values, beside the setup's schemes on a line or their match on a plane; and, if no scheme gives them, their difference from the nearest. */
export function comparisonCharts(
  { comparison, runs }: NonNullable<SearchState["found"]>,
  colours: readonly number[],
): Chart[] {
  const { grid, values, exact, closest, matches, nearest } = comparison;
  const difference = nearest && closest && values.map((value, k) => value - closest[k]);
  const title = `${OWN_NAME} minus ${displayLabel(nearest?.label ?? "")}`;
  if (grid.cells.length === 1) {
    const x = centres(grid, 0);
    const own: Line = { ...ownStyleOn(grid), x, y: values };
    const lines: Line[] = [
      ...(exact ? [{ name: "Exact", colour: "exact" as const, isFilled: true, x, y: exact }] : []),
      ...runs.flatMap(({ label, status, ...run }, k) =>
        status === "done" ? [{ name: displayLabel(label), colour: colours[k], x: run.x, y: run.field }] : [],
      ),
      own,
    ];
    return [
      { title: "At the end time", x: { title: "x" }, y: { title: "q" }, lines },
      ...(difference
        ? [
            {
              title,
              x: { title: "x" },
              y: { title: "difference" },
              lines: [{ name: "", colour: "alarm" as const, x, y: difference }],
            },
          ]
        : []),
    ];
  }

  const map = (name: string, field: Float64Array, scale: ColourScale): Chart => ({
    title: name,
    x: { title: "x", range: grid.domain[0] },
    y: { title: "y", range: grid.domain[1] },
    layers: [{ kind: "heatmap", values: field, grid, scale }],
    lines: [],
    isMap: true,
  });
  const { min, max } = totalsOf(values);
  const scale: ColourScale = { name: "q", colourMap: "field", range: [min, max > min ? max : min + 1] };
  const size = difference ? maxAbs(difference) : 0;
  return [
    map(OWN_NAME, values, scale),
    ...(difference
      ? [map(title, difference, { name: "difference", colourMap: "error", range: [-size, size] })]
      : closest && matches.length
        ? [map(displayLabel(matches[0].label), closest, scale)]
        : []),
  ];
}
