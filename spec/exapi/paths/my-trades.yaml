$ref: ../../broker/paths/my-trades.yaml
get:
  x-weight: 1
  x-evidence: vendor-doc
