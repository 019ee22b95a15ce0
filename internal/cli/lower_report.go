package cli

import (
	"cmp"
	"fmt"
	"io"
	"math/big"
	"strconv"
	"strings"

	"github.com/kcross/kcross/internal/decimal"
	"github.com/kcross/kcross/lower"
	"github.com/kcross/kcross/records"
)

// A lowerReport sets a lower bound beside the published one and the embedded upper bound.
type lowerReport struct {
	*lower.Certificate
	file string // "" if it could not be written
	work int64
}

// bestLower returns the best known lower bound on the constant, as a decimal.
func bestLower(k int) string {
	bound, _ := records.Lower(k)
	return decimal.Down(bound)
}

// lowerRecord returns what the project's own certificates prove of the constant or of K_n, or nil.
func lowerRecord(k, n int) *big.Rat {
	if bound, source := records.Lower(k); n == 0 && source == records.Own {
		return bound
	} else if n == 0 || n > mostDrawing.Points {
		return nil
	} else if count := records.LowerCrossings(k, n); count != nil {
		return new(big.Rat).SetInt(count)
	}
	return nil
}

// record returns lowerRecord as text, or "".
func (r *lowerReport) record() string {
	switch record := lowerRecord(r.Colors(), r.Points()); {
	case record == nil:
		return ""
	case r.Points() > 0:
		return record.RatString()
	default:
		return decimal.Down(record)
	}
}

// upper returns the embedded record from the other side as text, or "".
func (r *lowerReport) upper() string {
	if r.Points() == 0 {
		if doc, err := records.Bound(r.Colors()); err == nil {
			return decimal.Up(doc.Claims.Bound)
		}
	} else if doc, err := records.Drawing(r.Colors(), r.Points()); err == nil {
		return doc.Claims.Crossings.String()
	}
	return ""
}

func (r *lowerReport) print(w io.Writer) error {
	var f fields
	f.add("certificate", "k = %d, size %d, rank %d", r.Colors(), r.Size(), r.Rank())
	if bound := r.Lower(); bound != nil {
		f.add("lower bound", "%s  (%v)", decimal.Down(bound), bound)
		paper := records.PaperLower(r.Colors())
		f.add("paper", "%s  (%s)", decimal.Down(paper), distance(bound, paper))
	} else {
		f.add("crossings", "at least %v monochromatic in every drawing of K_%d", r.Crossings(), r.Points())
	}
	if record := r.record(); record != "" {
		f.add("kcross record", "%s", record)
	}
	if upper := r.upper(); upper != "" {
		f.add("upper bound", "%s", upper)
	}
	if r.file != "" && r.file != "-" {
		f.add("verified in", "%s", r.file)
	}
	return f.print(w)
}

func (r *lowerReport) json() map[string]any {
	out := map[string]any{
		"colors": r.Colors(), "size": r.Size(), "rank": r.Rank(), "work": strconv.FormatInt(r.work, 10), "file": r.file,
	}
	if bound := r.Lower(); bound != nil {
		out["lower"], out["lower_decimal"] = bound.String(), decimal.Down(bound)
		out["paper"] = decimal.Down(records.PaperLower(r.Colors()))
	} else {
		out["n"], out["lower_crossings"] = r.Points(), r.Crossings().String()
	}
	if record := r.record(); record != "" {
		out["record"] = record
	}
	if upper := r.upper(); upper != "" {
		out["upper"] = upper
	}
	return out
}

// lowerProgress shows the best lower bound of this run, and where the search is heading.
type lowerProgress struct {
	*progressLine
	work int64
}

// report is the search's Options.Report. It leaves out a bound of 0, which is all that the rows of a
// resumed search may prove until its anneal ends.
func (p *lowerProgress) report(now lower.Progress) {
	p.work = now.Work
	var parts []string
	estimate := now.Estimate
	if n := int64(now.Best.Points()); n > 0 {
		quadruples, _ := new(big.Int).Binomial(n, 4).Float64()
		if estimate *= quadruples; now.Best.Crossings().Sign() > 0 {
			parts = append(parts, fmt.Sprintf("%v crossings", now.Best.Crossings()))
		}
	} else if now.Best.Lower().Sign() > 0 {
		parts = append(parts, "bound "+decimal.Down(now.Best.Lower()))
	}
	if estimate > 0 {
		parts = append(parts, fmt.Sprintf("size %d is near %.4g, unproven", now.Size, estimate))
	}
	line := cmp.Or(strings.Join(parts, "; "), "starting")
	p.show(line, func() string { return line })
}
