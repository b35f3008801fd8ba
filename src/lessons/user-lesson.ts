import * as z from "zod/mini";
import { listed, quote } from "../formula/suggestion.ts";
import { checkFields, describe, isRecord, oneOf, type FieldSchema } from "../setup/validation.ts";
import { InputError } from "../setup/error.ts";
import { LIMITS } from "../setup/limits.ts";
import { pack } from "../setup/link-packing.ts";
import { resolve } from "../setup/resolve.ts";
import { TITLE } from "../setup/schema.ts";
import { VERSION, type Setup } from "../setup/setup.ts";
import { VIEW_FIELDS, type View } from "../setup/view.ts";
import { CONTROLS, type Control, type Figure, type LessonPage } from "./lesson.ts";
import {
  checkChallenge,
  checkNumericQuestion,
  checkQuestion,
  listOf,
  MOST_NUMERIC_QUESTIONS,
  textUpTo,
  type Tasks,
} from "./tasks.ts";

/** Its heading is the title of its setup, whose note comes before its text. */
export interface UserSection extends Figure, Tasks {
  /** Markdown, with mathematics. */
  readonly text?: string;
}

/** A user's own lesson, as stored in a file, a link or the browser. */
export interface UserLesson {
  readonly version: number;
  readonly title: string;
  readonly steps: readonly UserSection[];
}

/** The most characters in a section's text. */
export const MOST_TEXT = 20_000;

/** The controls of a section that names none, unless it is a challenge. */
export const DEFAULT_CONTROLS: readonly Control[] = ["courant", "cells", "parameters", "schemes"];

const FIELDS: Readonly<Record<keyof UserLesson, FieldSchema>> = {
  version: { schema: z.literal(VERSION), wanted: `${VERSION}, or open this lesson in a newer Advection Lab` },
  title: TITLE,
  steps: listOf("sections", 1, LIMITS.lessonSteps),
};

const SECTION_FIELDS: Readonly<Record<keyof UserSection, FieldSchema>> = {
  setup: { schema: z.custom(isRecord), wanted: 'a setup, such as { "problem": "step" }' },
  view: { schema: z.custom(isRecord), wanted: 'the fields of a view, such as { "t": 0.2 }' },
  text: textUpTo(MOST_TEXT),
  figure: oneOf(["diagram"]),
  controls: {
    schema: z.array(z.enum(CONTROLS)),
    wanted: `a list of any of ${listed(CONTROLS.map(quote), "and")}`,
  },
  question: { schema: z.custom(isRecord), wanted: 'an object with "ask", "choices" and "answer"' },
  numericQuestions: listOf("questions", 0, MOST_NUMERIC_QUESTIONS),
  challenge: { schema: z.custom(isRecord), wanted: 'an object with "goals"' },
};

/** A setup may have `steps` too, but as a number, and it always has a problem. */
export const isLesson = (json: unknown): boolean =>
  isRecord(json) && Array.isArray(json.steps) && !("problem" in json);

/** The view fields that a section may keep. It shows a run or a chart, leaves the mode to the reader, and cannot hold a lesson. */
export function viewOfSection(view: View): View {
  const left = [
    "mode",
    "study",
    "lesson",
    "chain",
    "step",
    "handIn",
    ...(view.view === "analyse" ? [] : ["view"]),
  ];
  return Object.fromEntries(
    Object.entries(view).filter(([key, value]) => value !== undefined && !left.includes(key)),
  );
}

function checkSetupAt(path: string, setup: unknown): Setup {
  try {
    return resolve(setup).given;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field, problem } = error.validationError;
    throw new InputError(field === "setup" ? path : `${path}.${field}`, problem);
  }
}

export function checkSection(value: unknown, index: number): UserSection {
  const path = `steps[${index}]`;
  if (!isRecord(value) || !value.setup)
    throw new InputError(path, 'a section needs a setup. Give { "setup": { "problem": "step" } }.');
  const {
    view = {},
    question,
    numericQuestions,
    challenge,
    ...rest
  } = checkFields(path, value, SECTION_FIELDS);
  const setup = checkSetupAt(`${path}.setup`, rest.setup);
  return {
    ...rest,
    setup,
    view: viewOfSection(checkFields(`${path}.view`, view as Record<string, unknown>, VIEW_FIELDS)),
    ...(isRecord(question) && { question: checkQuestion(`${path}.question`, question) }),
    ...(Array.isArray(numericQuestions) && {
      numericQuestions: numericQuestions.map((one, k) =>
        checkNumericQuestion(`${path}.numericQuestions[${k}]`, one),
      ),
    }),
    ...(isRecord(challenge) && { challenge: checkChallenge(`${path}.challenge`, challenge, setup) }),
  };
}

/** Throws an InputError that names the section and the field, and says how to correct it. */
export function checkLesson(json: unknown): UserLesson {
  if (!isRecord(json))
    throw new InputError("lesson", `${describe(json)} will not do. Give an object with a title and steps.`);
  // A newer version may have other fields, so its number is checked first.
  const { title, steps } = checkFields("lesson", { version: VERSION, title: "", steps: [], ...json }, FIELDS);
  return { version: VERSION, title: title as string, steps: (steps as unknown[]).map(checkSection) };
}

/** The lesson as a link's `chain` holds it. */
export function packLesson(lesson: UserLesson): string {
  try {
    return pack(lesson);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      "lesson",
      "it is past the limit of 8 MB. Use fewer sections, or fewer cells of data.",
    );
  }
}

/** The setup and view of each section. The view holds the packed lesson and the section's number. A challenge plays at once. */
export const userLessonPagesOf = ({ steps }: UserLesson, chain: string): Required<LessonPage>[] =>
  steps.map(({ setup, view, challenge }, index) => ({
    setup,
    view: { ...view, t: view?.t || (challenge ? undefined : 0), chain, step: index + 1 },
  }));
