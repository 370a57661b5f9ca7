package syncer

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// Wanted is a source to add.
type Wanted struct {
	URL      string // as people write it, or a repository's ID
	Set      string
	Format   string // defaults to oai_dc
	Calendar normal.Calendar
	// Origin is recorded if the repository is new. Only a URL from the operator may be private.
	Origin registry.Origin
}

// Addition is the result of adding one Wanted.
type Addition struct {
	Wanted  Wanted
	Source  catalogue.Source // unless it was refused
	IsNew   bool
	Refusal string // a sentence, or ""
}

// Add makes sources, and visits the repositories that the registry does not know, or not with this set or format.
// One that is refused does not keep the others out.
func (s *Syncer) Add(ctx context.Context, wanted []Wanted, options harvest.Options) ([]Addition, error) {
	var targets []harvest.Target
	for _, w := range wanted {
		_, refusal, err := s.sourceFor(w)
		if err != nil {
			return nil, err
		}
		if refusal == "" {
			continue
		}
		target := harvest.Target{URL: w.URL, Origin: w.Origin}
		if known, err := s.config.Registry.Repository(registry.ID(w.URL)); err == nil {
			target = harvest.Target{URL: known.BaseURL, Revisit: true}
		}
		targets = append(targets, target)
	}
	problems, err := s.visit(ctx, targets, options)
	if err != nil {
		return nil, err
	}
	if err := s.followRegistry(); err != nil { // or a source of a merged repository would be added twice
		return nil, err
	}
	additions := make([]Addition, len(wanted))
	for i, w := range wanted {
		source, refusal, err := s.sourceFor(w)
		if err != nil {
			return nil, err
		}
		additions[i] = Addition{Wanted: w, Source: source}
		if refusal != "" {
			additions[i].Refusal = cmp.Or(problemWith(w.URL, problems), refusal)
		}
	}
	return additions, s.store(ctx, additions)
}

// visit makes the minimal visits that bring the registry's entries up to date.
func (s *Syncer) visit(
	ctx context.Context, targets []harvest.Target, options harvest.Options,
) ([]harvest.Problem, error) {
	if len(targets) == 0 {
		return nil, nil
	}
	options.NoFollow, options.Samples = true, 1
	summary, err := s.config.Harvester.Run(ctx, targets, options, nil)
	return summary.Problems, err
}

// store adds the sources that were not refused, and applies a new calendar to the records of an old one.
func (s *Syncer) store(ctx context.Context, additions []Addition) error {
	var accepted []*Addition
	var sources []*catalogue.Source
	for i := range additions {
		if addition := &additions[i]; addition.Refusal == "" {
			accepted, sources = append(accepted, addition), append(sources, &addition.Source)
		}
	}
	added, err := s.config.Catalogue.AddSources(sources...)
	for i := 0; i < len(accepted) && err == nil; i++ {
		accepted[i].IsNew = added[i]
		if id := sources[i].ID; !added[i] && accepted[i].Wanted.Calendar != "" {
			err = s.exclusively(ctx, id, nil, func(ctx context.Context) error {
				return s.config.Catalogue.Refresh(ctx, id)
			})
		}
	}
	return err
}

func problemWith(url string, problems []harvest.Problem) string {
	for _, problem := range problems {
		if !problem.Status.Answered() && registry.Key(problem.URL) == registry.Key(url) {
			return problem.Reason
		}
	}
	return ""
}

// sourceFor builds a source from the registry's entry, or returns the reason why it cannot.
func (s *Syncer) sourceFor(w Wanted) (source catalogue.Source, refusal string, err error) {
	repository, err := s.config.Registry.Find(w.URL)
	if errors.Is(err, registry.ErrNotFound) {
		if _, err := registry.CleanURL(w.URL); err != nil {
			return source, "It is " + err.Error() + ".", nil
		}
		return source, "It is not in the registry.", nil
	} else if err != nil {
		return source, "", err
	}
	if !repository.Listed() {
		return source, cmp.Or(repository.Reason, "It has never answered."), nil
	}
	source = catalogue.Source{
		Repository: repository.ID, BaseURL: repository.BaseURL, Name: repository.Name(),
		Set: w.Set, Format: cmp.Or(w.Format, registry.DublinCore), Calendar: w.Calendar,
	}
	// Many repositories serve oai_dc without naming it.
	if at := slices.Index(repository.Prefixes(), source.Format); at >= 0 {
		source.Namespace, source.Schema = repository.Formats[at].Namespace, repository.Formats[at].Schema
	} else if source.Format != registry.DublinCore && len(repository.Formats) > 0 {
		offered := strings.Join(repository.Prefixes(), ", ")
		return source, fmt.Sprintf("It does not offer the format %s, only %s.", source.Format, offered), nil
	}
	if w.Set == "" {
		return source, "", nil
	}
	set, err := s.config.Registry.Set(repository.ID, w.Set)
	if errors.Is(err, registry.ErrNotFound) {
		if repository.Status == registry.StatusPartial { // its list of sets may be incomplete
			return source, "", nil
		}
		return source, fmt.Sprintf("It has no set %s.", w.Set), nil
	}
	source.SetName = set.Name
	return source, "", err
}

// followRegistry updates all sources with the present ID, address and name of their repositories.
func (s *Syncer) followRegistry() error {
	sources, err := s.config.Catalogue.Sources()
	if err != nil {
		return err
	}
	for _, source := range sources {
		if _, err := s.follow(&source); err != nil {
			return err
		}
	}
	return nil
}

// follow is followRegistry for one source. It returns the repository, or nil if that was removed.
func (s *Syncer) follow(source *catalogue.Source) (*registry.Repository, error) {
	repository, err := registry.OrZero(s.config.Registry.Repository(source.Repository))
	if repository == nil {
		return nil, err
	}
	if repository.ID != source.Repository || repository.BaseURL != source.BaseURL || repository.Name() != source.Name {
		err = s.config.Catalogue.Follow(source.Repository, repository)
	}
	return repository, err
}
