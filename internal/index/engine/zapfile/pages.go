package zapfile

import (
	"hash/crc32"
	"slices"

	segment "github.com/blevesearch/scorch_segment_api/v2"
	zap "github.com/blevesearch/zapx/v17"
)

// ReleasePages takes a segment's mapped file out of the process's resident memory. It stays readable, and in the
// system's cache. Work that reads whole files calls it, or it would seem to hold as much memory as they are large.
func ReleasePages(s segment.Segment) {
	if file, isMapped := s.(*zap.Segment); isMapped {
		release(file.Data())
	}
}

// checksumOfMapped reads the start of a mapped file, and can release its pages as it goes.
func checksumOfMapped(data []byte, keepPages bool) (sum uint32) {
	const step = 16 << 20 // whole pages
	for part := range slices.Chunk(data, step) {
		sum = crc32.Update(sum, crc32.IEEETable, part)
		if !keepPages {
			release(part)
		}
	}
	return sum
}
