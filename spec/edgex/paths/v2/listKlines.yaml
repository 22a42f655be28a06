$ref: '../shared/listKlines.yaml'
get:
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
    - $ref: '../../parameters.yaml#/KlineType'
    - $ref: '../../parameters.yaml#/PriceType'
    - $ref: '../../parameters.yaml#/PageSize'
      schema:
        maximum: 1000
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/OpenedFrom'
    - $ref: '../../parameters.yaml#/OpenedBefore'
