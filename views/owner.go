package views

import (
	"time"

	"github.com/oaiscout/oaiscout/internal/registry"
)

// Claiming is a claim on its way.
type Claiming struct {
	*registry.Repository
	ClaimedOn time.Time          // by somebody else; zero if nobody has
	Challenge registry.Challenge // zero until the visitor has begun
}

// Owned is an entry as its owner sees it.
type Owned struct {
	*registry.Repository
	ClaimedOn time.Time
	Secret    string // only right after the proof
	Notes     registry.Notes
	Sets      registry.SetTree
	From      string // the spec that starts this page
}

// OwnerURL returns the address at which an entry is claimed, and then managed.
func (s *Site) OwnerURL(id registry.ID) string { return s.RepositoryURL(id) + "/owner" }

// CuratorURL returns the address at which a collection's curator edits it.
func (s *Site) CuratorURL(slug string) string { return s.CollectionURL(slug) + "/curator" }

func (o Owned) address(site *Site, params ...string) string {
	return site.URL("/repositories/"+string(o.ID)+"/owner", params...)
}

// tokenDescription is a description container that keeps Identify valid.
func tokenDescription(token string) string {
	return `<description>
  <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/"
      xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
    <dc:identifier>` + token + `</dc:identifier>
  </oai_dc:dc>
</description>`
}
