import { use, type ReactElement } from "react";
import type { Table } from "../../charts/table.ts";
import type { ReconstructedCell } from "../../run/reconstruct-shift-average.ts";
import { HidesLimiter } from "./limiter-visibility.ts";
import { newExtrema } from "./mechanism-chart.ts";

/** Each quantity, with the place of the phase that finds it. */
const ROWS = [
  { key: "average", name: "q", phase: 0 },
  { key: "r", name: "r", phase: 1 },
  { key: "psi", name: "ψ", phase: 1 },
  { key: "swept", name: "F out", phase: 2 },
  { key: "newAverage", name: "new q", phase: 3 },
] as const;

const NAME = "One step, cell by cell";

/** Short enough for a cell on a phone. */
function textOf(value: number): string {
  if (!Number.isFinite(value)) return "–";
  const size = Math.abs(value);
  const text = size < 1000 ? String(Number(value.toFixed(size < 10 ? 3 : 1))) : value.toExponential(0);
  return text.replace("e+", "e").replace("-", "−");
}

export const exportedTable = (cells: readonly ReconstructedCell[]): Table => ({
  name: NAME,
  columns: ["cell", ...ROWS.map(({ name }) => name)],
  rows: cells.map((cell, i) => [
    i,
    ...ROWS.map(({ key }) => (Number.isFinite(cell[key]) ? cell[key] : null)),
  ]),
});

/** The numbers of the step, each under its cell. */
export function CellTable({
  cells,
  phase,
}: {
  readonly cells: readonly ReconstructedCell[];
  readonly phase: number;
}): ReactElement {
  const isNewExtremum = newExtrema(cells);
  const rows = use(HidesLimiter) ? ROWS.filter(({ key }) => key !== "r" && key !== "psi") : ROWS;
  return (
    <table className="cell-table" aria-label={NAME}>
      <tbody>
        {rows.map(({ key, name, phase: foundIn }) => (
          <tr key={key} data-current={foundIn === phase ? "" : undefined}>
            <th scope="row">{name}</th>
            {cells.map((cell, i) => (
              <td key={i} data-alarm={key === "newAverage" && isNewExtremum[i] ? "" : undefined}>
                {textOf(cell[key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
