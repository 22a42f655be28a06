# OpenAPI Generator 7.27.0: generate -c kotlin.yaml -i <document> -o <folder> --package-name <name>
generatorName: kotlin
library: jvm-okhttp4
typeMappings:
  # A decimal stays exact text. A BigDecimal could be sent as 1E-8.
  decimal: kotlin.String
schemaMappings:
  # A cell of a kline is a number or a string. Text holds either exactly.
  Kline_inner: kotlin.String
  # These replies have two shapes, and the generated class would read only one.
  listTickers_200_response: com.fasterxml.jackson.databind.JsonNode
  listPriceTickers_200_response: com.fasterxml.jackson.databind.JsonNode
  listBookTickers_200_response: com.fasterxml.jackson.databind.JsonNode
  listInsurance_200_response: com.fasterxml.jackson.databind.JsonNode
additionalProperties:
  # Moshi, the default, cannot read an enum of numbers, and Gson reads a new enum value as null.
  serializationLibrary: jackson
  # An enum value that a venue adds must not fail the whole reply.
  enumUnknownDefaultCase: true
  omitGradleWrapper: true
globalProperties:
  apiTests: false
  modelTests: false
