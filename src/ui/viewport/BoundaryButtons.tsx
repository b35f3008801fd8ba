import { PanelBottom, PanelLeft, PanelRight, PanelTop } from "lucide-react";
import type { ReactElement } from "react";
import { Button, Dialog, DialogTrigger, Popover } from "react-aria-components";
import { conditionOn } from "../../setup/boundary.ts";
import type { Experiment } from "../../setup/resolve.ts";
import { SIDE_NAMES } from "../../solver/boundary-conditions.ts";
import { uniformVelocity } from "../../solver/equation/velocity.ts";
import { DialogHeader } from "../controls/Dialog.tsx";
import { brief } from "../data/initial-field.ts";
import { BoundaryEditor, conditionName, sideTitle } from "../sidebar/BoundaryEditor.tsx";

const ICONS = { left: PanelLeft, right: PanelRight, bottom: PanelBottom, top: PanelTop };

/** The condition on each side of the domain, which a press edits. */
export function BoundaryButtons({
  experiment: { setup, model },
}: {
  readonly experiment: Experiment;
}): ReactElement | undefined {
  // A sphere has no boundary, and the walls of a stratified flow are fixed.
  if (model.grid.isSphere || model.tank) return undefined;
  const velocity = model.flux ? undefined : uniformVelocity(model.velocity);
  const sides = SIDE_NAMES.slice(0, setup.cells.length).flatMap((pair, axis) =>
    pair.map((side, end) => ({
      side,
      Icon: ICONS[side],
      // A plot that is zoomed or follows the flow does not end where the domain does.
      place: setup.cells.length === 1 ? ` at x = ${brief(model.domain[0][end])}` : "",
      name: conditionName(conditionOn(setup.boundary, side)!, velocity && (end ? -1 : 1) * velocity[axis]),
    })),
  );
  return (
    <div className="boundary-buttons" role="group" aria-label="Boundaries">
      {sides.length === 4 && <span aria-hidden>Boundaries:</span>}
      {sides.map(({ side, Icon, name, place }, k) => (
        <DialogTrigger key={side}>
          <Button aria-label={`${sideTitle(side)}: ${name}${place}`}>
            <Icon aria-hidden />
            {/* Four sides stand in a row, where neighbours that are alike share a name. */}
            {(sides.length === 2 || name !== sides[k + 1]?.name) && name + place}
          </Button>
          <Popover className="popover" placement="bottom" offset={4}>
            <Dialog className="dialog term-editor">
              <DialogHeader title={sideTitle(side)} />
              <BoundaryEditor side={side} />
            </Dialog>
          </Popover>
        </DialogTrigger>
      ))}
    </div>
  );
}
