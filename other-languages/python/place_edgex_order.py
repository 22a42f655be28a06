"""Signs and places a limit order on edgeX V2. docs/other-languages.md says how to run it on the sandbox."""

import json
import os
import sys
import time
import uuid
from typing import Any

from perpwire_edgex_v2 import ApiClient, ApiException, Configuration, MarketApi, OrdersApi, PlaceOrderBody
from perpwire_edgex_v2.rest import RESTResponse
from signer import EdgexKeys, edgex_headers, sign_edgex_order


class SigningClient(ApiClient):
    """Signs every call that names the account: the private ones, and market data for that account."""

    def __init__(self, base_url: str, keys: EdgexKeys) -> None:
        # By default urllib3 follows redirects, which would send the order a second time.
        super().__init__(Configuration(host=base_url, retries=False))
        self._keys = keys

    def call_api(
        self, method: str, url: str, header_params: Any = None, body: Any = None, *args: Any, **kwargs: Any
    ) -> RESTResponse:
        if "/private/" in url or "accountId=" in url:
            header_params |= edgex_headers(self._keys, method, url, None if body is None else json.dumps(body))
        return super().call_api(method, url, header_params, body, *args, **kwargs)


def variable(name: str) -> str:
    return os.environ[f"PERPWIRE_EDGEX_V2_{name}"]


client = SigningClient(variable("BASE_URL"), EdgexKeys(variable("API_KEY"), variable("PASSPHRASE"), variable("SECRET")))
order: dict[str, Any] = {
    "accountId": variable("ACCOUNT_ID"),
    "contractId": "30000001",
    "side": "BUY",
    "type": "LIMIT",
    "timeInForce": "GOOD_TIL_CANCEL",
    "size": "0.01",
    "price": "64000.5",
    "clientOrderId": str(uuid.uuid4()),
    "expireTime": str(time.time_ns() // 1_000_000 + 22 * 24 * 3_600_000),
    "reduceOnly": False,
    "isPositionTpsl": False,
    "isSetOpenTp": False,
}
try:
    # A failure can come with HTTP 200, so the code of each reply decides.
    metadata = MarketApi(client).get_metadata(_request_timeout=15.0)
    if metadata.code != "SUCCESS" or metadata.data is None:
        sys.exit(f"edgeX answered {metadata.code}.")
    order |= sign_edgex_order(variable("PRIVATE_KEY"), metadata.data.to_dict(), order)
    reply = OrdersApi(client).place_order(PlaceOrderBody.model_validate(order), _request_timeout=15.0)
except ApiException as error:
    sys.exit(str(error))
if reply.code != "SUCCESS" or reply.data is None:
    sys.exit(f"edgeX answered {reply.code}.")
print(f"Placed order {reply.data.order_id}")
