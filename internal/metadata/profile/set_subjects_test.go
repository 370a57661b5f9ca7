package profile

import (
	"testing"

	"github.com/oaiscout/oaiscout/internal/registry"
)

func TestASetHasSubjectsOfItsOwn(t *testing.T) {
	subjects := NewSetSubjects()
	for _, sample := range []registry.Sample{
		about("1", registry.RoleSubject, "Whaling", "Fotografien"),
		about("1", registry.RoleSubject, "The same record in another format"),
		about("2", registry.RoleTitle, "Photographs of the harbour"),
	} {
		subjects.AddSample(&sample, []string{"box"})
	}
	papers := registry.Fields{{Role: registry.RoleDescription, Value: "Old newspapers, for educational use."}}
	for _, test := range []struct {
		set  registry.Set
		want string
	}{
		{set: registry.Set{Spec: "box", Name: "Smith bequest"}, want: "Photographs; Whaling"},
		{set: registry.Set{Spec: "law", Name: "Law of the sea"}, want: "Law"},
		{set: registry.Set{Spec: "m", Name: "Cabinet 4", Fields: papers}, want: "Newspapers"},
		{set: registry.Set{Spec: "ddc:510", Name: "510"}, want: "Mathematics"},
	} {
		if got := labels(subjects.Of(&test.set)); got != test.want {
			t.Errorf("%s has the subjects %q, want %q", test.set.Name, got, test.want)
		}
	}
}

func TestEmptySetsGiveNoSubjects(t *testing.T) {
	sets := []registry.Set{{Spec: "a", Name: "Geology"}, {Spec: "b", Name: "Music"}, {Spec: "ddc:510"}}
	repository := &registry.Repository{Identify: &registry.Identify{Name: "Revista de Direito"}}
	if got, want := labels(Derive(repository, sets, nil, "b", "ddc:510").Subjects), "Law; Geology"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKeysOfTheFirstReleaseLeadToConcepts(t *testing.T) {
	for old, want := range map[string]string{
		"map": "maps", "karten": "maps", "oral history": "oral-history", "law": "law", "Café societies": "cafe society",
		"sport performing art": "recreation", "child literature": "childrens-literature", "1920": "1920",
	} {
		if got := SubjectKey(old); got != want {
			t.Errorf("SubjectKey(%q) = %q, want %q", old, got, want)
		}
	}
}
