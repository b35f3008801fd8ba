import { exportableFigures, type ExportableFigure } from "../chart/exportable.ts";
import { useSetup } from "../state/setup.ts";
import { layOutFigure, type PrintLayout } from "./figure-layout.ts";
import { pngOf } from "./figure-png.ts";
import { svgOf, type SvgOptions } from "./figure-svg.ts";
import { textOf, type FigureText } from "./figure-text.ts";
import { settledFrames, yieldToUi } from "./settled-frames.ts";

function figureAt(index: number): ExportableFigure {
  const figure = exportableFigures().at(index);
  if (!figure) throw new Error("This figure is no longer on the page. Close this and try again.");
  return figure;
}

/** One of the page's figures, laid out for print. A figure of the Lab first waits for the run to catch up. */
async function currentFigure(
  index: number,
  signal: AbortSignal,
  changes?: Partial<FigureText>,
): Promise<[PrintLayout, SvgOptions]> {
  await yieldToUi(signal);
  const frameSet = figureAt(index).kind === "charts" ? undefined : await settledFrames(signal);
  const figure = figureAt(index);
  const text = { ...textOf(figure, frameSet), ...changes };
  const description = [figure.description, text.link].filter(Boolean).join(" ");
  return [
    layOutFigure(figure, text, useSetup.getState().viewOptions.zoom),
    { title: text.title, description },
  ];
}

/** `changes` replaces parts of the text round the figure. */
export const svgFile = async (
  index: number,
  signal: AbortSignal,
  changes?: Partial<FigureText>,
): Promise<Blob> => svgOf(...(await currentFigure(index, signal, changes)));

export async function pngFile(index: number, signal: AbortSignal): Promise<Blob> {
  const [layout, options] = await currentFigure(index, signal);
  return pngOf(await svgOf(layout, options), layout.size);
}
