$ref: '../getKline.yaml'
get:
  x-evidence: captured
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
    - $ref: '../../parameters.yaml#/KlineType'
    - $ref: '../../parameters.yaml#/PriceType'
    - $ref: '../../parameters.yaml#/PageSize'
      schema:
        maximum: 1000
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/OpenedFrom'
    - $ref: '../../parameters.yaml#/OpenedBefore'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/market.yaml#/KlineV2'
              nextPageOffsetData: ''
