$ref: ../../broker/paths/listTrades.yaml
get:
  description: |-
    Gives at most 60 trades, and has no cursor.

    DOEX's page says that `isBuyerMaker` marks a sale. On the platform that it derives from, the flag means that the
    taker bought; that is likely here too, but unconfirmed.
  x-weight: 1
  x-evidence: vendor-doc
