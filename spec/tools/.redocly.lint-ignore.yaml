# edgeX really sends this one id as a number. Contract ids have eight digits, so none is lost.
../target/openapi/edgex-v2.yaml:
  perpwire/ids-are-strings:
    - "#/components/schemas/EdgexMarketStatus/properties/contractId"
