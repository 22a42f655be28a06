CancelOrdersBody:
  type: object
  description: The orders to cancel, by order id.
  required: [accountId, orderIdList]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    orderIdList:
      type: array
      items:
        $ref: '../../common/scalars.yaml#/Id'
      description: The ids that the venue assigned.
      x-name: orderIds
      minItems: 1

CancelOrdersByClientIdBody:
  type: object
  description: The orders to cancel, by client id.
  required: [accountId, clientOrderIdList]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    clientOrderIdList:
      type: array
      items:
        type: string
      description: The ids that the orders were placed with.
      x-name: clientOrderIds
      minItems: 1

CancelAllOrdersBody:
  type: object
  description: Which open orders to cancel. A filter that is absent or empty matches everything.
  required: [accountId]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    filterCoinIdList:
      type: array
      items:
        $ref: '../../common/scalars.yaml#/Id'
      description: Only orders backed by these collateral coins.
      x-name: coinIds
    filterContractIdList:
      type: array
      items:
        $ref: '../../common/scalars.yaml#/Id'
      description: Only orders on these contracts.
      x-name: contractIds
    filterOrderTypeList:
      type: array
      items:
        $ref: 'order-terms.yaml#/EdgexOrderType'
      description: Only orders of these types.
      x-name: types
    filterOrderStatusList:
      type: array
      items:
        $ref: 'order-states.yaml#/OrderStatusFilter'
      description: Only orders in these states.
      x-name: statuses
    filterIsPositionTpsl:
      type: array
      items:
        type: boolean
      description: Only orders whose `isPositionTpsl` is one of these values.
      x-name: positionTpsl

CancelOutcome:
  type: object
  nullable: true
  description: What a cancel did, order by order. The call succeeds even when every verdict is a failure.
  required: [cancelResultMap]
  properties:
    cancelResultMap:
      type: object
      additionalProperties:
        $ref: 'order-states.yaml#/CancelVerdict'
      description: The verdicts, by order id; by client id when the cancel named those.
