import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { timeOf } from "../../solver/time/schedule.ts";
import { seek, usePlayback, type FrameSet } from "../state/playback.ts";
import { useSetup } from "../state/setup.ts";
import { exportableFigures, type ExportableFigure } from "../chart/exportable.ts";
import { layOutFigure, type PrintLayout } from "./figure-layout.ts";
import { isRunFigure, textOf } from "./figure-text.ts";
import { createFramePainter } from "./gif-frames.ts";
import { settledFrames } from "./settled-frames.ts";

const MAX_STRIDES = 75;
const [DURATION_MS, MAX_FRAME_MS, LAST_FRAME_MS] = [6000, 500, 1500];
/** The transparent index of the palette, for a pixel that has not changed since the last frame. */
const UNCHANGED = 255;

/** Equal strides, so that the motion is even, and then the last step. */
function stepsToShow(steps: number): number[] {
  const stride = Math.ceil(steps / MAX_STRIDES) || 1;
  return Array.from({ length: Math.ceil(steps / stride) + 1 }, (_, k) => Math.min(steps, k * stride));
}

/** Seeks through the run, records its figure as a GIF, and then seeks back to where it was. */
export async function gifOf(
  signal: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<Blob> {
  const { targetTime } = usePlayback.getState();
  const { accepted, viewOptions } = useSetup.getState();

  async function frameSetAt(time: number): Promise<FrameSet> {
    seek(time);
    const frameSet = await settledFrames(signal);
    if (frameSet.acceptedSetup !== accepted || usePlayback.getState().targetTime !== time)
      throw new Error("The run was changed while it was being recorded. Try again.");
    return frameSet;
  }

  try {
    // The end is computed first, so that the axes already cover the whole run and stay fixed.
    const last = await frameSetAt(Infinity);
    const runFigure = (): ExportableFigure => exportableFigures().find(isRunFigure)!;
    // Every frame has the notes and the link of the last, so that only its parameters change.
    const text = textOf(runFigure(), last);
    const layoutAt = (frameSet: FrameSet): PrintLayout =>
      layOutFigure(
        runFigure(),
        { ...text, parameters: textOf(runFigure(), frameSet).parameters },
        viewOptions.zoom,
      );
    const lastLayout = layoutAt(last);
    const { width, height } = lastLayout.size;
    const pixelsOf = createFramePainter({ width, height });
    // One palette for all frames, or flat colours would flicker. The legend holds every colour of the run.
    const palette = [[255, 255, 255], ...quantize(await pixelsOf(lastLayout), UNCHANGED - 1)];
    const table = Array.from({ length: UNCHANGED + 1 }, (_, k) => palette[k] ?? palette[0]);

    const steps = stepsToShow(last.timeline.steps);
    const gif = GIFEncoder();
    let before: Uint8Array | undefined;
    for (const [k, step] of steps.entries()) {
      onProgress(k, steps.length);
      const layout = layoutAt(await frameSetAt(timeOf(last.timeline, step)));
      const indices = applyPalette(await pixelsOf(layout), palette);
      const changes = indices.slice();
      if (before)
        for (let i = 0; i < changes.length; i++) if (changes[i] === before[i]) changes[i] = UNCHANGED;
      gif.writeFrame(changes, width, height, {
        palette: k ? undefined : table,
        delay: k + 1 < steps.length ? Math.min(MAX_FRAME_MS, DURATION_MS / steps.length) : LAST_FRAME_MS,
        transparent: k > 0,
        transparentIndex: UNCHANGED,
        dispose: 1,
      });
      before = indices;
    }
    gif.finish();
    return new Blob([gif.bytes()], { type: "image/gif" });
  } finally {
    if (useSetup.getState().accepted === accepted) seek(targetTime);
  }
}
