package crosswalk

import (
	"cmp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/europeana"
	"github.com/oaiscout/oaiscout/internal/metadata/normal"
)

// Prepare returns a new list of a record's values, ready for modifiers and then for Write in one format. It derives
// edm:dataProvider, edm:isShownAt, edm:type and edm:rights where the record has no usable ones of its own.
func Prepare(prefix string, own metadata.Values, forms *metadata.Normal, repositoryName string) metadata.Values {
	derived := [...]metadata.Value{
		{Term: metadata.DataProvider, Text: cmp.Or(own.First(metadata.DataProvider), repositoryName)},
		{Term: metadata.IsShownAt, Text: forms.Link},
		{Term: metadata.EDMType, Text: europeanaType(own, forms)},
		{Term: metadata.EDMRights, Text: cmp.Or(forms.Licence, own.First(metadata.EDMRights))},
	}
	values := make(metadata.Values, 0, len(own)+2*len(derived))
	for _, value := range own {
		isDerived := slices.ContainsFunc(derived[:], func(d metadata.Value) bool { return d.Term == value.Term })
		if value.Term != "" && !isDerived {
			values = append(values, value)
		}
	}
	if prefix != ese.Prefix && prefix != edm.Prefix {
		values = appendAsDublinCore(values, own)
	}
	for _, value := range derived {
		if value.Text != "" {
			values = append(values, value)
		}
	}
	return values
}

// appendAsDublinCore keeps what a record that came as ESE or EDM says only in Europeana's terms.
func appendAsDublinCore(values, own metadata.Values) metadata.Values {
	for _, value := range own {
		switch value.Term {
		case metadata.IsShownAt, metadata.IsShownBy:
			values = append(values, metadata.Value{Term: metadata.Identifier, Text: value.Text})
		case metadata.EDMRights:
			values = append(values, metadata.Value{Term: metadata.Rights, Text: value.Text})
		case metadata.EDMType:
			if own.First(metadata.Type) == "" {
				values = append(values, metadata.Value{Term: metadata.Type, Text: value.Text})
			}
		}
	}
	return values
}

// europeanaType is "" for data sets, software and physical objects, which may be shown in any of the five ways.
func europeanaType(own metadata.Values, forms *metadata.Normal) string {
	if given := strings.ToUpper(own.First(metadata.EDMType)); europeana.ValidType(given) {
		return given
	}
	for _, kind := range forms.Types {
		switch {
		case kind == "object" && slices.Contains(normal.Words(strings.Join(own.Texts(metadata.Type), " ")), "3d"):
			return "3D"
		case kind == "image" || kind == "map":
			return "IMAGE"
		case kind == "sound" || kind == "video":
			return strings.ToUpper(kind)
		case normal.IsText(kind):
			return "TEXT"
		}
	}
	return ""
}
