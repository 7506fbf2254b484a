package redislimit_test

import (
	"context"
	"log/slog"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/batch/fake"
)

const (
	token = "test-token"
	// An idle client has stopped calling Redis after this long. A synctest bubble
	// that ends then fails if a goroutine is left.
	untilQuiet = 65 * time.Second
)

var (
	accepting = fake.WithHandler(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	noRetry   = batch.WithRetry(batch.Retry{MaxAttempts: 1})
)

func post(ctx context.Context, c *batch.Client, items int) error {
	b := c.Batch()
	for range items {
		b.Post("things", struct{}{}, nil)
	}
	_, err := b.Send(ctx)
	return err
}

func postWithin(d time.Duration, c *batch.Client, items int) error {
	ctx, cancel := context.WithTimeout(context.Background(), d)
	defer cancel()
	return post(ctx, c, items)
}

// logBook is a log that can be read while it is written.
type logBook struct {
	mu   sync.Mutex
	text strings.Builder
}

func (l *logBook) logger() *slog.Logger { return slog.New(slog.NewTextHandler(l, nil)) }

func (l *logBook) Write(p []byte) (int, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.Write(p)
}

func (l *logBook) String() string {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.text.String()
}
