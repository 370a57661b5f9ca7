package normal

import (
	"fmt"
	"strings"
)

// Calendar is how a source counts years that bear no marker. The zero value means that nobody has said.
type Calendar string

// The calendars.
const (
	Gregorian  Calendar = "gregorian"
	SolarHijri Calendar = "solar-hijri"
	LunarHijri Calendar = "lunar-hijri"
)

// ParseCalendar reads a calendar's name, or another name in common use for it.
func ParseCalendar(name string) (Calendar, error) {
	switch strings.NewReplacer("_", "-", " ", "-").Replace(strings.ToLower(strings.TrimSpace(name))) {
	case "":
		return "", nil
	case "gregorian", "ce":
		return Gregorian, nil
	case "solar-hijri", "hijri-solar", "solar", "persian", "iranian", "jalali", "shamsi", "sh":
		return SolarHijri, nil
	case "lunar-hijri", "hijri-lunar", "lunar", "hijri", "islamic", "ah":
		return LunarHijri, nil
	}
	return "", fmt.Errorf("there is no calendar %q; use %s, %s or %s", name, Gregorian, SolarHijri, LunarHijri)
}

const (
	// firstCommonYear is the lowest year that cannot be a Hijri one; the lunar count reaches it in 2076.
	firstCommonYear = 1500

	lunarEpoch = 621.5774 // with lunarYear, where a lunar year starts in Gregorian years
	lunarYear  = 0.970224

	solarOffset = 621
)

func (c Calendar) isHijri() bool { return c == SolarHijri || c == LunarHijri }

// toCommonEra converts Hijri years. Each overlaps two Gregorian years, unless its month is known (not 0).
func (c Calendar) toCommonEra(years Years, month int) Years {
	if c == LunarHijri {
		first, last := 0.0, 1.0 // in parts of a year
		if month > 0 {
			first, last = float64(month-1)/12, float64(month)/12
		}
		return Years{
			From: int(lunarEpoch + lunarYear*(float64(years.From)+first)),
			To:   int(lunarEpoch + lunarYear*(float64(years.To)+last)),
		}
	}
	const dey = 10 // the month in which January begins
	converted := Years{From: years.From + solarOffset, To: years.To + solarOffset + 1}
	if month > dey {
		converted.From++
	} else if month > 0 && month < dey {
		converted.To--
	}
	return converted
}

// sameTime reports whether hijri, in either Hijri calendar, falls on or next to common.
func sameTime(hijri, common Years) bool {
	for _, calendar := range []Calendar{LunarHijri, SolarHijri} {
		converted := calendar.toCommonEra(hijri, 0)
		if converted.From-1 <= common.To && common.From <= converted.To+1 {
			return true
		}
	}
	return false
}
