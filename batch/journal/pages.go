package journal

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"io"
	"slices"
)

// This file verifies the structure of a bbolt file, because bbolt trusts it. With
// a damaged meta page, bbolt goes back one transaction in silence, and would forget
// rows that have been sent. With a damaged page number or length it can loop until
// memory runs out, in its own Check too.

// The layout of bbolt's files, of version 2.
const (
	pageHeaderSize = 16 // id (8), kind (2), count (2), further pages (4)
	elementSize    = 16 // of a branch: at, name's size, child (8); of a leaf: flags, at, name's size, value's size
	bucketSize     = 16 // root (8), sequence (8), and then the page itself if root is 0

	branchPage   = 0x01
	leafPage     = 0x02
	freelistPage = 0x10
	bucketFlag   = 0x01
	longCount    = 0xffff // the true count follows the header

	// Offsets in a meta page, after its header.
	metaRoot, metaFreelist, metaPages, metaTx, metaSum = 16, 32, 40, 48, 56

	maxDepth = 64
)

var native = binary.NativeEndian

// pages walks a file.
type pages struct {
	file  io.ReaderAt
	size  uint64 // of a page
	known []bool // for each page, whether something has accounted for it
}

// verifyPages makes sure that each page is used once, and holds what it says.
func verifyPages(file io.ReaderAt, fileSize, pageSize uint64) error {
	p := &pages{file: file, size: pageSize}
	var newest []byte
	for id := range uint64(2) {
		meta, err := p.read(id*pageSize+pageHeaderSize, metaSum+8)
		if err != nil {
			return err
		}
		sum := fnv.New64a()
		sum.Write(meta[:metaSum])
		if sum.Sum64() != native.Uint64(meta[metaSum:]) {
			return fmt.Errorf("page %d has a wrong checksum", id)
		}
		if newest == nil || native.Uint64(meta[metaTx:]) > native.Uint64(newest[metaTx:]) {
			newest = meta
		}
	}
	count := native.Uint64(newest[metaPages:])
	if count > fileSize/pageSize {
		return fmt.Errorf("the file has %d pages of %d", fileSize/pageSize, count)
	}
	p.known = make([]bool, count)
	err := cmp.Or(p.take(0, 2), p.freelist(native.Uint64(newest[metaFreelist:])), p.tree(native.Uint64(newest[metaRoot:]), 0))
	if id := slices.Index(p.known, false); err == nil && id >= 0 {
		return fmt.Errorf("nothing leads to page %d", id)
	}
	return err
}

func (p *pages) read(at, size uint64) ([]byte, error) {
	data := make([]byte, size)
	_, err := p.file.ReadAt(data, int64(at))
	return data, err
}

func (p *pages) take(first, count uint64) error {
	if end := uint64(len(p.known)); first >= end || count > end-first || slices.Contains(p.known[first:first+count], true) {
		return fmt.Errorf("page %d is outside the file, or used twice", first)
	}
	for id := range count {
		p.known[first+id] = true
	}
	return nil
}

// open accounts for a page, and returns its header and its whole size.
func (p *pages) open(id uint64) (header []byte, size uint64, err error) {
	if err := p.take(id, 1); err != nil {
		return nil, 0, err
	}
	header, err = p.read(id*p.size, pageHeaderSize)
	if err != nil {
		return nil, 0, err
	}
	further := uint64(native.Uint32(header[12:]))
	if native.Uint64(header) != id {
		err = fmt.Errorf("page %d has another's number", id)
	} else if further > 0 {
		err = p.take(id+1, further)
	}
	return header, (1 + further) * p.size, err
}

func (p *pages) freelist(id uint64) error {
	header, size, err := p.open(id)
	if err != nil {
		return err
	}
	list, err := p.read(id*p.size+pageHeaderSize, size-pageHeaderSize)
	count := uint64(native.Uint16(header[10:]))
	if count == longCount {
		count = native.Uint64(list)
		list = list[8:]
	}
	if native.Uint16(header[8:]) != freelistPage || count > uint64(len(list)/8) {
		return fmt.Errorf("page %d is no list of free pages", id)
	}
	for i := uint64(0); err == nil && i < count; i++ {
		err = p.take(native.Uint64(list[8*i:]), 1)
	}
	return err
}

func (p *pages) tree(id uint64, depth int) error {
	header, size, err := p.open(id)
	if err != nil {
		return err
	}
	return p.node(header, id*p.size, size, depth)
}

// node verifies the branch or leaf that has a place and size in the file.
func (p *pages) node(header []byte, start, size uint64, depth int) error {
	bad := func() error { return fmt.Errorf("page %d does not hold what it says", start/p.size) }
	kind := native.Uint16(header[8:])
	count := uint64(native.Uint16(header[10:]))
	if kind != leafPage && (kind != branchPage || count == 0) || pageHeaderSize+count*elementSize > size || depth > maxDepth {
		return bad()
	}
	elements, err := p.read(start+pageHeaderSize, count*elementSize)
	for i := uint64(0); err == nil && i < count; i++ {
		e := elements[i*elementSize:]
		at := pageHeaderSize + i*elementSize
		field := func(n int) uint64 { return uint64(native.Uint32(e[4*n:])) }
		switch value := at + field(1) + field(2); {
		case kind == branchPage && at+field(0)+field(1) > size, kind == leafPage && value+field(3) > size:
			err = bad()
		case kind == branchPage:
			err = p.tree(native.Uint64(e[8:]), depth+1)
		case field(0)&bucketFlag != 0:
			err = p.bucket(start+value, field(3), depth+1)
		}
	}
	return err
}

func (p *pages) bucket(start, size uint64, depth int) error {
	data, err := p.read(start, bucketSize+pageHeaderSize)
	switch root := native.Uint64(data); {
	case root != 0:
		return p.tree(root, depth)
	case err != nil:
		return err
	}
	return p.node(data[bucketSize:], start+bucketSize, max(size, bucketSize)-bucketSize, depth)
}
