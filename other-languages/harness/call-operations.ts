// The runner of the TypeScript clients, as check-client.ts describes it.

import { json } from "node:stream/consumers";
import type { AddressedCall, Outcome } from "./check-client.js";

const camel = (name: string) => name[0].toLowerCase() + name.slice(1).replace(/_(.)/g, (_, c) => c.toUpperCase());

async function send({ document, api, operationId, query, body, keys, baseUrl }: AddressedCall): Promise<Outcome> {
  const client = await import(`../target/typescript/${document}/index.js`);
  const members: [string, unknown][] = body ? [[body.schema, body.value]] : Object.entries(query);
  const request = Object.fromEntries(members.map(([name, value]) => [camel(name), value]));
  const configuration = new client.Configuration({ basePath: baseUrl, apiKey: keys.length > 0 ? "1" : undefined });
  const operations = new client[`${api}Api`](configuration);
  return { reply: await (members.length > 0 ? operations[operationId](request) : operations[operationId]()) };
}

for (const call of (await json(process.stdin)) as AddressedCall[]) {
  console.log(JSON.stringify(await send(call).catch((error) => ({ error: String(error) }))));
}
