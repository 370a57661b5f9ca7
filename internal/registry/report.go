package registry

import "time"

// Result is the outcome of one conformance check, or the verdict of a whole report.
type Result string

// The results.
const (
	Pass       Result = "pass"
	Warn       Result = "warn"
	Fail       Result = "fail"
	Unverified Result = "unverified" // it could not be tested
)

// Check is one line of a conformance report.
type Check struct {
	ID      string `json:"id"` // stable
	Group   string `json:"group"`
	Title   string `json:"title"`
	Result  Result `json:"result"`
	Detail  string `json:"detail"`
	Request string `json:"request,omitempty"` // the URL that shows it
	Section string `json:"section,omitempty"` // of the specification or guideline
	Advice  string `json:"advice,omitempty"`  // how to mend it
	Example string `json:"example,omitempty"` // XML to copy
}

// Report says how well one repository follows the protocol and describes itself.
type Report struct {
	BaseURL string    `json:"baseURL"`
	Name    string    `json:"name,omitempty"`
	At      time.Time `json:"at"`
	Verdict Result    `json:"verdict"`
	Note    string    `json:"note,omitempty"` // how far the report can be trusted; show it with the checks
	Checks  []Check   `json:"checks"`
}
