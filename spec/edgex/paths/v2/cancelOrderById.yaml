$ref: '../cancelOrderById.yaml'
post:
  x-evidence: vendor-sdk
