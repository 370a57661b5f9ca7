package store

import (
	"encoding/binary"
	"strings"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// The keys of format 1. Values are JSON unless said otherwise. A Table adds a prefix of its own,
// and package kv the key "format".
const (
	keyCheckpoint   = "checkpoint"    // Checkpoint
	keyNewsIndexed  = "news-indexed"  // the sequence up to which prefixNewsOf is complete
	keyProfileRules = "profile-rules" // the name of the rules that derived all profiles
	keyLedgerStart  = "ledger-start"  // time.Time

	prefixRepository   = "repository/"   // ID → registry.Repository
	prefixAlias        = "alias/"        // IDFor(another URL of it), or a merged ID → the repository's ID, as text
	prefixRemoval      = "removal/"      // IDFor(any URL of it) → registry.Removal
	prefixSet          = "set/"          // ID, spec → registry.Set, see codec.go
	prefixCell         = "cell/"         // ID, spec, 0x00, format → registry.Cell
	prefixSample       = "sample/"       // ID, SampleID → registry.Sample, see codec.go
	prefixNotes        = "notes/"        // ID → []registry.Note
	prefixAside        = "aside/"        // ID → []registry.Note that wait for a new proof of ownership
	prefixHistory      = "history/"      // ID → []registry.HistoryEntry
	prefixSubscription = "subscription/" // URL → registry.Subscription
	prefixReport       = "report/"       // ID → registry.Report
	prefixNews         = "news/"         // sequence, ID → registry.News
	prefixNewsOf       = "news-of/"      // ID, sequence → nothing
	prefixPending      = "pending/"      // sequence → Pending, see codec.go
	prefixCollection   = "collection/"   // slug → registry.Collection
	prefixBag          = "bag/"          // its Key → registry.Bag
	prefixLedger       = "ledger/"       // its Identifier → registry.LedgerItem
	prefixThesaurus    = "thesaurus/"    // name → registry.Thesaurus

	prefixSuggestion   = "suggestion/" // its ID → registry.Suggestion
	prefixVisitRequest = "errand/"     // its Key → registry.VisitRequest
	prefixClaim        = "claim/"      // ID → registry.Claim
	prefixCurator      = "curator/"    // slug → registry.Curator
	prefixLiveCheck    = "livecheck/"  // its ID → registry.LiveCheck
)

// treeOrder makes a set's descendants sort right behind it. XML cannot carry
// the byte 0x01, so no two specs get one key.
func treeOrder(spec string) string { return strings.ReplaceAll(spec, ":", "\x01") }

func setKey(id registry.ID, spec string) string {
	return prefixSet + string(id) + treeOrder(spec)
}

func cellKey(id registry.ID, spec, format string) string {
	return prefixCell + string(id) + treeOrder(spec) + "\x00" + format
}

func sampleKey(id registry.ID, sample registry.SampleID) string {
	return prefixSample + string(id) + string(sample)
}

func sequenceKey(prefix string, sequence uint64) string {
	return string(binary.BigEndian.AppendUint64([]byte(prefix), sequence))
}

func sequenceIn(key []byte, prefix string) uint64 {
	return binary.BigEndian.Uint64(key[len(prefix):])
}
