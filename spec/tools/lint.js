import { documentNames, redoclyOrExit } from "./redocly.js";

const names = documentNames();
redoclyOrExit("lint", "--lint-config=error", ...names.map((name) => `../target/openapi/${name}.yaml`));
// The sandbox's control routes have no rate limits, and no vendor to give evidence.
const venueRules = ["operation-facts", "error-responses"].map((rule) => `--skip-rule=perpwire/${rule}`);
redoclyOrExit("lint", "--lint-config=error", ...venueRules, "../target/sandbox/sandbox-control.yaml");
console.log(`No problems in ${names.join(", ")} or sandbox-control.`);
