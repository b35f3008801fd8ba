import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { Experiment } from "../../setup/resolve.ts";
import "../chart/legend.css";
import { deferred } from "../controls/deferred.tsx";
import "../maps/maps.css";
import { usePlayback } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { Alerts } from "./Alerts.tsx";
import "./equation.css";
import { ProfilePlot } from "./ProfilePlot.tsx";
import "./viewport.css";

const NO_LEGEND = <div className="legend" />;
const NO_BAR = <div className="playback-bar" />;

const EquationBar = deferred(
  async () => (await import("./EquationBar.tsx")).EquationBar,
  <div className="equation-bar" />,
);
const BoundaryButtons = deferred(async () => (await import("./BoundaryButtons.tsx")).BoundaryButtons);
const WorkbenchToggle = deferred(async () => (await import("./WorkbenchToggle.tsx")).WorkbenchToggle);
const PlaybackBar = deferred(async () => (await import("./PlaybackBar.tsx")).PlaybackBar, NO_BAR);
const SteadyBar = deferred(async () => (await import("./SteadyBar.tsx")).SteadyBar, NO_BAR);
const RunNotes = deferred(async () => (await import("./RunNotes.tsx")).RunNotes);
const MapLegend = deferred(async () => (await import("../maps/MapLegend.tsx")).MapLegend, NO_LEGEND);

/** How each kind of problem is shown. Only the plot of a 1-D problem is in the page's first script. */
const KINDS = {
  line: {
    Tools: deferred(async () => (await import("../run-plots/ViewTools.tsx")).default),
    Key: deferred(async () => (await import("../run-plots/ProfileLegend.tsx")).ProfileLegend, NO_LEGEND),
    Plot: ProfilePlot,
  },
  plane: {
    Tools: deferred(async () => (await import("../maps/MapTools.tsx")).MapTools),
    Key: MapLegend,
    Plot: deferred(async () => (await import("../maps/Maps.tsx")).Maps),
  },
  sphere: {
    Tools: deferred(async () => (await import("../globe/GlobeTools.tsx")).default),
    Key: MapLegend,
    Plot: deferred(async () => (await import("../globe/Globes.tsx")).default),
  },
  tank: {
    Tools: deferred(async () => (await import("../tank/TankTools.tsx")).TankTools),
    Key: deferred(async () => (await import("../tank/TankLegend.tsx")).TankLegend, NO_LEGEND),
    Plot: deferred(async () => (await import("../tank/Tanks.tsx")).Tanks),
  },
};

const kindOf = ({ problem, setup }: Experiment): keyof typeof KINDS =>
  problem.tank ? "tank" : setup.cells.length === 1 ? "line" : (setup.geometry ?? "plane");

/** The part of the viewport that changes with every frame. */
function PlotWithLegend({ children }: { readonly children: ReactNode }): ReactElement | undefined {
  const frameSet = usePlayback((state) => state.frameSet);
  if (!frameSet) return undefined;
  const { Key, Plot } = KINDS[kindOf(frameSet.acceptedSetup.experiment)];
  return (
    <>
      <Key frameSet={frameSet} />
      <div className="viewport-plot">
        <Plot frameSet={frameSet} />
        {children}
      </div>
    </>
  );
}

/** With `hasEquation`, it shows the equation and the boundaries, and lets the user edit them. */
export function Viewport({ hasEquation = false }: { readonly hasEquation?: boolean }): ReactElement {
  const acceptedSetup = usePlayback(({ frameSet }) => frameSet?.acceptedSetup);
  const hasFailed = usePlayback(({ failure }) => failure?.final);
  const isStarting = useSetup(({ accepted, validationError }) => accepted && !validationError) && !hasFailed;
  if (!acceptedSetup) {
    return (
      <section className="viewport empty" aria-label="Run">
        <Alerts />
        {isStarting && <p className="waiting">Computing the first frame…</p>}
      </section>
    );
  }
  const { experiment } = acceptedSetup;
  const { problem } = experiment;
  const kind = kindOf(experiment);
  const { Tools } = KINDS[kind];
  const boundaries = hasEquation && <BoundaryButtons experiment={experiment} />;
  return (
    <section
      className={`viewport ${kind}`}
      aria-label="Run"
      style={{ "--schemes": experiment.entries.length } as CSSProperties}
      data-few={experiment.entries.length <= 2 || undefined}
    >
      <header>
        <div className="viewport-title">
          <h2>{problem.name}</h2>
          <p>
            {typeof experiment.setup.initial === "object"
              ? "Your own values, in this problem's flow."
              : problem.summary}
          </p>
          {kind === "plane" && boundaries}
        </div>
        {hasEquation && <EquationBar experiment={experiment} />}
        <div className="viewport-tools">
          <Tools />
          <WorkbenchToggle />
        </div>
      </header>
      <Alerts />
      <PlotWithLegend>{kind === "line" && boundaries}</PlotWithLegend>
      {experiment.model.isSteady ? <SteadyBar /> : <PlaybackBar />}
      <RunNotes acceptedSetup={acceptedSetup} />
    </section>
  );
}
