package config

import "strings"

const fallbacksKey = "arbitrum.fallback_rpc_urls"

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
	checkURL(f, "arbitrum.rpc_url", a.RPCURL, "https", "http")
	if len(a.fallbacks()) > 0 && a.RPCURL == "" && !f.has("arbitrum.rpc_url", "arbitrum.rpc_url_file") {
		f.add(fallbacksKey, "is set without arbitrum.rpc_url: give the first node there")
	}
	for _, url := range a.fallbacks() {
		if !f.has(fallbacksKey) {
			checkURL(f, fallbacksKey, url, "https", "http")
		}
	}
}
