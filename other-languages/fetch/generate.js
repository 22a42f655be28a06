// Writes two kinds of client for each published document, with nothing but Node.js.

import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createClient } from "@hey-api/openapi-ts";
import openapiTS, { astToString } from "openapi-typescript";

const published = new URL("../../spec/published/openapi/", import.meta.url);
mkdirSync("target/openapi-fetch", { recursive: true });

/** What zod must not be strict about in a reply. */
const resolvers = {
  // A venue may add a value, and an order with a new status must still be read.
  enum: ({ $, schema, symbols }) =>
    $(symbols.z)
      .attr(typeof schema.items[0].const === "number" ? "int" : "string")
      .call(),
};

for (const file of readdirSync(published)) {
  const name = file.replace(".yaml", "");
  const document = new URL(file, published);
  // Without the option, a request would have to give every field that has a default.
  const types = await openapiTS(document, { defaultNonNullable: false });
  writeFileSync(`target/openapi-fetch/${name}.ts`, astToString(types));
  await createClient({
    input: `../spec/published/openapi/${file}`,
    output: { path: `target/hey-api/${name}`, module: { extension: ".js" } },
    logs: { level: "silent", file: false },
    plugins: [
      { name: "@hey-api/client-fetch", baseUrl: false },
      { name: "@hey-api/sdk", validator: { response: "zod" } },
      { name: "zod", $resolvers: resolvers },
    ],
  });
}
