package profile

import (
	"regexp"
	"strings"
)

// deweyClasses and deweyDivisions name the first two levels of the Dewey Decimal Classification, in our own words.
var deweyClasses = [10]string{
	"Computing, information and general works", "Philosophy and psychology", "Religion", "Social sciences",
	"Language", "Science and mathematics", "Technology and medicine", "Arts and recreation", "Literature",
	"History and geography",
}

var deweyDivisions = [10][10]string{
	{
		"Computing and general knowledge", "Bibliography", "Library and information science", "Encyclopedias", "",
		"General periodicals", "Organisations and museums", "Journalism and publishing", "General anthologies",
		"Manuscripts and rare books",
	},
	{
		"Philosophy", "Metaphysics", "Epistemology", "Parapsychology and the occult", "Schools of philosophy",
		"Psychology", "Logic", "Ethics", "Ancient, medieval and Eastern philosophy", "Modern Western philosophy",
	},
	{
		"Religion", "Philosophy of religion", "Bible", "Christian theology", "Christian life",
		"Pastoral work and religious orders", "Church and society", "Church history", "Christian churches",
		"Religions other than Christianity",
	},
	{
		"Social sciences", "Statistics", "Political science", "Economics", "Law",
		"Public administration and the military", "Social welfare", "Education",
		"Trade, communications and transport", "Customs and folklore",
	},
	{
		"Language", "Linguistics", "English language", "Germanic languages", "French language",
		"Italian and Romanian languages", "Spanish and Portuguese languages", "Latin language", "Greek language",
		"Other languages",
	},
	{
		"Natural sciences", "Mathematics", "Astronomy", "Physics", "Chemistry", "Earth sciences", "Palaeontology",
		"Biology", "Botany", "Zoology",
	},
	{
		"Technology", "Medicine", "Engineering", "Agriculture", "Home economics", "Management",
		"Chemical engineering", "Manufacturing", "Manufacture of particular products", "Building",
	},
	{
		"Arts", "Landscape and town planning", "Architecture", "Sculpture", "Drawing and decorative arts",
		"Painting", "Printmaking", "Photography", "Music", "Sport and performing arts",
	},
	{
		"Literature", "American literature", "English literature", "Germanic literatures", "French literature",
		"Italian and Romanian literatures", "Spanish and Portuguese literatures", "Latin literature",
		"Greek literature", "Other literatures",
	},
	{
		"History", "Geography", "Biography and genealogy", "Ancient history and archaeology", "European history",
		"Asian history", "African history", "North American history", "South American history",
		"History of other regions",
	},
}

const computerScience = "004"

var deweyNumber = regexp.MustCompile(`(?i)^(?:ddc\s*:+\s*|info:eu-repo/classification/ddc/)(?:[^:]*:)*?(\d{1,3})(\.\d+)?(?:\s[^:]*)?$`)

// DeweyName names the division in which a three-digit Dewey number lies, such as
// "Mathematics" for "510" or "516". It returns "" for anything else.
func DeweyName(number string) string {
	switch {
	case !isDeweyNumber(number):
		return ""
	case deweyDivision(number) == computerScience:
		return "Computer science"
	}
	return deweyDivisions[number[0]-'0'][number[1]-'0']
}

// DeweyClass returns the main class above a three-digit Dewey number: "500" and its name for "510".
func DeweyClass(number string) (class, name string) {
	if !isDeweyNumber(number) {
		return "", ""
	}
	return number[:1] + "00", deweyClasses[number[0]-'0']
}

func isDeweyNumber(text string) bool { return len(text) == 3 && strings.Trim(text, "0123456789") == "" }

// deweyDivision rounds a number down to its division. Computing is too large a subject to be lost in 000.
func deweyDivision(number string) string {
	if number >= computerScience && number < "007" {
		return computerScience
	}
	return number[:2] + "0"
}

// deweyOf returns the division that a setSpec or a subject such as "ddc:333.7" or "ddc:51" stands for, or "".
func deweyOf(text string) string {
	if number := deweyNumberOf(text); number != "" {
		return deweyDivision(number)
	}
	return ""
}

// deweyNumberOf is deweyOf for the whole number: "333.7" or "510".
func deweyNumberOf(text string) string {
	if text == "" || !strings.ContainsRune("dDi", rune(text[0])) {
		return ""
	}
	match := deweyNumber.FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	if section := (match[1] + "00")[:3]; DeweyName(section) != "" {
		return section + match[2]
	}
	return ""
}
