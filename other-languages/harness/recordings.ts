// Replies that were recorded from venues, or from BHEX's server code. They are kept outside the project, and read in place.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { type Case, casesOf } from "./cases.js";

const FOLDERS = ["captured/broker", "captured/edgex", "captured-ledger", "captured-account", "platform-replies"];

/** Frames of streams, calls that no document has, and the brokers' errors, which these clients hand over undecoded. */
const NOT_REPLIES = /^INDEX|\bws-|-cmc-|^(ace|bhex|doex|rest).*-error-|\.txt$/;

/** The operation is named by the file's line in the index, or else by the second word of the file's name. */
function caseFor(file: string, index: string[], examples: Case[]): Case | undefined {
  if (file.includes("-error-")) {
    return examples.find(({ call }) => call.operationId === "getAccount"); // Any edgeX envelope can hold a failure.
  }
  const [, method, path] = index.find((line) => line.startsWith(`${file}\t`))?.match(/\t([A-Z]+) (\/[\w/]+)/) ?? [];
  const lastSegment = file.split(/[-.]/)[1];
  return examples.find(({ call }) =>
    path ? call.method === method && call.path === path : call.path.endsWith(`/${lastSegment}`),
  );
}

/** One case for each recording of these documents. */
export function recordedCases(documents: string[]): Case[] {
  const examples = documents.flatMap(casesOf).filter(({ variant }) => variant === "example");
  return FOLDERS.flatMap((name) => {
    const folder = `../../shared/${name}`;
    const index = readFileSync(`${folder}/INDEX.tsv`, "utf8").split("\n");
    return readdirSync(folder).flatMap((file) => {
      const document = file.split("-")[0].replace(/^v/, "edgex-v").replace("rest", "bhex");
      if (NOT_REPLIES.test(file) || !documents.includes(document)) {
        return [];
      }
      const own = examples.filter(({ call }) => call.document === document);
      // A relative's document can have an operation that the venue's own leaves out.
      const example = caseFor(file, index, own) ?? caseFor(file, index, examples);
      assert.ok(example, `No document has the operation that ${file} answers.`);
      return { ...example, variant: "recorded", file, reply: JSON.parse(readFileSync(`${folder}/${file}`, "utf8")) };
    });
  });
}
