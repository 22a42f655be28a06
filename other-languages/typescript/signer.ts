// Signs requests for BHEX, ACE and DOEX, and requests and orders for edgeX V2. Copy this file; it needs only ethers 6.

import { createHash, createHmac } from "node:crypto";
import { computeAddress, formatUnits, parseUnits, SigningKey, TypedDataEncoder, ZeroHash } from "ethers";

const hmac = (key: string, text: string) => createHmac("sha256", key).update(text).digest("hex");

/** Adds `timestamp` and `signature` to the finished URL of a call to BHEX, ACE or DOEX. Send the result unchanged. */
export function signBrokerUrl(secret: string, url: string, now = Date.now()): string {
  const signed = new URL(url);
  if (signed.search.includes("signature")) {
    throw new Error('The venue cannot verify a query that holds the word "signature".');
  }
  signed.search += `${signed.search ? "&" : ""}timestamp=${now}`;
  parametersOf(signed);
  signed.search += `&signature=${hmac(secret, signed.search.slice(1))}`;
  return signed.href;
}

/** The query as a venue reads it. Throws where it would read less than the URL seems to say. */
function parametersOf(url: URL): Record<string, string> {
  if (url.href.includes("#")) {
    throw new Error("What follows # is never sent. Write it as %23.");
  }
  try {
    decodeURIComponent(url.search);
  } catch {
    throw new Error("The query has a malformed escape.");
  }
  for (const name of url.searchParams.keys()) {
    if (url.searchParams.getAll(name).length > 1) {
      throw new Error(`The query has ${name} twice. Send a list as one value, joined by commas.`);
    }
  }
  return Object.fromEntries(url.searchParams);
}

export interface EdgexKeys {
  apiKey: string;
  passphrase: string;
  secret: string;
}

/** The URL and headers to send for a private call to edgeX V2. `body` is the JSON text of a POST. */
export function signEdgexRequest(
  keys: EdgexKeys,
  request: { method: string; url: string; body?: string },
  now = Date.now(),
): { url: string; headers: Record<string, string> } {
  const url = new URL(request.url);
  const method = request.method.toUpperCase();
  const query = parametersOf(url);
  if (method === "GET" ? request.body : url.search) {
    throw new Error("A signature covers the query of a GET or the body of a POST, and nothing else may be sent.");
  }
  const payload = flatten(request.body ? parseBody(request.body) : query);
  const key = Buffer.from(keys.secret).toString("base64"); // Encoded once more, never decoded.
  return {
    url: request.url.replace(/%2C/gi, ","), // The vendor's SDKs disagree on how an escaped comma is signed.
    headers: {
      "X-edgeX-Api-Key": keys.apiKey,
      "X-edgeX-Passphrase": keys.passphrase,
      "X-edgeX-Timestamp": String(now),
      "X-edgeX-Signature": hmac(key, `${now}${method}${url.pathname}${payload}`),
    },
  };
}

/** A number is signed as it is spelled, so it becomes text before JSON.parse can round it or drop a ".0". */
function parseBody(body: string): unknown {
  return JSON.parse(
    body.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (token, number) => (number ? `"${number}"` : token)),
  );
}

function flatten(value: unknown): string {
  if (Array.isArray(value)) {
    return value.map(flatten).join("&");
  }
  if (typeof value === "object") {
    const members = Object.entries(value ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
    return members.map(([name, member]) => `${name}=${flatten(member)}`).join("&");
  }
  return String(value);
}

/** What signing reads from the `data` of `getMetadata`. */
export interface EdgexMetadata {
  global?: { chainId?: string; nativeChainId?: string; contractAddress?: string };
  coinList?: { coinId?: string; resolution?: string | null }[];
  contractList?: {
    contractId: string;
    quoteCoinId?: string;
    resolution?: string | null;
    defaultTakerFeeRate?: string;
    defaultMakerFeeRate?: string;
  }[];
}

export interface EdgexOrder {
  accountId: string;
  contractId: string;
  side: string;
  size: string;
  /** The limit price. For a market type, give the worst price that you accept here, and "0" in the request. */
  price: string;
  clientOrderId: string;
  expireTime: string;
}

export type L2Fields = Record<"l2Nonce" | "l2Size" | "l2Value" | "l2LimitFee" | "l2ExpireTime" | "l2Signature", string>;

const members = (list: string) => list.split(",").map((m) => ({ type: m.split(" ")[0], name: m.split(" ")[1] }));
const TYPES = {
  LimitOrderParams: members(
    "OrderBase base,int256 amountSynthetic,int256 amountCollateral,uint256 amountFee,uint64 assetIdSynthetic," +
      "uint64 assetIdCollateral,bool isBuyingSynthetic,bytes32 parentOrderHash,uint256 subOrderIndex",
  ),
  OrderBase: members("uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp"),
};
const EIGHT_DAYS = 8n * 24n * 3_600_000n;

// Decimals are held as multiples of 10^-36, so that a product of two with 18 places is exact.
const ONE = 10n ** 36n;
const decimal = (text: string) => parseUnits(text, 18) * 10n ** 18n;
const plain = (value: bigint) => formatUnits(value, 36).replace(/\.0$/, "");

/** The six fields that authorise an order on edgeX V2. `signerKey` is the account's secp256k1 key, in hex. */
export function signEdgexOrder(signerKey: string, metadata: EdgexMetadata, order: EdgexOrder): L2Fields {
  const contracts = metadata.contractList?.filter(({ contractId }) => contractId === order.contractId);
  const contract = known(contracts?.[0], `contract ${order.contractId}`);
  const coinId = known(contract.quoteCoinId, "quoteCoinId");
  const coin = metadata.coinList?.find((listed) => listed.coinId === coinId);
  if (order.side !== "BUY" && order.side !== "SELL") {
    throw new Error("The side must be BUY or SELL.");
  }
  const wholes = [order.accountId, order.expireTime].every((text) => /^\d+$/.test(text));
  if (!wholes || ![order.size, order.price].every((text) => /^-?\d+(\.\d+)?$/.test(text))) {
    throw new Error("The size, price, accountId and expireTime must be in plain digits.");
  }

  const size = decimal(order.size);
  const value = (size * decimal(order.price)) / ONE;
  const taker = decimal(known(contract.defaultTakerFeeRate, "defaultTakerFeeRate"));
  const maker = decimal(known(contract.defaultMakerFeeRate, "defaultMakerFeeRate"));
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint.
  const rate = taker > maker ? taker : maker;
  const fee = ((value * rate + ONE * ONE - 1n) / (ONE * ONE)) * ONE;
  if (size <= 0n || value <= 0n) {
    throw new Error("The size and the price to sign must be positive.");
  }

  // Checked here because ethers would quote a malformed key in its error.
  if (!/^(0x)?[0-9a-fA-F]{64}$/.test(signerKey)) {
    throw new Error("The signer key must be 64 hex digits.");
  }
  const key = new SigningKey(`0x${signerKey.slice(-64)}`);
  const nonce = createHash("sha256").update(order.clientOrderId).digest().readUInt32BE();
  const expiry = BigInt(order.expireTime);
  const domain = {
    name: "EdgeX",
    version: "1",
    chainId: BigInt(known(metadata.global?.nativeChainId || metadata.global?.chainId, "chainId")),
    verifyingContract: known(metadata.global?.contractAddress, "contractAddress"),
  };
  const digest = TypedDataEncoder.hash(domain, TYPES, {
    base: { nonce, signer: computeAddress(key), accountId: order.accountId, expirationTimestamp: expiry / 1000n },
    amountSynthetic: whole(size, contract.resolution),
    amountCollateral: whole(value, coin?.resolution),
    amountFee: whole(fee, coin?.resolution),
    assetIdSynthetic: order.contractId,
    assetIdCollateral: coinId,
    isBuyingSynthetic: order.side === "BUY",
    parentOrderHash: ZeroHash,
    subOrderIndex: 0,
  });
  return {
    l2Nonce: String(nonce),
    l2Size: plain(size),
    l2Value: plain(value),
    l2LimitFee: plain(fee),
    l2ExpireTime: String(expiry + EIGHT_DAYS),
    l2Signature: key.sign(digest).serialized.slice(2),
  };
}

function whole(amount: bigint, resolution: string | null | undefined): bigint {
  const scaled = amount * BigInt(known(resolution, "resolution"));
  if (scaled % ONE !== 0n) {
    throw new Error(`${plain(amount)} is finer than the resolution ${resolution}.`);
  }
  return scaled / ONE;
}

function known<T>(value: T | null | undefined, name: string): T {
  if (!value) {
    throw new Error(`The metadata has no ${name}.`);
  }
  return value;
}
