// Signs and places a limit order on ACE. docs/other-languages.md says how to run it on the sandbox.

import { randomUUID } from "node:crypto";
import { Configuration, type Middleware, OrdersApi } from "../target/typescript/ace/index.js";
import { signBrokerUrl } from "./signer.js";
import { exitIfRefused, variable } from "./support.js";

const signing: Middleware = {
  pre: async ({ url, init }) => ({
    url: signBrokerUrl(variable("PERPWIRE_ACE_SECRET"), url),
    // Following a redirect would send the order a second time.
    init: { ...init, redirect: "error" },
  }),
};
const configuration = new Configuration({
  basePath: variable("PERPWIRE_ACE_BASE_URL"),
  headers: { "X-ACE-KEY": variable("PERPWIRE_ACE_API_KEY") },
  middleware: [signing],
});

const order = await new OrdersApi(configuration)
  .placeOrderV2(
    {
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
    { signal: AbortSignal.timeout(15_000) },
  )
  .catch(exitIfRefused);
console.log(`Placed order ${order.orderId}`);
