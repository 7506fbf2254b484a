package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/onecall/onecall/batch"
)

// progressBar redraws one line on a terminal. Anywhere else it writes a line for
// each fifth of the work.
type progressBar struct {
	out      io.Writer
	total    int
	terminal bool
	fifths   int
}

func (b *progressBar) show(p batch.Progress) {
	const width = 30
	filled := strings.Repeat("#", p.Done*width/b.total)
	line := fmt.Sprintf("[%-*s] %5d/%d, %d failed", width, filled, p.Done, b.total, p.Failed)
	if b.terminal {
		fmt.Fprint(b.out, "\r", line)
	} else if fifths := p.Done * 5 / b.total; fifths > b.fifths {
		b.fifths = fifths
		fmt.Fprintln(b.out, line)
	}
}

func (b *progressBar) finish() {
	if b.terminal {
		fmt.Fprintln(b.out)
	}
}
