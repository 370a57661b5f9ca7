package registry

// Holdings is what was sampled of one set or of a whole repository, and what its owner says of it.
type Holdings struct {
	Cells   []Cell
	Samples []Sample
	Note    Note
}

// SetTree is one page of a repository's sets, in tree order.
type SetTree struct {
	Nodes          []SetNode
	Previous, Next string // the specs at which the pages before and after start; "" if there is none
}

// SetNode is one set of a SetTree, without its XML.
type SetNode struct {
	Set
	Depth int // how many of its ancestors the repository lists
	Cells []Cell
}

// Statistics sums up some repositories.
type Statistics struct {
	Repositories, Sets, DescribedSets int
	Records                           int64
	// Repositories, by how many of their sets have a description.
	DescribingAll, DescribingSome, DescribingNone, WithoutSets int
}

// StatisticsOf sums up these repositories.
func StatisticsOf(repositories []*Summary) Statistics {
	s := Statistics{Repositories: len(repositories)}
	for _, repository := range repositories {
		s.Sets += repository.SetCount
		s.DescribedSets += repository.DescribedSets
		s.Records += repository.Records.N
		switch {
		case repository.SetCount == 0:
			s.WithoutSets++
		case repository.DescribedSets == repository.SetCount:
			s.DescribingAll++
		case repository.DescribedSets > 0:
			s.DescribingSome++
		default:
			s.DescribingNone++
		}
	}
	return s
}
