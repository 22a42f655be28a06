import { propertiesOf, resolved, rule, together } from "./support.js";

const NUMERIC_FORMATS = ["decimal", "decimal-or-blank", "epoch-millis", "epoch-seconds", "count"];
const ID_NAME = /(^id|[a-z]Id|_id)(s|List)?$/;

// A handshake's query and headers are described in place, and become no class.
const isNamed = ({ location }) => /^#\/components\/schemas\/[^/]+$|\/bindings\/ws\/\w+$/.test(location.pointer);

function isNumericId(name, node, context) {
  const schema = resolved(node, context);
  return ID_NAME.test(name) && (schema.items ? resolved(schema.items, context) : schema).type === "integer";
}

export const schemaRules = {
  described: rule("Schema", function* (schema, context) {
    if (isNamed(context) && !schema.description) {
      yield "A named schema needs a description.";
    }
    for (const [name, property] of propertiesOf(schema)) {
      if (!property.description && !resolved(property, context).description) {
        yield [["properties", name], "A field needs a description."];
      }
    }
  }),

  "no-floats": rule("Schema", function* (schema) {
    if (schema.type === "number") {
      yield [["type"], "A float loses digits. Use Decimal from common/scalars.yaml."];
    }
  }),

  // Without an example, a mock server answers "string".
  "numbers-as-text": rule("Schema", function* (schema) {
    if (!NUMERIC_FORMATS.includes(schema.format) && !(schema.format === "int64" && schema.type === "string")) {
      return;
    }
    if (![schema.type].flat().includes("string")) {
      yield [["type"], `The format ${schema.format} belongs on a string.`];
    }
    if (!("example" in schema || "examples" in schema)) {
      yield "A number in a string needs an example.";
    }
  }),

  "ids-are-strings": together(
    rule("Parameter", function* (parameter, context) {
      if (isNumericId(parameter.name, parameter.schema, context)) {
        yield [["schema"], "An id must be a string: a double cannot hold 19 digits."];
      }
    }),
    rule("Schema", function* (schema, context) {
      for (const [name, property] of propertiesOf(schema)) {
        if (isNumericId(name, property, context)) {
          yield [["properties", name], "An id must be a string: a double cannot hold 19 digits."];
        }
      }
    }),
  ),

  "named-types": rule("Schema", function* (schema, context) {
    if (!isNamed(context) && (schema.enum || schema["x-columns"] || propertiesOf(schema).length > 0)) {
      yield "An enum, an object or a row must be a named schema.";
    }
  }),

  "enum-values": rule("Schema", function* (schema) {
    if (!schema.enum) {
      return;
    }
    const names = schema["x-enum-varnames"] ?? [];
    const constants = new Set(names.filter((name) => /^[A-Z][A-Z0-9_]*$/.test(name)));
    if (names.length !== schema.enum.length || constants.size !== names.length) {
      yield [["x-enum-varnames"], "x-enum-varnames must give each value an upper-case name of its own."];
    }
    if (schema["x-enum-descriptions"]?.filter(Boolean).length !== schema.enum.length) {
      yield [["x-enum-descriptions"], "x-enum-descriptions must describe each value."];
    }
    const listed = schema.enum.map(String);
    const aliased = Object.entries(schema["x-enum-aliases"] ?? {}).flat();
    if (!aliased.every((value) => listed.includes(String(value)))) {
      yield [["x-enum-aliases"], "x-enum-aliases may name only listed values."];
    }
  }),

  "named-columns": rule("Schema", function* (schema, context) {
    const item = resolved(schema.items, context);
    const holdsScalars = item.type === "array" && resolved(item.items, context).type !== "object";
    if (holdsScalars && !item["x-columns"]) {
      yield [["items"], "A row needs x-columns to name its positions."];
    }
    if (Object.values(schema["x-columns"] ?? {}).some((column) => !column.description)) {
      yield [["x-columns"], "Each column needs a description."];
    }
  }),

  "alias-target": rule("Schema", function* (schema) {
    for (const [name, { "x-alias-of": target }] of propertiesOf(schema)) {
      if (target !== undefined && (target === name || !(target in schema.properties))) {
        yield [["properties", name, "x-alias-of"], "x-alias-of must name another field of the same object."];
      }
    }
  }),

  "envelope-allows-null": rule("Schema", function* (schema, context) {
    if (schema["x-envelope"] && !resolved(schema.properties?.data, context).nullable) {
      yield [["properties", "data"], "A failure has data: null, so the schema of data must itself be nullable."];
    }
  }),
};
