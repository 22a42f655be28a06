$ref: '../shared/getMaxOrderSize.yaml'
post:
  x-evidence: vendor-doc
