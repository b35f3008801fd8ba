import { useState } from "react";
import type { Section } from "../../lessons/article.ts";
import { useLessonNavigation } from "../state/lesson-navigation.ts";
import { begin, isAtEnd, usePlayback } from "../state/playback.ts";
import { changeView, load, useSetup } from "../state/setup.ts";
import type { FigureKind } from "./LessonFigure.tsx";

/** What a prediction does to each kind of figure. A chart and a steady solution are still. */
const PROMPTS = {
  run: "Make your prediction. That starts the run.",
  still: "Make your prediction. Then check it against the figure.",
  mechanism: "Make your prediction. That completes the step.",
};

interface Situation {
  readonly kind: FigureKind;
  /** The student's choice, if one has been made. */
  readonly chosen?: number;
  /** Whether the setup is no longer the section's own. */
  readonly isChanged: boolean;
}

interface PredictionState {
  readonly prompt: string;
  readonly isRevealed: boolean;
  /** Whether the parts of the figure that would give the answer away are hidden. */
  readonly isGuessing: boolean;
  /** Given while the whole figure is covered. */
  readonly uncover?: () => void;
  /** Given while the answer waits for a presenter's click. */
  readonly reveal?: () => void;
  /** Call it when a choice is made. It starts the run, or completes the step. */
  readonly start: () => void;
}

/** Decides when the answer to a section's question is shown, and what is hidden until then. */
export function usePrediction(
  { question, setup, view }: Section,
  { kind, chosen, isChanged }: Situation,
): PredictionState {
  const isSteady = useSetup(({ accepted }) => accepted!.experiment.model.isSteady);
  const subject = kind === "mechanism" ? kind : kind === "chart" || isSteady ? "still" : "run";
  const isPresenting = useSetup(({ viewOptions }) => viewOptions.mode === "present");
  const hasEnded = usePlayback((state) => !state.behind && isAtEnd(state)) && subject === "run";
  // The handout takes its figures from this page.
  const isPrinting = useLessonNavigation(({ isHandoutOpen }) => isHandoutOpen);
  const [isAwaited, setAwaited] = useState(false);
  const [isShown, setShown] = useState(false);
  const [isUncovered, setUncovered] = useState(false);
  if (isAwaited && hasEnded) setAwaited(false);

  // A presenter's remote cannot choose an answer. So that is shown when the run ends, or otherwise by one more click.
  const isRevealed = chosen === undefined ? isPresenting && (hasEnded || isShown) : !isAwaited;
  const isOpen = question !== undefined && !isRevealed;
  const isGuessing = isOpen && !(isChanged || isUncovered || isPrinting || hasEnded);

  function start(): void {
    // The question is about the section's own setup.
    if (isChanged) load(setup, useSetup.getState().viewOptions, view.colours);
    if (subject === "run") begin();
    if (subject === "mechanism") changeView({ phase: "average" });
    setAwaited(subject === "run");
  }
  function reveal(): void {
    setShown(true);
    if (subject === "mechanism") changeView({ phase: "average" });
  }
  return {
    ...{ prompt: PROMPTS[subject], isRevealed, isGuessing, start },
    uncover: isGuessing && subject === "still" ? () => setUncovered(true) : undefined,
    reveal: isOpen && subject !== "run" ? reveal : undefined,
  };
}
