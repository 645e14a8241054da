package journal

import (
	"context"
	"encoding/json"
	"fmt"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// Note names one small value that survives a restart. Its owner declares the name and the type.
type Note[T any] string

// Set returns the record that stores the value as it is when committed.
func (n Note[T]) Set(value *T) Record { return noteRecord[T]{string(n), value} }

// Get returns the stored value, and whether there is one.
func (n Note[T]) Get(j *Journal) (value T, found bool, err error) {
	values, err := bodies[T](j.db, `SELECT body FROM notes WHERE key = ?`, string(n))
	if err != nil || len(values) == 0 {
		return value, false, err
	}
	return values[0], true, nil
}

type noteRecord[T any] struct {
	key   string
	value *T
}

func (n noteRecord[T]) write(tx *transaction) error {
	body, err := json.Marshal(n.value)
	if err != nil {
		return err
	}
	return tx.exec(putNote, n.key, string(body))
}

// Owner is the position that a journal belongs to.
type Owner struct {
	DryRun  bool           `json:"dry_run"`
	Sandbox bool           `json:"sandbox,omitempty"`
	Network market.Network `json:"network"`
	Coin    string         `json:"coin"`
	Vault   string         `json:"vault"`
	Account string         `json:"account"`
}

func (o Owner) String() string {
	mode := "live"
	if o.DryRun {
		mode = "dry-run"
	}
	return fmt.Sprintf("%s %s on %s (vault %q, account %q)", mode, o.Coin, o.Place(), o.Vault, o.Account)
}

// Place names the network, and says so when a sandbox poses as it.
func (o Owner) Place() string {
	if o.Sandbox {
		return "a sandbox posing as " + string(o.Network)
	}
	return string(o.Network)
}

const ownerNote Note[Owner] = "owner"

// Owner returns whose journal this is. It is zero for one that no keeper has claimed.
func (j *Journal) Owner() (Owner, error) {
	owner, _, err := ownerNote.Get(j)
	return owner, err
}

// Claim marks a new journal as the owner's, and refuses one that belongs to another.
func (j *Journal) Claim(ctx context.Context, owner Owner) error {
	switch stored, found, err := ownerNote.Get(j); {
	case err != nil:
		return err
	case !found:
		return j.Commit(ctx, ownerNote.Set(&owner))
	case stored != owner:
		return input.Errorf("the journal belongs to %s, and the config says %s: give each its own journal", stored, owner)
	}
	return nil
}
