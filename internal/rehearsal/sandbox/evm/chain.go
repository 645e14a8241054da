// Package evm is a small node that behaves as Arbitrum does, on go-ethereum's
// own EVM and state transition. Its blocks take their time from a clock, a
// transaction is mined as it is sent, and there is no mempool.
//
// Clients reach it over JSON-RPC through Handler. Tests and the sandbox can
// also act on it directly, as any address and free of charge.
package evm

import (
	"cmp"
	"maps"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core"
	"github.com/ethereum/go-ethereum/core/state"
	"github.com/ethereum/go-ethereum/core/tracing"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/core/vm"
	"github.com/ethereum/go-ethereum/params"
	"github.com/holiman/uint256"

	"basiskeeper/clock"
)

const (
	// DefaultBaseFeeWei is Arbitrum One's floor of 0.02 gwei.
	DefaultBaseFeeWei = 20_000_000
	blockGasLimit     = 32_000_000
)

// Chain is safe for concurrent use.
type Chain struct {
	clock  clock.Clock
	config *params.ChainConfig
	rules  params.Rules
	signer types.Signer
	// backing only satisfies state.StateDB, which reads through a view and never commits.
	backing  state.Database
	provider atomic.Pointer[Provider]

	mu         sync.Mutex
	state      layer
	code       map[common.Hash][]byte
	jumpDests  jumpDests
	history    history
	baseFeeWei uint64
	l1Gas      uint64
	down       bool
	traffic    traffic
	// logFaults are the node's, so a frozen copy has none.
	logFaults LogFaults
	// frozen is the copy that clients read while the node is stuck, and otherwise nil.
	frozen *Chain
}

// New returns a chain with only its first block.
func New(chainID uint64, clk clock.Clock) *Chain {
	config := *params.MergedTestChainConfig
	config.ChainID = new(big.Int).SetUint64(chainID)
	// Arbitrum has neither Osaka's cap on a transaction's gas nor Prague's floor on the price of calldata.
	config.PragueTime, config.OsakaTime = nil, nil
	c := &Chain{
		clock:      clk,
		config:     &config,
		rules:      config.Rules(common.Big0, true, 0),
		signer:     types.NewLondonSigner(config.ChainID),
		backing:    state.NewDatabaseForTesting(),
		state:      newLayer(),
		code:       map[common.Hash][]byte{},
		jumpDests:  jumpDests{},
		history:    history{byTx: map[common.Hash]*block{}},
		baseFeeWei: DefaultBaseFeeWei,
	}
	genesis := c.newHeader(common.Hash{}, 0, 0)
	c.history.add(&block{header: genesis, hash: genesis.Hash()}, layer{})
	return c
}

// BlockNumber returns the head's number.
func (c *Chain) BlockNumber() uint64 {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.history.head().number()
}

// Balance returns an address's ETH in wei.
func (c *Chain) Balance(address common.Address) *big.Int {
	c.mu.Lock()
	defer c.mu.Unlock()
	balance := c.state.accounts[address].balance
	return balance.ToBig()
}

// SetBalance mines a block that gives an address exactly this much ETH.
func (c *Chain) SetBalance(address common.Address, wei *big.Int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	d := c.draft()
	d.writer.SubBalance(address, d.db.GetBalance(address).Clone(), tracing.BalanceChangeUnspecified)
	d.writer.AddBalance(address, uint256.MustFromBig(wei), tracing.BalanceChangeUnspecified)
	c.seal(d, nil)
}

// SetBaseFee mines a block with a new base fee, which later blocks keep.
func (c *Chain) SetBaseFee(wei uint64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.baseFeeWei = wei
	c.seal(c.draft(), nil)
}

// SetL1Gas sets the gas that every signed transaction pays for its posting to Ethereum. It starts at zero.
func (c *Chain) SetL1Gas(units uint64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.l1Gas = units
}

// SetDown stops or restarts the sequencer. While it is down, sends over RPC
// are refused and calls see the head's time. Direct writes still work.
func (c *Chain) SetDown(down bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.down, c.traffic.until = down, c.clock.Now()
}

// SetFrozen makes every read over RPC see the present head, or ends that. Sends are still mined, unseen.
func (c *Chain) SetFrozen(frozen bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch {
	case !frozen:
		c.frozen = nil
	case c.frozen == nil:
		c.frozen = &Chain{
			clock: c.clock, config: c.config, rules: c.rules, signer: c.signer, backing: c.backing,
			state: c.state.clone(), code: maps.Clone(c.code), jumpDests: jumpDests{}, history: c.history.clone(),
			baseFeeWei: c.baseFeeWei, l1Gas: c.l1Gas,
			down: true, // so that calls see the head's time
		}
	}
}

// visible returns the chain as the node shows it to readers.
func (c *Chain) visible() *Chain {
	c.mu.Lock()
	defer c.mu.Unlock()
	return cmp.Or(c.frozen, c)
}

// SkipBlocks moves the head on by n blocks of other people's traffic.
func (c *Chain) SkipBlocks(n uint64) {
	if n == 0 {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	d := c.draft()
	d.header.Number.SetUint64(c.history.head().number() + n)
	c.seal(d, nil)
}

// Snapshot is a chain's state and history at one block.
type Snapshot struct {
	state   layer
	history history
}

// Snapshot copies the chain, but not its clock or its settings.
func (c *Chain) Snapshot() Snapshot {
	c.mu.Lock()
	defer c.mu.Unlock()
	return Snapshot{c.state.clone(), c.history.clone()}
}

// Revert returns to a snapshot, which can be used again.
func (c *Chain) Revert(s Snapshot) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.state, c.history = s.state.clone(), s.history.clone()
}

// newHeader stamps a block with the clock's time, or with its parent's if the clock stepped back.
func (c *Chain) newHeader(parent common.Hash, number, parentTime uint64) *types.Header {
	return &types.Header{
		ParentHash:  parent,
		UncleHash:   types.EmptyUncleHash,
		TxHash:      types.EmptyTxsHash,
		ReceiptHash: types.EmptyReceiptsHash,
		Difficulty:  common.Big1,
		Number:      new(big.Int).SetUint64(number),
		GasLimit:    blockGasLimit,
		Time:        max(parentTime, uint64(max(0, c.clock.Now().Unix()))),
		BaseFee:     new(big.Int).SetUint64(c.baseFeeWei),
	}
}

func (c *Chain) nextHeader() *types.Header {
	head := c.history.head()
	return c.newHeader(head.hash, head.number()+max(1, c.blocksDue()), head.header.Time)
}

// draft is a block under construction. Dropping it leaves the chain as it was.
type draft struct {
	header *types.Header
	db     *state.StateDB
	// writer is db, noting in undo what is written.
	writer vm.StateDB
	undo   layer
}

func (c *Chain) draft() draft {
	db, undo := c.open(nil), newLayer()
	return draft{header: c.nextHeader(), db: db, writer: state.NewHookedState(db, c.state.watch(undo)), undo: undo}
}

// seal makes a draft the head.
func (c *Chain) seal(d draft, receipt *Receipt) {
	d.writer.Finalise(c.rules)
	c.state.absorb(d.db, d.undo, c.code)
	if receipt != nil {
		// Clients only ask whether these roots are the empty ones.
		d.header.TxHash, d.header.ReceiptHash = receipt.TxHash, receipt.TxHash
		d.header.GasUsed, d.header.Bloom = receipt.GasUsed, receipt.Bloom
	}
	b := &block{header: d.header, hash: d.header.Hash(), receipt: receipt}
	if receipt != nil {
		receipt.BlockHash, receipt.BlockNumber, receipt.minedAt = b.hash, d.header.Number, c.clock.Now()
		for _, log := range receipt.Logs {
			log.BlockHash = b.hash
		}
	}
	c.history.add(b, d.undo)
	c.traffic.until = c.traffic.until.Add(time.Duration(c.blocksDue()) * blockEvery)
}

func (c *Chain) view(rewind []layer) view {
	return view{layers: append(rewind[:len(rewind):len(rewind)], c.state), code: c.code}
}

// open returns a scratch copy of the head's state, or of an earlier one.
func (c *Chain) open(rewind []layer) *state.StateDB {
	db, err := state.NewWithReader(types.EmptyRootHash, c.backing, c.view(rewind))
	if err != nil {
		panic(err) // Given a reader, it has nothing to load.
	}
	return db
}

// execute runs a message. An error means that no block could hold it; a revert is in the result.
func (c *Chain) execute(header *types.Header, db vm.StateDB, msg *core.Message, free bool) (*core.ExecutionResult, error) {
	machine := vm.NewEVM(vm.BlockContext{
		CanTransfer: core.CanTransfer,
		Transfer:    core.Transfer,
		GetHash:     c.blockHash,
		GasLimit:    header.GasLimit,
		BlockNumber: header.Number,
		Time:        header.Time,
		Difficulty:  header.Difficulty,
		BaseFee:     header.BaseFee,
		BlobBaseFee: common.Big1,
		Random:      &header.MixDigest,
	}, db, c.config, vm.Config{NoBaseFee: free})
	defer machine.Release()
	machine.SetJumpDestCache(c.jumpDests)
	return core.ApplyMessage(machine, msg, core.NewGasPool(blockGasLimit))
}

func (c *Chain) blockHash(number uint64) common.Hash {
	if recent := c.history.since(number); recent != nil {
		return recent[0].standingFor(number).hash
	}
	return common.Hash{}
}

// jumpDests keeps the analysis of each contract's code from one call to the next.
type jumpDests map[common.Hash]vm.BitVec

func (j jumpDests) Load(codeHash common.Hash) (vm.BitVec, bool) {
	analysis, ok := j[codeHash]
	return analysis, ok
}

func (j jumpDests) Store(codeHash common.Hash, analysis vm.BitVec) { j[codeHash] = analysis }
