FUZZTIME ?= 5m
# Batches for each of the five vendors.
SOAK     ?= 200000
# Times that a job under a journal is killed.
KILLS    ?= 300
# The tests also run on this Go, which the go command downloads.
NEWEST_GO := go1.27.3
DRIVERS   := $(addprefix ./client/,ocapi shoprenter ocamba primatime oro)
BENCH     := go -C internal/test/bench test -run '^$$' -timeout=0
# The browser tests are a module of their own, so that users do not inherit the driver.
BROWSER_TESTS := internal/test/browser

# Tools are built outside go.mod, so that users do not inherit their requirements.
LINT_VERSION    := v2.15.0
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
TOOLS   ?= $(shell go env GOCACHE)/../onecall-tools
LINT    := $(TOOLS)/$(LINT_VERSION)/golangci-lint
APIDIFF := $(TOOLS)/$(APIDIFF_VERSION)/apidiff
REDOCLY_VERSION := 2.83.0
REDOCLY := $(TOOLS)/redocly-$(REDOCLY_VERSION)/node_modules/.bin/redocly

.PHONY: test test-batch test-race test-docs test-newest test-bench worlds differential lint vet generate gencheck speccheck tidycheck apicheck apibaseline installcheck owntypescheck integration fuzz soak bench bench-scale bench-waiting

# make vet does the vetting. Most of a cold run is compiling, which is quicker with
# fewer garbage collections.
TEST := GOGC=400 go test -vet=off -skip '^TestCodeCompiles$$'

test:
	$(TEST) ./...

# Enough to check a change to batch: its own tests, and every driver through it.
test-batch:
	$(TEST) -short ./batch/... ./internal/test/decisions ./internal/test/scheduling $(DRIVERS)

test-race:
	$(TEST) -race ./...

test-docs:
	go test -run '^TestCodeCompiles$$' ./internal/test/doctest

test-newest:
	GOTOOLCHAIN=$(NEWEST_GO) go test ./...

# The benchmarks are a module of their own. This checks that they do the work.
test-bench:
	go -C internal/test/bench test

# Each kind of failure in each pattern, on a simulated clock. It prints a line for
# each world, and a summary. WORLDS picks some, as in WORLDS=LongJobs/ocapi/504.
worlds:
	go test -vet=off -tags worlds -count=1 -cpu 1 -v -run '$(WORLDS)' ./internal/test/worlds

differential:
	bash .ci/differential

vet:
	go build ./...
	go vet -tags integration,worlds ./...
	go -C $(BROWSER_TESTS) vet -tags integration ./...

lint: $(LINT)
	$(LINT) run ./...
	cd $(BROWSER_TESTS) && $(abspath $(LINT)) run ./...

generate:
	go run ./openapi/generate

gencheck:
	bash .ci/gencheck

speccheck: $(REDOCLY)
	bash .ci/speccheck $(REDOCLY) $(SPECS)

tidycheck:
	go mod tidy -diff
	go -C $(BROWSER_TESTS) mod tidy -diff

apicheck: $(APIDIFF)
	bash .ci/apicheck $(APIDIFF) check

apibaseline: $(APIDIFF)
	bash .ci/apicheck $(APIDIFF) record

installcheck:
	bash .ci/installcheck

owntypescheck:
	bash .ci/owntypescheck

integration:
	bash .ci/integration

fuzz:
	bash .ci/fuzz $(FUZZTIME)
	for target in FuzzDocuments FuzzText FuzzScalars; do \
	  bash .ci/differential -run '^$$' -fuzz $$target -fuzztime $(FUZZTIME) -fuzzminimizetime 20x || exit; done

soak:
	GOGC=800 ONECALL_SOAK=$(SOAK) go test -cpu 1 -count=1 -timeout=0 -v -run '^TestConformance$$/RandomFaults' ./client/...
	GOGC=800 ONECALL_SOAK=$$(($(SOAK) / 10)) go test -cpu 1 -count=1 -timeout=0 -v -run '^Test(.+Conform|Conformance.)/RandomFaults' ./client/...
	ONECALL_KILLS=$(KILLS) ONECALL_SOAK=2000 go test -count=1 -timeout=1h -v -run 'Kill|RandomCrashes|ADamagedFile' ./batch/journal

bench:
	go -C internal/test/bench test -count=1 -v -run '^TestSimulated' -long
	$(BENCH) -bench FullBatch -benchtime 15x
	GOTOOLCHAIN=$(NEWEST_GO) $(BENCH) -bench FullBatch -benchtime 15x

bench-scale:
	$(BENCH) -bench 'Fifty|Coalescer|Stream|Thirty' -benchtime 5s
	$(BENCH) -bench Hit -benchtime 15x
	$(BENCH) -bench Journal -benchtime 1x
	go test -run '^$$' -bench . -benchtime 5s -timeout=0 ./client/oro
	$(MAKE) --no-print-directory bench-waiting

# The CPU of 1,000 and of 10,000 waiting calls. WAITING picks some, as in WAITING=pacing/Do.
bench-waiting:
	go -C internal/test/bench test -count=1 -cpu 1 -timeout=0 -v -run '^TestWaitingScales$$/$(WAITING)' -waiting

$(LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(APIDIFF):
	GOBIN=$(abspath $(@D)) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

$(REDOCLY):
	npm install --prefix $(abspath $(@D)/../..) --ignore-scripts --no-audit --no-fund --no-update-notifier @redocly/cli@$(REDOCLY_VERSION)
