$ref: '../shared/listPositionTransactions.yaml'
get:
  x-evidence: captured
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/PositionTransaction'
              nextPageOffsetData: ''
