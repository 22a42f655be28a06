// Asks the ACE sandbox, without any generated code, whether it holds an example's order. Argument: the order's id.

import assert from "node:assert/strict";
import { createHmac } from "node:crypto";

const { PERPWIRE_ACE_BASE_URL: baseUrl, PERPWIRE_ACE_API_KEY: apiKey, PERPWIRE_ACE_SECRET: secret } = process.env;
assert.ok(baseUrl && apiKey && secret);

const query = `orderType=LIMIT&orderId=${process.argv[2]}&timestamp=${Date.now()}`;
const signature = createHmac("sha256", secret).update(query).digest("hex");
const response = await fetch(`${baseUrl}/openapi/contract/v1/getOrder?${query}&signature=${signature}`, {
  headers: { "X-ACE-KEY": apiKey },
});
const { orderId, symbol, side, status, origQty, price } = await response.json();

assert.deepEqual(
  { orderId, symbol, side, status, origQty, price },
  {
    orderId: process.argv[2],
    symbol: "BTC-SWAP-USDT",
    side: "BUY_OPEN",
    status: "NEW",
    origQty: "10",
    price: "64000.5",
  },
);
