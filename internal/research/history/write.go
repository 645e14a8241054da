package history

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"basiskeeper/market"
)

const (
	barsHeader  = "time,open,high,low,close\n"
	ratesHeader = "time,rate\n"
)

func formatBars(bars []market.Bar) []byte {
	text := []byte(barsHeader)
	for _, bar := range bars {
		text = appendRow(text, bar.Time, bar.Open, bar.High, bar.Low, bar.Close)
	}
	return text
}

func formatRates(rates []market.FundingRate) []byte {
	text := []byte(ratesHeader)
	for _, rate := range rates {
		text = appendRow(text, rate.Time, rate.Rate)
	}
	return text
}

func appendRow(text []byte, t time.Time, values ...float64) []byte {
	text = t.UTC().AppendFormat(text, time.RFC3339)
	for _, value := range values {
		text = strconv.AppendFloat(append(text, ','), value, 'f', -1, 64)
	}
	return append(text, '\n')
}

// replaceFile leaves either the old contents or the new, whenever the process or the machine stops.
func replaceFile(path string, text []byte) error {
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
		if path, err = filepath.EvalSymlinks(path); err != nil {
			return err
		}
	}
	temporary, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(text)
	if err = errors.Join(err, temporary.Chmod(mode), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
