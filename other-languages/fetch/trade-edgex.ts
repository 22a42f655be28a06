// Places an order on edgeX V2, looks it up and cancels it, with openapi-typescript and openapi-fetch.

import { randomUUID } from "node:crypto";
import createClient from "openapi-fetch";
import type { paths } from "../target/openapi-fetch/edgex-v2.js";
import { signEdgexOrder, signEdgexRequest } from "../typescript/signer.js";
import { variable } from "../typescript/support.js";

const setting = (name: string) => variable(`PERPWIRE_EDGEX_V2_${name}`);
const keys = { apiKey: setting("API_KEY"), passphrase: setting("PASSPHRASE"), secret: setting("SECRET") };

async function signedFetch(request: Request): Promise<Response> {
  const body = (await request.text()) || undefined;
  const { url, headers } = signEdgexRequest(keys, { method: request.method, url: request.url, body });
  return fetch(url, {
    method: request.method,
    headers: { ...Object.fromEntries(request.headers), ...headers },
    body,
    redirect: "error", // Following one would send the order a second time.
    signal: AbortSignal.timeout(15_000),
  });
}

const edgex = createClient<paths>({
  baseUrl: setting("BASE_URL"),
  fetch: signedFetch,
  // By default it repeats a list's name for each item, and the venue reads only one of them.
  querySerializer: { array: { style: "form", explode: false } },
});

/** A failure can come with HTTP 200, so the code decides. */
function dataOf<T>(result: { data?: { code: string; data?: T | null }; error?: unknown; response: Response }): T {
  if (result.data?.code !== "SUCCESS" || !result.data.data) {
    throw new Error(`HTTP ${result.response.status}: ${JSON.stringify(result.data ?? result.error)}`);
  }
  return result.data.data;
}

const accountId = setting("ACCOUNT_ID");
const order = {
  accountId,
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
  isSetOpenSl: false,
} as const;
const metadata = dataOf(await edgex.GET("/api/v2/public/meta/getMetaData"));
const body = { ...order, ...signEdgexOrder(setting("PRIVATE_KEY"), metadata, order) };
const { orderId } = dataOf(await edgex.POST("/api/v2/private/order/createOrder", { body }));
console.log(`Placed order ${orderId}`);

const query = { accountId, orderIdList: ["1", orderId] }; // No order has the first id.
const [found] = dataOf(await edgex.GET("/api/v2/private/order/getOrderById", { params: { query } }));
const cancel = { accountId, orderIdList: [found.id] };
const { cancelResultMap } = dataOf(await edgex.POST("/api/v2/private/order/cancelOrderById", { body: cancel }));
console.log(`Cancel: ${cancelResultMap[found.id]}`);
