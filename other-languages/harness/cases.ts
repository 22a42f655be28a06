// Turns a document's examples into calls, each with the reply that it will get.

import { readFileSync } from "node:fs";

/** What the runner of a language is told. It makes the call and prints the decoded reply. */
export interface Call {
  document: string;
  api: string;
  operationId: string;
  method: string;
  path: string;
  /** Every parameter of the operation, with its example. */
  query: Record<string, unknown>;
  body: { schema: string; value: unknown } | null;
  /** The schemes that sign the operation, each with its place and name on the wire. Each is sent as "1". */
  keys: { scheme: string; in: string; name: string }[];
}

/** Prism answers "example" and "no keys". The others get a recording, or the example as a venue may change it. */
export type Variant =
  "example" | "no keys" | "blank decimals" | "new field" | "new enum value" | "other shape" | "failure" | "recorded";

export interface Case {
  call: Call;
  variant: Variant;
  reply: unknown;
  /** The name of a recording. */
  file?: string;
}

interface Schema {
  $ref?: string;
  allOf?: Schema[];
  oneOf?: Schema[];
  type?: string;
  format?: string;
  enum?: unknown[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema;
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

type Change = (value: unknown, schema: Schema) => unknown;

export const NEW_FIELD = "addedLater";

const CHANGES: [Variant, Change][] = [
  ["blank decimals", (value, { format }) => (format === "decimal-or-blank" ? "" : value)],
  ["new field", (value, schema) => (schema.properties ? { ...(value as object), [NEW_FIELD]: "1" } : value)],
  ["new enum value", (value, schema) => (schema.enum ? (schema.type === "string" ? "ADDED_LATER" : 99) : value)],
];

const nameOf = (schema: Schema) => schema.$ref?.split("/").pop() ?? "";

export function casesOf(document: string): Case[] {
  const { paths, components }: Document = JSON.parse(readFileSync(`../spec/target/openapi/${document}.json`, "utf8"));
  const resolve = (schema: Schema): Schema =>
    schema.allOf?.length === 1 ? resolve(schema.allOf[0]) : (components.schemas[nameOf(schema)] ?? schema);

  /** Applies the change to every value at any depth. */
  function changed(value: unknown, link: Schema | undefined, change: Change): unknown {
    if (value === null || link === undefined) {
      return value;
    }
    const choices = (resolve(link).oneOf ?? [link]).map(resolve);
    const schema = choices.find(({ type }) => (type === "array") === Array.isArray(value)) ?? choices[0];
    if (Array.isArray(value)) {
      return value.map((element) => changed(element, schema.items, change));
    }
    if (typeof value !== "object") {
      return change(value, schema);
    }
    const members = Object.entries(value).map(([name, member]) => [
      name,
      changed(member, schema.properties?.[name] ?? schema.additionalProperties, change),
    ]);
    return change(Object.fromEntries(members), schema);
  }

  function callOf(path: string, method: string, operation: Operation): Call {
    const { operationId, parameters = [], requestBody, security } = operation;
    const [tag] = operation.tags;
    const body = requestBody?.content["application/json"];
    return {
      document,
      api: `${tag[0].toUpperCase()}${tag.slice(1)}`,
      operationId,
      method: method.toUpperCase(),
      path,
      query: Object.fromEntries(parameters.map((p) => [p.name, p.example ?? resolve(p.schema).example])),
      body: body ? { schema: nameOf(body.schema), value: body.example } : null,
      keys: security.flatMap(Object.keys).map((scheme) => {
        const { in: place, name } = components.securitySchemes[scheme];
        return { scheme, in: place, name };
      }),
    };
  }

  function variantsOf(path: string, method: string, operation: Operation): Case[] {
    const { schema, example } = operation.responses["200"].content["application/json"];
    const replies = CHANGES.map(([variant, change]) => ({ variant, reply: changed(example, schema, change) })).filter(
      ({ reply }) => JSON.stringify(reply) !== JSON.stringify(example),
    );
    if (schema.oneOf) {
      // One item can also come as a list, and a list as lists by key.
      replies.push({ variant: "other shape", reply: Array.isArray(example) ? { USDT: example } : [example] });
    }
    if (resolve(schema)["x-envelope"]) {
      replies.push({ variant: "failure", reply: { code: "INSUFFICIENT_BALANCE", data: null } });
    }
    const call = callOf(path, method, operation);
    return [{ call, variant: "example", reply: example }, ...replies.map((reply) => ({ call, ...reply }))];
  }

  const cases = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).flatMap(([method, operation]) => variantsOf(path, method, operation)),
  );
  const [signed] = cases.filter(({ call }) => call.operationId.startsWith("placeOrder"));
  return [...cases, { ...signed, variant: "no keys", call: { ...signed.call, keys: [] } }];
}
