package main

import (
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"
)

func unpackDeb(t *testing.T) (root string) {
	t.Helper()
	root = t.TempDir()
	run(t, root, "dpkg-deb", "--raw-extract", only(t, built, "*.deb"), ".")
	return root
}

func TestTheDebRunsTheDemo(t *testing.T) {
	t.Parallel()
	root, deb := unpackDeb(t), only(t, built, "*.deb")
	version := checkKeeper(t, root+"/usr/bin/keeper")
	checkHolds(t, root+"/usr/share/basis-keeper", "scenarios")
	checkHolds(t, root+"/usr/share/doc/basis-keeper", "README.md", "docs")
	name := run(t, root, "dpkg-deb", "--show", "--showformat=${Package}_${Version}_${Architecture}.deb", deb)
	if want := "basis-keeper_" + version + "_" + runtime.GOARCH + ".deb"; name != want || filepath.Base(deb) != want {
		t.Errorf("%s says that it is %s, want %s", deb, name, want)
	}
	run(t, root, "md5sum", "--quiet", "-c", "DEBIAN/md5sums")
}

func TestTheUnitStartsThePackagedKeeper(t *testing.T) {
	root := unpackDeb(t)
	unit := read(t, root, "usr/lib/systemd/system/keeper@.service")
	if start := regexp.MustCompile(`(?m)^ExecStart=(\S+)`).FindStringSubmatch(unit); start == nil || !exists(root, start[1]) {
		t.Fatalf("the unit starts %q, which the package does not hold", start)
	}
	dir := t.TempDir()
	write(t, dir, map[string]string{"keeper@eth.service": strings.ReplaceAll(unit, debKeeper, root+debKeeper)})
	run(t, dir, "chmod", "644", "keeper@eth.service")
	if complaints := run(t, dir, "systemd-analyze", "verify", "./keeper@eth.service"); strings.Contains(complaints, "keeper@") {
		t.Error(complaints)
	}
}

func TestEachShellGetsItsOwnCompletions(t *testing.T) {
	root := unpackDeb(t)
	for shell, path := range map[string]string{
		"bash": "bash-completion/completions/keeper", "zsh": "zsh/vendor-completions/_keeper", "fish": "fish/vendor_completions.d/keeper.fish",
	} {
		if strings.TrimSpace(read(t, root, "usr/share", path)) != run(t, root, root+debKeeper, "completion", shell) {
			t.Errorf("%s is not the keeper's script for %s", path, shell)
		}
	}
}

func TestAPurgeKeepsKeysAndJournals(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only root can give a folder to another user")
	}
	t.Parallel()
	root, deb := t.TempDir(), only(t, built, "*.deb")
	write(t, root, map[string]string{"etc/passwd": "root:x:0:0::/root:/bin/sh\n", "etc/group": "root:x:0:\n", "var/lib/dpkg/status": ""})
	dpkg := func(args ...string) string {
		return run(t, root, append([]string{"dpkg", "--root", root, "--log", os.DevNull, "--force-script-chrootless", "--force-depends"}, args...)...)
	}

	dpkg("--install", deb)
	user := regexp.MustCompile(`(?m)^keeper:[^:]*:(\d{3}:\d{3}):[^:]*:/var/lib/keeper:/usr/sbin/nologin$`).FindStringSubmatch(read(t, root, "etc/passwd"))
	if user == nil {
		t.Fatalf("there is no system user:\n%s", read(t, root, "etc/passwd"))
	}
	if got, want := run(t, root, "stat", "-c", "%u:%g %a", "var/lib/keeper"), user[1]+" 700"; got != want {
		t.Errorf("the journals' folder is %s, want %s", got, want)
	}
	if exists(root, "etc/systemd") {
		t.Error("installing enabled a service")
	}

	precious := map[string]string{"etc/keeper/eth/keys/master.json": "key", "var/lib/keeper/eth/keeper.db": "journal"}
	write(t, root, precious)
	write(t, root, map[string]string{"usr/local/bin/keeper": "by hand"})
	const enabled = "etc/systemd/system/multi-user.target.wants/keeper@eth.service"
	run(t, root, "mkdir", "-p", filepath.Dir(enabled))
	run(t, root, "ln", "-s", "/lib/systemd/system/keeper@.service", enabled)
	run(t, root, "chmod", "750", "var/lib/keeper")
	if printed := dpkg("--install", deb); !strings.Contains(printed, "/usr/local/bin/keeper is used in place") {
		t.Errorf("nothing was said of the older keeper that comes first on the PATH:\n%s", printed)
	}
	if !exists(root, enabled) || run(t, root, "stat", "-c", "%a", "var/lib/keeper") != "750" {
		t.Error("an upgrade undid the operator's choices")
	}

	dpkg("--purge", packageName)
	if exists(root, debKeeper) || exists(root, enabled) || !strings.Contains(read(t, root, "etc/passwd"), user[0]) {
		t.Error("a purge must take the program and its start at boot, and leave the user")
	}
	for name, text := range precious {
		if read(t, root, name) != text {
			t.Errorf("a purge changed %s", name)
		}
	}
}

// The scripts run as dpkg calls them, moved to a root in which systemd seems to run one keeper.
func TestOnlyARemovalStopsAKeeper(t *testing.T) {
	scripts := unpackDeb(t) + "/DEBIAN"
	for name, c := range map[string]struct {
		calls       []string
		orders, say string
	}{
		"install":        {[]string{"postinst configure"}, "--system daemon-reload\n", "No keeper was started"},
		"upgrade":        {[]string{"prerm upgrade 2", "postrm upgrade 2", "postinst configure 1"}, "--system daemon-reload\n", "systemctl restart keeper@eth.service"},
		"failed upgrade": {[]string{"prerm failed-upgrade 1 2", "postrm abort-upgrade 1 2", "postinst abort-upgrade 2"}, "", ""},
		"removal":        {[]string{"prerm remove", "postrm remove"}, "stop keeper@eth.service\n--system daemon-reload\n", "nothing guards it"},
	} {
		root := t.TempDir()
		const standIn = "#!/bin/sh\nif [ $1 = list-units ]; then echo 'keeper@eth.service loaded active running Basis keeper (eth)'; else echo \"$*\" >>orders; fi\n"
		write(t, root, map[string]string{
			"bin/systemctl": standIn, "bin/deb-systemd-invoke": standIn, "bin/getent": "#!/bin/sh\n", "orders": "",
			"run/systemd/system/.keep": "", "var/lib/keeper/.keep": "",
		})
		move := strings.NewReplacer("/run/", root+"/run/", "/etc/", root+"/etc/", "/var/", root+"/var/")
		var printed string
		for _, call := range c.calls {
			args := strings.Fields(call)
			write(t, root, map[string]string{args[0]: move.Replace(read(t, scripts, args[0]))})
			printed += run(t, root, append([]string{"env", "PATH=" + root + "/bin:/usr/bin:/bin", "sh"}, args...)...)
		}
		if orders := read(t, root, "orders"); orders != c.orders || !strings.Contains(printed, c.say) {
			t.Errorf("%s told systemd %q and printed %q, want %q and %q", name, orders, printed, c.orders, c.say)
		}
	}
}
