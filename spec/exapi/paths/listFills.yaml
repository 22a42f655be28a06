$ref: ../../broker/paths/listFills.yaml
get:
  x-weight: 1
  x-evidence: vendor-doc
