package profile

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// platform lists the signs of one piece of software, as regular expressions that ignore case.
type platform struct {
	slug, label string
	named       string // in the toolkit description, or in EPrints' comment
	formats     string // a metadata prefix
	sets        string // a setSpec
	identifier  string // the repository identifier, or a record's
	name        string // the repository's name
	url         string // host, path and query
}

const digitalCommons = "digital-commons"

// platforms is in order of precedence: of two that share a sign, the first wins.
var platforms = []platform{
	{slug: "omp", label: "Open Monograph Press", named: `open monograph press`, identifier: `^(oai:)?omp\.`},
	{slug: "ops", label: "Open Preprint Systems", named: `open preprint systems`, identifier: `^(oai:)?ops\.`},
	{slug: "ocs", label: "Open Conference Systems", named: `open conference systems`,
		identifier: `^(oai:)?ocs\.`},
	{slug: "ojs", label: "Open Journal Systems", named: `open journal systems`,
		identifier: `^(oai:)?ojs2?\.|:article/\d+$`,
		url:        `/index\.php/[^/]+/oai$|/index/oai$|[?&]page=oai|(^|[./])ojs\d?[./].*/oai$`},
	{slug: "dataverse", label: "Dataverse", named: `dataverse`, formats: `^dataverse_json$`,
		name: `dataverse oai archive$`, url: `dataverse.*/oai$`},
	{slug: "islandora", label: "Islandora", named: `islandora`, identifier: `:node-\d+$|:islandora[_:]`,
		url: `islandora`},
	{slug: "dspace", label: "DSpace", named: `dspace`, formats: `^(dim|xoai)$`,
		sets: `^(com|col|hdl)_[\d.]+_\d+$`, url: `oai/(request|driver|openaire\d?)$|/dspace-oai`},
	{slug: "eprints", label: "EPrints", named: `eprints (server )?software|^eprints`,
		sets: `^(7374617475733D|74797065733D|7375626A656374733D)`, identifier: `generic\.eprints\.org`,
		url: `/(cgi|perl)/oai2$`},
	{slug: digitalCommons, label: "Digital Commons", named: `digital commons|bepress`,
		formats: `^(simple|qualified)-dublin-core$`, sets: `^publication:[\w-]+$`, url: `/do/oai$|/cgi/oai2\.cgi$`},
	{slug: "contentdm", label: "CONTENTdm", named: `contentdm`, sets: `^p\d+coll\d+$`, name: `contentdm`,
		url: `contentdm|/oai/oai\.php$|/cgi-bin/oai\.exe$`},
	{slug: "invenio", label: "Invenio", named: `invenio`, url: `/oai2d(\.py)?$`},
	{slug: "omeka", label: "Omeka", named: `omeka`, identifier: `default\.must\.change`,
		url: `/oai-pmh-repository/request$`},
	{slug: "opus", label: "OPUS", named: `^opus`, url: `(^|[./])opus\d?[./-].*oai(2\.php)?$`},
	{slug: "pure", label: "Pure", named: `^pure\b`, sets: `^publications:(all|withFiles)$`, url: `/ws/oai$`},
	{slug: "figshare", label: "Figshare", named: `figshare`, url: `^api\.figshare\.com/`},
	{slug: "koha", label: "Koha", named: `koha`, identifier: `^(oai:)?koha`, url: `/koha/oai\.pl$`},
	{slug: "atom", label: "AtoM", named: `access to memory`, url: `;oai$`},
	{slug: "weko", label: "WEKO", named: `weko`, url: `\.repo\.nii\.ac\.jp/|action=repository_oaipmh`},
	{slug: "dlibra", label: "dLibra", named: `dlibra`, url: `/oai-pmh-repository\.xml$`},
	{slug: "greenstone", label: "Greenstone", named: `greenstone`, url: `/oaiserver(\.cgi)?$`},
	{slug: "mycore", label: "MyCoRe", named: `mycore`, url: `/servlets/OAIDataProvider$`},
	{slug: "samvera", label: "Samvera or Blacklight", named: `hyrax|samvera|blacklight`, url: `/catalog/oai$`},
	{slug: "hal", label: "HAL", url: `^api\.(archives-ouvertes\.fr|hal\.science)/oai`},
	{slug: "diva", label: "DiVA", url: `diva-portal\.org/dice/oai$`},
	{slug: "alma", label: "Alma or Esploro", url: `/view/oai/[^/]+/request$`},
	{slug: "vufind", label: "VuFind", named: `vufind`, url: `/OAI/Server$`},
	{slug: "worktribe", label: "Worktribe", named: `worktribe`, url: `\.worktribe\.com/`},
	{slug: "janeway", label: "Janeway", named: `janeway`},
	{slug: "oaiscout", label: "oaiscout", named: `oaiscout`},
}

// softwareSigns are the kinds of evidence, the strongest first.
var softwareSigns = []softwareSign{
	newSign("It names its software: “%s”.", namedSoftware, func(p platform) string { return p.named }),
	newSign("It offers the format %s.", prefixes, func(p platform) string { return p.formats }),
	newSign("It has sets such as %s.", someSpecs, func(p platform) string { return p.sets }),
	newSign("It uses identifiers such as %s.", someIdentifiers, func(p platform) string { return p.identifier }),
	newSign("It calls itself “%s”.", ownName, func(p platform) string { return p.name }),
	newSign("Its address, %s, has the usual form.", address, func(p platform) string { return p.url }),
}

type softwareSign struct {
	evidence string
	values   func(visit) []string
	patterns []*regexp.Regexp // one for each platform; nil where it has no such sign
}

func newSign(evidence string, values func(visit) []string, pattern func(platform) string) softwareSign {
	sign := softwareSign{evidence: evidence, values: values, patterns: make([]*regexp.Regexp, len(platforms))}
	for i, p := range platforms {
		if pattern(p) != "" {
			sign.patterns[i] = regexp.MustCompile("(?i)" + pattern(p))
		}
	}
	return sign
}

func software(v visit) registry.Finding {
	for _, sign := range softwareSigns {
		values := sign.values(v)
		slices.Sort(values)
		for i, pattern := range sign.patterns {
			if pattern == nil {
				continue
			}
			if at := slices.IndexFunc(values, pattern.MatchString); at >= 0 {
				evidence := fmt.Sprintf(sign.evidence, plaintext.Truncate(values[at], 200))
				return registry.Finding{Value: platforms[i].slug, Label: platforms[i].label, Evidence: evidence}
			}
		}
	}
	return registry.Finding{}
}

var eprintsComment = regexp.MustCompile(`(?i)eprints server software( \([^)]*\))?`)

func namedSoftware(v visit) []string {
	names := []string{strings.TrimSpace(v.identify.Toolkit.Title + " " + v.identify.Toolkit.Version)}
	for _, field := range v.identify.Fields() {
		if field.Name == "comment" {
			names = append(names, eprintsComment.FindString(field.Value))
		}
	}
	return names
}

func prefixes(v visit) []string { return v.repository.Prefixes() }

func ownName(v visit) []string { return []string{v.identify.Name} }

// someSpecs picks specs from all along the sorted list: a platform's shape shows in many of them.
func someSpecs(v visit) []string {
	var specs []string
	for i := 0; i < len(v.sets); i += 1 + len(v.sets)/200 {
		specs = append(specs, v.sets[i].Spec)
	}
	return specs
}

func someIdentifiers(v visit) []string {
	identifiers := []string{v.identify.Identifier, v.identify.SampleIdentifier}
	// An aggregator's records bear the marks of its sources' software.
	if len(repositoryIdentifiers(v.records)) == 1 {
		identifiers = append(identifiers, v.records[0].identifier)
	}
	return identifiers
}

func address(v visit) []string {
	u, err := url.Parse(v.repository.BaseURL)
	if err != nil {
		return nil
	}
	return []string{strings.TrimSuffix(u.Host+strings.TrimRight(u.Path, "/")+"?"+u.RawQuery, "?")}
}
