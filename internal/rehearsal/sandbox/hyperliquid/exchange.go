package hyperliquid

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"basiskeeper/market"
)

// statusLag is how long orderStatus denies an order whose reply was lost.
const statusLag = time.Second

// lateText is made up. It stands for any error that a client has never seen, and which proves nothing about the action.
const lateText = "Upstream did not acknowledge the action (code 7341)."

// refusal is the venue's reason for failing a whole action, in its own words.
type refusal string

func (r refusal) Error() string { return string(r) }

type envelope struct {
	Action       json.RawMessage `json:"action"`
	Nonce        int64           `json:"nonce"`
	Signature    *signature      `json:"signature"`
	VaultAddress *common.Address `json:"vaultAddress"`
	ExpiresAfter *int64          `json:"expiresAfter"`
}

// action is a decoded action. A nil answer is the venue's plain success.
type action interface {
	apply(v *Venue, a *account, effect *Effect) (object, error)
}

var actionKinds = map[string]func() action{
	"order":                func() action { return new(orderAction) },
	"cancel":               func() action { return new(cancelAction) },
	"cancelByCloid":        func() action { return new(cancelByCloidAction) },
	"updateLeverage":       func() action { return new(leverageAction) },
	"updateIsolatedMargin": func() action { return new(isolatedMarginAction) },
	"scheduleCancel":       func() action { return new(scheduleCancelAction) },
	"reserveRequestWeight": func() action { return new(reserveAction) },
	"noop":                 func() action { return new(noopAction) },
	"withdraw3":            func() action { return new(withdrawAction) },
	"usdSend":              func() action { return new(usdSendAction) },
	"usdClassTransfer":     func() action { return new(classTransferAction) },
	"sendToEvmWithData":    func() action { return new(sendToEvmAction) },
	"approveAgent":         func() action { return new(approveAgentAction) },
	"userSetAbstraction":   func() action { return new(abstractionAction) },
}

func decodeAction(body []byte) (*envelope, action, error) {
	var (
		e    envelope
		head struct{ Type string }
	)
	if err := errors.Join(json.Unmarshal(body, &e), json.Unmarshal(e.Action, &head)); err != nil {
		return nil, nil, err
	}
	blank := actionKinds[head.Type]
	if blank == nil || e.Signature == nil {
		return nil, nil, errors.New("no known action, or no signature")
	}
	a := blank()
	return &e, a, json.Unmarshal(e.Action, a)
}

// batchSize is how many requests an action counts as.
func batchSize(a action) int {
	if orders, ok := a.(*orderAction); ok {
		return max(len(orders.Orders), 1)
	}
	return 1
}

func (v *Venue) exchange(body []byte) reply {
	e, act, err := decodeAction(body)
	v.mu.Lock()
	v.usage.Actions++
	faults := v.faults
	admitted := err == nil && !faults.Frozen && v.admit(1+batchSize(act)/40)
	v.mu.Unlock()
	if err != nil {
		return unreadable
	}
	orders, isOrder := act.(*orderAction)
	if isOrder {
		v.announce(orders)
	}
	switch {
	case faults.Frozen:
		return badGateway
	case !admitted:
		return throttled
	case isOrder && faults.RefusedOrdersRunAfter > 0:
		v.Later(faults.RefusedOrdersRunAfter, func() { v.run(e, act) })
		return answer(object{"status": "ok", "response": orderAnswer("order", []object{{"error": noMatch.text}})})
	case faults.lateBy(act) > 0:
		v.Later(faults.lateBy(act), func() { v.run(e, act) })
		return answer(object{"status": "err", "response": lateText})
	}
	return v.run(e, act)
}

func (f *Faults) lateBy(act action) time.Duration {
	switch act.(type) {
	case *orderAction:
		return f.OrdersLateBy
	case *withdrawAction, *sendToEvmAction:
		return f.WithdrawalsLateBy
	}
	return 0
}

func (v *Venue) announce(orders *orderAction) {
	if v.OnOrder == nil {
		return
	}
	for _, o := range orders.Orders {
		arrival := Arrival{Size: signed(dec(o.Size), o.Buy).float()}
		if o.Cloid != nil {
			arrival.Cloid = string(*o.Cloid)
		}
		v.OnOrder(arrival)
	}
}

func (v *Venue) run(e *envelope, act action) reply {
	result, effect := v.perform(e, act)
	if effect != nil && v.OnAction != nil && v.OnAction(*effect) {
		result.lost = true
		v.hide(*effect)
	}
	return result
}

// perform returns no effect for an action that was refused whole.
func (v *Venue) perform(e *envelope, act action) (reply, *Effect) {
	v.mu.Lock()
	defer v.mu.Unlock()
	a, err := v.authorise(e, act)
	if err != nil {
		return answer(object{"status": "err", "response": err.Error()}), nil
	}
	effect := &Effect{User: a.address}
	response, err := act.apply(v, a, effect)
	if err != nil {
		return answer(object{"status": "err", "response": err.Error()}), nil
	}
	if response == nil {
		response = object{"type": "default"}
	}
	return answer(object{"status": "ok", "response": response}), effect
}

// authorise returns the account that an action is for, having used up its nonce.
func (v *Venue) authorise(e *envelope, act action) (*account, error) {
	signer, err := e.signer(act, v.Network)
	if err != nil {
		return nil, err
	}
	a, name := v.find(signer), strings.ToLower(signer.Hex())
	if user, ok := act.(userAction); ok {
		if err := v.checkHeader(e, user); err != nil {
			return nil, err
		}
		if a == nil {
			return nil, refusal("Must deposit before performing actions. User: " + name)
		}
	} else if master := v.masterOf(signer); master != nil {
		a = master
	}
	switch {
	case a == nil:
		return nil, refusal(fmt.Sprintf("User or API Wallet %s does not exist.", name))
	case e.VaultAddress != nil:
		return nil, refusal("Vault not registered: " + strings.ToLower(e.VaultAddress.Hex()))
	case e.ExpiresAfter != nil && v.nowMs() > *e.ExpiresAfter:
		// This comes before the nonce, so it does not say whether an earlier copy ran.
		a.requestsUsed += 5
		return nil, refusal("Action already expired")
	}
	if err := v.useNonce(signer, e.Nonce); err != nil {
		return nil, err
	}
	return a, a.spendRequests(batchSize(act), v.Clock.Now())
}

func (v *Venue) checkHeader(e *envelope, act userAction) error {
	chain := "Mainnet"
	if v.Network == market.Testnet {
		chain = "Testnet"
	}
	switch {
	case act.header().HyperliquidChain != chain:
		return refusal("Mainnet and testnet require different signature.")
	case act.nonce() != uint64(e.Nonce):
		return refusal("Nonce mismatch.")
	case e.ExpiresAfter != nil:
		return refusal("User-signed actions do not support expiresAfter.")
	}
	return nil
}

func (v *Venue) hide(effect Effect) {
	v.mu.Lock()
	defer v.mu.Unlock()
	for _, record := range v.read(effect.User).orders {
		for _, execution := range effect.Executions {
			if record.Order.OID == execution.OID {
				record.hiddenUntil = v.Clock.Now().Add(statusLag)
			}
		}
	}
}
