package chain

import (
	"io"
	"net/http"
	"testing"

	"basiskeeper/clock"
	"basiskeeper/internal/rehearsal/silence"
)

func TestASilentConnectionIsRedialled(t *testing.T) {
	t.Parallel()
	line := silence.Open(t, func(w http.ResponseWriter, _ *http.Request) { _, _ = io.WriteString(w, `{"id":1,"result":"0xa4b1"}`) })
	nodes := must(DialNodes(NodeOptions{URLs: []string{line.URL}, ChainID: arbitrumOne, Clock: clock.System{}, AdjustHTTP: func(client *http.Client) {
		line.Fit(client, client.Transport.(*privateTransport).next)
	}}))
	defer nodes.Close()
	line.Check(func() error {
		_, err := nodes.Client().BlockNumber(t.Context())
		return err
	})
}
