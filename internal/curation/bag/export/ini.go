package export

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// PHP expands ${…} inside double quotes. It also takes \" at the end of a line for
// the end of a Windows path, so there the string is closed and opened again.
var iniEscapes = strings.NewReplacer("\"\n", `\"""`+"\n", "\"\r", `\"""`+"\r", `"`, `\"`, `\`, `\\`, `$`, `\$`)

// iniQuote makes a text one value for PHP's parse_ini_file.
func iniQuote(text string) string { return `"` + iniEscapes.Replace(text) + `"` }

func setting(name, value string) string {
	if value == "" {
		return ""
	}
	return name + " = " + iniQuote(value) + "\n"
}

// writeINI gives each item a section of its own. VuFind would take several sets in one,
// but it keeps one date for each section, and so would skip the past of a set added later.
func writeINI(w io.Writer, contents *bag.Contents, preamble string, more func(*bag.Item) string) error {
	out := new(bytes.Buffer)
	out.WriteString(preamble)
	for _, item := range jobs(contents) {
		out.WriteString(heading(";", item))
		if item.Set == "0" { // which PHP's empty() is true of
			out.WriteString("; Warning: this harvester takes the set 0 for no set, " +
				"and harvests the whole repository.\n")
		}
		out.WriteString("[" + jobName(item) + "]\n")
		out.WriteString(setting("url", item.BaseURL) + setting("metadataPrefix", item.Format) + setting("set",
			item.Set) + more(item))
	}
	_, err := out.WriteTo(w)
	return err
}

// notXMLCharacter replaces VuFind's own pattern, which also blanks every character above U+FFFF.
const notXMLCharacter = `/[^\x{9}\x{A}\x{D}\x{20}-\x{D7FF}\x{E000}-\x{FFFD}\x{10000}-\x{10FFFF}]+/u`

func writeVuFind(w io.Writer, contents *bag.Contents, _ Options) error {
	const preamble = "; A bag from oaiscout. Add these sections to VuFind's harvest/oai.ini.\n"
	return writeINI(w, contents, preamble, func(item *bag.Item) string {
		text := setting("dateGranularity", "auto") + "sanitize = true\n" + setting("sanitizeRegex[]", notXMLCharacter)
		if driver(item) != "marc" { // VuFind's XSLT imports need the id in the record; MARC has its own
			text += setting("injectId", "identifier") + setting("injectDate", "datestamp")
		}
		return text
	})
}

// driversWithoutNamespaces read an empty record unless its namespaces are stripped. Others, such as doaj, need them.
var driversWithoutNamespaces = []string{"dc", "qdc", "ese", "lido", "ead"}

func writeRecordManager(w io.Writer, contents *bag.Contents, _ Options) error {
	const preamble = "; A bag from oaiscout. Add these sections to RecordManager's conf/datasources.ini.\n"
	return writeINI(w, contents, preamble, func(item *bag.Item) string {
		text := setting("institution", hostSlug(item))
		name := driver(item)
		if name == "" {
			name = "dc"
			text += "; Warning: no record driver is known for this format. Name your own here, or harvest oai_dc.\n"
		}
		text += setting("format", name)
		if slices.Contains(driversWithoutNamespaces, name) {
			text += setting("oaipmhTransformation", "strip_namespaces.xsl")
		}
		if item.Source != nil && item.Source.Listed() && item.Source.Identify.DeletedRecord == "no" {
			text += setting("deletions", "ListIdentifiers")
		}
		return text
	})
}

// driver names RecordManager's record driver for an item's format, or is "".
// A prefix is each repository's own choice, so the namespace goes first.
func driver(item *bag.Item) string {
	drivers := []struct{ name, inNamespace, prefixes string }{
		{"dc", "openarchives.org/oai/2.0/oai_dc", registry.DublinCore},
		{"marc", "loc.gov/marc21/slim", "marc21 marcxml marc marc_xml"},
		{"ead3", "ead3.archivists.org", "ead3 oai_ead3"},
		{"ead", "isbn:1-931666-22-9", "ead oai_ead"},
		{"eaccpf", "isbn:1-931666-33-4", "eaccpf eac-cpf"},
		{"lido", "lido-schema.org", "lido oai_lido"},
		{"ese", "europeana.eu/schemas/ese", "ese"},
		{"doaj", "doaj.org/features/oai_doaj", "oai_doaj"},
		{"qdc", "purl.org/dc/terms", "qdc oai_qdc dcterms oai_dcterms"},
	}
	if item.Source != nil {
		for _, format := range item.Source.Formats {
			for _, d := range drivers {
				if format.Prefix == item.Format && strings.Contains(strings.ToLower(format.Namespace), d.inNamespace) {
					return d.name
				}
			}
		}
	}
	for _, d := range drivers {
		if slices.Contains(strings.Fields(d.prefixes), strings.ToLower(item.Format)) {
			return d.name
		}
	}
	return ""
}
