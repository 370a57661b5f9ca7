//go:build !linux

package zapfile

func release([]byte) {}
