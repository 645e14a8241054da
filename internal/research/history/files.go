package history

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"basiskeeper/internal/input"
)

// MaxFileBytes is the most that is read for one history, once unpacked: about four years of one-minute bars.
const MaxFileBytes = 128 << 20

// maxFiles is the most files in one history: over 25 years of daily dumps.
const maxFiles = 10_000

// file is one file on disk or in an archive.
type file struct {
	name  string
	given string // the path that led to it
	data  []byte
	// amongOthers says that it was found in a folder or an archive, and not asked for by name.
	amongOthers bool
}

// allowance is what is left of the limits.
type allowance struct {
	bytes int64
	files int
}

func newAllowance() *allowance { return &allowance{MaxFileBytes, maxFiles} }

func (a *allowance) take(name string, size int64) error {
	if size < 0 || size > a.bytes {
		return errTooLarge(name)
	}
	a.bytes -= size
	return nil
}

func (a *allowance) takeFile(name string) error {
	if a.files--; a.files < 0 {
		return input.Errorf("%s is over the limit of %d files in one history: give fewer", name, maxFiles)
	}
	return nil
}

func errTooLarge(name string) error {
	return input.Errorf("%s is over the limit of %d MiB, which counts the unpacked bytes of all the files: give a shorter history, or coarser bars",
		name, MaxFileBytes>>20)
}

// gather returns the files that paths lead to, unpacked, and what is left of the limits.
// Everything is measured before anything is unpacked into memory, so a bomb costs none.
func gather(paths []string) ([]file, *allowance, error) {
	var stored []file
	onDisk, unpacked := newAllowance(), newAllowance()
	for _, given := range paths {
		names, err := listFiles(given)
		if err != nil {
			return nil, nil, err
		}
		for _, name := range names {
			f := file{name: name, given: given, amongOthers: name != given}
			if f.data, err = readWithin(name, onDisk); err != nil {
				return nil, nil, err
			}
			if err := measure(f, unpacked); err != nil {
				return nil, nil, err
			}
			stored = append(stored, f)
		}
	}
	var files []file
	for _, f := range stored {
		members, err := unpack(f)
		if err != nil {
			return nil, nil, err
		}
		files = append(files, members...)
	}
	return files, unpacked, nil
}

// listFiles returns a file itself, or the files in a folder and the folders under it.
func listFiles(path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, nil //nolint:nilerr // opening it reports the error
	}
	var names []string
	count := newAllowance()
	// The final separator makes the walk follow a link to a folder.
	root := path + string(filepath.Separator)
	err := filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return input.Errorf("%w: give a readable folder", err)
		case name == root:
			return nil
		case entry.IsDir() && isHidden(entry.Name()):
			return fs.SkipDir
		case entry.IsDir() || IsNotData(entry.Name()):
			return nil
		}
		// A pipe would wait for ever, and a link to a folder could loop.
		if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
			return input.Errorf("%s is not a plain file: move it out of the folder, or name the files one by one", name)
		}
		names = append(names, name)
		return count.takeFile(path)
	})
	if err == nil && len(names) == 0 {
		err = input.Errorf("%s holds no data files: give a folder of CSV, JSON or Feather files", path)
	}
	return names, err
}

// IsNotData reports whether a file of this name is passed over in a folder or an archive.
func IsNotData(name string) bool {
	parts := strings.Split(strings.ToLower(filepath.ToSlash(name)), "/")
	base := parts[len(parts)-1]
	extension := filepath.Ext(base)
	return slices.ContainsFunc(parts, isHidden) ||
		slices.Contains([]string{".checksum", ".sha256", ".md5", ".md", ".html", ".pdf", ".png", ".jpg", ".py", ".ipynb", ".sh", ".yaml", ".yml", ".log"}, extension) ||
		slices.Contains([]string{"readme", "license", "licence", "notes", "sha256sums", "checksums", "thumbs", "desktop"}, strings.TrimSuffix(base, extension))
}

func isHidden(name string) bool {
	return strings.HasPrefix(name, ".") && name != "." && name != ".." || strings.EqualFold(name, "__MACOSX")
}

// readWithin reads a file once from start to end, since it may be a pipe.
func readWithin(path string, left *allowance) ([]byte, error) {
	opened, err := os.Open(path)
	if err != nil {
		return nil, input.Errorf("%w: check the path", err)
	}
	defer opened.Close()
	var data bytes.Buffer
	if info, err := opened.Stat(); err == nil {
		if info.Size() > left.bytes {
			return nil, errTooLarge(path)
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	size, err := data.ReadFrom(io.LimitReader(opened, left.bytes+1))
	if err != nil {
		return nil, input.Errorf("%w: give a readable file", err)
	}
	return data.Bytes(), left.take(path, size)
}
