import { Check as CheckIcon, EqualApproximately, EqualNot, X } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { formatInFull } from "../../analysis/number-format.ts";
import { writeLink } from "../../setup/link-writing.ts";
import {
  endsItsReason,
  FIGURE_COLUMNS,
  figuresOf,
  shownVerdict,
  type Judgement,
} from "../../studies/judgement.ts";
import type { AnyCheck, Case } from "../../studies/study.ts";
import { useExportable } from "../chart/exportable.ts";
import { useFullDigits } from "../controls/FullDigits.tsx";
import { checksTable } from "./study-exports.ts";

/** Cases that differ only in their scheme open together, to be compared. Others have a link each. */
function linksOf(check: AnyCheck): { name: string; href: string }[] {
  const cases = check.cases.flatMap((one) => ("setup" in one ? [one] : []));
  // A link cannot hold a factor on momentum, so it would open a different run.
  if (!cases.length || cases.some(({ momentumFactor }) => momentumFactor)) return [];
  const linkTo = (setup: Case["setup"]): string => writeLink({ setup, view: {} });
  const problemOf = ({ setup }: Case): string => JSON.stringify({ ...setup, schemes: undefined });
  if (cases.some((one) => problemOf(one) !== problemOf(cases[0])))
    return cases.map(({ name, setup }) => ({ name, href: linkTo(setup) }));
  const schemes = cases.flatMap(({ setup }) => setup.schemes ?? []);
  return [
    {
      name: cases.length > 1 ? `Compare ${cases.length}` : "Open",
      href: linkTo({ ...cases[0].setup, schemes }),
    },
  ];
}

const ICONS = { matches: CheckIcon, agrees: EqualApproximately, differs: EqualNot, fails: X };

function Verdict({ judgement }: { readonly judgement: Judgement }): ReactElement {
  const verdict = shownVerdict(judgement);
  const Icon = ICONS[verdict];
  return (
    <span className={`judgement ${verdict}`}>
      <Icon aria-hidden />
      {verdict}
    </span>
  );
}

interface Props {
  readonly checks: readonly AnyCheck[];
  readonly judgements: readonly (Judgement | undefined)[];
  readonly showsOnlyDifferences: boolean;
}

export function ChecksTable({ checks, judgements, showsOnlyDifferences }: Props): ReactElement {
  useExportable({ tables: [checksTable(checks, judgements)] });
  const isFull = useFullDigits();
  const hasLinks = checks.some(({ cases }) => "setup" in cases[0]);
  return (
    <table className="checks" aria-label="Published results">
      <thead>
        <tr>
          {["Quantity", ...FIGURE_COLUMNS, "Kind", "Verdict", ...(hasLinks ? ["In the lab"] : [])].map(
            (name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ),
          )}
        </tr>
      </thead>
      <tbody>
        {checks.map((check, k) => {
          const judgement = judgements[k];
          const { computed, reason } = judgement ?? {};
          const figures = figuresOf(check, computed);
          if (isFull && computed && !check.isStatement) figures[1] = formatInFull(computed);
          const beginsInference = check.inference && check.inference !== checks[k - 1]?.inference;
          return (
            <Fragment key={check.quantity}>
              {beginsInference && (
                <tr className="reason">
                  <td colSpan={7}>
                    <p className="notice">In the rows below: {check.inference}</p>
                  </td>
                </tr>
              )}
              <tr hidden={showsOnlyDifferences && !reason}>
                <th scope="row">{check.quantity}</th>
                {figures.map((figure, column) => (
                  <td key={column} data-column={FIGURE_COLUMNS[column]}>
                    {figure || "…"}
                  </td>
                ))}
                <td className="kind">{check.kind}</td>
                <td>{judgement && <Verdict judgement={judgement} />}</td>
                {hasLinks && (
                  <td>
                    {linksOf(check).map(({ name, href }) => (
                      <a key={name} className="link" href={href} aria-label={`${name}: ${check.quantity}`}>
                        {name}
                      </a>
                    ))}
                  </td>
                )}
              </tr>
              {endsItsReason(judgements, k) && (
                <tr className="reason">
                  <td colSpan={7}>
                    <p className="notice warning">{reason}</p>
                  </td>
                </tr>
              )}
            </Fragment>
          );
        })}
      </tbody>
    </table>
  );
}
