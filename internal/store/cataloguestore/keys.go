package cataloguestore

import (
	"encoding/binary"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The keys of format 1. A number in a key is eight bytes, big-endian. What comes by the million has a short prefix
// and a binary value, see codec.go; the rest is JSON. The outlets' keys start with "outlet/".
const (
	keyEpoch    = "epoch"    // string
	keyRules    = "rules"    // string: the versions of the rules that the records were read and matched by
	keyCounters = "counters" // counters

	prefixSource     = "source/"     // SourceID → SourceState
	prefixRepository = "repository/" // registry.ID → repositoryRow
	prefixMissing    = "missing/"    // SourceID, 0x00, identifier → missingRow
	prefixUnread     = "unread/"     // SourceID, 0x00, element, 0x00, text → the number of records
	prefixRuling     = "ruling/"     // RecordID, RecordID → whether the operator calls them one work; kept both ways

	prefixRecord    = "R" // RecordID → recordRow
	prefixIdentity  = "I" // registry.ID, format, 0x00, identifier → RecordID
	prefixMember    = "M" // SourceID, 0x00, RecordID → the number of the source's last pass that saw the record
	prefixWork      = "W" // WorkID → workRow
	prefixRecordLog = "C" // sequence → RecordID; only a record's latest change has an entry
	prefixWorkLog   = "U" // sequence → WorkID; likewise
	prefixMatch     = "K" // the hash of a key for finding duplicates → posting
	prefixOverflow  = "O" // that hash, RecordID → nothing; the records that the posting has no room for
)

func numberKey[N ~uint64](prefix string, n N) string {
	return prefix + string(binary.BigEndian.AppendUint64(make([]byte, 0, 8), uint64(n)))
}

// lastNumber reads the number that ends a key.
func lastNumber[N ~uint64](key []byte) N { return N(binary.BigEndian.Uint64(key[len(key)-8:])) }

// sourcePrefix starts all of one source's keys of a kind.
func sourcePrefix(prefix string, id catalogue.SourceID) string { return prefix + string(id) + "\x00" }

func memberKey(source catalogue.SourceID, record catalogue.RecordID) string {
	return numberKey(sourcePrefix(prefixMember, source), record)
}

func identityKey(repository registry.ID, format, identifier string) string {
	return prefixIdentity + string(repository) + format + "\x00" + identifier
}

func rulingKey(a, b catalogue.RecordID) string { return numberKey(numberKey(prefixRuling, a), b) }
