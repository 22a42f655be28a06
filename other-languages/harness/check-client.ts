// Has one language's generated clients call every operation, and checks what they send and what they decode.
// Arguments: the language, then the command of its runner. DOCUMENTS names the documents. PRISM holds
// "document=address" for each of them; without it, the calls are answered from the recordings.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { variable } from "../typescript/support.js";
import { type Call, type Case, casesOf, NEW_FIELD } from "./cases.js";
import { recordedCases } from "./recordings.js";

/** A runner reads a JSON list of these on its input, and prints one line of `Outcome` for each. */
export type AddressedCall = Call & { baseUrl: string };
export type Outcome = { reply: unknown } | { error: string };

interface Sent {
  method?: string;
  url: URL;
  headers: IncomingMessage["headers"];
  body: string;
}

const [language, command, ...commandArguments] = process.argv.slice(2);
const documents = variable("DOCUMENTS").split(" ");
const prisms = new Map(process.env.PRISM?.match(/\S+/g)?.map((pair) => pair.split("=") as [string, string]));
const cases = prisms.size > 0 ? documents.flatMap(casesOf) : recordedCases(documents);
const sent = cases.map((): Sent[] => []);
assert.ok(cases.length > 0);

/** Each case has a base URL of its own, which ends in its index. */
async function answer(request: IncomingMessage): Promise<Response> {
  const [, index, target] = request.url?.match(/^\/(\d+)(.*)/) ?? [];
  const { call, variant, reply } = cases[Number(index)];
  const { method, headers } = request;
  const url = new URL(target, prisms.get(call.document) ?? address);
  const body = await text(request);
  sent[Number(index)].push({ method, url, headers, body });
  if (variant !== "example" && variant !== "no keys") {
    return Response.json(reply);
  }
  const forwarded = Object.entries(headers).filter(([name]) => /^(x-|accept$|content-type$)/.test(name));
  return fetch(url, { method, headers: forwarded as [string, string][], body: body || undefined });
}

// Prism ignores parameters that it does not know, so the request is compared as well. The comparison is strict, so a
// decimal that was sent as a JSON number fails it.
function checkRequest({ call }: Case, requests: Sent[]) {
  assert.equal(requests.length, 1);
  const [{ url, headers, body, ...request }] = requests;
  const query = Object.entries(call.query).map(([name, value]) => [name, String(value)]);
  const keys = (place: string) => call.keys.filter((key) => key.in === place).map((key) => [key.name, "1"]);
  assert.deepEqual([request.method, url.pathname], [call.method, call.path]);
  assert.deepEqual([...url.searchParams].sort(), [...query, ...keys("query")].sort());
  for (const [name, value] of keys("header")) {
    assert.equal(headers[name.toLowerCase()], value);
  }
  assert.deepEqual(body ? JSON.parse(body) : undefined, call.body?.value);
}

/** Most clients do not tell a null member from an absent one. They may drop a new one. */
function comparable(reply: unknown): unknown {
  return JSON.parse(JSON.stringify(reply), function (this: unknown, name, value) {
    if (name === NEW_FIELD || (value === null && name !== "")) {
      return undefined;
    }
    // The Java and Kotlin configurations read every cell of a kline as text.
    return /^(java|kotlin)/.test(language) && Array.isArray(this) && typeof value === "number" ? String(value) : value;
  });
}

function checkOutcome({ variant, reply }: Case, outcome: Outcome) {
  if (variant === "no keys") {
    assert.ok("error" in outcome, "The call was accepted.");
  } else if (variant === "new enum value" && language === "python") {
    assert.ok("error" in outcome, "The manual says that Python raises here.");
  } else if ("error" in outcome) {
    assert.fail(outcome.error);
  } else if (variant !== "new enum value") {
    assert.deepEqual(comparable(outcome.reply), comparable(reply));
  }
}

const server = createServer(async (request, response) => {
  const reply = await answer(request);
  response.writeHead(reply.status, { "Content-Type": "application/json" }).end(await reply.text());
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const runner = spawn(command, commandArguments, { stdio: ["pipe", "pipe", "inherit"] });
runner.stdin.end(JSON.stringify(cases.map(({ call }, index) => ({ ...call, baseUrl: `${address}/${index}` }))));
const [output, [status]] = await Promise.all([text(runner.stdout), once(runner, "exit")]);
server.close().closeAllConnections();
assert.equal(status, 0, "The runner failed.");

const outcomes = output.trim().split("\n");
for (const [index, example] of cases.entries()) {
  const name = `${example.call.document} ${example.call.operationId}: ${example.file ?? example.variant}`;
  try {
    checkOutcome(example, JSON.parse(outcomes[index]));
    checkRequest(example, sent[index]);
    console.log(`ok ${name}`);
  } catch (error) {
    console.log(`not ok ${name}: ${error}`);
    process.exitCode = 1;
  }
}
