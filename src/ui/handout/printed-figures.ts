import type { Table } from "../../charts/table.ts";
import type { Section } from "../../lessons/article.ts";
import { exportableFigures, exportableTables } from "../chart/exportable.ts";
import { svgFile } from "../export/current-figure.ts";
import { isRunFigure } from "../export/figure-text.ts";
import { settledFrames, yieldToUi } from "../export/settled-frames.ts";
import { withAddressKept } from "../state/address-bar.ts";
import { openSection } from "../state/lesson-navigation.ts";
import { seek } from "../state/playback.ts";
import { changeView, useSetup } from "../state/setup.ts";

/** What is printed for a section's figure. The images are object URLs. */
export interface PrintedFigure {
  readonly images: readonly { readonly url: string; readonly description: string }[];
  readonly tables: readonly Table[];
  /** A copy of the stencil diagram, which is drawn in the page's own SVG and so cannot be exported. */
  readonly stencil?: Node;
  /** Why nothing is printed, if nothing is. */
  readonly remark?: string;
}

const POLL_MS = 50;

/** The run is printed at its end, unless the section opens part of the way through, or that would give away a prediction. */
const timeOf = ({ view, question }: Section, hasAnswers: boolean): number =>
  view.t || (question && !hasAnswers ? 0 : Infinity);

/** The parts of a figure load on demand, and a chart is computed in the background. Only a chart may have nothing to export. */
async function figureIsComplete(isChart: boolean, signal: AbortSignal): Promise<void> {
  const has = (selector: string): boolean => document.querySelector(`.lesson-figure ${selector}`) !== null;
  const isBusy = (): boolean =>
    has("[aria-busy=true]:not(.verdict *, .inspector *)") ||
    !(isChart || exportableFigures().length || has(".workbench .notice"));
  do await yieldToUi(signal, POLL_MS);
  while (isBusy() && !has("[role=alert]"));
}

async function printedFigure(
  section: Section,
  hasAnswers: boolean,
  signal: AbortSignal,
): Promise<PrintedFigure> {
  openSection(section);
  const isChart = section.view.view === "analyse";
  if (section.question && !hasAnswers && (isChart || useSetup.getState().accepted!.experiment.model.isSteady))
    return {
      images: [],
      tables: [],
      remark: "This figure shows the answer. Make your prediction, and then scan the code.",
    };
  if (section.question && hasAnswers && section.view.diagram === "mechanism")
    changeView({ phase: "average" });
  seek(isChart ? 0 : timeOf(section, hasAnswers));
  await yieldToUi(signal, POLL_MS);
  if (!isChart) await settledFrames(signal);
  await figureIsComplete(isChart, signal);
  const figures = exportableFigures();
  const stencil = document.querySelector(".lesson-figure .stencil")?.cloneNode(true);
  const isAlone =
    section.figure === "diagram" && (stencil !== undefined || figures.some(({ kind }) => kind === "diagram"));
  const images = [];
  for (const [index, figure] of figures.entries()) {
    // The first figure of Analyse holds all its charts, and the others repeat them.
    if (isChart ? index > 0 : isAlone && figure.kind !== "diagram") continue;
    // The section's heading is the run's title, and its QR code is the link.
    const file = await svgFile(index, signal, {
      hidesCredit: true,
      ...(isRunFigure(figure) && { title: "" }),
    });
    images.push({ url: URL.createObjectURL(file), description: figure.description });
  }
  const tables = isChart && !images.length ? exportableTables().slice(0, 1) : [];
  return {
    images,
    tables,
    stencil,
    remark: stencil || images.length || tables.length ? undefined : "Scan the code to see this figure.",
  };
}

/** Shows each section in turn on the page behind the handout, and exports its figure. The page then goes back to its address. */
export function printFigures(
  sections: readonly Section[],
  hasAnswers: boolean,
  signal: AbortSignal,
  onFigure: (figure: PrintedFigure) => void,
): Promise<void> {
  return withAddressKept(async () => {
    for (const section of sections) {
      try {
        signal.throwIfAborted();
        const figure = await printedFigure(section, hasAnswers, signal);
        signal.throwIfAborted();
        onFigure(figure);
      } catch (error) {
        if (signal.aborted) return;
        onFigure({
          images: [],
          tables: [],
          remark: `This figure could not be drawn. ${(error as Error).message}`,
        });
      }
    }
  });
}
