# The reply that each operation lays its own `data` over.

Success:
  code: SUCCESS
  data: null
  msg: null
  errorParam: null
  requestTime: '1781256600120'
  responseTime: '1781256600131'
  traceId: b99f97d455d5d62b24f3a942a1abc3fa
