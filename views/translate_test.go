package views

import (
	"fmt"
	"strings"
	"testing"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/index/thesaurus"
	"github.com/oaiscout/oaiscout/internal/metadata/profile"
	"github.com/oaiscout/oaiscout/internal/serve/i18n"
)

func locale(t *testing.T, code string) *i18n.Locale {
	all, err := i18n.Builtin()
	if err != nil {
		t.Fatal(err)
	}
	return all.Match(code)
}

// Greek and Persian share no name with English but acronyms, so one that is the same has no translation.
func TestEverySubjectAndDeweyDivisionHasAName(t *testing.T) {
	for _, code := range []string{"el", "fa"} {
		ctx := i18n.With(t.Context(), locale(t, code))
		for division := 0; division < 1000; division += 10 {
			number := fmt.Sprintf("%03d", division)
			if english := profile.DeweyName(number); english != "" && deweyName(ctx, number, english) == english {
				t.Errorf("%s lacks %s %s", code, number, english)
			}
		}
		for concepts := thesaurus.Builtin().Tops(); len(concepts) > 0; concepts = concepts[1:] {
			concepts = append(concepts, concepts[0].Narrower...)
			english := concepts[0].Heading(i18n.English)
			if conceptName(i18n.From(ctx), concepts[0]) == english && english != strings.ToUpper(english) {
				t.Errorf("%s lacks the subject %s", code, english)
			}
		}
	}
}

func TestFacetValuesAreTranslated(t *testing.T) {
	ctx := i18n.With(t.Context(), locale(t, "de"))
	for _, c := range [][2]string{
		{facetLabel(ctx, query.FacetStatus, "up", "up"), "Erreichbar"},
		{facetLabel(ctx, query.FacetDecade, "1920", "1920s"), "1920–1929"},
		{facetLabel(ctx, query.FacetDecade, "-450", ""), "450 v. Chr.–441 v. Chr."},
		{facetLabel(ctx, query.FacetLicence, "", "In Copyright"), "Urheberrechtsschutz"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
