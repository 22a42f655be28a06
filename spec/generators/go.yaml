# OpenAPI Generator 7.27.0: generate -c go.yaml -i <document> -o <folder> --package-name <name>
generatorName: go
typeMappings:
  # A decimal stays exact text. As a float64 it could not be read from the string that a venue sends.
  decimal: string
additionalProperties:
  # Several enums have a value of the same name.
  enumClassPrefix: true
  # A field or an enum value that a venue adds must not fail the whole reply.
  disallowAdditionalPropertiesIfNotPresent: false
  enumUnknownDefaultCase: true
  # Reads a reply that is one object or a list without the package validator.v2, whose old versions refuse any list.
  useOneOfDiscriminatorLookup: true
  # The client becomes a package of your own module.
  withGoMod: false
globalProperties:
  apiTests: false
  modelTests: false
