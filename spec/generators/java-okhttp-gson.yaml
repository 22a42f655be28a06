# OpenAPI Generator 7.27.0: generate -c java-okhttp-gson.yaml -i <document> -o <folder>
generatorName: java
library: okhttp-gson
typeMappings:
  # A decimal stays exact text. A BigDecimal would be sent as a JSON number, and cannot hold the "" of an unset value.
  decimal: String
schemaMappings:
  # A cell of a kline is a number or a string. The class generated for that choice does not compile.
  Kline_inner: String
  # Nor does the one for BHEX's insurance, which is a list or lists by asset.
  listInsurance_200_response: com.google.gson.JsonElement
additionalProperties:
  # A field or an enum value that a venue adds must not fail the whole reply.
  disallowAdditionalPropertiesIfNotPresent: false
  enumUnknownDefaultCase: true
  # Null and absent mean the same here, so the wrapper that tells them apart is not needed.
  openApiNullable: false
  # A list that was not sent must not read as an empty one.
  containerDefaultToNull: true
  hideGenerationTimestamp: true
globalProperties:
  apiTests: false
  modelTests: false
