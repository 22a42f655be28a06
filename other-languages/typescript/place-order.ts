// Signs and places a limit order on ACE. docs/other-languages.md says how to run it on the sandbox.

import { createHmac, randomUUID } from "node:crypto";
import { Configuration, type Middleware, OrdersApi, ResponseError } from "../target/typescript/ace/index.js";

function variable(name: string): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`Set ${name}.`);
  }
  return value;
}

/** Signs every call, over the query exactly as it will be sent. */
function signing(apiKey: string, secret: string): Middleware {
  return {
    async pre({ url, init }) {
      const signed = new URL(url);
      signed.searchParams.append("timestamp", String(Date.now()));
      signed.searchParams.append(
        "signature",
        createHmac("sha256", secret).update(signed.search.slice(1)).digest("hex"),
      );
      // Following a redirect would send the order a second time.
      return {
        url: signed.href,
        init: { ...init, headers: { ...init.headers, "X-ACE-KEY": apiKey }, redirect: "error" },
      };
    },
  };
}

const orders = new OrdersApi(
  new Configuration({
    basePath: variable("PERPWIRE_ACE_BASE_URL"),
    middleware: [signing(variable("PERPWIRE_ACE_API_KEY"), variable("PERPWIRE_ACE_SECRET"))],
  }),
);

try {
  const order = await orders.placeOrderV2(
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
  );
  console.log(`Placed order ${order.orderId}`);
} catch (error) {
  if (!(error instanceof ResponseError)) {
    throw error;
  }
  console.error(`HTTP ${error.response.status}: ${await error.response.text()}`);
  process.exitCode = 1;
}
