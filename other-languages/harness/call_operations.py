"""Calls every operation of one generated client against Prism. Arguments: document, file of cases, Prism's address."""

import importlib
import json
import pkgutil
import re
import sys
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl, urlsplit

Case = dict[str, Any]  # As write-cases.ts describes it.

document, cases_file, base_url = sys.argv[1:]
assert re.fullmatch(r"http://127\.0\.0\.1:\d+", base_url)
cases: list[Case] = json.loads(Path(cases_file).read_text(encoding="utf-8"))
package = importlib.import_module("perpwire_" + document.replace("-", "_"))


def snake(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


def on_the_wire(value: Any) -> str:
    match value:
        case [*_]:
            return ",".join(map(on_the_wire, value))
        case str():
            return value
        case _:
            return json.dumps(value)


def without_nulls(value: Any) -> Any:
    """The models do not tell a null member from an absent one."""
    text = json.dumps(value)
    return json.loads(text, object_hook=lambda members: {k: v for k, v in members.items() if v is not None})


def expect_equal(actual: Any, expected: Any) -> None:
    if actual != expected:
        raise AssertionError(f"\n     got {actual}\nexpected {expected}")


def client_with(keys: dict[str, str]) -> Any:
    return package.ApiClient(package.Configuration(host=base_url, api_key=keys))


def call(client: Any, case: Case) -> Any:
    arguments = {"var_from" if name == "from" else snake(name): value for name, value in case["query"].items()}
    if body := case["body"]:
        arguments[snake(body["schema"])] = getattr(package, body["schema"]).from_dict(body["value"])
    return getattr(getattr(package, case["api"])(client), snake(case["operationId"]))(**arguments)


def round_trip(case: Case) -> None:
    """Prism ignores parameters that it does not know, so what was sent is compared as well."""
    client = client_with({key["scheme"]: "1" for key in case["security"]})
    send = client.rest_client.request
    sent: list[tuple[str, str, Any]] = []

    def record(method: str, url: str, **options: Any) -> Any:
        sent.append((method, url, options["body"]))
        return send(method, url, **options)

    client.rest_client.request = record

    reply = call(client, case)

    [(method, url, body)] = sent
    query = [(name, on_the_wire(value)) for name, value in case["query"].items()]
    keys = [(key["name"], "1") for key in case["security"] if key["in"] == "query"]
    expect_equal((method, urlsplit(url).path), (case["method"], case["path"]))
    expect_equal(sorted(parse_qsl(urlsplit(url).query)), sorted(query + keys))
    expect_equal(body, case["body"] and case["body"]["value"])
    expect_equal(without_nulls(client.sanitize_for_serialization(reply)), without_nulls(case["reply"]))
    if failure := case["failure"]:
        expect_equal(reply.from_dict(failure).code, failure["code"])


def every_module_imports() -> None:
    for module in pkgutil.walk_packages(package.__path__, package.__name__ + "."):
        importlib.import_module(module.name)


def refused_without_keys() -> None:
    try:
        call(client_with({}), next(case for case in cases if case["security"]))
    except package.ApiException:
        return
    raise AssertionError("The call was accepted.")


def passes(name: str, test: Callable[[], None]) -> bool:
    try:
        test()
    except Exception:
        print(f"not ok {name}: {traceback.format_exc()}")
        return False
    print(f"ok {name}")
    return True


results = [
    passes("every module imports", every_module_imports),
    *(passes(case["operationId"], partial(round_trip, case)) for case in cases),
    passes("Prism refuses a call without keys", refused_without_keys),
]
sys.exit(0 if all(results) else 1)
