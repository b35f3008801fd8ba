import { extent, type Grid } from "../../solver/geometry/grid.ts";
import { plotArea } from "../chart/panel-layout.ts";
import type { Box, FigureSize } from "../chart/panel.ts";

export interface MapLayout {
  readonly maps: readonly Box[];
  readonly columns: number;
  readonly section: Box;
}

// All in rem: the margins round the maps and between them, and the space for the cross-section with its labels.
const [LEFT, RIGHT, BOTTOM, HEADING, GAP] = [3, 0.75, 2.4, 1.65, 1.1];
const SECTION = { left: 4.5, width: 17.5, height: 13 };
const [MIN_MAP_SIDE, MIN_GLOBE_SIDE] = [8.9, 11];

/** A globe has no axes to leave room for. */
const marginsOf = (hasAxes: boolean): number[] => [hasAxes ? LEFT : 0, RIGHT, BOTTOM];

/** A domain whose aspect ratio is outside these limits is stretched, to stay readable. */
const [WIDEST, TALLEST] = [1 / 12, 2.5];

/** Height over width. */
export const aspectOf = (grid: Grid): number =>
  Math.max(WIDEST, Math.min(TALLEST, extent(grid, 1) / extent(grid, 0)));

/** Places `count` maps in some columns, with the cross-section beside or beneath them. */
function arranged(
  { width, height, rem }: FigureSize,
  count: number,
  aspect: number,
  columns: number,
  isBeside: boolean,
  hasAxes: boolean,
): MapLayout {
  const [left, right, bottom, heading, gap] = [...marginsOf(hasAxes), HEADING, hasAxes ? GAP : GAP / 2].map(
    (length) => length * rem,
  );
  const foot = hasAxes ? bottom : 0;
  const rows = Math.ceil(count / columns);
  const hasFreeTile = rows * columns > count;
  // Beside the maps, the section takes the free tiles of the last row, and whatever else it needs.
  const besideFrom = hasFreeTile ? count % columns : columns;
  const across = (room: number, tiles: number): number => (room - left - right + gap) / tiles - gap;
  const widest = Math.min(
    across(width, columns),
    isBeside ? across(width - SECTION.width * rem, besideFrom) : Infinity,
  );
  const tallest =
    (height - foot - (isBeside ? 0 : SECTION.height * rem)) / rows - heading - (rows > 1 ? gap / 4 : 0);
  const side = Math.max(1, Math.floor(Math.min(widest, tallest / aspect)));
  // Globes that are limited by the height spread out across the width.
  const spread = hasAxes ? 0 : Math.min(widest - side, side / 3);
  const [pitchX, pitchY] = [side + gap + spread, Math.round(side * aspect) + heading + gap / 4];
  // If there is room beside all the columns, the section takes their whole height.
  const isInFreeTile = hasFreeTile && !(hasAxes && across(width - SECTION.width * rem, columns) >= side);
  const indent =
    isBeside && !isInFreeTile
      ? 0
      : Math.max(
          0,
          (width - left - right - columns * pitchX + gap) / 2 - (isBeside ? (hasAxes ? 2 : 3) * rem : 0),
        );
  const maps = Array.from({ length: count }, (_, k) => ({
    left: Math.round(left + indent + spread / 2 + (k % columns) * pitchX),
    top: Math.round(heading + Math.floor(k / columns) * pitchY),
    width: side,
    height: Math.max(1, Math.round(side * aspect)),
  }));
  const last = maps[count - 1];
  const start = isBeside
    ? maps[isInFreeTile ? count - 1 : columns - 1].left + side + Math.round(spread / 3) + SECTION.left * rem
    : plotArea({ width, height, rem }).left;
  const top = isBeside
    ? isInFreeTile
      ? last.top
      : heading
    : last.top + last.height + (foot || gap) + heading;
  const lowerEdge = isBeside
    ? Math.min(height - bottom, Math.max(last.top + last.height, top + (isInFreeTile ? 9 : 22) * rem))
    : Math.min(height - bottom, top + 1.5 * SECTION.height * rem);
  return {
    maps,
    columns,
    section: { left: start, top, width: width - right - start, height: lowerEdge - top },
  };
}

/** The arrangement that makes the maps largest. */
export function layOutMaps(size: FigureSize, count: number, aspect: number, hasAxes = true): MapLayout {
  const candidates = Array.from({ length: count }, (_, k) =>
    [true, false].map((isBeside) => arranged(size, count, aspect, k + 1, isBeside, hasAxes)),
  );
  const mapWidth = ({ maps, section }: MapLayout): number =>
    section.height < 6 * size.rem ? 0 : maps[0].width;
  return candidates
    .flat()
    .reduce((best, candidate) => (mapWidth(candidate) > mapWidth(best) ? candidate : best));
}

/** The last answer of `minHeightOfMaps`, which a playing run asks for in every frame. */
let known = { key: "", height: 0 };

/** The least height at which the maps are large enough to read, or as large as the width allows. */
export function minHeightOfMaps(
  width: number,
  rem: number,
  count: number,
  aspect: number,
  hasAxes = true,
): number {
  const key = [width, rem, count, aspect, hasAxes].join();
  if (known.key === key) return known.height;
  const sideAt = (height: number): number =>
    layOutMaps({ width, height, rem }, count, aspect, hasAxes).maps[0].width;
  const readable = ((hasAxes ? MIN_MAP_SIDE : MIN_GLOBE_SIDE) * rem) / aspect ** 0.85;
  // On a small phone, maps may be a little smaller than that, if two then fit side by side.
  const sideBySide = Math.floor((width - (marginsOf(hasAxes)[0] + RIGHT + GAP) * rem) / 2);
  const wanted = Math.min(readable, sideBySide > 0.75 * readable ? sideBySide : Infinity, sideAt(1e5));
  let height = 20 * rem;
  while (sideAt(height) < wanted) height += rem;
  known = { key, height };
  return height;
}
