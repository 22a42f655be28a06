$ref: '../shared/listFundingRates.yaml'
get:
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      description: The contract, by its id in the metadata, or several ids joined by commas.
      schema:
        pattern: '^[0-9]+(,[0-9]+)*$'
