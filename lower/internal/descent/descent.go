package descent

// A descent goes in rounds: a visit renews the pool, and some passes over the pool move the rows.
// An anneal is a run of rounds in which the steps shrink to nothing and the weights grow stiff.

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/kcross/kcross/internal/tuning"
)

// A Descent improves rows.
type Descent struct {
	*Problem
	Work float64 // done so far; see cost.go

	pool    *pool
	stepper *stepper
	random  *rand.Rand
	rounds  int
	pace    float64 // a factor on the rate
}

// NewDescent starts from rows, which may be nil, at the given rank.
func (p *Problem) NewDescent(from Rows, rank int, random *rand.Rand) *Descent {
	d := &Descent{Problem: p, pool: p.newPool(random), random: random, pace: 1}
	d.stepper = p.newStepper(p.Start(from, rank, random), d.pool.unit)
	if slices.ContainsFunc(from, func(m Matrix) bool { return m.Rank > 0 }) {
		d.pace = tuning.WarmPace
	}
	return d
}

// Rows returns the rows as they are now.
func (d *Descent) Rows() Rows { return d.stepper.rows }

// Target returns about the least value that the rows would settle at. It proves nothing.
func (d *Descent) Target() float64 { return float64(d.stepper.target) }

// Moved reports whether the descent has taken a step.
func (d *Descent) Moved() bool { return d.stepper.taken > 0 }

// Anneal runs until progress, which it calls before each step, has gone from 0 to 1. work is about
// how much that will take. It reports whether it has come to its end, with rows worth rounding.
func (d *Descent) Anneal(ctx context.Context, work float64, progress func() float64) bool {
	d.stepper.heat = tuning.FirstHeat // that at which an earlier anneal ended would scramble the multipliers
	before := d.Work
	for x := progress(); x < 1; x = progress() {
		if x > tuning.WarmUp { // a clock may run faster or slower than the work was planned for
			work = max(1, (d.Work-before)/x)
		}
		power := tuning.RatePower + min(2, tuning.TailVisits*d.visitWork()/work)
		renewal, err := d.renew(ctx, x)
		if err != nil {
			return false
		}
		// The first rounds are short, since rows that move fast outdate the pool. So are the last,
		// since a case that sinks unseen in the very last one stays there.
		length := min(max(tuning.PassShare*renewal*min(1, 0.2+2*x, 0.15+2*(1-x)), tuning.LeastRound), work/tuning.LeastRounds)
		steps := d.pool.steps
		stepWork := d.passWork() / float64(len(steps))
		peak := d.pace * min(max(tuning.LongRate*math.Sqrt(stepWork/work), tuning.ShortRate*stepWork/work), tuning.MostRate)
		for i := 0; i < len(steps) || float64(i)*stepWork < length || (1-x)*work < 1.3*renewal; i++ {
			if x = progress(); x >= 1 {
				break
			} else if ctx.Err() != nil {
				return false
			}
			rate := peak * min(1, 0.02+x/tuning.WarmUp) * math.Pow(1-x, power)
			d.stepper.step(steps[i%len(steps)], len(steps), rate, tuning.MostHeat*math.Pow(1+tuning.HeatMargin-x, 2))
			d.Work += stepWork
			d.Pulse()
		}
		d.pool.collect()
	}
	return d.Moved()
}

// renew prepares a round that begins at x, and returns the work that it took.
func (d *Descent) renew(ctx context.Context, x float64) (work float64, err error) {
	of, count := whole, max(tuning.LeastPool, tuning.PoolBinding/float64(d.pool.unit), tuning.PoolActive*float64(d.pool.active()))
	switch d.rounds++; {
	case !d.Moved(): // no case has a multiplier yet
		count *= 2
	case x < tuning.WholeFrom && d.visitWork() > tuning.LongVisit:
		of = part{d.rounds % tuning.VisitParts, tuning.VisitParts}
	}
	if err := d.pool.renew(ctx, d.Rows(), of, min(count, tuning.MostPool, d.pool.room(tuning.MostTerms))); err != nil {
		return 0, err
	}
	if err := d.pool.deal(ctx, d.random); err != nil {
		return 0, err
	}
	work = d.visitWork()/float64(of.every) + d.dealWork()
	d.Work += work
	return work, nil
}
