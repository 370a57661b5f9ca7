package profile

import (
	"cmp"

	"github.com/oaiscout/oaiscout/internal/metadata"
	"github.com/oaiscout/oaiscout/internal/registry"
)

// roles holds the terms that the registry searches and shows under a role.
var roles = map[metadata.Term]registry.Role{
	metadata.Title:           registry.RoleTitle,
	metadata.Alternative:     registry.RoleTitle,
	metadata.Subject:         registry.RoleSubject,
	metadata.Description:     registry.RoleDescription,
	metadata.Abstract:        registry.RoleDescription,
	metadata.TableOfContents: registry.RoleDescription,
	metadata.Language:        registry.RoleLanguage,
	metadata.Creator:         registry.RoleCreator,
	metadata.Date:            registry.RoleDate,
	metadata.Issued:          registry.RoleDate,
	metadata.Created:         registry.RoleDate,
	metadata.DateCopyrighted: registry.RoleDate,
	metadata.Type:            registry.RoleType,
	metadata.EDMType:         registry.RoleType,
	metadata.Rights:          registry.RoleRights,
	metadata.AccessRights:    registry.RoleRights,
	metadata.License:         registry.RoleRights,
	metadata.EDMRights:       registry.RoleRights,
	metadata.Identifier:      registry.RoleIdentifier,
	metadata.IsShownAt:       registry.RoleIdentifier,
	metadata.IsShownBy:       registry.RoleIdentifier,
}

// fieldsOf gives values the coarser roles that the registry stores.
func fieldsOf(values metadata.Values) registry.Fields {
	if len(values) == 0 {
		return nil
	}
	fields := make(registry.Fields, len(values))
	for i, value := range values {
		role := roles[value.Term]
		name := cmp.Or(string(role), value.Term.Name(), value.Name)
		fields[i] = registry.Field{Role: role, Name: name, Value: value.Text, Lang: value.Lang}
	}
	return fields
}
