$ref: '../getMetaData.yaml'
get:
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              $ref: '../../examples/metadata-v2.yaml#/Metadata'
