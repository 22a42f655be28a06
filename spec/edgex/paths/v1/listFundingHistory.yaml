$ref: '../shared/listFundingHistory.yaml'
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
                - $ref: '../../examples/market.yaml#/Funding'
                  fundingTimestamp: '1781251200000'
                  premiumIndexTimestamp: '1781251200000'
                  forecastFundingRate: ''
                  isSettlement: true
              nextPageOffsetData: ''
