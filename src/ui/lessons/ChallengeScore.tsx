import { Trophy } from "lucide-react";
import { useEffect, useEffectEvent, type ReactElement } from "react";
import type { ChallengeRules } from "../../lessons/challenge-score.ts";
import type { Solution } from "../../lessons/hand-in.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { standaloneSpec } from "../../setup/parameters.ts";
import type { Job, Reply } from "../../worker/jobs.ts";
import { useSetup } from "../state/setup.ts";
import { useJobs, useSteady } from "../state/useJobs.ts";
import { GoalScores } from "./GoalScores.tsx";

export const scoringJob = (
  { setup, goals, only, isCourantFree }: ChallengeRules,
  { scheme, courant }: Solution,
): Job<"scoreOf"> => ["scoreOf", { setup, goals, only, isCourantFree }, scheme, courant];

const goalsMet = (reply?: Reply<"scoreOf">): number =>
  reply?.value?.filter(({ isMet }) => isMet).length ?? -1;

interface Props {
  readonly rules: ChallengeRules;
  /** The best solution so far. */
  readonly kept?: Solution;
  /** Whether the student has changed the setup. */
  readonly isChanged: boolean;
  /** Called with a solution that meets as many goals as the one that is kept, or more. */
  readonly onKeep: (solution: Solution, isWon: boolean) => void;
  readonly onRestore: (solution: Solution) => void;
}

/** Scores every scheme in the list, and shows the best. A tie goes to the one added last. */
export function ChallengeScore({ rules, kept, isChanged, onKeep, onRestore }: Props): ReactElement {
  const { setup, entries } = useSetup(({ accepted }) => accepted!.experiment);
  const isInvalid = useSetup(({ validationError }) => validationError !== undefined);
  const { goals, isCourantFree } = rules;
  const solutions = setup.schemes.map((spec, k) => ({
    scheme: standaloneSpec(spec, setup),
    courant: isCourantFree ? (entries[k].courant ?? setup.courant) : undefined,
  }));
  const jobs = useJobs<"scoreOf">(solutions.map((solution) => scoringJob(rules, solution)));
  const keptJobs = useJobs<"scoreOf">(kept ? [scoringJob(rules, kept)] : []);
  const replies = useSteady(jobs);
  const isRival = (k: number): boolean => goals.some(({ rival }) => rival === setup.schemes[k]);
  // Schemes rank by goals met. Below those come one that is still being scored, the challenge's own rival, and an ineligible one.
  const ranks = replies.map((reply, k) => (reply?.refusal ? -3 : isRival(k) ? -2 : goalsMet(reply)));
  const best = ranks.lastIndexOf(Math.max(...ranks));
  const { value: scores, refusal } = replies[best] ?? {};
  const met = goalsMet(replies[best]);
  const isWon = met === goals.length;
  const isSettled = jobs.status === "finished" && keptJobs.status === "finished";
  const keptMet = goalsMet(keptJobs.replies.at(0));

  const isWorthKeeping = isSettled && met >= Math.max(0, keptMet) && (isWon || isChanged);
  const keep = useEffectEvent(() => onKeep(solutions[best], isWon));
  const bestKey = JSON.stringify(solutions[best]);
  useEffect(() => {
    if (isWorthKeeping) keep();
  }, [isWorthKeeping, bestKey]);

  return (
    <div
      className="task score"
      role="group"
      aria-label="Score"
      data-won={isWon}
      aria-busy={jobs.status === "running"}
    >
      <p className="task-ask" aria-live="polite">
        {isWon && <Trophy aria-hidden />}
        {scores
          ? `${isWon ? "Solved by" : "Not yet solved by"} ${displayLabel(entries[best].label)}`
          : refusal
            ? `Not scored. ${refusal}`
            : jobs.status === "running" && "Scoring…"}
      </p>
      {jobs.failure && (
        <button className="link" onClick={jobs.resume}>
          A worker failed. Score again
        </button>
      )}
      <GoalScores goals={goals} scores={scores ?? []} />
      <p className="aside">
        {isInvalid ? (
          "This is the score from before the error. Correct that to be scored again."
        ) : kept && isSettled && (keptMet > met || (!isChanged && !isWon)) ? (
          <>
            Your best solution so far meets {Math.max(0, keptMet)} of {goals.length} goals, and is kept.{" "}
            <button className="link" onClick={() => onRestore(kept)}>
              Show it
            </button>
          </>
        ) : (
          `Only your scheme ${isCourantFree ? "and Courant number count" : "counts"}. The other settings are the challenge's own.`
        )}
      </p>
    </div>
  );
}
