import { documentNames, redoclyOrExit } from "./redocly.js";

const names = documentNames();
redoclyOrExit("lint", "--lint-config=error", ...names.map((name) => `../target/openapi/${name}.yaml`));
console.log(`No problems in ${names.join(", ")}.`);
