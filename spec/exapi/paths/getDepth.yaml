$ref: ../../broker/paths/getDepth.yaml
get:
  description: >-
    Gives the best levels of each side. Ask for at most 100: the vendor prices larger books, but also names 100 as the
    maximum.
  x-weight: 1
  x-evidence: vendor-doc
