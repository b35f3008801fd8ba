import { Check, Download, Link, Share2 } from "lucide-react";
import { lazy, Suspense, useRef, useState, type ReactElement } from "react";
import { Button, Dialog, DialogTrigger, Popover } from "react-aria-components";
import { latexLink } from "../../setup/link-escaping.ts";
import { Alert } from "../controls/Alert.tsx";
import { DialogHeader } from "../controls/Dialog.tsx";
import { currentLink, linkIfAny } from "../state/address-bar.ts";
import { useOffline } from "../state/offline.ts";
import { usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { LoopbackNote } from "../controls/LoopbackNote.tsx";

const CaptionForm = lazy(() => import("../lessons/CaptionForm.tsx"));

const COPIED_MS = 2000;

function snippet(): string {
  const link = linkIfAny({ mode: "embed" }) ?? "";
  const source = link.replace(/[&"<>]/g, (mark) => (mark === "&" ? "&amp;" : encodeURIComponent(mark)));
  const { lesson, chain, view = "lab" } = useSetup.getState().viewOptions;
  const height = lesson || chain || view !== "lab" ? 840 : 600;
  return `<iframe src="${source}" title="Advection Lab" width="100%" height="${height}" style="border: 0" loading="lazy"></iframe>`;
}

async function saveSetup(): Promise<void> {
  const { experiment } = useSetup.getState().accepted!;
  const [{ download }, { setupFile }] = await Promise.all([
    import("../controls/download.ts"),
    import("../export/setup-file.ts"),
  ]);
  download(`${experiment.problem.id}-setup.json`, setupFile(experiment));
}

function CopyButton({
  className,
  onFail,
}: {
  readonly className: string;
  readonly onFail: () => void;
}): ReactElement {
  const [isCopied, setCopied] = useState(false);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(currentLink());
    setCopied(true);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setCopied(false), COPIED_MS);
  }

  return (
    <Button className={className} aria-label="Copy link" onPress={() => void copy().catch(onFail)}>
      {isCopied ? <Check aria-hidden /> : <Link aria-hidden />}
      <span aria-live="polite">{isCopied ? "Copied" : "Copy link"}</span>
    </Button>
  );
}

function TextToCopy({ label, text }: { readonly label: string; readonly text: string }): ReactElement {
  return (
    <textarea
      className="field"
      readOnly
      rows={4}
      aria-label={label}
      value={text}
      onFocus={(event) => event.target.select()}
    />
  );
}

function ShareDialog({
  isRefused,
  onFail,
}: {
  readonly isRefused: boolean;
  readonly onFail: () => void;
}): ReactElement {
  const isPausedMidway = usePlayback(({ playing, targetTime }) => !playing && targetTime < Infinity);
  const isStored = useOffline((offline) => offline.isStored);
  useSetup(({ accepted }) => accepted);
  const link = linkIfAny();
  return (
    <Dialog className="dialog share">
      <DialogHeader title="Share this experiment" />
      <Suspense>
        <CaptionForm />
      </Suspense>
      {link === undefined ? (
        <>
          <Alert>
            This setup is too large for a link, so a reload would lose it. Save it as a file, to keep or to
            share.
          </Alert>
          <Button className="button primary" onPress={() => void saveSetup()}>
            <Download aria-hidden />
            Save the setup
          </Button>
        </>
      ) : (
        <>
          <p>
            The link holds the whole setup, and gives the same numbers on any computer.{" "}
            {isPausedMidway
              ? "It opens paused at this time."
              : "It plays from the start. Pause first to share one time."}
          </p>
          <TextToCopy label="Link" text={link} />
          <LoopbackNote />
          {isRefused && (
            <p role="alert" className="notice">
              The browser would not let the lab copy. Select the link above and copy it yourself.
            </p>
          )}
          <CopyButton className="button primary" onFail={onFail} />
          <details>
            <summary>Embed it in a course page</summary>
            <TextToCopy label="Embed snippet" text={snippet()} />
          </details>
          <details>
            <summary>Link to it from LaTeX or Beamer</summary>
            <TextToCopy label="LaTeX command" text={latexLink(link)} />
            <p className="aside">It needs the hyperref package, which Beamer loads itself.</p>
          </details>
        </>
      )}
      {isStored !== undefined && (
        <p className="aside">
          {isStored
            ? "The lab is stored in this browser, and works here with no network."
            : "The lab could not be stored in this browser, so it needs the network to open."}
        </p>
      )}
    </Dialog>
  );
}

export function Share(): ReactElement {
  const [state, setState] = useState<"closed" | "open" | "refused">("closed");

  const refuse = (): void => setState("refused");
  return (
    <>
      <span style={{ visibility: state === "closed" ? undefined : "hidden" }}>
        <CopyButton className="button compact copy" onFail={refuse} />
      </span>
      <DialogTrigger
        isOpen={state !== "closed"}
        onOpenChange={(isOpen) => setState(isOpen ? "open" : "closed")}
      >
        <Button className="button primary compact" aria-label="Share">
          <Share2 aria-hidden />
          <span>Share</span>
        </Button>
        <Popover className="popover" placement="bottom end">
          <ShareDialog isRefused={state === "refused"} onFail={refuse} />
        </Popover>
      </DialogTrigger>
    </>
  );
}
