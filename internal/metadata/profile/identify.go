package profile

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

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
	if policy := strings.ToLower(node.ChildText("deletedRecord")); slices.Contains([]string{"no", "transient", "persistent"}, policy) {
		identify.DeletedRecord = policy
	}
	for _, element := range node.ChildrenNamed("adminEmail") {
		for _, address := range emailAddress.FindAllString(literalText(element), -1) {
			identify.AdminEmails = appendNew(identify.AdminEmails, address)
		}
	}
	for _, element := range node.ChildrenNamed("compression") {
		for name := range strings.FieldsSeq(strings.ReplaceAll(strings.ToLower(literalText(element)), ",", " ")) {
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

func publicText(node *xmltree.Node) string { return registry.HideEmails(plainText(node)) }

// protocolVersion believes the stated version if there is such a one, and else the namespace.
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
	if isValue(description) || hasOwnText(description) {
		return []*xmltree.Node{description}
	}
	return description.Elements()
}

func readContainer(identify *registry.Identify, container *xmltree.Node) {
	var e extractor
	switch container.Name {
	case "oai-identifier":
		identify.Identifier = cmp.Or(identify.Identifier, registry.HideEmails(container.ChildText("repositoryIdentifier")))
		identify.SampleIdentifier = cmp.Or(identify.SampleIdentifier, registry.HideEmails(container.ChildText("sampleIdentifier")))
		for _, child := range container.Elements() {
			e.add(registry.RoleOther, child.Name, valueOf(child, registry.RoleIdentifier), "")
		}
	case "friends":
		for _, friend := range container.ChildrenNamed("baseURL") {
			identify.Friends = appendURL(identify.Friends, friend)
		}
		e.walk(container, scope{fixed: true})
	case "toolkit":
		identify.Toolkit = cmp.Or(identify.Toolkit, toolkit(container))
		e.walk(container, scope{fixed: true})
	case "branding":
		e.walk(container, scope{fixed: true})
	case "eprints":
		e.eprints(container)
	default:
		e.walk(container, scope{})
	}
	fields := withoutEmails(e.fields)
	if len(fields) > 0 || container.Name != "description" {
		identify.Descriptions = append(identify.Descriptions,
			registry.Description{Container: strings.Clone(container.Name), Namespace: strings.Clone(container.Space), Fields: fields})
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
func (e *extractor) eprints(container *xmltree.Node) {
	for _, section := range container.Elements() {
		parts := section.Elements()
		if isValue(section) {
			parts = []*xmltree.Node{section}
		}
		for _, part := range parts {
			role := registry.RoleOther
			if section.Name == "content" && part.Name != "URL" {
				role = registry.RoleDescription
			}
			e.add(role, section.Name, plainText(part), part.Attr("lang"))
		}
	}
}

// withoutEmails drops the fields that are nothing but an address, and hides the addresses in others.
func withoutEmails(fields registry.Fields) registry.Fields {
	var kept registry.Fields
	for _, field := range fields {
		hidden := registry.HideEmails(field.Value)
		if hidden != field.Value && !strings.Contains(field.Value, " ") || strings.Contains(strings.ToLower(field.Name), "email") {
			continue
		}
		field.Value = hidden
		kept = append(kept, field)
	}
	return kept
}
