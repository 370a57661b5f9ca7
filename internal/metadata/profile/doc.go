// Package profile says what a repository's answers mean. Identify, Set and
// Sample turn XML of any format into plain text with roles; Derive sums that up
// as software, country, languages and subjects, each with its evidence.
//
// It does no I/O, and equal input gives equal output.
package profile
