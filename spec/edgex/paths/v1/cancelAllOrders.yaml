$ref: '../shared/cancelAllOrders.yaml'
post:
  x-evidence: vendor-doc
