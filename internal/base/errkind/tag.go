package errkind

// Tag returns an error that reads as text and matches the non-nil causes.
func Tag(text string, causes ...error) error {
	e := &tagged{text: text}
	for _, cause := range causes {
		if cause != nil {
			e.causes = append(e.causes, cause)
		}
	}
	return e
}

type tagged struct {
	text   string
	causes []error
}

func (e *tagged) Error() string   { return e.text }
func (e *tagged) Unwrap() []error { return e.causes }
