package hyperliquid

import (
	"math"
	"strconv"

	"basiskeeper/market"
)

// scanMark reads an activeAssetCtx frame for coin. It is a shortcut on the same terms as scanBook.
func scanMark(frame []byte, coin string) (mark market.Mark, ok bool) {
	s := scanner{text: frame}
	var sawChannel, sawData bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch string(s.key()) {
		case "channel":
			s.once(&sawChannel)
			s.require(string(s.plainString()) == "activeAssetCtx")
		case "data":
			s.once(&sawData)
			mark = s.asset(coin)
		default:
			s.require(false)
		}
	}
	s.peek()
	return mark, !s.failed && s.at == len(frame) && sawChannel && mark.Price > 0 && mark.Oracle > 0
}

func (s *scanner) asset(coin string) (mark market.Mark) {
	var sawCoin, sawContext bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch string(s.key()) {
		case "coin":
			s.once(&sawCoin)
			s.require(string(s.plainString()) == coin)
		case "ctx":
			s.once(&sawContext)
			mark = s.assetContext()
		default:
			s.require(false)
		}
	}
	s.require(sawCoin)
	return mark
}

func (s *scanner) assetContext() (mark market.Mark) {
	var sawMark, sawOracle, sawFunding bool
	for more := s.open('{', '}'); more; more = s.next('}') {
		switch key := s.key(); string(key) {
		case "markPx":
			s.once(&sawMark)
			mark.Price = market.Price(s.decimal())
		case "oraclePx":
			s.once(&sawOracle)
			mark.Oracle = market.Price(s.decimal())
		case "funding":
			s.once(&sawFunding)
			rate, err := strconv.ParseFloat(string(s.plainString()), 64)
			s.require(err == nil && math.Abs(rate) < 1)
			mark.FundingRate = rate
		case "impactPxs":
			for more := s.open('[', ']'); more; more = s.next(']') {
				s.plainString()
			}
		default:
			s.skipUnknown(key)
		}
	}
	s.require(sawFunding)
	return mark
}
