package profile

import (
	"strings"
	"sync"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// genericWords say what kind of thing a set or record is, not what it is about. A heading needs one word that is not among them.
//
//nolint:misspell // several languages
var genericWords = keySet(`
	abstracts and of progress raw selected supplemental academic access accepted activities administrative all annual announcements archives archived articles authors bachelor
	back books brief bulletins capstone case chapters collections columns commentary communications community complete conferences
	contents contributions cover current data datasets default degree department digital digitized dissertations doctoral documents
	dossier edited editions editor editorials electronic eprints essays etd etds events faculty featured files for from front ftxt full
	fulltext general graduate guest home honors honours images imported index institutional introduction invited issues items journals
	keywords lectures letters list main master masters materials matter memoriam meetings minutes misc miscellaneous mixed monographs
	new news newsletters none not notes null online open original other outputs pages papers parts patents pdf peer perspectives phd
	posters postprints preface preprints presentations proceedings program projects public publications published records refereed
	regular reports repository research resources reviewed reviews scholarly scholarship scientific section senior series sets short
	special staff status students studies subjects submissions supplement table technical test text theses thesis topics type
	uncategorized undergraduate unknown unpublished unspecified various videos volume vol with working works
	articulos artigos apresentacao presentacion resenas resenhas ensayos ensaios entrevistas originales originais investigacion pesquisa
	tesis teses dissertacoes trabajos trabalhos libros livros capitulos revistas revision revisao notas documentos grado doctorado
	maestria mestrado doutorado otros outros publicaciones publicacoes editoriales expediente dossie cientificos del los las dos das
	livres memoires comptes rendus varia des les articoli recensioni saggi tesi
	artikel aufsatze beitrage berichte bucher dissertationen hochschulschriften publikationen rezensionen sonstiges und der
	artykuly recenzje makaleler makalesi arastirma koleksiyonu статьи`)

// institutionWords mark a set that is named after its owner.
//
//nolint:misspell // several languages
var institutionWords = keySet(`academy association campus center centre club college committee company council county foundation fund
	group institute institution inc lab laboratory library museum office press school society university universidad universidade
	universite universitat universita universiteit universitas biblioteca bibliotheque bibliothek`)

func keySet(words string) map[string]bool {
	return plaintext.WordSet(strings.Join(keyMaker{}.words(words), " "))
}

// topics are the subjects that are recognised in running text, by key. A word with a common second sense does not belong here.
var topics = sync.OnceValue(func() map[string]string {
	const labels = `Accounting, Aeronautics, Agriculture, Anatomy, Anthropology, Archaeology, Architecture, Art history,
		Artificial intelligence, Astronomy, Astrophysics, Aviation, Biochemistry, Biodiversity, Biology, Biotechnology, Botany, Cartography,
		Ceramics, Chemical engineering, Chemistry, Civil engineering, Civil rights, Civil war, Climate change, Computer science, Criminology,
		Dance, Demography, Dentistry, Diaries, Earth sciences, Ecology, Economics, Electrical engineering, Engineering, Entomology,
		Epidemiology, Ethics, Ethnography, Finance, Fisheries, Folklore, Forestry, Genealogy, Genetics, Geography, Geology, Geophysics,
		Horticulture, Hydrology, Immigration, Immunology, Journalism, Law, Linguistics, Logging, Manuscripts, Maps, Marketing,
		Materials science, Mathematics, Mechanical engineering, Medicine, Meteorology, Microbiology, Mining, Music, Natural history,
		Neuroscience, Newspapers, Numismatics, Nursing, Nutrition, Oceanography, Oral history, Ornithology, Palaeontology, Pharmacology,
		Pharmacy, Philosophy, Photographs, Photography, Physics, Physiology, Poetry, Political science, Postcards, Psychiatry, Psychology,
		Public health, Railroads, Religion, Robotics, Slavery, Social work, Sociology, Theatre, Theology, Tourism, Urban planning,
		Veterinary medicine, World War, Zoology`
	byKey := map[string]string{}
	for label := range strings.SplitSeq(labels, ",") {
		key, label := keyMaker{}.heading(strings.TrimSpace(label))
		byKey[key] = label
	}
	return byKey
})
