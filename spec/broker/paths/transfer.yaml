post:
  operationId: transfer
  tags: [account]
  summary: Move funds between your accounts
  description: |-
    Moves an asset between the wallet, options and contract accounts of one user. It has no idempotency key, so never
    repeat it blindly.

    With the key of a contract sub-account, the platform's server ignores the accounts named here and moves the funds
    from that sub-account to the main wallet.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  parameters:
    - name: tokenId
      in: query
      required: true
      description: The asset to move.
      schema:
        type: string
        example: USDT
    - name: amount
      in: query
      required: true
      description: How much to move.
      schema:
        $ref: '../../common/scalars.yaml#/Decimal'
        example: '250'
    - name: fromAccountType
      in: query
      required: true
      description: The account that pays.
      schema:
        $ref: '../schemas/account.yaml#/AccountType'
      example: 1
    - name: toAccountType
      in: query
      required: true
      description: The account that receives.
      schema:
        $ref: '../schemas/account.yaml#/AccountType'
      example: 3
    - name: fromAccountIndex
      in: query
      description: Which paying account of that type; 0 is the main one.
      schema:
        type: integer
        format: int32
        minimum: 0
        example: 0
    - name: toAccountIndex
      in: query
      description: Which receiving account of that type; 0 is the main one.
      schema:
        type: integer
        format: int32
        minimum: 0
        example: 0
    - name: from
      in: query
      deprecated: true
      description: Documented, but not read; use `fromAccountType`.
      schema:
        type: string
        example: wallet
    - name: to
      in: query
      deprecated: true
      description: Documented, but not read; use `toAccountType`.
      schema:
        type: string
        example: contract
    - name: currency
      in: query
      deprecated: true
      description: Documented, but not read; use `tokenId`.
      schema:
        type: string
        example: USDT
  responses:
    '200':
      description: The verdict, which can be a refusal.
      content:
        application/json:
          schema:
            $ref: '../schemas/account.yaml#/TransferReceipt'
          example:
            success: true
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
