package simulation

import (
	"testing"
	"time"
)

// These stage what the keeper does to keep the vault shut while its price is wrong, and open otherwise.

func TestADeleveragingShutsTheVaultAtOnceAndATrueReportOpensIt(t *testing.T) {
	staged(t, func(w *world) {
		w.stageFor(postOnly, 2*time.Minute)
		w.perp.deleverage(0.5)
		w.sleep(time.Second)
		w.want(w.chain.stopped, "the vault is stopped within a second")
		w.wait(90 * time.Second)
		w.want(w.chain.stopped, "it stays so while the hedge is not mended")
		w.wait(2 * time.Minute)
		w.want(w.chain.open() && w.chain.report.Short == w.perp.short, "it opens on a true report")
	})
}

func TestAStopOutlastsARestartUntilTheNextReport(t *testing.T) {
	staged(t, func(w *world) {
		w.keeper.kill()
		w.chain.stopped = true
		reportedAt := w.chain.reportedAt
		w.wait(2 * time.Minute)
		w.want(w.chain.open() && w.chain.reportedAt.After(reportedAt), "a report comes before the lift")
	})
}

func TestBooksInDoubtShutTheVault(t *testing.T) {
	staged(t, func(w *world) {
		w.perp.unified = true
		w.wait(3 * time.Minute)
		w.want(w.chain.stopped, "the vault is stopped")
		w.perp.unified = false
	})
}

func TestAnOrdinaryDayNeitherShutsNorStopsTheVault(t *testing.T) {
	staged(t, func(w *world) {
		sent := w.chain.nonce
		for _, perMinute := range []float64{-0.01, 0.01} {
			for range 12 * 60 {
				w.climb(perMinute, time.Second)
				w.want(w.chain.open(), "the vault is open")
			}
		}
		w.want(w.chain.nonce-sent <= 13 && !w.traded("stop"), "one report for each 2% does it")
	})
}

func TestAVaultOfTheFirstVersionIsNeverAskedToStop(t *testing.T) {
	staged(t, func(w *world) {
		w.chain.firstVersion = true
		w.wait(2 * time.Minute)
		signed := w.judge.signings
		w.stageFor(postOnly, time.Minute)
		w.perp.deleverage(0.5)
		w.wait(50 * time.Second)
		w.want(w.judge.signings == signed, "no transaction is tried")
	})
}
