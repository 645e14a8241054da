package hyperliquid

import (
	"fmt"
	"testing"
	"time"

	"basiskeeper/market"
)

const receiver = "0x00000000000000000000000000000000000000aa"

func withdrawal(amount string) string {
	return fmt.Sprintf(`"destination":%q,"amount":%q`, receiver, amount)
}

func overCCTP(amount string) string {
	return fmt.Sprintf(`"token":"USDC","amount":%q,"sourceDex":"","destinationRecipient":%q,"addressEncoding":"hex",`+
		`"destinationChainId":3,"gasLimit":200000,"data":"0x"`, amount, receiver)
}

func (r *rig) ledger() string { return r.ask("userNonFundingLedgerUpdates", `"startTime":0`) }

func TestDeposits(t *testing.T) {
	r := newRig(t, 0)
	r.Credit(Deposit{User: master, Route: market.Bridge2, MicroUSD: 4_999_999})
	r.near("margin after too small a deposit", r.Account(master).MarginUSD, 0)
	r.Credit(Deposit{User: master, Route: market.Bridge2, MicroUSD: 2_703_997_450_000})
	r.Credit(Deposit{User: master, Route: market.CCTP, MicroUSD: 100e6, FeeMicroUSD: 200_000, ToSpot: true})
	r.has(r.ledger(), `"type":"deposit","usdc":"2703997.4500000002"`, `"amount":"99.8"`, `"destinationDex":"spot"`)
	r.has(r.ask("spotClearinghouseState"), `"total":"99.8"`)
	r.has(r.userAct(masterKey, "usdClassTransfer", `"amount":"99.8","toPerp":true`), `"ok"`)
	r.near("margin", r.Account(master).MarginUSD, 2_704_097.25)
}

func (r *rig) activation() string {
	return r.ask("preTransferCheck", fmt.Sprintf(`"source":%q`, master))
}

func TestActivationIsChargedOnTopOfTheFirstWithdrawal(t *testing.T) {
	r := newRig(t, 100)
	r.has(r.activation(), `"fee":"1.0"`, `"userExists":true`)
	r.has(r.userAct(masterKey, "withdraw3", withdrawal("99.000001")), "Insufficient balance")
	r.has(r.userAct(masterKey, "sendToEvmWithData", overCCTP("99")), "Insufficient balance")
	r.has(r.userAct(masterKey, "sendToEvmWithData", overCCTP("50")), `"ok"`)
	r.has(r.ledger(), `"amount":"50.0"`, `"fee":"1.002"`)
	r.has(r.activation(), `"fee":"0.0"`)
	r.has(r.userAct(masterKey, "withdraw3", withdrawal("48.998")), `"ok"`)
}

func TestActivationMayComeOutOfTheFirstDeposit(t *testing.T) {
	r := newRig(t, 0, func(c *Config) { c.ActivationFromDeposit = true })
	r.has(r.activation(), `"fee":"1.0"`)
	for range 2 {
		r.Credit(Deposit{User: master, Route: market.CCTP, MicroUSD: 100e6, FeeMicroUSD: 200_000})
	}
	r.has(r.ledger(), `"amount":"98.8"`, `"amount":"99.8"`)
	r.has(r.activation(), `"fee":"0.0"`)
	r.has(r.userAct(masterKey, "withdraw3", withdrawal("198.6")), `"ok"`)
}

func TestWithdrawals(t *testing.T) {
	r := newRig(t, 2000)
	r.trade("-4", "2490") // a tenth of 10,000 must stay, which leaves 995.10018
	r.has(r.userAct(agentKey, "withdraw3", withdrawal("100")), "Must deposit")
	r.has(r.userAct(masterKey, "withdraw3", withdrawal("995.100181")), "Insufficient balance")
	r.has(r.userAct(masterKey, "withdraw3", withdrawal("1")), "greater than 1")
	r.has(r.userAct(masterKey, "sendToEvmWithData", overCCTP("995.10018")), "Insufficient balance")

	r.has(r.userAct(masterKey, "withdraw3", withdrawal("100")), `"ok"`)
	bridged := *r.effects[len(r.effects)-1].Withdrawal
	if rows := decoded[[]object](t, r.ledger()); len(rows) != 1 || bridged.MicroUSD != 99e6 {
		t.Errorf("%+v left the rows %v", bridged, rows)
	}
	r.Finalise(bridged)
	r.has(r.ledger(), fmt.Sprintf(`"fee":"2.0","nonce":%d000,"type":"withdraw","usdc":"99.0"`, r.nonce))

	r.has(r.userAct(masterKey, "sendToEvmWithData", overCCTP("100")), `"ok"`)
	r.has(r.ledger(), fmt.Sprintf(`"nonce":%d,`, r.nonce), `"destination":"0x2000000000000000000000000000000000000000"`)
	if sent := r.effects[len(r.effects)-1].Withdrawal; sent.MicroUSD != 99_800_000 || sent.Route != market.CCTP {
		t.Errorf("sent %+v", sent)
	}
	r.near("margin", r.Account(master).MarginUSD, 1995.10018-201.002)
}

func TestAgents(t *testing.T) {
	const noop = `{"type":"noop"}`
	r := newRig(t, 100)
	approve := func(name string) string {
		return r.userAct(masterKey, "approveAgent", fmt.Sprintf(`"agentAddress":%q,"agentName":%q`, addressOf(otherKey), name))
	}
	r.has(r.act(otherKey, noop), "does not exist")
	r.has(approve(fmt.Sprint("keeper valid_until ", r.nowMs()+181*dayMs)), "Invalid agent expiration")
	r.has(approve(fmt.Sprint("keeper valid_until ", r.nowMs()+hourMs)), `"ok"`)
	r.has(r.act(otherKey, noop), `"ok"`)
	r.has(r.act(agentKey, noop), "does not exist")
	_, role := r.request("/info", fmt.Sprintf(`{"type":"userRole","user":%q}`, addressOf(otherKey)))
	r.has(role, `"role":"agent"`)
	r.wait(time.Hour)
	r.has(r.act(otherKey, noop), "does not exist")

	r = newRig(t, 100)
	r.userAct(masterKey, "withdraw3", withdrawal("99"))
	r.has(r.act(agentKey, noop), "does not exist")
}

func TestUnifiedAccountShowsNoPerpBalance(t *testing.T) {
	r := newRig(t, 100)
	r.has(r.userAct(masterKey, "userSetAbstraction", fmt.Sprintf(`"user":%q,"abstraction":"unifiedAccount"`, master)), `"ok"`)
	r.has(r.ask("userAbstraction"), `"unifiedAccount"`)
	r.has(r.ask("clearinghouseState"), `"accountValue":"0.0"`)
	r.has(r.ask("spotClearinghouseState"), `"total":"100.0"`)
	r.has(r.userAct(masterKey, "usdClassTransfer", `"amount":"1","toPerp":true`), "unified account")
}

func TestSignatureForTheOtherNetworkIsRefused(t *testing.T) {
	mainnet, testnet := newRig(t, 100), newRig(t, 100, func(c *Config) { c.Network = market.Testnet })
	testnet.has(testnet.submit(mainnet.body(agentKey, `{"type":"noop"}`, mainnet.nextNonce(), nil)), "does not exist")
	testnet.has(testnet.userAct(masterKey, "withdraw3", withdrawal("10")), "different signature")
}
