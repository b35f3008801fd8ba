import { didYouMean, quote } from "../formula/suggestion.ts";
import { checkFields } from "./validation.ts";
import { InputError } from "./error.ts";
import { splitFragment } from "./link-fragment.ts";
import { LIMITS } from "./limits.ts";
import { unpack } from "./link-unpacking.ts";
import { fromPairs, type Pair } from "./link-fields.ts";
import { canonicalName, FIELD_SYNONYMS } from "./names.ts";
import { plusSignNote } from "./plus-signs.ts";
import { resolve } from "./resolve.ts";
import { checkSetup, SETUP_FIELDS } from "./schema.ts";
import { VERSION, type Setup } from "./setup.ts";
import { spellingNotes } from "./spelling-notes.ts";
import { VIEW_FIELDS, type View } from "./view.ts";

export interface Link {
  readonly setup: Setup;
  readonly view: View;
}

export interface OpenedLink extends Link {
  /** Sentences for the user, wherever the link may not have been read as its writer meant. Usually there are none. */
  readonly notes: string[];
}

/** The field that holds a compressed setup. */
export const PACKED = "z";
const KNOWN_FIELDS = [...SETUP_FIELDS, ...Object.keys(VIEW_FIELDS)];

export const tooLong = (): InputError =>
  new InputError("link", "it is past the limit of 100 kB. Share the setup as a file.");

/** A key with the lab's own name for its field. */
const canonicalKey = (key: string): string =>
  key.replace(/^[^.]+/, (name) => canonicalName(name, KNOWN_FIELDS, FIELD_SYNONYMS));

function linkFrom(written: readonly Pair[]): OpenedLink {
  const pairs = written.map(([key, text]): Pair => [canonicalKey(key), text]);
  const fields = Object.entries(fromPairs(pairs.filter(([key]) => key !== PACKED)));
  const unknown = fields.find(([key]) => !KNOWN_FIELDS.includes(key));
  if (unknown)
    throw new InputError("link", `no field ${quote(unknown[0])}. ${didYouMean(unknown[0], KNOWN_FIELDS)}`);
  const part = (ofView: boolean): Record<string, unknown> =>
    Object.fromEntries(fields.filter(([key]) => key in VIEW_FIELDS === ofView));
  const view: View = checkFields("link", part(true), VIEW_FIELDS);
  if (view.step && view.lesson === undefined && view.chain === undefined)
    throw new InputError(
      "link",
      '"step" is the number of a lesson\'s section, and the link has no lesson. Did you mean "steps"?',
    );
  const packed = pairs.find(([key]) => key === PACKED)?.[1];
  const setup = packed === undefined ? part(false) : { ...checkSetup(unpack(packed)), ...part(false) };
  return { setup: checkSetup(setup), view, notes: spellingNotes(setup) };
}

/** Text after the version is no part of the link. A field there is refused, since it would change the run. */
function trailingNotes(trailing: readonly string[]): string[] {
  const keys = trailing.flatMap((text) => /^(\w+)[\w.]*=/.exec(text)?.[1] ?? []);
  const misplaced = keys.find((key) => KNOWN_FIELDS.includes(canonicalKey(key)));
  if (misplaced) {
    throw new InputError(
      "link",
      `${quote(misplaced)} comes after "v=${VERSION}", which ends a link. Move "&v=${VERSION}" to the end.`,
    );
  }
  return trailing.length
    ? [`The link ends at "v=${VERSION}", so the text after that was ignored: ${quote(trailing.join("&"))}.`]
    : [];
}

/** Takes a whole address or its fragment, even if mail, chat or a web page has altered it. */
export function readLink(link: string): OpenedLink {
  const fragment = link.slice(link.indexOf("#") + 1);
  if (fragment.length > LIMITS.linkBytes) throw tooLong();
  if (!fragment.trim() || (!link.includes("#") && /^\w+:\/\//.test(link))) {
    throw new InputError(
      "link",
      'it holds no setup, so it may have been cut short. Copy all of it, with the part after "#".',
    );
  }
  const { fields, trailing } = splitFragment(fragment);
  const plusNotes = fields.flatMap((field) => plusSignNote(field) ?? []);
  const notes = [...plusNotes, ...trailingNotes(trailing)];
  try {
    const opened = linkFrom([...new URLSearchParams(fields.join("&"))]);
    // A formula that has lost its plus signs may not parse, and then the error must say where they went.
    if (plusNotes.length) resolve(opened.setup);
    return { ...opened, notes: [...notes, ...opened.notes] };
  } catch (error) {
    if (!(error instanceof InputError) || !plusNotes.length) throw error;
    const { field, problem, span } = error.validationError;
    throw new InputError(field, `${problem} ${plusNotes[0]}`, span);
  }
}
