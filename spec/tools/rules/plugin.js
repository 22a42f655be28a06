import { documentRules } from "./document.js";
import { operationRules } from "./operations.js";
import { schemaRules } from "./schemas.js";
import { streamRules } from "./streams.js";

export default function perpwire() {
  return {
    id: "perpwire",
    rules: {
      oas3: { ...documentRules, ...operationRules, ...schemaRules },
      async3: { "known-extensions": documentRules["known-extensions"], ...schemaRules, ...streamRules },
    },
  };
}
