import json
import unittest
from decimal import Decimal
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from signer import EdgexKeys, edgex_headers, sign_broker_url, sign_edgex_order


def vectors(name: str) -> Any:
    return json.loads((Path(__file__).parents[2] / f"spec/vectors/{name}.json").read_text(encoding="utf-8"))


ORDERS = vectors("edgex-v2-order")


def sign(case: Any, key: str = ORDERS["signerPrivateKey"], **changes: str) -> dict[str, str]:
    metadata = {"global": case["global"], "coinList": [case["collateralCoin"]], "contractList": [case["contract"]]}
    return sign_edgex_order(key, metadata, case["input"] | {"price": case["expected"]["signedPrice"]} | changes)


class SignerTest(unittest.TestCase):
    def test_broker_requests(self) -> None:
        for case in vectors("broker-auth")["cases"]:
            with self.subTest(case["name"]):
                signed = sign_broker_url(case["secret"], f"/?{case['query']}", int(case["timestamp"]))
                self.assertEqual(signed, f"/?{case['signedQuery']}")

    def test_a_query_that_the_venue_could_not_verify_is_refused(self) -> None:
        self.assertRaisesRegex(ValueError, "signature", sign_broker_url, "secret", "/?clientOrderId=signature-1")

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
        for complaint, changes in {
            "finer than": {"price": "64000.0001"},
            "positive": {"price": "0"},
            "BUY or SELL": {"side": "buy"},
            "no contractId 7": {"contractId": "7"},
            "64 bits": {"accountId": str(2**64)},
            "64 hex digits": {"key": "not a key"},
        }.items():
            with self.subTest(complaint), self.assertRaisesRegex(ValueError, complaint):
                sign(ORDERS["cases"][0], **changes)
