import { Download, Link } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Section } from "../../lessons/article.ts";
import { handInLink } from "../../lessons/hand-in.ts";
import { tasksOf } from "../../lessons/marks.ts";
import type { UserLesson } from "../../lessons/user-lesson.ts";
import { InputError } from "../../setup/error.ts";
import { LIMITS } from "../../setup/limits.ts";
import { openSection } from "../state/lesson-navigation.ts";
import { ActionNotice, type Outcome } from "./ActionNotice.tsx";
import { copyLink, saveJson, stemOf } from "./files.ts";
import type { Work } from "./student-work.ts";

export const PRACTICE_ONLY =
  "A lesson's link or file holds its answers, and anyone can read them there. So it suits practice, not examinations.";

interface Props {
  readonly own: UserLesson;
  readonly sections: readonly Section[];
  readonly work: Work;
}

/** The end of a lesson that asks something: what is left to answer, and the file or link to give to the lecturer. */
export function HandInForm({ own, sections, work: { handIn, change } }: Props): ReactElement | undefined {
  const [last, setLast] = useState<Outcome & { readonly about: string }>();
  const tasks = tasksOf(own);
  if (!tasks.length) return undefined;
  const unanswered = tasks.filter(
    (task) => !task.isAnswered(handIn.answers.find(({ section }) => section === task.section)),
  );
  const named = { ...handIn, student: handIn.student.trim() };
  // A link that was made before the latest answer must not stay on show.
  const outcome = last?.about === JSON.stringify(named) ? last : undefined;
  const tell = (news: Outcome, about = named): void => setLast({ ...news, about: JSON.stringify(about) });

  async function handOver(action: () => Outcome | Promise<Outcome>): Promise<void> {
    try {
      tell(
        named.student
          ? await action()
          : { text: "Type your name first, so that your lecturer knows whose work it is.", isError: true },
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      tell({ text: "Your answers are too long for a link. Save them as a file.", isError: true });
    }
  }
  function save(): Outcome {
    const name = `${stemOf(own.title, "lesson")}.${stemOf(named.student, "student")}.hand-in.json`;
    saveJson(name, named);
    return { text: `Send the file ${name} to your lecturer. The lab sends nothing itself.` };
  }
  function clear(): void {
    change({ answers: [] });
    tell(
      { text: "Your answers were cleared.", undo: () => change({ answers: handIn.answers }) },
      { ...named, answers: [] },
    );
  }

  return (
    <section className="task hand-in" aria-label="Hand in">
      <h3>Hand in</h3>
      <p>
        You have answered {tasks.length - unanswered.length} of {tasks.length}.{" "}
        {[...new Set(unanswered.map(({ section }) => section))].map((section, k) => (
          <span key={section}>
            {k ? ", " : "Still to do: "}
            <button className="link" onClick={() => openSection(sections[section - 1])}>
              section {section}
            </button>
          </span>
        ))}
      </p>
      <input
        className="field"
        aria-label="Your name"
        placeholder="Your name or student number"
        maxLength={LIMITS.label}
        value={handIn.student}
        onChange={({ target }) => change({ student: target.value })}
      />
      <div className="button-row">
        <button className="button primary" onClick={() => void handOver(save)}>
          <Download aria-hidden /> Save hand-in
        </button>
        <button
          className="button"
          onClick={() => void handOver(() => copyLink(handInLink(named), "your name and answers"))}
        >
          <Link aria-hidden /> Copy hand-in link
        </button>
        <button className="link" disabled={!handIn.answers.length} onClick={clear}>
          Clear my answers
        </button>
      </div>
      <ActionNotice outcome={outcome} linkName="Hand-in link" />
      <p className="aside">Your answers are kept in this browser. {PRACTICE_ONLY}</p>
    </section>
  );
}
