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
  user:
    address: /ws/{listenKey}
    parameters: { listenKey: { description: The key. } }
    messages:
      closed: # fails perpwire/open-replies
        payload: { type: object, additionalProperties: false }
        examples: [payload: {}]
  private:
    address: /private
    bindings:
      ws:
        headers: { type: object, description: Signed., required: [S], properties: { S: { description: A signature. } } }
operations:
  receiveUser: # fails perpwire/stream-security
    action: receive
    description: A key in the address.
    x-evidence: captured
    channel: { $ref: "#/channels/user" }
    messages: [{ $ref: "#/channels/user/messages/closed" }]
  receivePrivate: # fails perpwire/stream-security
    action: receive
    description: A signed handshake.
    x-evidence: captured
    channel: { $ref: "#/channels/private" }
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
        e: { type: string, description: Any other., not: { pattern: "(?<=a)b" } } # fails perpwire/portable-patterns
        t: { type: [string, "null"], format: decimal, description: Any text., examples: ["1"] } # fails perpwire/true-formats
        P: { type: boolean } # fails perpwire/described
        v: { type: string, description: The id., x-nmae: id } # fails perpwire/known-extensions
