package ocapi

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/scalar"
)

// ErrBasketNotKept means that a customer is logged in, but that the basket they
// had as a guest was not copied, or not all of it. That basket is unchanged, and
// logging in again with the same guest copies what is still missing. The error is
// a [*BasketError].
var ErrBasketNotKept = errors.New("logged in, but the guest's basket was not kept")

// BasketError says what a login did not keep. It matches [ErrBasketNotKept], and
// each error that it holds. It never matches [batch.ErrUnauthorized], which from a
// login means a wrong password.
type BasketError struct {
	// Missing lists what the customer's basket was not seen to hold, of the guest's
	// lines and of its own. It is empty only if the guest's basket could not be read.
	Missing []MissingLine
	// Err is why the copy stopped early, or nil if it ran to its end.
	Err error
}

// MissingLine is one thing that a login did not keep.
type MissingLine struct {
	// Kind is "product", "coupon" or "gift_certificate".
	Kind string
	// ID is the product's id, or the coupon's code. A gift certificate has none.
	ID string
	// Name is the product's name, if the instance gave it.
	Name string
	// Quantity is how much is missing, which may be less than the guest had.
	Quantity scalar.Decimal
	// Document is the line as it was read, with its options and custom attributes.
	// It decodes into ocapishop's ProductItem, CouponItem or GiftCertificateItem.
	Document json.RawMessage
	// Err says why. If the instance refused the line, errors.As finds a [*Fault].
	// If its write got no answer, the line may yet arrive.
	Err error
}

// Error lists what is missing, and why.
func (e *BasketError) Error() string {
	var reasons []string
	for _, line := range e.Missing {
		what := line.Kind
		if line.Kind == productKind {
			what = fmt.Sprintf("%s of %q", line.Quantity, line.ID)
		}
		if !errors.Is(line.Err, e.Err) {
			what += fmt.Sprintf(" (%v)", line.Err)
		}
		reasons = append(reasons, what)
	}
	if e.Err != nil {
		reasons = append(reasons, e.Err.Error())
	}
	return fmt.Sprintf("ocapi: %v: %s", ErrBasketNotKept, strings.Join(reasons, "; "))
}

// Unwrap returns [ErrBasketNotKept] and the causes.
func (e *BasketError) Unwrap() []error {
	causes := []error{ErrBasketNotKept}
	if e.Err != nil {
		causes = append(causes, afterLogin(e.Err))
	}
	for _, line := range e.Missing {
		if line.Err != nil {
			causes = append(causes, afterLogin(line.Err))
		}
	}
	return causes
}

// afterLogin keeps a failure that came after the password was accepted, such as a
// guest's expired session, from looking like a wrong password.
func afterLogin(cause error) error {
	if errors.Is(cause, batch.ErrUnauthorized) {
		return notUnauthorized{cause}
	}
	return cause
}

// notUnauthorized matches all that its cause does, but for batch.ErrUnauthorized. It
// has no Unwrap, through which errors.Is would find that.
type notUnauthorized struct{ cause error }

func (e notUnauthorized) Error() string { return e.cause.Error() }

func (e notUnauthorized) Is(target error) bool {
	return target != batch.ErrUnauthorized && errors.Is(e.cause, target)
}

func (e notUnauthorized) As(target any) bool { return errors.As(e.cause, target) }
