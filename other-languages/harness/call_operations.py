"""The runner of the Python clients, as check-client.ts describes it."""

import importlib
import json
import pkgutil
import re
import sys
import traceback
from functools import cache
from typing import Any


def snake(name: str) -> str:
    return re.sub(r"(?<=[a-z0-9])(?=[A-Z])", "_", name).lower()


@cache
def package_of(document: str) -> Any:
    """Imports every module, since Python finds a syntax error no sooner."""
    package = importlib.import_module("perpwire_" + document.replace("-", "_"))
    for module in pkgutil.walk_packages(package.__path__, package.__name__ + "."):
        importlib.import_module(module.name)
    return package


def send(package: Any, call: dict[str, Any]) -> Any:
    keys = {key["scheme"]: "1" for key in call["keys"]}
    client = package.ApiClient(package.Configuration(host=call["baseUrl"], api_key=keys))
    arguments = {"var_from" if name == "from" else snake(name): value for name, value in call["query"].items()}
    if body := call["body"]:
        arguments[snake(body["schema"])] = getattr(package, body["schema"]).from_dict(body["value"])
    api = getattr(package, call["api"] + "Api")(client)
    return client.sanitize_for_serialization(getattr(api, snake(call["operationId"]))(**arguments))


for call in json.load(sys.stdin):
    package = package_of(call["document"])
    try:
        print(json.dumps({"reply": send(package, call)}))
    except Exception:
        print(json.dumps({"error": traceback.format_exc()}))
