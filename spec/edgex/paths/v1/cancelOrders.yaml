$ref: '../shared/cancelOrders.yaml'
post:
  x-evidence: vendor-doc
