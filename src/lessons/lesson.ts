import { writeLink } from "../setup/link-writing.ts";
import type { Setup } from "../setup/setup.ts";
import type { View } from "../setup/view.ts";
import type { ChallengeRules } from "./challenge-score.ts";
import type { Evidence } from "./evidence.ts";

/** The setup and view that a section or a challenge opens. */
export interface LessonPage {
  readonly setup: Setup;
  readonly view?: View;
}

/** A prediction. Its texts are plain, with mathematics between dollar signs. */
export interface Question {
  readonly ask: string;
  readonly choices: readonly string[];
  /** The index of the right choice. */
  readonly answer: number;
  readonly because: string;
}

/** "formula" is the field of each typed scheme, and "schemes" is the Lab's whole list, with Add scheme. */
export const CONTROLS = ["courant", "cells", "parameters", "formula", "schemes"] as const;

export type Control = (typeof CONTROLS)[number];

/** A live figure, and the controls under it. A run always has Play and the time slider. */
export interface Figure extends LessonPage {
  /**
   * The figure is what the view shows: a chart of Analyse, or else the run, with a diagram if the view has `workbench`.
   * "diagram" shows that diagram without the run, and "mechanism" shows one time step, cell by cell.
   */
  readonly figure?: "diagram" | "mechanism";
  readonly controls?: readonly Control[];
}

interface Numbered {
  /** The `step` of its links, which never changes. It need not be its place in the lesson. */
  readonly step: number;
}

interface SectionRecord extends Figure, Numbered {
  /** Its heading in the lesson's Markdown. */
  readonly title: string;
  /** If its view is an analysis with several charts, the title of the one to show. */
  readonly onlyChart?: string;
  readonly question?: Question;
  /** Conditions for the right answer, and for everything else that the section says about its run. The tests check each. */
  readonly claims: (evidence: Evidence) => readonly boolean[];
}

interface ChallengeRecord extends Figure, ChallengeRules, Numbered {
  /** A change of setup that meets the goals, which the tests use to show that the challenge can be solved. */
  readonly solution: Partial<Setup>;
}

/** What `course/ID.ts` exports. The text is in `course/ID.md`. */
export interface LessonRecord {
  readonly id: string;
  /** The sort key in the course. */
  readonly place: number;
  readonly title: string;
  readonly summary: string;
  readonly sections: readonly SectionRecord[];
  readonly challenge: ChallengeRecord;
}

/** A record with its text, all of which is Markdown. A part that the lesson does not have is empty. */
export interface Lesson extends LessonRecord {
  readonly introduction: string;
  /** `afterAnswer` is shown with the answer to the section's question. */
  readonly sections: readonly (SectionRecord & { readonly text: string; readonly afterAnswer: string })[];
  readonly challenge: ChallengeRecord & { readonly task: string; readonly hint: string };
  /** The recap, things to try and further reading. */
  readonly closing: readonly { readonly title: string; readonly text: string }[];
}

/** Whether a value rounds to a figure as it is written in the text. */
export function roundsTo(value: number | null, figure: string): boolean {
  return value?.toFixed(figure.split(".")[1]?.length ?? 0) === figure;
}

const MECHANISM: View = { workbench: 0, diagram: "mechanism" };

/** The setup and view of each section, and then of the challenge. A section opens paused at t = 0, and the challenge plays. */
export function lessonPagesOf({ id, sections, challenge }: LessonRecord): Required<LessonPage>[] {
  return [...sections, challenge].map(({ setup, view, step, figure }, index) => ({
    setup,
    view: {
      lesson: id,
      step,
      ...(index < sections.length && { t: 0 }),
      ...(figure === "mechanism" && MECHANISM),
      ...view,
    },
  }));
}

export const linksOf = (lesson: LessonRecord): string[] => lessonPagesOf(lesson).map(writeLink);
