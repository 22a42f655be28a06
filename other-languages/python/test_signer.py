import json
import unittest
from decimal import Decimal
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from signer import EdgexKeys, edgex_headers, sign_broker_url, sign_edgex_order
from urllib3.util import parse_url


def vectors(name: str) -> Any:
    return json.loads((Path(__file__).parents[2] / f"spec/vectors/{name}.json").read_text(encoding="utf-8"))


ORDERS = vectors("edgex-v2-order")
UNSIGNABLE = json.loads((Path(__file__).parents[1] / "harness/unsignable.json").read_text(encoding="utf-8"))


def sign(case: Any, key: str = ORDERS["signerPrivateKey"], **changes: str) -> dict[str, str]:
    metadata = {"global": case["global"], "coinList": [case["collateralCoin"]], "contractList": [case["contract"]]}
    return sign_edgex_order(key, metadata, case["input"] | {"price": case["expected"]["signedPrice"]} | changes)


class SignerTest(unittest.TestCase):
    def test_broker_requests(self) -> None:
        for case in vectors("broker-auth")["cases"]:
            with self.subTest(case["name"]):
                signed = sign_broker_url(case["secret"], f"/?{case['query']}", int(case["timestamp"]))
                self.assertEqual(signed, f"/?{case['signedQuery']}")

    def test_a_request_that_the_venue_would_read_otherwise_is_refused(self) -> None:
        for case in UNSIGNABLE["broker"]:
            with self.subTest(case), self.assertRaisesRegex(ValueError, case["complaint"]):
                sign_broker_url("secret", f"/?{case['query']}")
        for case in UNSIGNABLE["edgex"]:
            with self.subTest(case), self.assertRaisesRegex(ValueError, case["complaint"]):
                edgex_headers(EdgexKeys("k", "p", "s"), case["method"], f"/?{case['query']}", case.get("body"))

    def test_a_broker_query_is_signed_as_urllib3_sends_it(self) -> None:
        signed = sign_broker_url("secret", "http://127.0.0.1/?a=é b&c=%2c[1]", 1)
        self.assertEqual(signed, sign_broker_url("secret", "http://127.0.0.1/?a=%C3%A9%20b&c=%2C%5B1%5D", 1))
        self.assertEqual(parse_url(signed).url, signed)

    def test_edgex_requests(self) -> None:
        for case in vectors("edgex-v2-auth")["cases"]:
            with self.subTest(case["name"]):
                keys = EdgexKeys(*(case["credentials"][name] for name in ("apiKey", "passphrase", "secret")))
                url = f"{case['path']}?{urlencode(case['query'] or {})}"
                body = case["body"] and json.dumps(case["body"])
                headers = edgex_headers(keys, case["method"], url, body, int(case["timestamp"]))
                self.assertEqual(headers, case["headers"])

    def test_edgex_orders(self) -> None:
        for case in ORDERS["cases"]:
            with self.subTest(case["name"]):
                fields = sign(case)
                self.assertEqual(fields.pop("l2Signature"), case["expected"]["l2Signature"])
                for name, value in fields.items():
                    self.assertEqual(Decimal(value), Decimal(case["expected"][name]), name)

    def test_an_order_that_cannot_be_signed_exactly_is_refused(self) -> None:
        for complaint, changes in [
            *((case["complaint"], case["changes"]) for case in UNSIGNABLE["order"]),
            ("no contractId 7", {"contractId": "7"}),
            ("64 bits", {"accountId": str(2**64)}),
            ("64 hex digits", {"key": "not a key"}),
        ]:
            with self.subTest(complaint), self.assertRaisesRegex(ValueError, complaint):
                sign(ORDERS["cases"][0], **changes)
