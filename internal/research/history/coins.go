package history

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// The names of a column, or a key, that holds the market.
var (
	sureCoinNames = []string{"coin", "symbol", "s", "ticker"}
	coinNames     = slices.Concat(sureCoinNames,
		[]string{"pair", "instid", "instrumentname", "instrument", "contract", "contracts", "market", "productid", "currencypair"})
)

// wellKnownCoins are taken for coins even with no quote currency after them, as in eth-1h.csv.
var wellKnownCoins = []string{"BTC", "ETH", "LINK", "DOGE", "SOL", "XRP", "BNB", "AVAX", "LTC", "ADA"}

// otherSpellings are what some venue or tool calls a coin.
var otherSpellings = map[string]string{
	"XBT": "BTC", "XXBT": "BTC", "WBTC": "BTC", "UBTC": "BTC", "BITCOIN": "BTC", "XETH": "ETH", "WETH": "ETH", "UETH": "ETH", "ETHEREUM": "ETH",
	"XDG": "DOGE", "XXDG": "DOGE", "DOGECOIN": "DOGE", "CHAINLINK": "LINK", "SOLANA": "SOL",
}

const dollars = `USDT|USDC|BUSD|FDUSD|USD|PERPETUAL|PERP`

var (
	// namedPair matches a coin and its quote currency, as in BINANCE:ETHUSDT.P, PF_ETHUSD, ETH/USDT:USDT or ETH-USD-SWAP.
	namedPair = regexp.MustCompile(`^(?:[A-Z]+:|P[FI]_)?([A-Z0-9]{2,12}?)[-/_ ]?(` + dollars + `|EUR|GBP|JPY|KRW|TRY|BRL|BTC|ETH)(?:M?$|[-/_:. ])`)
	// krakenPair is as XETHZUSD.
	krakenPair = regexp.MustCompile(`^(X[A-Z]{3})Z(USD|EUR|GBP|JPY)$`)
	inDollars  = regexp.MustCompile(`^(?:` + dollars + `|)$`)
	bareCoin   = regexp.MustCompile(`^\d*[A-Z][A-Z0-9]{0,11}$`)
	// pairInName wants capitals, so that "prices-usd.csv" names no coin.
	pairInName = regexp.MustCompile(`(?:^|[^A-Z0-9])(\d*[A-Z][A-Z0-9]{1,9}?)[-_]?(?:USDT|USDC|USD)(?:$|[^A-Za-z])`)
	nameWord   = regexp.MustCompile(`[A-Z]+`)
)

// splitSymbol returns the coin and the quote currency of a market. Either is empty if it cannot be told.
func splitSymbol(symbol string) (coin, quote string) {
	symbol = strings.ToUpper(symbol)
	match := krakenPair.FindStringSubmatch(symbol)
	if match == nil {
		match = namedPair.FindStringSubmatch(symbol)
	}
	switch {
	case otherSpellings[symbol] != "":
		coin = symbol
	// STETH is a coin, and not ST priced in ETH.
	case match != nil && (len(match[1]) > 2 || inDollars.MatchString(match[2]) || !bareCoin.MatchString(symbol)):
		coin, quote = match[1], match[2]
	case bareCoin.MatchString(symbol):
		coin = symbol
	}
	if usual, ok := otherSpellings[coin]; ok {
		coin = usual
	}
	return coin, quote
}

// isSurelySymbol tells a market from any other word.
func isSurelySymbol(text string) bool {
	coin, quote := splitSymbol(text)
	return quote != "" || slices.Contains(wellKnownCoins, coin)
}

func coinOf(symbol string) string {
	coin, _ := splitSymbol(symbol)
	return coin
}

// sameMarket allows two spellings, but not two coins or two currencies.
func sameMarket(a, b string) bool {
	coinA, quoteA := splitSymbol(a)
	coinB, quoteB := splitSymbol(b)
	return coinA == coinB && (quoteA == quoteB || quoteA == "" || quoteB == "")
}

// SameCoin reports whether two names mean one coin. Venues count a cheap one in thousands, as kPEPE or 1000PEPE.
func SameCoin(a, b string) bool {
	spellings := func(name string) []string {
		coin := coinOf(name)
		return []string{coin, strings.TrimPrefix(coin, "1000"), strings.TrimPrefix(coin, "K")}
	}
	return slices.ContainsFunc(spellings(a), func(coin string) bool { return slices.Contains(spellings(b), coin) })
}

// coinInName returns the one coin that a file's name suggests, if there is one.
func coinInName(name string) string {
	base := filepath.Base(name)
	var coins []string
	for _, word := range nameWord.FindAllString(strings.ToUpper(base), -1) {
		if coin := coinOf(word); slices.Contains(wellKnownCoins, coin) && !slices.Contains(coins, coin) {
			coins = append(coins, coin)
		}
	}
	switch match := pairInName.FindStringSubmatch(base); {
	case len(coins) == 1:
		return coins[0]
	case len(coins) == 0 && match != nil:
		return coinOf(match[1])
	}
	return ""
}
