post:
  operationId: listBalanceFlow
  tags: [account]
  summary: List changes of balances
  description: |-
    Gives one account's ledger, newest first; for the next page, send the lowest `id` as `fromFlowId`. It only reads,
    although it is a POST. Send `accountType` 3 for contracts, or you get the wallet's ledger.

    No reply about a contract account is known, so which types a trade, a liquidation and funding leave there is
    unconfirmed. No entry names a contract, an order or a fill.
  x-weight: 5
  x-read-only: true
  x-evidence: vendor-doc
  x-paging:
    style: id
    size: limit
    maxSize: 100
    cursor: fromFlowId
    key: id
    floor: endFlowId
  parameters:
    - name: accountType
      in: query
      description: The account to read; the wallet if left out. A key that is not the main wallet's reads its own.
      schema:
        $ref: '../schemas/account.yaml#/AccountType'
      example: 3
    - name: accountIndex
      in: query
      description: Which account of that type; 0, the main one, if left out.
      schema:
        type: integer
        format: int32
        minimum: 0
        example: 0
    - name: tokenId
      in: query
      description: Only this asset.
      schema:
        type: string
        example: USDT
    - name: fromFlowId
      in: query
      description: Only entries with a lower id.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '469970000000000000'
    - name: endFlowId
      in: query
      description: Only entries with a higher id.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '469960000000000000'
    - name: startTime
      in: query
      description: The earliest time, in epoch milliseconds. Whether it is inclusive is not documented.
      schema:
        $ref: '../../common/scalars.yaml#/Millis'
        example: 1734652800000
    - name: endTime
      in: query
      description: The latest time, in epoch milliseconds. Whether it is inclusive is not documented.
      schema:
        $ref: '../../common/scalars.yaml#/Millis'
        example: 1734739200000
    - name: limit
      in: query
      description: The most entries to return. BHEX gives 50 if it is left out. Batonex documents 500, which is unconfirmed.
      schema:
        type: integer
        format: int32
        minimum: 1
        maximum: 100
        example: 50
  responses:
    '200':
      description: The entries.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/ledger.yaml#/BalanceFlow'
          example:
            - id: '469968264011857920'
              accountId: '1611498967211781634'
              token: USDT
              tokenId: USDT
              tokenName: USDT
              flowTypeValue: 2
              flowType: FEE
              flowName: Fee
              change: '-0.0384'
              total: '9999.9616'
              created: '1734662597665'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
