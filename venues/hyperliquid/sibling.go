package hyperliquid

// ForCoin returns a client for another coin's market data. It has no account and no key,
// and shares this client's connections and its count of the rate limit.
func (c *Client) ForCoin(coin string) *Client {
	return &Client{
		infoURL: c.infoURL, exchangeURL: c.exchangeURL, streamURL: c.streamURL, network: c.network, coin: coin,
		clock: c.clock, staleAfter: c.staleAfter, ration: c.ration, http: c.http, limiter: c.limiter,
	}
}
