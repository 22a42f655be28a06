$ref: '../shared/listAccounts.yaml'
get:
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/account.yaml#/Account'
              nextPageOffsetData: ''
