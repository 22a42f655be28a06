$ref: ../../broker/paths/get-order.yaml
get:
  x-evidence: vendor-doc
