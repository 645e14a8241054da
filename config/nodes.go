package config

import "strings"

// NodeURLs returns rpc_url and then the fallbacks. A file of them may have one a line.
func (a *Arbitrum) NodeURLs() []Secret {
	if a.RPCURL == "" {
		return nil
	}
	return append([]Secret{a.RPCURL}, a.fallbacks()...)
}

func (a *Arbitrum) fallbacks() (urls []Secret) {
	for text := range strings.FieldsFuncSeq(a.FallbackRPCURLs.Reveal(), func(r rune) bool { return r == ',' || r == '\n' }) {
		if text = strings.TrimSpace(text); text != "" {
			urls = append(urls, Secret(text))
		}
	}
	return urls
}

func (a *Arbitrum) checkNodes(f *faults) {
	const key = "arbitrum.fallback_rpc_urls"
	checkURL(f, "arbitrum.rpc_url", a.RPCURL, "https", "http")
	for _, url := range a.fallbacks() {
		if !f.has(key) {
			checkURL(f, key, url, "https", "http")
		}
	}
}
