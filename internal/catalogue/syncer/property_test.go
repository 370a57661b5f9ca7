package syncer

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/oaiscout/oaiscout/internal/oaipmh/oaitest"
	"github.com/oaiscout/oaiscout/internal/registry"
)

func randomFaults(random *rand.Rand) []oaitest.Fault {
	all := []oaitest.Fault{
		ignoresDates,
		failsOn(fmt.Sprintf("n%d ", random.IntN(40))),
		failsOn(identifier(random.IntN(40))),
		downAfter(random.IntN(6)),
		oaitest.When(thirdPage, oaitest.Refuse("badResumptionToken")),
		oaitest.When(oaitest.Times(2, thirdPage), oaitest.Refuse("badResumptionToken")),
		oaitest.When(oaitest.Times(1, thirdPage), oaitest.Replace(`(?s)</record>.{900}$`, "")),
		oaitest.When(oaitest.Verb("GetRecord"), serverError),
	}
	var faults []oaitest.Fault
	for _, fault := range all {
		if random.IntN(6) == 0 {
			faults = append(faults, fault)
		}
	}
	return faults
}

// change edits, adds, deletes and revives records. A silent shelf also does so without a new datestamp.
func (s *shelf) change(random *rand.Rand, edition string, silent bool) {
	for range random.IntN(12) {
		i := 6 + random.IntN(45) // the first few stay, so that no set is ever emptied
		stamp := time.Now().Add(-time.Duration(random.IntN(40)) * time.Hour)
		if silent && random.IntN(2) == 0 {
			stamp = longAgo
		}
		if random.IntN(3) == 0 {
			s.delete(i)
			continue
		}
		s.put(i, edition, stamp)
		if silent && random.IntN(3) == 0 {
			s.records[s.index(i)].Sets = nil
		}
	}
}

func TestAfterAnyChangesAndFaultsTheCatalogueEqualsItsSource(t *testing.T) {
	for seed := range uint64(12) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			random := rand.New(rand.NewPCG(seed, 16))
			w := newWorld(t, 40)
			silent := seed%2 == 1 // then only a full sync can tell
			w.shelf.forgetful = silent
			var sets []string
			if seed%3 == 2 {
				sets = []string{"even", "thirds"}
				w.add(base, "even")
				w.add(base, "thirds")
			} else {
				w.add(base, "")
			}
			for round := range 8 {
				w.shelf.change(random, fmt.Sprint("edition ", round), silent)
				held := w.titles()
				w.shelf.faults = randomFaults(random)
				if full := random.IntN(4) == 0; random.IntN(3) == 0 {
					w.interrupt(full, 1+random.IntN(3))
				} else {
					w.sync(full)
				}
				now := w.titles()
				for identifier := range w.shelf.titles(sets...) {
					if held[identifier] != "" && now[identifier] == "" && sets == nil {
						t.Fatalf("round %d lost %s, which the source has", round, identifier)
					}
				}
				if round%4 == 3 {
					w.shelf.faults = nil
					if silent {
						w.sync(false) // or the full one might only finish an older one
					}
					w.wantStatus(w.sync(silent), registry.StatusUp, "")
					w.wantInStep(sets...)
				}
			}
		})
	}
}
