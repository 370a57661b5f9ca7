// Package discover finds OAI-PMH endpoints: in lists of any common format,
// behind home pages, and through a SearXNG search engine.
package discover
