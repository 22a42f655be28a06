// Runs the pinned Redocly CLI on the built documents, with nothing sent to the network.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The names of the built documents of a format, `openapi` or `asyncapi`, such as `edgex-v2`. */
export function documentNames(format) {
  const folder = here(`../target/${format}`);
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith(".yaml")) : [];
  if (files.length === 0) {
    throw new Error("No documents are built. Run `mvn -q -pl spec -am compile` first.");
  }
  return files.map((file) => file.replace(/\.yaml$/, "")).sort();
}

export function redocly(...args) {
  return spawnSync(process.execPath, [here("node_modules/@redocly/cli/bin/cli.js"), ...args], {
    cwd: here("."),
    encoding: "utf8",
    maxBuffer: 1 << 26,
    env: { ...process.env, REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" },
  });
}

export function redoclyOrExit(...args) {
  const { status, stdout, stderr } = redocly(...args);
  if (status !== 0) {
    console.error(stderr + stdout);
    process.exit(1);
  }
}
