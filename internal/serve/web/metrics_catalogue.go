package web

import (
	"errors"
	"slices"
	"strings"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/oaiscout/oaiscout/internal/catalogue"
)

// catalogueCollector gives the figures of /catalogue, and nothing while there is no catalogue.
type catalogueCollector struct{ catalogue catalogueReader }

// Describe names nothing in advance, which Prometheus allows.
func (catalogueCollector) Describe(chan<- *prometheus.Desc) {}

func (c catalogueCollector) Collect(out chan<- prometheus.Metric) {
	if !c.catalogue.Exists() {
		return
	}
	records, works, sizeErr := c.catalogue.Size()
	sources, err := c.catalogue.Sources()
	if err := errors.Join(err, sizeErr); err != nil {
		out <- prometheus.NewInvalidMetric(prometheus.NewInvalidDesc(err), err)
		return
	}
	whole := series{out: out}
	whole.gauge("catalogue_records", "Live records in the catalogue.", records)
	whole.gauge("catalogue_works", "Works in the catalogue.", works)
	for _, source := range sources {
		collectSource(whole.with("source", string(source.ID)), &source)
	}
}

func collectSource(s series, source *catalogue.Source) {
	s.with("url", source.BaseURL).with("set", source.Set).with("format", source.Format).
		with("status", string(source.Status)).gauge("source_info", "Always 1; the labels describe a source.", 1)
	s.gauge("source_records", "Live records of a source.", source.Records)
	s.gauge("source_missing_records", "Records that a source lists and will not give.", source.Missing)
	s.gauge("source_waiting_losses", "Records whose removal waits for the operator.", source.Losses)
	s.counter("source_failed_syncs_total", "Syncs that did not reach the end of their list.", source.Failures)
	for _, field := range source.Completeness() {
		s.with("field", string(field.Field)).gauge("source_field_records", "Records that have a field.", field.Records)
	}
	for change, records := range byChange(source.Totals) {
		s.with("change", change).counter("source_synced_records_total", "What all syncs did to records.", records)
	}
	if len(source.Syncs) == 0 {
		return
	}
	s.gauge("source_last_sync_timestamp_seconds", "When the last sync ended.", source.LastSync.Unix())
	for change, records := range byChange(source.Syncs[0].Counts) {
		s.with("change", change).gauge("source_last_sync_records", "What the last sync did to records.", records)
	}
}

func byChange(counts catalogue.Counts) map[string]int64 {
	return map[string]int64{"added": counts.Added, "changed": counts.Changed, "deleted": counts.Deleted}
}

// series sends metrics that share some labels.
type series struct {
	out           chan<- prometheus.Metric
	names, values []string
}

func (s series) with(name, value string) series {
	s.names = append(slices.Clip(s.names), name)
	s.values = append(slices.Clip(s.values), strings.ToValidUTF8(value, "\uFFFD"))
	return s
}

func (s series) gauge(name, help string, value int64) {
	s.send(prometheus.GaugeValue, name, help, value)
}

func (s series) counter(name, help string, value int64) {
	s.send(prometheus.CounterValue, name, help, value)
}

func (s series) send(kind prometheus.ValueType, name, help string, value int64) {
	description := prometheus.NewDesc("oaiscout_"+name, help, s.names, nil)
	s.out <- prometheus.MustNewConstMetric(description, kind, float64(value), s.values...)
}
