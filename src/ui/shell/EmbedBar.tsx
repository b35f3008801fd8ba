import { ExternalLink } from "lucide-react";
import type { ReactElement } from "react";
import { Courant } from "../sidebar/Settings.tsx";
import { linkIfAny } from "../state/address-bar.ts";
import { usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";

/** The footer of an embedded lab: the Courant number slider, and a link to the full page. */
export function EmbedBar(): ReactElement {
  const { view } = useSetup().viewOptions;
  usePlayback(({ playing, targetTime }) => (playing ? undefined : targetTime));
  return (
    <footer className="embed-bar">
      {view !== "studies" && view !== "lessons" && <Courant />}
      <a className="link" href={linkIfAny({ mode: undefined }) ?? "."} target="_blank" rel="noreferrer">
        Open in Advection Lab <ExternalLink aria-hidden />
      </a>
    </footer>
  );
}
