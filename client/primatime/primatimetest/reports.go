package primatimetest

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// groupBy sorts objects by the text of a field. Without a field, all are under "*".
func (c *call) groupBy(objects []object, field string) map[string][]object {
	if field == "" {
		return map[string][]object{"*": objects}
	}
	groups := map[string][]object{}
	for _, o := range objects {
		key := "null"
		if value := c.lookup(o, field); value != nil {
			key = fmt.Sprint(value)
		}
		groups[key] = append(groups[key], o)
	}
	return groups
}

var figureForm = regexp.MustCompile(`^(?:count\(\)|(sum|avg|min|max)\(([\w/]+)\))$`)

func (c *call) summarize(objects []object, summary string) (any, *problem) {
	objects, refusal := c.matching(objects)
	if refusal != nil {
		return nil, refusal
	}
	field, figures := "", strings.Split(cmp.Or(summary, "count()"), ";")
	if len(figures) > 1 && fieldForm.MatchString(figures[0]) {
		field, figures = figures[0], figures[1:]
	}
	if i := slices.IndexFunc(figures, func(f string) bool { return !figureForm.MatchString(f) }); i >= 0 {
		return nil, badParameter.because("summary cannot hold " + figures[i])
	}
	groups, result := c.groupBy(objects, field), []object{}
	for _, key := range slices.Sorted(maps.Keys(groups)) {
		values := make([]object, len(figures))
		for i, name := range figures {
			values[i] = object{"name": name, "value": c.figure(name, groups[key])}
		}
		result = append(result, object{"key": key, "summaries": values})
	}
	return result, nil
}

// figure returns text, or nil if no object has a number in the field.
func (c *call) figure(name string, objects []object) any {
	match := figureForm.FindStringSubmatch(name)
	function, field := match[1], match[2]
	if function == "" {
		return strconv.Itoa(len(objects))
	}
	var values []float64
	var sum float64
	for _, o := range objects {
		if n, ok := operand(c.lookup(o, field)).(float64); ok {
			values, sum = append(values, n), sum+n
		}
	}
	if len(values) == 0 {
		return nil
	}
	result := map[string]float64{"sum": sum, "avg": sum / float64(len(values)), "min": slices.Min(values), "max": slices.Max(values)}[function]
	text := strconv.FormatFloat(result, 'f', -1, 64)
	if f := c.Field(field); !strings.Contains(text, ".") && (function == "avg" || f == nil || f.Type != "integer") {
		text += ".0" // as Java writes a double
	}
	return text
}

func instant(value any) (time.Time, bool) {
	text, _ := value.(string)
	match := dateForm.FindStringSubmatch(text)
	if match == nil {
		return time.Time{}, false
	}
	ms, err := strconv.ParseInt(match[1], 10, 64)
	return time.UnixMilli(ms).UTC(), err == nil
}

// period is the time from one midnight in UTC up to another. The zero value is all time.
type period struct {
	from, to time.Time
	months   int // its length, if that is in months
}

// periodAround returns the day, week, month or year that holds a day.
func periodAround(day time.Time, length string) (p period, ok bool) {
	switch year, month, _ := day.Date(); length {
	case "1":
		return period{from: day, to: day.AddDate(0, 0, 1)}, true
	case "7":
		monday := day.AddDate(0, 0, -(int(day.Weekday())+6)%7)
		return period{from: monday, to: monday.AddDate(0, 0, 7)}, true
	case "31":
		p = period{from: time.Date(year, month, 1, 0, 0, 0, 0, time.UTC), months: 1}
	case "365":
		p = period{from: time.Date(year, time.January, 1, 0, 0, 0, 0, time.UTC), months: 12}
	default:
		return p, false
	}
	p.to = p.from.AddDate(0, p.months, 0)
	return p, true
}

func (p period) moved(by int) period {
	if p.months > 0 {
		return period{p.from.AddDate(0, by*p.months, 0), p.to.AddDate(0, by*p.months, 0), p.months}
	}
	step := time.Duration(by) * p.to.Sub(p.from)
	return period{from: p.from.Add(step), to: p.to.Add(step)}
}

// cut returns the time records that start in the period.
func (p period) cut(records []object) []object {
	return slices.DeleteFunc(slices.Clone(records), func(record object) bool {
		start, _ := instant(record["start"])
		return !p.to.IsZero() && (start.Before(p.from) || !start.Before(p.to))
	})
}

func (c *call) period() (period, *problem) {
	length, today := cmp.Or(c.query.Get("range"), "0"), time.Now().UTC().Format(time.DateOnly)
	from, errFrom := time.Parse(time.DateOnly, cmp.Or(c.query.Get("range_from"), today))
	to, errTo := time.Parse(time.DateOnly, cmp.Or(c.query.Get("range_to"), today))
	offset, errOffset := strconv.Atoi(cmp.Or(c.query.Get("offset"), "0"))
	p, known := periodAround(from, length)
	switch {
	case errFrom != nil || errTo != nil || errOffset != nil || !known && length != "0" && length != "999":
		return p, badParameter.because("range, range_from, range_to or offset is wrong")
	case length == "999":
		p = period{from: from, to: to.AddDate(0, 0, 1)}
	}
	return p.moved(offset), nil
}

// report serves the operation of that name below /time/reports.
func (c *call) report(name string) (any, *problem) {
	records, wrongFilter := c.matching(c.all(c.home))
	p, wrongPeriod := c.period()
	if refusal := cmp.Or(wrongFilter, wrongPeriod); refusal != nil {
		return nil, refusal
	}
	switch name {
	case "GetSingleTimeTotals":
		return totals(p.cut(records)), nil
	case "GetTrendedTimeTotals":
		const deepest = 1000
		depth, err := strconv.Atoi(cmp.Or(c.query.Get("depth"), "0"))
		if err != nil || depth < 0 || depth > deepest {
			return nil, badParameter.because("depth is wrong")
		}
		trend := make([]object, depth+1)
		for i := range trend {
			trend[i] = totals(p.moved(-i).cut(records))
		}
		return trend, nil
	case "GetTimeSlices":
		return sliced(p, p.cut(records), cmp.Or(c.query.Get("slice_by"), "1"))
	}
	byKey := object{}
	for key, group := range c.groupBy(p.cut(records), c.query.Get("summary")) {
		byKey[key] = totals(group)
	}
	return byKey, nil
}

// sliced cuts a period up. All time runs from the first record to the last.
func sliced(p period, records []object, length string) (any, *problem) {
	if p.to.IsZero() {
		for _, record := range records {
			start, ok := instant(record["start"])
			day := start.Truncate(24 * time.Hour)
			if ok && (p.from.IsZero() || day.Before(p.from)) {
				p.from = day
			}
			if ok && !day.Before(p.to) {
				p.to = day.AddDate(0, 0, 1)
			}
		}
	}
	slice, ok := periodAround(p.from, length)
	if !ok {
		return nil, badParameter.because("slice_by is wrong")
	}
	result := []object{}
	for ; slice.from.Before(p.to); slice = slice.moved(1) {
		result = append(result, object{"offset": len(result), "time": totals(slice.cut(records))["time"]})
	}
	return result, nil
}

func totals(records []object) object {
	var all, billable, effective int64
	var money, perHour float64
	for _, record := range records {
		duration := int64(amount(record["duration"]))
		all, money = all+duration, money+amount(record["price"])
		if record["billable"] == true {
			billable += duration
		}
		if record["effective"] == true {
			effective += duration
		}
	}
	if all > 0 {
		perHour = money * float64(time.Hour.Milliseconds()) / float64(all)
	}
	return object{
		"count": len(records), "time": all, "billableTime": billable, "effectiveTime": effective,
		"money": money, "averagePricePerHour": perHour, "averageTime": all / int64(max(1, len(records))),
	}
}
