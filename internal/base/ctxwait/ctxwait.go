// Package ctxwait waits under a context.
package ctxwait

import (
	"context"
	"errors"
	"fmt"
	"time"
)

// Sleep waits for d. If ctx ends first, it returns the [Reason].
func Sleep(ctx context.Context, d time.Duration) error {
	timer := time.NewTimer(d)
	defer timer.Stop()
	select {
	case <-timer.C:
		return nil
	case <-ctx.Done():
		return Reason(ctx)
	}
}

// Reason returns why ctx ended, or nil. It matches the context's Err. A Cause
// lends only its text: it may be another call's failure, as under errgroup.
func Reason(ctx context.Context) error {
	err, cause := ctx.Err(), context.Cause(ctx)
	if err == nil || cause == err { //nolint:errorlint // identity is the question
		return err
	}
	return fmt.Errorf("%w: %s", err, cause.Error())
}

// WithoutCause returns err, or the [Reason] if err holds the Cause of ctx, as
// the errors of net/http do.
func WithoutCause(ctx context.Context, err error) error {
	if cause := context.Cause(ctx); cause != ctx.Err() && errors.Is(err, cause) { //nolint:errorlint // identity is the question
		return Reason(ctx)
	}
	return err
}
