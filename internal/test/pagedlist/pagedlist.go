// Package pagedlist is a list of the numbers from 0 up, which any vendor's fake
// can serve and batch.All can read.
package pagedlist

import (
	"net/http"
	"strconv"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/internal/test/jsonreply"
)

// Page is a run of numbers. Owner is whatever the server signs it with.
type Page struct {
	Name  string `json:"name"`
	Owner string `json:"owner"`
	From  int    `json:"from"`
	Count int    `json:"count"`
	Total int    `json:"total"`
}

// Element is one number, with the name and the owner of its page.
type Element struct {
	Name, Owner string
	N           int
}

// Elements implements batch.Page.
func (p Page) Elements() []Element {
	elements := make([]Element, p.Count)
	for i := range elements {
		elements[i] = Element{p.Name, p.Owner, p.From + i}
	}
	return elements
}

// Extent implements batch.Page.
func (p Page) Extent() driver.Extent { return driver.Extent{Total: p.Total} }

// Path is where the list of that name and length is.
func Path(name string, total int) string { return batch.Path("lists", strconv.Itoa(total), name) }

// Op reads a list in pages of the given size.
func Op(name string, total, size int) batch.Op[Page] {
	return batch.NewOp[Page](http.MethodGet, Path(name, total), nil,
		batch.Describe(driver.Operation{Paging: &driver.Paging{Param: "from", SizeParam: "size", Size: size}}))
}

// Serve answers a request for a page, and reports whether r is one.
func Serve(w http.ResponseWriter, r *http.Request, owner string) bool {
	rest, ok := strings.CutPrefix(r.URL.Path, "/lists/")
	if !ok {
		return false
	}
	length, name, _ := strings.Cut(rest, "/")
	query := r.URL.Query()
	// Op writes all three, and a wrong one shows as a wrong page.
	total, _ := strconv.Atoi(length)
	from, _ := strconv.Atoi(query.Get("from"))
	size, _ := strconv.Atoi(query.Get("size"))
	page := Page{Name: name, Owner: owner, From: from, Count: max(min(size, total-from), 0), Total: total}
	jsonreply.Style{ContentType: "application/json"}.Write(w, http.StatusOK, page)
	return true
}
