import type { ReactElement } from "react";
import type { BoundarySpec, ConditionSpec, Quantity, SideName } from "../../problems/problem.ts";
import { conditionOn, isBySide } from "../../setup/boundary.ts";
import { SIDE_NAMES } from "../../solver/boundary-conditions.ts";
import { Select } from "../controls/Select.tsx";
import { SettingRow } from "../controls/SettingRow.tsx";
import { change, useConditions } from "../state/setup.ts";
import { QuantityField } from "./QuantityField.tsx";

const KINDS = [
  ["periodic", "Periodic"],
  ["face-inflow", "Inflow"],
  ["outflow", "Outflow"],
  ["value", "Fixed value"],
  ["gradient", "Fixed gradient"],
  ["zero-gradient", "Zero gradient"],
  ["wall", "Wall"],
  ["inflow", "Inflow in ghost cells"],
] as const;

type Kind = (typeof KINDS)[number][0];

const MEANING =
  "Periodic joins opposite sides. Inflow gives a value where the flow enters, and is an outflow elsewhere. A fixed value is a Dirichlet condition, and a fixed outward gradient a Neumann one. Zero gradient copies the nearest cell. A wall lets nothing through.";

function kindOf(condition: ConditionSpec): Kind {
  if (typeof condition === "string") return condition;
  return "value" in condition
    ? "value"
    : "gradient" in condition
      ? "gradient"
      : condition.at
        ? "face-inflow"
        : "inflow";
}

const formulaOf = (condition: ConditionSpec): [key: string, value: Quantity] | undefined =>
  typeof condition === "string" ? undefined : Object.entries(condition).find(([key]) => key !== "at");

function conditionOf(kind: Kind, g: Quantity = 0): ConditionSpec {
  if (kind === "face-inflow") return { inflow: g, at: "face" };
  return kind === "inflow"
    ? { inflow: g }
    : kind === "value"
      ? { value: g }
      : kind === "gradient"
        ? { gradient: g }
        : kind;
}

export const sideTitle = (side: SideName): string => `${side[0].toUpperCase()}${side.slice(1)} boundary`;

/**
 * A few words for a condition, with its value if that is a number. An inflow is an outflow wherever the flow leaves,
 * so its name needs the inward speed on that side, if there is just one.
 */
export function conditionName(condition: ConditionSpec, inwardSpeed?: number): string {
  const [key, value] = formulaOf(condition) ?? [];
  if (key === "inflow" && !inwardSpeed) return "Inflow or outflow";
  if (key === "inflow" && inwardSpeed! < 0) return "Outflow";
  const name = key === "inflow" ? "Inflow" : KINDS.find(([kind]) => kind === kindOf(condition))![1];
  if (typeof value !== "number") return name;
  return key === "gradient" ? `${name} of ${value}` : `${name} q = ${value}`;
}

const FORMULA_NAMES: Readonly<Record<string, string>> = {
  inflow: "Inflow value",
  value: "Fixed value",
  gradient: "Outward gradient",
};

/** The boundary with a new condition on one side. Two opposite sides are periodic together or not at all. */
function withSide(
  boundary: BoundarySpec,
  dimensions: number,
  side: SideName,
  next: ConditionSpec,
): BoundarySpec {
  const entries = SIDE_NAMES.slice(0, dimensions).flatMap((pair: readonly SideName[]) =>
    pair.map((name): [SideName, ConditionSpec] => {
      const old = conditionOn(boundary, name)!;
      if (name === side) return [name, next];
      if (!pair.includes(side) || (next === "periodic") === (old === "periodic")) return [name, old];
      return [name, next === "periodic" ? next : "outflow"];
    }),
  );
  const areAlike = entries.every(([, condition]) => JSON.stringify(condition) === JSON.stringify(next));
  return areAlike ? next : Object.fromEntries(entries);
}

/** The condition on one side of the domain. */
export function BoundaryEditor({ side }: { readonly side: SideName }): ReactElement {
  const { boundary, cells } = useConditions();
  const condition = conditionOn(boundary, side) ?? "periodic";
  const [key, value] = formulaOf(condition) ?? [];
  const patchOf = (kind: Kind, g?: Quantity): { boundary: BoundarySpec } => ({
    boundary: withSide(boundary, cells.length, side, conditionOf(kind, g)),
  });
  return (
    <div className="rows">
      <SettingRow name="Condition" meaning={MEANING}>
        <Select
          label={sideTitle(side)}
          value={kindOf(condition)}
          choices={KINDS}
          onChange={(kind) => change(patchOf(kind, value))}
        />
      </SettingRow>
      {key && (
        <QuantityField
          field={isBySide(boundary) ? `boundary.${side}.${key}` : `boundary.${key}`}
          label={FORMULA_NAMES[key]}
          subject={`${key} =`}
          value={value!}
          patch={(g) => patchOf(kindOf(condition), g)}
        />
      )}
      {key === "inflow" && (
        <p className="aside">This value comes in where the flow enters, and elsewhere the field flows out.</p>
      )}
      <button className="link" hidden={!isBySide(boundary)} onClick={() => change({ boundary: condition })}>
        Use this on {cells.length === 1 ? "both sides" : "every side"}
      </button>
    </div>
  );
}
