import { describe, expect, test } from "vitest";
import { BEYOND, colourer, coloursAt, gradientOf, STOPS } from "../../src/ui/chart/colour-map.ts";
import { colourBarItems, valuesAlong } from "../../src/ui/chart/colour-bars.ts";

const channelsOf = (hex) => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const distance = (a, b) => Math.hypot(...a.map((value, k) => value - b[k]));

describe.each(["light", "dark"])("out of bounds, in the %s theme", (theme) => {
  const scale = { stops: STOPS[theme].field, range: [2, 6], beyond: BEYOND };

  function painted(side, excess) {
    const pixel = new Uint32Array(1);
    colourer(scale)(pixel, Float64Array.of(side ? 6 + excess : 2 - excess), 0, 1);
    return [...new Uint8Array(pixel.buffer, 0, 3)];
  }

  test.each([0, 1])("the mark on side %i grows from nothing with the excess", (side) => {
    const bound = painted(side, 0);
    const full = distance(channelsOf(BEYOND[side]), bound);
    const strengths = [1e-9, 1.7e-4, 1e-3, 1e-2, 0.1].map(
      (share) => distance(painted(side, 4 * share), bound) / full,
    );
    expect(strengths[0]).toBe(0);
    // WENO5's undershoots in the lock exchange.
    expect(strengths[1]).toBeLessThan(0.05);
    expect(strengths.slice(1).every((strength, k) => strength > strengths[k])).toBe(true);
    expect(strengths[3]).toBeGreaterThan(0.25);
    expect(strengths[4]).toBeNear(1, 0.01);
  });

  test.each([0, 1])("the scale on side %i has the colours that are painted, in the field's units", (side) => {
    const named = { name: "q", colourMap: "field", range: [2, 6], highlightsExcess: true };
    const { bar } = colourBarItems(named)[1 + side];
    expect(bar.labels).toEqual(["0", "≥0.4"]);
    coloursAt(gradientOf(bar.scale, theme), valuesAlong(bar, 17)).forEach((colour, k) =>
      expect(colour.match(/\d+/g).slice(0, 3).map(Number)).toBeNear(painted(side, (0.4 * k) / 16), 1),
    );
  });
});

test("a stride that is not whole takes the value at or before each place", () => {
  const scale = { stops: STOPS.light.field, range: [0, 5] };
  const [thinned, chosen] = [new Uint32Array(4), new Uint32Array(4)];
  colourer(scale)(thinned, Float64Array.of(0, 1, 2, 3, 4, 5), 0.75, 1.5);
  colourer(scale)(chosen, Float64Array.of(0, 2, 3, 5), 0, 1);
  expect(thinned).toEqual(chosen);
});
