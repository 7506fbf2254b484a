package batch

import "context"

// settle turns an item's last verdict into its result, on its caller's goroutine.
func (c *Client) settle(ctx context.Context, it *item) {
	it.unwrapAnswer()
	err := it.verdict.err
	if it.verdict.outcome == Succeeded {
		if err = c.decode(it); err != nil {
			err = it.undecoded(err)
		}
	}
	if it.result.Outcome = it.verdict.outcome; err != nil {
		it.fail(it.verdict.outcome, err)
	}
	// A result can outlive its request by a long time.
	it.wire.Body, it.into, it.payload, it.login, it.outer, it.portion = nil, nil, nil, nil, nil, nil
	if it.result.Outcome != Succeeded || it.result.Err == nil {
		it.secretsOf = nil // All needs them to read on in a page that did not decode
	}
	it.settled.Store(true)

	if c.usable() == nil {
		c.conn.cfg.hooks.item(ctx, &it.result)
	}
}
