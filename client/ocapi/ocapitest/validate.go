package ocapitest

import (
	"net/http"
	"strings"

	"github.com/onecall/onecall/client/internal/route"
)

var problemFaults = map[route.Cause]string{
	route.Unknown: "UnknownProperty", route.WrongType: "TypeDecoding",
	route.Missing: "PropertyConstraintViolation", route.NotInEnum: "EnumConstraintViolation",
}

// validate holds a part to the spec, under WithValidation.
func (c *call) validate() *fault {
	switch {
	case !c.settings.validates:
		return nil
	case c.route.Name == "" && c.api.Has(c.target):
		return faultf(http.StatusMethodNotAllowed, "MethodNotAllowed", "'%s' takes no %s.", c.target, c.method)
	case c.route.Name == "":
		return faultf(http.StatusNotFound, "ResourcePathNotFound", "Nothing is served at '%s'.", c.target)
	}
	for _, p := range c.route.Params {
		if p.Is(route.Required) && !c.query.Has(p.Name) {
			return faultf(http.StatusBadRequest, "NullConstraintViolation", "The parameter '%s' is required.", p.Name)
		}
	}
	if c.route.Body == nil || len(c.body) == 0 {
		return nil
	}
	for _, p := range c.route.Body.Check(c.body) {
		name, minded := problemFaults[p.Cause]
		metadata := strings.HasPrefix(p.Path[strings.LastIndex(p.Path, ".")+1:], "_")
		// A partial update needs nothing, and a search has a default selector.
		excused := p.Cause == route.Missing && (c.method == http.MethodPatch || p.Path == "$.select")
		if minded && !metadata && !excused {
			f := faultf(http.StatusBadRequest, name, "%s %s.", p.Path, p.Cause)
			f.Arguments = map[string]string{"path": p.Path}
			return f
		}
	}
	return nil
}
