package cataloguestore

func matchKeys(*recordRow) []matchKey { return nil }

// rematch makes each record a work of its own.
func (t *tx) rematch(before, after *recordRow) error {
	if _, err := t.rekey(after.ID, before.keys, after.keys); err != nil {
		return err
	}
	if after.Deleted() {
		return t.settle(nil, after)
	}
	return t.settle([]group{{rows: []*recordRow{after}}}, after)
}

func (t *tx) reconsider(*recordRow) error { return nil }
