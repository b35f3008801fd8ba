import { LIMITS } from "./limits.ts";
import { escapePairs } from "./link-escaping.ts";
import { toPairs, type Pair } from "./link-fields.ts";
import { pack } from "./link-packing.ts";
import { PACKED, tooLong, type Link } from "./link.ts";
import { SETUP_FIELDS } from "./schema.ts";
import { VERSION } from "./setup.ts";

const READABLE_LENGTH = 250;

const fragmentOf = (pairs: Pair[]): string => `#${escapePairs([...pairs, ["v", `${VERSION}`]])}`;

/** The fragment of a link, from its "#". The setup must be a valid one. */
export function writeLink({ setup, view }: Link): string {
  const fields = Object.fromEntries(
    SETUP_FIELDS.flatMap((key) => (key === "version" ? [] : [[key, setup[key]]])),
  );
  // Writing out a large field takes seconds. Each distinct value takes a character or more, however well it compresses.
  const values = typeof setup.initial === "object" ? setup.initial : [];
  const distinct = new Set<number>();
  if (values.some((value) => distinct.add(value).size > LIMITS.linkBytes)) throw tooLong();
  const readable = values.length > LIMITS.linkBytes ? "" : fragmentOf([...toPairs(fields), ...toPairs(view)]);
  if (readable && readable.length <= READABLE_LENGTH) return readable;
  const packed = fragmentOf([[PACKED, pack(fields)], ...toPairs(view)]);
  // The compressed form is unreadable, so it is used only if it is a fifth shorter, or if the readable form is too long.
  const fragment =
    !readable || packed.length < 0.8 * readable.length || readable.length > LIMITS.linkBytes
      ? packed
      : readable;
  if (fragment.length > LIMITS.linkBytes) throw tooLong();
  return fragment;
}
