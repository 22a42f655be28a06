import Ajv from "ajv";
import { EVIDENCE } from "./operations.js";
import { resolved, rule } from "./support.js";

/** A copy in which an object refuses the members that it does not declare, so that a misspelt one shows. */
function closed(document) {
  return JSON.parse(JSON.stringify(document), (_name, node) =>
    node?.type?.includes?.("object") && node.properties ? { additionalProperties: false, ...node } : node,
  );
}

function* messagesOf(root) {
  for (const [channel, { messages }] of Object.entries(root.channels ?? {})) {
    for (const [name, message] of Object.entries(messages ?? {})) {
      yield [["channels", channel, "messages", name], message];
    }
  }
}

export const streamRules = {
  "stream-facts": rule("Operation", function* (operation) {
    if (!EVIDENCE.includes(operation["x-evidence"])) {
      yield [["x-evidence"], `x-evidence must be one of ${EVIDENCE.join(", ")}.`];
    }
    if (!operation.description) {
      yield "An operation needs a description.";
    }
  }),

  "stream-security": rule("Operation", function* (operation, context) {
    const { parameters, bindings } = resolved(operation.channel, context);
    const needsKey = parameters?.listenKey || bindings?.ws?.headers?.required?.length > 0;
    if (needsKey && !operation.security?.length) {
      yield "Its channel takes credentials, so the operation must name a security scheme.";
    }
  }),

  // Neither Redocly nor the AsyncAPI parser looks inside the examples of a message.
  "message-examples": rule("Root", function* (root) {
    const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(closed(root), "document");
    for (const [path, { examples = [] }] of messagesOf(root)) {
      if (examples.length === 0) {
        yield [path, "A message needs an example."];
      }
      const fits = ajv.getSchema(`document#/${path.join("/")}/payload`);
      for (const [index, { payload }] of examples.entries()) {
        if (!fits(payload)) {
          const faults = fits.errors.map((it) => `${it.instancePath} ${it.message} ${JSON.stringify(it.params)}`);
          yield [[...path, "examples", index], `The example does not fit its schema: ${faults.join("; ")}`];
        }
      }
    }
  }),

  "messages-used": rule("Root", function* (root) {
    const used = Object.values(root.operations ?? {}).flatMap(({ messages = [] }) => messages.map(({ $ref }) => $ref));
    for (const [path] of messagesOf(root)) {
      if (!used.includes(`#/${path.join("/")}`)) {
        yield [path, "No operation sends or receives this message."];
      }
    }
  }),
};
