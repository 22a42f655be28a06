$ref: '../getMaxCreateOrderSize.yaml'
post:
  x-evidence: vendor-sdk
  requestBody:
    content:
      application/json:
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          price: '64000.5'
