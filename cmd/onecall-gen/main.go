// Command onecall-gen writes a Go package of typed models and operations from
// the OpenAPI or Swagger spec of your own installation.
//
//	go get -tool github.com/onecall/onecall/cmd/onecall-gen
//	go tool onecall-gen -api ocapi-data -package mydata -o mydata data-api.json
//
// Run it with -h for its flags. It reads only the files that it is given. It
// exits with 1 if it cannot generate the package, and with 2 if it is used
// wrongly. Warnings do not fail it. docs/own-types.md is the guide.
package main

import (
	"errors"
	"flag"
	"fmt"
	"go/token"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/onecall/onecall/internal/generator"
	"github.com/onecall/onecall/openapi"
)

func main() { os.Exit(run(os.Args[1:], os.Stderr)) }

const usage = `Usage: onecall-gen -api NAME [flags] SPEC

Writes a Go package of models and operations for SPEC, which is a Swagger 2,
OpenAPI 3.0 or OpenAPI 3.1 file in JSON or YAML.

`

// command is what the arguments ask for.
type command struct {
	generator.Options
	spec, dir string
	overlays  []string
}

func run(args []string, stderr io.Writer) (status int) {
	cmd, err := parse(args, stderr)
	if errors.Is(err, flag.ErrHelp) {
		return 0
	}
	if err != nil {
		return 2
	}
	warnings, err := cmd.generate()
	for _, warning := range warnings {
		fmt.Fprintln(stderr, "warning:", warning)
	}
	if err != nil {
		fmt.Fprintln(stderr, "onecall-gen:", err)
		return 1
	}
	return 0
}

// parse reports its own errors, as package flag does.
func parse(args []string, stderr io.Writer) (*command, error) {
	cmd := &command{Options: generator.Options{Own: openapi.Specs}}
	apis := strings.Join(generator.APIs(), ", ")
	flags := flag.NewFlagSet("onecall-gen", flag.ContinueOnError)
	flags.SetOutput(stderr)
	flags.Usage = func() {
		fmt.Fprint(stderr, usage)
		flags.PrintDefaults()
	}
	flags.StringVar(&cmd.API, "api", "", "the `name` of the API that SPEC describes: "+apis)
	flags.StringVar(&cmd.dir, "o", ".", "the `folder` to write to; files generated there earlier are replaced")
	flags.StringVar(&cmd.Package, "package", "", "the `name` of the Go package (default: that of the folder)")
	flags.Func("tag", "generate only operations with this `tag`; may be repeated, or list several with commas", appendAll(&cmd.Tags))
	flags.Func("path", "generate only operations at or below this `path`, in which * matches within a segment; may be repeated", appendAll(&cmd.Paths))
	flags.Func("overlay", "an OpenAPI Overlay `file` to apply to SPEC first; may be repeated", func(name string) error {
		cmd.overlays = append(cmd.overlays, name)
		return nil
	})
	var specs []string
	for ; len(args) > 0; args = args[min(1, len(args)):] { // flags may follow the spec
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if args = flags.Args(); len(args) > 0 {
			specs = append(specs, args[0])
		}
	}
	if cmd.Package == "" {
		cmd.Package = packageOf(cmd.dir)
	}
	var err error
	switch {
	case len(specs) != 1:
		err = fmt.Errorf("name one spec file, not %d", len(specs))
	case !slices.Contains(generator.APIs(), cmd.API):
		err = fmt.Errorf("-api is %q, and must be one of %s", cmd.API, apis)
	case !token.IsIdentifier(cmd.Package) || cmd.Package == "_":
		err = fmt.Errorf("%q cannot be the name of a Go package: give another with -package", cmd.Package)
	default:
		cmd.spec = specs[0]
		return cmd, nil
	}
	fmt.Fprintf(stderr, "onecall-gen: %v\nRun onecall-gen -h for help.\n", err)
	return nil, err
}

func appendAll(list *[]string) func(string) error {
	return func(text string) error {
		for value := range strings.SplitSeq(text, ",") {
			*list = append(*list, strings.TrimSpace(value))
		}
		return nil
	}
}

// packageOf returns the package that go generate runs in, if that is the one to
// write to, and otherwise the name of the folder.
func packageOf(dir string) string {
	if name := os.Getenv("GOPACKAGE"); name != "" && filepath.Clean(dir) == "." {
		return name
	}
	if absolute, err := filepath.Abs(dir); err == nil {
		dir = absolute
	}
	return filepath.Base(dir)
}

func (cmd *command) generate() (warnings []string, err error) {
	var sources []generator.Source
	for _, name := range append([]string{cmd.spec}, cmd.overlays...) {
		if strings.Contains(name, "://") {
			return nil, fmt.Errorf("%s is not a file: download it first", name)
		}
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		sources = append(sources, generator.Source{Name: name, Text: text})
	}
	cmd.Overlays = sources[1:]
	files, warnings, err := generator.Adapt(sources[0], cmd.Options)
	if err == nil {
		err = files.KeepNames(cmd.dir)
	}
	if err != nil {
		return warnings, err
	}
	return warnings, files.Write(cmd.dir)
}
