// Writes TypeScript types for the frames of an AsyncAPI document. Arguments: the document as JSON, the file to write.

import { readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";

const [input, output] = process.argv.slice(2);
const { channels, components } = JSON.parse(readFileSync(input, "utf8"));

// The payloads are plain JSON Schema. Each socket gets a union of its frames, such as PublicFrame.
const sockets = Object.entries(channels).map(([name, { messages }]) => ({
  title: `${name} frame`,
  anyOf: Object.values(messages).map((message) => message.payload),
}));
writeFileSync(output, await compile({ anyOf: sockets, components }, "Frame", { additionalProperties: false }));
