$ref: '../shared/listKlines.yaml'
get:
  x-evidence: vendor-sdk
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/market.yaml#/Kline'
              nextPageOffsetData: ''
