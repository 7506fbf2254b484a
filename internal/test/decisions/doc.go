// Package decisions records what the client decides for each kind of reply, for
// every vendor, in testdata/decisions.txt. A change to a rule shows there as a
// change to some lines. To write the file again, run
//
//	go test ./internal/test/decisions -update
package decisions
