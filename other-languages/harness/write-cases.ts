// Turns a document's examples into one call per operation, for the runner of each language.

import { readFileSync, writeFileSync } from "node:fs";

export interface Case {
  operationId: string;
  api: string;
  method: string;
  path: string;
  /** Every parameter of the operation, with its example. */
  query: Record<string, unknown>;
  body: { schema: string; value: unknown } | null;
  /** The schemes that sign the operation, each with its place and name on the wire. */
  security: { scheme: string; in: string; name: string }[];
  reply: unknown;
  /** For a reply in an envelope: a failure as it can come with HTTP 200. */
  failure: unknown;
}

interface Schema {
  $ref?: string;
  example?: unknown;
  "x-envelope"?: boolean;
}

interface Message {
  content: { "application/json": { schema: Schema; example: unknown } };
}

interface Operation {
  operationId: string;
  tags: string[];
  parameters?: { name: string; example?: unknown; schema: Schema }[];
  requestBody?: Message;
  responses: { "200": Message };
  security: object[];
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, { in: string; name: string }> };
}

const [name, output] = process.argv.slice(2);
const { paths, components }: Document = JSON.parse(readFileSync(`../spec/target/openapi/${name}.json`, "utf8"));
const nameOf = (schema: Schema) => schema.$ref?.split("/").pop() ?? "";
const resolve = (schema: Schema) => components.schemas[nameOf(schema)] ?? schema;

function caseOf(path: string, method: string, operation: Operation): Case {
  const [tag] = operation.tags;
  const body = operation.requestBody?.content["application/json"];
  const reply = operation.responses["200"].content["application/json"];
  return {
    operationId: operation.operationId,
    api: `${tag[0].toUpperCase()}${tag.slice(1)}Api`,
    method: method.toUpperCase(),
    path,
    query: Object.fromEntries(
      (operation.parameters ?? []).map((p) => [p.name, p.example ?? resolve(p.schema).example]),
    ),
    body: body ? { schema: nameOf(body.schema), value: body.example } : null,
    security: operation.security.flatMap(Object.keys).map((scheme) => {
      const { in: place, name } = components.securitySchemes[scheme];
      return { scheme, in: place, name };
    }),
    reply: reply.example,
    failure: resolve(reply.schema)["x-envelope"] ? { code: "INSUFFICIENT_BALANCE", data: null } : null,
  };
}

const cases = Object.entries(paths).flatMap(([path, item]) =>
  Object.entries(item).map(([method, operation]) => caseOf(path, method, operation)),
);
writeFileSync(output, JSON.stringify(cases, null, 2));
