package profile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/metadata/plaintext"
	"github.com/oaiscout/oaiscout/internal/oaipmh/xmltree"
	"github.com/oaiscout/oaiscout/internal/registry"
)

var (
	versionNumber = regexp.MustCompile(`\d+(?:\.\d+)*`)
	emailAddress  = regexp.MustCompile(`[^\s<>()\[\]",;:@]+@[^\s<>()\[\]",;:@?]*[\p{L}\p{N}]`)
)

// Identify reads the Identify element of OAI-PMH 2.0, of 1.x, or of a static repository.
func Identify(node *xmltree.Node) registry.Identify {
	if node == nil {
		return registry.Identify{}
	}
	identify := registry.Identify{
		Name:              publicText(node.Child("repositoryName")),
		BaseURL:           node.ChildText("baseURL"),
		Protocol:          protocolVersion(node),
		Static:            strings.Contains(node.Space, "static-repository"),
		EarliestDatestamp: node.ChildText("earliestDatestamp"),
		Granularity:       node.ChildText("granularity"),
		XML:               node.XML(),
	}
	policy := strings.ToLower(node.ChildText("deletedRecord"))
	if slices.Contains([]string{"no", "transient", "persistent"}, policy) {
		identify.DeletedRecord = policy
	}
	for _, element := range node.ChildrenNamed("adminEmail") {
		for _, address := range emailAddress.FindAllString(plaintext.Verbatim(element), -1) {
			identify.AdminEmails = appendNew(identify.AdminEmails, address)
		}
	}
	for _, element := range node.ChildrenNamed("compression") {
		names := strings.ReplaceAll(strings.ToLower(plaintext.Verbatim(element)), ",", " ")
		for name := range strings.FieldsSeq(names) {
			identify.Compression = appendNew(identify.Compression, name)
		}
	}
	for _, description := range node.ChildrenNamed("description") {
		for _, container := range containers(description) {
			readContainer(&identify, container)
		}
	}
	return identify
}

func publicText(node *xmltree.Node) string { return registry.HideEmails(plaintext.Of(node)) }

// protocolVersion takes the stated version if the protocol has it, and otherwise that of the namespace.
func protocolVersion(identify *xmltree.Node) string {
	for _, clue := range []string{identify.ChildText("protocolVersion"), identify.Space} {
		switch version := versionNumber.FindString(clue); {
		case strings.HasPrefix(version, "1.1"):
			return "1.1"
		case version == "1" || strings.HasPrefix(version, "1.0"):
			return "1.0"
		case version == "2" || strings.HasPrefix(version, "2."):
			return "2.0"
		}
	}
	return "2.0"
}

// containers returns what a description holds, or the description itself if that is bare text.
func containers(description *xmltree.Node) []*xmltree.Node {
	if metadata.IsValue(description) || plaintext.HasOwnText(description) {
		return []*xmltree.Node{description}
	}
	return description.Elements()
}

func readContainer(identify *registry.Identify, container *xmltree.Node) {
	var values metadata.Values
	switch container.Name {
	case "oai-identifier":
		text := func(name string) string { return registry.HideEmails(container.ChildText(name)) }
		identify.Identifier = cmp.Or(identify.Identifier, text("repositoryIdentifier"))
		identify.SampleIdentifier = cmp.Or(identify.SampleIdentifier, text("sampleIdentifier"))
		for _, child := range container.Elements() {
			values = append(values, metadata.Value{Name: strings.Clone(child.Name), Text: plaintext.Verbatim(child)})
		}
	case "friends":
		for _, friend := range container.ChildrenNamed("baseURL") {
			identify.Friends = appendURL(identify.Friends, plaintext.Verbatim(friend))
		}
		values = metadata.ReadText(container)
	case "toolkit":
		identify.Toolkit = cmp.Or(identify.Toolkit, toolkit(container))
		values = metadata.ReadText(container)
	case "branding":
		values = metadata.ReadText(container)
	case "eprints":
		values = eprints(container)
	default:
		values = metadata.ReadValues(container)
	}
	fields := withoutEmails(fieldsOf(values))
	if len(fields) > 0 || container.Name != "description" {
		identify.Descriptions = append(identify.Descriptions, registry.Description{
			Container: strings.Clone(container.Name), Namespace: strings.Clone(container.Space), Fields: fields,
		})
	}
}

func toolkit(container *xmltree.Node) registry.Toolkit {
	author := container.Child("author")
	return registry.Toolkit{
		Title:   publicText(container.Child("title")),
		Version: publicText(container.Child("version")),
		Author:  cmp.Or(publicText(author.Child("name")), publicText(author.Child("institution"))),
	}
}

// eprints labels each text with its section. Only "content" describes the repository; the rest is policy.
func eprints(container *xmltree.Node) metadata.Values {
	var values metadata.Values
	for _, section := range container.Elements() {
		parts := section.Elements()
		if metadata.IsValue(section) {
			parts = []*xmltree.Node{section}
		}
		for _, part := range parts {
			value := metadata.Value{
				Name: strings.Clone(section.Name),
				Text: plaintext.Of(part),
				Lang: strings.Clone(part.Attr("lang")),
			}
			if section.Name == "content" && part.Name != "URL" {
				value.Term = metadata.Description
			}
			values = append(values, value)
		}
	}
	return values
}

// withoutEmails drops the fields that are empty or only an address, and hides the addresses in others.
func withoutEmails(fields registry.Fields) registry.Fields {
	var kept registry.Fields
	for _, field := range fields {
		hidden := registry.HideEmails(field.Value)
		onlyAddress := hidden != field.Value && !strings.Contains(field.Value, " ")
		if hidden == "" || onlyAddress || strings.Contains(strings.ToLower(field.Name), "email") {
			continue
		}
		field.Value = hidden
		kept = append(kept, field)
	}
	return kept
}
