$ref: '../shared/listPositions.yaml'
get:
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/account.yaml#/Position'
