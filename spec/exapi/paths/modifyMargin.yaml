post:
  operationId: modifyMargin
  tags: [account]
  summary: Add or remove a position's margin
  description: |-
    Moves margin between the free balance and one position. It has no idempotency key, so never repeat it blindly.

    The parameters are those of the vendor's revision of 21 January 2025.
  x-request-name: DoexModifyMarginRequest
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: is_long
      in: query
      required: true
      x-name: positionSide
      description: >-
        Which position. Short as 0 is unconfirmed: the vendor's Chinese and Korean pages say 0, its English one 2.
      schema:
        $ref: '../schemas/order-terms.yaml#/DoexPositionSide'
      example: 1
    - name: type
      in: query
      required: true
      x-name: direction
      description: Whether to add or remove margin.
      schema:
        $ref: '../schemas/account.yaml#/DoexMarginDirection'
      example: INC
    - name: amount
      in: query
      required: true
      description: >-
        How much of the margin asset to move. Probably positive in both directions, though that is unconfirmed.
      schema:
        $ref: '../../common/scalars.yaml#/Decimal'
        example: '25'
    - $ref: '../parameters.yaml#/PositionIndex'
    - name: symbol
      in: query
      deprecated: true
      x-name: legacySymbol
      description: The contract, as the vendor's earlier revision named it; replaced by `symbol_id`.
      schema:
        type: string
        example: BTC-SWAP-USDT
    - name: side
      in: query
      deprecated: true
      x-name: legacySide
      description: The position, as the vendor's earlier revision named it; replaced by `is_long`.
      schema:
        $ref: '../../broker/schemas/account.yaml#/BrokerPositionSide'
      example: LONG
  responses:
    '200':
      description: The verdict, which can be a refusal.
      content:
        application/json:
          schema:
            $ref: '../schemas/account.yaml#/DoexMarginChange'
          example:
            success: true
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
