import { resolved, rule, together } from "./support.js";

export const EVIDENCE = ["captured", "server-run", "vendor-sdk", "vendor-doc"];
const PAGING_FIELDS = {
  id: ["cursor", "key"],
  time: ["cursor", "key"],
  token: ["cursor", "items", "next"],
  capped: [],
};

const isEmpty = (object) => Object.keys(object).length === 0;
const mayBeUnsigned = ({ security }) => security.length === 0 || security.some(isEmpty);

function replyOf(operation, context) {
  const response = resolved(operation.responses?.["200"], context);
  return resolved(response.content?.["application/json"]?.schema, context);
}

function* pagingFaults(paging, operation, context) {
  const needed = PAGING_FIELDS[paging.style];
  if (!needed) {
    yield `The paging style must be one of ${Object.keys(PAGING_FIELDS).join(", ")}.`;
    return;
  }
  for (const field of [...needed, "maxSize"].filter((name) => !(name in paging))) {
    yield `Paging by ${paging.style} needs ${field}.`;
  }
  const reply = replyOf(operation, context);
  const page = reply["x-envelope"] ? resolved(reply.properties?.data, context) : reply;
  const list = page.oneOf?.find((form) => form.items) ?? page;
  const item = resolved(list.items, context);
  const parameters = (operation.parameters ?? []).map((parameter) => resolved(parameter, context).name);
  const members = Object.keys(page.properties ?? {});
  const candidates = {
    cursor: parameters,
    floor: parameters,
    size: parameters,
    items: members,
    next: members,
    key: Object.keys(item["x-columns"] ?? item.properties ?? {}),
  };
  for (const [field, names] of Object.entries(candidates)) {
    if (field in paging && !names.includes(paging[field])) {
      yield `The paging ${field} is ${paging[field]}, which the operation does not have.`;
    }
  }
}

export const operationRules = {
  "java-method-name": rule("Operation", function* (operation) {
    for (const field of ["operationId", "x-method"]) {
      if (field in operation && !/^[a-z]+([A-Z][a-z0-9]+)*$/.test(operation[field])) {
        yield [[field], `${field} must read as a Java method, such as listOpenOrders.`];
      }
    }
  }),

  "operation-facts": rule("Operation", function* (operation, { key: method }) {
    if (!Number.isInteger(operation["x-weight"]) || operation["x-weight"] < 0) {
      yield [["x-weight"], "x-weight must be a whole number, 0 or more."];
    }
    if (!EVIDENCE.includes(operation["x-evidence"])) {
      yield [["x-evidence"], `x-evidence must be one of ${EVIDENCE.join(", ")}.`];
    }
    if (typeof operation["x-read-only"] !== "boolean") {
      yield [["x-read-only"], "x-read-only must be true or false."];
    } else if (operation["x-read-only"] && (operation["x-spends-order"] || method === "delete")) {
      yield [["x-read-only"], "An order or a cancel is not read-only: a client would repeat it."];
    }
  }),

  "stated-security": rule("Operation", function* (operation) {
    if (!operation.security) {
      yield "State the operation's security; a public one says [].";
    } else if (operation["x-read-only"] === false && mayBeUnsigned(operation)) {
      yield [["security"], "A write cannot be public."];
    }
  }),

  // Our own tools read the extension, and all others the security.
  "optional-signing": rule("Operation", function* (operation, context) {
    const optional = operation.security?.some((way) => !isEmpty(way)) && mayBeUnsigned(operation);
    const identity = operation.parameters?.some((node) => {
      const parameter = resolved(node, context);
      return parameter.name === "accountId" && !parameter.required;
    });
    if (new Set([optional, identity, operation["x-takes-identity"]].map(Boolean)).size > 1) {
      yield [["security"], "An optional accountId, x-takes-identity and security of {} or a signature go together."];
    }
  }),

  "error-responses": rule("Operation", function* (operation) {
    const missing = ["400", "429", "500"].filter((status) => !operation.responses?.[status]);
    if (missing.length > 0) {
      yield [["responses"], `Describe the responses ${missing.join(", ")}.`];
    }
  }),

  examples: together(
    rule("MediaType", function* (body) {
      if (!("example" in body || "examples" in body)) {
        yield "A body needs an example.";
      }
    }),
    rule("Parameter", function* (parameter, context) {
      if (!("example" in parameter || "example" in resolved(parameter.schema, context))) {
        yield "A parameter needs an example.";
      }
    }),
  ),

  "comma-lists": rule("Parameter", function* (parameter, context) {
    if (resolved(parameter.schema, context).type === "array" && parameter.explode !== false) {
      yield "A list in a query is joined by commas, so it needs explode: false.";
    }
  }),

  "write-reply-not-empty": rule("Operation", function* (operation, context) {
    const reply = replyOf(operation, context);
    if (operation["x-read-only"] === false && !reply.required?.length && !reply.minProperties) {
      yield [["responses", "200"], "{} would pass for success. Require a field, or set minProperties: 1."];
    }
  }),

  paging: rule("Operation", function* (operation, context) {
    if (operation["x-paging"]) {
      for (const message of pagingFaults(operation["x-paging"], operation, context)) {
        yield [["x-paging"], message];
      }
    }
  }),
};
