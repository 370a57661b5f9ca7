package kv

import "github.com/cockroachdb/pebble"

// Wrap returns a database that is already open. Its opener closes it.
func Wrap(opened *pebble.DB) *DB { return &DB{pebble: opened} }
