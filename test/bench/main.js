import { cpus } from "node:os";
import { catalogueRows } from "./catalogue.js";
import { coreRows } from "./cores.js";
import { flowRows } from "./flows.js";
import { memoryRows } from "./memory.js";
import { pageRows } from "./page.js";
import { ruleRows } from "./rules.js";
import { solverRows } from "./solver.js";
import { solveRows } from "./solves.js";
import { sphereRows } from "./sphere.js";

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);

const GROUPS = {
  solver: solverRows,
  flows: flowRows,
  rules: ruleRows,
  solves: solveRows,
  sphere: sphereRows,
  catalogue: catalogueRows,
  cores: coreRows,
  memory: memoryRows,
  page: pageRows,
};
const chosen = process.argv.slice(2);

for (const [group, rows] of Object.entries(GROUPS)) {
  if (chosen.length && !chosen.includes(group)) continue;
  for await (const { name, measured, target, isMet } of rows()) {
    console.log(
      `${name.padEnd(36)} ${measured.padEnd(52)} ${target ? `${isMet ? "meets" : "MISSES"} ${target}` : ""}`.trimEnd(),
    );
    if (target && !isMet) process.exitCode = 1;
  }
}
