package ocapitest

import (
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
)

// action returns the handler of an operation that does more than its form shows,
// or nil.
func (c *call) action() func() http.Handler {
	switch name := c.route.Name; {
	case c.api == shopAPI && c.route.Record() == shopAPI.Shapes["ProductHit"]:
		return c.searchProducts
	case strings.HasPrefix(name, "ReplaceBasket") && strings.Contains(name, "Address"):
		return c.setAddress
	case c.api == shopAPI && name == "CreateCustomer":
		return c.register
	}
	switch c.route.Name {
	case "SearchContent":
		return c.searchContent
	case "CreateBasket":
		return c.createBasket
	case "CreateBasketCopy":
		return c.copyBasket
	case "CreateOrder", "CreateOrderWithNumber":
		return c.createOrder
	case "ListCustomerBaskets", "ListCustomerOrders":
		return c.listPurchases
	case "CreateJobExecution":
		return c.startJob
	case "DeleteJobExecution":
		return c.deleteExecution
	case "CreatePasswordResetToken":
		return c.resetToken
	case "AddCouponCodes", "DeleteCouponCodes":
		return c.changeCodes
	case "AddCartridge", "ReplaceCartridgePath", "DeleteCartridge":
		return c.changeCartridges
	case "AddClientConfig", "ReplaceClientConfig":
		return c.configureClient
	case "ReplaceAccessKey":
		return func() http.Handler {
			return c.save(http.StatusOK, c.target, object(map[string]any{"access_key": rand.Text(), "enabled": true}))
		}
	case "UpdateCurrentUserPassword":
		return func() http.Handler {
			c.target = path.Dir(c.target)
			return c.read()
		}
	case "GetGiftCertificate":
		if c.api == shopAPI {
			return func() http.Handler {
				return c.get(c.target + "/" + url.PathEscape(c.doc.text("gift_certificate_code")))
			}
		}
	}
	return nil
}

// register keeps the customer, and not the password.
func (c *call) register() http.Handler {
	if inner := parse(c.doc["customer"]); inner != nil {
		c.doc = inner
	}
	return c.write()
}

func (c *call) resetToken() http.Handler {
	return answer{http.StatusOK, object(map[string]any{"login": c.doc.text("login"), "reset_token": rand.Text(), "expires_in_minutes": 30})}
}

func (c *call) changeCodes() http.Handler {
	var codes []string
	if json.Unmarshal(c.doc["codes"], &codes) != nil {
		return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The body has no codes.")
	}
	coupon := path.Dir(c.target)
	if c.store.Get(coupon) == nil {
		return missing(coupon)
	}
	for _, code := range codes {
		if target := coupon + "/codes/" + url.PathEscape(code); c.query.Get("delete") == "true" {
			c.store.Delete(target)
		} else {
			_ = c.store.Set(target, map[string]string{"code": code}) // strings encode
		}
	}
	return noContent
}

func (c *call) changeCartridges() http.Handler {
	target := "/sites/" + url.PathEscape(c.ids[0])
	site := parse(c.store.Get(target))
	if site == nil {
		return missing(target)
	}
	names := strings.FieldsFunc(site.text("cartridges"), func(r rune) bool { return r == ':' })
	switch c.method {
	case http.MethodPut:
		names = []string{c.doc.text("cartridges")}
	case http.MethodDelete:
		at := slices.Index(names, c.ids[1])
		if at < 0 {
			return missing(c.target)
		}
		names = slices.Delete(names, at, at+1)
	default:
		beside := slices.Index(names, c.doc.text("target"))
		position := c.doc.text("position")
		at, known := map[string]int{"first": 0, "last": len(names), "before": beside, "after": beside + 1}[position]
		if !known || beside < 0 && (position == "before" || position == "after") {
			return faultf(http.StatusBadRequest, "PropertyConstraintViolation", "The position or its target is not known.")
		}
		if slices.Contains(names, c.doc.text("name")) {
			return exists
		}
		names = slices.Insert(names, at, c.doc.text("name"))
	}
	site.set("cartridges", strings.Join(names, ":"))
	_ = c.store.Set(target, site) // its members are JSON
	return answer{http.StatusOK, object(map[string]any{"site_id": c.ids[0], "cartridges": site["cartridges"]})}
}

func (c *call) configureClient() http.Handler {
	if c.method == http.MethodPost && c.store.Get(c.target) != nil {
		return exists
	}
	var ids []string
	_ = json.Unmarshal(c.doc["sites"], &ids) // anything else names no site
	var sites []document
	for _, id := range ids {
		sites = append(sites, object(map[string]any{"site_id": id, "site_configs": []document{c.doc.child("resource_info")}}))
	}
	config := document{}
	config.setList("sites", sites)
	return c.save(http.StatusOK, c.target, config)
}
