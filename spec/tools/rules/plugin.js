import { documentRules } from "./document.js";
import { operationRules } from "./operations.js";
import { openMessages, openReplies, portabilityRules } from "./portability.js";
import { schemaRules } from "./schemas.js";
import { streamRules } from "./streams.js";

export default function perpwire() {
  return {
    id: "perpwire",
    rules: {
      oas3: { ...documentRules, ...operationRules, ...schemaRules, ...portabilityRules, "open-replies": openReplies },
      async3: {
        "known-extensions": documentRules["known-extensions"],
        ...schemaRules,
        ...streamRules,
        ...portabilityRules,
        "open-replies": openMessages,
      },
    },
  };
}
