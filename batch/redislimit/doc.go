// Package redislimit lets several processes share one vendor's allowance through
// Redis. They keep to the vendor's rate together, all wait when one is given a
// Retry-After, and take turns if the vendor wants one request at a time.
//
// A process that dies gives up its turn within five seconds. While Redis does not
// answer, each process keeps to its own share of the rate and logs a warning.
// Processes cannot then take turns, or hear of each other's Retry-After. A call
// whose deadline is too near for a slow Redis goes on that share too. No answer
// waits for Redis.
//
// What is kept in Redis expires by itself, and holds no request or credential.
// It needs Redis 5 or later, and works on a cluster. The page docs/redis.md lists
// the commands and the eviction policy that it needs.
package redislimit
