Refused:
  description: |-
    The call failed. Nearly every failure has this status, including a bad key or signature.

    After a write, these codes leave the outcome unknown: -1000, -1001, -1006, -1007, -1146, -1147, -1149, -1150 and
    -1160. The platform's server also answers -1149 to an order under the minimum quantity or value.
  content:
    application/json:
      schema:
        $ref: 'schemas/common.yaml#/BrokerError'
      example:
        code: -1130
        msg: The symbol is not valid.

RateLimited:
  description: >-
    The weight budget (-1003) or the order budget (-1015) is spent, and nothing was executed. There is no
    `Retry-After`: wait for the next window. Calling on can earn an IP ban, which has status 418.
  content:
    application/json:
      schema:
        $ref: 'schemas/common.yaml#/BrokerError'
      example:
        code: -1003
        msg: The request budget is spent.

ServerFault:
  description: The venue failed. A write may or may not have taken effect.
  content:
    application/json:
      schema:
        $ref: 'schemas/common.yaml#/BrokerError'
      example:
        code: -1001
        msg: Internal error.
