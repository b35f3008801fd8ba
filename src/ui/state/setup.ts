// The setup store and its actions, as the rest of the page imports them.
export { chooseProblem } from "./choose-problem.ts";
export {
  addScheme,
  changeScheme,
  dropRefusedSchemes,
  removeScheme,
  replaceSchemes,
} from "./scheme-actions.ts";
export { highlightOnHover } from "./scheme-highlight.ts";
export {
  change,
  changeView,
  DEFAULT_SETUP,
  load,
  useDraft,
  useSetup,
  useValidationError,
  useWorkbenchIndex,
  type AcceptedSetup,
  type ViewOptions,
} from "./setup-store.ts";
export { useConditions } from "./useConditions.ts";
export { addEditableCopy, closeWorkbench, followOnWorkbench, openWorkbench } from "./workbench-actions.ts";
