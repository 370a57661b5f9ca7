package duplicates

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

var umlauts = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")

// wordsOf folds text and cuts it into words. An umlaut that is written with an e folds as the umlaut does.
func wordsOf(text string) []string {
	words := normal.Words(text)
	for i, word := range words {
		if hasUmlaut(word) {
			words[i] = umlauts.Replace(word)
		}
	}
	return words
}

func hasUmlaut(word string) bool {
	for i := 1; i < len(word); i++ {
		if word[i] == 'e' && (word[i-1] == 'a' || word[i-1] == 'o' || word[i-1] == 'u') {
			return true
		}
	}
	return false
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for _, word := range wordsOf(words) {
		set[word] = true
	}
	return set
}

//nolint:misspell // many languages
var (
	// stopWords are stop words: one of two equal titles may lack them.
	stopWords = wordSet(`the a an of and in on for to at by with from as s der die das des dem den ein eine einer
		und von zu zur zum im für le la les l un une du de d et en au aux el los las del y o os da do dos e em na il lo
		gli di della het een van w z и в на і та ve dan yang η ο το οι τα του της των και و در في`)

	// genericWords make up generic titles, which recur in every issue or book.
	genericWords = wordSet(`editorial editorials editor editors editorship guest chief note notes notice letter
		letters message foreword preface introduction introductory conclusion conclusions afterword epilogue prologue
		contents table front back matter cover title page pages index author authors subject keyword bibliography
		references acknowledgements acknowledgments book books review reviews reviewers received news announcements
		announcement obituary obituaries memoriam abstract abstracts summary summaries board masthead imprint issue
		issues volume special full complete this about contributors list call papers instructions information
		guidelines annual report reports minutes proceedings programme program poster posters session sessions welcome
		opening closing remarks address keynote chair chairs president column calendar events untitled no unknown
		presentation newsletter bulletin advertisements miscellaneous publications new forthcoming vol part chapter
		vorwort einleitung einführung inhalt inhaltsverzeichnis impressum titelblatt titelei register rezensionen
		buchbesprechungen nachruf jahresbericht mitteilungen geleit geleitwort redaktion herausgeber herausgeberin
		nachwort ohne titel avant propos
		préface sommaire matières comptes rendus liminaire rédaction couverture rapport annuel sans titre
		presentación prólogo
		introducción índice reseñas portada sumario créditos preliminares número completo revista apresentação
		prefácio introdução sumário expediente capa resenhas nota carta edição completa editoriale prefazione
		introduzione premessa indice recensioni presentazione voorwoord inleiding inhoud redactioneel wstęp spis
		treści od redakcji wprowadzenie предисловие введение содержание от редакции редактора передмова вступ зміст
		önsöz giriş içindekiler editörden sunuş kata pengantar daftar isi pendahuluan sampul πρόλογος εισαγωγή
		περιεχόμενα σημείωμα σύνταξης سرمقاله مقدمه پیشگفتار فهرست افتتاحية مقدمة المحتويات 前言 目录 目次 序 编者按 巻頭言 編集後記 表紙
		奥付 desk word words greeting greetings figures tables illustrations abbreviations recent interest
		appendix glossary colophon frontmatter backmatter prelims preliminary readers our thanks acknowledgement
		diesem dieser heft ausgabe grußwort geleitworte vorbemerkung autoren autorinnen autorenverzeichnis
		literaturverzeichnis abkürzungen abkürzungsverzeichnis danksagung umschlag mot président présidente
		rédacteur éditeur éditeurs auteurs bibliographie remerciements editores editora director directora autores
		palabras palavras normas agradecimientos agradecimentos bibliografía conclusiones conclusioni autori
		förord forord inledning indledning innledning innehåll indhold innhold ledare leder redaktionellt
		pääkirjoitus esipuhe johdanto sisällys úvodník úvod úvodem předmluva obsah uvodnik uvod predgovor sadržaj
		kazalo előszó bevezetés tartalom cuvânt înainte cuprins przedmowa εκδοτικό προλογικό سخن سردبیر`)

	// aboutWords do what markerWords do, but only in a heading, since titles use them in other senses too.
	aboutWords = wordSet(`review reviews editorial preface foreword introduction interview concern editor decision
		figure fig table data code slides critique answer besprechung buchbesprechung vorwort einleitung compte
		préface recensión recensão recenzja рецензия βιβλιοκρισία βιβλιοπαρουσίαση نقد`)

	// greekLetters are spelt out by databases that hold only ASCII.
	greekLetters = map[string]string{
		"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "κ": "kappa", "λ": "lambda",
		"μ": "mu", "ω": "omega",
	}

	// markerWords show that a title belongs to a piece about another, whose title it repeats, or reverse its meaning.
	markerWords = wordSet(`erratum errata corrigendum corrigenda correction corrections retraction withdrawal reply
		replies response responses rejoinder comment comments commentary discussion re addendum supplement
		supplementary supplemental appendix continued revisited dataset retracted not non without berichtigung
		korrektur erwiderung antwort kommentar nachtrag anhang rezension fortsetzung rectificatif réponse commentaire
		annexe suite corrección réplica respuesta comentario anexo reseña correção resposta resenha correzione
		risposta commento recensione rectificatie reactie sprostowanie odpowiedź исправление поправка ответ
		комментарий виправлення відповідь düzeltme yanıt ralat διόρθωση απάντηση اصلاحیه پاسخ تصحيح 更正 勘误 訂正
		concluded schluss fortgesetzt stellungnahme replik entgegnung erratas continuación continuação παρόραμα
		παροράματα oprava rättelse rettelse korjaus oikaisu helyreigazítás ispravak planches tafelband`)

	// genreWords say in what form a piece was given, and noticeWords that another piece corrects it.
	genreWords = wordSet(`panel session tutorial abstract extended summary demo demonstration poster invited talk
		keynote paper short position description experience multiple letters letter structured provisional preprint
		postprint`)
	noticeWords = wordSet(`appears corrected refs see`)

	partWords = wordSet(`part parts pt volume vol no number series section chapter episode edition ed version phase
		teil band heft folge auflage partie tome parte tomo deel część часть том частина bölüm bagian μέρος τόμος
		بخش جلد قسمت الجزء`)

	numberWords = func() map[string]int {
		numbers := map[string]int{}
		groups := `i one first erster première primera primeira, ii two second zweiter deuxième segunda seconda,
		iii three third dritter troisième tercera terceira, iv four fourth, v five fifth, vi six sixth, vii seven
		seventh, viii eight eighth, ix nine ninth, x ten tenth, xi eleven, xii twelve, xiii, xiv, xv, xvi, xvii,
		xviii, xix, xx twenty, xxi, xxii, xxiii, xxiv, xxv, xxvi, xxvii, xxviii, xxix, xxx`
		for i, group := range strings.Split(groups, ",") {
			for word := range wordSet(group) {
				numbers[word] = i + 1
			}
		}
		return numbers
	}()
)
