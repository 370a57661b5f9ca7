package opensearch

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"

	"github.com/oaiscout/oaiscout/internal/index/query"
)

// failure is the cluster's account of an error. Its Reason may name nodes, addresses and users.
type failure struct {
	Type      string    `json:"type"`
	Reason    string    `json:"reason"`
	CausedBy  *failure  `json:"caused_by"`
	RootCause []failure `json:"root_cause"`
}

func (f *failure) Error() string {
	switch {
	case len(f.RootCause) > 0:
		return f.RootCause[0].Error()
	case f.CausedBy != nil:
		return f.Reason + ": " + f.CausedBy.Type + ": " + f.CausedBy.Error()
	}
	return f.Reason
}

// explain returns an unavailable error whose public reason has the failure's type. f may be nil.
func (f *failure) explain(format string, args ...any) error {
	if f == nil {
		return unavailable(nil, format, args...)
	}
	kind := f.Type
	if len(f.RootCause) > 0 {
		kind = f.RootCause[0].Type
	}
	return unavailable(f, "%s (%s)", fmt.Sprintf(format, args...), kind)
}

// errNoIndex is the detail of an unavailable error.
var errNoIndex = errors.New("index_not_found_exception")

// unavailable formats a reason that anyone may read. The detail is for the operator.
func unavailable(detail error, format string, args ...any) error {
	return &query.Unavailable{Reason: "OpenSearch " + fmt.Sprintf(format, args...), Detail: detail}
}

// unreachable names a failure of the network without the address.
func unreachable(err error) error {
	if _, ok := errors.AsType[*net.DNSError](err); ok {
		return unavailable(err, "has a host name that cannot be resolved")
	}
	if _, ok := errors.AsType[*tls.CertificateVerificationError](err); ok {
		return unavailable(err, "has a certificate that is not trusted")
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return unavailable(err, "does not answer in time")
	}
	if fault, ok := errors.AsType[*net.OpError](err); ok && fault.Op == "dial" {
		return unavailable(err, "takes no connection")
	}
	return unavailable(err, "breaks off the connection")
}

// tooLarge are the cluster's ways to say that a query is past one of its limits.
var tooLarge = []string{
	"too_many_clauses", "too_many_nested_clauses", "maxClauseCount", "too_complex", "too_many_buckets",
}

func refusal(status int, content []byte) error {
	var answer struct{ Error *failure }
	_ = json.Unmarshal(content, &answer) // a proxy's answer need not be JSON
	for _, sign := range tooLarge {
		if bytes.Contains(content, []byte(sign)) {
			return &query.Error{Code: query.CodeTooManyClauses, Message: "The query stands for more words than the " +
				"OpenSearch cluster takes. Give fewer words, more letters before a *, or expand=false."}
		}
	}
	if answer.Error != nil && answer.Error.Type == errNoIndex.Error() {
		return unavailable(errNoIndex, "does not have its index yet")
	}
	return answer.Error.explain("answers %d %s", status, http.StatusText(status))
}

// cannot names something that only the embedded engine does.
func cannot(what string) error {
	const unsupportedFeature = 48
	message := "This catalogue's index is in OpenSearch, which cannot " + what + "."
	return &query.Error{Code: unsupportedFeature, Details: what, Message: message}
}
