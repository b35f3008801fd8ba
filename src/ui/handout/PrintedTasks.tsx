import type { ReactElement } from "react";
import type { Section } from "../../lessons/article.ts";
import { goalText } from "../../lessons/goal-text.ts";
import { Markdown } from "../lessons/Markdown.tsx";
import { toleranceText } from "../lessons/NumericAnswer.tsx";
import { Prose } from "../lessons/Prose.tsx";

/** A section's challenge and questions, with blanks or with their answers. */
export function PrintedTasks({
  section,
  hasAnswers,
}: {
  readonly section: Section;
  readonly hasAnswers: boolean;
}): ReactElement {
  const { question, numericQuestions = [], challenge, afterAnswer } = section;
  return (
    <>
      {challenge && (
        <div className="handout-task">
          <b>Goals</b>
          <ul>
            {challenge.goals.map((goal, k) => (
              <li key={k}>{goalText(goal)}</li>
            ))}
          </ul>
          {hasAnswers && challenge.hint && <Markdown text={`**Hint.** ${challenge.hint}`} isUnfolded />}
        </div>
      )}
      {question && (
        <div className="handout-task">
          <b>
            <Prose text={question.ask} />
          </b>
          <ul className="handout-choices">
            {question.choices.map(
              (choice, k) =>
                choice && (
                  <li key={k}>
                    {hasAnswers && k === question.answer ? "☒" : "☐"} <Prose text={choice} />
                  </li>
                ),
            )}
          </ul>
          {hasAnswers && <Prose text={question.because} />}
        </div>
      )}
      {(hasAnswers || !question) && <Markdown text={afterAnswer} isUnfolded />}
      {numericQuestions.map((numeric, k) => (
        <div key={k} className="handout-task">
          <b>
            <Prose text={numeric.ask} />
          </b>
          <p>
            {hasAnswers ? numeric.answer : "_".repeat(20)} ({toleranceText(numeric)}){" "}
            {hasAnswers && <Prose text={numeric.because} />}
          </p>
        </div>
      ))}
    </>
  );
}
