$ref: '../shared/listFundingHistory.yaml'
get:
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/SettlementsOnly'
    - $ref: '../../parameters.yaml#/FundingFrom'
    - $ref: '../../parameters.yaml#/FundingBefore'
