// openapi-fetch checks nothing at run time, so this prints a program that compiles only if each recording has the type
// that openapi-typescript gave its operation. Arguments: the documents.

import { recordedCases } from "./recordings.js";

for (const { call, file, reply } of recordedCases(process.argv.slice(2))) {
  const operation = `import("./openapi-fetch/${call.document}.js").operations["${call.operationId}"]`;
  // As a type parameter, the reply may have members that the document does not list.
  const check = `<const T extends ${operation}["responses"][200]["content"]["application/json"]>(reply: T) => reply`;
  console.log(`// ${file}\n(${check})(${JSON.stringify(reply)});`);
}
