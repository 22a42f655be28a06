$ref: '../updateLeverageSetting.yaml'
post:
  requestBody:
    content:
      application/json:
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          leverage: '20'
