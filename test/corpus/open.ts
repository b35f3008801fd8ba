import { run } from "../../src/index.ts";
import { checkHandIn } from "../../src/lessons/hand-in.ts";
import { checkLesson, isLesson } from "../../src/lessons/user-lesson.ts";
import { readSetupText } from "../../src/setup/file.ts";
import { unpack } from "../../src/setup/link-unpacking.ts";
import { summaryOf } from "./rows.js";

/** What a link or a file holds. A lesson's file has a setup for each step. */
export function open({ link, file }) {
  const { setup, view } = readSetupText("row", link ?? file);
  if (view.handIn) checkHandIn(unpack(view.handIn));
  if (!isLesson(setup))
    return { setups: [setup], view, lesson: view.chain && checkLesson(unpack(view.chain)) };
  const lesson = checkLesson(setup);
  return { setups: lesson.steps.map((step) => step.setup), view, lesson };
}

/** The row that today's lab makes of a link or a file. */
export async function rowOf({ link, file }) {
  const { setups, view, lesson } = open({ link, file });
  const runs = [];
  for (const setup of setups) runs.push(...(await run(setup)).runs.map(summaryOf));
  return { link, file, view: Object.keys(view).length ? view : undefined, lesson, runs };
}
