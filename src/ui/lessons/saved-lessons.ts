import { create } from "zustand";
import type { LessonPage } from "../../lessons/lesson.ts";
import { checkLesson, viewOfSection, type UserLesson } from "../../lessons/user-lesson.ts";
import { VERSION } from "../../setup/setup.ts";
import { useLessonNavigation } from "../state/lesson-navigation.ts";
import { useNotices } from "../state/notices.ts";
import { isAtEnd, usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { readStored, writeStored } from "../state/storage.ts";

/** What this browser keeps between visits. */
interface SavedLessons {
  /** The lesson being written. Unlike a finished one, it may have no sections. */
  readonly own: UserLesson;
  /** The ids of the lessons whose challenges have been won. */
  readonly solved: readonly string[];
  /** Why the browser did not save the last change to the lesson, if it did not. */
  readonly refusal?: string;
}

const KEYS = { own: "advection-lab:lesson", solved: "advection-lab:solved" };
export const BLANK: UserLesson = { version: VERSION, title: "", steps: [] };

// Stored text may be missing or corrupt.
function stored<T>(key: string, check: (json: unknown) => T, otherwise: T): T {
  try {
    return check(JSON.parse(readStored(key) ?? ""));
  } catch {
    return otherwise;
  }
}

function checkDraft(json: unknown): UserLesson {
  const { title, steps } = json as UserLesson;
  return steps.length > 0 ? checkLesson(json) : { ...BLANK, title: String(title) };
}

const read = (): SavedLessons => ({
  own: stored(KEYS.own, checkDraft, BLANK),
  solved: stored(KEYS.solved, (json) => (json as unknown[]).map(String), []),
});

export const useSavedLessons = create<SavedLessons>(read);

// Sections may be added from several tabs.
addEventListener("storage", ({ key }) => {
  if (Object.values(KEYS).includes(key ?? "") && !useSavedLessons.getState().refusal)
    useSavedLessons.setState(read());
});

export function changeUserLesson(patch: Partial<UserLesson>): void {
  const own = { ...useSavedLessons.getState().own, ...patch };
  useSavedLessons.setState({ own, refusal: writeStored(KEYS.own, JSON.stringify(own)) });
}

export function markSolved(id: string): void {
  const solved = [...new Set([...useSavedLessons.getState().solved, id])];
  useSavedLessons.setState({ solved });
  const refusal = writeStored(KEYS.solved, JSON.stringify(solved));
  if (refusal)
    useNotices.setState({
      unsaved: `Your solved challenge was not saved: ${refusal}. Copy the link to keep it.`,
    });
}

/** What the Lab shows, as a section. It keeps the current time only if the run is paused part of the way through. */
export function currentSection(): LessonPage {
  const { accepted, viewOptions } = useSetup.getState();
  const { experiment, colours } = accepted!;
  const playback = usePlayback.getState();
  const isMidway = !playback.playing && playback.targetTime < Infinity && !isAtEnd(playback);
  return {
    setup: { ...experiment.given, schemes: experiment.setup.schemes },
    view: viewOfSection({
      ...viewOptions,
      t: isMidway ? Number(playback.targetTime.toPrecision(12)) : 0,
      colours: colours.every((colour, index) => colour === index) ? undefined : colours,
    }),
  };
}

export function addSection(step: LessonPage): void {
  changeUserLesson({ steps: [...useSavedLessons.getState().own.steps, step] });
  useLessonNavigation.setState({ tab: "own" });
}

/** The Lab's setup as a new section, without any title or note left over from an existing section of this lesson. */
export function newSection(): LessonPage {
  const { setup, view } = currentSection();
  const { steps } = useSavedLessons.getState().own;
  const unused = (field: "title" | "note"): string | undefined =>
    steps.some((step) => step.setup[field] === setup[field]) ? undefined : setup[field];
  return { setup: { ...setup, title: unused("title"), note: unused("note") }, view };
}
