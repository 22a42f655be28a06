# What the root documents have in common.

tags:
  - name: market
    description: Listings, prices and funding. No key is needed.
  - name: orders
    description: Placing, finding and cancelling orders, and their fills.
  - name: account
    description: Balances, positions, margin and trading settings.

securitySchemes:
  apiKey:
    type: apiKey
    in: header
    name: X-BH-APIKEY
    description: The API key. A signed call sends it together with `timestamp` and `signature`.
  timestamp:
    type: apiKey
    in: query
    name: timestamp
    description: |-
      Now, in epoch milliseconds. An order is refused with -1021 if this is more than `recvWindow` behind the venue's
      clock, or more than a second ahead.

      Other calls do not check its value, so their signed URLs can be replayed. Keep them out of logs.
  signature:
    type: apiKey
    in: query
    name: signature
    description: |-
      The HMAC-SHA256 of the query, keyed with the text of the secret, in lower-case hex.

      Put every parameter in the query, `timestamp` included, and send no body. Sign the query exactly as it is sent,
      percent-encoded and unsorted, then append `signature`. Nothing outside the query is covered. The venue
      leaves out any pair that contains the word `signature`, so no value may contain it.

streamSecuritySchemes:
  listenKey:
    type: apiKey
    in: user
    description: >-
      A key from the REST operation `createListenKey`. Send it as the last segment of the channel's address, and
      nowhere else: AsyncAPI has no word for a key in a path.
