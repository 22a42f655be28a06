$ref: '../shared/listCollateralTransactions.yaml'
get:
  description: >-
    Pages through the cash ledger. Ask for at most 90 days at a time: a draft of the vendor's manual has that limit,
    and gives the last 90 by default.
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/CollateralTransaction'
                  positionContractId: '10000001'
              nextPageOffsetData: ''
