package normal

import "strings"

// The kinds of access.
const (
	Open       = "open"
	Embargoed  = "embargoed"
	Restricted = "restricted"
	Closed     = "closed" // only the metadata is public
)

// accessByName holds the terms of info:eu-repo, COAR and Eprints, and the usual words for them.
var accessByName = byName(map[string]string{
	Open: `open access, open, c_abf2, oa, free access, unrestricted, unrestricted online access, freier zugang,
		frei zugänglich, accès libre, libre accès, accès ouvert, acceso abierto, abierto, acesso aberto, acesso livre,
		accesso aperto, accesso libero, open toegang, otwarty dostęp, dostęp otwarty, открытый доступ, відкритий
		доступ, açık erişim, akses terbuka, ανοικτή πρόσβαση, ανοιχτή πρόσβαση, دسترسی آزاد, وصول حر, الوصول الحر,
		开放获取, オープンアクセス`,
	Embargoed: `embargoed access, embargoed, embargo, under embargo, c_f1cf, acceso embargado, acesso embargado,
		sous embargo, ambargolu erişim`,
	Restricted: `restricted access, restricted, c_16ec, campus access, campus only, campus access only, online
		access with authorization, eingeschränkter zugang, accès restreint, acceso restringido, acesso restrito,
		accesso riservato, beperkte toegang, dostęp ograniczony, ограниченный доступ, обмежений доступ, kısıtlı
		erişim, akses terbatas, περιορισμένη πρόσβαση, دسترسی محدود`,
	Closed: `closed access, closed, c_14cb, metadata only access, metadata only, no access, kein zugang, accès fermé,
		acceso cerrado, acesso fechado, accesso chiuso, закрытый доступ, kapalı erişim, κλειστή πρόσβαση`,
})

// byName turns lists of names, between commas, into a table from each compacted name to its key.
func byName(lists map[string]string) map[string]string {
	table := map[string]string{}
	for key, list := range lists {
		for name := range foldedPhrases(list) {
			table[name] = key
		}
	}
	return table
}

// Access reads who may see an item: Open, Embargoed, Restricted or Closed. A licence does not say that.
func Access(text string) (string, bool) {
	const maxTermBytes = 100
	if len(text) > maxTermBytes {
		return "", false
	}
	access, ok := accessByName[compact(lastSegment(text))]
	return access, ok
}

// lastSegment returns the term that ends a vocabulary's URI, and other text as it is.
func lastSegment(text string) string {
	if strings.Contains(text, " ") || !strings.Contains(text, ":") && !strings.Contains(text, "semantics/") {
		return text
	}
	text = strings.TrimRight(text, "/")
	return text[strings.LastIndexAny(text, "/#:")+1:]
}
