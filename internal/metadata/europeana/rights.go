package europeana

import (
	"regexp"
	"slices"
	"strings"
)

var (
	otherRights = regexp.MustCompile(`^http://(creativecommons\.org/publicdomain/(mark|zero)|` +
		`rightsstatements\.org/vocab/(InC|InC-EDU|InC-OW-EU|NoC-NC|NoC-OKLR|CNE))/1\.0/$`)
	licence = regexp.MustCompile(`^http://creativecommons\.org/licenses/` +
		`(by|by-sa|by-nd|by-nc|by-nc-sa|by-nc-nd|by-nd-nc)/(\d\.\d)/(?:([a-z]+)/)?$`)
)

// ports lists the jurisdictions of each version of the Creative Commons licences.
var ports = map[string]string{
	"1.0": "fi il nl",
	"2.0": "at au be br ca cl de es fr hr it jp kr nl pl tw uk",
	"2.1": "au es jp",
	"2.5": "ar au bg br ca ch cn co dk es hr hu il in it mk mt mx my nl pe pl pt scotland se si tw za",
	"3.0": "at au br ch cl cn cr cz de ec ee eg es fr gr gt hk hr ie igo it lu nl no nz ph pl pr pt ro rs sg th " +
		"tw ug us ve vn za",
	"4.0": "",
}

// ValidRights reports whether Europeana accepts a URI as edm:rights, in exactly this spelling.
func ValidRights(uri string) bool {
	match := licence.FindStringSubmatch(uri)
	if match == nil {
		return otherRights.MatchString(uri)
	}
	terms, version, port := match[1], match[2], match[3]
	known, exists := ports[version]
	switch {
	case !exists, terms == "by-nd-nc" && version != "1.0":
		return false
	case port == "":
		return version != "2.1" // which was only ever ported
	}
	return slices.Contains(strings.Fields(known), port)
}
