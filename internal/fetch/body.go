package fetch

import (
	"bytes"
	"compress/flate"
	"compress/zlib"
	"errors"
	"io"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxBody limits a body, before and after decompression.
const maxBody = 64 << 20

// WrongCompression is the code of the warning that Content-Encoding and the body disagree.
const WrongCompression = "wrong-compression"

var (
	gzipMagic   = []byte{0x1f, 0x8b, 0x08}
	errTooLarge = errors.New("too large")
)

// readAll returns what it could read, along with any error. expected is a hint; a server may lie about it.
func readAll(from io.Reader, expected int64, memory Memory) ([]byte, error) {
	from = &meteredReader{from: io.LimitReader(from, maxBody+1), memory: memory}
	var body []byte
	var err error
	if expected > 0 && expected < 1<<20 {
		buffer := bytes.NewBuffer(make([]byte, 0, expected+bytes.MinRead))
		_, err = buffer.ReadFrom(from)
		body = buffer.Bytes()
	} else {
		body, err = io.ReadAll(from)
	}
	if len(body) > maxBody {
		return nil, errTooLarge
	}
	return body, err
}

// decompress goes by the bytes, and takes the header only as a hint. It fails only for lack of memory.
func (r *Response) decompress(memory Memory) error {
	const mostLayers = 2
	label := strings.ToLower(r.Header.Get("Content-Encoding"))
	labelled := strings.Count(label, "gzip") + strings.Count(label, "deflate")
	// PHP writes its notices ahead of the compressed stream.
	start := bytes.Index(r.head(), gzipMagic)
	if start > 0 && !isZlib(r.Body) && (labelled > 0 || isNoticeBeforeGzip(r.Body, start)) {
		r.Body = r.Body[start:]
		r.warn("Text stands before the compressed body.")
	}
	layers := 0
	for ; layers < mostLayers; layers++ {
		plain, compressed, err := inflate(r.Body, layers == 0 && label == "deflate", memory)
		if _, isShort := errors.AsType[*noRoomError](err); isShort {
			return err
		}
		if !compressed {
			break
		}
		r.Body = plain
		if errors.Is(err, errTooLarge) {
			r.broken = bodyError(err, 0)
		} else if err != nil && r.broken == nil {
			r.broken = &Error{Kind: BadCompression, Reason: "Its compressed answer cannot be decoded."}
		}
	}
	switch {
	case layers > labelled:
		r.warn("The body is compressed, but Content-Encoding does not say so.")
	case layers < labelled && len(r.Body) > 0:
		r.warn("Content-Encoding says that the body is compressed, but it is not.")
	}
	return nil
}

// isNoticeBeforeGzip tells text followed by a gzip stream from data that holds gzip's magic bytes by chance.
func isNoticeBeforeGzip(body []byte, start int) bool {
	if bytes.IndexByte(body[:start], 0) >= 0 {
		return false
	}
	plain, _, err := inflate(body[start:], false, unlimited{})
	return err == nil && len(plain) > 0
}

func (r *Response) warn(detail string) {
	r.Warnings = append(r.Warnings, registry.Warning{Code: WrongCompression, Detail: detail})
}

// inflate undoes one layer. Raw deflate has no magic bytes, so it is tried only where the header names it.
func inflate(body []byte, mayBeRaw bool, memory Memory) (plain []byte, compressed bool, err error) {
	var reader io.Reader
	switch {
	case bytes.HasPrefix(body, gzipMagic):
		reader = &gzipMembers{body: body, rest: bytes.NewReader(body)}
	case isZlib(body):
		reader, err = zlib.NewReader(bytes.NewReader(body))
	case mayBeRaw:
		plain, err = readAll(flate.NewReader(bytes.NewReader(body)), 0, memory)
		return plain, err == nil || errors.Is(err, errTooLarge), err
	default:
		return nil, false, nil
	}
	if err != nil {
		return nil, true, err
	}
	plain, err = readAll(reader, 0, memory)
	if errors.Is(err, gzip.ErrChecksum) || errors.Is(err, zlib.ErrChecksum) {
		plain = nil
	}
	return plain, true, err
}

// gzipMembers reads gzip streams for as long as one follows another, and ignores what comes after them.
type gzipMembers struct {
	body   []byte
	rest   *bytes.Reader
	member gzip.Reader
	open   bool
}

func (g *gzipMembers) Read(p []byte) (int, error) {
	if !g.open {
		if !bytes.HasPrefix(g.body[len(g.body)-g.rest.Len():], gzipMagic) {
			return 0, io.EOF
		}
		if err := g.member.Reset(g.rest); err != nil {
			return 0, io.ErrUnexpectedEOF
		}
		g.member.Multistream(false)
	}
	n, err := g.member.Read(p)
	g.open = !errors.Is(err, io.EOF)
	if !g.open {
		err = nil
	}
	return n, err
}

// isZlib knows the header of each of the four levels of compression.
func isZlib(body []byte) bool {
	return len(body) > 2 && body[0] == 0x78 &&
		(body[1] == 0x01 || body[1] == 0x5e || body[1] == 0x9c || body[1] == 0xda)
}
