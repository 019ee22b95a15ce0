package descent

// Work is counted, not timed, so that a search can be repeated. A unit is about a millisecond of
// one core. The factors here are nanoseconds, measured with AVX2.

import (
	"github.com/kcross/kcross/internal/tuning"
	"github.com/kcross/kcross/lower/internal/atlas"
)

const nanosecond = 1e-6

func (d *Descent) dealWork() float64 { return 16 * float64(d.pool.terms) * nanosecond }

func (d *Descent) visitWork() float64 {
	tiles := float64(len(d.blocks) * len(d.blocks[0].Pairs))
	return (float64(d.Visited())*(30+d.meanRank()) + 1000*tiles) * nanosecond
}

func (d *Descent) passWork() float64 {
	moves := float64(len(d.pool.steps)) * (d.meanRank()*float64(d.rows) + 5000)
	return (float64(d.pool.terms)*(3+d.meanRank()/4) + moves) * nanosecond
}

// FinishWork returns the work that it takes to round the rows and find their least value.
func (d *Descent) FinishWork() float64 {
	return d.visitWork() + (float64(d.pool.terms)*(10+d.meanRank()/2)+40*d.meanRank()*float64(d.rows))*nanosecond
}

func (d *Descent) meanRank() float64 { return float64(d.Rows().entries()) / float64(d.rows) }

// LeastWork returns about the work from which on a size proves more than the one before it.
func LeastWork(e atlas.Extent) float64 {
	return 10 + (1500*e.Cases+3000*e.Terms*min(e.Cases, 3000))*nanosecond
}

// Memory returns about the most bytes that a descent needs at once, with its certificate and the check.
func Memory(e atlas.Extent, rank int) float64 {
	pool := min(e.Cases, tuning.MostPool, 2*tuning.PoolBinding*binding(e.Cases, e.Rows))
	terms := min(pool*tuning.LowTerms*e.Terms, tuning.MostTerms)
	return 1.3 * (40*e.Rows*float64(padded(rank)) + 10*terms + 60*pool)
}
