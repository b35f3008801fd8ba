import { InputError } from "../../setup/error.ts";
import { resolve, withDefaults } from "../../setup/resolve.ts";
import { asObject, type SchemeObject, type SchemeSpec } from "../../setup/setup.ts";
import { defaultColours, setDraft, useSetup, type ViewOptions } from "./setup-store.ts";

/** A field set to undefined goes back to its default. */
export function patchScheme(spec: SchemeSpec, patch: SchemeObject): SchemeSpec {
  const fields = Object.entries({ ...asObject(spec), ...patch }).filter(([, value]) => value !== undefined);
  const merged: SchemeObject = Object.fromEntries(fields);
  return fields.length === 1 && merged.id ? merged.id : merged;
}

function editSchemes(
  edit: (schemes: readonly SchemeSpec[], colours: readonly number[]) => [SchemeSpec[], readonly number[]],
  gesture?: string,
  viewOptions?: ViewOptions,
): void {
  const { draft, colours } = useSetup.getState();
  const [schemes, newColours] = edit(withDefaults(draft).schemes, colours);
  setDraft({ ...draft, schemes }, newColours, gesture, viewOptions);
}

export function addScheme(spec: SchemeSpec, gesture?: string, viewOptions?: ViewOptions): void {
  editSchemes(
    (schemes, colours) => {
      let free = 0;
      while (colours.includes(free)) free++;
      return [
        [...schemes, spec],
        [...colours, free],
      ];
    },
    gesture,
    viewOptions,
  );
}

export function removeScheme(index: number): void {
  useSetup.setState({ highlighted: undefined });
  const { viewOptions } = useSetup.getState();
  const workbench = viewOptions.workbench && viewOptions.workbench - Number(viewOptions.workbench >= index);
  editSchemes((schemes, colours) => [schemes.toSpliced(index, 1), colours.toSpliced(index, 1)], undefined, {
    ...viewOptions,
    workbench,
  });
}

/** Keeps only the schemes that can run on the draft's problem. If none can, uses the problem's default schemes. */
export function dropRefusedSchemes(): void {
  const { draft, colours } = useSetup.getState();
  const { schemes } = withDefaults(draft);
  const canRun = schemes.map((spec) => {
    try {
      resolve({ ...draft, schemes: [spec] });
      return true;
    } catch (error) {
      if (error instanceof InputError) return !error.validationError.field.startsWith("schemes");
      throw error;
    }
  });
  const kept = schemes.filter((_, k) => canRun[k]);
  const setup = { ...draft, schemes: kept.length ? kept : undefined };
  useSetup.setState({ highlighted: undefined });
  setDraft(setup, kept.length ? colours.filter((_, k) => canRun[k]) : defaultColours(setup));
}

export function changeScheme(index: number, patch: SchemeObject, gesture?: string): void {
  editSchemes(
    (schemes, colours) => [schemes.with(index, patchScheme(schemes[index], patch)), colours],
    gesture,
  );
}

export function replaceSchemes(schemes: readonly SchemeSpec[]): void {
  editSchemes(() => [[...schemes], [...schemes.keys()]]);
}
