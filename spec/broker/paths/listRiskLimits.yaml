get:
  operationId: listRiskLimits
  tags: [account]
  summary: List the risk tiers in force
  description: >-
    Gives the tier that applies to each side of the named contracts. `getBrokerInfo` lists the tiers on offer.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - name: symbol_ids
      in: query
      required: true
      x-name: symbols
      description: The contracts.
      schema:
        type: array
        items:
          type: string
        minItems: 1
      style: form
      explode: false
      example: [BTC-SWAP-USDT, ETH-SWAP-USDT]
  responses:
    '200':
      description: The tiers, by contract.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/settings.yaml#/ContractRiskLimits'
          example:
            - symbolId: BTC-SWAP-USDT
              riskLimits:
                - riskLimitId: '200000001'
                  riskLimitAmount: '1000000.0'
                  maintainMargin: '0.005'
                  initialMargin: '0.01'
                  isLong: true
                - riskLimitId: '200000001'
                  riskLimitAmount: '1000000.0'
                  maintainMargin: '0.005'
                  initialMargin: '0.01'
                  isLong: false
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
