import { Info } from "lucide-react";
import type { ReactElement } from "react";

/** What was left out, reordered or assumed in reading a file. */
export function FileNotes({ notes }: { readonly notes: readonly string[] }): ReactElement | undefined {
  if (!notes.length) return undefined;
  return (
    <div role="note" className="notice">
      <Info aria-hidden />
      <p>{notes.join(" ")}</p>
    </div>
  );
}
