import type { ThemeColours } from "./palette.ts";
import { scalesOf, type Panel } from "./panel.ts";
import { textWidth, type PlacedText } from "./plotly-text.ts";

/** Each label goes beside its line's last point, on the side that has room, and below any label in its way. */
export function lineLabels(panel: Panel, rem: number, colours: ThemeColours): PlacedText[] {
  const { left, top, width, height } = panel.box;
  const { toX, toY } = scalesOf(panel);
  const style = { size: 0.8 * rem, weight: 550, colour: colours.strong };
  const [lineHeight, offset] = [0.95 * rem, 0.55 * rem];
  const placed: (PlacedText & { length: number })[] = [];
  for (const { label, isLabelRaised, x: xs, y: ys } of panel.lines) {
    const [pointX, pointY] = [toX(xs[xs.length - 1]), toY(ys[ys.length - 1])];
    const isInView = pointX >= left && pointX <= left + width && pointY >= top && pointY <= top + height;
    if (!label || !isInView) continue;
    const length = textWidth(label, style);
    const x = pointX + offset + length < left + width ? pointX + offset : pointX - offset - length;
    let y = pointY - (isLabelRaised ? lineHeight : 0);
    const overlaps = (other: (typeof placed)[number]): boolean =>
      Math.abs(other.y - y) < lineHeight && other.x < x + length && x < other.x + other.length;
    while (placed.some(overlaps)) y += lineHeight / 4;
    placed.push({ ...style, text: label, x, y, length });
  }
  return placed;
}
