package control

import (
	"context"
	"encoding/json"
	"errors"
	"math"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"basiskeeper/internal/core/engine"
)

// timeout bounds a request. An order waits for the journal's disk, and for nothing else.
const timeout = 15 * time.Second

// Keeper is what takes the orders. *engine.Engine is one.
type Keeper interface {
	Status() engine.Status
	Order(ctx context.Context, command engine.Command) error
	Plan(move float64) engine.Plan
}

// Server answers on a keeper's socket until it is closed.
type Server struct {
	path    string
	http    *http.Server
	stopped chan struct{}
}

// Listen starts answering at path, for this user alone. It replaces a socket that nothing listens on.
func Listen(path string, keeper Keeper) (*Server, error) {
	listener, err := listenPrivately(path)
	if err != nil {
		return nil, err
	}
	s := &Server{path: path, http: &http.Server{Handler: routes(keeper), ReadHeaderTimeout: timeout}, stopped: make(chan struct{})}
	go s.serve(listener)
	return s, nil
}

func (s *Server) serve(listener net.Listener) {
	defer close(s.stopped)
	_ = s.http.Serve(listener) // it retries what can be retried, and so ends only on Close
}

// Close lets the orders in hand finish, and removes the socket.
func (s *Server) Close() error {
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	err := s.http.Shutdown(ctx)
	<-s.stopped
	if isShort(s.path) {
		if removal := os.Remove(filepath.Dir(s.path)); !errors.Is(removal, os.ErrNotExist) {
			err = errors.Join(err, removal)
		}
	}
	return err
}

func routes(keeper Keeper) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /status", func(w http.ResponseWriter, _ *http.Request) { answer(w, keeper.Status()) })
	mux.HandleFunc("GET /plan", func(w http.ResponseWriter, r *http.Request) {
		move, err := strconv.ParseFloat(r.URL.Query().Get("move"), 64)
		if err != nil || math.IsNaN(move) || move <= -1 || move > 100 {
			http.Error(w, "the move must be above -100% and at most +10000%", http.StatusBadRequest)
			return
		}
		answer(w, keeper.Plan(move))
	})
	mux.HandleFunc("POST /orders/{command}", func(w http.ResponseWriter, r *http.Request) {
		// An order that has been applied must be stored, even if whoever gave it has hung up.
		if err := keeper.Order(context.WithoutCancel(r.Context()), engine.Command(r.PathValue("command"))); err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
		}
	})
	return mux
}

func answer[T engine.Status | engine.Plan](w http.ResponseWriter, value T) {
	if err := json.NewEncoder(w).Encode(value); err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
	}
}
