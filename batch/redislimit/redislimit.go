package redislimit

import (
	"fmt"
	"log/slog"

	"github.com/redis/go-redis/v9"

	"github.com/onecall/onecall/batch"
)

// Config says which allowance is shared, and by how many.
type Config struct {
	// Key names the allowance, such as "shop-1". Give the same to every process
	// that the vendor counts together. It is required.
	Key string
	// Processes is how many share it. While Redis is down, each uses that part
	// of the rate. It is required.
	Processes int
	// Logger is told when Redis goes down and comes back, and when it is slow,
	// refuses a command or loses keys. The default is [slog.Default].
	Logger *slog.Logger
}

// Share returns a client option that replaces the vendor's default pacing with
// the same pacing, counted in Redis. It does no I/O. An error matches
// [batch.ErrInvalid].
func Share(rdb redis.Scripter, cfg Config) (batch.ClientOption, error) {
	switch {
	case rdb == nil:
		return nil, fmt.Errorf("redislimit: %w: the Redis client is nil", batch.ErrInvalid)
	case cfg.Key == "":
		return nil, fmt.Errorf("redislimit: %w: Config.Key is empty", batch.ErrInvalid)
	case cfg.Processes < 1:
		return nil, fmt.Errorf("redislimit: %w: Config.Processes is %d, and must be positive", batch.ErrInvalid, cfg.Processes)
	}
	return batch.WithLimiter(newLimiter(rdb, cfg)), nil
}
