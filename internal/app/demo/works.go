package demo

import (
	"github.com/oaiscout/oaiscout/internal/curation/bag"
	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
)

// Bag lists what the demo harvests in full. The gateway repeats records of the others, and two papers are in two
// repositories each, so the catalogue has duplicates of every kind.
func Bag() []bag.ItemRequest {
	return []bag.ItemRequest{
		{Repository: mapRoomURL}, {Repository: harbourURL, Set: "charts"},
		{Repository: kartenURL}, {Repository: greekURL}, {Repository: persianURL},
		{Repository: journalURL}, {Repository: scholarURL, Set: "com_100_1"},
		{Repository: gatewayURL, Set: "maps"}, {Repository: gatewayURL, Set: "chartes"},
	}
}

// work is a record that says more than its title. Dates, types and names are written as cataloguers write them.
type work struct {
	set, title, creator, date, kind string
	about, rights, link             string // may be empty
}

const (
	publicDomain = "https://creativecommons.org/publicdomain/mark/1.0/"
	attribution  = "https://creativecommons.org/licenses/by/4.0/"
	openAccess   = "info:eu-repo/semantics/openAccess"
	article      = "info:eu-repo/semantics/article"
	smugglersDOI = "https://doi.org/10.5555/tides.2019.14"
)

func (w work) record() oaitest.Record {
	return oaitest.Record{
		Title: w.title, Creator: w.creator, Date: w.date, Type: w.kind,
		Description: w.about, Rights: w.rights, Link: w.link,
	}
}

func mapRoomWorks() []work {
	return []work{
		{set: "maps", title: "A new and exact map of the northern ocean", creator: "Thorne, Abel", date: "[ca. 1745]",
			kind: "Map", about: "Engraved and coloured by hand, with whales and a compass rose.", rights: publicDomain},
		{set: "maps", title: "Europe divided into its kingdoms", creator: "Abel Thorne", date: "MDCCLXII",
			kind: "cartographic material", rights: publicDomain},
		{set: "maps", title: "The Atlantic trade winds, with the tracks of ships", creator: "Pell, Honor", date: "1788",
			kind: "Map", about: "Arrows show the winds of each season.", rights: publicDomain},
		{set: "maps:towns", title: "Plan of Paris and its suburbs", creator: "Aubrel, Lucile", date: "1830s",
			kind: "Map", rights: publicDomain},
		{set: "maps:towns", title: "Lisbon before the earthquake", creator: "Thorne, Abel", date: "1756",
			kind: "StillImage", about: "A view from the river.", rights: publicDomain},
		{set: "maps:towns", title: "Kraków within the walls", date: "1797", kind: "Map", rights: publicDomain},
		{set: "maps:towns", title: "Saltmere, with the new canal", creator: "Pell, Honor", date: "1804", kind: "Map"},
		{set: "maps:geology", title: "The coalfield of the eastern valley", creator: "Saltmere Geological Society",
			date: "1871-1874", kind: "Map", rights: publicDomain},
		{set: "maps:geology", title: "Strata along the Saltmere cliffs", creator: "Saltmere Geological Society",
			date: "1878", kind: "Folded section"},
		{set: "atlases", title: "A pocket atlas for the use of schools", date: "1902", kind: "Book"},
		{set: "atlases", title: "Celestial atlas of the southern sky", date: "reign of the old king", kind: "Book"},
	}
}

func harbourWorks() []work {
	return []work{
		{set: "charts", title: "Approaches to Gullhaven", creator: "Pell, Honor", date: "1809", kind: "Nautical chart"},
		{set: "charts", title: "The outer banks, corrected for the autumn storms", date: "[1887?]", kind: "Map"},
		{set: "charts", title: "Lights and buoys of the estuary", date: "1950s", kind: "Map"},
	}
}

func germanWorks() []work {
	return []work{
		{set: "ddc:910", title: "Karte der Poststraßen", creator: "Öhlinger, Kaspar", date: "um 1790", kind: "Karte",
			about: "Kupferstich mit allen Stationen zwischen Tannwinkel und dem Gebirge.", rights: publicDomain},
		{set: "ddc:910", title: "Über die Alpen zu Fuß", creator: "Therese Rautenbusch", date: "1856", kind: "Buch",
			about: "Ein Reisebericht in Briefen, mit einer Karte des Weges.", rights: publicDomain},
		{set: "ddc:910", title: "Grundriss der Stadt Tannwinkel", creator: "Kaspar Öhlinger", date: "1802",
			kind: "Karte", rights: publicDomain},
		{set: "ddc:510", title: "Anfangsgründe der Geometrie", creator: "Öhlinger, Kaspar", date: "1785", kind: "Buch"},
		{set: "ddc:510", title: "Über Primzahlen in kurzen Intervallen", creator: "Wendelin, Ida", date: "12.03.1931",
			kind: "doc-type:article"},
		{set: "ddc:780", title: "Choralbuch für Orgel", date: "1820er Jahre", kind: "Handschrift"},
		{set: "ddc:780", title: "Lieder der Flößer", creator: "Rautenbusch, Therese", date: "1861", kind: "Buch"},
		{set: "doc-type:doctoralThesis", title: "Die Moose des Hochmoors", creator: "Falkenried, Jördis", date: "2016",
			kind: "doc-type:doctoralThesis", rights: openAccess},
		{set: "open_access", title: "Zünfte und Märkte im Mittelalter", creator: "Wendelin, Moritz", date: "1998",
			kind: "doc-type:book", rights: attribution},
		{set: "open_access", title: "Peat Bogs as Stores of Carbon", creator: "Falkenried, Jördis", date: "2021",
			kind: "doc-type:article", rights: openAccess},
	}
}

func greekWorks() []work {
	return []work{
		{set: "chartes", title: "Χάρτης του Αιγαίου πελάγους", creator: "Θαλασσινός, Νικήτας", date: "1797",
			kind: "Χάρτης", about: "Χαλκογραφία με τα νησιά, τα λιμάνια και τους ανέμους.", rights: publicDomain},
		{set: "chartes", title: "Το λιμάνι και ο φάρος", creator: "Κυματά, Ελένη", date: "1925", kind: "Φωτογραφία",
			rights: attribution},
		{set: "cheirografa", title: "Ανθολόγιο ύμνων", date: "1764", kind: "Χειρόγραφο", rights: publicDomain},
		{set: "cheirografa", title: "Ὁ βίος ἑνὸς ναυτικοῦ", creator: "Νικήτας Θαλασσινός", date: "1811",
			kind: "Χειρόγραφο", rights: publicDomain},
	}
}

func persianWorks() []work {
	return []work{
		{set: "sher", title: "دیوان غزل\u200cهای باغ سرو", creator: "سروآبادی، مهرناز", date: "۱۲۴۰ ه.ق",
			kind: "نسخه خطی", rights: publicDomain},
		{set: "sher", title: "رباعیات کاروان، ۱۲۸۵", creator: "سروآبادی، مهرناز", date: "۱۲۸۵ ه.ق", kind: "کتاب"},
		{set: "naghsheh", title: "نقشهٔ قنات\u200cهای دشت", creator: "کاریزی، بهرام", date: "۱۳۱۲ ه.ش", kind: "نقشه",
			about:  "نقشهٔ ۱۲ رشته قنات (با چاه\u200cها و آسیاب\u200cها) در مقیاس 1:25000، برگ Sarvabad-3.",
			rights: attribution},
		{set: "naghsheh", title: "راه\u200cهای کویر و کاروانسراها", creator: "کاریزی، بهرام", date: "۱۳۳۵ ه.ش",
			kind: "نقشه", rights: attribution},
	}
}

func journalWorks() []work {
	return []work{
		{set: "tides", title: "Salt, herring and the rise of a port", creator: "Quayle, Morwenna", date: "2014-06-01",
			kind: article, rights: attribution},
		{set: "tides:ART", title: "Women who owned whaling ships", creator: "Okonedo, Tamsin", date: "2017-11-20",
			kind: article, rights: attribution},
		{set: "tides:ART", title: "Smugglers' routes on old charts", creator: "Quayle, Morwenna", date: "2019-05-02",
			kind: article, rights: attribution, link: smugglersDOI,
			about: "Pencil marks on forty sea charts show where goods were landed, and that the customs men knew."},
		{set: "tides:REV", title: "Three new books on lighthouses", creator: "Okonedo, Tamsin", date: "2019-05-02",
			kind: article, rights: attribution},
	}
}

func scholarWorks() []work {
	return []work{
		{set: "com_100_1", title: "Peat bogs as stores of carbon", creator: "Jordis Falkenried", date: "2021",
			kind: "Article", about: "Cores from nine raised bogs, drained and wet, are compared.", rights: openAccess},
		{set: "com_100_1", title: "Mapping the return of the beaver", creator: "Lindqvar, Oskar", date: "2023",
			kind: "Thesis", rights: "info:eu-repo/semantics/embargoedAccess"},
		{set: "com_100_1", title: "Smugglers’ Routes on Old Charts", creator: "Morwenna Quayle", date: "2019",
			kind: "Article", rights: openAccess, link: smugglersDOI},
	}
}
