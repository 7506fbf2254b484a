package bridge

import (
	"net/http"

	"github.com/onecall/onecall/batch/driver"
	"github.com/onecall/onecall/batch/internal/login"
)

// Settings is the part of what a batch.Option sets that package journal can set
// too. Package batch embeds it in its own settings.
type Settings struct {
	Caller
	// Hook is nil except under a journal.
	Hook StreamHook
	// Err is the first mistake in the options.
	Err error
}

// Caller says who sends and until when, and what all their items carry.
type Caller struct {
	Header http.Header
	Query  driver.Query
	User   *login.User
	Until  <-chan struct{}
}

func (s *Settings) settings() *Settings { return s }

// Option makes a batch.Option, as in Option[batch.Option](set). This package cannot
// import that type, and no other can name its parameter, so the compiler infers it.
func Option[O ~func(P), P interface{ settings() *Settings }](set func(*Settings)) O {
	return func(p P) { set(p.settings()) }
}
