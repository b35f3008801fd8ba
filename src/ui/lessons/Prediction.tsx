import { Check, X } from "lucide-react";
import { useEffect, useId, useRef, type ReactElement } from "react";
import { piecesOf } from "../../lessons/inline-math.ts";
import type { Question } from "../../lessons/lesson.ts";
import { seek, usePlayback } from "../state/playback.ts";
import { Prose } from "./Prose.tsx";

interface Props {
  readonly question: Question;
  readonly chosen?: number;
  readonly isRevealed: boolean;
  /** Shown in place of the explanation until a choice is made. */
  readonly prompt: string;
  readonly onChoose: (choice: number) => void;
}

function Waiting(): ReactElement {
  const isPaused = usePlayback(({ playing, behind }) => !playing && !behind);
  return (
    <span className="task-prompt">
      {isPaused ? "The answer comes at the end of the run." : "Watch the run. The answer comes at its end."}{" "}
      <button className="link" onClick={() => seek(Infinity)}>
        Skip to the end
      </button>
    </span>
  );
}

/** A question with choices. The first choice stands. */
export function Prediction({ question, chosen, isRevealed, prompt, onChoose }: Props): ReactElement {
  const { ask, choices, answer, because } = question;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  // A section that was answered earlier opens at its top. Any other answer is scrolled into view when it appears.
  const wasRevealed = useRef(isRevealed && chosen !== undefined);
  useEffect(() => {
    if (isRevealed && !wasRevealed.current)
      void document.fonts.ready.then(() => box.current?.scrollIntoView({ block: "nearest" }));
    wasRevealed.current = isRevealed;
  }, [isRevealed]);
  const isClosed = isRevealed || chosen !== undefined;
  const markOf = (k: number): string | undefined =>
    !isRevealed ? undefined : k === answer ? "right" : k === chosen ? "wrong" : undefined;
  // MathML may give a button no name, so a choice with mathematics is named by its source.
  const nameOf = (k: number): string | undefined =>
    piecesOf(choices[k]).some(({ isMath }) => isMath)
      ? `${markOf(k) === "right" ? "The answer: " : ""}${choices[k].replace(/[$\\]/g, "")}`
      : undefined;
  return (
    <div ref={box} className="task prediction" role="group" aria-labelledby={id}>
      <p id={id} className="task-ask">
        <Prose text={ask} />
      </p>
      <div className="prediction-choices">
        {choices.map(
          (choice, k) =>
            choice && (
              <button
                key={k}
                className="button tool"
                aria-label={nameOf(k)}
                aria-pressed={k === chosen}
                aria-disabled={isClosed}
                data-mark={markOf(k)}
                onClick={() => isClosed || onChoose(k)}
              >
                {markOf(k) === "right" && <Check role="img" aria-label="The answer:" />}
                {markOf(k) === "wrong" && <X aria-hidden />}
                <span>
                  <Prose text={choice} />
                </span>
              </button>
            ),
        )}
      </div>
      <p aria-live="polite">
        {isRevealed ? (
          <>
            {chosen !== undefined && <strong>{chosen === answer ? "Right." : "Not quite."}</strong>}{" "}
            <Prose text={because} />
          </>
        ) : chosen === undefined ? (
          <span className="task-prompt">{prompt}</span>
        ) : (
          <Waiting />
        )}
      </p>
    </div>
  );
}
