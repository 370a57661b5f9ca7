package profile

import (
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// genericWords say what kind of thing a set or record is, not what it is about.
// A heading needs one word that is not among them.
//
//nolint:misspell // several languages
var genericWords = keySet(`
	abstracts and of progress raw selected supplemental academic access accepted activities administrative all
	annual announcements archives archived articles authors bachelor back books brief bulletins capstone case
	chapters collections columns commentary communications community complete conferences contents contributions
	cover current data datasets default degree department digital digitized dissertations doctoral documents dossier
	edited editions editor editorials electronic eprints essays etd etds events faculty featured files for from
	front ftxt full fulltext general graduate guest home honors honours images imported index institutional
	introduction invited issues items journals keywords lectures letters list main master masters materials matter
	memoriam meetings minutes misc miscellaneous mixed monographs new news newsletters none not notes null online
	open original other outputs pages papers parts patents pdf peer perspectives phd posters postprints preface
	preprints presentations proceedings program projects public publications published records refereed regular
	reports repository research resources reviewed reviews scholarly scholarship scientific section senior series
	sets short special staff status students studies subjects submissions supplement table technical test text
	theses thesis topics type uncategorized undergraduate unknown unpublished unspecified various videos volume vol
	with working works articulos artigos apresentacao presentacion resenas resenhas ensayos ensaios entrevistas
	originales originais investigacion pesquisa tesis teses dissertacoes trabajos trabalhos libros livros capitulos
	revistas revision revisao notas documentos grado doctorado maestria mestrado doutorado otros outros
	publicaciones publicacoes editoriales expediente dossie cientificos del los las dos das livres memoires comptes
	rendus varia des les articoli recensioni saggi tesi artikel aufsatze beitrage berichte bucher dissertationen
	hochschulschriften publikationen rezensionen sonstiges und der entries entry habilitation postdoc postdoctoral
	diploma magister errata erratum corrections obituaries interviews abschlussarbeiten bachelorarbeiten
	bachelorarbeit masterarbeiten masterarbeit diplomarbeiten diplomarbeit buch buchbesprechung buchbesprechungen
	rezension aufsatz beitrag bericht konferenzbeitrag sammelband zeitschriftenartikel teil eines buches mit
	volltext artykuly recenzje makaleler makalesi arastirma koleksiyonu статьи`)

// institutionWords mark a set that is named after its owner.
//
//nolint:misspell // several languages
var institutionWords = keySet(`
	academy association campus center centre club college committee company council county foundation fund group
	institute institution inc lab laboratory library museum office press school society university universidad
	universidade universite universitat universita universiteit universitas biblioteca bibliotheque bibliothek`)

func keySet(words string) map[string]bool {
	return plaintext.WordSet(strings.Join(keyMaker{}.words(words), " "))
}

// kindWords name a kind of document in a set's name, as in "Book translation". Elsewhere they can be a subject.
var kindWords = keySet(`
	translation audio sound moving workshop exam guide manual software encyclopedia encyclopaedia dictionary
	bibliography magazine learning objects ubersetzung ubersetzungen traduccion traducciones traducao traducoes
	traduction traduzioni`)

// documentConcepts are the thesaurus's kinds of document that any repository may hold. Maps and manuscripts are not
// among them, since people look for those who hold them.
var documentConcepts = plaintext.WordSet(`
	collections periodicals theses doctoral-theses masters-theses research-data preprints conference-proceedings
	grey-literature educational-resources textbooks`)

// isDocumentKind reports whether a set's name only says what kind of document the set holds.
func (k keyMaker) isDocumentKind(name string) bool {
	words := k.words(name)
	// "Newspaper article" is a kind of document, and "Newspapers" are holdings.
	if len(words) > 1 && words[0] == "newspaper" && slices.Contains([]string{"article", "contribution"}, words[1]) {
		words = words[1:]
	}
	saysMore := func(word string) bool { return isMeaningful(word) && !kindWords[word] }
	if len(words) == 0 || slices.ContainsFunc(words, saysMore) {
		return false
	}
	return len(words) == 1 || thesaurus.Builtin().Named(name) == nil // such as "Translation studies"
}
