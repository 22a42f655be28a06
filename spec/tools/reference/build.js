// Writes one self-contained page per document, and an index, to spec/target/reference.

import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { documentNames, here, redoclyOrExit } from "../redocly.js";
import { annotate } from "./annotate.js";

// Redoc credits itself with an image from its own server, so the name is drawn here instead.
const REMOTE_LOGO = /https:\/\/cdn\.redoc\.ly\/redoc\/logo[\w-]*\.svg/g;
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="56" height="16">
  <text y="12" font-family="sans-serif" font-size="12" fill="#1668dc">Redocly</text></svg>`;

const output = (file) => here(`../target/reference/${file}`);
const built = (file) => here(`../target/openapi/${file}`);
const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

function writePage(name, document) {
  const source = output(`${name}.annotated.json`);
  writeFileSync(source, JSON.stringify(document));
  redoclyOrExit("build-docs", source, "--inlineBundle", "--template=reference/page.hbs", "-o", output(`${name}.html`));
  rmSync(source);
  const page = readFileSync(output(`${name}.html`), "utf8");
  if (!page.includes('"disableTelemetry":true')) {
    throw new Error(`Redoc left its telemetry on in ${name}.html.`);
  }
  writeFileSync(output(`${name}.html`), page.replaceAll(REMOTE_LOGO, `data:image/svg+xml;base64,${btoa(LOGO)}`));
  for (const file of [`${name}.yaml`, `${name}.json`]) {
    copyFileSync(built(file), output(file));
  }
}

function indexEntry(name, { info, paths }) {
  const [firstParagraph] = escapeHtml(info.description).split("\n\n");
  const operations = Object.values(paths).flatMap(Object.keys).length;
  return `<section>
    <h2><a href="${name}.html">${escapeHtml(info.title)}</a></h2>
    <p>${firstParagraph.replace(/`(.+?)`/g, "<code>$1</code>")}</p>
    <p>${operations} operations · <a href="${name}.yaml">YAML</a> · <a href="${name}.json">JSON</a></p>
  </section>`;
}

rmSync(output(""), { recursive: true, force: true });
mkdirSync(output(""), { recursive: true });
const entries = [];
for (const name of documentNames()) {
  const document = annotate(readFileSync(built(`${name}.json`), "utf8"));
  writePage(name, document);
  entries.push(indexEntry(name, document));
}
const index = readFileSync(here("reference/index.html"), "utf8");
writeFileSync(
  output("index.html"),
  index.replace("<!-- documents -->", () => entries.join("\n  ")),
);
console.log(`Open ${output("index.html")}`);
