package tokencache

// Running returns a channel that is closed when the fetch now under way has ended,
// and its token has been saved. It returns nil if there is none.
func (c *Cache) Running() <-chan struct{} {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.running == nil {
		return nil
	}
	return c.running.done
}
