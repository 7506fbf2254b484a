package doctest_test

import (
	"encoding/json"
	"fmt"
	"go/parser"
	"go/token"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const root = "../../.."

var (
	goBlock   = regexp.MustCompile("(?ms)^ *```go\n(.*?)^ *```")
	link      = regexp.MustCompile(`\]\(([^)#:\s]*)(?:#([^)]*))?\)`)
	fenced    = regexp.MustCompile("(?s)```.*?```")
	heading   = regexp.MustCompile(`(?m)^#+ (.*)`)
	unlinked  = regexp.MustCompile(`[^\pL\pN _-]`)
	newClient = regexp.MustCompile(`(?m)^c, err := (\w+)\.New\(`)
	anyBlock  = regexp.MustCompile("(?s)```.*?```|`[^`]*`")
	qualifier = regexp.MustCompile(`(?:^|[^\w.])([a-z][a-z0-9]*)\.[A-Z]`)
	comment   = regexp.MustCompile(`"(?:[^"\\\n]|\\.)*"|//.*`)
	wholeFile = regexp.MustCompile(`(?m)^package \w+`)
)

func pages(t *testing.T) map[string]string {
	names, err := filepath.Glob(filepath.Join(root, "docs", "*.md"))
	require.NoError(t, err)
	texts := map[string]string{}
	for _, name := range append(names, filepath.Join(root, "README.md")) {
		text, err := os.ReadFile(name)
		require.NoError(t, err)
		texts[name] = string(text)
	}
	return texts
}

func goTool(t *testing.T, args ...string) string {
	cmd := exec.Command("go", args...)
	cmd.Dir = root
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", out)
	return string(out)
}

// importable maps a package's name to its path, for those that a block may use.
func importable(t *testing.T) map[string]string {
	paths := strings.Fields(`bytes cmp context crypto/rsa crypto/x509 encoding/json encoding/pem errors fmt io iter log
		log/slog maps math/big net/http net/url os os/signal slices strconv strings sync testing testing/synctest time
		golang.org/x/oauth2 golang.org/x/time/rate go.opentelemetry.io/otel`)
	byName := map[string]string{"redis": "github.com/redis/go-redis/v9"}
	for _, p := range append(paths, strings.Fields(goTool(t, "list", "./..."))...) {
		if _, taken := byName[path.Base(p)]; !taken && !strings.Contains(p, "/internal/") {
			byName[path.Base(p)] = p
		}
	}
	return byName
}

// paramsAfter returns what a block may use undeclared, given the page above it.
func paramsAfter(above string) string {
	made := newClient.FindAllStringSubmatch(above, -1)
	switch {
	case len(made) == 0:
		return "ctx context.Context"
	case made[len(made)-1][1] == "oro":
		return "ctx context.Context, c *oro.Client"
	}
	return "ctx context.Context, c *batch.Client"
}

// asFile completes a block. Errors in it are reported at its place in the page.
func asFile(block, where, params string, packages map[string]string) string {
	block = "\n//line " + where + "\n" + block
	if wholeFile.MatchString(block) {
		return block
	}
	if _, err := parser.ParseFile(token.NewFileSet(), "", "package p"+block, 0); err != nil {
		block = "func _(" + params + ") {{" + block + "}}"
	}
	var imports []string
	for _, m := range qualifier.FindAllStringSubmatch(comment.ReplaceAllString(block, ""), -1) {
		if p, ok := packages[m[1]]; ok && !slices.Contains(imports, fmt.Sprintf("%q", p)) {
			imports = append(imports, fmt.Sprintf("%q", p))
		}
	}
	return "package p\nimport (" + strings.Join(imports, ";") + ")\n" + block
}

// addGenerated adds the packages that a reader of own-types.md has generated.
func addGenerated(t *testing.T, module, dir string, overlay, packages map[string]string) {
	for pkg, from := range map[string]struct{ api, spec string }{"mydata": {"ocapi-data", "data.json"}, "myoro": {"oro", "oro.yaml"}} {
		goTool(t, "run", "./cmd/onecall-gen", "-api", from.api, "-o", filepath.Join(dir, pkg), "cmd/onecall-gen/testdata/outside/small/"+from.spec)
		files, err := filepath.Glob(filepath.Join(dir, pkg, "*.go"))
		require.NoError(t, err)
		for _, file := range files {
			overlay[filepath.Join(module, pkg, filepath.Base(file))] = file
		}
		packages[pkg] = path.Join(path.Dir(packages["batch"]), pkg)
	}
}

func TestCodeCompiles(t *testing.T) {
	module, err := filepath.Abs(root)
	require.NoError(t, err)
	packages, dir := importable(t), t.TempDir()

	// An overlay puts each block into the module without writing there.
	overlay := map[string]string{}
	build := []string{"build", "-overlay", filepath.Join(dir, "overlay.json")}
	addGenerated(t, module, dir, overlay, packages)
	for name, text := range pages(t) {
		for _, at := range goBlock.FindAllStringSubmatchIndex(text, -1) {
			where := fmt.Sprintf("%s:%d", filepath.Base(name), strings.Count(text[:at[2]], "\n")+1)
			pkg := fmt.Sprint("docblock", len(overlay))
			file := filepath.Join(dir, pkg+".go")
			require.NoError(t, os.WriteFile(file, []byte(asFile(text[at[2]:at[3]], where, paramsAfter(text[:at[2]]), packages)), 0o600))
			overlay[filepath.Join(module, pkg, "block.go")] = file
			build = append(build, "./"+pkg)
		}
	}
	require.Greater(t, len(build), 4)
	config, err := json.Marshal(map[string]map[string]string{"Replace": overlay})
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(build[2], config, 0o600))
	goTool(t, build...)
}

// anchors returns the names that GitHub gives to a page's headings.
func anchors(page string) []string {
	var names []string
	for _, m := range heading.FindAllStringSubmatch(fenced.ReplaceAllString(page, ""), -1) {
		names = append(names, strings.ReplaceAll(unlinked.ReplaceAllString(strings.ToLower(m[1]), ""), " ", "-"))
	}
	return names
}

func TestLinksResolve(t *testing.T) {
	texts := pages(t)
	for name, text := range texts {
		for _, m := range link.FindAllStringSubmatch(anyBlock.ReplaceAllString(text, ""), -1) {
			target, anchor := name, m[2]
			if m[1] != "" {
				target = filepath.Join(filepath.Dir(name), m[1])
			}
			_, err := os.Stat(target)
			if assert.NoError(t, err, "a link in %s", name) && anchor != "" {
				assert.Contains(t, anchors(texts[target]), anchor, "a link from %s to %s", name, target)
			}
		}
	}
}

func TestReadmeListsEveryPage(t *testing.T) {
	texts := pages(t)
	readme := filepath.Join(root, "README.md")
	_, contents, _ := strings.Cut(texts[readme], "\n## Documentation\n")
	for name := range texts {
		if name != readme {
			assert.True(t, strings.Contains(contents, "(docs/"+filepath.Base(name)+")"), "the README's table lacks %s", name)
		}
	}
}
