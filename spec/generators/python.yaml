# OpenAPI Generator 7.27.0: generate -c python.yaml -i <document> -o <folder> --package-name <name>
generatorName: python
typeMappings:
  # A decimal stays exact text, which can also be the "" of an unset value.
  decimal: str
additionalProperties:
  # Leave enumUnknownDefaultCase off: with named enum values it generates a syntax error.
  generateSourceCodeOnly: true
globalProperties:
  apiTests: false
  modelTests: false
