package scalar_test

import (
	"fmt"
	"log"
	"math/big"
	"time"

	"github.com/onecall/onecall/scalar"
)

func ExampleDecimal() {
	net := scalar.MustDecimal("19.90")
	gross, err := scalar.DecimalFromRat(new(big.Rat).Mul(net.Rat(), big.NewRat(127, 100)), 2)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(net, gross)
	// Output: 19.90 25.27
}

func ExampleGet() {
	var custom scalar.Custom
	if err := custom.Set("c_sizes", []string{"S", "M"}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(scalar.Get[[]string](custom, "c_sizes"))
	// Output: [S M] true <nil>
}

func ExampleShopTimeOf() {
	fmt.Println(scalar.ShopTimeOf(time.Date(2024, time.July, 1, 12, 0, 0, 0, time.UTC)))
	// Output: 2024-07-01T14:00:00
}
