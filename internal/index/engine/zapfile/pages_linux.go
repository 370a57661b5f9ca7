package zapfile

import "syscall"

// release must be given only memory that maps a file: on any other, this advice clears the contents.
func release(mapped []byte) {
	_ = syscall.Madvise(mapped, syscall.MADV_DONTNEED) // if it is refused, the pages merely stay
}
