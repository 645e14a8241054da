package config

import (
	"slices"
	"strings"
	"testing"
)

func TestFallbacksComeAsAListALineOrAFile(t *testing.T) {
	const start = "hyperliquid.url: http://127.0.0.1:1\narbitrum:\n  rpc_url: http://127.0.0.1:2\n  "
	dir := t.TempDir()
	write(t, dir, "urls", "http://127.0.0.1:3\r\n\r\nhttp://127.0.0.1:4\r\n")
	want := []Secret{"http://127.0.0.1:2", "http://127.0.0.1:3", "http://127.0.0.1:4"}
	for _, text := range []string{
		"fallback_rpc_urls: http://127.0.0.1:3, http://127.0.0.1:4",
		"fallback_rpc_urls:\n    - http://127.0.0.1:3\n    - http://127.0.0.1:4",
		`fallback_rpc_urls: ["http://127.0.0.1:3", "http://127.0.0.1:4"]`,
		"fallback_rpc_urls_file: urls",
	} {
		if c, err := Load(write(t, dir, "keeper.yaml", start+text), Overrides{}); err != nil || !slices.Equal(c.Arbitrum.NodeURLs(), want) {
			t.Errorf("%q gave %d nodes, %v", text, len(c.Arbitrum.NodeURLs()), err)
		}
	}
	for text, cause := range map[string]string{
		start + "fallback_rpc_urls:\n    - url: http://127.0.0.1:3/s3cret": "at line 5 that is not one value",
		start + "fallback_rpc_urls: [\"ws://127.0.0.1:3/s3cret\"]":         "arbitrum.fallback_rpc_urls",
		"arbitrum.fallback_rpc_urls: http://127.0.0.1:3/s3cret":            "is set without arbitrum.rpc_url",
	} {
		if _, err := LoadPartial(write(t, dir, "keeper.yaml", text)); err == nil || !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "s3cret") {
			t.Errorf("%q gave %v", text, err)
		}
	}
}
