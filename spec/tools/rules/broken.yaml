# Breaks every rule. Each comment that starts with "fails" names the rules that must report its line, and no other
# line may be reported.
openapi: 3.0.0 # fails perpwire/openapi-version
info:
  title: Broken
  version: "1"
  license: { name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0" }
servers:
  - url: https://venue.invalid

paths:
  /orders:
    get: # fails perpwire/stated-security security-defined operation-description
      operationId: List_Orders # fails perpwire/java-method-name
      summary: List orders
      x-weight: -1 # fails perpwire/operation-facts
      x-evidence: hearsay # fails perpwire/operation-facts
      x-read-only: "yes" # fails perpwire/operation-facts
      x-spend-order: true # fails perpwire/known-extensions
      x-paging: { style: id, cursor: before, key: orderId, maxSize: 100 } # fails perpwire/paging
      parameters:
        - { name: symbol, in: query, example: BTC, schema: { type: string } } # fails parameter-description
        - { name: side, in: query, description: A side., schema: { type: string } } # fails perpwire/examples
        - name: symbols # fails perpwire/comma-lists
          in: query
          description: Contracts.
          example: [BTC]
          schema: { type: array, items: { type: string } }
        - name: fromId
          in: query
          description: An id.
          x-client: guesses # fails perpwire/known-extensions
          example: first # fails no-invalid-parameter-examples
          schema: { type: integer } # fails perpwire/ids-are-strings
      responses: # fails perpwire/error-responses
        "200":
          description: The orders.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Order" } }
              example:
                - price: 1.5e-8 # fails no-invalid-media-type-examples
                - colour: red # fails no-invalid-media-type-examples
        "400": &refused { $ref: "#/components/responses/Refused" }
    post:
      operationId: placeOrder
      summary: Place an order
      description: Places one.
      x-method: Place # fails perpwire/java-method-name
      x-weight: 1
      x-evidence: captured
      x-read-only: false
      x-paging: { style: sideways } # fails perpwire/paging
      security: [] # fails perpwire/stated-security
      responses:
        "200": # fails perpwire/write-reply-not-empty
          description: The order.
          content:
            application/json: # fails perpwire/examples
              schema: { $ref: "#/components/schemas/Envelope" }
        "400": *refused
        "429": *refused
        "500": { $ref: "broken.yaml#/components/responses/Refused" } # fails perpwire/self-contained
    delete:
      operationId: cancelOrders
      summary: Cancel orders
      description: Cancels all.
      x-weight: 1
      x-evidence: captured
      x-read-only: true # fails perpwire/operation-facts
      x-paging: { style: capped } # fails perpwire/paging
      security: []
      responses: { "400": *refused, "429": *refused, "500": *refused, "200": *refused }
  /depth:
    get:
      operationId: getDepth
      summary: Read a book
      description: Signed once it names an account.
      x-weight: 1
      x-evidence: captured
      x-read-only: true
      x-takes-identity: true
      security: [] # fails perpwire/optional-signing
      parameters:
        - { name: accountId, in: query, description: An account., example: "1", schema: { type: string } }
      responses:
        "200": # fails perpwire/open-replies
          description: The books.
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Closed" } }
              example: []
        "400": *refused
        "429": *refused
        "500": *refused
    put:
      operationId: setDepth
      summary: Write a book
      description: A write whose signature is optional.
      x-weight: 1
      x-evidence: captured
      x-read-only: false
      security: [{}, { key: [] }] # fails perpwire/stated-security perpwire/optional-signing
      responses: { "400": *refused, "429": *refused, "500": *refused, "200": *refused } # fails perpwire/write-reply-not-empty

components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  responses:
    Refused:
      description: Refused.
  schemas:
    Envelope: # fails perpwire/described
      type: object
      x-envelope: true
      properties:
        data: { $ref: "#/components/schemas/Order" } # fails perpwire/envelope-allows-null
        other: { type: string, pattern: "^(?!spot)", description: A look-ahead. } # fails perpwire/portable-patterns
        twice: { type: string, pattern: "^(a)\\1$", description: A back-reference. } # fails perpwire/portable-patterns
        tail: { type: string, pattern: "a\\z", description: RE2's alone. } # fails perpwire/portable-patterns
    Order:
      type: object
      description: An order.
      properties:
        orderId: { type: integer, description: Its id. } # fails perpwire/ids-are-strings
        note: { type: string } # fails perpwire/described
        rate: { type: number, description: A rate. } # fails perpwire/no-floats
        kind: { type: object, description: A kind., properties: { side: { $ref: "#/components/schemas/Side" } } } # fails perpwire/named-types
        qty: { type: string, description: A size., x-alias-of: quantity } # fails perpwire/alias-target
        price: # fails perpwire/numbers-as-text
          type: string
          format: decimal
          pattern: "^[0-9.]+$"
          description: A price.
        fee:
          type: string
          format: decimal
          pattern: "[0-9]+" # fails perpwire/true-formats
          example: free # fails no-invalid-schema-examples
          description: A fee.
        size:
          type: integer # fails perpwire/numbers-as-text
          format: decimal
          pattern: "^[0-9]+$"
          example: 1
          description: A size.
        average:
          type: string
          format: decimal
          pattern: "^([0-9]+)?$" # fails perpwire/true-formats
          example: "1"
          description: A price that may be blank.
        peers:
          type: string
          format: int64
          pattern: "^[0-9]{1,19}(,[0-9]{1,19})*$" # fails perpwire/true-formats
          example: "1"
          description: A comma list.
        parent:
          type: string
          format: int64
          pattern: "^[0-9]+$" # fails perpwire/true-formats
          example: "1"
          description: An id of any length.
        day: { type: string, format: date, description: A format that no pattern holds. } # fails perpwire/true-formats
        levels:
          type: array
          description: Rows.
          items: { type: array, items: { type: string } } # fails perpwire/named-columns
        best: { $ref: "#/components/schemas/Level" }
    Closed: { type: object, description: Takes no new field., additionalProperties: false }
    Level:
      type: array
      description: A row.
      items: { type: string }
      x-columns: { price: { type: string } } # fails perpwire/named-columns
    Side:
      type: string
      description: A side.
      enum: [buy, BUY]
      x-enum-varnames: [BUY, BUY] # fails perpwire/enum-values
      x-enum-descriptions: [Buys.] # fails perpwire/enum-values
      x-enum-aliases: { buy: LONG } # fails perpwire/enum-values
