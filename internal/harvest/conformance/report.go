// Package conformance reports how well one repository follows OAI-PMH 2.0, how
// complete its metadata is, how well it describes itself, and whether it is
// ready for DINI, OpenAIRE and Europeana.
//
// It first gathers evidence with the harvester's client, in a bounded number of
// requests. Each rule is then a pure function of that evidence.
package conformance

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The values of registry.Check.Group, in the order of a report. Only Protocol checks can fail.
const (
	Protocol        = "protocol"
	Metadata        = "metadata"
	Discoverability = "discoverability"
	Readiness       = "readiness"
)

const note = "The verdict is that of the protocol checks. The others judge a sample, " +
	"and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate."

// rule is one check. Its id is stable.
type rule struct {
	id, title, section string
	advice             string // how to mend it
	example            string
	judge              func(*evidence) outcome
}

type group struct {
	name  string
	rules []rule
}

func groups() []group {
	return []group{
		{Protocol, slices.Concat(identifyRules, responseRules, verbRules, itemRules, tokenRules, selectionRules,
			errorRules())},
		{Metadata, metadataRules},
		{Discoverability, discoverabilityRules},
		{Readiness, readinessRules},
	}
}

// outcome is a rule's finding, with the request that shows it.
type outcome struct {
	result  registry.Result
	request string
	detail  string
}

func passed(request, format string, arguments ...any) outcome {
	return outcome{registry.Pass, request, fmt.Sprintf(format, arguments...)}
}

func warned(request, format string, arguments ...any) outcome {
	return outcome{registry.Warn, request, fmt.Sprintf(format, arguments...)}
}

func failed(request, format string, arguments ...any) outcome {
	return outcome{registry.Fail, request, fmt.Sprintf(format, arguments...)}
}

func unverified(reason string) outcome { return outcome{result: registry.Unverified, detail: reason} }

// Check examines the repository at a URL, as people write it. The session decides on politeness and on
// private addresses. Whatever is wrong with the repository is in the report: it is an error only
// if the URL is malformed, the address guard refuses it, or the context ends.
func Check(ctx context.Context, session *fetch.Session, rawURL string) (_ registry.Report, err error) {
	defer func() {
		if cause := recover(); cause != nil { // or one repository could crash the server at each scheduled check
			err = fmt.Errorf("oaiscout crashed on this repository's answers, which is a bug: %v", cause)
		}
	}()
	baseURL, err := registry.CleanURL(rawURL)
	if err != nil {
		return registry.Report{}, err
	}
	e := gather(ctx, session, oaipmh.NewClient(session, baseURL))
	if ctx.Err() != nil {
		return registry.Report{}, ctx.Err()
	}
	if cause := fetch.Cause(e.identify.err); cause.Kind == fetch.Private && !cause.Redirected {
		return registry.Report{}, e.identify.err
	}
	report := registry.Report{BaseURL: baseURL, Name: e.identity.Name, At: time.Now().UTC().Truncate(time.Second),
		Note: note}
	for _, group := range groups() {
		for _, rule := range group.rules {
			report.Checks = append(report.Checks, rule.apply(e, group.name))
		}
	}
	report.Verdict = verdict(report.Checks, e.interrupted != nil)
	return report, nil
}

func (r rule) apply(e *evidence, group string) registry.Check {
	found := unverified("Not checked, because Identify gave no answer.")
	if e.identify.err == nil || r.id == identifyID {
		found = r.judge(e)
	}
	// Details quote the repository, and reports are public.
	check := registry.Check{ID: r.id, Group: group, Title: r.title, Section: r.section, Result: found.result,
		Request: found.request, Detail: registry.HideEmails(fetch.Excerpt(found.detail, 600))}
	if found.result == registry.Warn || found.result == registry.Fail {
		check.Advice, check.Example = r.advice, r.example
	}
	return check
}

// verdict is the worst result among the protocol checks. A report that was cut short passes nothing.
func verdict(checks []registry.Check, interrupted bool) registry.Result {
	has := func(result registry.Result) bool {
		return slices.ContainsFunc(checks,
			func(c registry.Check) bool { return c.Group == Protocol && c.Result == result })
	}
	switch {
	case has(registry.Fail):
		return registry.Fail
	case interrupted:
		return registry.Unverified
	case has(registry.Warn):
		return registry.Warn
	}
	return registry.Pass
}

// quote shortens a repository's text, and puts it in quotation marks.
func quote(text string) string { return "“" + fetch.Excerpt(text, 120) + "”" }
