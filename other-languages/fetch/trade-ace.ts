// Places an order on ACE and cancels it, with the client of Hey API. zod checks each reply.

import { randomUUID } from "node:crypto";
import { client } from "../target/hey-api/ace/client.gen.js";
import { cancelOrder, placeOrderV2 } from "../target/hey-api/ace/index.js";
import { signBrokerUrl } from "../typescript/signer.js";
import { variable } from "../typescript/support.js";

client.setConfig({
  baseUrl: variable("PERPWIRE_ACE_BASE_URL"),
  headers: { "X-ACE-KEY": variable("PERPWIRE_ACE_API_KEY") },
});
client.interceptors.request.use(
  ({ url, method, headers }) =>
    new Request(signBrokerUrl(variable("PERPWIRE_ACE_SECRET"), url), {
      method,
      headers,
      redirect: "error", // Following one would send the order a second time.
      signal: AbortSignal.timeout(15_000),
    }),
);

const { data: order } = await placeOrderV2({
  query: {
    symbol: "BTC-SWAP-USDT",
    side: "BUY_OPEN",
    orderType: "LIMIT",
    priceType: "INPUT",
    quantity: "10",
    price: "64000.5",
    isPostOnly: false,
    isReduceOnly: false,
    clientOrderId: randomUUID(),
  },
  throwOnError: true,
});
console.log(`Placed order ${order.orderId}`);

const { data: ended } = await cancelOrder({
  query: { orderId: order.orderId, orderType: "LIMIT" },
  throwOnError: true,
});
console.log(`Cancel: ${ended.status}`);
