package query

// anyOf turns the query of a search box into one that needs only one of its wanted words. What is unwanted stays so.
func anyOf(box Query) Query {
	var wanted Or
	var unwanted And
	var collect func(q Query)
	collect = func(q Query) {
		switch q := q.(type) {
		case And:
			for _, operand := range q {
				collect(operand)
			}
		case Or:
			for _, operand := range q {
				collect(operand)
			}
		case Not:
			unwanted = append(unwanted, q)
		default:
			wanted = append(wanted, q)
		}
	}
	collect(box)
	if len(wanted) < 2 {
		return box
	}
	return OnePart{joined[And](wanted, unwanted)}
}
