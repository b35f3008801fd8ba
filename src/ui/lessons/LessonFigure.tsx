import { EyeOff } from "lucide-react";
import { lazy, Suspense, type ReactElement, type ReactNode } from "react";
import type { Section } from "../../lessons/article.ts";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import { Segments } from "../controls/Select.tsx";
import { useSetup, useWorkbenchIndex } from "../state/setup.ts";
import { Alerts } from "../viewport/Alerts.tsx";
import { Viewport } from "../viewport/Viewport.tsx";
import "./lesson-figure.css";
import { MetricReadout } from "./MetricReadout.tsx";

const Workbench = lazy(() => import("../workbench/Workbench.tsx"));
const LessonChart = lazy(() => import("./LessonChart.tsx"));

export type FigureKind = "run" | "run-and-diagram" | "diagram" | "mechanism" | "chart";

/** A narrow screen has room for only one of the run and the diagram. */
export type Pane = "run" | "diagram";

const PANES = [
  ["diagram", "Diagram"],
  ["run", "Run"],
] as const;

/** It follows the page's view, which a link may give otherwise than the section does. */
export function useFigureKind({ figure }: Section): FigureKind {
  const { view, diagram } = useSetup(({ viewOptions }) => viewOptions);
  const hasWorkbench = useWorkbenchIndex() !== undefined;
  if (view === "analyse") return "chart";
  if (!hasWorkbench) return "run";
  return diagram === "mechanism" ? "mechanism" : figure === "diagram" ? "diagram" : "run-and-diagram";
}

interface Props {
  readonly kind: FigureKind;
  readonly onlyChart?: string;
  readonly pane: Pane;
  readonly onPane: (pane: Pane) => void;
  /** If given, the figure is covered, and this uncovers it. */
  readonly onUncover?: () => void;
  /** The sliders. */
  readonly children: ReactNode;
}

/** A section's live figure, made of the parts of the Lab and Analyse. Its style sheet hides their headers and tools. */
export function LessonFigure({ kind, onlyChart, pane, onPane, onUncover, children }: Props): ReactElement {
  const acceptedSetup = useSetup(({ accepted }) => accepted!);
  const hasRun = kind !== "chart" && kind !== "mechanism";
  return (
    <section className="lesson-figure" aria-label="Figure" data-kind={kind} data-pane={pane}>
      {onUncover && (
        <div className="figure-cover">
          <EyeOff aria-hidden />
          <p>This figure shows the answer. It appears when you have made your prediction.</p>
          <button className="link" onClick={onUncover}>
            Show it now
          </button>
        </div>
      )}
      {!hasRun && <Alerts />}
      <div className="lesson-panes">
        <ErrorBoundary key={kind}>
          {hasRun && <Viewport />}
          <Suspense fallback={<div className="workbench" aria-busy />}>
            {kind === "chart" ? (
              <LessonChart {...{ acceptedSetup, onlyChart }} />
            ) : (
              kind !== "run" && <Workbench acceptedSetup={acceptedSetup} />
            )}
          </Suspense>
        </ErrorBoundary>
      </div>
      <div className="lesson-readout">
        {hasRun && <MetricReadout />}
        {kind === "run-and-diagram" && (
          <Segments label="Figure shown" value={pane} choices={PANES} onChange={onPane} />
        )}
      </div>
      {children}
    </section>
  );
}
