import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { here, redocly } from "../redocly.js";
import perpwire from "./plugin.js";

const read = (path) => readFileSync(here(path), "utf8");

const FIXTURES = ["rules/broken.yaml", "rules/broken-streams.yaml"];

const marksOf = (fixture) =>
  read(fixture)
    .split("\n")
    .flatMap((text, index) => (/# fails (.+)/.exec(text)?.[1].split(" ") ?? []).map((rule) => `${index + 1} ${rule}`));

for (const fixture of FIXTURES) {
  test(`${fixture} is reported on exactly its marked lines`, () => {
    const { status, stdout, stderr } = redocly("lint", "--format=checkstyle", "--max-problems=999", fixture);
    const errors = stdout.matchAll(/<error line="(\d+)".* severity="error".* source="(.+?)"/g);

    assert.equal(status, 1, stderr);
    assert.deepEqual([...errors].map(([, line, rule]) => `${line} ${rule}`).sort(), marksOf(fixture).sort());
  });
}

test("every rule of ours, and every other that we turn on, has a fault in a fixture", () => {
  const ours = Object.values(perpwire().rules)
    .flatMap(Object.keys)
    .map((name) => `perpwire/${name}`);
  const configured = [...read("redocly.yaml").matchAll(/^ {2}([\w/-]+):(?! "off")/gm)].map(([, name]) => name);
  const marked = FIXTURES.flatMap(marksOf);

  const untried = [...ours, ...configured].filter((rule) => !marked.some((mark) => mark.endsWith(` ${rule}`)));

  assert.deepEqual(untried, []);
});
