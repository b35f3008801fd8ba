import * as z from "zod/mini";
import { InputError } from "../setup/error.ts";
import { decodeText, isSetupText, readSetupText } from "../setup/file.ts";
import { counted, LIMITS } from "../setup/limits.ts";
import { pack } from "../setup/link-packing.ts";
import { unpack } from "../setup/link-unpacking.ts";
import { writeLink } from "../setup/link-writing.ts";
import { TITLE } from "../setup/schema.ts";
import { VERSION, type SchemeSpec } from "../setup/setup.ts";
import { checkValue, isRecord } from "../setup/validation.ts";
import { checkObject, listOf, MOST_NUMERIC_QUESTIONS, NUMBER, SCHEME } from "./tasks.ts";
import type { UserLesson } from "./user-lesson.ts";

/** What a student enters for a challenge. */
export interface Solution {
  readonly scheme: SchemeSpec;
  readonly courant?: number;
}

/** A student's answers to one section's tasks. */
export interface Answers extends Partial<Solution> {
  /** The section's number, from 1. */
  readonly section: number;
  readonly choice?: number;
  /** One for each numeric question, or null where there is none. */
  readonly numbers?: readonly (number | null)[];
}

/** A student's work. It holds no marks, and nothing of the lesson but its title and its fingerprint. */
export interface HandIn {
  readonly version: number;
  readonly student: string;
  readonly lesson: string;
  readonly fingerprint: string;
  readonly answers: readonly Answers[];
}

const MOST_BYTES = 1_000_000;

const sortKeys = (_: string, value: unknown): unknown =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/**
 * Identifies what a checked lesson asks: its setups, and the words of its questions. It leaves out the prose, the right
 * answers, the tolerances and the goals, which can so be corrected after the homework is set. It is a 64-bit FNV-1a hash.
 */
export function fingerprintOf({ steps }: UserLesson): string {
  const asked = steps.map(({ setup, question, numericQuestions = [], challenge }) => [
    { ...setup, version: undefined, title: undefined, note: undefined },
    question?.ask ? [question.ask, question.choices] : [],
    numericQuestions.map(({ ask }) => ask),
    challenge !== undefined,
  ]);
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(asked, sortKeys)))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}

const FIELDS = {
  version: { schema: z.literal(VERSION), wanted: `${VERSION}, or open it in a newer Advection Lab` },
  student: TITLE,
  lesson: TITLE,
  fingerprint: {
    schema: z.string().check(z.regex(/^[\da-f]{16}$/)),
    wanted: "the 16 characters that the lab wrote",
  },
  answers: listOf("sections' answers", 0, LIMITS.lessonSteps),
};

const ANSWER_FIELDS = {
  section: { schema: z.int().check(z.gte(1)), wanted: "the number of a section, from 1" },
  choice: { schema: z.int().check(z.gte(0)), wanted: "the place of a choice, from 0" },
  numbers: {
    schema: z.array(z.nullable(z.number())).check(z.maxLength(MOST_NUMERIC_QUESTIONS)),
    wanted: "a number, or null, for each numeric question",
  },
  scheme: SCHEME,
  courant: NUMBER,
};

export const isHandIn = (json: unknown): boolean =>
  isRecord(json) && ("student" in json || "answers" in json) && !("problem" in json || "steps" in json);

/** Throws an InputError that names the field. A scheme is checked only when it is scored. */
export function checkHandIn(json: unknown): HandIn {
  // A newer version may have other fields, so its number is checked first.
  if (isRecord(json) && "version" in json) checkValue("hand-in.version", json.version, FIELDS.version);
  const handIn = checkObject<HandIn>("hand-in", json, FIELDS, Object.keys(FIELDS) as (keyof HandIn)[]);
  const answers = handIn.answers.map((value, k) =>
    checkObject<Answers>(`answers[${k}]`, value, ANSWER_FIELDS, ["section"]),
  );
  const twice = answers.find(({ section }, k) => answers.findIndex((one) => one.section === section) < k);
  if (twice) throw new InputError("answers", `section ${twice.section} is answered twice. Ask for it again.`);
  return { ...handIn, answers };
}

/** The fragment of a link that holds a hand-in. */
export const handInLink = (handIn: HandIn): string =>
  writeLink({ setup: { problem: "step" }, view: { view: "lessons", handIn: pack(handIn) } });

export function checkHandInSize(name: string, bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new InputError(name, `it has over ${counted(MOST_BYTES)} bytes, so it is not a hand-in.`);
}

/** A hand-in's JSON, or its link. */
export function readHandIn(name: string, contents: string | Uint8Array): HandIn {
  checkHandInSize(name, contents.length);
  const text = typeof contents === "string" ? contents : decodeText(name, contents);
  const refusal = new InputError(name, "it is not a hand-in. Ask for the file or link that Hand in makes.");
  if (!text.trim()) throw new InputError(name, "there is nothing in it. Ask for it again.");
  if (!isSetupText(text)) throw refusal;
  const { setup, view, notes } = readSetupText(name, text);
  if (view.handIn !== undefined) return checkHandIn(unpack(view.handIn));
  if (!isHandIn(setup)) throw refusal;
  // A key that is given twice leaves it unclear which answer was meant.
  if (notes.length) throw new InputError(name, notes[0]);
  return checkHandIn(setup);
}
