package sched

import (
	"cmp"
	"container/heap"
)

// entry is a value's place in a queue. It is a field of that value, so that the
// value can leave the queue without a search.
type entry[V any] struct {
	value    V
	key, tie int64
	queued   bool
	index    int
}

// queue gives the value with the lowest key first. The zero value is empty.
type queue[V any] []*entry[V]

func (q *queue[V]) add(e *entry[V], value V, key, tie int64) {
	*e = entry[V]{value: value, key: key, tie: tie, queued: true}
	heap.Push(q, e)
}

// remove does nothing if the entry is in no queue.
func (q *queue[V]) remove(e *entry[V]) {
	if e.queued {
		heap.Remove(q, e.index)
		e.queued = false
	}
}

func (q *queue[V]) first() V { return (*q)[0].value }

// The remaining methods are for package heap.

func (q *queue[V]) Len() int { return len(*q) }

func (q *queue[V]) Less(i, j int) bool {
	a := (*q)[i]
	b := (*q)[j]
	return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.tie, b.tie)) < 0
}

func (q *queue[V]) Swap(i, j int) {
	all := *q
	all[i], all[j] = all[j], all[i]
	all[i].index = i
	all[j].index = j
}

func (q *queue[V]) Push(x any) {
	e, _ := x.(*entry[V])
	e.index = len(*q)
	*q = append(*q, e)
}

func (q *queue[V]) Pop() any {
	last := len(*q) - 1
	e := (*q)[last]
	(*q)[last] = nil
	*q = (*q)[:last]
	return e
}
