// Calls every operation of one generated client against Prism. Arguments: document, file of cases, Prism's address.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import type { Case } from "./write-cases.js";

const [document, casesFile, basePath] = process.argv.slice(2);
assert.match(basePath, /^http:\/\/127\.0\.0\.1:\d+$/);
const cases: Case[] = JSON.parse(readFileSync(casesFile, "utf8"));
const client = await import(`../target/typescript/${document}/index.js`);

const camel = (name: string) => name[0].toLowerCase() + name.slice(1).replace(/_(.)/g, (_, c) => c.toUpperCase());

function call({ api, operationId, query, body }: Case, options: object): Promise<unknown> {
  const members: [string, unknown][] = body ? [[body.schema, body.value]] : Object.entries(query);
  const request = Object.fromEntries(members.map(([name, value]) => [camel(name), value]));
  const operations = new client[api](new client.Configuration({ basePath, ...options }));
  return members.length > 0 ? operations[operationId](request) : operations[operationId]();
}

// Prism ignores parameters that it does not know, so what was sent is compared as well.
async function roundTrip(example: Case) {
  const sent: Request[] = [];
  const fetchApi = (url: string, init: RequestInit) => {
    sent.push(new Request(url, init));
    return fetch(url, init);
  };

  const reply = await call(example, { apiKey: "1", fetchApi });

  const [request] = sent;
  const url = new URL(request.url);
  const query = Object.entries(example.query).map(([name, value]) => [name, String(value)]);
  const keys = example.security.filter((key) => key.in === "query").map((key) => [key.name, "1"]);
  assert.deepEqual([request.method, url.pathname], [example.method, example.path]);
  assert.deepEqual([...url.searchParams].sort(), [...query, ...keys].sort());
  assert.deepEqual(request.body ? await request.json() : undefined, example.body?.value);
  assert.deepEqual(reply, example.reply);
}

async function refusedWithoutKeys() {
  const signed = cases.find((example) => example.security.length > 0);
  assert.ok(signed);
  await assert.rejects(call(signed, {}), client.ResponseError);
}

async function report(name: string, test: Promise<void>) {
  try {
    await test;
    console.log(`ok ${name}`);
  } catch (error) {
    console.log(`not ok ${name}:`, error);
    process.exitCode = 1;
  }
}

for (const example of cases) {
  await report(example.operationId, roundTrip(example));
}
await report("Prism refuses a call without keys", refusedWithoutKeys());
