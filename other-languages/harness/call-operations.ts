// The runner of the TypeScript clients, as check-client.ts describes it. Its argument names the kind of client.

import { json } from "node:stream/consumers";
import createClient from "openapi-fetch";
import type { AddressedCall, Outcome } from "./check-client.js";

const camel = (name: string) => name[0].toLowerCase() + name.slice(1).replace(/_(.)/g, (_, c) => c.toUpperCase());

const CLIENTS: Record<string, (call: AddressedCall) => Promise<unknown>> = {
  async typescript({ document, api, operationId, query, body, keys, baseUrl }) {
    const client = await import(`../target/typescript/${document}/index.js`);
    const members: [string, unknown][] = body ? [[body.schema, body.value]] : Object.entries(query);
    const request = Object.fromEntries(members.map(([name, value]) => [camel(name), value]));
    const configuration = new client.Configuration({ basePath: baseUrl, apiKey: keys.length > 0 ? "1" : undefined });
    const operations = new client[`${api}Api`](configuration);
    return members.length > 0 ? operations[operationId](request) : operations[operationId]();
  },

  async "hey-api"({ document, operationId, query, body, keys, baseUrl }) {
    const client = await import(`../target/hey-api/${document}/index.js`);
    const auth = keys.length > 0 ? "1" : undefined;
    return (await client[operationId]({ baseUrl, auth, query, body: body?.value, throwOnError: true })).data;
  },

  async "openapi-fetch"({ method, path, query, body, keys, baseUrl }) {
    const keysIn = (place: string) => Object.fromEntries(keys.filter((k) => k.in === place).map((k) => [k.name, "1"]));
    // biome-ignore lint/suspicious/noExplicitAny: the path is known only at run time.
    const client = createClient<any>({ baseUrl, querySerializer: { array: { style: "form", explode: false } } });
    const options = {
      params: { query: { ...query, ...keysIn("query") } },
      headers: keysIn("header"),
      body: body?.value,
    };
    const { data, response } = await client.request(method as "post", path, options);
    if (!response.ok) {
      throw new Error(`HTTP ${response.status}`);
    }
    return data;
  },
};

for (const call of (await json(process.stdin)) as AddressedCall[]) {
  const outcome: Outcome = await CLIENTS[process.argv[2]](call).then(
    (reply) => ({ reply }),
    (error) => ({ error: String(error) }),
  );
  console.log(JSON.stringify(outcome));
}
