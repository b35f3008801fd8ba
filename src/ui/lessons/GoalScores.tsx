import { Check, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Goal, Score } from "../../lessons/challenge-score.ts";
import { resultText, targetText } from "../../lessons/goal-text.ts";

/** Each goal of a challenge, with a scheme's value and the value that it needs. */
export function GoalScores({
  goals,
  scores,
}: {
  readonly goals: readonly Goal[];
  readonly scores: readonly Score[];
}): ReactElement {
  return (
    <ul className="goal-scores">
      {scores.map((score, k) => (
        <li key={k} data-met={score.isMet}>
          {score.isMet ? <Check role="img" aria-label="Met:" /> : <X role="img" aria-label="Not met:" />}
          <span>{goals[k].name}</span>
          <b>{resultText(goals[k], score)}</b>
          <span>{goals[k].of !== "tvd" && targetText(goals[k], score)}</span>
        </li>
      ))}
    </ul>
  );
}
