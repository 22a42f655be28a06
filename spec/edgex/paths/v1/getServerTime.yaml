$ref: '../shared/getServerTime.yaml'
get:
  x-evidence: vendor-sdk
