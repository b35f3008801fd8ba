import { useMemo, type ReactElement } from "react";
import { subjectsOf } from "../../properties/analyse.ts";
import { InputError } from "../../setup/error.ts";
import type { ChartId } from "../../setup/view.ts";
import { displayLabel } from "../../setup/display-label.ts";
import { opacityOf } from "../chart/palette.ts";
import { Alert } from "../controls/Alert.tsx";
import "../lab/lab.css";
import { Courant } from "../sidebar/Settings.tsx";
import { Sidebar } from "../sidebar/Sidebar.tsx";
import { Alerts } from "../viewport/Alerts.tsx";
import { BoundaryButtons } from "../viewport/BoundaryButtons.tsx";
import { EquationBar } from "../viewport/EquationBar.tsx";
import { ErrorBoundary } from "../controls/ErrorBoundary.tsx";
import { changeView, useSetup, type AcceptedSetup } from "../state/setup.ts";
import "./analyse.css";
import { Caveats, RefusedCard } from "./AnalysisCard.tsx";
import { ComplexPlane } from "./ComplexPlane.tsx";
import { Eigenvalues } from "./Eigenvalues.tsx";
import { Convergence, Cost } from "./Convergence.tsx";
import { ErrorByCourant } from "./ErrorByCourant.tsx";
import { ModifiedEquation } from "./ModifiedEquation.tsx";
import { HillAgainstStep } from "./HillAgainstStep.tsx";
import { Mixing } from "./Mixing.tsx";
import { ErrorDecomposition } from "./ErrorDecomposition.tsx";
import { Ranking } from "./Ranking.tsx";
import { notesOn, type AnalysisProps } from "./analysed-schemes.ts";
import { PlaneStability, Stability } from "./Stability.tsx";
import { VonNeumann } from "./VonNeumann.tsx";
import { Filaments } from "./Filaments.tsx";

interface Analysis {
  readonly tab: string;
  readonly title: string;
  /** Whether it runs the chosen problem. Otherwise it is about the scheme alone. */
  readonly runsProblem?: boolean;
  /** Whether it measures single time steps, which cannot be done for every scheme. */
  readonly probesSteps?: boolean;
  readonly Component: (props: AnalysisProps) => ReactElement;
}

const ANALYSES: Record<ChartId, Analysis> = {
  waves: { tab: "Von Neumann", title: "Von Neumann analysis", probesSteps: true, Component: VonNeumann },
  "complex-plane": {
    tab: "G(θ)",
    title: "The amplification factor in the complex plane",
    probesSteps: true,
    Component: ComplexPlane,
  },
  eigenvalues: {
    tab: "Eigenvalues",
    title: "Eigenvalues and the stability region",
    probesSteps: true,
    Component: Eigenvalues,
  },
  stability: {
    tab: "Stability",
    title: "Stability by Courant number and wavelength",
    probesSteps: true,
    Component: Stability,
  },
  "stability-2d": {
    tab: "Stability in 2-D",
    title: "Stability over both Courant numbers",
    probesSteps: true,
    Component: PlaneStability,
  },
  equation: {
    tab: "Modified equation",
    title: "Modified equation and truncation error",
    probesSteps: true,
    Component: ModifiedEquation,
  },
  leonard: {
    tab: "Smooth and sharp",
    title: "Leonard's chart: a hill against a step profile",
    Component: HillAgainstStep,
  },
  ranking: { tab: "Ranking", title: "Every scheme, ranked", runsProblem: true, Component: Ranking },
  convergence: {
    tab: "Convergence",
    title: "Error as the grid is refined",
    runsProblem: true,
    Component: Convergence,
  },
  courant: {
    tab: "Courant number",
    title: "Error against Courant number",
    runsProblem: true,
    Component: ErrorByCourant,
  },
  cost: { tab: "Cost", title: "Error against computing time", runsProblem: true, Component: Cost },
  parts: {
    tab: "Decomposition",
    title: "The error as dissipation and dispersion",
    runsProblem: true,
    Component: ErrorDecomposition,
  },
  mixing: {
    tab: "Mixing",
    title: "Numerical mixing of two correlated tracers",
    runsProblem: true,
    Component: Mixing,
  },
  filaments: { tab: "Filaments", title: "Filament preservation", runsProblem: true, Component: Filaments },
};

function Tabs({ chart }: { readonly chart: ChartId }): ReactElement {
  const ids = Object.keys(ANALYSES) as ChartId[];
  return (
    <nav className="analyse-tabs" aria-label="Charts">
      {["The scheme alone", "On this problem"].map((name, group) => (
        <div key={name} role="group" aria-label={name}>
          <span aria-hidden>{name}</span>
          {ids
            .filter((id) => Boolean(ANALYSES[id].runsProblem) === (group === 1))
            .map((id) => (
              <button key={id} aria-current={id === chart} onClick={() => changeView({ chart: id })}>
                {ANALYSES[id].tab}
              </button>
            ))}
        </div>
      ))}
    </nav>
  );
}

export function SelectedAnalysis({
  acceptedSetup,
  chart,
}: {
  readonly acceptedSetup: AcceptedSetup;
  readonly chart: ChartId;
}): ReactElement {
  const { experiment, colours } = acceptedSetup;
  const highlighted = useSetup((state) => state.highlighted);
  const subjects = useMemo(() => {
    try {
      return subjectsOf(experiment);
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }, [experiment]);
  if (typeof subjects === "string") return <Alert>{subjects}</Alert>;
  const { Component, title, runsProblem, probesSteps } = ANALYSES[chart];
  const all = subjects.map((subject, k) => ({
    ...subject,
    entry: experiment.entries[k],
    label: displayLabel(subject.label),
    colour: colours[k],
    style: {
      name: displayLabel(subject.label),
      colour: colours[k],
      opacity: opacityOf(colours[k], highlighted),
    },
  }));
  const reasonOf = (k: number): string | undefined =>
    probesSteps ? all[k].entry.definition.whyUnmeasured : undefined;
  const schemes = all.filter((_, k) => !reasonOf(k));
  const refusals = notesOn(all, reasonOf);
  if (!schemes.length) return <RefusedCard title={title} reasons={refusals} />;
  const caveats = [...new Set(schemes.flatMap(({ notes }) => notes))].flatMap((note) =>
    notesOn(schemes, (k) => (schemes[k].notes.includes(note) ? note : undefined)),
  );
  return (
    <Caveats value={runsProblem ? [] : [...refusals, ...caveats]}>
      <Component
        {...{ experiment, schemes }}
        title={runsProblem ? `${title}: ${experiment.problem.name}` : title}
      />
    </Caveats>
  );
}

export default function Analyse(): ReactElement {
  const acceptedSetup = useSetup(({ accepted }) => accepted);
  const chart = useSetup(({ viewOptions }) => viewOptions.chart ?? "waves");
  return (
    <main className="lab analyse">
      <section className="analysis" aria-label="Analysis">
        <Tabs chart={chart} />
        {acceptedSetup && ANALYSES[chart].runsProblem && (
          <div className="analysed-equation">
            <EquationBar experiment={acceptedSetup.experiment} />
            <BoundaryButtons experiment={acceptedSetup.experiment} />
          </div>
        )}
        <Alerts />
        <ErrorBoundary key={chart}>
          {acceptedSetup && <SelectedAnalysis {...{ acceptedSetup, chart }} />}
        </ErrorBoundary>
        <Courant />
      </section>
      <ErrorBoundary>
        <Sidebar />
      </ErrorBoundary>
    </main>
  );
}
