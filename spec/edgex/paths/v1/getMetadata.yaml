$ref: '../shared/getMetadata.yaml'
get:
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              $ref: '../../examples/metadata-v1.yaml#/Metadata'
