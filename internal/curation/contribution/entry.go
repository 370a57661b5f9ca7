package contribution

import (
	"context"
	"net/url"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// The limits of an owner's notes. Lengths are in characters.
const (
	maxOrganisationLength = 200
	maxSubjectLength      = 100
	maxNotes              = 500 // on one repository and its sets, which are stored and read as one value
)

const visitPause = time.Hour

// Entry is a repository whose owner has signed in.
type Entry struct {
	Repository *registry.Repository
	Claim      registry.Claim
	owners     *Owners
}

// AskVisit has the repository visited now, unless that was asked for within the hour.
func (e *Entry) AskVisit() error {
	err := e.owners.config.Store.Claims().Update(string(e.Repository.ID), func(claim *registry.Claim) error {
		if wait := time.Until(claim.AskedVisit.Add(visitPause)); wait > 0 {
			return registry.TooOften("An owner can ask for one visit an hour.", wait)
		}
		claim.AskedVisit = time.Now().UTC()
		return nil
	})
	if err != nil {
		return err
	}
	return e.owners.visits.Add(harvest.Target{URL: e.Repository.BaseURL, Revisit: true})
}

// Withdraw removes the repository, which then stays out until the operator readmits it.
func (e *Entry) Withdraw(ctx context.Context) error {
	return e.owners.config.Remove(ctx, e.Repository, "Withdrawn by its owner.")
}

// SaveNote replaces the note on a set, or for "" on the repository, and returns once it can be searched.
// An empty note deletes it.
func (e *Entry) SaveNote(ctx context.Context, typed registry.Note) error {
	note := registry.Note{Repository: e.Repository.ID, Set: typed.Set, Description: plainText(typed.Description)}
	if note.Set == "" {
		var err error
		if note.Website, err = cleanWebsite(typed.Website); err != nil {
			return err
		}
		note.Organisation = plainText(typed.Organisation)
	}
	if utf8.RuneCountInString(note.Organisation) > maxOrganisationLength {
		return registry.Refuse("The organisation has at most %d characters.", maxOrganisationLength)
	}
	for _, subject := range typed.Subjects {
		subject = plainText(subject)
		if subject != "" && !slices.Contains(note.Subjects, subject) {
			note.Subjects = append(note.Subjects, subject)
		}
		if len(note.Subjects) > registry.MaxNoteSubjects {
			return registry.Refuse("Give at most %d subjects.", registry.MaxNoteSubjects)
		}
		if utf8.RuneCountInString(subject) > maxSubjectLength {
			return registry.Refuse("A subject has at most %d characters. Put each on a line of its own.",
				maxSubjectLength)
		}
	}
	if n := utf8.RuneCountInString(note.Description); n > registry.MaxNoteDescription {
		return registry.Refuse("The description has %d characters, and may have at most %d.", n,
			registry.MaxNoteDescription)
	}
	if err := e.store(note); err != nil {
		return err
	}
	return e.owners.config.Searcher.Sync(ctx)
}

// cleanWebsite adds a missing scheme, and keeps the rest of the address as it was typed.
func cleanWebsite(typed string) (string, error) {
	address := plainText(typed)
	if address == "" {
		return "", nil
	}
	_, cleanErr := registry.CleanURL(address)
	if !strings.Contains(address, "://") {
		address = "https://" + address
	}
	parsed, err := url.Parse(address)
	if cleanErr != nil || err != nil || parsed.User != nil {
		return "", registry.Refuse("The website must be an address such as https://example.org/, " +
			"with no password in it.")
	}
	return parsed.String(), nil
}

func (e *Entry) store(note registry.Note) error {
	e.owners.mu.Lock()
	defer e.owners.mu.Unlock()
	store := e.owners.config.Store
	notes, err := store.Notes(note.Repository)
	if err != nil {
		return err
	}
	// A note that is there can always be changed or deleted, even if its set has gone.
	if isNew := notes.On(note.Set).Repository == ""; isNew && note.Set != "" {
		set, err := registry.OrZero(store.Set(note.Repository, note.Set))
		if err != nil {
			return err
		}
		if set.Spec == "" {
			return registry.Refuse("The repository has no set “%s”.", note.Set)
		}
		if len(notes) >= maxNotes {
			return registry.Refuse("An entry holds at most %d notes. Describe further sets in the repository itself, "+
				"by setDescription.", maxNotes)
		}
	}
	return store.SaveNote(note)
}

// plainText gives typed text single spaces, and nothing that XML cannot carry.
func plainText(typed string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(typed, " "), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF
	}), " ")
}
