# Inlined where they are used; the user adds a description and, where it helps, its own example.

Decimal:
  type: string
  format: decimal
  pattern: '^-?[0-9]+(\.[0-9]+)?$'
  example: '0.5'

# In replies, where a venue sends "" for a value that is not set. Tools would parse the format decimal as a number.
BlankableDecimal:
  type: string
  format: decimal-or-blank
  pattern: '^(-?[0-9]+(\.[0-9]+)?)?$'
  example: '0.5'

# Up to 19 digits, which a double cannot hold.
Id:
  type: string
  format: int64
  pattern: '^[0-9]{1,19}$'
  example: '469961015902208000'

MillisText:
  type: string
  format: epoch-millis
  pattern: '^[0-9]{1,19}$'
  example: '1734662555665'

SecondsText:
  type: string
  format: epoch-seconds
  pattern: '^[0-9]{1,19}$'
  example: '1598789083'

CountText:
  type: string
  format: count
  pattern: '^-?[0-9]{1,19}$'
  example: '240'

Millis:
  type: integer
  format: int64
  example: 1734662555665
