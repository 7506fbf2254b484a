//go:build worlds

package worlds_test

import (
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/internal/test/scene"
	"github.com/onecall/onecall/internal/test/simserver"
)

const (
	sendsInTurn = 20
	sendItems   = 50
)

// A whole Send takes half as long again as the proxy waits. All twenty fit in the
// ten minutes for which a client keeps what it has learnt.
var tooSlow = pattern{name: "above-duration", cutOff: 10 * time.Second, perItem: 300 * time.Millisecond}

func TestTwentySendsInTurn(t *testing.T) {
	turnsRow.run(t, worldsOf(tooSlow), func(t *testing.T, w world, found *report) {
		for _, items := range []string{"reads", "writes"} {
			lost, done := sendInTurn(t, w, items == "reads")
			found.add(float64(lost), "%s lose %d requests, %d of %d done", items, lost, done, sendsInTurn*sendItems)
			if lost > mayLose {
				found.miss("%s lose too many", items)
			}
			want := sendsInTurn * sendItems
			if items == "writes" {
				// A write that was cut off cannot go again, and ends its Send.
				want -= lost * sendItems
			}
			if done < want {
				found.miss("%s do too little", items)
			}
		}
	})
}

func sendInTurn(t *testing.T, w world, reads bool) (lost, done int) {
	synctest.Test(t, func(t *testing.T) {
		cfg := w.server(sendItems, nil)
		cfg.MaxRequests = sendsInTurn * sendItems
		srv := simserver.New(t, cfg)
		c := srv.Connect(w.vendor)
		for turn := range sendsInTurn {
			name := strings.Repeat("a", turn)
			results := scene.Send.Run(srv.Context(), c, scene.Job{Name: name, N: sendItems, Reads: reads})
			done += results.Count(batch.Succeeded)
			if reads {
				continue
			}
			for i, r := range results.Results {
				checkLedger(t, srv, simserver.Item{Job: name, N: i, Write: true}, r.Outcome)
			}
		}
		lost = srv.Counts().Lost
	})
	return lost, done
}
