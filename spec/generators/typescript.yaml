# OpenAPI Generator 7.27.0: generate -c typescript.yaml -i <document> -o <folder>
generatorName: typescript-fetch
additionalProperties:
  # The converters do not compile for a reply that is one object or a list of them.
  withoutRuntimeChecks: true
  # Without converters, a property must keep the name that it has on the wire.
  modelPropertyNaming: original
  # Lets Node.js load the result as ES modules.
  importFileExtension: .js
