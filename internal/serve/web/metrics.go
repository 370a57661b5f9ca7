package web

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promauto"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/oaiscout/oaiscout/internal/index/query"
	"github.com/oaiscout/oaiscout/internal/registry"
	"github.com/oaiscout/oaiscout/search"
)

// metrics serves /metrics to Prometheus. Dashboards depend on the names, so none may change.
type metrics struct {
	http.Handler
	requests *prometheus.CounterVec
	latency  *prometheus.HistogramVec
}

func (s *Server) newMetrics() *metrics {
	all := prometheus.NewRegistry()
	all.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}),
		statusCollector{
			s.searcher, prometheus.NewDesc("oaiscout_repositories", "Repositories, by the status of their last visit.",
				[]string{"status"}, nil),
		})
	all.MustRegister(catalogueCollector{s.catalogue})
	add := promauto.With(all)
	gauge := func(name, help string, value func() int) {
		add.NewGaugeFunc(prometheus.GaugeOpts{Name: name, Help: help}, func() float64 { return float64(value()) })
	}
	if activity := s.config.Activity; activity != nil {
		gauge("oaiscout_visits_queued", "Visits that wait for their turn.", func() int { return activity().Queued })
		gauge("oaiscout_visits_running", "Visits under way.", func() int { return len(activity().Running) })
		gauge("oaiscout_harvest_paused", "1 while harvesting is paused for lack of disk space.", func() int {
			if activity().Paused {
				return 1
			}
			return 0
		})
	}
	if indexed := s.config.Indexed; indexed != nil {
		add.NewCounterFunc(prometheus.CounterOpts{
			Name: "oaiscout_parts_indexed_total", Help: "Parts that this process has indexed.",
		},
			func() float64 { return float64(indexed()) })
	}
	return &metrics{
		Handler: promhttp.HandlerFor(all, promhttp.HandlerOpts{
			DisableCompression: true, // the middleware compresses
			ErrorHandling:      promhttp.ContinueOnError, ErrorLog: slog.NewLogLogger(s.log.Handler(), slog.LevelWarn),
		}),
		requests: add.NewCounterVec(prometheus.CounterOpts{
			Name: "oaiscout_http_requests_total", Help: "Requests, by route and status.",
		}, []string{"route", "code"}),
		latency: add.NewHistogramVec(prometheus.HistogramOpts{
			Name: "oaiscout_http_request_duration_seconds", Help: "The time taken to answer, by route.",
			Buckets: []float64{0.001, 0.0025, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10},
		}, []string{"route"}),
	}
}

func (m *metrics) observe(route string, status int, took time.Duration) {
	m.requests.WithLabelValues(route, strconv.Itoa(status)).Inc()
	m.latency.WithLabelValues(route).Observe(took.Seconds())
}

// statusCollector counts the repositories by the status facet, and gives nothing until the index is ready.
type statusCollector struct {
	searcher searcher
	desc     *prometheus.Desc
}

func (c statusCollector) Describe(descs chan<- *prometheus.Desc) { descs <- c.desc }

func (c statusCollector) Collect(out chan<- prometheus.Metric) {
	// A status that no repository has is given as 0, so that an alert on it has a series to watch.
	counts := map[registry.Status]int{}
	for _, status := range registry.Statuses() {
		counts[status] = 0
	}
	facets := []query.FacetRequest{{Facet: query.FacetStatus, Limit: len(counts)}}
	results, err := c.searcher.Search(context.Background(), query.Request{Facets: facets})
	if err != nil {
		if !errors.Is(err, search.ErrStarting) {
			out <- prometheus.NewInvalidMetric(c.desc, err)
		}
		return
	}
	for _, value := range results.Facets[0].Values {
		counts[registry.Status(value.Value)] = value.Count
	}
	for status, count := range counts {
		out <- prometheus.MustNewConstMetric(c.desc, prometheus.GaugeValue, float64(count), string(status))
	}
}
