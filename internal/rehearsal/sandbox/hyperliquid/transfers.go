package hyperliquid

import (
	"cmp"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"

	"basiskeeper/market"
)

const (
	bridgeMinimum  = 5 * one
	bridgeFee      = one
	activationFee  = one
	forwardingFee  = one / 5
	evmGasFee      = one / 500
	arbitrumDomain = 3

	errBalance = refusal("Insufficient balance for withdrawal")
	errPooled  = refusal("Action disabled when unified account is active")
)

var (
	usdcSystemAddress  = common.HexToAddress("0x2000000000000000000000000000000000000000")
	mainnetCoreDeposit = common.HexToAddress("0x6B9E773128f453f5c2C60935Ee2DE2CBc5390A24")
	testnetCoreDeposit = common.HexToAddress("0x0B80659a4076E9E93C7DbE0f10675A16a3e5C206")
)

type ledgerRow struct {
	Time  int64       `json:"time"`
	Hash  common.Hash `json:"hash"`
	Delta object      `json:"delta"`
}

func (v *Venue) addLedgerRow(a *account, hash common.Hash, delta object) {
	row := ledgerRow{v.nowMs(), hash, delta}
	a.ledger = append(a.ledger, row)
	v.publishTo(a, "userNonFundingLedgerUpdates", object{"user": a.address, "nonFundingLedgerUpdates": []ledgerRow{row}})
}

func sendDelta(from, to common.Address, fromDex, toDex string, amount, fee dec, nonce uint64) object {
	feeToken := ""
	if fee > 0 {
		feeToken = "USDC"
	}
	return object{
		"type": "send", "user": from, "destination": to, "sourceDex": fromDex, "destinationDex": toDex, "token": "USDC",
		"amount": amount.noisy(), "usdcValue": amount.noisy(), "fee": fee, "nativeTokenFee": dec(0), "nonce": nonce, "feeToken": feeToken,
	}
}

// Deposit is USDC that has come from Arbitrum, or from the account From if that is set.
type Deposit struct {
	User, From common.Address
	Route      market.MarginRoute
	// MicroUSD is what left Arbitrum, and FeeMicroUSD what the route kept of it.
	MicroUSD, FeeMicroUSD int64
	Tx                    common.Hash
	// ToSpot puts a CCTP deposit in the spot balance.
	ToSpot bool
}

// Credit pays in a deposit, less its route's fees. One that is too small for its route is lost.
func (v *Venue) Credit(d Deposit) {
	v.mu.Lock()
	defer v.mu.Unlock()
	sent := dec(d.MicroUSD) * microUSD
	amount := sent - dec(d.FeeMicroUSD)*microUSD
	if v.ActivationFromDeposit {
		amount -= v.read(d.User).activationOwed()
	}
	if amount <= 0 || d.Route == market.Bridge2 && sent < bridgeMinimum {
		v.read(d.User).costs += sent
		return
	}
	a := v.open(d.User)
	a.activated = a.activated || v.ActivationFromDeposit
	a.costs += sent - amount
	balance, dex := &a.rawUSD, ""
	if d.ToSpot {
		balance, dex = &a.spotUSD, "spot"
	}
	*balance += amount

	if d.Route == market.Bridge2 {
		v.addLedgerRow(a, d.Tx, object{"type": "deposit", "usdc": amount.noisy()})
	} else {
		from := mainnetCoreDeposit
		if v.Network == market.Testnet {
			from = testnetCoreDeposit
		}
		v.addLedgerRow(a, v.nextHash(), sendDelta(cmp.Or(d.From, from), a.address, "spot", dex, amount, 0, uint64(v.nextID())))
	}
	v.publishAccounts()
}

// Withdrawal is USDC that has left an account for Arbitrum.
type Withdrawal struct {
	User, To common.Address
	Route    market.MarginRoute
	// MicroUSD is what will arrive, after fees.
	MicroUSD int64
	// Nonce is the action's.
	Nonce uint64

	// activation is what was charged on top.
	activation dec
}

func (a *account) activationOwed() dec {
	if a.activated {
		return 0
	}
	return activationFee
}

// preTransferCheck tells of the fee that a transfer from source to user would bring.
func (v *Venue) preTransferCheck(user, source *account) object {
	payer := source
	if v.ActivationFromDeposit {
		payer = user
	}
	return object{
		"fee": payer.activationOwed(), "isSanctioned": false, "userExists": v.find(user.address) != nil, "userHasSentTx": user.requestsUsed > 0,
	}
}

// Finalise writes the ledger row of a Bridge2 withdrawal, which the venue shows only when it is paid out.
func (v *Venue) Finalise(w Withdrawal) {
	v.mu.Lock()
	defer v.mu.Unlock()
	if w.Route == market.Bridge2 {
		v.addLedgerRow(v.read(w.User), v.nextHash(), object{
			"type": "withdraw", "usdc": (dec(w.MicroUSD) * microUSD).noisy(), "nonce": w.Nonce * 1000, "fee": bridgeFee + w.activation,
		})
	}
}

// debit takes an amount above least, and a fee on top of it, from the spot or the perp balance.
func (v *Venue) debit(a *account, text string, least, fee dec, fromSpot bool) (dec, error) {
	amount, err := parseDec(text)
	balance, free := &a.rawUSD, v.withdrawable(a)
	if fromSpot {
		balance, free = &a.spotUSD, a.spotUSD
	}
	switch {
	case a.mode.pooled():
		return 0, errPooled
	case err != nil || amount%microUSD != 0:
		return 0, refusal("Invalid amount.")
	case amount <= least:
		return 0, refusal("Amount must be greater than " + least.signedForm() + ".")
	case amount+fee > free:
		return 0, errBalance
	}
	*balance -= amount + fee
	a.costs += fee
	return amount, nil
}

func destination(text string) (common.Address, error) {
	if !strings.HasPrefix(text, "0x") || !common.IsHexAddress(text) {
		return common.Address{}, refusal("Invalid destination.")
	}
	return common.HexToAddress(text), nil
}

// payout is what withdraw3 and usdSend share.
type payout struct {
	userHeader
	Destination string `json:"destination"`
	Amount      string `json:"amount"`
	Time        uint64 `json:"time"`
}

func (p payout) nonce() uint64 { return p.Time }

func (p payout) members() []member {
	return []member{textMember("destination", strings.ToLower(p.Destination)), textMember("amount", p.Amount), uintMember("uint64 time", p.Time)}
}

type withdrawAction struct{ payout }

func (w *withdrawAction) typed() (string, []member) { return "Withdraw", w.members() }

func (w *withdrawAction) apply(v *Venue, a *account, effect *Effect) (object, error) {
	to, err := destination(w.Destination)
	if err != nil {
		return nil, err
	}
	activation := a.activationOwed()
	amount, err := v.debit(a, w.Amount, bridgeFee, activation, false)
	if err != nil {
		return nil, err
	}
	a.costs, a.activated = a.costs+bridgeFee, true
	effect.Withdrawal = &Withdrawal{a.address, to, market.Bridge2, int64((amount - bridgeFee) / microUSD), w.Time, activation}
	a.endAgentsIfEmpty()
	v.publishAccounts()
	return nil, nil
}

type usdSendAction struct{ payout }

func (s *usdSendAction) typed() (string, []member) { return "UsdSend", s.members() }

func (s *usdSendAction) apply(v *Venue, a *account, _ *Effect) (object, error) {
	to, err := destination(s.Destination)
	if err != nil || to == a.address {
		return nil, refusal("Invalid destination.")
	}
	amount, err := v.debit(a, s.Amount, 0, 0, false)
	if err != nil {
		return nil, err
	}
	receiver, hash := v.open(to), v.nextHash()
	receiver.rawUSD += amount
	delta := object{"type": "internalTransfer", "usdc": amount.noisy(), "user": a.address, "destination": to, "fee": dec(0)}
	v.addLedgerRow(a, hash, delta)
	v.addLedgerRow(receiver, hash, delta)
	a.endAgentsIfEmpty()
	v.publishAccounts()
	return nil, nil
}

type classTransferAction struct {
	numbered
	Amount string `json:"amount"`
	ToPerp bool   `json:"toPerp"`
}

func (c *classTransferAction) typed() (string, []member) {
	var toPerp uint64
	if c.ToPerp {
		toPerp = 1
	}
	return "UsdClassTransfer", []member{textMember("amount", c.Amount), uintMember("bool toPerp", toPerp), uintMember("uint64 nonce", c.Nonce)}
}

func (c *classTransferAction) apply(v *Venue, a *account, _ *Effect) (object, error) {
	amount, err := v.debit(a, c.Amount, 0, 0, c.ToPerp)
	if err != nil {
		return nil, err
	}
	if c.ToPerp {
		a.rawUSD += amount
	} else {
		a.spotUSD += amount
	}
	v.addLedgerRow(a, v.nextHash(), object{"type": "accountClassTransfer", "usdc": amount.noisy(), "toPerp": c.ToPerp})
	v.publishAccounts()
	return nil, nil
}

type sendToEvmAction struct {
	numbered
	Token                string        `json:"token"`
	Amount               string        `json:"amount"`
	SourceDex            string        `json:"sourceDex"`
	DestinationRecipient string        `json:"destinationRecipient"`
	AddressEncoding      string        `json:"addressEncoding"`
	DestinationChainID   uint32        `json:"destinationChainId"`
	GasLimit             uint64        `json:"gasLimit"`
	Data                 hexutil.Bytes `json:"data"`
}

func (s *sendToEvmAction) typed() (string, []member) {
	return "SendToEvmWithData", []member{
		textMember("token", s.Token), textMember("amount", s.Amount), textMember("sourceDex", s.SourceDex),
		textMember("destinationRecipient", strings.ToLower(s.DestinationRecipient)), textMember("addressEncoding", s.AddressEncoding),
		uintMember("uint32 destinationChainId", uint64(s.DestinationChainID)), uintMember("uint64 gasLimit", s.GasLimit),
		{"bytes data", crypto.Keccak256Hash(s.Data)}, uintMember("uint64 nonce", s.Nonce),
	}
}

func (s *sendToEvmAction) apply(v *Venue, a *account, effect *Effect) (object, error) {
	to, err := destination(s.DestinationRecipient)
	switch {
	case err != nil:
		return nil, err
	case s.Token != "USDC" || s.AddressEncoding != "hex" || s.SourceDex != "" && s.SourceDex != "spot":
		return nil, refusal("Invalid token, address encoding or source dex.")
	case s.DestinationChainID != arbitrumDomain || len(s.Data) > 0 || s.GasLimit == 0:
		return nil, refusal("The sandbox delivers only to CCTP domain 3, with a gas limit and empty data.")
	}
	activation := a.activationOwed()
	amount, err := v.debit(a, s.Amount, forwardingFee, evmGasFee+activation, s.SourceDex == "spot")
	if err != nil {
		return nil, err
	}
	a.costs, a.activated = a.costs+forwardingFee, true
	effect.Withdrawal = &Withdrawal{a.address, to, market.CCTP, int64((amount - forwardingFee) / microUSD), s.Nonce, activation}
	v.addLedgerRow(a, v.nextHash(), sendDelta(a.address, usdcSystemAddress, s.SourceDex, "spot", amount, evmGasFee+activation, s.Nonce))
	a.endAgentsIfEmpty()
	v.publishAccounts()
	return nil, nil
}
