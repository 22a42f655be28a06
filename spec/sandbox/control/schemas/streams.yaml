StreamState:
  type: object
  description: The open WebSockets.
  required: [connections, subscriptions]
  properties:
    connections:
      type: integer
      format: int32
      description: How many are open, stalled ones included.
    subscriptions:
      type: array
      items:
        type: string
      description: A name for each topic that a socket is being sent; `account` for a private socket.

StreamDisruption:
  type: object
  description: Something that happens to every open WebSocket.
  required: [disruption]
  additionalProperties: false
  properties:
    disruption:
      $ref: '#/DisruptionName'
      description: What happens.

DisruptionName:
  type: string
  description: A way to disturb the open WebSockets.
  enum: [drop, closeAll, stall, losePushes, expireListenKeys]
  x-enum-varnames: [DROP, CLOSE_ALL, STALL, LOSE_PUSHES, EXPIRE_LISTEN_KEYS]
  x-enum-descriptions:
    - They are cut, with no close frame.
    - They are closed with the code 1001.
    - They stay open, but silent for good.
    - Their subscriptions are forgotten, while heartbeats go on.
    - Every listen key ends. Open sockets are left alone.

StreamFaultInjection:
  type: object
  description: A fault, and the kind of frame that it strikes.
  required: [kind, fault]
  additionalProperties: false
  properties:
    kind:
      $ref: '#/FrameKind'
      description: The next frame of this kind is struck.
    fault:
      $ref: '#/StreamFaultName'
      description: What goes wrong.

FrameKind:
  type: string
  description: What a frame carries.
  enum: [BOOK, TRADES, TICKER, CANDLES, ACCOUNT, HEARTBEAT, CONTROL, OTHER]
  x-enum-varnames: [BOOK, TRADES, TICKER, CANDLES, ACCOUNT, HEARTBEAT, CONTROL, OTHER]
  x-enum-descriptions:
    - An order book, or changes to one.
    - Public trades.
    - The last 24 hours.
    - Candles.
    - Orders, fills, positions or balances.
    - A ping or a pong in JSON.
    - A greeting, an acknowledgement or an error.
    - Any other market data.

StreamFaultName:
  type: string
  description: A way for one frame to go wrong.
  enum: [skip, repeat, garble, reorder, drop, stall]
  x-enum-varnames: [SKIP, REPEAT, GARBLE, REORDER, DROP, STALL]
  x-enum-descriptions:
    - It is lost.
    - It comes twice.
    - It holds half of its JSON.
    - It comes after the next frame of its topic.
    - The socket is cut in its place.
    - Neither it nor anything after it comes.
