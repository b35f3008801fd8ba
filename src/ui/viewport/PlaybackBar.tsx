import { Pause, Play, SkipForward, StepBack, StepForward } from "lucide-react";
import { memo, useEffect, type ReactElement } from "react";
import { Button } from "react-aria-components";
import { useShallow } from "zustand/react/shallow";
import { counted } from "../../setup/limits.ts";
import { stepAt } from "../../solver/time/schedule.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Select } from "../controls/Select.tsx";
import { Slider } from "../controls/Slider.tsx";
import { takeDifferentSteps } from "../run-plots/own-time.ts";
import { isAtEnd, seek, seekStep, togglePlay, usePlayback } from "../state/playback.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8].map((speed) => [String(speed), `${speed}×`] as const);

const stepBack = (): void => seekStep((step) => step - 1);
const stepForward = (): void => seekStep((step) => step + 1);
const KEYS: Partial<Record<string, () => void>> = {
  " ": togglePlay,
  ArrowLeft: stepBack,
  ArrowRight: stepForward,
};

/** The keys work when no control has the focus. */
function useKeys(): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const action = KEYS[event.key];
      if (!action || event.target !== document.body || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}

function TimeSlider(): ReactElement | null {
  const { timeline, time, wanted, isShortest } = usePlayback(
    useShallow(({ frameSet, targetTime }) => ({
      timeline: frameSet?.timeline,
      time: frameSet?.time ?? 0,
      isShortest: frameSet !== undefined && takeDifferentSteps(frameSet),
      wanted: frameSet ? stepAt(frameSet.timeline, targetTime) : 0,
    })),
  );
  if (!timeline) return null;
  // Enough decimals to tell one step from the next, so that the readout keeps its width.
  const decimals = Math.max(0, Math.ceil(-Math.log10(timeline.dt) - 1e-9));
  const shown =
    decimals > 8 || timeline.endTime > 1e8
      ? time.toPrecision(5)
      : time.toFixed(decimals + Number(timeline.steps < 50));
  const step = `step ${counted(stepAt(timeline, time))} of ${counted(timeline.steps)}`;
  return (
    <>
      <div className="scrubber">
        <div>
          <Slider
            label="Time"
            value={wanted}
            valueText={`t = ${shown}, ${isShortest ? "shortest " : ""}${step}`}
            min={0}
            max={timeline.steps}
            onChange={(to) => seekStep(() => to)}
          />
        </div>
      </div>
      <div
        className="clock"
        style={{
          width: `${Math.max(7 + 2 * counted(timeline.steps).length, 4 + shown.length)}ch`,
        }}
      >
        <p>
          <strong>t = {shown}</strong>{" "}
          <span>
            {isShortest && <span className="shortest">shortest </span>}
            {step}
          </span>
        </p>
      </div>
    </>
  );
}

function Status(): ReactElement {
  const status = usePlayback((state) => {
    if (state.playing) return "Playing";
    return state.failure?.final
      ? "Stopped"
      : state.behind
        ? "Computing"
        : isAtEnd(state)
          ? "Finished"
          : "Paused";
  });
  return (
    <p role="status" className="status" data-status={status}>
      {status}
    </p>
  );
}

export const PlaybackBar = memo(function PlaybackBar(): ReactElement {
  const playing = usePlayback((state) => state.playing);
  const speed = usePlayback((state) => state.speed);
  useKeys();
  return (
    <div className="playback-bar" role="group" aria-label="Run controls">
      <div className="playback-buttons">
        <IconButton label="Step back" icon={StepBack} onPress={stepBack} />
        <Button className="play" aria-label={playing ? "Pause" : "Play"} onPress={togglePlay}>
          {playing ? <Pause aria-hidden /> : <Play aria-hidden />}
        </Button>
        <IconButton label="Step forward" icon={StepForward} onPress={stepForward} />
        <IconButton label="Go to end" icon={SkipForward} onPress={() => seek(Infinity)} />
      </div>
      <TimeSlider />
      <Status />
      <Select
        label="Speed"
        value={String(speed)}
        choices={SPEEDS}
        onChange={(key) => usePlayback.setState({ speed: Number(key) })}
      />
    </div>
  );
});
