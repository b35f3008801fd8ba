import type { ReactElement, ReactNode } from "react";
import { Button } from "react-aria-components";
import { closeDataDialog } from "./dialog-state.ts";

export function DialogButtons({
  action = "Use",
  onUse,
  children,
}: {
  readonly action?: string;
  readonly onUse?: () => void;
  readonly children?: ReactNode;
}): ReactElement {
  return (
    <footer>
      <div>{children}</div>
      <Button className="button" onPress={closeDataDialog}>
        Cancel
      </Button>
      <Button className="button primary" isDisabled={!onUse} onPress={onUse}>
        {action}
      </Button>
    </footer>
  );
}
