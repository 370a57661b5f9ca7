package registry

import (
	"regexp"
	"slices"
	"strings"
)

const hidden = "[address hidden]"

var (
	emailAddress = regexp.MustCompile(`[\p{L}\p{N}._%+'-]+@[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+`)
	adminEmail   = regexp.MustCompile(`(?s)(<(?:[\w.-]+:)?adminEmail(?:\s[^>]*[^/>])?>).*?(</(?:[\w.-]+:)?adminEmail>)`)
)

// HideEmails replaces the e-mail addresses in plain text or XML, and whatever an adminEmail element holds.
func HideEmails(text string) string {
	if strings.Contains(text, "adminEmail") {
		text = adminEmail.ReplaceAllString(text, "${1}"+hidden+"${2}")
	}
	if strings.Contains(text, "@") {
		text = emailAddress.ReplaceAllString(text, hidden)
	}
	return text
}

// HideAdminEmails takes the addresses that Identify gives out of the text of the sets and samples, which
// is searched and shown. Their XML stays whole.
func (v *Visit) HideAdminEmails() {
	if !v.Repository.Listed() {
		return
	}
	const mostAdmins = 100
	admins := emailAddress.FindAllString(strings.ToLower(strings.Join(v.Repository.Identify.AdminEmails, " ")),
		mostAdmins)
	hide := func(text *string) {
		if !strings.Contains(*text, "@") {
			return
		}
		*text = emailAddress.ReplaceAllStringFunc(*text, func(found string) string {
			// In a script without spaces, words run on into the address.
			lower := strings.ToLower(found)
			if slices.ContainsFunc(admins, func(admin string) bool { return strings.Contains(lower, admin) }) {
				return hidden
			}
			return found
		})
	}
	hideIn := func(fields Fields) {
		for i := range fields {
			hide(&fields[i].Value)
		}
	}
	for i := range v.Sets {
		hide(&v.Sets[i].Name)
		hideIn(v.Sets[i].Fields)
	}
	for _, sample := range v.Samples {
		hideIn(sample.Fields)
	}
}
