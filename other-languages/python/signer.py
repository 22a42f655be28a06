"""Signs requests for BHEX, ACE and DOEX, and requests and orders for edgeX V2.

Copy this file; it needs ecdsa and pycryptodomex. The ecdsa package does not sign in constant time, so keep the signer
key off a machine that you share with strangers.
"""

# The ecdsa package has no type annotations.
# pyright: reportMissingTypeStubs=false

import base64
import hashlib
import hmac
import json
import math
import re
import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Context, Decimal, Inexact, InvalidOperation, localcontext
from typing import Any
from urllib.parse import parse_qsl, quote, urlsplit

from Cryptodome.Hash import keccak
from ecdsa import SECP256k1, SigningKey, VerifyingKey
from ecdsa.util import sigencode_string_canonize  # pyright: ignore[reportUnknownVariableType]

Json = str | bool | None | list["Json"] | dict[str, "Json"]

_DOMAIN = "EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"
_BASE = "OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)"
_ORDER = (
    "LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,uint256 amountFee,"
    "uint64 assetIdSynthetic,uint64 assetIdCollateral,bool isBuyingSynthetic,bytes32 parentOrderHash,"
    "uint256 subOrderIndex)" + _BASE
)
_EIGHT_DAYS = 8 * 24 * 3_600_000
_EXACT = Context(prec=76, traps=[Inexact, InvalidOperation])


@dataclass(frozen=True)
class EdgexKeys:
    api_key: str = field(repr=False)
    passphrase: str = field(repr=False)
    secret: str = field(repr=False)


def sign_broker_url(secret: str, url: str, now: int | None = None) -> str:
    """Adds `timestamp` and `signature` to the finished URL of a call to BHEX, ACE or DOEX. Send it unchanged."""
    address, _, query = url.partition("?")
    if "signature" in query:
        raise ValueError('The venue cannot verify a query that holds the word "signature".')
    query += f"{'&' if query else ''}timestamp={_timestamp(now)}"
    _parameters(f"{address}?{query}")
    # urllib3 would escape the rest, and put escapes into upper case, after we had signed.
    query = re.sub("%..", lambda escape: escape[0].upper(), quote(query, safe="%!$&'()*+,;=:@/?"))
    return f"{address}?{query}&signature={hmac.digest(secret.encode(), query.encode(), 'sha256').hex()}"


def edgex_headers(keys: EdgexKeys, method: str, url: str, body: str | None, now: int | None = None) -> dict[str, str]:
    """The headers of a private call to edgeX V2. `body` is the JSON text of a POST. Send commas in `url` unescaped."""
    parts, method, timestamp = urlsplit(url), method.upper(), _timestamp(now)
    query = _parameters(url)
    if body if method == "GET" else parts.query:
        raise ValueError("A signature covers the query of a GET or the body of a POST, and nothing else may be sent.")
    payload = _flatten(json.loads(body, parse_int=str, parse_float=str, parse_constant=str) if body else query)
    key = base64.b64encode(keys.secret.encode())  # Encoded once more, never decoded.
    canonical = f"{timestamp}{method}{parts.path}{payload}"
    return {
        "X-edgeX-Api-Key": keys.api_key,
        "X-edgeX-Passphrase": keys.passphrase,
        "X-edgeX-Timestamp": timestamp,
        "X-edgeX-Signature": hmac.digest(key, canonical.encode(), "sha256").hex(),
    }


def sign_edgex_order(signer_key: str, metadata: Mapping[str, Any], order: Mapping[str, Any]) -> dict[str, str]:
    """The six `l2*` fields that authorise an order on edgeX V2.

    `signer_key` is the account's secp256k1 key in hex, `metadata` the `data` of `getMetadata`, and `order` the rest of
    the request. For a market type, give the worst price that you accept here, and "0" in the request.
    """
    contract = _find(metadata["contractList"], "contractId", order["contractId"])
    coin = _find(metadata["coinList"], "coinId", contract["quoteCoinId"])
    if order["side"] not in ("BUY", "SELL"):
        raise ValueError("The side must be BUY or SELL.")
    if not re.fullmatch("(0x)?[0-9a-fA-F]{64}", signer_key):
        raise ValueError("The signer key must be 64 hex digits.")
    for name in ("size", "price", "accountId", "expireTime"):
        text = f"{order[name]:f}" if isinstance(order[name], Decimal) else str(order[name])
        if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?" if name in ("size", "price") else "[0-9]+", text):
            raise ValueError(f"The {name} must be in plain digits.")

    with localcontext(_EXACT):
        size = Decimal(order["size"])
        value = size * Decimal(order["price"])
        if size <= 0 or value <= 0:
            raise ValueError("The size and the price to sign must be positive.")
        rate = max(Decimal(contract["defaultTakerFeeRate"]), Decimal(contract["defaultMakerFeeRate"]))
        fee = Decimal(math.ceil(value * rate))
        amounts = _whole(size, contract), _whole(value, coin), _whole(fee, coin)

    key = SigningKey.from_string(bytes.fromhex(signer_key[-64:]), curve=SECP256k1)
    address = _keccak(_public(key).to_string()) % 2**160
    nonce = int.from_bytes(hashlib.sha256(order["clientOrderId"].encode()).digest()[:4], "big")
    expiry = int(order["expireTime"])
    settings = metadata["global"]
    chain_id = int(settings.get("nativeChainId") or settings["chainId"], 0)
    domain = _struct(_DOMAIN, _keccak(b"EdgeX"), _keccak(b"1"), chain_id, int(settings["contractAddress"], 16))
    base = _struct(_BASE, nonce, address, _id(order["accountId"]), expiry // 1000)
    message = _struct(
        _ORDER, base, *amounts, _id(order["contractId"]), _id(coin["coinId"]), order["side"] == "BUY", 0, 0
    )
    return {
        "l2Nonce": str(nonce),
        "l2Size": f"{size:f}",
        "l2Value": f"{value:f}",
        "l2LimitFee": f"{fee:f}",
        "l2ExpireTime": str(expiry + _EIGHT_DAYS),
        "l2Signature": _sign(key, _words(_keccak(b"\x19\x01" + _words(domain, message)))).hex(),
    }


def _timestamp(now: int | None) -> str:
    return str(time.time_ns() // 1_000_000 if now is None else now)


def _parameters(url: str) -> dict[str, Json]:
    """The query as a venue reads it. Raises where it would read less than the URL seems to say."""
    if "#" in url:
        raise ValueError("What follows # is never sent. Write it as %23.")
    query = url.partition("?")[2]
    try:
        pairs = parse_qsl(query, keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        pairs = None
    if pairs is None or re.search("%(?![0-9A-Fa-f]{2})", query):
        raise ValueError("The query has a malformed escape.")
    parameters: dict[str, Json] = {}
    for name, value in pairs:
        if name in parameters:
            raise ValueError(f"The query has {name} twice. Send a list as one value, joined by commas.")
        parameters[name] = value
    return parameters


def _flatten(value: Json) -> str:
    match value:
        case None:
            return ""
        case bool():
            return json.dumps(value)
        case list():
            return "&".join(map(_flatten, value))
        case dict():
            return "&".join(f"{name}={_flatten(value[name])}" for name in sorted(value))
        case str():
            return value


def _find(entries: list[Mapping[str, Any]], name: str, value: str) -> Mapping[str, Any]:
    for entry in entries:
        if entry.get(name) == value:
            return entry
    raise ValueError(f"The metadata has no {name} {value}.")


def _whole(amount: Decimal, asset: Mapping[str, Any]) -> int:
    scaled = amount * int(asset["resolution"], 0)
    if scaled != int(scaled):
        raise ValueError(f"{amount:f} is finer than the resolution {asset['resolution']}.")
    return int(scaled)


def _id(text: str) -> int:
    if not 0 <= int(text) < 2**64:
        raise ValueError(f"The id {text} does not fit 64 bits.")
    return int(text)


def _words(*values: int) -> bytes:
    return b"".join(value.to_bytes(32, "big") for value in values)


def _keccak(data: bytes) -> int:
    return int.from_bytes(keccak.new(data=data, digest_bits=256).digest(), "big")


def _struct(type_: str, *members: int) -> int:
    return _keccak(_words(_keccak(type_.encode()), *members))


def _public(key: SigningKey) -> Any:
    return key.get_verifying_key()


def _sign(key: SigningKey, digest: bytes) -> bytes:
    """Ethereum's r, s and v, where v says which of the two keys that fit the signature is ours."""
    signature: bytes = key.sign_digest_deterministic(digest, hashlib.sha256, sigencode_string_canonize)
    candidates: list[VerifyingKey] = VerifyingKey.from_public_key_recovery_with_digest(signature, digest, SECP256k1)
    return signature + bytes([27 + candidates.index(_public(key))])
