post:
  operationId: createListenKey
  tags: [account]
  summary: Get a key to the user stream
  description: >-
    Each call makes a new key, which lasts 60 minutes unless it is renewed. The key is a secret: keep it, and the
    address of the stream, out of logs.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  responses:
    '200':
      description: The new key.
      content:
        application/json:
          schema:
            $ref: '../schemas/stream-control.yaml#/ListenKey'
          example:
            listenKey: exampleListenKey
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
put:
  operationId: renewListenKey
  tags: [account]
  summary: Keep a listen key for another hour
  description: >-
    Call it about every 30 minutes. The reply is the same for a key that has expired, so it does not prove that the
    key still works.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/ListenKey'
  responses:
    '200':
      description: The request was taken.
      content:
        application/json:
          schema:
            $ref: '../schemas/stream-control.yaml#/ListenKeyReceipt'
          example: {}
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
delete:
  operationId: deleteListenKey
  tags: [account]
  summary: Give up a listen key
  description: >-
    No new socket can use the key. The venue checks a key only at the handshake, so close the open ones yourself.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/ListenKey'
  responses:
    '200':
      description: The request was taken.
      content:
        application/json:
          schema:
            $ref: '../schemas/stream-control.yaml#/ListenKeyReceipt'
          example: {}
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
