package profile

import (
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
)

// Subject keys are made of these forms and stand in URLs, so a change here breaks links.

// unchangedPlurals look like plurals but are not, or mean something else in the singular.
var unchangedPlurals = plaintext.WordSet(`news series species aids mars diabetes herpes measles
	rabies caries humanities customs
	atlas alias bias canvas chaos christmas cosmos lens pancreas
	alps andes angeles arkansas athens bahamas barbados honduras kansas laos netherlands philippines
	states texas wales`)

// otherForms leads from irregular plurals, and from American spellings, to the form that keys have.
var otherForms = pairs(`children:child feet:foot geese:goose men:man mice:mouse teeth:tooth women:woman
	calves:calf knives:knife leaves:leaf lives:life midwives:midwife shelves:shelf wives:wife wolves:wolf
	algae:alga criteria:criterion curricula:curriculum fungi:fungus larvae:larva nuclei:nucleus
	phenomena:phenomenon spectra:spectrum
	appendices:appendix codices:codex indices:index matrices:matrix vertices:vertex
	analyses:analysis crises:crisis diagnoses:diagnosis hypotheses:hypothesis neuroses:neurosis prostheses:prosthesis
	psychoses:psychosis syntheses:synthesis theses:thesis
	buses:bus campuses:campus censuses:census choruses:chorus circuses:circus fetuses:fetus gases:gas statuses:status
	cargoes:cargo embargoes:embargo frescoes:fresco heroes:hero mosquitoes:mosquito potatoes:potato tomatoes:tomato
	tornadoes:tornado volcanoes:volcano
	avalanches:avalanche caches:cache calories:calorie cookies:cookie headaches:headache movies:movie
	niches:niche prairies:prairie
	antibiotics:antibiotic clinics:clinic comics:comic epidemics:epidemic fabrics:fabric
	mosaics:mosaic pandemics:pandemic
	relics:relic republics:republic topics:topic
	aging:ageing archeology:archaeology behavior:behaviour behavioral:behavioural catalog:catalogue
	center:centre color:colour
	counseling:counselling defense:defence fiber:fibre harbor:harbour humor:humour labor:labour modeling:modelling
	neighborhood:neighbourhood paleontology:palaeontology pediatrics:paediatrics theater:theatre tumor:tumour`)

func pairs(text string) map[string]string {
	all := map[string]string{}
	for pair := range strings.FieldsSeq(text) {
		from, to, _ := strings.Cut(pair, ":")
		all[from] = to
	}
	return all
}

// baseForm gives a folded word's English plural and spellings one form.
func baseForm(word string) string {
	if form, ok := otherForms[word]; ok {
		return form
	}
	word = singular(word)
	if stem, ok := strings.CutSuffix(word, "isation"); ok {
		return stem + "ization"
	}
	if form, ok := otherForms[word]; ok {
		return form
	}
	return word
}

// singular undoes a regular English plural.
func singular(word string) string {
	ends := func(suffix string) bool { return strings.HasSuffix(word, suffix) }
	switch {
	case len(word) < 4 || !ends("s") || ends("ss") || ends("us") || ends("is") || ends("ics") || unchangedPlurals[word]:
		return word
	case ends("ies") && len(word) > 4:
		return word[:len(word)-3] + "y"
	case ends("sses"), ends("ches"), ends("shes"), ends("xes"), ends("viruses"),
		ends("ses") && unchangedPlurals[word[:len(word)-2]]:
		return word[:len(word)-2]
	}
	return word[:len(word)-1]
}
