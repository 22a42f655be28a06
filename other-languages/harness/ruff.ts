// Lints the given Python files and checks their format. Ruff's WebAssembly build comes pinned with the other tools.

import { readFileSync } from "node:fs";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";

const ruff = new Workspace(
  { "line-length": 120, "target-version": "py310", lint: { select: ["E", "W", "F", "I", "N", "B", "UP", "SIM"] } },
  PositionEncoding.Utf16,
);

for (const file of process.argv.slice(2)) {
  const source = readFileSync(file, "utf8");
  const problems = ruff.check(source).map((d: Diagnostic) => `line ${d.start_location.row}: ${d.code} ${d.message}`);
  if (ruff.format(source) !== source) {
    problems.push("not as `ruff format --line-length 120` writes it");
  }
  console.log(problems.length === 0 ? `ok ${file}` : `not ok ${file}\n  ${problems.join("\n  ")}`);
  process.exitCode ||= problems.length === 0 ? 0 : 1;
}
