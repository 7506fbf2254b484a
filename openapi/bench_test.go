package openapi_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/onecall/onecall/gen/ocapishop"
	"github.com/onecall/onecall/gen/shoprenterapi"
	"github.com/onecall/onecall/internal/codec"
)

func repeated(n int, format string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = fmt.Sprintf(format, i)
	}
	return strings.Join(parts, ",")
}

func benchmarkDecode[Plain, Generated any](b *testing.B, text string) {
	data := []byte(text)
	run := func(name string, decode func() error) {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				if err := decode(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	run("plain", func() error { return json.Unmarshal(data, new(Plain)) })
	run("generated", func() error { return codec.Unmarshal(data, new(Generated)) })
}

// BenchmarkDecodeOCAPI compares a generated model, custom attributes included,
// with encoding/json into a plain struct that drops them.
func BenchmarkDecodeOCAPI(b *testing.B) {
	type plain struct {
		ID, Name        string
		LongDescription string `json:"long_description"`
		Price           float64
		Variants        []struct {
			ProductID       string `json:"product_id"`
			Link            string
			Price           float64
			Orderable       bool
			VariationValues map[string]string `json:"variation_values"`
		}
	}
	benchmarkDecode[plain, ocapishop.Product](b, `{"_v":"24.5","id":"p1","name":"Rain jacket","price":129.9,"long_description":"`+
		strings.Repeat("Keeps the rain out. ", 40)+`","variants":[`+
		repeated(20, `{"_type":"variant","product_id":"p1-%d","link":"https://shop.example.com/products/p1","price":129.9,"orderable":true,"variation_values":{"color":"red","size":"M"}}`)+
		`],`+repeated(15, `"c_attribute%d":"some value"`)+`}`)
}

// BenchmarkDecodeShoprenter compares a generated model, which parses its numbers
// and dates, with encoding/json into a plain struct that leaves them as text.
func BenchmarkDecodeShoprenter(b *testing.B) {
	type plain struct {
		Items []struct {
			Href, ID, InnerID, SKU, Price, Stock1, Orderable, Status, AvailableDate, DateUpdated string
			TaxClass, Manufacturer                                                               struct{ Href string }
		}
	}
	benchmarkDecode[plain, shoprenterapi.ProductPage](b, `{"items":[`+repeated(10, `{"href":"http://shop.example.com/products/cHJvZHVjdC0x","id":"cHJvZHVjdC0x",`+
		`"innerId":"%d","sku":"A-1","price":"2200.0000","stock1":"7","orderable":"1","status":"1","availableDate":"2018-05-06","dateUpdated":"2013-08-08T12:30:00",`+
		`"taxClass":{"href":"http://shop.example.com/taxClasses/dGF4LTE="},"manufacturer":{"href":"http://shop.example.com/manufacturers/bWFuLTE="}}`)+`]}`)
}
