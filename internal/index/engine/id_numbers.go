package engine

import "github.com/oaiscout/oaiscout/internal/index/engine/zapfile"

// readIDNumbers returns the number that the digits of each document's ID spell.
func (s *Segment) readIDNumbers() ([]uint64, error) {
	numbers := make([]uint64, s.file.Count())
	err := zapfile.EachTermWithDocuments(s.file, zapfile.IDField, func(id []byte, documents []uint32) {
		var number uint64
		for _, c := range id {
			if '0' <= c && c <= '9' {
				number = 10*number + uint64(c-'0')
			}
		}
		for _, d := range documents {
			numbers[d] = number
		}
	})
	return numbers, err
}

// IDNumbers returns a reader of the number in each document's ID, as 17 is in "w17".
// It first reads that column of any segment where it has not been used yet.
func (s *Snapshot) IDNumbers() (func(document uint32) uint64, error) {
	columns, err := loadColumns(s, func(segment *Segment) *lazy[[]uint64] { return segment.idNumbers })
	return func(document uint32) uint64 {
		i := s.segmentOf(document)
		return columns[i][document-s.segments[i].Base]
	}, err
}
