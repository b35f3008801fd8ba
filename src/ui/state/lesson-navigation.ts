import { create } from "zustand";
import type { LessonPage } from "../../lessons/lesson.ts";
import { begin } from "./playback.ts";
import { changeView, load, useSetup, type ViewOptions } from "./setup.ts";

type LessonsTab = "course" | "own" | "hand-ins";

interface LessonNavigation {
  /** The article registers this function, because the lessons load on demand with it. */
  readonly move?: (by: 1 | -1) => boolean;
  /** The section that was left for the Lab. Going back to a challenge keeps the schemes that were tried there. */
  readonly left?: { readonly title: string; readonly page: LessonPage; readonly isChallenge: boolean };
  /** The part of the Lessons view that is shown. */
  readonly tab: LessonsTab;
  /** Whether the open lesson is shown as a handout. */
  readonly isHandoutOpen?: boolean;
}

export const useLessonNavigation = create<LessonNavigation>(() => ({ tab: "course" }));

/** The change of view that closes a lesson. */
export const NO_LESSON = { lesson: undefined, chain: undefined, step: undefined };

/** Whether the page shows a lesson's article. */
export const isReading = ({ lesson, chain, view }: ViewOptions): boolean =>
  Boolean(lesson || chain) && view !== "lessons" && view !== "studies";

/** Goes to the next or previous section of the open lesson. Returns false if there is none. */
export const moveBySection = (by: 1 | -1): boolean => useLessonNavigation.getState().move?.(by) ?? false;

/** Loads a section of a lesson, and keeps the current mode, such as presenting. */
export function openSection({ setup, view: { t, colours, ...viewOptions } = {} }: LessonPage): void {
  load(setup, { ...viewOptions, mode: useSetup.getState().viewOptions.mode }, colours);
  // The name under the pointer may be removed, and then no event says that the pointer has left it.
  useSetup.setState({ highlighted: undefined });
  begin(t);
  scrollTo({ top: 0 });
}

/** Opens the whole Lab, or Analyse, on the setup as it now is. */
export function leaveForLab(left: LessonNavigation["left"]): void {
  useLessonNavigation.setState({ left });
  changeView(NO_LESSON);
  scrollTo({ top: 0 });
}

export function returnToLesson(): void {
  const { page, isChallenge } = useLessonNavigation.getState().left!;
  const { problem } = useSetup.getState().accepted!.experiment.given;
  const isSameProblem = problem === page.setup.problem;
  if (isChallenge && isSameProblem) {
    const { lesson, chain, step, view, chart } = page.view!;
    changeView({ lesson, chain, step, view, chart });
  } else openSection(page);
  useLessonNavigation.setState({ left: undefined });
}

/** Opens a lesson, or adds a hand-in to those being scored. Returns false if the JSON is neither, and rejects with an InputError if it is a bad one. */
export async function openLessonFile(json: unknown, name = "Hand-in"): Promise<boolean> {
  const [{ checkLesson, isLesson, userLessonPagesOf, packLesson }, { checkHandIn, isHandIn }] =
    await Promise.all([import("../../lessons/user-lesson.ts"), import("../../lessons/hand-in.ts")]);
  if (isHandIn(json)) {
    const handIn = checkHandIn(json);
    (await import("./hand-ins.ts")).addHandIns([{ name, handIn }]);
    return true;
  }
  if (!isLesson(json)) return false;
  const lesson = checkLesson(json);
  openSection(userLessonPagesOf(lesson, packLesson(lesson))[0]);
  return true;
}
