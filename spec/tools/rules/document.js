import { rule, together } from "./support.js";

const MEMBER_EXTENSIONS = ["x-client", "x-client-note", "x-name", "x-sensitive"];
const EXTENSIONS = {
  Operation: [
    "x-weight",
    "x-spends-order",
    "x-read-only",
    "x-evidence",
    "x-takes-identity",
    "x-method",
    "x-request-name",
    "x-paging",
    "x-dialect",
  ],
  Parameter: MEMBER_EXTENSIONS,
  Schema: [
    ...MEMBER_EXTENSIONS,
    "x-alias-of",
    "x-also-spelled",
    "x-enum-varnames",
    "x-enum-descriptions",
    "x-enum-aliases",
    "x-columns",
    "x-envelope",
    "x-dialect",
  ],
};

// The generator ignores a field that it does not know, so a misspelt one would silently do nothing.
function* unknownExtensions(node, { type }) {
  for (const name of Object.keys(node)) {
    if (name.startsWith("x-") && !EXTENSIONS[type.name].includes(name)) {
      yield [[name], `${name} means nothing here. See the extensions in spec/README.md.`];
    }
  }
  if ("x-client" in node && !["supplies", "defaults"].includes(node["x-client"])) {
    yield [["x-client"], "x-client must be supplies or defaults."];
  }
}

export const documentRules = {
  "openapi-version": rule("Root", function* (root) {
    if (root.openapi !== "3.0.3") {
      yield [["openapi"], "The version must be 3.0.3."];
    }
  }),

  "self-contained": rule("ref", function* (reference) {
    if (!reference.$ref.startsWith("#/components/")) {
      yield [["$ref"], "A built document may refer only to its own components."];
    }
  }),

  "known-extensions": together(...Object.keys(EXTENSIONS).map((type) => rule(type, unknownExtensions))),
};
