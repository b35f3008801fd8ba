import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { isTypedKind, MOST_GOALS, type Challenge } from "../../lessons/tasks.ts";
import { findScheme } from "../../schemes/catalogue.ts";
import { LIMITS } from "../../setup/limits.ts";
import { standaloneSpec } from "../../setup/parameters.ts";
import { withDefaults } from "../../setup/resolve.ts";
import { asObject, type Setup } from "../../setup/setup.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Select } from "../controls/Select.tsx";
import { useJobs } from "../state/useJobs.ts";
import { scoringJob } from "./ChallengeScore.tsx";
import { BLANK_GOAL, GoalFields } from "./GoalFields.tsx";
import { GoalScores } from "./GoalScores.tsx";

const ENTRANTS = [
  ["", "any scheme"],
  ["psi", "a typed limiter"],
  ["face", "a typed face value"],
  ["update", "a typed update rule"],
] as const;

interface Props {
  readonly value: Challenge;
  readonly setup: Setup;
  readonly onChange: (value?: Challenge) => void;
}

/** How the section's first scheme does, which shows the lecturer the size of each measure. */
function StartingScore({ value, setup }: Omit<Props, "onChange">): ReactElement {
  const full = withDefaults(setup);
  const goals = value.goals.map((goal) => ({ ...goal, name: "" }));
  const rules = { goals, setup: { ...setup, title: undefined, note: undefined } };
  const { replies, failure } = useJobs<"scoreOf">([
    scoringJob(rules, { scheme: standaloneSpec(full.schemes[0], full) }),
  ]);
  const { value: scores, refusal = failure } = replies[0] ?? {};
  return (
    <section role="group" aria-label="Starting score">
      <p className="aside">
        {refusal
          ? `The section's first scheme cannot be scored. ${refusal}`
          : !scores
            ? "Scoring the section's first scheme…"
            : `The section's first scheme ${scores.every(({ isMet }) => isMet) ? "already meets every goal" : "scores"}:`}
      </p>
      <GoalScores goals={value.goals} scores={scores ?? []} />
    </section>
  );
}

export function ChallengeFields({ value, setup, onChange }: Props): ReactElement {
  const { goals, only = "", isCourantFree = false, hint = "" } = value;
  const edit = (patch: Partial<Challenge>): void => onChange({ ...value, ...patch });
  const id = only && !isTypedKind(only) ? only : asObject(withDefaults(setup).schemes[0]).id;
  const entrants = [...ENTRANTS, ...(id ? [[id, `only ${findScheme(id)!.name}`] as const] : [])];
  return (
    <div className="caption-fields task-fields" role="group" aria-label="Challenge">
      <div>
        <b>Challenge</b>
        <span className="aside">The section's text is its task.</span>
        <IconButton label="Remove the challenge" icon={X} onPress={() => onChange(undefined)} />
      </div>
      <div className="wrapping">
        The student gives
        <Select
          label="Schemes allowed"
          value={only}
          choices={entrants}
          onChange={(to) => edit({ only: to || undefined })}
        />
        <label>
          <input
            type="checkbox"
            checked={isCourantFree}
            onChange={({ target }) => edit({ isCourantFree: target.checked || undefined })}
          />
          and a Courant number
        </label>
      </div>
      {goals.map((goal, k) => (
        <GoalFields
          key={k}
          value={goal}
          setup={setup}
          isOnly={goals.length === 1}
          onChange={(to) => edit({ goals: to ? goals.with(k, to) : goals.toSpliced(k, 1) })}
        />
      ))}
      <div>
        <button
          className="button small"
          disabled={goals.length >= MOST_GOALS}
          onClick={() => edit({ goals: [...goals, BLANK_GOAL] })}
        >
          <Plus aria-hidden /> Add a goal
        </button>
      </div>
      <StartingScore {...{ value, setup }} />
      <textarea
        className="field"
        aria-label="Hint"
        placeholder="A hint, folded away"
        rows={2}
        maxLength={LIMITS.note}
        value={hint}
        onChange={({ target }) => edit({ hint: target.value || undefined })}
      />
    </div>
  );
}
