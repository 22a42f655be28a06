$ref: '../shared/getTicker.yaml'
get:
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
