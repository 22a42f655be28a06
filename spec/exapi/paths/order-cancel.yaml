$ref: ../../broker/paths/order-cancel.yaml
delete:
  x-evidence: vendor-doc
