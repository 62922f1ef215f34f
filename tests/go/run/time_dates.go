// Dates: the calendar, arithmetic, zones, layouts, parsing and its errors, and how times print.
package main

import (
	"fmt"
	"strings"
	"time"
)

type loan struct {
	Due   time.Time
	taken time.Time
}

func main() {
	var zero time.Time
	east := time.FixedZone("IST", 5*3600+1800)
	t := time.Date(2024, time.February, 29, 23, 5, 9, 120000000, time.UTC)
	fmt.Println(zero, zero.IsZero(), zero.Weekday(), t, t.In(east))
	fmt.Printf("%+v\n%#v\n%T %T %d %v\n", loan{t, t}, t.In(east), t, t.Month(), t.Month(), time.Month(13))
	fmt.Println(t.AddDate(1, 0, 0), t.AddDate(0, -14, 3), t.Add(55*time.Minute).YearDay())
	fmt.Println(t.Truncate(time.Hour), t.Round(7*time.Minute), t.Sub(zero), t.Unix(), t.UnixMilli())
	fmt.Println(time.Date(2021, 1, 3, 0, 0, 0, 0, east).ISOWeek())
	fmt.Println(time.Unix(-1, -1).UTC(), t.Equal(t.In(east)), t == t.In(east), t.Compare(zero))

	for _, layout := range []string{time.Layout, time.UnixDate, time.RFC850, time.RFC3339Nano, time.Kitchen,
		time.StampMicro, "Month 1, day __2 of _2006, 3pm Z07"} {
		text := t.In(east).Format(layout)
		back, err := time.ParseInLocation(layout, text, east)
		fmt.Println(text, "|", back, err)
	}
	for _, text := range []string{"2023-02-29", "2023-13-01", "23-01-01", "2023/01/01", "2023-01-01 noon"} {
		_, err := time.Parse(time.DateOnly, text)
		fmt.Println(err)
	}
	for _, text := range []string{"1h2m3.5s", "-.25ms", "0", "5", "3 days", "", "9999999h"} {
		fmt.Println(time.ParseDuration(text))
	}
	_, err := time.LoadLocation("../secret")
	fmt.Println(err)

	now := time.Now()
	later := now.Add(time.Hour)
	fmt.Println(later.Sub(now), time.Since(now) >= 0, now.Year() > 2000, now.Equal(now.Round(0)))
	fmt.Println(strings.Contains(later.String(), " m=+360"), strings.Contains(later.UTC().String(), "m="))
}
