import type { ReactElement } from "react";
import { SelectedAnalysis } from "../analyse/Analyse.tsx";
import { OnlyChart } from "../analyse/AnalysisCard.tsx";
import type { AcceptedSetup } from "../state/setup-store.ts";
import { useSetup } from "../state/setup.ts";

interface Props {
  readonly acceptedSetup: AcceptedSetup;
  readonly onlyChart?: string;
}

/** The analysis that the view names, as a section's figure. */
export default function LessonChart({ acceptedSetup, onlyChart }: Props): ReactElement {
  const chart = useSetup(({ viewOptions }) => viewOptions.chart ?? "waves");
  return (
    <div className="lesson-chart" tabIndex={0} role="group" aria-label="Chart">
      <OnlyChart value={onlyChart}>
        <SelectedAnalysis key={chart} {...{ acceptedSetup, chart }} />
      </OnlyChart>
    </div>
  );
}
