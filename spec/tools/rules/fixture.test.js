import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { here, redocly } from "../redocly.js";
import perpwire from "./plugin.js";

const read = (path) => readFileSync(here(path), "utf8");

const marked = read("rules/broken.yaml")
  .split("\n")
  .flatMap((text, index) => (/# fails (.+)/.exec(text)?.[1].split(" ") ?? []).map((rule) => `${index + 1} ${rule}`));

test("the fixture is reported on exactly its marked lines", () => {
  const { status, stdout, stderr } = redocly("lint", "--format=checkstyle", "--max-problems=999", "rules/broken.yaml");
  const errors = stdout.matchAll(/<error line="(\d+)".* severity="error".* source="(.+?)"/g);

  assert.equal(status, 1, stderr);
  assert.deepEqual([...errors].map(([, line, rule]) => `${line} ${rule}`).sort(), marked.toSorted());
});

test("every rule of ours, and every other that we turn on, has a fault in the fixture", () => {
  const ours = Object.keys(perpwire().rules.oas3).map((name) => `perpwire/${name}`);
  const configured = [...read("redocly.yaml").matchAll(/^ {2}([\w/-]+):/gm)].map(([, name]) => name);

  const untried = [...ours, ...configured].filter((rule) => !marked.some((mark) => mark.endsWith(` ${rule}`)));

  assert.deepEqual(untried, []);
});
