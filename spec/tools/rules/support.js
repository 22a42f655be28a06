/**
 * A rule over one type of node. `faults` yields a message for each fault of the node, or a pair of the path to the
 * member at fault and the message.
 */
export function rule(nodeType, faults) {
  return () => ({
    [nodeType](node, context) {
      for (const fault of faults(node, context)) {
        const [path, message] = typeof fault === "string" ? [[], fault] : fault;
        context.report({ message, location: context.location.child(path).key() });
      }
    },
  });
}

/** One rule made of several, each over a different type of node. */
export function together(...rules) {
  return () => Object.assign({}, ...rules.map((visitors) => visitors()));
}

/** Follows references, and the one-member `allOf` that lets a reference be described. */
export function resolved(node, context) {
  if (node?.$ref) {
    return resolved(context.resolve(node).node, context);
  }
  return node?.allOf?.length === 1 ? resolved(node.allOf[0], context) : (node ?? {});
}

export const propertiesOf = (schema) => Object.entries(schema.properties ?? {});
