// Signs and places a limit order on edgeX V2. docs/other-languages.md says how to run it on the sandbox.

import { randomUUID } from "node:crypto";
import { Configuration, MarketApi, type Middleware, OrdersApi } from "../target/typescript/edgex-v2/index.js";
import { signEdgexOrder, signEdgexRequest } from "./signer.js";
import { exitIfRefused, variable } from "./support.js";

const keys = {
  apiKey: variable("PERPWIRE_EDGEX_V2_API_KEY"),
  passphrase: variable("PERPWIRE_EDGEX_V2_PASSPHRASE"),
  secret: variable("PERPWIRE_EDGEX_V2_SECRET"),
};
const signing: Middleware = {
  async pre({ url, init }) {
    const signed = signEdgexRequest(keys, { method: init.method ?? "GET", url, body: init.body?.toString() });
    // Following a redirect would send the order a second time.
    return { url: signed.url, init: { ...init, headers: { ...init.headers, ...signed.headers }, redirect: "error" } };
  },
};
const configuration = new Configuration({ basePath: variable("PERPWIRE_EDGEX_V2_BASE_URL") });
const timeLimit = () => ({ signal: AbortSignal.timeout(15_000) });

/** A failure can come with HTTP 200, so the code decides. */
function dataOf<T>(reply: { code: string; data?: T | null }): T {
  if (reply.code !== "SUCCESS" || !reply.data) {
    throw new Error(`edgeX answered ${reply.code}.`);
  }
  return reply.data;
}

const metadata = dataOf(await new MarketApi(configuration).getMetadata(timeLimit()).catch(exitIfRefused));
const order = {
  accountId: variable("PERPWIRE_EDGEX_V2_ACCOUNT_ID"),
  contractId: "30000001",
  side: "BUY",
  type: "LIMIT",
  timeInForce: "GOOD_TIL_CANCEL",
  size: "0.01",
  price: "64000.5",
  clientOrderId: randomUUID(),
  expireTime: String(Date.now() + 22 * 24 * 3_600_000),
  reduceOnly: false,
  isPositionTpsl: false,
  isSetOpenTp: false,
} as const;
const placeOrderBody = { ...order, ...signEdgexOrder(variable("PERPWIRE_EDGEX_V2_PRIVATE_KEY"), metadata, order) };

const orders = new OrdersApi(configuration).withMiddleware(signing);
const { orderId } = dataOf(await orders.placeOrder({ placeOrderBody }, timeLimit()).catch(exitIfRefused));
console.log(`Placed order ${orderId}`);
