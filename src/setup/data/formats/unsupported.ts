import { InputError } from "../../error.ts";

type Known = readonly [signature: RegExp, format: string, cure: string];

const UNPACK = "Unpack it, and give the file of values inside.";
const AS_CSV = "Open it in a spreadsheet, and save it as xlsx or CSV.";
const FROM_PARAVIEW = "In ParaView, use Plot Over Line or Slice, and then Save Data as CSV.";
const FROM_GDAL = "Convert it with: gdal_translate -of AAIGrid IN out.asc.";
const FROM_IMAGE =
  'Give the numbers that it shows, or convert its shades in Python: numpy.save("q.npy", PIL.Image.open(IN).convert("L")).';
const FROM_PYTHON = 'Load it in Python, and save one array with numpy.save("q.npy", q).';
const TO_CLASSIC = "Convert it with: nccopy -k classic IN out.nc.";

/* eslint-disable no-control-regex -- The signatures of binary formats have control characters. */
/** Matched against the first bytes of a file, as Latin-1. */
const BINARY: readonly Known[] = [
  [
    /^MATLAB \d\.\d MAT-file/,
    "a MATLAB MAT-file",
    'In MATLAB, save the values with writematrix(q, "q.csv").',
  ],
  [
    /^\x89HDF/,
    "a NetCDF-4 or HDF5 file",
    `${TO_CLASSIC} For other HDF5, read it with h5py and save one array with numpy.save.`,
  ],
  [/^CDF\x05/, "a NetCDF file with 64-bit data (CDF-5)", TO_CLASSIC],
  [/^\x0e\x03\x13\x01/, "an HDF4 file", FROM_GDAL],
  [/^GRIB[^]{3}[\x01\x02]/, "a GRIB file", "Convert it with: cdo -f nc copy IN out.nc."],
  [/^PAR1\x15/, "a Parquet file", 'Convert it in Python: pandas.read_parquet(IN).to_csv("q.csv").'],
  [
    /^(ARROW1|FEA1)\0/,
    "an Arrow or Feather file",
    'Convert it in Python: pandas.read_feather(IN).to_csv("q.csv").',
  ],
  [/^\xd0\xcf\x11\xe0/, "an old (xls) or encrypted Office file", AS_CSV],
  [/^\x89PNG/, "a PNG image", FROM_IMAGE],
  [/^\xff\xd8\xff/, "a JPEG image", FROM_IMAGE],
  [/^GIF8[79]a/, "a GIF image", FROM_IMAGE],
  [/^RIFF[^]{4}WEBP/, "a WebP image", FROM_IMAGE],
  [/^BM[^]{4}\0{4}/, "a BMP image", FROM_IMAGE],
  [/^P[1-6]\s+(#.*\s+)*\d+\s+\d+\s/, "a Netpbm image", FROM_IMAGE],
  [/^(II[*+]\0|MM\0[*+])/, "a TIFF or GeoTIFF image", FROM_GDAL],
  [/^%PDF-/, "a PDF document", "Copy the table from it, and paste that or save it as text."],
  [/^\x1f\x8b/, "a file compressed with gzip", UNPACK],
  [/^BZh\d1AY/, "a file compressed with bzip2", UNPACK],
  [/^\xfd7zXZ/, "a file compressed with xz", UNPACK],
  [/^\x28\xb5\x2f\xfd/, "a file compressed with Zstandard", UNPACK],
  [/^(7z\xbc\xaf|Rar!\x1a|PK\x05\x06|[^]{257}ustar)/, "an archive", UNPACK],
  [/^\x80[\x02-\x05]/, "a Python pickle", FROM_PYTHON],
  [/^SIMPLE {2}= /, "a FITS file", FROM_PYTHON],
  [/^(RD[XA][23]\n|X\n\0\0\0)/, "an R data file", 'In R, save the values with write.csv(q, "q.csv").'],
  [/^SQLite format 3/, "an SQLite database", "Export the table as CSV."],
  [/^#!TDV/, "a binary Tecplot file", "Write it from Tecplot as ASCII."],
  [/^# vtk DataFile/i, "a VTK file", FROM_PARAVIEW],
];
/* eslint-enable no-control-regex */

/** These hold numbers that could be mistaken for a table. */
const TEXT: readonly Known[] = [
  [/^\s*# vtk DataFile|<VTKFile\b/i, "a VTK file", FROM_PARAVIEW],
  [/^\s*\$MeshFormat/, "a Gmsh mesh", FROM_PARAVIEW],
  [
    /^\s*netcdf \S.*\{/,
    "the text of a NetCDF file (CDL)",
    "Give the NetCDF file itself, or make it with: ncgen -k classic -o out.nc IN.",
  ],
  [/^\s*DSAA\s/, "a Surfer grid", FROM_GDAL],
  [/^\s*north:.*\s+south:/i, "a GRASS grid", FROM_GDAL],
  [
    /^\s*\d+[ \t]+(ncols|mx)\b.*\s+\d+[ \t]+(nrows|my)\b/i,
    "a GeoClaw topography file",
    "Rewrite its header as an ESRI grid's, with each name before its number: ncols, nrows, xllcenter, yllcenter and cellsize.",
  ],
  [/^%%MatrixMarket/i, "a Matrix Market file", FROM_PYTHON],
  [
    /^[ \t]*\S+[ \t]+time\s+\d+[ \t]+(meqn|num_eqn)/,
    "Clawpack's record of the time (fort.t)",
    "Give the fort.q file of the same number.",
  ],
  [/^\s*\{\\rtf/, "rich text (RTF)", "Save it as plain text."],
  [
    /^\s*<(\?xml|!doctype|html|table)/i,
    "an XML or HTML document",
    "Copy the table from it, and paste that or save it as CSV.",
  ],
];

/** Matched against the names of the files in a zip archive, one to a line. */
const ZIPPED: readonly Known[] = [
  [
    /\.npy$/m,
    "a NumPy archive (npz)",
    "Unzip it and give one of the .npy files inside, or save one array with numpy.save.",
  ],
  [/^content\.xml$/m, "an OpenDocument file, such as ods", AS_CSV],
  [/^xl\/workbook\.bin$/m, "a binary workbook (xlsb)", AS_CSV],
  [/^Index\/Document\.iwa$/m, "an Apple Numbers file", AS_CSV],
  [/^word\//m, "a Word document", "Copy the table from it, and paste that or save it as text."],
  [/^/, "a zip archive", UNPACK],
];

const refuser =
  (formats: readonly Known[]) =>
  (name: string, start: string): void => {
    const [, format, cure] = formats.find(([signature]) => signature.test(start)) ?? [];
    if (format) throw new InputError(name, `it is ${format}, which the lab does not read. ${cure}`);
  };

export const refuseKnownBinary = refuser(BINARY);
export const refuseKnownText = refuser(TEXT);
export const refuseArchive = refuser(ZIPPED);

export const damaged = (name: string, format: string): InputError =>
  new InputError(name, `it starts as ${format}, but is damaged or cut short. Save or copy it again.`);
