package contribution

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/oaiscout/oaiscout/internal/curation/secret"
	"github.com/oaiscout/oaiscout/internal/fetch"
	"github.com/oaiscout/oaiscout/internal/oaipmh"
	"github.com/oaiscout/oaiscout/internal/registry"
)

const wellKnownPath = "/.well-known/oaiscout.txt"

// Owners lets whoever controls an endpoint claim its entry.
//
// A claimant holds a secret, and publishes a token that is a hash of it. Nothing is stored until
// the token has been seen, so a stranger who begins a claim disturbs nobody's.
type Owners struct {
	config *Config
	prober *prober
	visits *VisitQueue
	mu     sync.Mutex // makes checking the limit on notes and saving one atomic
}

// Challenge returns the token for a secret. It also depends on the endpoint and on the entry's last claim,
// so it works once: the holder of a replaced secret cannot reuse a token that is still published.
func (o *Owners) Challenge(repository *registry.Repository, key string) (registry.Challenge, error) {
	base, err := url.Parse(repository.BaseURL)
	if err != nil {
		return registry.Challenge{}, err
	}
	last, err := registry.OrZero(o.config.Store.Claims().Get(string(repository.ID)))
	digest := secret.Hash(strings.Join([]string{"claim", secret.Hash(key), registry.Key(repository.BaseURL), last.Hash},
		"\n"))
	return registry.Challenge{Token: "oaiscout-claim-" + digest[:32],
		FileURL: base.Scheme + "://" + base.Host + wellKnownPath}, err
}

// Prove looks for a secret's token, and if it is there makes that the entry's only valid secret.
func (o *Owners) Prove(
	ctx context.Context, repository *registry.Repository, key string, place registry.TokenPlace,
) error {
	if !secret.Strong(key) {
		return registry.Refuse("This browser has not begun a claim, or has not kept its cookie. Get a token first.")
	}
	challenge, err := o.Challenge(repository, key)
	if err != nil {
		return err
	}
	err = o.prober.ask(ctx, func(ctx context.Context, session *fetch.Session) error {
		if place == registry.TokenInFile {
			return findInFile(ctx, session, challenge)
		}
		return findInIdentify(ctx, session, repository.BaseURL, challenge)
	})
	if err != nil {
		return err
	}
	last, err := registry.OrZero(o.config.Store.Claims().Get(string(repository.ID)))
	if err != nil {
		return err
	}
	if err := o.config.Store.ReinstateNotes(repository.ID); err != nil {
		return err
	}
	o.config.Log.Info("an entry was claimed", "repository", repository.ID, "url", repository.BaseURL)
	return o.config.Store.Claims().Put(string(repository.ID), registry.Claim{
		Repository: repository.ID, BaseURL: repository.BaseURL, Hash: secret.Hash(key), Proved: time.Now().UTC(),
		AskedVisit: last.AskedVisit,
	})
}

func findInIdentify(ctx context.Context, session *fetch.Session, baseURL string, challenge registry.Challenge) error {
	endpoint, err := oaipmh.Probe(ctx, session, baseURL)
	switch {
	case err != nil:
		return fmt.Errorf("The repository did not answer Identify. %w", err) //nolint:staticcheck // a sentence for the visitor
	case registry.Key(endpoint.BaseURL) != registry.Key(baseURL):
		return registry.Refuse("The repository has moved to %s. "+
			"Claim it once the registry's next visit has followed it there.", endpoint.BaseURL)
	case !strings.Contains(endpoint.Identify.XML(), challenge.Token):
		return registry.Refuse("Identify answered, but the token is not in it. If the repository caches its answers, " +
			"clear that cache.")
	}
	return nil
}

func findInFile(ctx context.Context, session *fetch.Session, challenge registry.Challenge) error {
	response, err := session.Get(ctx, challenge.FileURL)
	switch {
	case err != nil:
		return fmt.Errorf("%s could not be read. %w", challenge.FileURL, err)
	case registry.Site(response.URL) != registry.Site(challenge.FileURL):
		return registry.Refuse("%s redirects to another host. The file must be on the repository's own.",
			challenge.FileURL)
	case !strings.Contains(string(response.Body), challenge.Token):
		return registry.Refuse("%s was read, but the token is not in it.", challenge.FileURL)
	}
	return nil
}

// ErrNotOwner reports a secret that is not the owner's.
var ErrNotOwner = errors.New("not the owner")

// Open returns what the holder of a secret may do with an entry, or fails with ErrNotOwner.
func (o *Owners) Open(repository *registry.Repository, key string) (*Entry, error) {
	claim, err := o.ClaimOn(repository)
	if err != nil {
		return nil, err
	}
	if !secret.Matches(key, claim.Hash) {
		return nil, ErrNotOwner
	}
	return &Entry{owners: o, Repository: repository, Claim: claim}, nil
}

// ClaimOn returns the claim that holds for an entry, or the zero Claim. A claim does not follow a move, since
// whoever controls an endpoint can redirect it to anybody's. Claims are stored by ID, so none follows a merge.
func (o *Owners) ClaimOn(repository *registry.Repository) (registry.Claim, error) {
	claim, err := registry.OrZero(o.config.Store.Claims().Get(string(repository.ID)))
	if err != nil || registry.Key(claim.BaseURL) != registry.Key(repository.BaseURL) {
		return registry.Claim{}, err
	}
	return claim, nil
}
