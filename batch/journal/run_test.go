package journal_test

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
	"github.com/onecall/onecall/batch/journal"
	"github.com/onecall/onecall/client/ocapi"
	"github.com/onecall/onecall/client/shoprenter"
)

func TestSecondRunSendsOnlyWhatFailed(t *testing.T) {
	everyVendor(t, func(r *rig) {
		rows := creates(6)
		rows[1] = write("k1", http.MethodPost, "things", "bad")
		rows[4] = write("k4", http.MethodPost, "things/../x", "")
		first := r.run("SRSSNS", rows)
		r.run("jRjjNj", rows)
		assert.Equal(r, "4 succeeded, 1 rejected, 1 not applied, 0 unknown", r.summary().String())
		attention := r.summary().Problems
		require.Len(r, attention, 2)
		assert.Equal(r, []any{"k1", batch.Rejected, 400, "k4"}, []any{attention[0].Key, attention[0].Outcome, attention[0].Status, attention[1].Key})
		assert.Contains(r, attention[0].Reason, "400 Bad Request")

		var progress batch.Progress
		last := r.run("jSjjSj", creates(6), batch.OnProgress(func(p batch.Progress) { progress = p }))
		assert.Equal(r, batch.Progress{Done: 6}, progress)
		assert.Equal(r, thing{"k0", "stored"}, last[0].Value)
		assert.Equal(r, []any{200, first[0].Header.Get("Location"), 0}, []any{last[0].Status, last[0].Header.Get("Location"), last[0].Attempts})
		assert.ElementsMatch(r, keysOf(rows), written(r.srv))
		assert.Empty(r, r.summary().Problems)
	})
}

func TestReplayDecodesAsTheDriverDoes(t *testing.T) {
	xml := onShoprenter
	xml.connect = func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
		return shoprenter.New(shoprenter.Config{URL: url, Auth: who, XML: true}, opts...)
	}
	simulate(t, xml, func(r *rig) {
		r.run("S", creates(1))
		assert.Equal(r, thing{"k0", "stored"}, r.run("j", creates(1))[0].Value)

		misfit := func(yield func(string, batch.Op[[]int]) bool) {
			yield("k0", batch.NewOp[[]int](http.MethodPost, "things", thing{Row: "k0"}))
		}
		for item, err := range journal.Run(r.Context(), r.j, r.client(), misfit) {
			assert.True(r, item.Replayed)
			assert.ErrorAs(r, err, new(*batch.DecodeError))
		}
	})
}

func TestOneSyncBeforeAndOneAfterEachChunk(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.run(strings.Repeat("S", 40), creates(40))
		assert.Equal(r, 2*10+2, r.store.puts, "and one at each end of the run")
		r.store.failWhen(nil)
		r.run(strings.Repeat("j", 40), creates(40))
		assert.Equal(r, 2, r.store.puts)
	})
}

func TestMisusedKeys(t *testing.T) {
	everyVendor(t, func(r *rig) {
		rows := append(creates(5), create("k4"), create("k0"), create(""), create(strings.Repeat("x", 501)), row{"a\xff", create("a").op})
		for _, want := range []string{"SSSSSNNNNN", "jjjjjNNNNN"} {
			got := r.run(want, rows)
			assert.ErrorIs(r, got[5].Err, journal.ErrDuplicateKey)
			assert.ErrorIs(r, got[6].Err, journal.ErrDuplicateKey)
			for _, item := range got[5:] {
				assert.ErrorIs(r, item.Err, batch.ErrInvalid)
			}
			assert.Len(r, r.summary().Problems, 2)
		}

		changed := r.run("NNNNj", []row{
			write("k0", http.MethodPost, "things", "other", batch.Optional()),
			write("k1", http.MethodPost, "others", ""),
			write("k2", http.MethodPut, "things", ""),
			write("k3", http.MethodPost, "things", "", batch.Query("a", "1")),
			create("k4"),
		})
		for _, item := range changed[:4] {
			assert.ErrorIs(r, item.Err, journal.ErrChanged)
		}
		assert.Equal(r, journal.Problem{Key: "k0", Outcome: batch.Succeeded, Status: 200, Reason: journal.ErrChanged.Error()}, r.summary().Problems[0])
		r.run("N", creates(1), batch.Header("Accept-Language", "hu"))
		r.run("jjjjj", creates(5))
		assert.Len(r, written(r.srv), 5)
	})
}

func TestAnotherServerIsRefused(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.run("S", creates(1))
		site := vendor{connect: func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return ocapi.New(ocapi.Config{URL: url, API: ocapi.Shop("Outlet"), Auth: who}, opts...)
		}}
		other := onOCAPI.start(fake.WithoutNetwork())
		defer other.Close()
		host := vendor{connect: func(_ string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
			return onOCAPI.connect(other.URL, who, opts...)
		}}
		for _, r.vendor = range []vendor{onOcamba, site, host} {
			assert.ErrorIs(r, r.run("!", creates(2))[0].Err, journal.ErrOtherServer)
		}
		assert.Equal(r, 1, r.srv.RoundTrips())
	})
}

func TestRowsInDoubt(t *testing.T) {
	everyVendor(t, func(r *rig) {
		rows := creates(10)
		rows[5], rows[6] = put("k5", "a"), row{"k6", lookUp("k0")}
		r.crash(2, applied, rows)
		s := r.summary()
		assert.Equal(r, "4 succeeded, 0 rejected, 0 not applied, 4 unknown", s.String())
		assert.Equal(r, 2*time.Minute, time.Until(s.Problems[0].RunningUntil))

		got := r.run("jjjjUSSUSS", rows)
		assert.ErrorContains(r, got[4].Err, "may have been applied in an earlier run")
		time.Sleep(time.Hour)
		assert.Zero(r, r.summary().Problems[0].RunningUntil)
		rows[4] = write("k4", http.MethodPost, "things", "corrected")
		assert.ErrorIs(r, r.run("jjjjUjjUjj", rows)[4].Err, journal.ErrChanged)
		assert.ElementsMatch(r, strings.Fields("k0 k1 k2 k3 k4 k5 k5 k7 k8 k9"), written(r.srv))
	})
}

func TestRefusalOfARepeatLeavesTheDoubt(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		rows := []row{put("k0", "a")}
		r.crash(1, applied, rows)
		r.srv.InjectPart("/things/a", fake.PartFault{Status: http.StatusConflict})
		assert.NotErrorIs(r, r.run("U", rows)[0].Err, batch.ErrConflict)
		r.srv.Inject(fake.Fault{Status: http.StatusUnauthorized})
		r.run("U", rows)
		r.run("S", rows)
	})
}

func TestSettle(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		ctx, rows := r.Context(), creates(4)
		r.crash(1, dropped, rows)
		require.NoError(r, r.j.Settle(ctx, "k0", batch.Succeeded))
		require.NoError(r, r.j.Settle(ctx, "k1", batch.NotApplied))
		assert.ErrorIs(r, r.j.Settle(ctx, "k0", batch.NotApplied), batch.ErrInvalid)
		assert.ErrorIs(r, r.j.Settle(ctx, "k2", batch.Unknown), batch.ErrInvalid)
		assert.ErrorIs(r, r.j.Settle(ctx, "k9", batch.Succeeded), batch.ErrNotFound)
		assert.True(r, r.run("jSUU", rows)[0].NoValue)

		for item, err := range journal.Run(ctx, r.j, r.client(), input(rows)) {
			if err != nil && item.Key == "k2" {
				require.NoError(r, r.j.Settle(ctx, "k2", batch.NotApplied))
				assert.ErrorIs(r, r.j.Settle(ctx, "k3", batch.NotApplied), journal.ErrInUse)
				assert.Equal(r, 1, r.summary().Unknown)
				assert.ErrorIs(r, r.run("!", rows)[0].Err, journal.ErrInUse)
			}
		}
		r.run("jjSU", rows)
		assert.Equal(r, []string{"k1", "k2"}, written(r.srv))
	})
}

func TestEndingEarlyLeavesNoDoubt(t *testing.T) {
	for name, end := range map[string]func(stop chan struct{}) bool{
		"break": func(chan struct{}) bool { return true },
		"until": func(stop chan struct{}) bool { close(stop); return false },
		"panic": func(chan struct{}) bool { panic("in the loop") },
	} {
		t.Run(name, func(t *testing.T) {
			simulate(t, onOCAPI, func(r *rig) {
				r.options = []batch.ClientOption{batch.WithConcurrency(3)}
				r.srv.Inject(fake.Fault{}, fake.Fault{Stall: time.Second}, fake.Fault{Stall: time.Second})
				rows, stop := creates(40), make(chan struct{})
				func() {
					defer func() { assert.Equal(r, name == "panic", recover() != nil) }()
					for item, err := range journal.Run(r.Context(), r.j, r.client(), input(rows), batch.Until(stop)) {
						if err == nil && item.Index == 1 && end(stop) {
							break
						}
					}
				}()
				s := r.summary()
				assert.Equal(r, []int{0, len(written(r.srv))}, []int{s.Unknown, s.Succeeded})
				assert.Less(r, s.Succeeded, 40)
				r.runIn(r.Context(), rows)
				assert.ElementsMatch(r, keysOf(rows), written(r.srv))
			}, fake.WithLatency(time.Millisecond))
		})
	}
}

func TestNothingUnrecordedIsSent(t *testing.T) {
	for failing, want := range map[int]struct{ first, second string }{
		1: {"!", "SSSSSSSS"},
		2: {"NNNN+!", "SSSSSSSS"},
		3: {"SSSSN*!", "UUUUSSSS"},
		4: {"SSSSNNNN!", "jjjjSSSS"},
		5: {"SSSSSSSS!", "jjjjUUUU"},
	} {
		simulate(t, onOCAPI, func(r *rig) {
			r.store.failWhen(func(put int) bool { return put >= failing })
			got := r.runIn(r.Context(), creates(8))
			assert.Regexp(r, "^"+want.first+"$", got.String())
			assert.ErrorIs(r, got[len(got)-1].Err, errDisk)
			assert.Len(r, written(r.srv), strings.Count(want.first, "S"))
			r.store.failWhen(nil)
			r.run(want.second, creates(8))
			assert.ElementsMatch(r, keysOf(creates(8)), written(r.srv))
		}, fake.WithLatency(time.Millisecond))
	}
}

func TestARetryDoesNotGoOnceTheJournalFails(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		r.srv.Inject(fake.Fault{Status: http.StatusTooManyRequests, RetryAfter: "25"})
		r.store.failWhen(func(put int) bool { return put > 2 })
		r.run("N!", creates(1))
		assert.Empty(r, written(r.srv))
	})
}

func TestWithoutReplies(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		rows := []row{create("k0"), write("k1", http.MethodPost, "things", "bad")}
		assert.Equal(r, "stored", r.run("SR", rows, journal.WithoutReplies())[0].Value.Note)
		for _, value := range r.store.entries {
			assert.NotRegexp(r, "stored|things|Bad Request", string(value))
		}
		item := r.run("jR", rows)[0]
		assert.True(r, item.NoValue)
		assert.Zero(r, item.Value)
	})
}

func TestNoSecretOrRequestIsStored(t *testing.T) {
	echo := fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Location", "/things/1?access_token=located-secret")
		if w.Header().Set("Content-Type", "application/json"); strings.Contains(r.URL.Path, "bad") {
			w.WriteHeader(http.StatusBadRequest)
		}
		fmt.Fprint(w, `{"row":"for users-own-secret and header-secret","token_count":3,"more":[{"pass\u0077ord":"reply\"secret"}]}`)
	}))
	simulate(t, onOCAPI, func(r *rig) {
		rows := func(token string) []row {
			r.srv.Tokens.Add(token)
			opts := []batch.Option{batch.As(auth.Token(token)), batch.Header("X-Api-Key", "header-secret"), batch.Query("token", token)}
			return []row{
				{"k0", batch.NewOp[thing](http.MethodPost, "private-path", map[string]string{"password": "body-secret", "name": "private-name"}, opts...)},
			}
		}
		assert.Contains(r, r.run("S", rows("users-own-secret"))[0].Value.Row, "users-own-secret")
		for _, value := range r.store.entries {
			assert.NotRegexp(r, "secret|private|"+r.srv.Credentials.Token, string(value))
		}
		item := r.run("j", rows("a-renewed-secret"))[0]
		assert.JSONEq(r, `{"row":"for REDACTED and REDACTED","token_count":3,"more":[{"password":"REDACTED"}]}`, string(item.Body))
	}, echo)
}

func TestNoSecretOfAnXMLReplyIsStored(t *testing.T) {
	xml := onShoprenter
	xml.connect = func(url string, who auth.Credentials, opts ...batch.ClientOption) (*batch.Client, error) {
		return shoprenter.New(shoprenter.Config{URL: url, Auth: who, XML: true}, opts...)
	}
	simulate(t, xml, func(r *rig) {
		r.run("S", creates(1))
		item := r.run("j", creates(1))[0]
		assert.Equal(r, "k0", item.Value.Row)
		assert.NotContains(r, string(item.Body), "hunter")
	}, fake.WithHandler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		fmt.Fprint(w, `{"row":"k0","password":"hunter<2"}`)
	})))
}

func TestItemShowsItsKey(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		for item, err := range journal.Run(r.Context(), r.j, r.client(), input([]row{create("k0"), write("k1", http.MethodPost, "things", "bad")})) {
			var log strings.Builder
			slog.New(slog.NewTextHandler(&log, nil)).Info("done", "item", item)
			assert.Contains(r, log.String(), "item.key="+item.Key)
			assert.Contains(r, fmt.Sprint(item), fmt.Sprintf("row %q: item %d", item.Key, item.Index))
			if item.Index == 1 {
				assert.ErrorContains(r, err, `row "k1"`)
			}
		}
	})
}

func TestMistakes(t *testing.T) {
	simulate(t, onOCAPI, func(r *rig) {
		refused := func(ctx context.Context, j *journal.Journal, c *batch.Client, opts ...journal.Option) (last error) {
			for _, last = range journal.Run(ctx, j, c, input(creates(1)), opts...) {
				assert.Error(r, last)
			}
			return last
		}
		ctx, c := r.Context(), r.client()
		for _, err := range []error{
			refused(nil, r.j, c),
			refused(ctx, nil, c), refused(ctx, journal.New(nil), c), refused(ctx, r.j, nil),
			refused(ctx, r.j, c, journal.Grace(0)), refused(ctx, r.j, c, journal.Check(lookUp, nil)), refused(ctx, r.j, c, batch.Optional()),
		} {
			assert.ErrorIs(r, err, batch.ErrInvalid)
		}
		_, err := c.Batch(journal.WithoutReplies()).Get("things/1", nil).Send(ctx)
		assert.ErrorContains(r, err, "option journal.WithoutReplies applies only to journal.Run")

		require.NoError(r, r.j.Close())
		require.NoError(r, r.j.Close())
		assert.ErrorContains(r, refused(ctx, r.j, c), "the journal is closed")
		assert.Zero(r, r.srv.RoundTrips())
	})
}
