package primatimetest

import (
	"crypto/rand"
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"time"

	"github.com/onecall/onecall/client/internal/route"
)

func (c *call) sent() (object, *problem) {
	o := parseObject(c.body)
	if o == nil {
		return nil, notUnderstood.because("the body must be a JSON object")
	}
	return o, nil
}

func (rs *resources) newID() string {
	rs.lastID++
	return fmt.Sprintf("00000000-0000-4000-8000-%012x", rs.lastID)
}

func (c *call) create() (any, *problem) {
	sent, refusal := c.sent()
	if refusal != nil {
		return nil, refusal
	}
	o := object{}
	maps.Copy(o, defaults[c.Name])
	maps.Copy(o, sent)
	maps.DeleteFunc(o, func(field string, _ any) bool { return c.marked(field, route.ReadOnly) })
	if c.parent != nil {
		o[c.parentField()] = object{"id": c.parentID}
	}
	if refusal := c.check(o, true); refusal != nil {
		return nil, refusal
	}
	for sent["id"] == nil && (o["id"] == nil || c.get(c.collection+"/"+idOf(o)) != nil) {
		o["id"] = c.newID()
	}
	path := c.collection + "/" + idOf(o)
	switch {
	case !uuidForm.MatchString(idOf(o)):
		return nil, c.broken("id", "Pattern", "is not a lower-case UUID")
	case c.get(path) != nil || c.get(trashed(path)) != nil:
		return nil, c.broken("id", "Unique", "is taken")
	case c.Name == "SecretKey":
		o["secretKey"] = rand.Text()
	case c.Name == "Bill":
		o["docNumber"] = strconv.Itoa(c.nextBillNumber())
		c.setNextBillNumber(c.nextBillNumber() + 1)
	}
	o["version"], o["createdAt"] = 0, date(time.Now())
	return c.save(path, o), nil
}

func (c *call) update(path string, sent object) (any, *problem) {
	o := c.get(path)
	if o == nil {
		return nil, &noObject
	}
	version, _ := operand(o["version"]).(float64)
	if given := sent["version"]; given != nil && operand(given) != version && c.query.Get("version_ignore") != "true" {
		return nil, &staleVersion
	}
	if refusal := c.check(sent, false); refusal != nil {
		return nil, refusal
	}
	for field, value := range sent {
		if field != "id" && !c.marked(field, route.ReadOnly) {
			o[field] = value
		}
	}
	o["version"] = int64(version) + 1
	return c.save(path, o), nil
}

// save stores an object, and returns it only if the request asked for it.
func (c *call) save(path string, o object) any {
	maps.DeleteFunc(o, func(field string, _ any) bool { return c.marked(field, route.WriteOnly) })
	if c.query.Get("calculate_price") == "true" {
		maps.Copy(o, c.priced(o))
	}
	if o["updatedAt"] = date(time.Now()); o["name"] != nil {
		o["displayName"] = o["name"]
	}
	c.put(path, o)
	if c.query.Get("response_object") != "true" {
		return nil
	}
	return c.present(o)
}

// fieldsInQuery reads the parameters of $set. Text is taken for a number or a
// flag if it spells one, unless the field holds text.
func (c *call) fieldsInQuery() object {
	fields := object{}
	for name := range c.query {
		text, f := c.query.Get(name), c.Field(name)
		isText := f != nil && f.Type == "string"
		_, err := strconv.ParseFloat(text, 64)
		switch {
		case slices.Contains([]string{"token", "method", "response_object", "version_ignore", "no_expand"}, name):
		case !isText && (text == "true" || text == "false"):
			fields[name] = text == "true"
		case !isText && err == nil && json.Valid([]byte(text)):
			fields[name] = json.Number(text)
		default:
			fields[name] = text
		}
	}
	return fields
}

func (c *call) remove(path string) *problem {
	o := c.get(path)
	if !c.store.Delete(path) {
		return &noObject
	}
	if c.query.Get("hard") == "true" || c.Name == "TrashItem" || o == nil {
		return nil
	}
	item := object{"id": c.newID(), "version": 0, "deletedObjectClass": c.Name, "deletedObjectId": o["id"]}
	o["trashItem"] = item
	c.put("trash/"+idOf(item), item)
	c.put(origin(item), object{"path": path})
	c.put(trashed(path), o)
	return nil
}

// origin is where the store notes the path that a trash item's object had.
func origin(item object) string { return "@origins/" + url.PathEscape(idOf(item)) }

func (c *call) restore(itemPath string) *problem {
	item := c.get(itemPath)
	path, _ := c.get(origin(item))["path"].(string)
	o := c.get(trashed(path))
	if item == nil || o == nil {
		return &noObject
	}
	delete(o, "trashItem")
	c.put(path, o)
	for _, gone := range []string{itemPath, origin(item), trashed(path)} {
		c.store.Delete(gone)
	}
	return nil
}
