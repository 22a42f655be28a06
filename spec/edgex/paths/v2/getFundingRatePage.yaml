$ref: '../getFundingRatePage.yaml'
get:
  x-evidence: captured
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/SettlementsOnly'
    - $ref: '../../parameters.yaml#/FundingFrom'
    - $ref: '../../parameters.yaml#/FundingBefore'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/market.yaml#/FundingV2'
                  fundingTimestamp: '1781251200000'
                  premiumIndexTimestamp: '1781251200000'
                  forecastFundingRate: ''
                  isSettlement: true
              nextPageOffsetData: ''
