// Package profile interprets a repository's answers. Identify, Set and Sample turn XML of any format into plain text
// with roles; Derive sums that up as software, country, languages and subjects, each with its evidence.
//
// It does no I/O, and equal input gives equal output.
package profile
