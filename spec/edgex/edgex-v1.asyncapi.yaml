# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/asyncapi/edgex-v1.yaml.
asyncapi: '3.0.0'
info:
  title: edgeX V1 streams
  version: '0.2.0'
  description: |-
    The WebSocket streams of edgeX on StarkEx, which is reported to be switched off.

    Operations are named from the client's side. Frames are JSON text, told apart by `type`. Messages can hold fields
    and enum values that are not listed here. This description is not published by edgeX, and has not been tried on a
    live venue.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
defaultContentType: application/json
# The shared files show V2's contract ids.
x-replace-examples:
  '30000001': '10000001'
servers:
  mainnet:
    host: quote.edgex.exchange
    protocol: wss
    description: Mainnet
  testnet:
    host: quote-testnet.edgex.exchange
    protocol: wss
    description: Testnet
channels:
  $ref: streams/channels.yaml
  private:
    description: |-
      The handshake is a signed GET with the headers of a REST call. Its payload is the query. Nothing needs
      subscribing.
    bindings:
      ws:
        method: GET
        query:
          $ref: 'streams/handshakes.yaml#/Query'
        headers:
          $ref: 'streams/handshakes.yaml#/Headers'
operations:
  $ref: streams/operations.yaml
components:
  securitySchemes:
    signedHandshake:
      $ref: 'streams/handshakes.yaml#/Scheme'
      name: X-edgeX-Api-Signature
