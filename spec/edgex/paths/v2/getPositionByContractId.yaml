$ref: '../getPositionByContractId.yaml'
get:
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/ContractIds'
      example:
        - '30000001'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/account.yaml#/PositionV2'
