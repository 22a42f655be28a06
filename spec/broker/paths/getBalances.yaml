get:
  operationId: getBalances
  tags: [account]
  summary: Get the balances
  description: Covers the contract account only. Funds in the wallet must be transferred before they count as margin.
  x-weight: 5
  x-read-only: true
  x-evidence: captured
  responses:
    '200':
      description: Balances by asset.
      content:
        application/json:
          schema:
            type: object
            additionalProperties:
              $ref: '../schemas/account.yaml#/BrokerBalance'
          example:
            USDT:
              tokenId: USDT
              total: '10000'
              availableMargin: '9859.1221'
              positionMargin: '128.001'
              orderMargin: '12.8769'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
