package history

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"

	"basiskeeper/internal/input"
)

// format is what a file's first bytes show it to be. Its name is never believed.
type format int

const (
	textFormat format = iota
	featherFormat
	zipFormat
	gzipFormat
	tarFormat
)

// headBytes is enough to tell any format: tar's mark stands in its first block.
const headBytes = 512

func formatOf(head []byte) format {
	has := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	switch {
	case has("PK\x03\x04"), has("PK\x05\x06"):
		return zipFormat
	case has("\x1f\x8b"):
		return gzipFormat
	case has(featherMark):
		return featherFormat
	case len(head) >= headBytes && (string(head[257:263]) == "ustar\x00" || string(head[257:265]) == "ustar  \x00"):
		return tarFormat
	}
	return textFormat
}

func (f format) isArchive() bool { return f == zipFormat || f == gzipFormat || f == tarFormat }

const exportIt, unpackIt = "export it as CSV", "unpack it first"

// unreadFormats are known so that a refusal can name them.
var unreadFormats = []struct{ mark, what, fix string }{
	{"PAR1", "a Parquet file", exportIt},
	{"FEA1", "a Feather file of version 1", exportIt},
	{"\xd0\xcf\x11\xe0", "an Excel workbook", exportIt},
	{"\x89HDF", "an HDF5 file", exportIt},
	{"SQLite format 3", "an SQLite database", exportIt},
	{"\x80\x04\x95", "a Python pickle", exportIt},
	{"\x80\x05\x95", "a Python pickle", exportIt},
	{"BZh9", "a bzip2 archive", unpackIt},
	{"\xfd7zXZ", "an xz archive", unpackIt},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive", unpackIt},
	{"7z\xbc\xaf", "a 7-Zip archive", unpackIt},
	{"Rar!\x1a", "a RAR archive", unpackIt},
	{"<!DOCTYPE html", "a web page", "download the data itself"},
	{"<!doctype html", "a web page", "download the data itself"},
	{"<html", "a web page", "download the data itself"},
	{"version https://git-lfs", "a pointer of Git LFS", "run 'git lfs pull'"},
}

func refuseUnreadFormat(f file) error {
	for _, unread := range unreadFormats {
		if bytes.HasPrefix(f.data, []byte(unread.mark)) {
			return input.Errorf("%s is %s, which is not read: %s", f.name, unread.what, unread.fix)
		}
	}
	return nil
}

// member is a file in an archive, still packed.
type member struct {
	name string
	// size is what the archive declares, and its reader enforces. Gzip declares none.
	size     int64
	declared bool
	contents io.Reader
}

// measure charges a file's unpacked bytes to the limits, and keeps none of them.
func measure(f file, left *allowance) error {
	if !formatOf(f.data).isArchive() {
		return errors.Join(left.takeFile(f.name), left.take(f.name, int64(len(f.data))))
	}
	return eachMember(f, func(m member) error {
		if err := left.take(f.name, m.size); err != nil {
			return err
		}
		head := make([]byte, headBytes)
		n, _ := io.ReadFull(m.contents, head) // damage is reported when it is unpacked
		if formatOf(head[:n]).isArchive() {
			return input.Errorf("%s holds another archive: unpack the outer one, and give what it holds", f.name)
		}
		if !m.declared {
			size, err := io.Copy(io.Discard, io.LimitReader(m.contents, left.bytes+1))
			if err != nil {
				return err
			}
			if err := left.take(f.name, int64(n)+size); err != nil {
				return err
			}
		}
		return left.takeFile(f.name)
	})
}

// unpack returns the files in an archive that has been measured, or a file that is no archive.
func unpack(f file) ([]file, error) {
	if !formatOf(f.data).isArchive() {
		return []file{f}, nil
	}
	var files []file
	err := eachMember(f, func(m member) error {
		data := bytes.NewBuffer(make([]byte, 0, m.size+bytes.MinRead))
		_, err := data.ReadFrom(m.contents)
		files = append(files, file{m.name, f.given, data.Bytes(), f.amongOthers || m.name != f.name})
		return err
	})
	if err == nil && len(files) == 0 {
		err = input.Errorf("%s holds no data files: give an archive of CSV, JSON or Feather files", f.name)
	}
	return files, err
}

func eachMember(f file, visit func(member) error) (err error) {
	switch formatOf(f.data) {
	case zipFormat:
		err = eachInZip(f, visit)
	case gzipFormat:
		err = eachInGzip(f, visit)
	default:
		err = eachInTar(f.name, bytes.NewReader(f.data), visit)
	}
	if err != nil && !input.IsError(err) {
		return input.Errorf("%s is a damaged archive (%w): download it again", f.name, err)
	}
	return err
}

func eachInZip(f file, visit func(member) error) error {
	archive, err := zip.NewReader(bytes.NewReader(f.data), int64(len(f.data)))
	if err != nil {
		return err
	}
	if slices.ContainsFunc(archive.File, func(z *zip.File) bool { return z.Name == "[Content_Types].xml" || z.Name == "content.xml" }) {
		return input.Errorf("%s is a spreadsheet's workbook, which is not read: %s", f.name, exportIt)
	}
	for _, z := range archive.File {
		const encrypted = 1
		if !z.Mode().IsRegular() || IsNotData(z.Name) {
			continue
		}
		if z.Flags&encrypted != 0 || z.Method != zip.Store && z.Method != zip.Deflate {
			return input.Errorf("%s is encrypted, or packed by a rare method: %s", f.name, unpackIt)
		}
		contents, err := z.Open()
		if err != nil {
			return err
		}
		err = visit(member{f.name + "/" + printable(z.Name), int64(z.UncompressedSize64), true, contents})
		contents.Close()
		if err != nil {
			return err
		}
	}
	return nil
}

func eachInGzip(f file, visit func(member) error) error {
	stream, err := gzip.NewReader(bytes.NewReader(f.data))
	if err != nil {
		return err
	}
	contents := bufio.NewReader(stream)
	if head, _ := contents.Peek(headBytes); formatOf(head) != tarFormat {
		return visit(member{name: f.name, contents: contents})
	}
	// What tar passes over is unpacked too, and gzip's checksum stands after tar's end.
	limited := &io.LimitedReader{R: contents, N: MaxFileBytes + 1}
	if err = eachInTar(f.name, limited, visit); err == nil {
		_, err = io.Copy(io.Discard, limited)
	}
	if limited.N == 0 {
		return errTooLarge(f.name)
	}
	return err
}

func eachInTar(name string, stream io.Reader, visit func(member) error) error {
	archive := tar.NewReader(stream)
	for {
		header, err := archive.Next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		case header.Typeflag != tar.TypeReg && header.Typeflag != tar.TypeGNUSparse || IsNotData(header.Name):
			continue
		}
		if err := visit(member{name + "/" + printable(header.Name), header.Size, true, archive}); err != nil {
			return err
		}
	}
}
