# edgeX really sends this one id as a number. Contract ids have eight digits, so none is lost.
../target/openapi/edgex-v2.yaml:
  perpwire/ids-are-strings:
    - "#/components/schemas/EdgexMarketStatus/properties/contractId"
# The venue answers a listen key's renewal and deletion with {} and nothing else.
../target/openapi/ace.yaml:
  perpwire/write-reply-not-empty:
    - "#/paths/~1openapi~1v1~1userDataStream/put/responses/200"
    - "#/paths/~1openapi~1v1~1userDataStream/delete/responses/200"
../target/openapi/bhex.yaml:
  perpwire/write-reply-not-empty:
    - "#/paths/~1openapi~1v1~1userDataStream/put/responses/200"
    - "#/paths/~1openapi~1v1~1userDataStream/delete/responses/200"
# This id is a number too, and always 0.
../target/asyncapi/edgex-v1.yaml:
  perpwire/ids-are-strings:
    - "#/components/schemas/EdgexAccountEvent/properties/accountId"
../target/asyncapi/edgex-v2.yaml:
  perpwire/ids-are-strings:
    - "#/components/schemas/EdgexAccountEvent/properties/accountId"
