"""Signs and places a limit order on ACE. docs/other-languages.md says how to run it on the sandbox."""

import os
import sys
import uuid
from typing import Any

from perpwire_ace import AcePriceType, ApiClient, ApiException, BrokerOrderSide, Configuration, OrderKind, OrdersApi
from perpwire_ace.rest import RESTResponse
from signer import sign_broker_url


class SigningClient(ApiClient):
    """Signs every call, over the query exactly as it will be sent."""

    def __init__(self, base_url: str, api_key: str, secret: str) -> None:
        # By default urllib3 repeats a cancel after a lost reply, and follows redirects.
        super().__init__(Configuration(host=base_url, api_key={"apiKey": api_key}, retries=False))
        self._secret = secret

    def call_api(self, method: str, url: str, *args: Any, **kwargs: Any) -> RESTResponse:
        return super().call_api(method, sign_broker_url(self._secret, url), *args, **kwargs)


client = SigningClient(
    os.environ["PERPWIRE_ACE_BASE_URL"], os.environ["PERPWIRE_ACE_API_KEY"], os.environ["PERPWIRE_ACE_SECRET"]
)
try:
    order = OrdersApi(client).place_order_v2(
        symbol="BTC-SWAP-USDT",
        side=BrokerOrderSide.BUY_OPEN,
        order_type=OrderKind.LIMIT,
        price_type=AcePriceType.INPUT,
        quantity="10",
        price="64000.5",
        is_post_only=False,
        is_reduce_only=False,
        client_order_id=str(uuid.uuid4()),
        _request_timeout=15.0,
    )
except ApiException as error:
    sys.exit(str(error))
print(f"Placed order {order.order_id}")
