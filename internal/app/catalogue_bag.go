package app

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"regexp"
	"strings"

	"github.com/oaiscout/oaiscout/internal/catalogue/syncer"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/bag/export"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/internal/serve/api"
	"github.com/oaiscout/oaiscout/internal/serve/public"
)

// sharePath matches the path of a bag's share link, or of its address in the API, after any prefix of the registry's.
var sharePath = regexp.MustCompile(`^(.*?)/(?:bag/shared|api/v1/shared-bags)/([\w-]+)`)

// ReadBagFile reads a file, or for "-" standard input. It returns nil if the argument is a share link or a share ID.
func (r ListReader) ReadBagFile(name string) ([]byte, error) {
	if strings.Contains(name, "://") {
		return nil, nil
	}
	read := readFile
	if name == "-" {
		read = func(string) ([]byte, error) { return readBounded(r.Stdin) }
	}
	file, err := read(name)
	switch {
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(name, `./\`):
		return nil, nil
	case err == nil && len(file) == 0:
		err = errors.New("it is empty")
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read the bag %s: %w", name, err)
	}
	return file, nil
}

// itemsOfBag reads a bag's file, or else its share link. As with lists, the URLs in a file count as typed by the
// operator, and those that come from another registry do not.
func (a *App) itemsOfBag(
	ctx context.Context, file []byte, share string, options harvest.Options,
) ([]syncer.Wanted, error) {
	if len(file) > 0 {
		return itemsOfFile(file, registry.Origin{Kind: registry.OriginOperator})
	}
	share = strings.TrimSpace(share)
	var home string // of the registry that the link points to
	if link, err := url.Parse(share); err == nil && link.Host != "" {
		match := sharePath.FindStringSubmatch(link.EscapedPath())
		if match == nil {
			return nil, registry.Refuse("That is not the share link of a bag, which ends in /bag/shared/ and a code.")
		}
		home, share = link.Scheme+"://"+link.Host+match[1], match[2]
	}
	wanted, err := a.itemsOfOwnBag(bag.Share(share))
	switch {
	case !errors.Is(err, bag.ErrNoBag):
		return wanted, err
	case home == "":
		return nil, registry.Refuse("There is no such file, and this registry has no bag with that share code.")
	}
	session := options.Session()
	session.Typed = home
	response, err := a.client.Session(session).Get(ctx, home+api.Root+"/shared-bags/"+share+"/export/xml")
	if err != nil {
		return nil, registry.Refuse("The bag is not in this registry, and cannot be had from %s. %v", home, err)
	}
	return itemsOfFile(response.Body, registry.Origin{Kind: registry.OriginList, Source: home})
}

func itemsOfFile(file []byte, origin registry.Origin) ([]syncer.Wanted, error) {
	items, err := export.ReadBag(file)
	wanted := make([]syncer.Wanted, len(items))
	for i, item := range items {
		wanted[i] = syncer.Wanted{URL: item.Repository, Set: item.Set, Format: item.Format, Origin: origin}
	}
	return wanted, err
}

func (a *App) itemsOfOwnBag(share bag.Share) ([]syncer.Wanted, error) {
	contents, err := a.bags().Contents(share)
	if err != nil {
		return nil, err
	}
	wanted := make([]syncer.Wanted, len(contents.Items))
	for i, item := range contents.Items {
		origin := registry.Origin{Kind: registry.OriginSuggestion} // any visitor may have filled it
		wanted[i] = syncer.Wanted{URL: item.BaseURL, Set: item.Set, Format: item.Format, Origin: origin}
	}
	return wanted, nil
}

func (a *App) bags() *bag.Bags {
	return bag.New(a.store.Bags(), public.NewReader(a.store, false), a.searcher)
}
