// Package small uses packages that are generated from the specs beside it.
package small

//go:generate go tool onecall-gen -api ocapi-data -package mydata -o mydata -overlay data.overlay.yaml data.json
//go:generate go tool onecall-gen -api ocapi-shop -package batch -o myshop shop.yaml
//go:generate go tool onecall-gen -api oro -o myoro oro.yaml
//go:generate go tool onecall-gen -api shoprenter -o myshoprenter notes.yaml
//go:generate go tool onecall-gen -api ocamba -o myocamba notes.yaml
//go:generate go tool onecall-gen -api primatime -o myprimatime notes.yaml
//go:generate go tool onecall-gen -api primatime -o awkward awkward.yaml
