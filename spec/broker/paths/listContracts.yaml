get:
  operationId: listContracts
  tags: [market]
  summary: Summarise every contract
  description: >-
    Gives prices, volume, open interest and funding for all contracts in one call. Its times are in seconds, unlike
    those of other calls.
  x-weight: 0
  x-read-only: true
  x-evidence: server-run
  security: []
  responses:
    '200':
      description: One summary for each contract.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/tickers.yaml#/ContractSummary'
          example:
            - symbol: BTC-SWAP-USDT
              symbolName: BTC-SWAP-USDT
              baseToken: BTC-SWAP-USDT
              quoteToken: USDT
              lastPrice: '64000.5'
              baseVolume: '21867183'
              quoteVolume: '139512627.54'
              bid: '64000.4'
              ask: '64000.6'
              high: '64480'
              low: '63120.7'
              productType: futures
              openInterest: '2379735'
              indexPrice: '64002.17'
              index: BTCUSDT
              indexBaseToken: USDT
              startTs: '1734576155'
              endTs: '1734662555'
              fundingRate: '0.000038'
              nextFundingRate: '0.000088'
              nextFundingRateTs: 1734681600
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
