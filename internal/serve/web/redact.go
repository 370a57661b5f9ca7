package web

import "github.com/oaiscout/oaiscout/internal/registry"

// redact hides the e-mail addresses in text or XML, unless the operator shows them.
func (s *Server) redact(text string) string {
	if s.config.ShowEmails {
		return text
	}
	return registry.HideEmails(text)
}

func (s *Server) redactRepository(r *registry.Repository) {
	r.Reason = s.redact(r.Reason)
	if r.Origin.Kind == registry.OriginList {
		// A list's address may hold the operator's key to it.
		r.Origin.Source = registry.Host(r.Origin.Source)
	}
	for i := range r.Headers {
		r.Headers[i].Value = s.redact(r.Headers[i].Value)
	}
	for i := range r.Warnings {
		r.Warnings[i].Detail = s.redact(r.Warnings[i].Detail)
	}
	if r.Listed() && !s.config.ShowEmails {
		r.Identify.AdminEmails, r.Identify.XML = nil, s.redact(r.Identify.XML)
	}
}

func (s *Server) redactHistory(history []registry.VisitRecord) {
	for i := range history {
		history[i].Reason = s.redact(history[i].Reason)
	}
}

func (s *Server) redactReport(report *registry.Report) {
	for i := range report.Checks {
		report.Checks[i].Detail = s.redact(report.Checks[i].Detail)
	}
}
