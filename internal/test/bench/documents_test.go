package bench_test

import (
	"fmt"
	"strings"
)

// Each vendor has one document of 4 to 5 KB, and the plain struct that a user
// would write to hold all of it.

func repeat(n int, format string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = fmt.Sprintf(format, i+1)
	}
	return strings.Join(parts, ",")
}

var prose = strings.Repeat("A light shell that packs into its own pocket and keeps the rain out. ", 6)

type ocapiProduct struct {
	ID              string  `json:"id"`
	Name            string  `json:"name"`
	Brand           string  `json:"brand"`
	LongDescription string  `json:"long_description"`
	Currency        string  `json:"currency"`
	Price           float64 `json:"price"`
	Inventory       struct {
		ID        string  `json:"id"`
		ATS       float64 `json:"ats"`
		Orderable bool    `json:"orderable"`
	} `json:"inventory"`
	ImageGroups []struct {
		ViewType string `json:"view_type"`
		Images   []struct {
			Link  string `json:"link"`
			Alt   string `json:"alt"`
			Title string `json:"title"`
		} `json:"images"`
	} `json:"image_groups"`
	Variants []struct {
		ProductID       string            `json:"product_id"`
		Link            string            `json:"link"`
		Orderable       bool              `json:"orderable"`
		Price           float64           `json:"price"`
		VariationValues map[string]string `json:"variation_values"`
	} `json:"variants"`
	Fabric   string   `json:"c_fabric"`
	Care     string   `json:"c_care"`
	New      bool     `json:"c_isNew"`
	Weight   int      `json:"c_weight"`
	Channels []string `json:"c_channels"`
}

var ocapiDocument = `{"id":"trail-jacket","name":"Trail Jacket","brand":"Northway","long_description":"` + prose + `",` +
	`"currency":"EUR","price":129.95,"inventory":{"id":"main","ats":12,"orderable":true},` +
	`"image_groups":[{"view_type":"large","images":[` +
	repeat(8, `{"link":"https://shop.example.com/images/large/trail-jacket-%[1]d.jpg","alt":"Trail Jacket, view %[1]d","title":"Trail Jacket"}`) +
	`]}],"variants":[` +
	repeat(15, `{"product_id":"trail-jacket-%[1]d","link":"https://shop.example.com/products/trail-jacket-%[1]d","orderable":true,"price":129.95,"variation_values":{"color":"moss","size":"%[1]d"}}`) +
	`],"c_fabric":"Ripstop nylon","c_care":"Wash at 30 degrees","c_isNew":true,"c_weight":310,"c_channels":["web","app","store"]}`

type link struct {
	Href string `json:"href"`
}

type shoprenterProduct struct {
	Href               string            `json:"href"`
	ID                 string            `json:"id"`
	InnerID            string            `json:"innerId"`
	SKU                string            `json:"sku"`
	Status             string            `json:"status"`
	Orderable          string            `json:"orderable"`
	Price              string            `json:"price"`
	Cost               string            `json:"cost"`
	Multiplier         string            `json:"multiplier"`
	Stock1             string            `json:"stock1"`
	Stock2             string            `json:"stock2"`
	SubtractStock      string            `json:"subtractStock"`
	Width              string            `json:"width"`
	Height             string            `json:"height"`
	Weight             string            `json:"weight"`
	Shipped            string            `json:"shipped"`
	MinimalOrderNumber string            `json:"minimalOrderNumber"`
	MainPicture        string            `json:"mainPicture"`
	AvailableDate      string            `json:"availableDate"`
	DateCreated        string            `json:"dateCreated"`
	DateUpdated        string            `json:"dateUpdated"`
	TaxClass           link              `json:"taxClass"`
	InStockStatus      link              `json:"inStockStatus"`
	NoStockStatus      link              `json:"noStockStatus"`
	WeightUnit         link              `json:"weightUnit"`
	AllImages          map[string]string `json:"allImages"`
	Descriptions       []struct {
		Href        string `json:"href"`
		ID          string `json:"id"`
		Name        string `json:"name"`
		Description string `json:"description"`
		Language    link   `json:"language"`
	} `json:"productDescriptions"`
	Specials []struct {
		Href        string `json:"href"`
		ID          string `json:"id"`
		Priority    string `json:"priority"`
		Price       string `json:"price"`
		MinQuantity string `json:"minQuantity"`
	} `json:"productSpecials"`
}

var accented = strings.Repeat("Egy kis dzseki, amely a zsebében elfér, és az esőt is kint tartja. ", 6)

const shop = "https://myshop.api.myshoprenter.hu/"

var shoprenterDocument = `{"href":"` + shop + `productExtend/cHJvZHVjdC0x","id":"cHJvZHVjdC0x","innerId":"1","sku":"TJ-1","status":"1",` +
	`"orderable":"1","price":"12995.0000","cost":"7000.0000","multiplier":"1.0000","stock1":"12","stock2":"0","subtractStock":"1",` +
	`"width":"30.00","height":"5.00","weight":"0.31","shipped":"1","minimalOrderNumber":"1","mainPicture":"product/tj.jpg",` +
	`"availableDate":"2024-03-01","dateCreated":"2024-02-11T09:30:00","dateUpdated":"2024-05-02T16:45:10",` +
	`"taxClass":{"href":"` + shop + `taxClasses/dGF4LTE="},"inStockStatus":{"href":"` + shop + `stockStatuses/c3RvY2stMQ=="},` +
	`"noStockStatus":{"href":"` + shop + `stockStatuses/c3RvY2stMg=="},"weightUnit":{"href":"` + shop + `weightClasses/d2VpZ2h0LTE="},` +
	`"allImages":{` + repeat(6, `"image%[1]d":"https://myshop.example.com/image/product/tj-%[1]d.jpg"`) + `},"productDescriptions":[` +
	repeat(3, `{"href":"`+shop+`productDescriptions/ZGVzYy0%[1]d","id":"ZGVzYy0%[1]d","name":"Trail Jacket","description":"`+accented+`","language":{"href":"`+shop+`languages/bGFuZy0%[1]d"}}`) +
	`],"productSpecials":[` +
	repeat(10, `{"href":"`+shop+`productSpecials/c3BlYy0%[1]d","id":"c3BlYy0%[1]d","priority":"%[1]d","price":"9995.0000","minQuantity":"%[1]d"}`) + `]}`

type ocambaInvoice struct {
	ID           string  `json:"id"`
	CompanyID    string  `json:"company_id"`
	Number       string  `json:"invoice_number"`
	Status       string  `json:"status"`
	CurrencyCode string  `json:"currency_code"`
	PDF          string  `json:"pdf"`
	Amount       float64 `json:"amount"`
	DueDate      string  `json:"due_date"`
	CreateTime   string  `json:"create_time"`
	Items        []struct {
		Name      string  `json:"name"`
		Quantity  float64 `json:"quantity"`
		UnitPrice float64 `json:"unit_price"`
		Price     float64 `json:"price"`
		TaxRate   float64 `json:"tax_rate"`
		Amount    float64 `json:"amount"`
	} `json:"items"`
}

var ocambaDocument = `{"id":"0b1f6c52-7d0e-4c1b-9a55-3f2f8e0a6d11","company_id":"1001","invoice_number":"2024-0042","status":"paid",` +
	`"currency_code":"EUR","pdf":"https://files.example.com/invoices/2024-0042.pdf","amount":4320.5,"due_date":"2024-06-01",` +
	`"create_time":"2024-05-02 16:45:10","items":[` +
	repeat(30, `{"name":"Push notifications delivered on day %[1]d of the month","quantity":%[1]d000,"unit_price":0.012,"price":120.5,"tax_rate":20,"amount":144.6}`) + `]}`

type primatimeBill struct {
	ID          string  `json:"id"`
	Version     int64   `json:"version"`
	CreatedAt   string  `json:"createdAt"`
	DocNumber   string  `json:"docNumber"`
	Approved    bool    `json:"approved"`
	Description string  `json:"description"`
	TotalPrice  float64 `json:"totalPrice"`
	Client      struct {
		ID   string `json:"id"`
		Name string `json:"name"`
	} `json:"client"`
	Items []struct {
		ID          string  `json:"id"`
		Version     int64   `json:"version"`
		CreatedAt   string  `json:"createdAt"`
		DisplayName string  `json:"displayName"`
		DocIndex    int     `json:"docIndex"`
		Unit        string  `json:"unit"`
		Quantity    float64 `json:"quantity"`
		UnitPrice   float64 `json:"unitPrice"`
	} `json:"items"`
}

var primatimeDocument = `{"id":"6a1d0c9e-52b4-4f7a-8e31-0c5d7b9a2f44","version":3,"createdAt":"/Date(1714668310000)/","docNumber":"2024-0042",` +
	`"approved":true,"description":"` + prose + `","totalPrice":4320.5,"client":{"id":"91c2e7aa-3b60-4d18-b7f2-6e4a1d0c8b35","name":"Northway"},"items":[` +
	repeat(19, `{"id":"3e7b5a10-9c42-4d6f-a1e8-0000000000%02[1]d","version":1,"createdAt":"/Date(1714668310000)/","displayName":"Design work, week %[1]d","docIndex":%[1]d,"unit":"hour","quantity":7.5,"unitPrice":80}`) + `]}`
