// Package cql reads and writes the Contextual Query Language, version 1.2: the
// query language of SRU.
//
// [Parse] turns text into a [Query], or reports an [Error] with its position.
// [Query.String] prints a query so that it parses to the same tree again, and
// [Query.XCQL] writes it as XML. A tree can also be built by hand, with [Escape]
// for text that comes from elsewhere.
//
// The package knows the grammar and no more. It keeps to the grammar strictly:
// "old maps" without its quotes is an error, and "old maps paris" is an index, a
// relation and a term. Which indexes, relations and modifiers exist is for the
// caller to say. Names keep the case in which they were written, and are to be
// compared without regard to it.
//
// A position counts the characters (runes) of the query, from 1. It is 0 in a
// tree that was not parsed, and printing ignores it.
//
// The specification is at https://www.loc.gov/standards/sru/cql/spec.html.
package cql
