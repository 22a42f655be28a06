$ref: ../../broker/paths/getOrder.yaml
get:
  x-evidence: vendor-doc
