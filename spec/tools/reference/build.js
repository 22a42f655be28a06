// Writes one self-contained page per document, and an index, to spec/target/reference.

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { documentNames, here, redoclyOrExit } from "../redocly.js";
import { annotate, annotateStreams } from "./annotate.js";

// Redoc credits itself with an image from its own server, so the name is drawn here instead.
const REMOTE_LOGO = /https:\/\/cdn\.redoc\.ly\/redoc\/logo[\w-]*\.svg/g;
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="56" height="16">
  <text y="12" font-family="sans-serif" font-size="12" fill="#1668dc">Redocly</text></svg>`;

// The index lists the venues in this order, the living ones first.
const VENUES = {
  "edgex-v2": "Reported alive",
  ace: "Reported alive",
  doex: "State unknown",
  bhex: "Closed, and kept for its white labels",
  "edgex-v1": "Reported switched off",
};

const output = (file) => here(`../target/reference/${file}`);
const built = (file) => here(`../target/${file}`);
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** Writes `name`.html, and beside it the built files that begin with `original`. */
function writePage(name, original, document) {
  const source = output(`${name}.annotated.json`);
  writeFileSync(source, JSON.stringify(document));
  redoclyOrExit("build-docs", source, "--inlineBundle", "--template=reference/page.hbs", "-o", output(`${name}.html`));
  rmSync(source);
  const page = readFileSync(output(`${name}.html`), "utf8");
  if (!page.includes('"disableTelemetry":true')) {
    throw new Error(`Redoc left its telemetry on in ${name}.html.`);
  }
  writeFileSync(output(`${name}.html`), page.replaceAll(REMOTE_LOGO, `data:image/svg+xml;base64,${btoa(LOGO)}`));
  for (const extension of ["yaml", "json"]) {
    copyFileSync(built(`${original}.${extension}`), output(`${name}.${extension}`));
  }
}

function indexEntry(name, state, { info, paths, operations: messaging }) {
  const [firstParagraph] = escapeHtml(info.description).split("\n\n");
  const operations = (paths ? Object.values(paths).flatMap(Object.keys) : Object.keys(messaging)).length;
  return `<section>
    <h2><a href="${name}.html">${escapeHtml(info.title)}</a></h2>
    <p>${firstParagraph.replace(/`(.+?)`/g, "<code>$1</code>")}</p>
    <p>${state} · ${operations} operations · <a href="${name}.yaml">YAML</a> · <a href="${name}.json">JSON</a></p>
  </section>`;
}

rmSync(output(""), { recursive: true, force: true });
mkdirSync(output(""), { recursive: true });
const entries = new Map(Object.keys(VENUES).map((name) => [name, []]));
for (const [format, suffix, parse] of [
  ["openapi", "", annotate],
  ["asyncapi", "-streams", annotateStreams],
]) {
  for (const name of documentNames(format)) {
    if (!entries.has(name)) {
      throw new Error(`Give ${name} its place among the VENUES of reference/build.js.`);
    }
    const document = parse(readFileSync(built(`${format}/${name}.json`), "utf8"));
    writePage(name + suffix, `${format}/${name}`, document);
    entries.get(name).push(indexEntry(name + suffix, VENUES[name], document));
  }
}
const index = readFileSync(here("reference/index.html"), "utf8");
writeFileSync(
  output("index.html"),
  index.replace("<!-- documents -->", () => [...entries.values()].flat().join("\n  ")),
);
console.log(`Open ${output("index.html")}`);
