$ref: ../../broker/paths/getIndex.yaml
get:
  description: >-
    Gives each index and its estimated delivery price. A contract's `index` field in `getBrokerInfo` names the one
    that it follows.
  x-evidence: vendor-doc
