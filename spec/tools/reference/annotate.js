// Redoc hides our x- fields. This restates them in the forms that it shows.

const EVIDENCE = {
  captured: "a captured reply",
  "server-run": "a reply of the platform's server code, run on a stand-in engine",
  "vendor-sdk": "the vendor's code",
  "vendor-doc": "the vendor's pages",
};

function withFacts(operation) {
  const facts = [
    `\`${operation.operationId}\``,
    operation.security.length > 0 && !operation["x-takes-identity"] ? "signed" : "public",
    operation["x-read-only"] ? "read-only" : "writes",
    `weight ${operation["x-weight"]}`,
    operation["x-spends-order"] && "spends the order budget",
    `known from ${EVIDENCE[operation["x-evidence"]]}`,
  ];
  return { ...operation, description: `${operation.description}\n\n${facts.filter(Boolean).join(" · ")}` };
}

function withValues(schema) {
  const meanings = schema.enum.map((value, index) => [value, schema["x-enum-descriptions"][index]]);
  return { ...schema, "x-enumDescriptions": Object.fromEntries(meanings) };
}

/** The schemas with named positions, such as a kline, that occur anywhere in `node`. */
function rowsIn(node, schemas) {
  if (node?.$ref) {
    const name = node.$ref.split("/").pop();
    return schemas[name]["x-columns"] ? [name] : rowsIn(schemas[name], schemas);
  }
  return node && typeof node === "object" ? Object.values(node).flatMap((child) => rowsIn(child, schemas)) : [];
}

// Redoc shows no description for the items of an array, so the positions go on the response.
function listColumns(response, schemas) {
  for (const row of new Set(rowsIn(response.content, schemas))) {
    const columns = Object.entries(schemas[row]["x-columns"]).map(
      ([name, { description }], index) => `| ${index} | \`${name}\` | ${description} |`,
    );
    response.description += `\n\n| Position | ${row} | Meaning |\n|---|---|---|\n${columns.join("\n")}`;
  }
}

/** Parses a built AsyncAPI document into the one to display. */
export function annotateStreams(json) {
  return JSON.parse(json, (_name, node) => {
    if (node?.["x-evidence"]) {
      const evidence = EVIDENCE[node["x-evidence"]].replace("reply", "frame");
      return { ...node, description: `${node.description}\n\nKnown from ${evidence}.` };
    }
    return node?.["x-enum-descriptions"] ? withValues(node) : node;
  });
}

/** Parses a built OpenAPI document into the one to display. */
export function annotate(json) {
  const document = JSON.parse(json, (_name, node) => {
    if (node?.operationId) {
      return withFacts(node);
    }
    return node?.["x-enum-descriptions"] ? withValues(node) : node;
  });
  for (const operation of Object.values(document.paths).flatMap(Object.values)) {
    listColumns(operation.responses["200"], document.components.schemas);
  }
  for (const tag of document.tags) {
    tag["x-displayName"] = tag.name[0].toUpperCase() + tag.name.slice(1);
  }
  return document;
}
