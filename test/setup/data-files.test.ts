import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDataFile } from "../../src/setup/data/file.ts";
import { withData, withResampledData } from "../../src/setup/data/into-setup.ts";
import { Ambiguity } from "../../src/setup/data/reading-options.ts";
import { workbookOf } from "./workbook.ts";

// Every expected value is read off the file by hand. NumPy wrote the .npy files, and SciPy the NetCDF ones, from these numbers.
const Q = [0, 0.5, -1.25, 2];
const GRID = [1, 5, 2, 4, 0, 6];
const SIX = [1, 2, 3, 4, 5, 6];

/** A file is the name of a fixture, some text, or bytes. */
const contentsOf = (file) =>
  typeof file === "string" && /^[\w.-]+$/.test(file) ? readFileSync(`test/fixtures/data/${file}`) : file;

async function read(file, choices = {}, dimensions = undefined) {
  const data = await readDataFile("f", contentsOf(file), choices, dimensions);
  const { cells, initial, domain } = withData({ problem: "custom" }, data);
  return { cells, initial, domain: domain?.flat(), notes: data.notes.join(" ") };
}

const NONE = /^$/;
const ESRI = "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 1\r\nYLLCENTER 0,5\r\nDX 2\r\nDY 1\r\n4 0,0\r\n6 1 5 2\r\n";
const patch = (number, rows) =>
  `${number} patch_number\n${number} AMR_level\n2 mx\n2.0 xlow\n0.5 dx\n\n${rows}\n`;
const PATCHES = patch(1, "1 2\n3 4") + patch(2, "5 6\n7 8");
const ZONES =
  'VARIABLES = "X"\n"u"\nZONE T="one", I=2, DATAPACKING=BLOCK\n1 3 5 6\nZONE I=2\n DATAPACKING=BLOCK\n1 3\n7 8\n';
const TITLED = "# step 0\n1\n2\n3\n# step 10\n4\n5\n6";
const TWO_SHEETS = workbookOf({
  About: [["Words"]],
  Notes: [["Run", 3]],
  Grid: [[], [null, 1, 5, 2], [null, 4, 0, 6]],
});

// prettier-ignore
test.each([
  ["esri-flipped.asc", {}, [3, 3], [...SIX, 7, 8, 9], [100, 130, 200, 230], /reversed along y/],
  [ESRI, {}, [3, 2], GRID, [0, 6, 0, 2], /reversed along y/],
  ["ncols,3,\nnrows,2,\nxllcorner,0,\nyllcorner,0,\ncellsize,2,\nbyteorder,1,\n4,0,6\n1,5,2", {}, [3, 2], GRID, [0, 6, 0, 4], /Not understood.*byteorder/],
  ["clawpack-2d.q", {}, [4, 3], [0.1, 0.2, 0.3, 0.4, 1.1, 1.2, 1.3, 1.4, 2.1, 2.2, 2.3, 2.4], [0, 1, 0, 0.75], NONE],
  ["clawpack-1d.q", {}, [4], [0, 1, 1, 0], [-3, 3], NONE],
  [PATCHES, { block: "2", column: "2" }, [2], [6, 8], [2, 3], /block 2 of 2.*component "1"/],
  ["x-value-error.dat", { column: "2" }, [10], [280, 191, 152, 150, 104, 77, 60, 51, 20, 9], undefined, /columns 1 and 3.*uneven x/],
  ["ctd-as-grid.cnv", { column: "t090C" }, [8], [1, 2, 3, 4, 5, 6, 7, 8], undefined, /only 4 of its 7.*Left out: columns "prDM"/],
  ["ctd-star-header.cnv", {}, [3], [27.1, 27, 26.2], undefined, /Left out: column 1/],
  ["/begin_header\n/fields=depth,chl\n/end_header\n1,0\n3,0.5\n5,-1.25\n7,2", {}, [4], Q, [0, 8], NONE],
  ["line-x-y-z-T.csv", {}, [4], [1, 2, 3, 4], [0.05, 0.45], /Left out: columns "y" and "z"/],
  ["x,y,T\n9,1,0\n9,3,0.5\n9,5,-1.25\n9,7,2", {}, [4], Q, [0, 8], /Left out: column "x"/],
  ["x,y,T\n1,1,0\n3,2,0.5\n5,3,-1.25\n7,4,2", {}, [4], Q, [0, 8], /Left out: column "y"/],
  ["x,t\n1,0\n3,0.5\n5,-1.25\n7,2", {}, [4], Q, [0, 8], NONE],
  ["s,height\n1,1\n3,2\n5,3\n7,4", {}, [4], [1, 2, 3, 4], [0, 8], NONE],
  ["temp,depth\n0,1\n0.5,3\n-1.25,5\n2,7", {}, [4], Q, [0, 8], NONE],
  ["t-x-u.csv", {}, [4], [1, 2, 3, 4], [0.05, 0.45], /Left out: column "t"/],
  ["x,t,u\n1,0,5\n1,0.5,7\n3,0,6\n3,0.5,8", { block: "last" }, [2], [7, 8], [0, 4], /t = 0.5/],
  ["x,run,u\n1,a,5\n3,a,6\n1,b,7\n3,b,8", { block: "2" }, [2], [7, 8], [0, 4], /run = "b"/],
  ["xarray-time-lat-lon.csv", { column: "sst" }, [3, 2], SIX, [9.5, 12.5, 49.5, 51.5], /Left out: column "time"/],
  ["lat-lon-swapped.csv", {}, [3, 2], SIX, [9.5, 12.5, 49.5, 51.5], NONE],
  ["lat,lon,sst\ndegN,degE,K\n1,1,1\n1,3,2\n1,5,3\n3,1,4\n3,3,5\n3,5,6", {}, [3, 2], SIX, [0, 6, 0, 4], NONE],
  ["rownames,V1,V2,V3\n-,-,-,-\n1,1,5,2\n2,4,0,6", {}, [3, 2], GRID, undefined, /first column was left out/],
  ["x-z-section.csv", {}, [3, 2], SIX, [-0.5, 2.5, -0.5, 1.5], NONE],
  ["x,y,z\n1,1,1\n1,3,3\n3,1,2\n3,3,4", {}, [2, 2], [1, 2, 3, 4], [0, 4, 0, 4], /sorted by their coordinates/],
  ["r-rownames.csv", {}, [3, 3], [100, 100, 101, 101, 104, 102, 102, 102, 103], undefined, /first column was left out/],
  ["station,V1,V2,V3\n1,1,5,2\n2,4,0,6", {}, [3, 2], GRID, undefined, /first column was left out/],
  ["x_0,x_1,x_2\n1,5,2\n4,0,6", {}, [3, 2], GRID, undefined, /read as headings/],
  ["x,1,3,5\n0.5,1,5,2\n1.5,4,0,6", {}, [3, 2], GRID, [0, 6, 0, 2], /corner says "x"/],
  ["r-vector-ramp.csv", {}, [4], [0.1, 0.2, 0.3, 0.4], undefined, /Left out: column 1/],
  ["r-vector.csv", {}, [4], [0.1, 0.5, 0.2, 0.9], undefined, /Left out: column 1/],
  ["paraview-line.csv", { column: "T" }, [4], [0, 1, 1, 0.2], [-0.25, 1.75], /Left out.*"Points:1"/],
  ["depth-temp-salt.csv", { column: "salt" }, [4], [35, 35.1, 35.3, 35.2], [-5, 35], /Left out: column "temp"/],
  ["tecplot.dat", { column: "numerical" }, [8], [0.91, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.98], [0.05, 0.85], /"exact"/],
  [ZONES, { block: "2" }, [2], [7, 8], [0, 4], /zone on line 5/],
  ["openfoam-field", {}, [4], [0, 1, 1, 0], undefined, /mesh is not in the file/],
  ["gnuplot-two-blocks.dat", { block: "2" }, [4], [0, 0, 1, 0], [0.05, 0.45], /block 2 of 2.*t = 1/],
  [TITLED, { block: "2" }, [3], [4, 5, 6], undefined, /step 10/],
  [TITLED, { block: "all" }, [6], SIX, undefined, /joined/],
  ["1\n2\n3\n\n4\n5\n6", {}, [6], SIX, undefined, /joined.*line 5/],
  ["values-and-remarks.csv", {}, [4], [0, 0.25, 1.5, 3], undefined, /Left out: column "Remarks"/],
  ["title-one-column.csv", {}, [3], [0, 0.25, 1.5], undefined, /Line 3 was read as a heading/],
  ["n.d.\n0\n1", {}, [2], [0, 1], undefined, /heading: "n.d."/],
  ["4\n0\n1\n1\n0", {}, [5], [4, 0, 1, 1, 0], undefined, /may be a count/],
  ["1\n-9999\n1", {}, [3], [1, -9999, 1], undefined, /-9999 often marks missing data/],
  ["x,q\n7,2\n5,-1.25\n3,0.5\n1,0", {}, [4], Q, [0, 8], /reversed along x/],
  ["1 5 2\n4 0 6", { sheet: "2" }, [3, 2], GRID, undefined, /read as a grid.*sheet had no effect/],
  ["numpy-repr.txt", {}, [5], [0, 0.5, 1, 0.5, 0], undefined, NONE],
  ["matlab-assign.txt", {}, [5], [0, 0.5, 1, 0.5, 0], undefined, NONE],
  ["array([[1., 5., 2.],\n       [4., 0., 6.]], dtype=float32)", {}, [3, 2], GRID, undefined, /read as a grid/],
  ["[np.float64(0.0), np.float64(0.5), np.float64(-1.25), np.float64(2.0)]", {}, [4], Q, undefined, NONE],
  ["q = [0 0.5 ...\n -1.25 2]';", {}, [4], Q, undefined, NONE],
  ["q = [1 5 2\n4 0 6];", { layout: "grid" }, [3, 2], GRID, undefined, NONE],
  ["q <- c(0, 0.5, -1.25, 2)", {}, [4], Q, undefined, NONE],
  ["[1]  0.00  0.50 -1.25\n[4]  2.00", {}, [4], Q, undefined, NONE],
  ["profile.npy", {}, [4], Q, undefined, NONE],
  ["mask.npy", {}, [3], [0, 1, 1], undefined, NONE],
  ["x-and-q.npy", {}, [4], Q, [0, 8], /inferred/],
  ["fortran-big-endian.npy", {}, [3, 2], GRID, undefined, /read as a grid/],
  ["times.npy", { block: "2" }, [3, 2], GRID, undefined, /\[1, :, :\]/],
  ["ocean.nc", { column: "sst", block: "2" }, [3, 2], GRID, [9.5, 12.5, 49.5, 51.5], /time = 6.*"ice".*reversed along y/],
  ["ocean.nc", { column: "ice", block: "last" }, [3, 2], [-4, 0, -6, -1, -5, -2], [9.5, 12.5, 49.5, 51.5], /"sst"/],
  ["x-first.nc", {}, [3, 2], GRID, [0, 6, 0, 2], /transposed/],
  ["history.nc", { block: "2" }, [3], [4, 0, 6], undefined, /no coordinates/],
  ["history.nc", { layout: "grid" }, [3, 2], GRID, undefined, /no coordinates/],
  ["workbook.xlsx", {}, [3], [0, 1, 0], [0.05, 0.35], NONE],
  [TWO_SHEETS, { sheet: "3" }, [3, 2], GRID, undefined, /Left out: sheet "Notes".*"About"/],
  [workbookOf({ A: [["Dye; in mg"], [0], ["0,5"], [-1.25], [2]] }), {}, [4], Q, undefined, /heading/],
])("file %# is read whole, or says what it leaves out", async (file, choices, cells, initial, domain, notes) => {
  expect(await read(file, choices)).toEqual({ cells, initial, domain, notes: expect.stringMatching(notes) });
});

test("each scheme of an export with two grids has its own rows", async () => {
  const [coarse, fine] = await Promise.all(
    ["Upwind", "Upwind (32 cells)"].map((column) => read("own-export-two-grids.csv", { column })),
  );
  expect([coarse.cells, coarse.initial[0], fine.cells, fine.initial[0]]).toEqual([
    [16],
    0.104858051817979,
    [32],
    0.07196792270549131,
  ]);
  expect(coarse.notes).toMatch(/Only lines 2 to 17/);
});

test("a line with x, y and z is a profile for a 1-D problem", async () => {
  expect(await read("line-x-y-z-T.csv", { column: "T" }, 1)).toMatchObject({
    cells: [4],
    initial: [1, 2, 3, 4],
  });
});

test.each([
  ["x-value-error.dat", "layout", ["columns", "grid"]],
  ["ctd-as-grid.cnv", "column", expect.arrayContaining(["prDM", "sal00"])],
  ["depth-temp-salt.csv", "column", ["temp", "salt"]],
  ["# depth temp salt\n0 20 35\n10 19 34\n20 15 36", "column", ["temp", "salt"]],
  ["km,temp,salt\n0,20,35\n10,19,34\n20,15,36", "layout", [undefined, undefined, "grid"]],
  ["gnuplot-two-blocks.dat", "block", ["1", "2"]],
  ["own-export-two-grids.csv", "block", ["1", "2"], { column: "exact" }],
  [TITLED, "block", ["1", "2", "all"]],
  ["1 5 2\n4 0 6\n3 3 3\n\n\n0 0 0\n1 1 1\n2 1 2", "block", ["1", "2", "all"]],
  [PATCHES, "block", ["1", "2"]],
  [patch(1, "1 2\n3 4"), "column", ["1", "2"]],
  ["q = [1 5 2\n4 0 6];", "layout", ["grid", "rows"]],
  ["uneven-x.csv", "resample", [true]],
  ["uneven.nc", "resample", [true]],
  ["times.npy", "block", ["1", "2"]],
  ["ocean.nc", "column", ["sst", "ice"]],
  [TWO_SHEETS, "sheet", ["Notes", "Grid"]],
])("question %# is asked, with an answer for each reading", async (file, option, answers, choices = {}) => {
  const error = await read(file, choices).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Ambiguity);
  expect(error.readings.map(([, choice]) => choice[option])).toEqual(answers);
});

const latin1 = (text) => Buffer.from(text, "latin1");
const zipOf = (name) => zipSync({ [name]: strToU8("1") });
const cut = (file) => contentsOf(file).subarray(0, -8);

test.each([
  ["esri-nodata.asc", /line 8 has "-9999", which marks a missing cell/],
  [`${ESRI}7`, /promises 6 values, but 7/],
  [ESRI.replace(/DX.*/, ""), /needs a number above 0 for cellsize/],
  ["tracer,Remarks\nNaN,checked\n1,ok\n2,ok", /line 2 has "NaN"/],
  ["tracer,Remarks\nabout 0,checked\n1,ok\n2,ok", /line 2 has "about 0"/],
  [
    "time,lat,lon,sst\n2020-01-01,,1,1\n2020-01-01,1,2,2\n2020-01-01,2,1,3\n2020-01-01,2,2,4",
    /line 2 has a missing value/,
  ],
  ["first-value-dropped.csv", /line 2 has "<0.01"/],
  ["<0.01 5\n0.2 6\n0.3 7", /line 1 has "<0.01"/],
  ["# missing_value = -1\nx,q\n0,1\n1,-1", /line 4 has "-1".*declares to be a missing value/],
  ["depth,c\n0,1 mg\n1,2 mg\n5,1 mg", /line 2 has "1 mg"/],
  ["array([0., 1., ..., 1., 0.])", /in place of some values/],
  ["[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]", /three dimensions/],
  ["x = [1 2 3];\nq = [4 5 6];", /more than one list/],
  ["dimensions [0 1];\ninternalField uniform 0;", /OpenFOAM/],
  ["nan.npy", /NaN at \[1, 2\]/],
  ["complex.npy", /real numbers/],
  ["ocean.nc", /"sst" has a missing value at lon = 11, lat = 50/, { column: "sst", block: "1" }],
  [cut("profile.npy"), /cut short/],
  [cut("x-first.nc"), /cut short/],
  [cut("workbook.xlsx").subarray(0, 3000), /cut short/],
  [workbookOf({ A: [[1], [2], [{ xml: ' t="e"><v>#N/A</v>' }]] }), /line 3 has "#N\/A"/],
  [workbookOf({ A: [[1], [2], [{ xml: "><f>A1</f><v></v>" }]] }), /cell "A3" has no saved value/],
  [workbookOf({ A: Object.assign([], { 999_999: Object.assign([], { 25: 1 }) }) }), /span more than/],
  ["arrays.npz", /NumPy archive.*Unzip/],
  ["matlab.mat", /MAT-file.*writematrix/],
  [zipOf("content.xml"), /ods/],
  [zipOf("q.csv"), /zip archive.*Unpack/],
  [latin1("\x89PNG\r\n\x1a\n"), /PNG image/],
  [latin1("\x89HDF\r\n\x1a\n"), /NetCDF-4 or HDF5.*nccopy/],
  [latin1("\xd0\xcf\x11\xe0\xa1"), /xls/],
  [latin1("GRIB\0\0\0\x02"), /GRIB.*cdo/],
  [latin1("PAR1\x15\x04"), /Parquet/],
  [latin1("\x1f\x8b\x08"), /gzip/],
  ["# vtk DataFile Version 3.0\nq\nASCII\n1\n2", /VTK/],
  ["DSAA\n2 2\n0 1\n0 1\n1 4\n1 2\n3 4", /Surfer/],
])("refusal %# names its cause", async (file, cause, choices = {}) => {
  await expect(read(file, choices)).rejects.toThrow(cause);
});

test.each([
  ["0\n0.25\n1.5\n3.0\n", [0.25, 1.5, 3]],
  ["0,1,2\n1,5,2\n4,0,6\n", GRID],
])(
  "the heading that pandas gives to unnamed columns is not read as values in silence",
  async (text, values) => {
    const { notes, alternatives } = await readDataFile("f", text);
    expect(notes[0]).toMatch(/^Line 1 was read as values, but pandas/);
    expect((await read(text, alternatives[0][1])).initial).toEqual(values);
  },
);

test("a formula that XlsxWriter has left at 0 is refused, and one that a spreadsheet found to be 0 is read", async () => {
  const sheets = { Sheet1: [[1], [{ xml: "><f>A1-1</f><v>0</v>" }], [3]] };
  await expect(read(workbookOf(sheets, '<calcPr fullCalcOnLoad="1"/>'))).rejects.toThrow(
    /"A2" has no saved value/,
  );
  expect((await read(workbookOf(sheets))).initial).toEqual([1, 0, 3]);
});

test("a GeoClaw topography file, whose rows run from north to south, is named", async () => {
  await expect(read("2 mx\n2 my\n0.0 xlower\n0.0 ylower\n1.0 cellsize\n1 2\n3 4\n")).rejects.toThrow(
    /GeoClaw/,
  );
});

test("a workbook is refused by its size once expanded, before it is expanded", async () => {
  const bytes = Buffer.from(workbookOf({ A: Array.from({ length: 12_000 }, (_, i) => [Math.sin(i)]) }));
  // A directory entry of a zip archive has the expanded size at byte 24.
  bytes.writeUInt32LE(128_000_001, bytes.lastIndexOf("PK\x01\x02") + 24);
  await expect(read(bytes)).rejects.toThrow(/128 MB once expanded/);
});

async function resample(file, setup) {
  const data = await readDataFile("f", contentsOf(file), { resample: true });
  const {
    setup: { initial, domain },
    notes,
  } = withResampledData({ problem: "custom", ...setup }, data);
  return { initial, domain, notes: notes.join(" ") };
}

test("resampling interpolates to the setup's cells, and says what it assumes", async () => {
  // The centres 0.25 and 0.75 are a third of the way from 0.21 to 0.33, and 17/39 of the way from 0.58 to 0.97.
  expect(await resample("uneven-x.csv", { cells: [2] })).toMatchObject({
    initial: [expect.closeTo(0.6, 12), expect.closeTo(0.7 - (0.6 * 17) / 39, 12)],
    domain: undefined,
  });
  expect(await resample("uneven.nc", { cells: [2] })).toMatchObject({ initial: [2, 6], domain: [[0, 4]] });
  expect((await resample("0\n4", { cells: [4] })).initial).toEqual([0, 1, 3, 4]);
  expect(
    (await resample("0\n4", { cells: [2], sampling: "nodes", boundary: "zero-gradient" })).initial,
  ).toEqual([0, 2, 4]);
  expect(await resample("uneven.nc", { cells: [2], domain: [[2, 10]] })).toMatchObject({
    initial: [8, 8],
    notes: expect.stringMatching(/leaves out 2 of the file's points.*fill 1 of the cells/),
  });
});

test("even x is not put in stretched cells unless it is resampled", async () => {
  const [text, setup] = [
    "x,q\n0,0\n0.5,1\n1,2",
    { problem: "custom", cells: [2], domain: [[0, 1]], stretch: ["(s + s^2)/2"] },
  ];
  const data = await readDataFile("f", text);
  expect(() => withData(setup, data)).toThrow(Ambiguity);
  // The edges are 0, 3/8 and 1, and q is 2x.
  expect((await resample(text, setup)).initial).toEqual([0.375, 1.375]);
});

test("resampling is exact for a bilinear field, however its points are spaced and ordered", async () => {
  const points = fc
    .uniqueArray(fc.integer({ min: 1, max: 19 }), { minLength: 1, maxLength: 5 })
    .map((inner) => [20, ...inner, 0]);
  const q = (x, y) => 1 + 2 * x - y + x * y;
  await fc.assert(
    fc.asyncProperty(points, points, async (xs, ys) => {
      const rows = xs.flatMap((x) => ys.map((y) => [y, x, q(x, y)].join()));
      const domain = [
        [0, 20],
        [0, 20],
      ];
      const { initial } = await resample(["y,x,q", ...rows].join("\n"), { cells: [5, 2], domain });
      expect(initial).toEqual(
        [5, 15].flatMap((y) => [2, 6, 10, 14, 18].map((x) => expect.closeTo(q(x, y), 10))),
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});
