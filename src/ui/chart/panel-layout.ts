import type { Box, FigureSize } from "./panel.ts";

/** Room for tick labels and axis titles, in rem. */
export const MARGIN = { left: 3.75, right: 0.75, top: 0.25, bottom: 2.5 };
const TITLE_HEIGHT = 1.6;

/** The whole of a figure, less its margins. */
export function plotArea({ width, height, rem }: FigureSize): Box {
  const [left, right, top, bottom] = [MARGIN.left, MARGIN.right, MARGIN.top, MARGIN.bottom].map(
    (length) => length * rem,
  );
  return { left, top, width: width - left - right, height: height - top - bottom };
}

/** Splits a box into one for the values, and a shorter one beneath it for their errors. */
export function withErrorBox(box: Box, gap: number): [Box, Box] {
  const lower = Math.round(0.23 * box.height);
  return [
    { ...box, height: box.height - lower - gap },
    { ...box, top: box.top + box.height - lower, height: lower },
  ];
}

/** Equal tiles, each with room above it for a title. */
export function tiles(size: FigureSize, count: number, columns: number): Box[] {
  const area = plotArea(size);
  const rows = Math.ceil(count / columns);
  const [gap, title] = [1.5 * size.rem, TITLE_HEIGHT * size.rem];
  const width = (area.width - gap * (columns - 1)) / columns;
  const pitch = (area.height + gap / 2) / rows;
  return Array.from({ length: count }, (_, k) => ({
    left: Math.round(area.left + (k % columns) * (width + gap)),
    top: Math.round(area.top + Math.floor(k / columns) * pitch + title),
    width: Math.round(width),
    height: Math.round(pitch - title - gap / 2),
  }));
}

/** The number of columns of tiles: up to four, and fewer where a tile would be narrower than 15 rem. */
export function columnsFor(count: number, width: number, rem: number): number {
  const most = Math.max(1, Math.floor(width / (15 * rem)));
  return Math.min(most, count <= 3 ? count : count === 4 ? 2 : count <= 6 || count === 9 ? 3 : 4);
}
