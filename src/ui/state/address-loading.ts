import { InputError } from "../../setup/error.ts";
import { readLink, type OpenedLink } from "../../setup/link.ts";
import { begin } from "./playback.ts";
import { DEFAULT_SETUP, load, useSetup } from "./setup.ts";

/** Marks the history entries that the lab wrote itself. */
export const OWN_ENTRY = "advection-lab";

/** Gives the link to reload with, or nothing if the setup is too large for one. Until links can be written, it is the address. */
export const reloading = { link: (): string | undefined => location.href };

/** Opens the link in the address bar. */
export function loadAddress(): void {
  try {
    const { setup, view, notes }: OpenedLink =
      location.hash.length > 1
        ? readLink(location.hash)
        : { setup: DEFAULT_SETUP, view: { follow: true }, notes: [] };
    const { t, colours, ...viewOptions } = view;
    const { accepted } = useSetup.getState();
    load(setup, viewOptions, colours, notes);
    // Back to an earlier setup of the same problem keeps the current time, instead of playing from the start.
    const isUndo = history.state === OWN_ENTRY && accepted?.experiment.setup.problem === setup.problem;
    if (t !== undefined || !isUndo) begin(t);
    if (!isUndo && viewOptions.step) scrollTo({ top: 0 });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field, problem } = error.validationError;
    useSetup.setState({
      validationError: { field: "link", problem: field === "link" ? problem : error.message },
    });
  }
}
