import { documentRules } from "./document.js";
import { operationRules } from "./operations.js";
import { schemaRules } from "./schemas.js";

export default function perpwire() {
  return { id: "perpwire", rules: { oas3: { ...documentRules, ...operationRules, ...schemaRules } } };
}
