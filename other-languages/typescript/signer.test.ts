import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseUnits } from "ethers";
import { signBrokerUrl, signEdgexOrder, signEdgexRequest } from "./signer.js";

const vectors = (name: string) => JSON.parse(readFileSync(`../spec/vectors/${name}.json`, "utf8"));
const unsignable = JSON.parse(readFileSync("harness/unsignable.json", "utf8"));
const keys = { apiKey: "k", passphrase: "p", secret: "s" };
const host = "http://127.0.0.1";

for (const { name, secret, query, timestamp, signedQuery } of vectors("broker-auth").cases) {
  test(`broker request: ${name}`, () => {
    assert.equal(signBrokerUrl(secret, `${host}/?${query}`, Number(timestamp)), `${host}/?${signedQuery}`);
  });
}

for (const { query, complaint } of unsignable.broker) {
  test(`broker request refused: ${query}`, () => {
    assert.throws(() => signBrokerUrl("secret", `${host}/?${query}`), new RegExp(complaint));
  });
}

for (const { method, query, body, complaint } of unsignable.edgex) {
  test(`edgeX request refused: ${method} ${query}`, () => {
    assert.throws(() => signEdgexRequest(keys, { method, url: `${host}/?${query}`, body }), new RegExp(complaint));
  });
}

test("a number in a body is signed as it is spelled", () => {
  const headers = (body: string) => signEdgexRequest(keys, { method: "POST", url: host, body }, 1).headers;
  assert.deepEqual(
    headers(String.raw`{"a":1.0,"b":[1e3,712398776415289611],"c":"\"2"}`),
    headers(String.raw`{"a":"1.0","b":["1e3","712398776415289611"],"c":"\u00222"}`),
  );
});

test("a comma is sent unescaped, whichever case its escape had", () => {
  assert.equal(signEdgexRequest(keys, { method: "GET", url: `${host}/?a=1%2c2%2C3` }).url, `${host}/?a=1,2,3`);
});

for (const { name, credentials, method, path, query, body, timestamp, headers } of vectors("edgex-v2-auth").cases) {
  test(`edgeX request: ${name}`, () => {
    const request = {
      method,
      url: `${host}${path}?${new URLSearchParams(query ?? {})}`,
      body: body && JSON.stringify(body),
    };
    const signed = signEdgexRequest(credentials, request, Number(timestamp));
    assert.deepEqual(signed.headers, headers);
    assert.doesNotMatch(signed.url, /%2C/);
  });
}

const { signerPrivateKey, cases } = vectors("edgex-v2-order");

function sign(vector: (typeof cases)[number], changes = {}, key = signerPrivateKey) {
  const metadata = { global: vector.global, coinList: [vector.collateralCoin], contractList: [vector.contract] };
  return signEdgexOrder(key, metadata, { ...vector.input, price: vector.expected.signedPrice, ...changes });
}

for (const vector of cases) {
  test(`edgeX order: ${vector.name}`, () => {
    const { l2Signature, ...numbers } = sign(vector);
    assert.equal(l2Signature, vector.expected.l2Signature);
    for (const [field, value] of Object.entries(numbers)) {
      assert.equal(parseUnits(value), parseUnits(vector.expected[field]), field);
    }
  });
}

test("an order that cannot be signed exactly is refused", () => {
  for (const { changes, complaint } of unsignable.order) {
    assert.throws(() => sign(cases[0], changes), new RegExp(complaint));
  }
  assert.throws(() => sign(cases[0], { contractId: "7" }), /no contract 7/);
  assert.throws(() => sign(cases[0], { accountId: String(2n ** 64n) }), /out-of-bounds/);
  assert.throws(() => sign(cases[0], {}, "not a key"), /^Error: The signer key must be 64 hex digits\.$/);
});
