FUZZTIME ?= 5m
# Batches for each of the five vendors.
SOAK     ?= 20000

# Tools are built outside go.mod, so that users do not inherit their requirements.
LINT_VERSION    := v2.15.0
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
TOOLS   ?= $(shell go env GOCACHE)/../onecall-tools
LINT    := $(TOOLS)/$(LINT_VERSION)/golangci-lint
APIDIFF := $(TOOLS)/$(APIDIFF_VERSION)/apidiff

.PHONY: test lint vet generate gencheck tidycheck apicheck apibaseline installcheck owntypescheck fuzz soak bench

test:
	go test -race ./...

vet:
	go build ./...
	go vet ./...

lint: $(LINT)
	$(LINT) run ./...

generate:
	go run ./openapi/generate

gencheck:
	bash .ci/gencheck

tidycheck:
	go mod tidy -diff

apicheck: $(APIDIFF)
	bash .ci/apicheck $(APIDIFF) check

apibaseline: $(APIDIFF)
	bash .ci/apicheck $(APIDIFF) record

installcheck:
	bash .ci/installcheck

owntypescheck:
	bash .ci/owntypescheck

fuzz:
	bash .ci/fuzz $(FUZZTIME)

soak:
	ONECALL_SOAK=$(SOAK) go test -count=1 -timeout=0 -v -run '^TestConformance$$/RandomFaults' ./client/...

bench:
	go test -run '^$$' -bench . -benchtime 5s -p 1 -timeout=0 ./internal/test/bench ./client/oro

$(LINT):
	GOBIN=$(abspath $(@D)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

$(APIDIFF):
	GOBIN=$(abspath $(@D)) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
