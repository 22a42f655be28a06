# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/asyncapi/bhex.yaml.
asyncapi: '3.0.0'
info:
  title: BHEX streams
  version: '0.2.0'
  description: |-
    The WebSocket streams of the BHEX (HBTC) platform, as its white-label venues run them. BHEX itself closed in 2021,
    so supply your venue's host. This description is unofficial, and has not been tried on a live venue.

    Operations are named from the client's side. Decimals are strings: never pass them through a binary float. Many
    fields have one letter, and case matters. Messages can hold fields and enum values that are not listed here.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
defaultContentType: application/json
servers:
  venue:
    host: '{host}'
    protocol: wss
    description: A venue that runs the platform.
    variables:
      host:
        default: wsapi.your-venue.invalid
        description: The venue's stream host. The default is a placeholder that never resolves.
channels:
  $ref: streams/channels.yaml
operations:
  $ref: streams/operations.yaml
components:
  securitySchemes:
    $ref: 'root-parts.yaml#/streamSecuritySchemes'
