package syncer

import (
	"context"
	"fmt"

	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
)

const (
	// A source of up to this many records may lose any part of them, though not all, without the operator's consent.
	smallSource = 100
	// This many of the records that a list lacks are requested, to see whether they are gone. If any still exists, all
	// are requested, up to maxProbes.
	sampleSize, maxProbes = 10, 200
)

// losses are the records that a full list lacks, but that are not deleted yet.
type losses struct {
	records int64
	reason  string // a sentence
}

// removeUnseen ends a full pass: it removes what the list lacks, unless there is reason to doubt the list.
func (j *job) removeUnseen(ctx context.Context) (losses, error) {
	if len(j.state.Pass.Gaps) > 0 {
		return losses{}, nil
	}
	if !j.options.AcceptLosses {
		if held, err := j.doubt(ctx); held.records > 0 || err != nil {
			return held, err
		}
	}
	var err error
	j.cpu.WhileReleased(func() { err = j.catalogue.Sweep(ctx, j.state) })
	if err != nil {
		return losses{}, err
	}
	return losses{}, j.reload()
}

// doubt returns the losses whose deletion needs the operator's consent, if any.
func (j *job) doubt(ctx context.Context) (losses, error) {
	pass := j.state.Pass
	unseen, sample, err := j.catalogue.Unseen(j.state.ID, pass.Number, sampleSize)
	if unseen == 0 {
		return losses{}, err
	}
	lacks := fmt.Sprintf("Its list lacks %s of the %s that it had",
		registry.Number(unseen), registry.Counted(pass.Before, "record"))
	if unseen >= pass.Before || pass.Before > smallSource && 3*unseen > pass.Before {
		return losses{unseen, lacks + "."}, nil
	}
	found, err := j.probe(ctx, sample)
	if found && err == nil {
		if unseen > maxProbes {
			return losses{unseen, lacks + ", though it still gives some of them."}, nil
		}
		if _, sample, err = j.catalogue.Unseen(j.state.ID, pass.Number, maxProbes); err == nil {
			_, err = j.probe(ctx, sample)
		}
	}
	if !isRefusal(err) {
		return losses{}, err
	}
	if pass.Listed < pass.Claimed {
		return losses{unseen, lacks + ", and is shorter than it claims."}, nil
	}
	// GetRecord is broken at many repositories that are otherwise sound.
	return losses{}, j.checkAlive(ctx)
}

// probe asks for records that the list lacks, stores those that the source still has, and reports whether it found any.
func (j *job) probe(ctx context.Context, identifiers []string) (found bool, err error) {
	for _, identifier := range identifiers {
		record, err := j.getRecord(ctx, identifier)
		if code := oaipmh.Code(err); code == oaipmh.IDDoesNotExist || code == oaipmh.CannotDisseminateFormat {
			continue
		} else if err != nil {
			return found, err
		}
		inSet := j.state.Set == "" || oaipmh.NamesSet(record, j.state.Set)
		if oaipmh.Deleted(record) || !inSet {
			continue
		}
		found = true
		arrival := cataloguestore.Received(&j.state.Source, record)
		if err := j.commit(ctx, []cataloguestore.Arrival{arrival}, nil); err != nil {
			return found, err
		}
	}
	return found, nil
}
