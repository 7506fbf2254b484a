package primatimequery_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	q "github.com/onecall/onecall/query/primatimequery"
)

func TestSummary(t *testing.T) {
	for want, summary := range map[string]q.Summary{
		"count()": q.Summarize(q.Count()),
		"user/id;sum(price);avg(price);min(start);max(task/timeBudget)": q.Summarize(q.Sum("price"), q.Avg("price"), q.Min("start"), q.Max("task/timeBudget")).By("user/id"),
	} {
		text, err := summary.MarshalText()
		require.NoError(t, err)
		assert.Equal(t, want, string(text))
	}
	for mention, summary := range map[string]q.Summary{
		"no figure":      q.Summarize().By("billable"),
		"Figure is zero": q.Summarize(q.Count(), q.Figure{}),
		"a);count(":      q.Summarize(q.Sum("a);count(")),
		"a;b":            q.Summarize(q.Count()).By("a;b"),
		"only one":       q.Summarize(q.Count()).By("a").By("b"),
	} {
		_, err := summary.MarshalText()
		assert.ErrorContains(t, err, mention)
	}
}
