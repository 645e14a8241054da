// Drives the stand-in with @nktkas/hyperliquid, a client that this project did not write.
// Usage: node --experimental-websocket independent.mjs URL NETWORK MASTER_KEY AGENT_KEY
import assert from "node:assert/strict";
import { ExchangeClient, HttpTransport, InfoClient, SubscriptionClient, WebSocketTransport } from "@nktkas/hyperliquid";
import { privateKeyToAccount } from "viem/accounts";

const [url, network, masterKey, agentKey] = process.argv.slice(2);
// Without a URL the library would go to the real venue.
assert.match(url, /^http:\/\/127\.0\.0\.1:\d+$/);

const isTestnet = network === "testnet";
const transport = new HttpTransport({ apiUrl: url, rpcUrl: url, isTestnet });
const socket = new WebSocketTransport({ url: `${url.replace("http", "ws")}/ws`, isTestnet });
const [masterWallet, agentWallet] = [masterKey, agentKey].map(privateKeyToAccount);
const user = masterWallet.address;
const info = new InfoClient({ transport });
const stream = new SubscriptionClient({ transport: socket });
const master = new ExchangeClient({ transport, wallet: masterWallet });
const agent = new ExchangeClient({ transport, wallet: agentWallet });

/**
 * Subscribes, and gives the promise of the first event that passes a test.
 * @template Event
 * @param {(listener: (event: Event) => void) => Promise<unknown>} subscribe
 * @param {(event: Event) => boolean} wanted
 * @returns {Promise<{event: Promise<Event>}>}
 */
async function watch(subscribe, wanted = () => true) {
  let resolve;
  const event = new Promise((r) => (resolve = r));
  await subscribe((e) => wanted(e) && resolve(e));
  return { event };
}

await master.approveAgent({ agentAddress: agentWallet.address, agentName: "second" });
await master.userSetAbstraction({ user, abstraction: "disabled" });
const asset = (await info.meta()).universe.findIndex((a) => a.name === "ETH");
await agent.updateLeverage({ asset, isCross: true, leverage: 10 });

const book = await watch((l) => stream.l2Book({ coin: "ETH" }, l));
const fills = await watch((l) => stream.userFills({ user }, l), (e) => !e.isSnapshot);
const state = await watch((l) => stream.clearinghouseState({ user }, l), (e) => e.clearinghouseState.assetPositions.length > 0);
assert.equal((await info.clearinghouseState({ user })).marginSummary.accountValue, "5000.0");

const bid = (await book.event).levels[0][0].px;
const cloid = `0x${"ab".repeat(16)}`;
const sell = (s) => ({ orders: [{ a: asset, b: false, p: bid, s, r: false, t: { limit: { tif: "Ioc" } }, c: cloid }], grouping: "na" });
const placed = await agent.order(sell("1.5"), { expiresAfter: Date.now() + 60_000 });
assert.equal(placed.response.data.statuses[0].filled.totalSz, "1.5");
assert.equal((await fills.event).fills[0].cloid, cloid);
assert.equal((await state.event).clearinghouseState.assetPositions[0].position.szi, "-1.5");
assert.equal((await info.orderStatus({ user, oid: cloid })).order.status, "filled");
await assert.rejects(agent.order(sell("0.001")), /minimum value/);
await new ExchangeClient({ transport: socket, wallet: agentWallet }).order(sell("0.5"));

await master.usdClassTransfer({ amount: "10", toPerp: false });
await master.withdraw3({ destination: user, amount: "100" });
await master.sendToEvmWithData({
  token: "USDC", amount: "100", sourceDex: "", destinationRecipient: user.toLowerCase(),
  addressEncoding: "hex", destinationChainId: 3, gasLimit: 200000, data: "0x",
});
await assert.rejects(agent.withdraw3({ destination: user, amount: "100" }), /Must deposit/);
await socket.close();
