import { Inflate, strToU8 } from "fflate";
import { InputError } from "./error.ts";
import { parseJson } from "./json.ts";
import { LIMITS } from "./limits.ts";

/** Deflate expands at most about 1000 times, so a slice this long cannot overshoot the limit by much. */
const SLICE = 512;

export const tooLarge = (): InputError =>
  new InputError("link", "its setup is past the limit of 8 MB once expanded. Share the setup as a file.");

/** The inverse of `pack`. */
export function unpack(text: string): unknown {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let json = "";
  let size = 0;
  const inflater = new Inflate((chunk, last) => {
    size += chunk.length;
    if (size > LIMITS.expandedBytes) throw tooLarge();
    json += decoder.decode(chunk, { stream: !last });
  });
  try {
    const bytes = strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let i = 0; i < bytes.length; i += SLICE)
      inflater.push(bytes.subarray(i, i + SLICE), i + SLICE >= bytes.length);
    return parseJson("link", json);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      "link",
      "its compressed part is damaged or cut short. Ask for the link again, or for the setup as a file.",
    );
  }
}
