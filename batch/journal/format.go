package journal

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"strings"
	"time"

	"github.com/go-json-experiment/json"

	"github.com/onecall/onecall/batch"
)

// This file is the stored format, which docs/journal.md describes.

const (
	version = 1

	headName  = "job"
	rowPrefix = "row/"
	maxName   = 512
	maxKey    = 500
)

func replyName(number int) string { return fmt.Sprintf("reply/%012d", number) }

// head is the entry that describes the whole journal.
type head struct {
	Version int    `json:"version"`
	Vendor  string `json:"vendor"`
	URL     string `json:"url"`
	Salt    []byte `json:"salt"`
	Runs    int    `json:"runs"`
	Rows    int    `json:"rows"`
	Alive   moment `json:"alive"` // when the latest run last wrote
	// Recent holds, by key, the records that are newer than their own entries.
	Recent map[string]*record `json:"recent,omitempty"`
}

// moment is a time on the wall clock, in Unix milliseconds.
type moment int64

// now rounds up, so that no wait that counts from it is too short.
func now() moment { return moment(time.Now().Add(time.Millisecond - 1).UnixMilli()) }

func (m moment) add(d time.Duration) time.Time { return time.UnixMilli(int64(m)).Add(d) }

type state string

const (
	sending    state = "sending"
	unknown    state = "unknown"
	succeeded  state = "succeeded"
	rejected   state = "rejected"
	notApplied state = "not applied"
)

var states = [...]state{batch.Unknown: unknown, batch.Succeeded: succeeded, batch.Rejected: rejected, batch.NotApplied: notApplied}

func (s state) outcome() batch.Outcome {
	for outcome, known := range states {
		if s == known {
			return batch.Outcome(outcome)
		}
	}
	return batch.Unknown
}

// record is the entry of one row.
type record struct {
	key string

	Number  int    `json:"n"`                 // from 1, in the order first seen
	Seen    int    `json:"seen"`              // the latest run that had the key
	Sent    int    `json:"sent,omitzero"`     // the latest that may have sent it
	OwnUser bool   `json:"own_user,omitzero"` // it had batch.As
	State   state  `json:"state"`
	Request string `json:"request,omitzero"`
	Claim   *claim `json:"claim,omitzero"`
	Lost    moment `json:"lost,omitzero"`   // when a request that carried it was last lost sight of
	Absent  bool   `json:"absent,omitzero"` // it is in doubt, and its last check did not find it
	Misuse  string `json:"misuse,omitzero"`

	Status   int    `json:"status,omitzero"`
	Error    string `json:"error,omitzero"`
	Reply    *int   `json:"reply,omitzero"` // its length, if it was kept
	Location string `json:"location,omitzero"`
	ETag     string `json:"etag,omitzero"`
}

// The values of record.Misuse.
const (
	keyReused      = "duplicate"
	requestChanged = "changed"
)

// inDoubt reports whether the row is a write that may or may not have run.
func (r *record) inDoubt() bool { return r.Claim != nil && r.State.outcome() == batch.Unknown }

// become gives the row a state, and forgets what came with the one before.
func (r *record) become(s state) {
	r.State = s
	r.Absent = false
	r.Status = 0
	r.Error = ""
	r.Reply = nil
	r.Location = ""
	r.ETag = ""
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func checksum(name string, content []byte) uint32 {
	return crc32.Update(crc32.Checksum([]byte(name), castagnoli), castagnoli, content)
}

// seal puts a checksum before an entry's content.
func seal(name string, content []byte) Entry {
	value := binary.BigEndian.AppendUint32(make([]byte, 0, crc32.Size+len(content)), checksum(name, content))
	return Entry{Name: name, Value: append(value, content...)}
}

func unseal(e Entry) ([]byte, error) {
	if len(e.Value) < crc32.Size || binary.BigEndian.Uint32(e.Value) != checksum(e.Name, e.Value[crc32.Size:]) {
		return nil, fmt.Errorf("%w: entry %.80q is missing or has a wrong checksum", ErrDamaged, e.Name)
	}
	return e.Value[crc32.Size:], nil
}

func encode[T head | record](name string, doc *T) (Entry, error) {
	content, err := json.Marshal(doc)
	return seal(name, content), err
}

func decode[T head | record](e Entry, doc *T) error {
	content, err := unseal(e)
	if err != nil {
		return err
	}
	if err := json.Unmarshal(content, doc); err != nil {
		return fmt.Errorf("%w: entry %.80q: %w", ErrDamaged, e.Name, err)
	}
	return nil
}

func decodeHead(value []byte) (h head, err error) {
	// A later version may have given the other members other types.
	err = decode(Entry{Name: headName, Value: value}, &h)
	if h.Version > version {
		return h, fmt.Errorf("its format has version %d, and this program reads up to %d: %w", h.Version, version, batch.ErrUnsupported)
	}
	for key, r := range h.Recent {
		if err == nil {
			err = r.name(key)
		}
	}
	return h, err
}

func decodeRecord(e Entry) (*record, error) {
	r := &record{}
	if err := decode(e, r); err != nil {
		return nil, err
	}
	return r, r.name(strings.TrimPrefix(e.Name, rowPrefix))
}

// name completes a record that has been read.
func (r *record) name(key string) error {
	if r == nil || r.Claim != nil && effects[r.Claim.effect()] != r.Claim.Effect {
		return fmt.Errorf("%w: the record of row %.80q is not valid", ErrDamaged, key)
	}
	r.key = key
	return nil
}
