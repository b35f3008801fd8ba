import type { View } from "../setup/view.ts";
import { splitAtAnswer } from "./lesson-text.ts";
import { lessonPagesOf, type Control, type Figure, type Lesson } from "./lesson.ts";
import { isTypedKind, type Challenge, type Tasks } from "./tasks.ts";
import {
  DEFAULT_CONTROLS,
  userLessonPagesOf,
  viewOfSection,
  type UserLesson,
  type UserSection,
} from "./user-lesson.ts";

/** One page of an article. Its texts are Markdown, and may be empty. */
export interface Section extends Figure, Tasks {
  /** It names the lesson, and this section's `step`. */
  readonly view: View;
  readonly title: string;
  readonly text: string;
  readonly afterAnswer: string;
  readonly controls: readonly Control[];
  readonly onlyChart?: string;
}

/** A lesson as it is read, whether it is one of the course or a user's own. */
export interface Article extends Pick<Lesson, "title" | "introduction" | "closing"> {
  readonly sections: readonly Section[];
  /** It has one of these two. */
  readonly lesson?: Lesson;
  readonly own?: UserLesson;
}

const controlsOf = ({ only, isCourantFree }: Challenge): Control[] => [
  ...(isTypedKind(only) ? (["formula"] as const) : (["schemes"] as const)),
  ...(isCourantFree ? (["courant"] as const) : []),
];

export function articleOfLesson(lesson: Lesson): Article {
  const { title, introduction, closing } = lesson;
  const pages = lessonPagesOf(lesson);
  const { task, hint, goals, only, isCourantFree, figure, controls = [] } = lesson.challenge;
  const challenge = { goals, only, isCourantFree, hint };
  const sections: Section[] = [
    ...lesson.sections.map((section, k) => ({ controls: [], ...section, ...pages[k] })),
    {
      ...pages.at(-1)!,
      ...{ title: "Challenge", text: task, afterAnswer: "", figure, challenge },
      controls: [...controlsOf(challenge), ...controls],
    },
  ];
  return { title, introduction, closing, sections, lesson };
}

/** `chain` is the packed lesson. A question that has not been written yet is left out. */
export function articleOfUserLesson(own: UserLesson, chain: string): Article {
  const pages = userLessonPagesOf(own, chain);
  const sections = own.steps.map((section, k): Section => {
    const { setup, text = "", question, challenge, controls } = section;
    return {
      ...section,
      ...pages[k],
      ...(question?.ask ? splitAtAnswer(text) : { text, afterAnswer: "", question: undefined }),
      title: setup.title ?? "",
      controls: challenge ? [...controlsOf(challenge), ...(controls ?? [])] : (controls ?? DEFAULT_CONTROLS),
    };
  });
  return { title: own.title || "Untitled lesson", introduction: "", closing: [], sections, own };
}

/** An article's sections, in the form that the editor takes. Its closing parts become one more section. */
export function editableSectionsOf({
  own,
  introduction,
  closing,
  sections,
}: Article): readonly UserSection[] {
  if (own) return own.steps;
  const joined = (...parts: string[]): string => parts.filter(Boolean).join("\n\n");
  const copies = sections.map((section, k): UserSection => {
    const { title, text, afterAnswer, setup, view, figure, controls, question, challenge } = section;
    return {
      setup: { ...setup, title },
      view: viewOfSection(view),
      text: joined(k ? "" : introduction, text, afterAnswer && joined("### Answer", afterAnswer)),
      ...{ question, challenge },
      // The view names the mechanism.
      figure: figure === "diagram" ? figure : undefined,
      controls: challenge ? undefined : controls,
    };
  });
  const text = joined(...closing.flatMap((part) => [`### ${part.title}`, part.text]));
  return text ? [...copies, { setup: { ...sections[0].setup, title: "In closing" }, text }] : copies;
}

/** The place of the section that a link's `step` names. With none it is the first, and with an unknown one the last. */
export function indexOfStep({ sections }: Article, step?: number): number {
  const index = step === undefined ? 0 : sections.findIndex(({ view }) => view.step === step);
  return index < 0 ? sections.length - 1 : index;
}
