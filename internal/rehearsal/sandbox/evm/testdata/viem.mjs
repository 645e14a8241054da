// Sends 7 units of a token with viem, and prints what viem then reads back.
//
//   node viem.mjs URL PRIVATE_KEY TOKEN RECEIVER
import { createWalletClient, erc20Abi, http, publicActions } from "viem";
import { privateKeyToAccount } from "viem/accounts";

const [url, key, address, receiver] = process.argv.slice(2);
const transport = http(url, { batch: true });
const client = createWalletClient({ account: privateKeyToAccount(key), transport }).extend(publicActions);
const token = { address, abi: erc20Abi };

const hash = await client.writeContract({ ...token, chain: null, functionName: "transfer", args: [receiver, 7n] });
const receipt = await client.waitForTransactionReceipt({ hash });
const [block, events, balance] = await Promise.all([
  client.getBlock({ blockNumber: receipt.blockNumber, includeTransactions: true }),
  client.getContractEvents({ ...token, eventName: "Transfer", args: { to: receiver }, fromBlock: 0n }),
  client.readContract({ ...token, functionName: "balanceOf", args: [receiver] }),
]);
console.log([receipt.status, block.timestamp, block.transactions[0].hash === hash, events.map((e) => e.args.value), balance].join(" "));
