package discover

import (
	"errors"
	"regexp"
	"slices"
	"strings"
)

var (
	re3dataID = regexp.MustCompile(`^\s*r3d\d{9}\s*$`)

	errRe3dataIndex = errors.New("it is re3data's index, which holds no endpoints or home pages; " +
		"download the descriptions that it links to, and give those as the list")
	errNoOAIAPI = errors.New("it describes repositories as re3data does, but none has an API of the type OAI-PMH")
)

func isRe3data(values []value) bool {
	return slices.ContainsFunc(values, func(v value) bool {
		return v.name == "apiType" || v.name == "re3data.orgIdentifier" ||
			v.name == "id" && re3dataID.MatchString(v.text)
	})
}

// readRe3data reads descriptions in re3data's schema, where each API has a type: as an attribute until
// version 2.2, and since then beside its URL. It reports false for another list that only uses re3data's IDs.
func (r *listReader) readRe3data(values []value) (bool, error) {
	named := func(names ...string) []value {
		return slices.DeleteFunc(slices.Clone(values), func(v value) bool {
			return !slices.Contains(names, strings.ToLower(v.name))
		})
	}
	types, apis, homes := named("apitype"), named("api", "apiurl"), named("repositoryurl")
	if len(types) == 0 && len(named("re3data.orgidentifier")) == 0 {
		isIndex := len(named("link/@href")) > 0 || len(named("id", "doi", "name")) == len(values)
		if isIndex {
			return true, errRe3dataIndex
		}
		return false, nil
	}
	if r.want == homePages {
		for _, home := range homes {
			r.take(home.line, home.text)
		}
		return len(homes) > 0, nil
	}
	if len(types) != len(apis) {
		return true, errors.New("its apiType and apiUrl values do not come in pairs")
	}
	for i, api := range apis {
		if strings.Contains(strings.ToUpper(types[i].text), "OAI") {
			r.take(api.line, api.text)
		}
	}
	if len(r.URLs) == 0 {
		return true, errNoOAIAPI
	}
	return true, nil
}
