$ref: '../shared/listFundingRates.yaml'
get:
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      description: The contract, by its id in the metadata, or several ids joined by commas.
      schema:
        format: id-list
        pattern: '^[0-9]{1,19}(,[0-9]{1,19})*$'
