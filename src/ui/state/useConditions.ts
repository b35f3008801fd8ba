import { useShallow } from "zustand/react/shallow";
import { withDefaults } from "../../setup/resolve.ts";
import { useSetup } from "./setup-store.ts";

/** The draft without its schemes, for controls that need not be drawn again as a formula is typed. */
export function useConditions(): Omit<ReturnType<typeof withDefaults>, "schemes"> {
  return withDefaults(useSetup(useShallow(({ draft }) => ({ ...draft, schemes: undefined }))));
}
