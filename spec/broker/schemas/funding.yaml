CurrentFunding:
  type: object
  description: The funding of a contract in the running interval.
  properties:
    symbol:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
    intervalStart:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: Always eight hours before `intervalEnd`, whatever the real interval is.
      example: '1734652800000'
    intervalEnd:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it ends and is settled, in epoch milliseconds.
      example: '1734681600000'
    rate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The rate to be settled next, as a fraction of position value.
      example: '0.000088'
    index:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The index price at settlement. Documented, but the platform's server never sends it.
      example: '64002.17'

FundingState:
  type: string
  description: Which funding interval to report. The documented `past` is refused.
  enum: [current]
  x-enum-varnames: [CURRENT]
  x-enum-descriptions:
    - The running interval.

SettledFunding:
  type: object
  description: A funding rate that has been settled.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The record's id, and the cursor for older records.
      example: '48213'
    symbol:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
    settleTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was settled, in epoch milliseconds.
      example: '1734652800000'
    settleRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The rate, as a fraction of position value.
      example: '0.000038'

InsuranceRecord:
  type: object
  description: The balance of an insurance fund at one time.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The record's id, and the cursor for older records.
      example: '9127'
    timestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The record's time, in epoch milliseconds.
      example: '1734652800000'
    value:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The fund's balance, in `unit`.
      example: '1523480.23'
    unit:
      type: string
      description: The asset that the fund holds.
      example: USDT
