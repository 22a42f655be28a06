import { documentNames, redoclyOrExit } from "./redocly.js";

const files = ["openapi", "asyncapi"].flatMap((format) => documentNames(format).map((name) => `${format}/${name}`));
redoclyOrExit("lint", "--lint-config=error", ...files.map((file) => `../target/${file}.yaml`));
console.log(`No problems in ${files.join(", ")}.`);
