import { create } from "zustand";
import { InputError, type ValidationError } from "../../setup/error.ts";
import { LIMITS } from "../../setup/limits.ts";
import { resolve, withDefaults, type Experiment } from "../../setup/resolve.ts";
import type { Setup } from "../../setup/setup.ts";
import type { View } from "../../setup/view.ts";
import { useNotices } from "./notices.ts";
import { withoutStaleZoom } from "./zoom.ts";

/** A setup that can run, with each scheme's index in the palette. That colour also identifies the scheme across edits. */
export interface AcceptedSetup {
  readonly experiment: Experiment;
  readonly colours: readonly number[];
}

export type ViewOptions = Omit<View, "t" | "colours">;

interface SetupState {
  /** What the controls show, valid or not. */
  readonly draft: Setup;
  readonly colours: readonly number[];
  /** The latest valid draft. While the draft is invalid, this stays on the page and in the address bar. */
  readonly accepted?: AcceptedSetup;
  readonly validationError?: ValidationError;
  readonly viewOptions: ViewOptions;
  /** The control that made the last change, if it makes many in a row, as a slider does. Back undoes them together. */
  readonly gesture?: string;
  /** The colour of a scheme that is on the workbench because it is being typed in the sidebar, where its field must stay. */
  readonly followed?: number;
  /** The colour of the scheme under the pointer, which the plots highlight. */
  readonly highlighted?: number;
}

export const DEFAULT_SETUP: Setup = { problem: "three-profiles" };

export const defaultColours = (setup: Setup): number[] =>
  withDefaults(setup).schemes.map((_, index) => index);

export const useSetup = create<SetupState>(() => ({
  draft: DEFAULT_SETUP,
  colours: defaultColours(DEFAULT_SETUP),
  viewOptions: {},
}));

/** The draft's value for every field. */
export function useDraft(): ReturnType<typeof withDefaults> {
  return withDefaults(useSetup((state) => state.draft));
}

/** The index in the draft of the scheme on the workbench, or undefined if the workbench is not in view. */
export const useWorkbenchIndex = (): number | undefined =>
  useSetup(({ viewOptions: { workbench, view = "lab" }, colours }) =>
    workbench === undefined || view !== "lab" ? undefined : Math.min(workbench, colours.length - 1),
  );

/** Removes trailing white space from every string, since it would only lengthen the link. Unchanged parts keep their identity. */
function trimmed<T>(value: T): T {
  if (typeof value === "string") return value.trimEnd() as T;
  if (typeof value !== "object" || value === null) return value;
  // Cell values may be millions, and hold no text.
  if (ArrayBuffer.isView(value) || (Array.isArray(value) && value.length > LIMITS.schemes)) return value;
  const fields = Object.entries(value).map(
    ([key, item]: [string, unknown]) => [key, trimmed(item), item] as const,
  );
  if (fields.every(([, now, before]) => now === before)) return value;
  return (
    Array.isArray(value)
      ? fields.map(([, item]) => item)
      : Object.fromEntries(fields.map(([key, item]) => [key, item]))
  ) as T;
}

/** Sets the draft, and accepts it if it is valid. Otherwise records the validation error. */
export function setDraft(
  draft: Setup,
  colours: readonly number[],
  gesture?: string,
  viewOptions = useSetup.getState().viewOptions,
): void {
  try {
    const experiment = resolve(trimmed(draft));
    const before = useSetup.getState();
    // View options that come with their own zoom, as those of a link do, keep it.
    const isZoomInherited = viewOptions.zoom === before.viewOptions.zoom;
    useSetup.setState({
      draft,
      colours,
      gesture,
      viewOptions: isZoomInherited
        ? withoutStaleZoom(
            { setup: before.accepted?.experiment.setup, viewOptions: before.viewOptions },
            { setup: experiment.setup, viewOptions },
          )
        : viewOptions,
      accepted: { experiment, colours },
      validationError: undefined,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The workbench refers to a scheme by its index in the draft, so it is updated even if the draft is invalid.
    const { viewOptions: shown } = useSetup.getState();
    const kept =
      shown.workbench === viewOptions.workbench ? shown : { ...shown, workbench: viewOptions.workbench };
    useSetup.setState({ draft, colours, viewOptions: kept, validationError: error.validationError });
  }
}

/** Replaces the whole setup. Throws an InputError, and changes nothing, if it is invalid. */
export function load(
  setup: Setup,
  viewOptions: ViewOptions,
  colours: readonly number[] = [],
  linkNotes: readonly string[] = [],
): void {
  const { given, entries } = resolve(setup);
  const fits = new Set(colours).size === entries.length && colours.length === entries.length;
  setDraft(given, fits ? colours : defaultColours(given), undefined, viewOptions);
  useNotices.setState({ linkNotes });
}

/** A setup may give only one of each pair, so setting one clears the other. */
const ALTERNATIVES = { courant: "dt", dt: "courant", endTime: "steps", steps: "endTime" };

export function change(patch: Partial<Setup>, gesture?: string): void {
  const { draft, colours } = useSetup.getState();
  const replaced = Object.entries(ALTERNATIVES).flatMap(([key, alternative]) =>
    key in patch ? [[alternative, undefined] as const] : [],
  );
  setDraft({ ...draft, ...Object.fromEntries(replaced), ...patch }, colours, gesture);
}

export function changeView(patch: ViewOptions, gesture?: string): void {
  useSetup.setState(({ viewOptions }) => ({
    viewOptions: withoutStaleZoom({ viewOptions }, { viewOptions: { ...viewOptions, ...patch } }),
    gesture,
  }));
}

/** The validation error, if it concerns this field, a part of it, or the list that it is in. */
export function useValidationError(field: string): ValidationError | undefined {
  const within = (inner: string, outer: string): boolean =>
    inner.startsWith(outer) && !/^\w/.test(inner.slice(outer.length));
  return useSetup(({ validationError }) =>
    validationError && (within(validationError.field, field) || within(field, validationError.field))
      ? validationError
      : undefined,
  );
}
