import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of src imports only from those before it. */
const LAYERS = [
  "glossary",
  "formula",
  "solver",
  "schemes",
  "problems",
  "analysis",
  "setup",
  "run",
  "properties",
  "diagnosis",
  "comparison",
  "python",
  "charts",
  "studies",
  "lessons",
  "worker",
  "cli",
  "ui",
];

/** The same holds among the folders of src/ui. */
const UI_FOLDERS = [
  "state",
  "controls",
  "chart",
  "data",
  "scheme-formula",
  "run-plots",
  "maps",
  "globe",
  "tank",
  "mechanism",
  "workbench",
  "sidebar",
  "viewport",
  "results",
  "lab",
  "analyse",
  "studies",
  "lessons",
  "present",
  "export",
  "handout",
  "help",
  "shell",
];

/** And among the folders of src/solver. */
const SOLVER_FOLDERS = [
  "geometry",
  "linear",
  "equation",
  "boundary",
  "spatial",
  "time",
  "methods",
  "lagrangian",
  "boussinesq",
  "exact",
];

const NODE = { regex: "^(node:|commander$|sirv$)", message: "Only src/cli runs on Node alone." };
const PAGE = { regex: "^(react|zustand|plotly|katex|lucide)", message: "Only src/ui draws." };
const DOM = ["window", "document", "navigator", "location", "history", "self", "localStorage", "Worker"];

/** The layers that compute a run's fields and metrics, whose bits must be the same in every engine. */
const REPRODUCIBLE = "src/{formula,solver,schemes,problems,analysis,run}/**";
const INEXACT =
  "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log1p log2 log10 pow cbrt hypot";
const OWN_MATH = "Each engine rounds this in its own way. Use src/formula/math.ts.";

/** `inner` is a further restriction, for one folder within the layer. */
function layerRules(layer, files = `src/${layer}/**`, inner = []) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), ...(layer === "ui" ? ["cli"] : []), "index"];
  const below = {
    regex: `^(\\.\\./)+(${later.join("|")})(/|\\.ts$)`,
    message: `src/${layer} may import only from the layers above it.`,
  };
  const patterns = [below, ...inner, ...(layer === "cli" ? [] : [NODE]), ...(layer === "ui" ? [] : [PAGE])];
  const forbidden = [
    ...(["worker", "ui"].includes(layer) ? [] : DOM),
    ...(layer === "cli" ? [] : ["process", "Buffer"]),
  ];
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": ["error", ...forbidden],
    },
  };
}

/** Rules for the folders of a layer, each of which may import only from those before it. */
function folderRules(layer, folders) {
  return folders.slice(0, -1).map((folder, index) =>
    layerRules(layer, `src/${layer}/${folder}/**`, [
      {
        regex: `^\\.\\./(${folders.slice(index + 1).join("|")})/`,
        message: `src/${layer}/${folder} may import only from the folders before it in eslint.config.js.`,
      },
    ]),
  );
}

export default defineConfig(
  { ignores: ["dist", "coverage", "test-results", "**/*.css"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/ui/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: [REPRODUCIBLE],
    rules: {
      "no-restricted-properties": [
        "error",
        ...INEXACT.split(" ").map((property) => ({ object: "Math", property, message: OWN_MATH })),
      ],
      // Powers of a BigInt are exact, and in practice so is 2 to a whole number.
      "no-restricted-syntax": [
        "error",
        {
          selector:
            "[operator=/^\\*\\*/]:not([left.value=2][right.raw=/^\\d+$/], [left.bigint], [left.callee.name='BigInt'])",
          message: OWN_MATH,
        },
      ],
    },
  },
  LAYERS.map((layer) => layerRules(layer)),
  folderRules("solver", SOLVER_FOLDERS),
  folderRules("ui", UI_FOLDERS),
);
