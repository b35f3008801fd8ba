import { ChevronLeft, ChevronRight, Minimize, QrCode as QrIcon } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { Button, ToggleButton } from "react-aria-components";
import { isLoopback } from "../../setup/loopback.ts";
import { DialogHeader, ModalDialog } from "../controls/Dialog.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { Courant } from "../sidebar/Settings.tsx";
import { MetricReadout } from "../lessons/MetricReadout.tsx";
import { LoopbackNote } from "../controls/LoopbackNote.tsx";
import { linkIfAny } from "../state/address-bar.ts";
import { isReading, moveBySection } from "../state/lesson-navigation.ts";
import { stopPresenting } from "../state/presentation-mode.ts";
import { isAtEnd, seek, togglePlay, usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import "./present.css";
import { SetupControls } from "./SetupControls.tsx";
import { isScannable, QrCode } from "./QrCode.tsx";

const isRunShown = (): boolean => (useSetup.getState().viewOptions.view ?? "lab") === "lab";

const turnPage = (by: 1 | -1): void => scrollBy({ top: 0.8 * by * innerHeight });

/** The forward button of a presenter's remote: plays, pauses, goes to the next section, or scrolls a page of charts. */
function forward(): void {
  const isOver = !isRunShown() || isAtEnd(usePlayback.getState());
  if (isOver && moveBySection(1)) return;
  if (isRunShown()) togglePlay();
  else turnPage(1);
}

function back(): void {
  if (isRunShown() && usePlayback.getState().targetTime > 0) seek(0);
  else if (!moveBySection(-1)) turnPage(-1);
}

function useKeys(toggleCode: () => void): void {
  useEffect(() => {
    const always = { PageDown: forward, PageUp: back, Escape: stopPresenting };
    const unlessInField = { ArrowRight: forward, ArrowLeft: back, q: toggleCode };
    function onKey(event: KeyboardEvent): void {
      const target = event.target as Element;
      if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || target.closest("[role=dialog]"))
        return;
      const keys: Partial<Record<string, () => void>> = target.closest(
        "input, textarea, select, .workbench, .section-line",
      )
        ? always
        : { ...always, ...unlessInField };
      if (!keys[event.key]) return;
      event.preventDefault();
      event.stopPropagation();
      keys[event.key]?.();
    }
    addEventListener("keydown", onKey, true);
    return () => removeEventListener("keydown", onKey, true);
  }, [toggleCode]);
}

/** The link to what is on the screen, for the audience's own phones. */
function LinkQrCode(): ReactElement {
  useSetup();
  usePlayback(({ playing, targetTime }) => (playing ? undefined : targetTime));
  const [isLarge, setLarge] = useState(false);
  // A link that holds a whole lesson may be too long, when its section alone is not.
  const link = [{}, { chain: undefined, step: undefined }]
    .map((patch) => linkIfAny({ ...patch, mode: undefined }))
    .find(isScannable);
  if (!link)
    return <p className="presenter-code">This link is too long for a QR code. Share it as a file instead.</p>;
  const isLocal = isLoopback(location.hostname);
  return (
    <div className="presenter-code">
      {isLocal && (
        <p role="note" className="notice warning">
          <span>
            Only this machine can open it. To let others open it, use <code>serve --host 0.0.0.0</code>
          </span>
        </p>
      )}
      <Button onPress={() => setLarge(true)}>
        <QrCode link={link} />
        Press to enlarge
      </Button>
      {isLarge && (
        <ModalDialog className="dialog large-code" onClose={() => setLarge(false)}>
          <DialogHeader title={isLocal ? "A phone cannot open this link" : "Open this on your phone"} />
          <LoopbackNote />
          <QrCode link={link} />
        </ModalDialog>
      )}
    </div>
  );
}

/** The few controls that stay while presenting. */
export default function Presenter(): ReactElement {
  const [hasCode, setCode] = useState(true);
  const hasSetup = useSetup(
    ({ viewOptions }) => viewOptions.view !== "studies" && viewOptions.view !== "lessons",
  );
  // A lesson sets its own problem, and has the controls that each section needs.
  const isInLesson = useSetup(({ viewOptions }) => isReading(viewOptions));
  useKeys(() => setCode((isShown) => !isShown));
  return (
    <aside className="presenter" aria-label="Presenting" data-code={hasCode}>
      <div className="presenter-buttons">
        <IconButton
          label="Back"
          hint="To the start, or the previous section (← or Page Up)"
          icon={ChevronLeft}
          onPress={back}
        />
        <IconButton
          label="Forward"
          hint="Play, pause or move on (→ or Page Down)"
          icon={ChevronRight}
          onPress={forward}
        />
        <ToggleButton className="icon-button" aria-label="QR code" isSelected={hasCode} onChange={setCode}>
          <QrIcon aria-hidden />
        </ToggleButton>
        <IconButton
          label="Stop presenting"
          hint="Stop presenting (Esc)"
          icon={Minimize}
          onPress={stopPresenting}
        />
      </div>
      {hasCode && (
        <>
          {hasSetup && (isInLesson ? <Courant /> : <SetupControls />)}
          <MetricReadout hasMenu />
          <LinkQrCode />
        </>
      )}
    </aside>
  );
}
