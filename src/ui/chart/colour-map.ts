import type { ColourMapName, ColourScale } from "../../charts/chart.ts";
import type { Interval } from "../../solver/geometry/grid.ts";
import type { Theme } from "../state/theme.ts";
import { FULL_EXCESS, spanOf } from "./excess.ts";
import { THEME_COLOURS } from "./palette.ts";

/** A colour scale in one theme: evenly spaced colours over a range, and perhaps colours for the values beyond it. */
export interface Gradient {
  readonly stops: readonly string[];
  readonly range: Interval;
  readonly beyond?: readonly [below: string, above: string];
}

const { light, dark } = THEME_COLOURS;

/**
 * Lightness changes steadily along each map, so that it reads in greyscale and with colour blindness. The dye is
 * transparent at 0, so that the waves show through. Growth starts at a visible red, so that the slightest is seen.
 */
export const STOPS: Record<Theme, Record<ColourMapName, readonly string[]>> = {
  light: {
    field: ["#f4f8f6", "#c6ebcb", "#6ccabf", "#2b9ac4", "#235ba9", "#14235f"],
    error: ["#1b4a94", "#5b9bd5", "#c5def0", "#f7f7f5", "#fad5b8", "#e8834e", "#9e2a16"],
    dye: ["#ffd36b00", "#ffbb45b0", "#f98a1ff0", "#e2531b", "#a91d2e"],
    displacement: ["#6f7fd4", "#aebbee", "#eaf2f8", "#92d6d4", "#2fa3ad"],
    damping: ["#235ba9", "#83a5d3", "#e3eef9"],
    growth: ["#fbc2bd", "#ef7c77", "#e75d5d", "#df4148", light.alarm],
    stable: [light.stable, light.stable],
    steepened: [light.steepened, light.steepened],
  },
  dark: {
    field: ["#0d121b", "#262e63", "#26679f", "#2ba3ae", "#76d8ae", "#eafad8"],
    error: ["#b9e0ff", "#4b94d8", "#1d3f6b", "#0d121b", "#66321c", "#d9763b", "#ffd9ad"],
    dye: ["#a91d2e00", "#d6452bb0", "#f98a1ff0", "#ffc44d", "#fff3c4"],
    displacement: ["#6a5fd0", "#2e3278", "#0c1526", "#0f5568", "#25b0b4"],
    damping: ["#6db3ff", "#446c9e", "#1c2c46"],
    growth: ["#63353f", "#a74d59", "#ca5865", "#e65f6e", dark.alarm],
    stable: [dark.stable, dark.stable],
    steepened: [dark.steepened, dark.steepened],
  },
};

/** For the thumbnail of a stratified flow, whose layers are the lowest quarter of its range and whose dye is the top. */
export function tankThumbnailStops(theme: Theme): string[] {
  const { displacement, dye } = STOPS[theme];
  return [displacement[2], displacement[3], dye[2], dye[3], dye[3]];
}

export const BEYOND = ["#e88a00", "#f0205c"] as const;

export const gradientOf = ({ colourMap, range, highlightsExcess }: ColourScale, theme: Theme): Gradient => ({
  stops: STOPS[theme][colourMap],
  range,
  beyond: highlightsExcess ? BEYOND : undefined,
});

const LEVELS = 256;
const channels = (hex: string): number[] =>
  [1, 3, 5, 7].map((at) => parseInt(hex.slice(at, at + 2) || "ff", 16));

/** The square root keeps an excess of 1 % plain to see, while one of 0.01 % is barely tinted. */
const tint = (excess: number): number => ((LEVELS - 1) * Math.min(1, Math.sqrt(excess / FULL_EXCESS))) | 0;

const ramps = new Map<string, Uint32Array>();

/** A lookup table of colours along some stops, each packed as one RGBA pixel of an ImageData. */
function ramp(stops: readonly string[]): Uint32Array {
  const known = ramps.get(stops.join());
  if (known) return known;
  const colours = stops.map(channels);
  const bytes = new Uint8ClampedArray(4 * LEVELS);
  for (let level = 0; level < LEVELS; level++) {
    const position = (level / (LEVELS - 1)) * (colours.length - 1);
    const low = Math.min(colours.length - 2, Math.floor(position));
    bytes.set(
      colours[low].map((value, k) => value + (position - low) * (colours[low + 1][k] - value)),
      4 * level,
    );
  }
  const pixels = new Uint32Array(bytes.buffer);
  ramps.set(stops.join(), pixels);
  return pixels;
}

/** Colours a run of pixels from values that are `stride` apart. An index that is not whole is rounded down. */
type Colourer = (pixels: Uint32Array, values: Float64Array, start: number, stride: number) => void;

/** For undershoots and for overshoots: a table from the colour at the bound to the full colour beyond it. */
const excessRamps = ({ stops, range: [low, high], beyond }: Gradient): Uint32Array[] =>
  [stops[0], stops[high > low ? stops.length - 1 : 0]].map((end, side) => ramp([end, beyond?.[side] ?? end]));

/** An excess below this has no tint. Such round-off is common, and takes the quick path with the values in range. */
const UNTINTED = FULL_EXCESS / LEVELS ** 2;

/** All that it needs is an argument, so the browser compiles it once for every scale. */
function colourRun(
  pixels: Uint32Array,
  values: Float64Array,
  start: number,
  stride: number,
  tables: readonly Uint32Array[],
  low: number,
  perUnit: number,
  top: number,
): void {
  const below = tables[0];
  const within = tables[1];
  const above = tables[2];
  for (let i = 0, k = start; i < pixels.length; i++, k += stride) {
    const fraction = (values[k | 0] - low) * perUnit;
    if (fraction > -UNTINTED && fraction < top + UNTINTED)
      pixels[i] = within[(fraction * (LEVELS - 1) + 0.5) | 0];
    else if (fraction < 0) pixels[i] = below[tint(-fraction)];
    else pixels[i] = above[fraction > top ? tint(fraction - top) : LEVELS - 1];
  }
}

export function colourer(colours: Gradient): Colourer {
  const [low, high] = colours.range;
  const [below, above] = excessRamps(colours);
  const tables = [below, ramp(colours.stops), above];
  // If the range is a single value, every other value is out of bounds.
  const [perUnit, top] = [1 / spanOf(colours.range), high > low ? 1 : 0];
  return (pixels, values, start, stride) =>
    colourRun(pixels, values, start, stride, tables, low, perUnit, top);
}

/** The CSS colours of some values. */
export function coloursAt(gradient: Gradient, values: readonly number[]): string[] {
  const pixels = new Uint32Array(values.length);
  colourer(gradient)(pixels, Float64Array.from(values), 0, 1);
  return values.map((_, k) => {
    const [red, green, blue, alpha] = new Uint8Array(pixels.buffer, 4 * k, 4);
    return `rgba(${red}, ${green}, ${blue}, ${Number((alpha / 255).toFixed(3))})`;
  });
}
