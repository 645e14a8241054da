package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const noticesName = "THIRD-PARTY-NOTICES"

var licenceFile = regexp.MustCompile(`(?i)^(licen[sc]e|copying|notice|patents)`)

// notices gathers the licences of the modules that are linked in. Most of them ask to go with every copy.
func (r release) notices(t target) ([]byte, error) {
	listed, err := r.runGo(t, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}@{{.Version}} {{.Dir}}\n{{end}}{{end}}", keeperPackage)
	if err != nil {
		return nil, err
	}
	text := []byte("The keeper's binary includes code from the Go modules below, each under its own licence.\n" +
		"It also includes Go's standard library, whose licence is the one shown for golang.org/x/sys.\n")
	for _, line := range slices.Compact(slices.Sorted(strings.Lines(string(listed)))) {
		module, folder, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		entries, err := os.ReadDir(folder)
		if err != nil {
			return nil, err
		}
		entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return e.IsDir() || !licenceFile.MatchString(e.Name()) })
		if len(entries) == 0 {
			text = fmt.Appendf(text, "\n======== %s\n\nThis module has no licence file of its own. See its source.\n", module)
		}
		for _, entry := range entries {
			licence, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n======== %s: %s\n\n%s", module, entry.Name(), licence)
		}
	}
	return text, nil
}
