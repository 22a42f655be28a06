$ref: '../shared/getTicker.yaml'
get:
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
