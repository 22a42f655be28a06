# OpenAPI Generator 7.27.0: generate -c java-native.yaml -i <document> -o <folder>
generatorName: java
library: native
typeMappings:
  # A decimal stays exact text. A BigDecimal would be sent as a JSON number, and cannot hold the "" of an unset value.
  decimal: String
schemaMappings:
  # A cell of a kline is a number or a string. Text holds either exactly.
  Kline_inner: String
additionalProperties:
  # A field or an enum value that a venue adds must not fail the whole reply.
  disallowAdditionalPropertiesIfNotPresent: false
  enumUnknownDefaultCase: true
  # Null and absent mean the same here, so the wrapper that tells them apart is not needed.
  openApiNullable: false
  # A list that was not sent must not read as an empty one.
  containerDefaultToNull: true
  # No model is sent in a query, and that code does not compile for BHEX's insurance.
  supportUrlQuery: false
  hideGenerationTimestamp: true
globalProperties:
  apiTests: false
  modelTests: false
