get:
  operationId: getBalances
  tags: [account]
  summary: Get the balances
  description: Covers the contract account only, and lists promotional funds in fields of their own.
  x-request-name: DoexGetBalancesRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  responses:
    '200':
      description: Balances by asset.
      content:
        application/json:
          schema:
            type: object
            additionalProperties:
              $ref: '../schemas/account.yaml#/DoexBalance'
          example:
            USDT:
              tokenId: USDT
              tokenName: USDT
              total: '10000'
              walletBalance: '10000'
              totalEquity: '10000.0167'
              availableMargin: '9859.1989'
              positionMargin: '128.001'
              orderMargin: '12.8001'
              canTransfer: '9859.1989'
              unrealisedPnl: '0.0167'
              todayProfit: '-0.38'
              experienceBalance: '0'
              deductionBalance: '0'
              grantGoldBalance: '0'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
