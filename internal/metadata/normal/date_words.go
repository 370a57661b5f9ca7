package normal

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/index/analysis"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// foldedSet makes a set of words, folded as a date's tokens are.
func foldedSet(words string) map[string]bool {
	return plaintext.WordSet(analysis.Fold(words))
}

// numbered gives each word the number of its group, from 1. Commas separate the groups.
func numbered(groups string) map[string]int {
	numbers := map[string]int{}
	for i, group := range strings.Split(groups, ",") {
		for word := range foldedSet(group) {
			numbers[word] = i + 1
		}
	}
	return numbers
}

var (
	centuryWords = foldedSet(`century centuries cent jh jhd jhdt jhdts jhs jahrh jahrhundert jahrhunderts siècle
		siècles siglo siglos século séculos séc sec secolo secoli segle segles saec saeculum eeuw eeuwse wiek wieku
		wieki století stol storočie század århundrede århundre vuosisata век века веке веков вв століття ст αιώνας
		αιώνα αι yüzyıl yy abad قرن سده القرن 世纪 世紀`)
	// shortCenturyWords mean a century only beside an ordinal: "s. XIX", "19th c.", "XIX w.".
	shortCenturyWords = foldedSet(`s ss c w в`)
	// namedCenturies are Italian, from the 1200s.
	namedCenturies = numbered(`duecento, trecento, quattrocento, cinquecento, seicento, settecento, ottocento,
		novecento`)
	ordinalWords = numbered(`first erste ersten erstes premier première primera primer primeira primeiro prima
		primo eerste, second zweite zweiten zweites deuxième seconde segunda segundo seconda secondo tweede, third
		dritte drittes troisième tercer terzo derde, fourth viertes, fifth, sixth, seventh, eighth, ninth, tenth,
		eleventh elftes elften, twelfth zwölftes zwölften, thirteenth dreizehntes dreizehnten, fourteenth vierzehntes
		vierzehnten, fifteenth fünfzehntes fünfzehnten, sixteenth sechzehntes sechzehnten, seventeenth siebzehntes
		siebzehnten, eighteenth achtzehntes achtzehnten, nineteenth neunzehntes neunzehnten, twentieth zwanzigstes
		zwanzigsten`)
	// namedDecades start with the twenties.
	namedDecades = numbered(`twenties zwanziger, thirties dreißiger, forties vierziger, fifties fünfziger,
		sixties sechziger, seventies siebziger, eighties achtziger, nineties neunziger`)
	ordinalEndings = foldedSet(`st nd rd th e er re ère ème me de ste te o a ος ου й го`)
	lastWords      = foldedSet(`last letztes letzten dernier último ultimo laatste`)
	// fractionWords give the number of parts that they cut a century into, less one.
	fractionWords = numbered(`half hälfte moitié mitad metade metà helft połowa poł половина μισό,
		drittel tiers tercio terço, quarter viertel quartal quart cuarto quartel quarto kwart четверть`)
	// phaseWords give 1 for early, 2 for the middle and 3 for late.
	phaseWords = numbered(`early beginning anfang anf frühes frühe frühen beginn début principios comienzos inicios
		início inizio inizi begin vroege początek pocz начало початок αρχές, mid middle mitte milieu mediados meados
		metà midden середина μέσα, late end ende spätes späte späten fin finales fines final finais fim fine eind
		koniec конец кінець τέλη τέλος`)

	// These follow or precede a round year to make it a decade.
	decadeEndings = foldedSet(`s er ern erne ies е х і ті te luku luvulla tal talet tallet ler lar an as es 年代`)
	decadeWords   = foldedSet(`années años anos anni jaren década decade décennie decennio lata léta δεκαετία دهه`)

	// monthStarts are the first three letters of the months' names.
	monthStarts = foldedSet(`jan jän ene gen feb fév fev mar mär mrz mrt maa apr avr abr may mai mag mei jun jui
		giu jul lug aug aoû ago sep set oct okt ott out nov dec déc dez dic`)
	solarMonths = numbered(`فروردین farvardin, اردیبهشت ordibehesht, خرداد khordad, تیر, مرداد mordad, شهریور
		shahrivar, مهر, آبان, آذر, دی, بهمن bahman, اسفند esfand`)
	lunarMonths = foldedSet(`muharram safar rabi jumada rajab shaban ramadan ramazan shawwal shavval hijjah qadah
		محرم صفر ربيع جمادى رجب شعبان رمضان شوال القعدة الحجة`)

	// The markers of eras are written here without their full stops and spaces.
	lunarMarkers  = foldedSet(`ah h hq hijri hijra hegira hégire hicri ه هق ق قمری هجری هجرية`)
	solarMarkers  = foldedSet(`sh hs ahs hsh shamsi solar هش ش شمسی خورشیدی`)
	commonMarkers = foldedSet(`ce ad nchr dc apjc μχ нэ م میلادی ميلادية`)
	beforeMarkers = foldedSet(`bc bce vchr vuz avjc ac adec aec pne fkr πχ донэ mö قم`)

	correctionWords = foldedSet(`ie recte eigentlich vielmehr`)
	// rangeWords may stand around years of three digits, which any other word makes doubtful.
	rangeWords = foldedSet(`c ca circa um about approximately vers to bis between and year año anno jahr`)
)
