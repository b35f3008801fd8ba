import { InputError } from "../../setup/error.ts";
import { writeLink } from "../../setup/link-writing.ts";
import { loadAddress, OWN_ENTRY, reloading } from "./address-loading.ts";
import { begin, usePlayback } from "./playback.ts";
import { useSetup, type ViewOptions } from "./setup.ts";

// Safari throws after 100 history writes in 30 seconds. A burst of 15, refilled at this pace, stays under 90.
const BURST = 15;
const REFILL_MS = 400;
/** Changes from one control that are this close together share one history entry. */
const GESTURE_MS = 700;

/** The link to what is on the page now. Throws an InputError if the setup is too large for one. */
function currentFragment(patch: ViewOptions = {}): string | undefined {
  const { accepted, viewOptions } = useSetup.getState();
  if (!accepted) return undefined;
  const { playing, targetTime } = usePlayback.getState();
  const { experiment, colours } = accepted;
  return writeLink({
    setup: { ...experiment.given, schemes: experiment.setup.schemes },
    view: {
      ...viewOptions,
      ...patch,
      colours: colours.every((colour, index) => colour === index) ? undefined : colours,
      t: playing || targetTime === Infinity ? undefined : Number(targetTime.toPrecision(12)),
    },
  });
}

export const currentLink = (patch?: ViewOptions): string =>
  location.href.split("#")[0] + (currentFragment(patch) ?? "");

/** Undefined if the setup is too large for a link. */
export function linkIfAny(patch?: ViewOptions): string | undefined {
  try {
    return currentLink(patch);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

let isAddressKept = false;
let latestWork = Promise.resolve();

/** Runs work that changes the setup for its own ends, with no entry in the history, and then puts the page back as it was. */
export function withAddressKept(work: () => Promise<void>): Promise<void> {
  return (latestWork = latestWork.then(async () => {
    const [setup, { targetTime }, address] = [useSetup.getState(), usePlayback.getState(), location.href];
    isAddressKept = true;
    try {
      await work();
    } finally {
      if (location.href === address) {
        useSetup.setState(setup, true);
        begin(targetTime);
      } else loadAddress();
      isAddressKept = false;
    }
  }));
}

/** Keeps the address and the page in sync, once the address has been loaded. */
export function watchAddress(): void {
  let [allowance, refilled] = [BURST, performance.now()];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let needsNewEntry = false;
  let isLoading = false;
  let last: { gesture?: string; time: number } = { time: 0 };
  let isPointerDown = false;

  function write(): void {
    clearTimeout(timer);
    if (isAddressKept) return void (needsNewEntry = false);
    const now = performance.now();
    [allowance, refilled] = [Math.min(BURST, allowance + (now - refilled) / REFILL_MS), now];
    if (allowance < 1) {
      timer = setTimeout(write, (1 - allowance) * REFILL_MS);
      return;
    }
    try {
      const fragment = currentFragment();
      if (fragment && (fragment !== location.hash || history.state !== OWN_ENTRY)) {
        allowance--;
        // An iframe shares its history with the page that embeds it, so an embedded lab adds no entries.
        const isNewEntry =
          needsNewEntry && fragment !== location.hash && useSetup.getState().viewOptions.mode !== "embed";
        history[isNewEntry ? "pushState" : "replaceState"](OWN_ENTRY, "", fragment);
      }
    } catch {
      // Either the setup is too large for a link, which Share explains, or the browser refused and the next write will retry.
    }
    needsNewEntry = false;
  }

  function onNavigate(): void {
    clearTimeout(timer);
    [isLoading, needsNewEntry, last] = [true, false, { time: 0 }];
    loadAddress();
    isLoading = false;
    if (!useSetup.getState().validationError) write();
  }

  useSetup.subscribe((now, before) => {
    if (isLoading || (now.accepted === before.accepted && now.viewOptions === before.viewOptions)) return;
    const time = performance.now();
    const isSameGesture =
      now.gesture !== undefined &&
      now.gesture === last.gesture &&
      (isPointerDown || time - last.time < GESTURE_MS);
    // Reverting to the last valid setup is not an action of the user, so it adds no history entry.
    needsNewEntry ||= !isSameGesture && !(now.validationError && now.viewOptions === before.viewOptions);
    last = { gesture: now.gesture, time };
    write();
  });
  usePlayback.subscribe((now, before) => {
    if (
      !isLoading &&
      (now.playing !== before.playing || (!now.playing && now.targetTime !== before.targetTime))
    )
      write();
  });
  addEventListener("pointerdown", () => ([isPointerDown, last] = [true, { time: 0 }]), true);
  for (const end of ["pointerup", "pointercancel"])
    addEventListener(end, () => (isPointerDown = false), true);
  reloading.link = linkIfAny;
  removeEventListener("popstate", loadAddress);
  addEventListener("popstate", onNavigate);
  if (!useSetup.getState().validationError) write();
}
