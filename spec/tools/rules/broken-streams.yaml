# Each line marked "fails" must be reported for exactly those rules, and no other line for any.
asyncapi: "3.0.0"
info:
  title: Broken streams
  version: "1"
  license: { name: Apache-2.0, url: "https://www.apache.org/licenses/LICENSE-2.0" }
channels:
  market:
    address: /ws
    messages:
      trade:
        payload: { $ref: "#/components/schemas/Trade" }
        examples:
          - payload: { p: "1.5", P: true }
          - payload: { p: abc } # fails perpwire/message-examples
          - payload: { p: 1 } # fails perpwire/message-examples
          - payload: { p: "1.5", q: "2" } # fails perpwire/message-examples
          - payload: { P: true } # fails perpwire/message-examples
      orphan: # fails perpwire/message-examples perpwire/messages-used
        payload: { $ref: "#/components/schemas/Trade" }
operations:
  receiveTrades:
    action: receive
    description: Trades.
    x-evidence: hearsay # fails perpwire/stream-facts
    channel: { $ref: "#/channels/market" }
    messages: [{ $ref: "#/channels/market/messages/trade" }]
components:
  schemas:
    Trade:
      type: object
      description: A trade.
      required: [p]
      properties:
        p: { type: string, format: decimal, pattern: "^[0-9.]+$", description: The price., examples: ["1.5"] }
        P: { type: boolean } # fails perpwire/described
        v: { type: string, description: The id., x-nmae: id } # fails perpwire/known-extensions
