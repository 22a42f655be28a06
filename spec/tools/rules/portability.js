// Rules against what is valid, but trips a common generator or validator.

import { RE2JS } from "re2js";
import { rule } from "./support.js";

const NO_NUMBERS = ["", "abc", "1,2", "1E-8"];
const NO_LONGS = [...NO_NUMBERS, "0.5", "1".repeat(20)];

/** For each format that a string may have, values that it cannot hold. */
const OUTSIDE_FORMAT = {
  decimal: NO_NUMBERS,
  "decimal-or-blank": NO_NUMBERS.filter(Boolean),
  int64: NO_LONGS,
  "id-list": NO_LONGS.filter((value) => value !== "1,2"),
  "epoch-millis": NO_LONGS,
  "epoch-seconds": NO_LONGS,
  count: NO_LONGS,
};

function whyNotPortable(pattern) {
  try {
    new RegExp(pattern, "u");
    RE2JS.compile(pattern);
  } catch (error) {
    return error.message;
  }
}

/** The schemas that a value of this one can hold at any depth, each with the path to it from the nearest name. */
function* schemasIn(node, context, path, seen) {
  const schema = node.$ref ? context.resolve(node).node : node;
  const at = node.$ref ? [node.$ref.split("/").pop()] : path;
  if (typeof schema !== "object" || seen.has(schema)) {
    return;
  }
  seen.add(schema);
  yield [at, schema];
  const { properties = {}, items, additionalProperties, allOf = [], oneOf = [], anyOf = [] } = schema;
  for (const [name, property] of Object.entries(properties)) {
    yield* schemasIn(property, context, [...at, name], seen);
  }
  for (const part of [items, additionalProperties, ...allOf, ...oneOf, ...anyOf].filter(Boolean)) {
    yield* schemasIn(part, context, at, seen);
  }
}

function* closedObjects(reply, context) {
  for (const [path, schema] of schemasIn(reply ?? {}, context, ["The reply"], new Set())) {
    if (schema.additionalProperties === false || "maxProperties" in schema) {
      yield `${path.join(".")} forbids new fields, which a venue may add at any time.`;
    }
  }
}

export const portabilityRules = {
  // A tool that knows the format parses the value as that, and one that does not has only the pattern.
  "true-formats": rule("Schema", function* (schema) {
    if (!schema.format || ![schema.type].flat().includes("string")) {
      return;
    }
    const outside = OUTSIDE_FORMAT[schema.format];
    if (!outside) {
      yield [["format"], `A string's format must be one of ${Object.keys(OUTSIDE_FORMAT).join(", ")}.`];
      return;
    }
    const admitted = outside.find((value) => new RegExp(schema.pattern ?? "").test(value));
    if (admitted !== undefined) {
      yield [["pattern"], `The pattern admits "${admitted}", which breaks the format ${schema.format}.`];
    }
  }),

  // Go and pydantic have RE2's syntax, without look-around or back-references. Ajv and zod have JavaScript's.
  "portable-patterns": rule("Schema", function* (schema) {
    const reason = schema.pattern && whyNotPortable(schema.pattern);
    if (reason) {
      yield [["pattern"], `Not every language can compile this pattern: ${reason}`];
    }
  }),
};

export const openReplies = rule("Response", function* (response, context) {
  yield* closedObjects(response.content?.["application/json"]?.schema, context);
});

export const openMessages = rule("Message", function* (message, context) {
  yield* closedObjects(message.payload, context);
});
