package history

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"basiskeeper/internal/input"
	"basiskeeper/market"
)

// folder writes files, given as names and contents in turn.
func folder(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		path := filepath.Join(dir, pair[0])
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(pair[1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func zipped(files ...string) string {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for pair := range slices.Chunk(files, 2) {
		must(io.WriteString(must(archive.Create(pair[0])), pair[1]))
	}
	must(0, archive.Close())
	return packed.String()
}

func tarred(files ...string) string {
	var packed bytes.Buffer
	archive := tar.NewWriter(&packed)
	for pair := range slices.Chunk(files, 2) {
		must(0, archive.WriteHeader(&tar.Header{Name: pair[0], Size: int64(len(pair[1]))}))
		must(io.WriteString(archive, pair[1]))
	}
	must(0, archive.Close())
	return packed.String()
}

func gzipped(text string) string {
	var packed bytes.Buffer
	stream := gzip.NewWriter(&packed)
	must(io.WriteString(stream, text))
	must(0, stream.Close())
	return packed.String()
}

var early, late = withBars(plainBars, fiveBars[:3]...), withBars(priceExports["Coinbase"][0], fiveBars[2:]...)

func TestFilesFoldersAndArchivesMakeOneHistory(t *testing.T) {
	parts := []string{"b/late.json", late, "a.csv", early, "README.txt", "hello", "a.csv.CHECKSUM", "0f", "__MACOSX/._a.csv", "\x00", ".git/x", "x"}
	// Each archive is called history.csv, so only its contents can tell.
	for name, paths := range map[string][]string{
		"two files":      {write(t, late), write(t, early)},
		"one file twice": {write(t, early), write(t, early), write(t, late)},
		"folder":         {folder(t, parts...)},
		"zip":            {write(t, zipped(parts...))},
		"tar":            {write(t, tarred(parts...))},
		"tar.gz":         {write(t, gzipped(tarred(parts...)))},
		"gzip of UTF-16": {write(t, gzipped(utf16(withBars(plainBars))))},
		"folder of zips": {folder(t, "1.zip", zipped("a.csv", early), "2.gz", gzipped(late))},
		"text named zip": {folder(t, "a.zip", withBars(plainBars))},
	} {
		if got, err := ReadPrices(paths...); err != nil || !slices.Equal(got.Bars, fiveBars) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
}

func TestAFolderOfBothKindsServesBothAndSaysSo(t *testing.T) {
	dir := folder(t, "1.csv", early, "2.csv", withBars(plainBars, fiveBars[3:]...), "rates.csv", withRates("time,rate\n<$iso,$r\n>"))
	prices, funding := must(ReadPrices(dir)), must(ReadFunding(dir))
	want := []string{
		dir + " (2 files): CSV, columns time open high low close; 5 bars, every 1h, 2024-01-13 23:00 to 2024-01-14 03:00 UTC",
		filepath.Join(dir, "rates.csv") + ": passed over, as funding rates",
	}
	if !slices.Equal(prices.Bars, fiveBars) || !slices.Equal(funding.Rates, fiveRates) || !slices.Equal(prices.Reading.Lines, want) {
		t.Errorf("got %+v and %+v", prices, funding)
	}
}

func TestFilesThatDoNotBelongTogetherAreRefused(t *testing.T) {
	changed := fiveBars[1]
	changed.Close--
	dear := market.Bar{Time: hour(314), Open: 42000, High: 42000, Low: 42000, Close: 42000}
	packed := gzipped(early)
	for want, files := range map[string][]string{
		"b.csv (line 2) give different values for 2024-01-14T00": {"a.csv", early, "b.csv", withBars(plainBars, changed, fiveBars[2])},
		"a.csv was still open":         {"a.csv", withBars(plainBars, fiveBars[0], changed), "b.csv", early},
		"leaps from 2270":              {"a.csv", early, "b.csv", withBars(plainBars, dear)},
		"is for BTC, and":              {"BTCUSDT.csv", early, "ETHUSDT.csv", late},
		"b.csv for BTC":                {"a.csv", "time,coin,close\n2024-01-01,ETH,1\n", "b.csv", "time,coin,close\n2024-02-01,BTC,1\n"},
		"give bars of one length":      {"a.csv", early, "b.csv", priceHeader + "2024-02-01,1,1,1,1\n2024-02-02,1,1,1,1\n2024-02-03,1,1,1,1\n"},
		"b.csv has closes":             {"a.csv", early, "b.csv", "2024-02-01,2290\n"},
		"b.txt: it holds no rows":      {"a.csv", early, "b.txt", "hello"},
		"holds no data files":          {"README.md", "hello"},
		"give it as --funding":         {"a.csv", fundingFiles["clean"]},
		"a.zip/b.csv: line 5":          {"a.zip", zipped("b.csv", early+"oops,1,1,1,1\n")},
		"a.gz is a damaged archive":    {"a.gz", packed[:len(packed)-9]},
		"a.zip is a damaged archive":   {"a.zip", zipped("a.csv", early)[:50]},
		"a.zip holds another archive":  {"a.zip", zipped("inner.csv", zipped("a.csv", early))},
		"a.gz holds another archive":   {"a.gz", gzipped(packed)},
		"a.tgz holds another archive":  {"a.tgz", gzipped(tarred("inner", packed))},
		"a.xlsx is a spreadsheet's wo": {"a.xlsx", zipped("[Content_Types].xml", "")},
	} {
		if _, err := ReadPrices(folder(t, files...)); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an input error with %q", err, want)
		}
	}
}

func TestABombIsRefusedInLittleMemory(t *testing.T) {
	// Gzip streams may follow one another, so a bomb is cheap to make.
	mebibyte := strings.Repeat("1", 1<<20)
	mebibytes := func(n int) string { return strings.Repeat(gzipped(mebibyte), n) }
	declaring := func(sizes ...uint64) string {
		var packed bytes.Buffer
		archive := zip.NewWriter(&packed)
		for i, size := range sizes {
			must(io.WriteString(must(archive.CreateRaw(&zip.FileHeader{Name: fmt.Sprint(i), UncompressedSize64: size, CompressedSize64: 1 << 10})), mebibyte[:1<<10]))
		}
		must(0, archive.Close())
		return packed.String()
	}
	tarHeader := func(name string) string {
		var packed bytes.Buffer
		must(0, tar.NewWriter(&packed).WriteHeader(&tar.Header{Name: name, Size: 1 << 30}))
		return gzipped(packed.String())
	}
	feather := must(os.ReadFile("testdata/lz4.feather"))
	binary.LittleEndian.PutUint64(feather[bytes.Index(feather, []byte("\x04\x22\x4d\x18"))-8:], 1<<40)
	for name, c := range map[string]struct{ path, want string }{
		"gzip":                {write(t, mebibytes(2000)), "over the limit of 128 MiB"},
		"zip":                 {write(t, declaring(1<<63)), "over the limit"},
		"zip, in sum":         {write(t, declaring(50<<20, 50<<20, 50<<20)), "over the limit"},
		"folder, in sum":      {folder(t, "a", declaring(120<<20), "b", mebibytes(9)), "over the limit"},
		"zip that lies":       {write(t, declaring(10)), "damaged"},
		"tar.gz":              {write(t, tarHeader("a.csv")+mebibytes(1)), "over the limit"},
		"tar.gz, passed over": {write(t, tarHeader("README")+mebibytes(1024)), "over the limit"},
		"Feather":             {write(t, string(feather)), "over the limit"},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := ReadPrices(c.path)
		runtime.ReadMemStats(&after)
		if used := after.TotalAlloc - before.TotalAlloc; !input.IsError(err) || !strings.Contains(err.Error(), c.want) || used > 16<<20 {
			t.Errorf("%s: got %v after %d MiB, want %q", name, err, used>>20, c.want)
		}
	}
}

// The files hold fiveBars in two batches, and were written by Apache Arrow's own library.
func TestFeatherFilesGiveTheirBars(t *testing.T) {
	for _, name := range []string{"plain", "lz4", "zstd"} {
		if got, err := ReadPrices("testdata/" + name + ".feather"); err != nil || !slices.Equal(got.Bars, fiveBars) || got.Reading.Coin.Name != "ETH" {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
	if got, err := ReadFunding("testdata/funding.feather"); err != nil || !slices.Equal(got.Rates, fiveRates) {
		t.Errorf("got %+v, %v", got, err)
	}
	whole := string(must(os.ReadFile("testdata/lz4.feather")))
	for want, path := range map[string]string{
		"column 2 is empty": "testdata/null.feather",
		"cut short":         write(t, whole[:len(whole)/2]),
		"damaged":           write(t, whole[:100]+whole[len(whole)-10:]),
		"as --funding":      "testdata/funding.feather",
	} {
		if _, err := ReadPrices(path); !input.IsError(err) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an input error with %q", err, want)
		}
	}
}
