Symbol:
  $ref: '../broker/parameters.yaml#/Symbol'
  name: symbol_id
  x-name: symbol

PositionIndex:
  name: position_index
  in: query
  description: >-
    Which position, in split mode: its `positionIndex` from `listPositions`. Otherwise leave it out or send 0.
  schema:
    $ref: '../common/scalars.yaml#/Id'
    example: '0'
