// Modzip packs the last commit of a repository as a module proxy would, and
// unpacks the result into a folder. It fails if the commit is no valid module.
//
// Usage:
//
//	modzip MODULE REPOSITORY FOLDER
package main

import (
	"bytes"
	"errors"
	"log"
	"os"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"
)

func main() {
	if len(os.Args) != 4 {
		log.Fatal("usage: modzip MODULE REPOSITORY FOLDER")
	}
	if err := run(module.Version{Path: os.Args[1], Version: "v0.0.0"}, os.Args[2], os.Args[3]); err != nil {
		log.Fatal(err)
	}
}

func run(m module.Version, repository, folder string) error {
	var packed bytes.Buffer
	if err := zip.CreateFromVCS(&packed, m, repository, "HEAD", ""); err != nil {
		return err
	}
	name := folder + ".zip"
	if err := os.WriteFile(name, packed.Bytes(), 0o600); err != nil {
		return err
	}
	return errors.Join(zip.Unzip(folder, m, name), os.Remove(name))
}
