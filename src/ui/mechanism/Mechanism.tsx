import { Play, RotateCcw, Square, StepForward } from "lucide-react";
import { use, useEffect, useEffectEvent, useMemo, useState, type ReactElement } from "react";
import { oneStepFormulaOf, reconstructShiftAverage } from "../../run/reconstruct-shift-average.ts";
import type { SchemeEntry } from "../../setup/scheme-entry.ts";
import { PHASES, type Phase, type View } from "../../setup/view.ts";
import { Segments } from "../controls/Select.tsx";
import { captionOf } from "./captions.ts";
import { HidesLimiter } from "./limiter-visibility.ts";
import "./mechanism.css";
import { StepFigure } from "./StepFigure.tsx";
import { PHASE_MS } from "./useProgress.ts";

/** A smooth rise and a sharp fall, on which the common limiters all differ, and Lax-Wendroff overshoots. */
const DEFAULT_VALUES = [0.2, 0.2, 0.35, 0.75, 1, 1, 0.4, 0.2];
const PHASE_NAMES = [
  ["start", "Start"],
  ["reconstruct", "Reconstruct"],
  ["shift", "Shift"],
  ["average", "Average"],
] as const;
/** While the step is animated, each phase rests for this long. */
const REST_MS = 800;

interface Props {
  readonly entry: SchemeEntry;
  /** Negative for a flow to the left. */
  readonly courant: number;
  /** The scheme's place in the palette. */
  readonly colour?: number;
  readonly values?: readonly number[];
  readonly phase?: Phase;
  /** Called with the fields of the view that the user has changed. */
  readonly onChange: (patch: Pick<View, "cellValues" | "phase">) => void;
}

/** One time step on a few large cells, as reconstruct, shift and average. It is computed from the scheme's formula. */
export default function Mechanism({
  entry,
  courant,
  colour = 0,
  values = DEFAULT_VALUES,
  phase = "reconstruct",
  onChange,
}: Props): ReactElement {
  const formula = useMemo(() => oneStepFormulaOf(entry), [entry]);
  const cells = typeof formula === "string" ? formula : reconstructShiftAverage(formula, values, courant);
  const [isAnimating, setIsAnimating] = useState(false);
  const hidesLimiter = use(HidesLimiter);

  const showNextPhase = useEffectEvent(() => {
    const next = PHASES.at(PHASES.indexOf(phase) + 1);
    if (next) onChange({ phase: next });
    else setIsAnimating(false);
  });
  useEffect(() => {
    if (!isAnimating) return undefined;
    const timer = setTimeout(showNextPhase, REST_MS + (phase === "start" ? 0 : PHASE_MS));
    return () => clearTimeout(timer);
  }, [isAnimating, phase]);

  function animate(cellValues?: readonly number[]): void {
    onChange({ phase: "start", ...(cellValues && { cellValues }) });
    setIsAnimating(true);
  }

  const reset = values !== DEFAULT_VALUES && (
    <button className="button small" onClick={() => onChange({ cellValues: undefined })}>
      <RotateCcw aria-hidden />
      Reset the cells
    </button>
  );
  if (typeof cells === "string") {
    return (
      <div className="mechanism" role="group" aria-label="Mechanism">
        <p className="notice">{cells}</p>
        {typeof formula !== "string" && reset && <div className="mechanism-buttons">{reset}</div>}
      </div>
    );
  }

  const step = { cells, courant, colour, hidesLimiter };
  const captions = PHASES.map((each) => captionOf(each, step, entry.rule!.kind));
  return (
    <div className="mechanism" role="group" aria-label="Mechanism">
      <div className="mechanism-buttons">
        <button
          className="button small primary"
          onClick={() => (isAnimating ? setIsAnimating(false) : animate())}
        >
          {isAnimating ? <Square aria-hidden /> : <Play aria-hidden />}
          {isAnimating ? "Stop" : "Animate"}
        </button>
        <Segments
          label="Phase of the step"
          value={phase}
          choices={PHASE_NAMES}
          onChange={(chosen) => {
            setIsAnimating(false);
            onChange({ phase: chosen });
          }}
        />
      </div>
      {/* All four share one place, so that the figure does not move when the phase changes. */}
      <div className="mechanism-captions" aria-live="polite">
        {PHASES.map((each, k) => (
          <p key={each} aria-hidden={each !== phase}>
            {captions[k]}
          </p>
        ))}
      </div>
      <StepFigure
        {...{ step, phase }}
        label={entry.label}
        caption={captions[PHASES.indexOf(phase)]}
        onChange={(cellValues) => onChange({ cellValues })}
      />
      <div className="mechanism-buttons">
        <p className="aside">Drag a ring, or use the arrow keys, to change a cell. The ends are periodic.</p>
        {reset}
        <button className="button small" onClick={() => animate(cells.map(({ newAverage }) => newAverage))}>
          <StepForward aria-hidden />
          Take another step
        </button>
      </div>
    </div>
  );
}
