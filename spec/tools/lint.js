import { documentNames, redoclyOrExit } from "./redocly.js";

const files = ["openapi", "asyncapi"].flatMap((format) => documentNames(format).map((name) => `${format}/${name}`));
redoclyOrExit("lint", "--lint-config=error", ...files.map((file) => `../target/${file}.yaml`));
// The sandbox's control routes have no rate limits, and no vendor to give evidence.
const venueRules = ["operation-facts", "error-responses"].map((rule) => `--skip-rule=perpwire/${rule}`);
redoclyOrExit("lint", "--lint-config=error", ...venueRules, "../target/sandbox/sandbox-control.yaml");
console.log(`No problems in ${files.join(", ")} or sandbox-control.`);
