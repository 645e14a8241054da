package chain

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"regexp"
	"slices"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/rpc"
)

// Providers share no codes for any of these.
var (
	saysReverted  = regexp.MustCompile(`(?i)revert`)
	saysThrottled = regexp.MustCompile(`(?i)\brate\b|rate.?limit|too many requests|quota|per second|credits|request count|compute units|capacity`)
	saysNoBlock   = regexp.MustCompile(`(?i)(header|block) not found|unknown block|BlockOutOfRange|beyond (the )?current head`)
)

// The methods that are not simply passed to the best node.
const (
	headMethod     = "eth_blockNumber"
	logsMethod     = "eth_getLogs"
	receiptMethod  = "eth_getTransactionReceipt"
	sendMethod     = "eth_sendRawTransaction"
	syncSendMethod = "eth_sendRawTransactionSync"
)

// message is a JSON-RPC call or its answer.
type message struct {
	Version string            `json:"jsonrpc"`
	ID      json.RawMessage   `json:"id"`
	Method  string            `json:"method,omitempty"`
	Params  []json.RawMessage `json:"params,omitzero"`
	Result  json.RawMessage   `json:"result,omitempty"`
	Error   *rpcFailure       `json:"error,omitempty"`
}

func newCall(method string, params ...json.RawMessage) message {
	return message{Version: "2.0", ID: json.RawMessage("1"), Method: method, Params: append([]json.RawMessage{}, params...)}
}

func (m message) isNull() bool { return len(m.Result) == 0 || string(m.Result) == "null" }

// param decodes a call's first parameter.
func param[T any](call message) (value T, ok bool) {
	ok = len(call.Params) > 0 && json.Unmarshal(call.Params[0], &value) == nil
	return value, ok
}

func (f *rpcFailure) Error() string { return f.Message }

// ErrorCode implements rpc.Error.
func (f *rpcFailure) ErrorCode() int { return f.Code }

func (f *rpcFailure) isRevert() bool { return len(f.Data) > 0 || saysReverted.MatchString(f.Message) }

// reply is how one node met a request: with an answer to each call, with an HTTP error, or not at all.
type reply struct {
	node    *node
	answers []message
	status  int
	page    string
	err     error
}

func resultReply(result json.RawMessage) reply { return reply{answers: []message{{Result: result}}} }

// verdict says what a reply is worth, the best first.
type verdict int

const (
	// served includes a revert, which is the chain's answer and would be any node's.
	served verdict = iota
	// declined is a sound node's no to this request, which another may serve.
	declined
	// failed counts against the node.
	failed
)

func (r reply) verdict() (worst verdict) {
	switch {
	case r.err != nil, r.status != 0 && saysThrottled.MatchString(r.page):
		return failed
	case r.status == http.StatusBadRequest, r.status == http.StatusRequestEntityTooLarge:
		return declined
	case r.status != 0:
		return failed
	}
	for _, answer := range r.answers {
		switch {
		case answer.Error == nil && !answer.isNull(), answer.Error != nil && answer.Error.isRevert():
		case answer.Error != nil && (answer.Error.Code == http.StatusTooManyRequests || saysThrottled.MatchString(answer.Error.Message)):
			return failed
		default:
			worst = declined
		}
	}
	return worst
}

// problem returns the reply's first error, as the RPC client would.
func (r reply) problem() error {
	if r.status != 0 {
		return rpc.HTTPError{StatusCode: r.status, Status: statusLine(r.status), Body: []byte(r.page)}
	}
	for _, answer := range r.answers {
		if answer.Error != nil {
			return answer.Error
		}
	}
	return r.err
}

// lacksBlock reports whether the node has yet to see the block that it was asked about.
func (r reply) lacksBlock() bool {
	return saysNoBlock.MatchString(r.page) ||
		slices.ContainsFunc(r.answers, func(m message) bool { return m.Error != nil && saysNoBlock.MatchString(m.Error.Message) })
}

// number reads the answer to a single call that returns a quantity.
func (r reply) number() (uint64, error) {
	if err := r.problem(); err != nil {
		return 0, err
	}
	var n hexutil.Uint64
	if r.answers[0].isNull() || json.Unmarshal(r.answers[0].Result, &n) != nil {
		return 0, errNoNumber
	}
	return uint64(n), nil
}

// response gives the reply to the RPC client, under the ids of its calls.
func (r reply) response(request *http.Request, calls []message, batch bool) (*http.Response, error) {
	if r.err != nil {
		return nil, r.err
	}
	if r.status != 0 {
		return newResponse(request, r.status, []byte(r.page)), nil
	}
	answers := slices.Clone(r.answers)
	for i := range answers {
		answers[i].Version, answers[i].ID = calls[i].Version, calls[i].ID
	}
	body, err := encode(answers, batch)
	if err != nil {
		return nil, err
	}
	return newResponse(request, http.StatusOK, body), nil
}

// newResponse has no headers. Without a Location, a redirect is an error and is not followed.
func newResponse(request *http.Request, status int, body []byte) *http.Response {
	return &http.Response{
		Status: statusLine(status), StatusCode: status, Header: http.Header{},
		Body: io.NopCloser(bytes.NewReader(body)), ContentLength: int64(len(body)), Request: request,
	}
}

func statusLine(status int) string { return fmt.Sprintf("%d %s", status, http.StatusText(status)) }

func encode(messages []message, batch bool) ([]byte, error) {
	if batch {
		return json.Marshal(messages)
	}
	return json.Marshal(messages[0])
}

func decode(body []byte) (messages []message, batch bool, err error) {
	if bytes.HasPrefix(bytes.TrimSpace(body), []byte("[")) {
		err = json.Unmarshal(body, &messages)
		return messages, true, err
	}
	messages = make([]message, 1)
	return messages, false, json.Unmarshal(body, &messages[0])
}
