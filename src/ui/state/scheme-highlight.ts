import { useSetup } from "./setup-store.ts";

/** Props that highlight a scheme while a mouse is over an element. */
export function highlightOnHover(
  colour: number,
): Record<"onPointerEnter" | "onPointerLeave", (event: { pointerType: string }) => void> {
  return {
    onPointerEnter: ({ pointerType }) =>
      pointerType === "mouse" && useSetup.setState({ highlighted: colour }),
    onPointerLeave: () => useSetup.setState({ highlighted: undefined }),
  };
}
