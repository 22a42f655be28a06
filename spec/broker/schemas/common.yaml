BrokerError:
  type: object
  description: 'Why a call failed. Match on `code`: the wording of `msg` differs between venues.'
  required: [code]
  properties:
    code:
      type: integer
      format: int32
      description: The error code, negative as a rule.
      example: -1130
    msg:
      type: string
      description: An explanation for people; may be empty.

Acknowledgement:
  type: object
  description: The verdict on a change. A refusal can arrive with HTTP 200, so check `success`.
  required: [success]
  properties:
    success:
      type: boolean
      description: Whether the change was made. ACE documents it as the text `"true"`; accept both forms.

Pong:
  type: object
  description: 'An empty object: the reply itself shows that the API is up.'
  properties: {}

ServerTime:
  type: object
  description: A reading of the venue's clock.
  required: [serverTime]
  properties:
    serverTime:
      $ref: '../../common/scalars.yaml#/Millis'
      description: Now, in epoch milliseconds.
