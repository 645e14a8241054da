package hyperliquid

import (
	"net/http"
	"testing"

	"basiskeeper/internal/rehearsal/silence"
)

func TestASilentConnectionIsRedialled(t *testing.T) {
	t.Parallel()
	line := silence.Open(t, func(http.ResponseWriter, *http.Request) {})
	client := newHTTPClient()
	defer client.CloseIdleConnections()
	line.Fit(client, client.Transport.(*http.Transport))
	line.Check(func() error {
		response, err := client.Get(line.URL)
		if err != nil {
			return err
		}
		return response.Body.Close()
	})
}
