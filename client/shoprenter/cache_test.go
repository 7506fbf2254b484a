package shoprenter_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/shoprenter"
)

func TestAWriteDropsItsRecordUnderEitherPath(t *testing.T) {
	for read, write := range map[string]string{"productExtend": "products", "products": "productExtend"} {
		c := connect(t, start(t), shoprenter.Config{})
		_, err := c.Batch().Post("products/p1", map[string]string{"sku": "old"}, nil).Send(t.Context())
		require.NoError(t, err)
		cached := batch.NewOp[struct{ SKU string }](http.MethodGet, read+"/p1", nil, batch.Fresh(time.Hour))
		_, err = batch.Do(t.Context(), c, cached)
		require.NoError(t, err)

		_, err = c.Batch().Put(write+"/p1", map[string]string{"sku": "new"}, nil).Send(t.Context())
		require.NoError(t, err)
		product, err := batch.Do(t.Context(), c, cached)
		require.NoError(t, err)
		assert.Equal(t, "new", product.SKU, read)
	}
}
