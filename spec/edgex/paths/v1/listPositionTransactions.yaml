$ref: '../shared/listPositionTransactions.yaml'
get:
  description: >-
    Pages through the position ledger, which has an entry for each fill and each funding payment. Ask for at most 90
    days at a time: a draft of the vendor's manual has that limit, and gives the last 90 by default.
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
