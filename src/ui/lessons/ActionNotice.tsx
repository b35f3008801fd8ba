import type { ReactElement } from "react";

/** The outcome of the last action. */
export interface Outcome {
  readonly text: string;
  readonly isError?: boolean;
  readonly undo?: () => void;
  /** A link that the action made, which is shown so that it can be copied by hand. */
  readonly link?: string;
}

interface Props {
  readonly outcome?: Outcome;
  /** The accessible name of the link's field. */
  readonly linkName: string;
}

/** The live region is always there, since a screen reader may miss one that appears with its text. */
export function ActionNotice({ outcome, linkName }: Props): ReactElement {
  return (
    <div className="action-notice" aria-live="polite">
      {outcome && (
        <p
          role={outcome.isError ? "alert" : undefined}
          className={outcome.isError ? "notice danger" : "notice"}
        >
          {outcome.text}
          {outcome.undo && (
            <button className="link" onClick={outcome.undo}>
              Undo
            </button>
          )}
        </p>
      )}
      {outcome?.link && (
        <input
          className="field"
          readOnly
          aria-label={linkName}
          aria-live="off"
          value={outcome.link}
          onFocus={({ target }) => target.select()}
        />
      )}
    </div>
  );
}
