import { useMemo } from "react";
import { articleOfLesson, articleOfUserLesson, type Article } from "../../lessons/article.ts";
import { lessons } from "../../lessons/catalogue.ts";
import { checkLesson } from "../../lessons/user-lesson.ts";
import { InputError } from "../../setup/error.ts";
import { unpack } from "../../setup/link-unpacking.ts";
import { lookUp } from "../../setup/validation.ts";
import { useSetup } from "../state/setup.ts";

function open(id?: string, chain?: string): Article | undefined {
  if (chain !== undefined) return articleOfUserLesson(checkLesson(unpack(chain)), chain);
  return id === undefined ? undefined : articleOfLesson(lookUp("lesson", "lesson", lessons, id));
}

/** The lesson that the link names or holds, or why it cannot be opened. */
export function useOpenLesson(): { readonly article?: Article; readonly problem?: string } {
  const id = useSetup(({ viewOptions }) => viewOptions.lesson);
  const chain = useSetup(({ viewOptions }) => viewOptions.chain);
  return useMemo(() => {
    try {
      return { article: open(id, chain) };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      throw error;
    }
  }, [id, chain]);
}
