// Package published uses packages that are generated from the vendors' own specs.
package published

//go:generate go tool onecall-gen -api ocapi-data -o data $ONECALL_SAMPLES/ocapi/data-api-25.6.openapi.json
//go:generate go tool onecall-gen -api ocapi-shop -o shop $ONECALL_SAMPLES/ocapi/shop-api-20.4.swagger.json
//go:generate go tool onecall-gen -api oro -o identifiers $ONECALL_CATALOGS/oro/custom_identifiers.yml
//go:generate go tool onecall-gen -api oro -o datatypes $ONECALL_CATALOGS/oro/data_types.yml
//go:generate go tool onecall-gen -api oro -o other $ONECALL_CATALOGS/oro/other.yml
