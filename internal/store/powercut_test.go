package store

import (
	"sync/atomic"

	"github.com/cockroachdb/pebble/vfs"
)

// powerCut lets so many syncs of new files reach the disk, and no more.
type powerCut struct {
	*vfs.MemFS
	syncsLeft atomic.Int64
}

func (p *powerCut) Create(name string) (vfs.File, error) {
	file, err := p.MemFS.Create(name)
	return cutFile{file, p}, err
}

type cutFile struct {
	vfs.File
	power *powerCut
}

func (f cutFile) Sync() error {
	if f.power.syncsLeft.Add(-1) < 0 {
		f.power.SetIgnoreSyncs(true)
	}
	return f.File.Sync()
}

func (f cutFile) SyncData() error { return f.Sync() }
