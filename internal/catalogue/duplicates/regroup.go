package duplicates

import "slices"

// MaxBlock is the most copies that may share a key. A key that more have says too little, and is not used.
const MaxBlock = 50

// Index is where the caller keeps the copies, their keys and the operator's rulings.
type Index interface {
	// WithKey returns the IDs of the copies that have a key: all of them, or any limit of them.
	WithKey(key string, limit int) ([]string, error)
	// Copy returns nil if there is no such copy.
	Copy(id string) (*Copy, error)
	// Rulings returns those that name this copy.
	Rulings(id string) ([]Ruling, error)
}

// Regroup returns every group that one change can have touched, those of one copy too. The index already holds the
// change. For a new copy before is nil, and for a deleted one after is. After a ruling, call it for both copies with
// before equal to after.
//
// Its cost grows with the copies that match the changed one, directly or by way of others.
func Regroup(index Index, before, after *Copy) ([]Group, error) {
	s := search{
		graph:    graph{edges: map[idPair]edge{}, split: map[idPair]bool{}},
		index:    index,
		known:    map[string]*Copy{},
		blocks:   map[string][]string{},
		reached:  map[string]bool{},
		compared: map[idPair]bool{},
	}
	var oldKeys, newKeys []string
	if after != nil {
		s.known[after.ID], newKeys = after, after.Keys()
		s.reach(after)
	}
	if before != nil {
		oldKeys = before.Keys()
		if err := s.reachFormerMatches(before, oldKeys); err != nil {
			return nil, err
		}
	}
	// A block that has just passed the limit, either way, changes the matches of all its copies.
	if err := s.reachBlocksOfSize(MaxBlock+1, newKeys, oldKeys); err != nil {
		return nil, err
	}
	if err := s.reachBlocksOfSize(MaxBlock, oldKeys, newKeys); err != nil {
		return nil, err
	}
	for i := 0; i < len(s.copies); i++ { // the list grows meanwhile
		keys := newKeys
		if s.copies[i] != after {
			keys = s.copies[i].Keys()
		}
		if err := s.follow(s.copies[i], keys); err != nil {
			return nil, err
		}
	}
	return s.groups(), nil
}

// search gathers the graph around a change. It asks the index for each key and copy once.
type search struct {
	graph
	index    Index
	known    map[string]*Copy
	blocks   map[string][]string
	reached  map[string]bool // the copies in the graph
	compared map[idPair]bool
}

func (s *search) reach(c *Copy) {
	if !s.reached[c.ID] {
		s.reached[c.ID] = true
		s.copies = append(s.copies, c)
	}
}

func (s *search) block(key string) ([]string, error) {
	if ids, ok := s.blocks[key]; ok {
		return ids, nil
	}
	ids, err := s.index.WithKey(key, MaxBlock+2)
	s.blocks[key] = ids
	return ids, err
}

// each visits those of the copies that exist.
func (s *search) each(ids []string, visit func(*Copy)) error {
	for _, id := range ids {
		c, ok := s.known[id]
		if !ok {
			var err error
			if c, err = s.index.Copy(id); err != nil {
				return err
			}
			s.known[id] = c
		}
		if c != nil {
			visit(c)
		}
	}
	return nil
}

// eachCandidate visits the other copies that share a usable key with c; some more than once.
func (s *search) eachCandidate(c *Copy, keys []string, visit func(*Copy)) error {
	for _, key := range keys {
		ids, err := s.block(key)
		if err != nil {
			return err
		}
		if len(ids) > MaxBlock {
			continue
		}
		err = s.each(ids, func(other *Copy) {
			if other.ID != c.ID {
				visit(other)
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// reachFormerMatches finds the copies that were linked to the changed one, which may now fall into other groups.
func (s *search) reachFormerMatches(before *Copy, keys []string) error {
	err := s.eachCandidate(before, keys, func(other *Copy) {
		if compare(before, other).reason != "" {
			s.reach(other)
		}
	})
	if err != nil {
		return err
	}
	rulings, err := s.index.Rulings(before.ID)
	if err != nil {
		return err
	}
	for _, ruling := range rulings {
		if err := s.each([]string{ruling.A, ruling.B}, s.reach); err != nil {
			return err
		}
	}
	return nil
}

func (s *search) reachBlocksOfSize(size int, keys, except []string) error {
	for _, key := range keys {
		ids, err := s.block(key)
		if err == nil && len(ids) == size && !slices.Contains(except, key) {
			err = s.each(ids, s.reach)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// follow adds a copy's matches and rulings to the graph, and the copies that they lead to.
func (s *search) follow(c *Copy, keys []string) error {
	rulings, err := s.index.Rulings(c.ID)
	if err != nil {
		return err
	}
	for _, ruling := range rulings {
		ids := pairOf(ruling.A, ruling.B)
		s.compared[ids], s.split[ids] = true, !ruling.Same
		if !ruling.Same {
			continue
		}
		err := s.each(ids[:], func(other *Copy) {
			if other.ID != c.ID {
				s.link(c, other, match{ByOperator, strengthOfOperator})
			}
		})
		if err != nil {
			return err
		}
	}
	return s.eachCandidate(c, keys, func(other *Copy) {
		if ids := pairOf(c.ID, other.ID); !s.compared[ids] {
			s.compared[ids] = true
			s.link(c, other, compare(c, other))
		}
	})
}

func (s *search) link(a, b *Copy, m match) {
	if m.reason != "" {
		s.edges[pairOf(a.ID, b.ID)] = newEdge(a, b, m)
		s.reach(b)
	}
}
