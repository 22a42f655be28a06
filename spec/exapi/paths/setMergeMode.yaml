post:
  operationId: setMergeMode
  tags: [account]
  summary: Choose merged or split positions
  description: Applies to one contract. In split mode, a closing order must name its position with `position_index`.
  x-request-name: DoexSetMergeModeRequest
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: merge_mode
      in: query
      required: true
      description: The mode to use. The vendor marks it optional but names no default, so always send it.
      schema:
        $ref: '../schemas/settings.yaml#/DoexMergeMode'
      example: 0
  responses:
    '200':
      description: The verdict, which can be a refusal.
      content:
        application/json:
          schema:
            $ref: '../../broker/schemas/common.yaml#/Acknowledgement'
          example:
            success: true
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
