package kv

import "github.com/cockroachdb/pebble/vfs"

// FreeSpace returns the bytes that this process can still write to the disk of a directory.
func FreeSpace(dir string) (uint64, error) {
	usage, err := vfs.Default.GetDiskUsage(dir)
	return usage.AvailBytes, err
}
