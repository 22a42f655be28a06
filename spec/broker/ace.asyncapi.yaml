# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/asyncapi/ace.yaml.
asyncapi: '3.0.0'
info:
  title: ACE streams
  version: '0.2.0'
  description: |-
    The WebSocket streams of Batonex, a descendant of the BHEX platform. This description is unofficial, and has not
    been tried on a live venue. What it says of the platform's server comes from BHEX's, and is likely but not proven
    here.

    Operations are named from the client's side. Decimals are strings: never pass them through a binary float. Many
    fields have one letter, and case matters. Messages can hold fields and enum values that are not listed here.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
defaultContentType: application/json
servers:
  batonex:
    host: wsapi.batonex.com
    protocol: wss
    description: Batonex.
channels:
  $ref: streams/channels.yaml
operations:
  $ref: streams/operations.yaml
  subscribe: {x-evidence: vendor-doc}
  receiveReply: {x-evidence: captured}
  ping: {x-evidence: vendor-doc}
  receivePong: {x-evidence: captured}
  receiveTrades: {x-evidence: vendor-doc}
  receiveDepth: {x-evidence: captured}
  receiveDepthChanges: {x-evidence: vendor-doc}
  receiveKlines: {x-evidence: vendor-doc}
  receiveTicker: {x-evidence: vendor-doc}
  receiveIndex: {x-evidence: captured}
  subscribeV2: {x-evidence: vendor-doc}
  receiveReplyV2: {x-evidence: captured}
  pingV2: {x-evidence: vendor-doc}
  receivePongV2: {x-evidence: vendor-doc}
  receiveTradesV2: {x-evidence: vendor-doc}
  receiveDepthV2: {x-evidence: vendor-doc}
  receiveKlinesV2: {x-evidence: vendor-doc}
  receiveTickerV2: {x-evidence: vendor-doc}
  receiveBookTickerV2: {x-evidence: vendor-doc}
  receiveEvents: {x-evidence: vendor-doc}
  receiveUserHeartbeat: {x-evidence: vendor-doc}
  sendUserHeartbeat: {x-evidence: vendor-doc}
components:
  securitySchemes:
    $ref: 'root-parts.yaml#/streamSecuritySchemes'
