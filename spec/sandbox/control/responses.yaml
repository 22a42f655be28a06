Done:
  description: The change is made.
  content:
    application/json:
      schema:
        $ref: 'schemas/state.yaml#/Receipt'
      example:
        time: 1795048761529

BadInput:
  description: A member is missing, unknown or out of range.
  content:
    application/json:
      schema:
        $ref: 'schemas/state.yaml#/ControlError'
      example:
        message: Missing required parameter 'price'

FromWebPage:
  description: The request may have come from a web page.
  content:
    application/json:
      schema:
        $ref: 'schemas/state.yaml#/ControlError'
      example:
        message: The control routes take no request from a web page, and only the host 127.0.0.1 or localhost

WrongState:
  description: The sandbox is in no state to do this.
  content:
    application/json:
      schema:
        $ref: 'schemas/state.yaml#/ControlError'
      example:
        message: Order 1858796203149438466 is already filled

NotJson:
  description: The body was not labelled as JSON.
  content:
    application/json:
      schema:
        $ref: 'schemas/state.yaml#/ControlError'
      example:
        message: The body must be sent as application/json
