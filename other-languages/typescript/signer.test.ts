import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseUnits } from "ethers";
import { signBrokerUrl, signEdgexOrder, signEdgexRequest } from "./signer.js";

const vectors = (name: string) => JSON.parse(readFileSync(`../spec/vectors/${name}.json`, "utf8"));
const host = "http://127.0.0.1";

for (const { name, secret, query, timestamp, signedQuery } of vectors("broker-auth").cases) {
  test(`broker request: ${name}`, () => {
    assert.equal(signBrokerUrl(secret, `${host}/?${query}`, Number(timestamp)), `${host}/?${signedQuery}`);
  });
}

test("a query that the venue could not verify is refused", () => {
  assert.throws(() => signBrokerUrl("secret", `${host}/?clientOrderId=signature-1`), /signature/);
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
  assert.throws(() => sign(cases[0], { price: "64000.0001" }), /finer than/);
  assert.throws(() => sign(cases[0], { price: "0" }), /positive/);
  assert.throws(() => sign(cases[0], { side: "buy" }), /BUY or SELL/);
  assert.throws(() => sign(cases[0], { contractId: "7" }), /no contract 7/);
  assert.throws(() => sign(cases[0], { accountId: String(2n ** 64n) }), /out-of-bounds/);
  assert.throws(() => sign(cases[0], {}, "not a key"), /^Error: The signer key must be 64 hex digits\.$/);
});
