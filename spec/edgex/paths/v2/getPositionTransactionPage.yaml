$ref: '../getPositionTransactionPage.yaml'
get:
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/CoinFilter'
    - $ref: '../../parameters.yaml#/ContractFilter'
      example:
        - '30000001'
        - '30000002'
    - $ref: '../../parameters.yaml#/PositionTransactionTypeFilter'
    - $ref: '../../parameters.yaml#/CloseOnlyFilter'
    - $ref: '../../parameters.yaml#/OpenOnlyFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/PositionTransactionV2'
              nextPageOffsetData: ''
