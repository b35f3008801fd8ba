import { SlidersHorizontal, X } from "lucide-react";
import { lazy, memo, Suspense, useMemo, type ReactElement } from "react";
import { Button, DialogTrigger } from "react-aria-components";
import { findScheme } from "../../schemes/catalogue.ts";
import { readEntries, settingOf, type SchemeEntry } from "../../setup/scheme-entry.ts";
import { asObject, typedKindOf, type SchemeSpec } from "../../setup/setup.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { Swatch } from "../chart/Swatch.tsx";

import { IconButton } from "../controls/IconButton.tsx";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import {
  followOnWorkbench,
  openWorkbench,
  removeScheme,
  useWorkbenchIndex,
  highlightOnHover,
  useValidationError,
  useConditions,
  useSetup,
} from "../state/setup.ts";
import { SidePanel } from "./SidePanel.tsx";
import { TypedFormula } from "../scheme-formula/TypedFormula.tsx";
import { RemoveRefusedButton } from "./RemoveRefusedButton.tsx";

const SchemeCard = lazy(() => import("./SchemeCard.tsx"));
const RuleFormula = lazy(() => import("../scheme-formula/RuleFormula.tsx"));
const UpdateFormula = lazy(() => import("../scheme-formula/UpdateFormula.tsx"));

interface Props {
  readonly spec: SchemeSpec;
  readonly index: number;
  readonly colour: number;
  readonly isOnly: boolean;
  /** Just added, so its formula takes the focus. */
  readonly isNew: boolean;
}

/** The scheme from the accepted setup; or, if another part of the draft is invalid, the scheme resolved by itself. */
function useEntry(spec: SchemeSpec, colour: number): SchemeEntry | undefined {
  const accepted = useSetup((state) => state.accepted);
  const setting = JSON.stringify(settingOf(useConditions()));
  return useMemo(() => {
    const index = accepted?.colours.indexOf(colour) ?? -1;
    const last = accepted?.experiment.entries[index];
    if (accepted?.experiment.setup.schemes[index] === spec) return last;
    try {
      return readEntries([spec], JSON.parse(setting) as ReturnType<typeof settingOf>)[0];
    } catch {
      return last;
    }
  }, [accepted, spec, colour, setting]);
}

function CardOf({ spec, index, colour }: Pick<Props, "spec" | "index" | "colour">): ReactElement | undefined {
  const entry = useEntry(spec, colour);
  return entry && <SchemeCard {...{ entry, index, colour }} fields={asObject(spec)} />;
}

/** Memoised, so that it does not render again while another scheme is typed. */
const ChipLine = memo(function ChipLine({
  label,
  spec,
  index,
  colour,
  isOnly,
}: Omit<Props, "isNew"> & { readonly label: string }): ReactElement {
  return (
    <div className="chip-line">
      <DialogTrigger>
        <Button className="chip-name" aria-label={`${label}: details and settings`}>
          <Swatch colour={colour} />
          <span>{label}</span>
          <SlidersHorizontal aria-hidden />
        </Button>
        <SidePanel label={label} className="dialog card" clearance={50}>
          <CardOf {...{ spec, index, colour }} />
        </SidePanel>
      </DialogTrigger>
      <IconButton
        label={`Remove ${label}`}
        hint="Remove"
        icon={X}
        isDisabled={isOnly}
        onPress={() => removeScheme(index)}
      />
    </div>
  );
});

export function SchemeChip({ spec, index, colour, isOnly, isNew }: Props): ReactElement {
  const fields = asObject(spec);
  const entry = useEntry(spec, colour);
  const label = displayLabel(entry?.label ?? findScheme(fields.id ?? "")?.name ?? "Typed scheme");
  const kind = typedKindOf(fields);
  const field = `schemes[${index}].${kind}`;
  const validationError = useValidationError(field);
  const isOnWorkbench = useWorkbenchIndex() === index;
  const isFollowed = useSetup(({ followed }) => followed === colour);
  const refusal = fields.id === undefined ? undefined : validationError;
  return (
    <li className="chip" {...highlightOnHover(colour)}>
      <ChipLine {...{ label, spec, index, colour, isOnly }} />
      {refusal && (
        <p className="chip-note refused">
          {refusal.problem} <RemoveRefusedButton />
        </p>
      )}
      {/* The formula of the scheme on the workbench is edited there instead. */}
      {fields.id === undefined && (!isOnWorkbench || isFollowed) && (
        <div className="chip-formula" onInput={() => followOnWorkbench(index)}>
          <TypedFormula {...{ fields, index }} autoFocus={isNew} />
          <ErrorBoundary>
            <Suspense>
              {entry?.rule && <RuleFormula rule={entry.rule} />}
              {entry?.definition.kind === "update" && <UpdateFormula rule={entry.definition.update.rule} />}
            </Suspense>
          </ErrorBoundary>
          {!isOnWorkbench && (
            <button className="link" onClick={() => openWorkbench(index)}>
              See its {kind === "update" ? "stencil" : "diagram"} and verdict
            </button>
          )}
        </div>
      )}
    </li>
  );
}
