package harvest

import (
	"context"
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// maxSets bounds one visit's list of sets, as does its memory.
const maxSets = 250_000

// The codes of the warnings that a visit adds to those of its client.
const (
	warnSetsKept     = "sets-kept"
	warnNoDublinCore = "no-dublin-core"
	warnSetIgnored   = "set-ignored"
	warnEmptyList    = "empty-list"
	warnNoMetadata   = "no-metadata"
)

// readFormats keeps the stored formats unless it gets a whole list in their place.
func (v *visit) readFormats(ctx context.Context) {
	if v.stopped {
		return
	}
	formats, err := v.client.Formats(ctx)
	v.noteFailure("ListMetadataFormats could not be read in full.", err)
	if err == nil && len(formats) > 0 && !offers(formats, registry.DublinCore) {
		v.warn(warnNoDublinCore, "ListMetadataFormats does not name oai_dc, which every repository must offer.")
	}
	repository := &v.result.Repository
	for _, old := range repository.Formats {
		// oai_dc is there if it has worked, listed or not.
		if (err != nil || len(formats) == 0 || old == unlistedDublinCore()) && !offers(formats, old.Prefix) {
			formats = append(formats, old)
		}
	}
	repository.Formats = formats
}

func offers(formats []registry.Format, prefix string) bool {
	return slices.ContainsFunc(formats, func(format registry.Format) bool { return format.Prefix == prefix })
}

// unlistedDublinCore stands for oai_dc in a repository that serves it without naming it.
func unlistedDublinCore() registry.Format {
	return registry.Format{Prefix: registry.DublinCore, Namespace: oaipmh.Namespace + "oai_dc/"}
}

func (v *visit) readSets(ctx context.Context) error {
	if !v.stopped {
		v.result.SetsComplete = v.listSets(ctx)
	}
	v.sets = v.result.Sets
	if v.result.SetsComplete {
		return nil
	}
	read := make(map[string]bool, len(v.sets))
	for _, set := range v.sets {
		read[set.Spec] = true
	}
	for set, err := range v.config.Store.Sets(v.storedID) {
		if err != nil {
			return err
		}
		if read[set.Spec] {
			continue
		}
		if v.memory.Kept() >= v.limits.sets {
			break // the store keeps the others all the same
		}
		v.sets = append(v.sets, set)
		if err := v.memory.Keep(ctx, setBytes(&set)); err != nil {
			return err
		}
	}
	return nil
}

// listSets reads all sets, and reports whether the list is complete enough to delete those that it lacks.
func (v *visit) listSets(ctx context.Context) (sound bool) {
	progress, err := v.client.Read(ctx, oaipmh.List{Verb: "ListSets"}, func(page oaipmh.Page) error {
		bytes := 0
		for _, element := range page.Entries {
			set := profile.Set(element)
			v.result.Sets = append(v.result.Sets, set)
			bytes += setBytes(&set)
		}
		if err := v.memory.Keep(ctx, bytes); err != nil {
			return err
		}
		return stopIf(len(v.result.Sets) >= maxSets || v.memory.Kept() >= v.limits.sets)
	})
	if err == nil && !progress.Complete {
		reason := "The list is larger than the size limit of a visit."
		if len(v.result.Sets) < maxSets {
			reason += fmt.Sprintf(" It needs a --memory above %v.", v.options.memory())
		}
		err = &oaipmh.BadAnswer{Reason: reason}
	}
	v.noteFailure(fmt.Sprintf("ListSets could not be read in full; it gave %d of its sets.", progress.Entries), err)
	if err != nil || progress.Lost > 0 {
		return false
	}
	// The protocol has no empty list of sets: a repository without any says noSetHierarchy.
	if had := v.result.Repository.SetCount; progress.Entries == 0 && progress.Pages > 0 && had > 0 {
		v.warn(warnSetsKept, "ListSets gives an empty list in place of %s, so none was removed.",
			registry.Counted(had, "set"))
		return false
	}
	// A list can end early without an error. Assume so if it is well short of both completeListSize and the last
	// visit's.
	if expected := min(progress.Claimed, int64(v.result.Repository.SetCount)); int64(progress.Entries)*10 < expected*9 {
		v.warn(warnSetsKept, "ListSets ends after %d of the %d sets that it claims, so none was removed.",
			progress.Entries, progress.Claimed)
		return false
	}
	return true
}

func stopIf(enough bool) error {
	if enough {
		return oaipmh.ErrStop
	}
	return nil
}
