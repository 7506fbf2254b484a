package redislimit

import (
	"context"
	_ "embed"
	"encoding/json"
	"fmt"
	"time"

	"github.com/redis/go-redis/v9"
)

// Redis counts as down if it takes longer than this.
const callTimeout = time.Second

//go:embed allowance.lua
var source string

var script = redis.NewScript(source)

// store is one allowance in Redis.
type store struct {
	rdb  redis.Scripter
	keys []string
}

func newStore(rdb redis.Scripter, key string) store {
	s := store{rdb: rdb}
	for _, name := range []string{"sent", "line", "seen", "turn", "told", "quota", "ended"} {
		// The version changes with what the keys hold, so that releases do not misread each other.
		s.keys = append(s.keys, fmt.Sprintf("onecall:1:{%s}:%s", key, name))
	}
	return s
}

// call is what the script is given. Its times are in milliseconds, and its
// moments are on Redis's clock.
type call struct {
	// Process is how the ids of this process's claims begin.
	Process string `json:"process"`
	// Expires is the moment after which the call must change nothing.
	Expires int64 `json:"expires"`
	Lease   int64 `json:"lease"`
	// Window is the longest time for which a request counts.
	Window int64 `json:"window"`
	// Inspect asks for the eviction policy.
	Inspect bool `json:"inspect"`

	// Reports are taken in before Take is decided, so a request is never held by
	// one of the same process that has ended.
	Reports []report `json:"reports,omitempty"`
	// Restore is what other processes had sent when Redis lost its keys.
	Restore []spending `json:"restore,omitempty"`
	// These three are what the vendor has told this process, or 0.
	RetryAfter int64 `json:"retryAfter"`
	Remaining  int   `json:"remaining"`
	Reset      int64 `json:"reset"`
	// These two are holds that Redis has told this process of, or nil.
	HeardRetryAfter *hold `json:"heardRetryAfter,omitempty"`
	HeardQuota      *hold `json:"heardQuota,omitempty"`

	marks
	// Take is nil if the call only reports.
	Take *take `json:"take,omitempty"`
}

// take asks whether a request may go.
type take struct {
	id          string
	Owner       string `json:"owner"`
	Items       int    `json:"items"`
	Serial      bool   `json:"serial"`
	CountsItems bool   `json:"countsItems"`
	Rates       []rate `json:"rates,omitempty"`
	// AskedAt is the moment when the request was last told to wait, or 0.
	AskedAt int64 `json:"askedAt"`
}

type rate struct {
	Count  int   `json:"count"`
	Window int64 `json:"window"`
	Items  bool  `json:"items"`
}

// hold is a Retry-After, or a count of the vendor's that has too little remaining.
type hold struct {
	// Ends is a moment. Left is the time until then, which bounds the hold if a
	// failover has brought another clock.
	Ends      int64 `json:"ends"`
	Left      int64 `json:"left"`
	Remaining int   `json:"remaining"`
}

// spending is a request that counts against the allowance.
type spending struct {
	ID    string `json:"id"`
	Items int    `json:"items"`
	Age   int64  `json:"age"`
}

// report says that a request is under way, or that a claim has ended.
type report struct {
	spending
	Owner  string `json:"owner"`
	Asked  int    `json:"asked"`
	Serial bool   `json:"serial"`
	Ended  bool   `json:"ended"`

	of *record
}

// marks are members that the script has written. It looks for them on a later
// call, to learn whether Redis has lost its keys.
type marks struct {
	Sent mark `json:"sentMark,omitzero"`
	Turn mark `json:"turnMark,omitzero"`
}

type mark struct {
	Member  string `json:"member"`
	Expires int64  `json:"expires"`
}

// news is what the script says beside its verdict.
type news struct {
	Now int64 `json:"now"`
	// Late means that the call had expired, and Lost that Redis has lost keys.
	// There is no verdict with either.
	Late bool `json:"late"`
	Lost bool `json:"lost"`
	// EvictionPolicy is empty unless Redis is known to evict keys when it is full.
	EvictionPolicy string `json:"evictionPolicy"`
	// Others is what other processes have sent, if ListsOthers.
	ListsOthers bool       `json:"listsOthers"`
	Others      []spending `json:"others"`
	// SpentQuota is set if the vendor's own count holds the request.
	SpentQuota *hold `json:"spentQuota"`
	marks
}

type reply struct {
	verdict
	news
}

// start runs a call in the background, and gives its result to then, once and
// within callTimeout. The call outlasts ctx, so that Redis is judged the same
// however soon a caller leaves.
func (s store) start(ctx context.Context, c call, then func(reply, error)) {
	action := "report"
	id := c.Process
	if c.Take != nil {
		action = "take"
		id = c.Take.id
	}
	text, _ := json.Marshal(c) // it holds nothing that could fail

	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), callTimeout)
	// go-redis heeds a context only if it is configured to.
	stopWatching := context.AfterFunc(ctx, func() {
		then(reply{}, fmt.Errorf("no answer within %v", callTimeout))
	})
	go func() {
		defer cancel()
		cmd := script.Run(ctx, s.rdb, s.keys, action, id, string(text))
		if stopWatching() {
			then(readReply(cmd))
		}
	}()
}

func readReply(cmd *redis.Cmd) (reply, error) {
	values, err := cmd.Slice()
	if err != nil {
		return reply{}, err
	}
	if len(values) < 3 {
		return reply{}, fmt.Errorf("the script returned %d values", len(values))
	}
	wait, _ := values[1].(int64)
	r := reply{verdict: verdict{wait: time.Duration(wait) * time.Millisecond}}
	switch {
	case values[0] == int64(1):
		r.heldBy = nothing
	case values[2] == int64(1):
		r.heldBy = retryAfter
	case wait > 0:
		r.heldBy = sharedAllowance
	default:
		r.heldBy = anotherRequest
	}
	if len(values) > 3 {
		text, _ := values[3].(string)
		err = json.Unmarshal([]byte(text), &r.news)
	}
	return r, err
}
