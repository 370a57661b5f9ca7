// Package normal reads single values as people write them, and gives their normal forms: years, language codes,
// types, rights, identifiers and names. What it cannot read stays unknown; it does not guess.
package normal
