package chain

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	// Shorter text, such as "/rpc" or the "base" of "?network=base", is no secret,
	// and blanking it would garble the node's messages that we match.
	minCredentialLength = 5
	minPieceLength      = 8

	maxQuotedRunes = 400
)

// errorKey ignores case, as the decoder does.
var errorKey = regexp.MustCompile(`"(?i:error)"`)

// redactor removes a URL's secrets from text that the node wrote.
type redactor struct{ replacer *strings.Replacer }

func newRedactor(target *url.URL) redactor {
	var secrets []string
	add := func(minLength int, candidates ...string) {
		for _, text := range candidates {
			if len(text) >= minLength {
				secrets = append(secrets, text)
			}
		}
	}
	if user := target.User; user != nil {
		password, _ := user.Password()
		add(minCredentialLength, user.Username(), password, user.String(),
			base64.StdEncoding.EncodeToString([]byte(user.Username()+":"+password)))
	}
	for _, part := range []string{target.Path, target.EscapedPath(), target.RawQuery} {
		add(minCredentialLength, part)
		add(minPieceLength, strings.FieldsFunc(part, func(r rune) bool { return strings.ContainsRune("/&=", r) })...)
	}
	for _, values := range target.Query() {
		add(minPieceLength, values...)
	}
	for label := range strings.SplitSeq(subdomain(target), ".") {
		add(minPieceLength, label, strings.ToLower(label))
	}
	// At any one place the replacer takes the first match, which must be the longest.
	slices.SortFunc(secrets, func(a, b string) int { return cmp.Compare(len(b), len(a)) })
	var pairs []string
	for _, secret := range secrets {
		pairs = append(pairs, secret, "[redacted]")
	}
	return redactor{strings.NewReplacer(pairs...)}
}

// subdomain is what precedes a name's last two labels. Some providers put the key there.
func subdomain(target *url.URL) string {
	name := strings.TrimSuffix(target.Hostname(), ".")
	if _, err := netip.ParseAddr(name); err == nil {
		return ""
	}
	labels := strings.SplitAfter(name, ".")
	return strings.Join(labels[:max(0, len(labels)-2)], "")
}

// publicHost is as much of a URL as may be shown: the provider's domain, or an IP address, and the port.
func publicHost(target *url.URL) string { return strings.TrimPrefix(target.Host, subdomain(target)) }

// line returns text as one short line without secrets.
func (r redactor) line(text string) string {
	return fmt.Sprintf("%.*s", maxQuotedRunes, strings.Join(strings.Fields(r.replacer.Replace(text)), " "))
}

// error keeps err, and what it wraps, unless it quotes a secret.
func (r redactor) error(err error) error {
	if text := err.Error(); r.replacer.Replace(text) != text {
		return errors.New(r.line(text))
	}
	return err
}

// reply cleans the errors in a JSON-RPC reply or batch. Results stay as they are.
func (r redactor) reply(body []byte) []byte {
	if !errorKey.Match(body) {
		return body
	}
	var batch []json.RawMessage
	if json.Unmarshal(body, &batch) != nil {
		return r.message(body)
	}
	cleaned := make([][]byte, len(batch))
	for i, message := range batch {
		cleaned[i] = r.message(message)
	}
	return slices.Concat([]byte("["), bytes.Join(cleaned, []byte(",")), []byte("]"))
}

// rpcFailure is a JSON-RPC error. Of its data only hex, which is revert data, is passed on.
type rpcFailure struct {
	Code    int           `json:"code"`
	Message string        `json:"message"`
	Data    hexutil.Bytes `json:"data,omitempty"`
}

func (r redactor) message(raw []byte) []byte {
	var fields map[string]json.RawMessage
	if json.Unmarshal(raw, &fields) != nil {
		return raw
	}
	for key, value := range fields {
		if key != "error" && strings.EqualFold(key, "error") {
			delete(fields, key)
			fields["error"] = value
		}
	}
	if len(fields["error"]) == 0 || string(fields["error"]) == "null" {
		return raw
	}
	var loose struct {
		Code    int
		Message string
		Data    json.RawMessage
	}
	if json.Unmarshal(fields["error"], &loose) != nil {
		loose.Message = string(fields["error"]) // gateways send a bare string
	}
	failure := rpcFailure{Code: loose.Code, Message: r.line(loose.Message)}
	if json.Unmarshal(loose.Data, &failure.Data) != nil {
		failure.Data = nil
	}
	// Neither can fail: both hold only strings, numbers and JSON that was just parsed.
	fields["error"], _ = json.Marshal(failure)
	cleaned, _ := json.Marshal(fields)
	return cleaned
}
