import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { scripts } from "../package.json";
import { fromLink, run } from "../src/index.ts";
import { lessons } from "../src/lessons/catalogue.ts";
import { schemes } from "../src/schemes/catalogue.ts";
import { LIMITS } from "../src/setup/limits.ts";
import { studies } from "../src/studies/catalogue.ts";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];
const found = (pattern) =>
  pages.flatMap((page) => [...readFileSync(page, "utf8").matchAll(pattern)].map(([, text]) => [page, text]));
const examples = (language) => found(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "gs"));

const folder = mkdtempSync(join(tmpdir(), "advection-lab-"));
writeFileSync(join(folder, "setup.json"), '{ "problem": "custom" }');
writeFileSync(join(folder, "profile.csv"), "0\n1\n1\n0\n");
afterAll(() => rmSync(folder, { recursive: true }));

// `npm test` is this, and `npm start` is run by the check of the package.
const commands = examples("sh").flatMap(([, text]) =>
  text.split("\n").filter((line) => /advection-lab/.test(line)),
);

test.each(commands)("%s", (line) => {
  const command = line.replace(/(npx )?advection-lab/, `"${process.execPath}" "${resolve("dist/cli.js")}"`);
  expect(execFileSync("sh", ["-c", command], { cwd: folder, encoding: "utf8", stdio: "pipe" })).toMatch(
    /\d\.\d{3}/,
  );
});

test.each(examples("js"))("the program in %s prints minmod's error and a link", async (_, program) => {
  const [error, link] = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
    encoding: "utf8",
  }).split(" ");
  expect(Number(error)).toBeNear(
    (await run({ problem: "step", schemes: ["minmod"] })).runs[0].metrics.l1,
    1e-15,
  );
  expect(fromLink(link).problem).toBe("step");
});

test("every example of a setup, a formula or a link runs", async () => {
  const setups = [
    ...examples("json").flatMap(
      ([, text]) => JSON.parse(text).steps?.map(({ setup }) => setup) ?? JSON.parse(text),
    ),
    ...examples("text").map(([, text]) =>
      text.startsWith("#") ? fromLink(text) : { problem: "step", schemes: [{ face: text }] },
    ),
    ...examples("update").flatMap(([, text]) =>
      text
        .trim()
        .split("\n")
        .map((update) => ({ problem: "sine", schemes: [{ update }] })),
    ),
  ];
  expect(setups.length).toBeGreaterThan(3);
  for (const setup of setups) expect((await run(setup)).runs[0].status).toBe("done");
});

test("every page, picture and script that is named exists, and the README lists every page", () => {
  const links = found(/\]\(([\w./-]+)[#)]/g).map(([page, path]) => join(dirname(page), path));
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
  expect(found(/npm run ([\w:]+)/g).filter(([, name]) => !(name in scripts))).toEqual([]);
  expect(pages.slice(1).filter((page) => !readFileSync("README.md", "utf8").includes(`(${page})`))).toEqual(
    [],
  );
});

test("every link to a heading finds it", () => {
  const anchorsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = found(/\]\(([\w./-]*#[\w-]+)\)/g);
  expect(links.length).toBeGreaterThan(20);
  const broken = links.filter(([page, link]) => {
    const [path, anchor] = link.split("#");
    return !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test("the README's counts, limit and oldest browsers are the lab's", () => {
  const readme = readFileSync("README.md", "utf8").replaceAll("\n", " ");
  const [, browsers] = /OLDEST_BROWSERS = "(.*)"/.exec(readFileSync("public/startup-check.js", "utf8"));
  for (const claim of [
    `${schemes.length} schemes`,
    `${studies.length} [studies]`,
    `${lessons.length} lessons`,
    `${LIMITS.cellsInRun.toLocaleString("en")} cells`,
    browsers,
  ])
    expect(readme).toContain(claim);
});

test("the README's speed is the one that the page of the benchmark gives", () => {
  const [, ratio] = /Superbee runs ([\d.]+) times/.exec(readFileSync("README.md", "utf8"));
  const row = readFileSync("docs/speed.md", "utf8")
    .split("\n")
    .find((line) => line.startsWith("| 1-D superbee"));
  expect(row.split("|")[3].trim()).toBe(ratio);
});

test("the manual has a row for every study", () => {
  expect(studies.filter(({ id }) => !readFileSync("docs/studies.md", "utf8").includes(`\`${id}\``))).toEqual(
    [],
  );
});
