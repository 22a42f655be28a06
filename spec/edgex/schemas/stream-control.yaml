EdgexConnected:
  type: object
  description: The first frame of every socket.
  required: [type]
  properties:
    type:
      type: string
      const: connected
      description: The kind of frame.
    sid:
      type: string
      description: The id of the session.
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The clock of the venue. The public socket of V2 leaves it out.

EdgexPing:
  type: object
  description: A heartbeat, from either side.
  required: [type, time]
  properties:
    type:
      type: string
      const: ping
      description: 'The kind of frame: `ping`.'
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The clock of the sender.

EdgexPong:
  type: object
  description: The answer to a heartbeat.
  required: [type, time]
  properties:
    type:
      type: string
      const: pong
      description: 'The kind of frame: `pong`.'
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The `time` of the ping.

EdgexSubscription:
  type: object
  description: A request to start or end one channel.
  required: [type, channel]
  properties:
    type:
      type: string
      pattern: '^(un)?subscribe$'
      description: '`subscribe` or `unsubscribe`.'
    channel:
      type: string
      description: The channel, such as `depth.{contractId}.15`.

EdgexSubscriptionReply:
  type: object
  description: The acknowledgement of a request.
  required: [type, channel]
  properties:
    type:
      type: string
      pattern: '^(un)?subscribed$'
      description: '`subscribed` or `unsubscribed`.'
    channel:
      type: string
      description: The channel.
    request:
      type: string
      description: The text of the request. V2 only.

EdgexStreamError:
  type: object
  description: A refused request. It does not name the channel.
  required: [type, content]
  properties:
    type:
      type: string
      const: error
      description: The kind of frame.
    request:
      type: string
      description: The text of the request, which is the only way to tell what failed. V2 only.
    content:
      $ref: '#/EdgexStreamErrorContent'
      description: The reason.

EdgexStreamErrorContent:
  type: object
  description: Why a request on a socket was refused.
  required: [code]
  properties:
    code:
      type: string
      description: >-
        The error code. V1 has `INVALID_CONTRACT_ID`. V2 has `GATEWAY_INVALID_CONTRACT_ID`, `GATEWAY_INVALID_CHANNEL`
        and `GATEWAY_UNRECOGNIZED_MESSAGE`. No full list is known.
    msg:
      type: string
      description: An explanation for people.
