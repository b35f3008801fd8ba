import { createReadStream, existsSync, statSync } from "node:fs";
import { planRuns } from "../run/plan.ts";
import { InputError } from "../setup/error.ts";
import { checkFileSize, decodeText, readSetupText, type SetupSource } from "../setup/file.ts";
import { readLink } from "../setup/link.ts";
import { writeLink } from "../setup/link-writing.ts";
import { resolve } from "../setup/resolve.ts";
import { printable } from "./table.ts";

const FILE_PROBLEMS: Partial<Record<string, (wanted: string) => string>> = {
  ENOENT: (wanted) => `there is no such file. Give ${wanted}, or "-" for standard input.`,
  EISDIR: (wanted) => `this is a folder. Give ${wanted}.`,
  EACCES: () => "this file may not be read. Check its permissions.",
};

export const nameOf = (source: string): string => (source === "-" ? "standard input" : source.slice(-200));

/** Reads a file, or standard input for "-". `wanted` says what should have been there. */
export async function readBytes(source: string, wanted: string): Promise<Uint8Array> {
  const [name, path] = [nameOf(source), source === "-" ? undefined : source];
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (path !== undefined) checkFileSize(name, statSync(path).size);
    for await (const chunk of (path === undefined
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      checkFileSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code
      ? new InputError(name, FILE_PROBLEMS[code]?.(wanted) ?? `it cannot be read (${code}). Check the path.`)
      : error;
  }
  return Buffer.concat(chunks);
}

/** SETUP is a file, a link, or "-" for standard input. */
export async function readSource(source: string): Promise<SetupSource> {
  if (/#|^\w+:\/\/|^(problem|z)=/.test(source) && !existsSync(source)) return readLink(source);
  const bytes = await readBytes(source, "a setup file, a link in quotes");
  return readSetupText(nameOf(source), decodeText(nameOf(source), bytes));
}

/** For a command whose output has no place for the notes about a link. They go to standard error. */
export async function readSourcePrintingNotes(source: string): Promise<SetupSource> {
  const read = await readSource(source);
  for (const note of read.notes) console.error(printable(note));
  return read;
}

/** The link to SETUP, from its "#". A setup that cannot run is refused here, not by whoever opens the link. */
export async function fragmentFor(source: string): Promise<string> {
  const { setup, view } = await readSourcePrintingNotes(source);
  const experiment = resolve(setup);
  planRuns(experiment);
  return writeLink({ setup: experiment.given, view });
}
