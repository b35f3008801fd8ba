import type { SchemeObject } from "../../setup/setup.ts";
import { addScheme, patchScheme } from "./scheme-actions.ts";
import { changeView, useSetup } from "./setup-store.ts";

/** Moves an open workbench to the scheme that is being typed in the sidebar. */
export function followOnWorkbench(index: number): void {
  const { viewOptions, colours } = useSetup.getState();
  if (viewOptions.workbench === undefined || viewOptions.workbench === index) return;
  useSetup.setState({ viewOptions: { ...viewOptions, workbench: index }, followed: colours[index] });
}

/** Adds a scheme and opens it on the workbench, as one entry in the history. */
export function addEditableCopy(spec: SchemeObject, gesture = "workbench"): void {
  const { viewOptions, colours } = useSetup.getState();
  useSetup.setState({ followed: undefined });
  addScheme(patchScheme(spec, {}), gesture, { ...viewOptions, view: undefined, workbench: colours.length });
}

export function openWorkbench(index: number): void {
  useSetup.setState({ followed: undefined });
  changeView({ view: undefined, workbench: index }, "workbench");
}

export const closeWorkbench = (): void =>
  changeView({
    workbench: undefined,
    diagram: undefined,
    inspect: undefined,
    cellValues: undefined,
    phase: undefined,
  });
