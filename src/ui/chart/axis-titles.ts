import type { Panel } from "./panel.ts";
import type { PlacedText } from "./plotly-text.ts";

/** These have fixed positions, so that they line up across charts whose tick labels differ in width. */
export function axisTitles({ box, x, y, isMap }: Panel, rem: number, colour: string): PlacedText[] {
  const style = { size: 0.85 * rem, colour, anchor: "center" } as const;
  const titles: PlacedText[] = [];
  if (x.title)
    titles.push({
      ...style,
      text: x.title,
      x: box.left + box.width / 2,
      y: box.top + box.height + 1.85 * rem,
    });
  if (y.title)
    titles.push({
      ...style,
      text: y.title,
      x: Math.max(0.6 * rem, box.left - (isMap && y.title.length < 3 ? 2.55 : 3.2) * rem),
      y: box.top + box.height / 2,
      isRotated: y.title.length > 2,
    });
  return titles;
}
