$ref: ../../broker/paths/cancelOrder.yaml
delete:
  x-evidence: vendor-doc
