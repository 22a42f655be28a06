EdgexOrderStatus:
  type: string
  description: Where an order stands.
  enum:
    - UNKNOWN_ORDER_STATUS
    - PENDING
    - OPEN
    - FILLED
    - CANCELING
    - CANCELED
    - UNTRIGGERED
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_ORDER_STATUS
    - PENDING
    - OPEN
    - FILLED
    - CANCELING
    - CANCELED
    - UNTRIGGERED
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Accepted, and not yet seen by the matching engine.
    - In the book, perhaps partly filled.
    - Wholly filled.
    - A cancel is under way; it can still fill.
    - Ended before it filled whole.
    - Waiting for its trigger.
    - A value that the gateway itself could not name.

OrderStatusFilter:
  type: string
  description: An order status to select by.
  enum:
    - PENDING
    - OPEN
    - FILLED
    - CANCELING
    - CANCELED
    - UNTRIGGERED
  x-enum-varnames:
    - PENDING
    - OPEN
    - FILLED
    - CANCELING
    - CANCELED
    - UNTRIGGERED
  x-enum-descriptions:
    - Accepted, and not yet seen by the matching engine.
    - In the book, perhaps partly filled.
    - Wholly filled.
    - A cancel is under way; it can still fill.
    - Ended before it filled whole.
    - Waiting for its trigger.

CancelReason:
  type: string
  description: Why an order was cancelled.
  enum:
    - UNKNOWN_ORDER_CANCEL_REASON
    - USER_CANCELED
    - EXPIRE_CANCELED
    - COULD_NOT_FILL
    - REDUCE_ONLY_CANCELED
    - LIQUIDATE_CANCELED
    - MARGIN_NOT_ENOUGH
    - SYSTEM_LIMIT_EVICTED
    - ADMIN_CANCELED
    - INTERNAL_FAILED
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_ORDER_CANCEL_REASON
    - USER_CANCELED
    - EXPIRE_CANCELED
    - COULD_NOT_FILL
    - REDUCE_ONLY_CANCELED
    - LIQUIDATE_CANCELED
    - MARGIN_NOT_ENOUGH
    - SYSTEM_LIMIT_EVICTED
    - ADMIN_CANCELED
    - INTERNAL_FAILED
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Its owner asked.
    - It reached `expireTime`.
    - It could not trade on its terms, or it was a leg and the other leg filled.
    - It was reduce-only and would not have reduced the position.
    - The account went into liquidation.
    - The account lacked margin for it.
    - A limit of the venue pushed it out.
    - The operator removed it.
    - The venue failed while handling it.
    - A value that the gateway itself could not name.

CancelVerdict:
  type: string
  description: What a cancel did to one order. Only the values that begin with `SUCCESS` are good.
  enum:
    - UNKNOWN_ORDER_CANCEL_RESULT
    - SUCCESS
    - SUCCESS_ORDER_CANCELING
    - SUCCESS_ORDER_CANCELED
    - FAILED_ORDER_NOT_FOUND
    - FAILED_ORDER_FILLED
    - FAILED_ORDER_UNKNOWN_STATUS
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_ORDER_CANCEL_RESULT
    - SUCCESS
    - SUCCESS_ORDER_CANCELING
    - SUCCESS_ORDER_CANCELED
    - FAILED_ORDER_NOT_FOUND
    - FAILED_ORDER_FILLED
    - FAILED_ORDER_UNKNOWN_STATUS
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - The cancel was accepted.
    - The order was already being cancelled.
    - The order was already cancelled.
    - No such order was found.
    - The order had filled.
    - The venue could not tell what state the order was in.
    - A value that the gateway itself could not name.
