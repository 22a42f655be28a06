BadRequest:
  description: A parameter or header is missing or malformed.
  content:
    application/json:
      schema:
        $ref: 'schemas/replies.yaml#/FailureReply'
      example:
        $ref: 'examples/envelope.yaml#/Success'
        code: GATEWAY_PARAM_INVALID
        msg: contractId is not valid

Unauthorized:
  description: The credentials, the signature or the timestamp were refused.
  content:
    application/json:
      schema:
        $ref: 'schemas/replies.yaml#/FailureReply'
      example:
        $ref: 'examples/envelope.yaml#/Success'
        code: INVALID_ACCOUNT_ID
        msg: the account does not match the credentials

TooManyRequests:
  description: A rate limit was passed. The venue publishes no figures.
  content:
    application/json:
      schema:
        $ref: 'schemas/replies.yaml#/FailureReply'
      example:
        $ref: 'examples/envelope.yaml#/Success'
        code: RATE_LIMIT_EXCEEDED
        msg: too many requests

ServerError:
  description: >-
    The venue failed, and a write may still have taken effect. Its codes for this are not published; the one shown
    is an illustration.
  content:
    application/json:
      schema:
        $ref: 'schemas/replies.yaml#/FailureReply'
      example:
        $ref: 'examples/envelope.yaml#/Success'
        code: GATEWAY_INTERNAL_ERROR
        msg: internal error
