package harvest

import (
	"context"

	"github.com/oaiscout/oaiscout/internal/app/memlimit"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// limits divides a run's memory. What is left over is for the store, the index and the garbage collector.
type limits struct {
	shared  int // by all visits; one at a time may go beyond it
	sets    int // of one visit
	samples int // of one visit
}

func limitsOf(memory memlimit.Size) limits {
	return limits{shared: int(memory / 6), sets: int(memory / 5 * 3), samples: int(memory / 6)}
}

// The sizes below include the structs, and the maps in which a visit and the store keep track of them.

func setBytes(set *registry.Set) int {
	return 300 + len(set.Spec) + len(set.Name) + len(set.XML) + fieldBytes(set.Fields)
}

func sampleBytes(sample *registry.Sample) int {
	return 400 + len(sample.XML) + fieldBytes(sample.Fields)
}

func cellBytes(cell *registry.Cell) int {
	return 400 + len(cell.Set) + len(cell.Identifier) + len(cell.Token) + len(cell.Failure)
}

func fieldBytes(fields registry.Fields) (bytes int) {
	for _, field := range fields {
		bytes += 64 + len(field.Value)
	}
	return bytes
}

// NewBudget returns the memory that the tasks of one run share.
func (o Options) NewBudget() *memlimit.Budget { return memlimit.NewBudget(limitsOf(o.memory()).shared) }

// ResponseMemory counts the response that a session is reading against an account.
func ResponseMemory(account *memlimit.Account) fetch.Memory { return responseMemory{account} }

type responseMemory struct{ account *memlimit.Account }

// parsedSize is how many times its own size a body takes once it is decoded and parsed.
const parsedSize = 4

func (m responseMemory) Release()           { m.account.DropScratch() }
func (m responseMemory) Fits(body int) bool { return m.account.TryScratch(parsedSize * body) }

func (m responseMemory) Await(ctx context.Context, body int) error {
	return m.account.AwaitScratch(ctx, parsedSize*body)
}
