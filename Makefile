# Only `interop`, `browser` and `cluster` need more than Go; .ci/run installs what they use.

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
LINT_VERSION := v2.15.0
LINT := .tools/$(LINT_VERSION)/golangci-lint
AXE_VERSION := 4.14.1
AXE := .tools/axe-$(AXE_VERSION)/node_modules/axe-core/axe.min.js
SICKLE_VERSION := 0.7.0
SICKLE := .tools/sickle-$(SICKLE_VERSION)

.PHONY: build test interop browser cluster lint generate check-generated bench dist

build:
	CGO_ENABLED=0 go build -o oaiscout ./cmd/oaiscout

# make test TESTFLAGS=-race
test:
	go test $(TESTFLAGS) ./...

interop: $(SICKLE)
	PYTHONPATH='$(abspath $(SICKLE))' go test -count=1 -tags interop -run Interop ./...

$(SICKLE):
	python3 -m pip install --quiet --target $(SICKLE) sickle==$(SICKLE_VERSION)

# The second run kills one of its nodes.
cluster:
	tools/opensearch/run -- go test -count=1 -timeout 30m -tags cluster -run Cluster ./search
	TEST_CLUSTER_HEAP=512m tools/opensearch/run -nodes 3 -- go test -count=1 -timeout 30m -tags cluster -run NodeDies ./internal/app

# OAISCOUT_SCREENSHOTS=$PWD/.tools/pages make browser
browser: $(AXE)
	OAISCOUT_AXE='$(abspath $(AXE))' go test -count=1 -timeout 30m -tags browser -run Browser ./...

$(AXE):
	npm install --prefix .tools/axe-$(AXE_VERSION) --no-save --no-audit --no-fund --ignore-scripts axe-core@$(AXE_VERSION)

lint: $(LINT)
	go vet -tags interop,browser,cluster ./...
	$(LINT) run --timeout 20m ./...

$(LINT):
	GOBIN=$(abspath $(dir $(LINT))) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

generate:
	go tool templ generate

check-generated: generate
	@test -z "$$(git status --porcelain -- '*_templ.go')" || { git status --short -- '*_templ.go'; echo 'Commit what make generate wrote.'; exit 1; }

# make bench BENCHFLAGS='-n 50000 -run sets'
bench: build
	go test -run '^$$' -bench . -benchmem ./...
	PYTHONPATH='$(abspath $(SICKLE))' $(if $(shell command -v mvn),tools/opensearch/run --) go run ./tools/bench $(BENCHFLAGS)

dist:
	rm -rf dist
	go run ./tools/dist -version '$(VERSION)' -out dist $(PLATFORMS)
