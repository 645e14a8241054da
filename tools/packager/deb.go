package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/goreleaser/nfpm/v2"
	"github.com/goreleaser/nfpm/v2/deb"
	"github.com/goreleaser/nfpm/v2/files"
)

const (
	// Debian requires an address. The project has none, and this one can never be delivered to.
	maintainer  = "The basis keeper authors <nobody@basis-keeper.invalid>"
	description = `keeps a spot-perpetual basis trade hedged and solvent
The keeper holds spot in an ERC-4626 vault on Arbitrum, shorts the same amount
on Hyperliquid and earns the funding. It comes with a sandbox, so that
"keeper demo" runs with no settings and no network.

Installing this package starts nothing. Each vault's keeper is an instance of
the systemd unit keeper@.service.`

	debKeeper = "/usr/bin/keeper"
	debDocs   = "/usr/share/doc/" + packageName
	// The unit in the repository is for a keeper that was installed by hand.
	manualKeeper = "/usr/local/bin/keeper"
)

func (r release) deb(t target, c contents) (artifact, error) {
	installed, err := r.debTree(c)
	if err != nil {
		return artifact{}, err
	}
	script := func(name string) string { return filepath.Join(r.source, "deploy", "debian", name) }
	info := &nfpm.Info{
		Name: packageName, Version: r.version(), Platform: t.os, Arch: t.arch, MTime: r.committed,
		Section: "net", Maintainer: maintainer, Description: description, DisableGlobbing: true,
		Overridables: nfpm.Overridables{
			Depends:    []string{"passwd"},
			Recommends: []string{"ca-certificates"},
			Scripts:    nfpm.Scripts{PostInstall: script("postinst"), PreRemove: script("prerm"), PostRemove: script("postrm")},
			Deb:        nfpm.Deb{Compression: "gzip:6"},
		},
	}
	// nfpm reads only from disk.
	for name, data := range installed {
		file := &files.Content{Source: filepath.Join(r.scratch, "deb-"+t.arch, name), Destination: name, FileInfo: &files.ContentFileInfo{Mode: 0o644}}
		switch {
		case name == debKeeper:
			file.FileInfo.Mode = 0o755
		case strings.HasPrefix(name, "/etc/"):
			file.Type = files.TypeConfig
		}
		if err := os.MkdirAll(filepath.Dir(file.Source), 0o700); err != nil {
			return artifact{}, err
		}
		if err := os.WriteFile(file.Source, data, 0o600); err != nil {
			return artifact{}, err
		}
		info.Contents = append(info.Contents, file)
	}
	var packed bytes.Buffer
	err = deb.Default.Package(info, &packed)
	return artifact{deb.Default.ConventionalFileName(info), packed.Bytes()}, err
}

// debTree puts each file where Debian keeps its kind.
func (r release) debTree(c contents) (tree, error) {
	debian, err := r.readTree("deploy/debian")
	if err != nil {
		return nil, err
	}
	manual, err := compress(c.manual, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	changelog, err := compress(fmt.Appendf(nil, "%s (%s) unstable; urgency=medium\n\n  * Built from commit %s.\n\n -- %s  %s\n",
		packageName, r.version(), r.commit, maintainer, r.committed.Format(time.RFC1123Z)), gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	installed := tree{
		debKeeper: c.keeper,

		"/usr/lib/systemd/system/keeper@.service":          bytes.ReplaceAll(c.unit, []byte(manualKeeper), []byte(debKeeper)),
		"/usr/share/bash-completion/completions/keeper":    c.completions.bash,
		"/usr/share/zsh/vendor-completions/_keeper":        c.completions.zsh,
		"/usr/share/fish/vendor_completions.d/keeper.fish": c.completions.fish,
		"/usr/share/man/man1/keeper.1.gz":                  manual,
		"/usr/share/lintian/overrides/" + packageName:      debian["deploy/debian/lintian-overrides"],
		"/etc/needrestart/conf.d/" + packageName + ".conf": debian["deploy/debian/needrestart.conf"],

		debDocs + "/changelog.gz": changelog,
		debDocs + "/copyright":    fmt.Appendf(nil, "%s\nThe licences of the libraries in the binary are in %s/%s.\n", c.docs["LICENSE"], debDocs, noticesName),
	}
	installed.add(debDocs, c.docs)
	// Not with the docs, which minimal systems leave out.
	installed.add("/usr/share/"+packageName, c.examples)
	return installed, nil
}
