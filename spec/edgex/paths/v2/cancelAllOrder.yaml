$ref: '../cancelAllOrder.yaml'
post:
  x-evidence: vendor-sdk
  requestBody:
    content:
      application/json:
        example:
          accountId: '712045583104917504'
          filterContractIdList:
            - '30000001'
          filterOrderTypeList:
            - LIMIT
