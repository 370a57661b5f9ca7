// Package web serves the portal and the JSON API.
//
// Each area has a file that registers its routes, and a line in Server.routes.
// Handlers return errors, which errors.go turns into a page or a problem document.
// Every URL is built by views.Site, so that the portal works under a path prefix.
package web

import (
	"cmp"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"

	"github.com/oaiscout/oaiscout/internal/curation/admin"
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/curation/collection"
	"github.com/oaiscout/oaiscout/internal/curation/contribution"
	"github.com/oaiscout/oaiscout/internal/harvest"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
	"github.com/oaiscout/oaiscout/internal/serve/oaiserver"
	"github.com/oaiscout/oaiscout/internal/serve/public"
	"github.com/oaiscout/oaiscout/internal/serve/sitefiles"
	"github.com/oaiscout/oaiscout/internal/store"
	"github.com/oaiscout/oaiscout/internal/store/cataloguestore"
	"github.com/oaiscout/oaiscout/search"
	"github.com/oaiscout/oaiscout/static"
	"github.com/oaiscout/oaiscout/views"
)

// Config is what a Server needs. Only Store and Searcher are required.
type Config struct {
	Store    *store.Store
	Searcher *search.Searcher
	// PublicURL is the home page's address as visitors see it. If it has a path, the
	// portal lives under that. Without it, absolute URLs are made from each request's Host.
	PublicURL  string
	Site       sitefiles.Site
	Contact    string // the operator's e-mail address
	ShowEmails bool   // show the e-mail addresses of repositories' administrators
	Demo       bool   // say on every page that the repositories are fictional
	Version    string
	Logger     *slog.Logger

	// RateLimit is the requests a minute that a client may make. With 0 there is no limit on
	// those, nor on its bags, suggestions, claims and checks.
	RateLimit      int
	TrustedProxies []string // addresses or networks whose X-Forwarded-For is believed

	// Contributions and Collections come together. Without them the portal only reads, and keeps bags.
	Contributions *contribution.Service
	Collections   *collection.Collections
	Admin         *admin.Auth // nil turns administration off

	// Catalogue and Works come together, or else there is no catalogue. Only a CatalogueOperator can change it.
	Catalogue         *cataloguestore.Store
	Works             *search.WorkSearcher
	CatalogueOperator CatalogueOperator
	Outlets           Outlets // nil serves none

	// FreeSpace measures the store's disk. While little is free, only the operator can write.
	FreeSpace func() (uint64, error)

	Activity func() harvest.Activity // for the metrics, as is Indexed
	Indexed  func() int64
}

// Server is the http.Handler of the whole portal.
type Server struct {
	config   Config
	registry repositoryReader
	searcher searcher

	catalogue catalogueReader
	works     workFinder

	// These three are nil in a portal that only reads.
	contributions *contribution.Service
	collections   *collection.Collections
	operator      *admin.Operator

	bags      *bag.Bags
	provider  *oaiserver.Registry
	log       *slog.Logger
	public    *url.URL // nil without a PublicURL
	site      *views.Site
	languages *i18n.Languages
	assets    *static.Assets
	limits    *limits
	metrics   *metrics
	mux       *http.ServeMux
	patterns  []string     // those given to handle, which mux cannot list
	root      http.Handler // mux inside the middleware
}

// New returns a server. It fails if the configuration makes no sense.
func New(config Config) (*Server, error) {
	publicURL, err := parsePublicURL(config.PublicURL)
	if err != nil {
		return nil, err
	}
	assets, err := static.Load()
	if err != nil {
		return nil, fmt.Errorf("loading the static files: %w", err)
	}
	if config.Catalogue == nil {
		none := new(cataloguestore.Store)
		config.Catalogue, config.Works = none, search.NewWorkSearcher(search.NewEmbeddedWorks(none, nil), none)
	}
	reader := public.NewReader(config.Store, config.ShowEmails)
	s := &Server{
		config: config, registry: reader, searcher: config.Searcher,
		contributions: config.Contributions, collections: config.Collections,
		log:    cmp.Or(config.Logger, slog.New(slog.DiscardHandler)),
		public: publicURL, assets: assets, mux: http.NewServeMux(),
		site: &views.Site{
			Own: config.Site, Assets: assets.HashedNames(), Contact: config.Contact, Version: config.Version,
			Demo: config.Demo, Interactive: config.Contributions != nil,
		},
	}
	s.catalogue, s.works = reader.Catalogue(config.Catalogue), config.Works
	s.bags = bag.New(config.Store.Bags(), reader, config.Searcher)
	if s.contributions != nil {
		s.operator = admin.NewOperator(s.contributions)
	}
	s.provider = oaiserver.NewRegistry(config.Store, config.Searcher)
	if publicURL != nil {
		s.site.Prefix = publicURL.EscapedPath()
	}
	s.languages = config.Site.Languages
	if s.languages == nil {
		if s.languages, err = i18n.Builtin(); err != nil {
			return nil, err
		}
	}
	if s.limits, err = newLimits(config); err != nil {
		return nil, err
	}
	s.metrics = s.newMetrics()
	s.routes()
	if s.root, err = s.chain(); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Server) routes() {
	s.siteRoutes()
	s.searchRoutes()
	s.browseRoutes()
	s.overviewRoutes()
	s.repositoryRoutes()
	s.graphRoutes()
	s.crawlerRoutes()
	s.sruRoutes()
	s.apiRoutes()
	s.bagRoutes()
	s.collectionRoutes()
	s.feedRoutes()
	s.oaiRoutes()
	s.catalogueRoutes()
	if s.config.Contributions != nil {
		s.suggestionRoutes()
		s.checkRoutes()
		s.ownerRoutes()
		s.curatorRoutes()
		s.adminPageRoutes()
		s.adminAPIRoutes()
	}
}

// ServeHTTP answers one request.
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.root.ServeHTTP(w, r) }

// handler answers a request. If it returns an error, it must have written nothing.
type handler func(http.ResponseWriter, *http.Request) error

// handle registers a handler under a ServeMux pattern, which leaves out the path prefix.
func (s *Server) handle(pattern string, serve handler) {
	s.patterns = append(s.patterns, pattern)
	s.mux.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
		if err := serve(w, r); err != nil {
			s.fail(w, r, err)
		}
	})
}
