//go:build !nosandbox

package main

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts/abi/bind/v2"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/ethclient"

	"basiskeeper/clock"
	"basiskeeper/internal/adapters/chain"
	"basiskeeper/internal/operator/keys"
	"basiskeeper/internal/operator/setup"
	"basiskeeper/internal/rehearsal/sandbox"
	"basiskeeper/internal/rehearsal/sandbox/contracts"
	"basiskeeper/market"
	"basiskeeper/vault"
)

const anvilPath = "../../node_modules/@foundry-rs/anvil-linux-amd64/bin/anvil"

// anvil is a process of Foundry's node, which shares no code with the sandbox.
type anvil struct {
	*ethclient.Client
	t    *testing.T
	url  string
	kill func()
}

func startAnvil(t *testing.T, program string) *anvil {
	command := exec.Command(program, "--host", "127.0.0.1", "--port", "0", "--chain-id", "42161", "--accounts", "0")
	output := got(command.StdoutPipe())(t)
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	a := &anvil{t: t, kill: sync.OnceFunc(func() { _, _ = command.Process.Kill(), command.Wait() })}
	t.Cleanup(a.kill)
	for lines := bufio.NewScanner(output); a.url == ""; {
		if !lines.Scan() {
			t.Fatal("anvil ended before it listened")
		}
		if address, found := strings.CutPrefix(lines.Text(), "Listening on "); found {
			a.url = "http://" + address
		}
	}
	go func() { _, _ = io.Copy(io.Discard, output) }() // it logs every call
	a.Client = got(chain.Dial(a.url))(t)
	return a
}

func got[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func (a *anvil) call(result any, method string, args ...any) {
	a.t.Helper()
	if err := a.Client.Client().CallContext(a.t.Context(), result, method, args...); err != nil {
		a.t.Fatalf("%s: %v", method, err)
	}
}

// furnish deploys the tokens, feeds and routers, and returns the settings that name them.
func (a *anvil) furnish(k sandbox.Access) (settings string) {
	t := a.t
	for _, holder := range []common.Address{keys.Address(k.Keys.Owner), keys.Address(k.Keys.Keeper), keys.Address(k.Keys.Depositor)} {
		a.call(nil, "anvil_setBalance", holder, (*hexutil.Big)(big.NewInt(5e18)))
	}
	sender := got(chain.NewSender(a.Client, chain.SenderOptions{ChainID: market.Mainnet.ChainID(), Key: k.Keys.Owner, Clock: clock.System{}}))(t)
	send := func(to *common.Address, data []byte) common.Address {
		return got(sender.Send(t.Context(), chain.Request{To: to, Data: data}))(t).Contract
	}
	deploy := func(contract *bind.MetaData, arguments []byte) common.Address {
		return send(nil, contracts.Code(contract, arguments))
	}
	feed := func(description string, decimals uint8, answer int64, age time.Duration) common.Address {
		at := uint64(time.Now().Add(-age).Unix())
		return send(new(deploy(&contracts.FeedMetaData, contracts.NewFeed().PackConstructor(description, decimals))), contracts.NewFeed().PackSet(big.NewInt(answer), at, at))
	}
	erc20, pools := contracts.NewToken(), contracts.NewPool()
	usdc := deploy(&contracts.TokenMetaData, erc20.PackConstructor("USD Coin", "USDC", "2", 6))
	weth := deploy(&contracts.TokenMetaData, erc20.PackConstructor("Wrapped Ether", "WETH", "1", 18))
	pool := deploy(&contracts.PoolMetaData, pools.PackConstructor(usdc, weth, big.NewInt(500), big.NewInt(1e15)))
	send(&pool, pools.PackSetPrice(market.Coins(2000).Units(18)))
	send(&usdc, erc20.PackMint(keys.Address(k.Keys.Depositor), (50_000*market.Dollar).Units()))
	return fmt.Sprintf(`
arbitrum:
  usdc: %s
  token: %s
  token_feed: %s
  perp_feed: %[3]s
  eth_feed: %[3]s
  usdc_feed: %s
  sequencer_feed: %s
uniswap: {router: %s, quoter: %[6]s}
margin: {route: cctp, cctp_messenger: %s}
`, usdc, weth, feed("ETH / USD", 8, 2000e8, time.Second), feed("USDC / USD", 8, 1e8, time.Second), feed("L2 Sequencer Uptime Status Feed", 0, 0, 48*time.Hour),
		deploy(&contracts.UniswapRouterMetaData, contracts.NewUniswapRouter().PackConstructor(pool, weth)),
		deploy(&contracts.TokenMessengerMetaData, contracts.NewTokenMessenger().PackConstructor(usdc)))
}

// Anvil has no peers. The second node loads the first's blocks and state, and stays level by mining the same signed bytes.
func TestOnAnvilASecondNodeTakesOverWhenTheFirstIsKilled(t *testing.T) {
	program := got(filepath.Abs(anvilPath))(t)
	if _, err := os.Stat(program); err != nil {
		t.Skip("needs Anvil: run npm ci, on Linux for x64")
	}
	s := newSite(t, sandbox.Options{})
	first, second := startAnvil(t, program), startAnvil(t, program)
	saveFile(t, "keeper.yaml", fmt.Sprintf(`
mode: live
allow_mainnet: true
account: %s
hyperliquid.url: %s
keys: {keeper: {file: keeper.key}, agent: {file: agent.key}, master: {file: master.key}}
band: {lower: 0.106, target: 0.176, upper: 0.6}`, s.access.Addresses.Account, s.access.HyperliquidURL)+first.furnish(s.access))
	t.Setenv("KEEPER_ARBITRUM_RPC_URL", first.url)
	expect(t, 0, "Done: deploy the vault", "vault deploy --key-file owner.key")
	expect(t, 0, "Done: deposit", "vault deposit 30000 --key-file depositor.key")

	var state hexutil.Bytes
	first.call(&state, "anvil_dumpState")
	second.call(nil, "anvil_loadState", state)
	// Each process keeps its own clock, and on one chain time never goes back.
	second.call(nil, "evm_setTime", got(first.HeaderByNumber(t.Context(), nil))(t).Time+2)
	t.Setenv("KEEPER_ARBITRUM_FALLBACK_RPC_URLS", second.url)
	if report := expect(t, 0, " 0 fail", "doctor"); strings.Count(report, "whole batches, and a send returns its receipt") != 2 {
		t.Errorf("the doctor did not pass both nodes:\n%s", report)
	}

	c := s.settings()
	nodes := got(chain.DialNodes(setup.NodeOptions(&c, clock.System{})))(t)
	defer nodes.Close()
	options := setup.KeeperOptions(&c, clock.System{})
	options.Key = s.access.Keys.Keeper
	keeper := got(chain.NewKeeper(nodes.Client(), got(vault.Open(t.Context(), nodes.Client(), c.Vault))(t), options))(t)
	sendMargin := func() (market.SignedTx, market.TxResult) {
		call := market.Call{Kind: market.CallSendMargin, Route: market.CCTP, USD: 1000 * market.Dollar, Deadline: time.Now().Add(time.Hour)}
		signed := got(keeper.Sign(t.Context(), call, got(keeper.Observe(t.Context()))(t).NextNonce))(t)
		if err := keeper.Broadcast(t.Context(), signed); err != nil {
			t.Fatal(err)
		}
		result := got(keeper.Result(t.Context(), signed.Hash))(t)
		if !result.Succeeded || len(result.Events) != 1 {
			t.Fatalf("the send gave %+v", result)
		}
		return signed, result
	}
	signed, before := sendMargin()
	s.await("the second node to mine the same bytes", func() bool {
		_, err := second.TransactionReceipt(t.Context(), common.HexToHash(signed.Hash))
		return err == nil
	})

	first.kill()
	_, after := sendMargin()
	events := got(keeper.Events(t.Context(), before.Block, after.Block))(t)
	if states := nodes.States(); len(events) != 2 || states[0].Health != chain.Failing || states[1].Health != chain.Healthy {
		t.Errorf("%d events, from the nodes %+v", len(events), states)
	}
	expect(t, 0, "Passing over node 0", "vault deposit 20000 --key-file depositor.key")
	if cash := got(keeper.Observe(t.Context()))(t).Vault.Cash; cash != 48_000*market.Dollar {
		t.Errorf("the vault has %s USDC", cash)
	}
	if report := expect(t, 0, " 0 fail", "doctor"); !strings.Contains(report, "is passed over") {
		t.Errorf("the doctor missed the dead node:\n%s", report)
	}
}
