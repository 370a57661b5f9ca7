package query

// ParseCQL turns a CQL query into a tree and an order. Its error is an *Error.
func ParseCQL(_ string, _ Target) (Query, []SortKey, error) {
	return nil, nil, badParameter("cql", "CQL is not supported yet.")
}
