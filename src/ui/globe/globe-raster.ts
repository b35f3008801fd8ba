import type { Field } from "../../charts/chart.ts";
import { spacing, type Interval } from "../../solver/geometry/grid.ts";
import { colourer, type Gradient } from "../chart/colour-map.ts";
import type { Orientation } from "./orientation.ts";

/** A square image of a globe, which shows these ranges of the plane in which the globe is the unit disc. */
export interface GlobeView {
  readonly orientation: Orientation;
  readonly pixels: number;
  readonly x: Interval;
  readonly y: Interval;
  /** Whether each cell has one colour. Otherwise values are interpolated linearly between the cells' centres. */
  readonly showsCells: boolean;
}

/** Where each pixel is on a grid. It does not depend on the field, so all the globes of a figure share one. */
export interface PixelLookup {
  /** The index, in the field with its ghost cells, of the centre to the south-west. It is -1 off the globe. */
  readonly corners: Int32Array;
  /** The fractions of the way to the next centres. */
  readonly eastward: Float32Array;
  readonly northward: Float32Array;
  /** The share of the pixel that the globe covers, from 0 to 255. */
  readonly coverage: Uint8Array;
}

/** A field with a ring of ghost cells, from round the globe and from across the poles. */
export function withGhostCells({ values, grid }: Field): Field {
  const [nx, ny] = grid.cells;
  const padded = new Float64Array((nx + 2) * (ny + 2));
  for (let j = -1, k = 0; j <= ny; j++) {
    const row = Math.max(0, Math.min(ny - 1, j));
    const start = row * nx;
    // The column before the first; across a pole, the one opposite that.
    let column = (row === j ? nx : nx / 2) - 1;
    for (let i = -1; i <= nx; i++) {
      padded[k++] = values[start + column];
      column = column + 1 < nx ? column + 1 : 0;
    }
  }
  const domain = grid.domain.map(([low, high], axis): Interval => [
    low - spacing(grid, axis),
    high + spacing(grid, axis),
  ]);
  return { values: padded, grid: { cells: [nx + 2, ny + 2], domain } };
}

/** Math.atan2 to within 2e-5, and several times as fast. A globe that is turning needs two for each pixel of each frame. */
function quickAtan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  const t = across > up ? up / across : up > 0 ? across / up : 0;
  const s = t * t;
  const small = t * (0.999866 + s * (-0.3302995 + s * (0.180141 + s * (-0.085133 + s * 0.0208351))));
  const acute = up > across ? Math.PI / 2 - small : small;
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

/** `spare` is a lookup that is no longer needed, whose arrays may be used again. */
export function pixelLookup(view: GlobeView, [nx, ny]: readonly number[], spare?: PixelLookup): PixelLookup {
  const { orientation, pixels, x: xRange, y: yRange, showsCells } = view;
  const count = pixels * pixels;
  const lookup =
    spare?.corners.length === count
      ? spare
      : {
          corners: new Int32Array(count),
          eastward: new Float32Array(count),
          northward: new Float32Array(count),
          coverage: new Uint8Array(count),
        };
  const { corners, eastward, northward, coverage } = lookup;
  const [[rx, ry, rz], [ux, uy, uz], [ox, oy, oz]] = [orientation.right, orientation.up, orientation.out];
  const [dx, dy] = [xRange, yRange].map(([low, high]) => (high - low) / pixels);
  const [perLongitude, perLatitude] = [nx / (2 * Math.PI), ny / Math.PI];
  const [inner, outer] = [(1 - dx / 2) ** 2, (1 + dx / 2) ** 2];
  corners.fill(-1);
  for (let row = 0, k = 0; row < pixels; row++) {
    const y = yRange[1] - (row + 0.5) * dy;
    for (let column = 0; column < pixels; column++, k++) {
      const x = xRange[0] + (column + 0.5) * dx;
      const square = x * x + y * y;
      if (square >= outer) continue;
      coverage[k] = square <= inner ? 255 : (255 * (outer - square)) / (outer - inner);
      const z = square < 1 ? Math.sqrt(1 - square) : 0;
      const px = x * rx + y * ux + z * ox;
      const py = x * ry + y * uy + z * oy;
      const longitude = quickAtan2(py, px);
      const latitude = quickAtan2(x * rz + y * uz + z * oz, Math.sqrt(px * px + py * py));
      // Places are counted from the centre of the first ghost cell.
      const east = (longitude < 0 ? longitude + 2 * Math.PI : longitude) * perLongitude + 0.5;
      const north = (latitude + Math.PI / 2) * perLatitude + 0.5;
      const i = east | 0;
      const j = north | 0;
      corners[k] = j * (nx + 2) + i;
      eastward[k] = showsCells ? Math.round(east - i) : east - i;
      northward[k] = showsCells ? Math.round(north - j) : north - j;
    }
  }
  return lookup;
}

/** Colours the pixels of a square image from a field on the sphere. */
export function colourGlobe(
  image: Pick<ImageData, "data" | "width">,
  field: Field,
  { corners, eastward, northward, coverage }: PixelLookup,
  gradient: Gradient,
): void {
  const { values, grid } = withGhostCells(field);
  const { data, width } = image;
  const stride = grid.cells[0];
  const [words, line, colour] = [new Uint32Array(data.buffer), new Float64Array(width), colourer(gradient)];
  words.fill(0);
  for (let start = 0; start < corners.length; start += width) {
    let first = start;
    let end = start + width;
    while (first < end && corners[first] < 0) first++;
    while (first < end && corners[end - 1] < 0) end--;
    for (let k = first; k < end; k++) {
      const corner = corners[k];
      const east = eastward[k];
      const south = values[corner] + east * (values[corner + 1] - values[corner]);
      const north = values[corner + stride] + east * (values[corner + stride + 1] - values[corner + stride]);
      line[k - first] = south + northward[k] * (north - south);
    }
    colour(words.subarray(first, end), line, 0, 1);
    for (let k = first; k < end && coverage[k] < 255; k++) data[4 * k + 3] = coverage[k];
    for (let k = end - 1; k >= first && coverage[k] < 255; k--) data[4 * k + 3] = coverage[k];
  }
}
