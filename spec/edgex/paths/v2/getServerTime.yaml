$ref: '../getServerTime.yaml'
get:
  x-evidence: captured
