package hyperliquid

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
)

// userAction is an action that only the account's master key may sign, as an EIP-712 struct of its own.
type userAction interface {
	action
	header() userHeader
	nonce() uint64
	// typed returns the struct's name, and its members after hyperliquidChain.
	typed() (string, []member)
}

type userHeader struct {
	SignatureChainID hexutil.Uint64 `json:"signatureChainId"`
	HyperliquidChain string         `json:"hyperliquidChain"`
}

func (h userHeader) header() userHeader { return h }

type numbered struct {
	userHeader
	Nonce uint64 `json:"nonce"`
}

func (n numbered) nonce() uint64 { return n.Nonce }

const (
	longestAgentMs = 180 * dayMs
	defaultAgentMs = 90 * dayMs
	namedAgents    = 3
)

type approveAgentAction struct {
	numbered
	AgentAddress common.Address `json:"agentAddress"`
	AgentName    string         `json:"agentName"`
}

func (p *approveAgentAction) typed() (string, []member) {
	return "ApproveAgent", []member{
		addressMember("agentAddress", p.AgentAddress), textMember("agentName", p.AgentName), uintMember("uint64 nonce", p.Nonce),
	}
}

func (p *approveAgentAction) apply(v *Venue, a *account, _ *Effect) (object, error) {
	now := v.nowMs()
	name, until, dated := strings.Cut(p.AgentName, " valid_until ")
	approved := agent{name, p.AgentAddress, now + defaultAgentMs}
	if dated {
		var err error
		approved.ValidUntil, err = strconv.ParseInt(until, 10, 64)
		if err != nil || approved.ValidUntil <= now || approved.ValidUntil > now+longestAgentMs {
			return nil, refusal("Invalid agent expiration time.")
		}
	}
	kept := slices.DeleteFunc(slices.Clone(a.agents), func(g agent) bool { return g.Name == name || g.ValidUntil <= now })
	named := len(slices.DeleteFunc(slices.Clone(kept), func(g agent) bool { return g.Name == "" }))
	switch {
	case len(name) > 16:
		return nil, refusal("Extra agent name must be between 1 and 16 characters long.")
	case v.find(p.AgentAddress) != nil:
		return nil, refusal("Cannot use existing user address as agent.")
	case v.masterOf(p.AgentAddress) != nil:
		return nil, refusal("Extra agent already used.")
	case name != "" && named == namedAgents:
		return nil, refusal("Too many extra agents. Limit is 3.")
	}
	a.agents = append(kept, approved)
	return nil, nil
}

type abstractionAction struct {
	numbered
	User        common.Address `json:"user"`
	Abstraction accountMode    `json:"abstraction"`
}

func (s *abstractionAction) typed() (string, []member) {
	return "UserSetAbstraction", []member{
		addressMember("user", s.User), textMember("abstraction", string(s.Abstraction)), uintMember("uint64 nonce", s.Nonce),
	}
}

func (s *abstractionAction) apply(_ *Venue, a *account, _ *Effect) (object, error) {
	if s.User != a.address || s.Abstraction != modeStandard && !s.Abstraction.pooled() {
		return nil, refusal("Abstraction transition not allowed")
	}
	a.mode = s.Abstraction
	return nil, nil
}
