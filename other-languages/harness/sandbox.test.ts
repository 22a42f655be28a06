// Runs the examples against the sandboxes that the environment names. PYTHON is the interpreter to use.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { variable } from "../typescript/support.js";

/** Calls a control route, so that no generated client or signer is its own witness. */
async function control(venue: string, route: string, body?: object) {
  const response = await fetch(`${variable(`PERPWIRE_${venue}_BASE_URL`)}/sandbox/v1/${route}`, {
    ...(body && { method: "POST", body: JSON.stringify(body) }),
    headers: { "Content-Type": "application/json", Connection: "close" },
  });
  assert.ok(response.ok, `${route}: HTTP ${response.status}`);
  return response;
}

async function ordersOn(venue: string): Promise<Record<string, unknown>[]> {
  return (await (await control(venue, "state")).json()).orders;
}

const EXAMPLES = [
  {
    name: "place-order",
    venue: "ACE",
    order: { symbol: "BTC-SWAP-USDT", quantity: "10" },
    refusals: { SECRET: /-1022/ },
  },
  {
    name: "place-edgex-order",
    venue: "EDGEX_V2",
    order: { symbol: "BTCUSDC", quantity: "0.01" },
    refusals: { SECRET: /401/, PRIVATE_KEY: /INVALID_L2_SIGNATURE/ },
  },
];
const COMMANDS = {
  TypeScript: (name: string) => ["node", `target/js/typescript/${name}.js`],
  Python: (name: string) => [variable("PYTHON"), `python/${name.replaceAll("-", "_")}.py`],
  Go: (name: string) => [`target/go/bin/${name}`],
};

for (const [language, commandOf] of Object.entries(COMMANDS)) {
  for (const { name, venue, order, refusals } of EXAMPLES) {
    const [command, ...commandArguments] = commandOf(name);
    const run = (changes = {}) =>
      spawnSync(command, commandArguments, { encoding: "utf8", env: { ...process.env, ...changes } });

    test(`${language} places an order on ${venue}`, async () => {
      const { status, stdout, stderr } = run();
      assert.equal(status, 0, stderr);
      const { id, symbol, quantity, price, isBuy, state } = (await ordersOn(venue)).at(-1) ?? {};
      assert.equal(stdout, `Placed order ${id}\n`);
      assert.deepEqual(
        { symbol, quantity, price, isBuy, state },
        { ...order, price: "64000.5", isBuy: true, state: "OPEN" },
      );
    });

    for (const [credential, refusal] of Object.entries(refusals)) {
      test(`${language} is refused by ${venue} with a wrong ${credential}`, async () => {
        const before = await ordersOn(venue);
        const { status, stderr } = run({ [`PERPWIRE_${venue}_${credential}`]: "1".repeat(64) });
        assert.equal(status, 1);
        assert.match(stderr, refusal);
        assert.deepEqual(await ordersOn(venue), before);
      });
    }
  }
}

for (const [example, venue, verdict] of [
  ["trade-ace", "ACE", "CANCELED"],
  ["trade-edgex", "EDGEX_V2", "SUCCESS"],
]) {
  test(`${example} places an order and cancels it`, async () => {
    const { stdout, stderr } = spawnSync("node", [`target/js/fetch/${example}.js`], { encoding: "utf8" });
    const { id, state } = (await ordersOn(venue)).at(-1) ?? {};
    assert.equal(stdout, `Placed order ${id}\nCancel: ${verdict}\n`, stderr);
    assert.equal(state, "CANCELED");
  });
}

test("TypeScript follows a book through a lost change and a cut", { timeout: 120_000 }, async (t) => {
  const address = variable("PERPWIRE_EDGEX_V2_BASE_URL").replace("http", "ws");
  const example = spawn("node", ["target/js/typescript/follow-book.js"], {
    env: { ...process.env, PERPWIRE_EDGEX_V2_STREAM_URL: address },
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => example.kill());
  const lines = createInterface(example.stdout)[Symbol.asyncIterator]();
  const prints = async (expected: string) => assert.equal((await lines.next()).value, expected);
  const moveTo = (price: string) => control("EDGEX_V2", "price", { symbol: "BTCUSDC", price });

  await prints("bid 64999.9 ask 65000.1");
  await moveTo("65000.5");
  await prints("bid 65000.4 ask 65000.6");

  await control("EDGEX_V2", "streams/faults", { kind: "BOOK", fault: "skip" });
  await moveTo("65100");
  await moveTo("65200");
  await prints("stale: a change was lost");
  await prints("bid 65199.9 ask 65200.1");

  await control("EDGEX_V2", "streams/disruptions", { disruption: "closeAll" });
  await prints("stale: the socket closed");
  await prints("bid 65199.9 ask 65200.1");
});
