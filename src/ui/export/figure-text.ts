import { stepAt } from "../../solver/time/schedule.ts";
import type { ExportableFigure } from "../chart/exportable.ts";
import { takeDifferentSteps } from "../run-plots/own-time.ts";
import { linkIfAny } from "../state/address-bar.ts";
import type { FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { withPlainMath } from "./tex-to-text.ts";

/** What is written above and below an exported figure. */
export interface FigureText {
  readonly title: string;
  readonly parameters?: string;
  readonly notes: readonly string[];
  /** Missing if the setup is too large for one. */
  readonly link?: string;
  /** Leaves out the lab's name and the link, for a figure in a handout. */
  readonly hidesCredit?: boolean;
}

/** Drops any sentence that tells the reader to use the page's controls. */
export const withoutInstructions = (text: string): string =>
  text.replace(/ (Drag|Press|Choose|Point at) .*?\.(?= |$)/g, "");

const rounded = (value: number): number => Number(value.toPrecision(4));
const distinct = (values: readonly (string | number)[]): string => [...new Set(values)].join(", ");

/** The time, the grid and the time step; and the problem, unless the title names it. */
function parametersOf(title: string, frameSet: FrameSet): string {
  const { time, timeline, runs, acceptedSetup } = frameSet;
  const schedules = takeDifferentSteps(frameSet) ? runs.map(({ runInfo }) => runInfo.schedule) : [timeline];
  const steps = distinct(schedules.map((schedule) => `${stepAt(schedule, time)} of ${schedule.steps}`));
  const { problem, setup } = acceptedSetup.experiment;
  return [
    ...(title === problem.name ? [] : [problem.name]),
    ...(setup.steady ? ["steady"] : [`t = ${Number(time.toPrecision(6))}`, `step ${steps}`]),
    `${distinct(runs.map(({ cells }) => cells.join(" × ")))} cells`,
    // In a stratified flow the velocity is computed, so the time step is fixed and the Courant number is not.
    problem.tank
      ? `dt = ${rounded(timeline.dt)}`
      : setup.steady
        ? `cell Péclet number ${distinct(runs.map(({ runInfo: { peclet } }) => (peclet < Infinity ? rounded(peclet) : "∞")))}`
        : `Courant number ${distinct(runs.map(({ runInfo }) => rounded(runInfo.courant)))}`,
    ...(setup.stretch ? [`stretch ${setup.stretch.join(", ")}`] : []),
    ...(setup.diffusivity ? [`diffusivity ${[setup.diffusivity].flat().join(", ")}`] : []),
    ...(setup.source ? [`source ${setup.source}`] : []),
    ...(setup.flux ? [`flux ${setup.flux.join(", ")}`] : []),
  ].join(" · ");
}

export const isRunFigure = ({ kind }: ExportableFigure): boolean => kind === "profiles" || kind === "maps";

/** A figure of the Lab needs the frames that it shows. The run's own figure takes the setup's title, if there is one. */
export function textOf(figure: ExportableFigure, frameSet?: FrameSet): FigureText {
  const { draft, viewOptions } = useSetup.getState();
  const title = isRunFigure(figure) && draft.title ? withPlainMath(draft.title) : figure.title;
  const blowUps = (frameSet?.runs ?? []).flatMap(({ label, frame }) =>
    frame.diverged ? [`${label}: Diverged at step ${frame.step}.`] : [],
  );
  return {
    title,
    parameters: frameSet ? parametersOf(title, frameSet) : figure.parameters,
    notes: [...(figure.notes ?? []).map(withoutInstructions), ...blowUps],
    // In a user's own lesson, its other sections would make the link too long to print.
    link: linkIfAny(viewOptions.chain ? { chain: undefined, step: undefined } : {}),
  };
}
