package harvest

import (
	"context"
	"fmt"
	"slices"

	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// What one visit may hold in memory of a repository's sets.
const (
	maxSets     = 250_000
	maxSetBytes = 256 << 20
)

// The codes of the warnings that a visit adds to those of its client.
const (
	warnSetsKept     = "sets-kept"
	warnNoDublinCore = "no-dublin-core"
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
		if !read[set.Spec] {
			v.sets = append(v.sets, set)
		}
	}
	return nil
}

// listSets reports whether the list was sound enough to say that the sets not in it are gone.
func (v *visit) listSets(ctx context.Context) (sound bool) {
	bytes := 0
	progress, err := v.client.Read(ctx, oaipmh.List{Verb: "ListSets"}, func(page oaipmh.Page) error {
		for _, element := range page.Entries {
			set := profile.Set(element)
			v.result.Sets = append(v.result.Sets, set)
			bytes += len(set.XML)
		}
		return stopIf(len(v.result.Sets) >= maxSets || bytes >= maxSetBytes)
	})
	if err == nil && !progress.Complete {
		err = &oaipmh.BadAnswer{Reason: "The list is larger than the size limit of a visit."}
	}
	v.noteFailure(fmt.Sprintf("ListSets could not be read in full; it gave %d of its sets.", progress.Entries), err)
	if err != nil || progress.Lost > 0 {
		return false
	}
	// A list can end early and look fine. If it falls well short of its own claim and of last time, it has.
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
