package lower

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/kcross/kcross/internal/tuning"
	"github.com/kcross/kcross/lower/internal/atlas"
	"github.com/kcross/kcross/lower/internal/descent"
	"github.com/kcross/kcross/lower/internal/memory"
)

const (
	stateScale  = 1 << 17 // to which the rows of a search under way are rounded
	reportPause = 100 * time.Millisecond
)

// Run searches until ctx ends or the work is done, and returns the best certificate that it has
// found, with its exact claim.
//
// The search plans for ctx's deadline, and its last anneal, the longest and best, ends just before
// it. So give it a deadline or Work, and do not cancel it at that time instead.
//
// Unless the process has a soft memory limit, Run sets one just below the memory that it may use.
//
// Run fails only before it searches: for bad options, for a size that does not fit in memory, or
// if ctx is canceled before the rows of From have their value.
func Run(ctx context.Context, opts Options) (*Certificate, error) {
	if err := opts.checkRanges(); err != nil {
		return nil, err
	}
	opts.Threads = cmp.Or(opts.Threads, runtime.GOMAXPROCS(0))
	work, open := opts.budget(ctx)
	limit := memory.Limit()
	stages, err := opts.plan(work, limit)
	if err != nil {
		return nil, err
	}
	memory.Heed(limit)
	// Once an anneal is over, only cancellation keeps its rows from becoming a certificate.
	lenient, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	relay := func() {
		if errors.Is(ctx.Err(), context.Canceled) {
			cancel()
		}
	}
	defer context.AfterFunc(ctx, relay)()
	relay()

	r := &run{Options: opts, lenient: lenient, random: rand.New(rand.NewPCG(opts.Seed, 0))}
	if err := r.begin(); err != nil {
		return nil, err
	}
	for err == nil && ctx.Err() == nil {
		r.follow(ctx, stages)
		if !open {
			break
		}
		work, opts.From = work*tuning.OpenRatio, r.best
		stages, err = opts.plan(work, limit)
	}
	return r.best, nil
}

// budget returns the work to plan for, and whether the search goes on after that.
func (o Options) budget(ctx context.Context) (work float64, open bool) {
	deadline, timed := ctx.Deadline()
	byTime := max(1, float64(time.Until(deadline).Milliseconds())*float64(min(o.Threads, runtime.NumCPU())))
	switch {
	case timed && o.Work > 0:
		return min(float64(o.Work), byTime), false
	case timed:
		return byTime, false
	case o.Work > 0:
		return float64(o.Work), false
	}
	return tuning.OpenWork, true
}

type run struct {
	Options
	lenient context.Context // ends if the search is canceled, but not at its deadline
	random  *rand.Rand

	best       *Certificate
	descent    *descent.Descent // the latest, or nil
	rank       int              // of descent
	keep       bool             // whether descent is of the plan's last size
	earlier    float64          // the work of the descents before it
	nextReport time.Time
}

func (r *run) problem(size int) *descent.Problem {
	p := descent.NewProblem(atlas.Of(r.Colors, size), r.Points, r.Threads)
	p.Pulse = r.pulse
	return p
}

// begin makes the first certificate: that of no rows at all, or of the rows to continue from.
func (r *run) begin() error {
	p := r.problem(MinSize)
	none := p.Start(nil, 0, r.random).Round(1)
	if err := r.offer(context.Background(), p, none); err != nil || r.From == nil {
		return err
	}
	return r.offer(r.lenient, r.problem(r.From.Size()), r.From.rows)
}

// offer finds what rows prove, and keeps them if that is the most so far.
func (r *run) offer(ctx context.Context, p *descent.Problem, rows descent.Integers) error {
	least, err := p.Least(ctx, rows)
	if err != nil || r.best != nil && least.Cmp(r.best.lower) <= 0 {
		return err
	}
	r.best = newCertificate(p.Atlas, r.Points, rows, least)
	r.report()
	return nil
}

// follow runs the stages of a plan. Each has its share of the time that is left when it begins.
func (r *run) follow(ctx context.Context, stages []stage) {
	left := 0.0
	for _, s := range stages {
		left += s.work
	}
	for _, s := range stages {
		if ctx.Err() != nil {
			return
		}
		r.prepare(s)
		r.keep = s.size == stages[len(stages)-1].size
		if r.descent.Anneal(ctx, s.work, r.clock(ctx, s.work, s.work/left)) {
			scale := r.Scale
			if scale == 0 {
				scale = r.descent.Scale(r.lenient, r.enough)
			}
			_ = r.offer(r.lenient, r.descent.Problem, r.descent.Rows().Round(scale)) // fails only on cancellation
		}
		r.descent.Work += r.descent.FinishWork()
		left -= s.work
	}
	r.report()
}

// prepare makes the descent for a stage, unless the last one can go on.
func (r *run) prepare(s stage) {
	var from descent.Rows
	switch old := r.descent; {
	case old != nil && old.Size == s.size && r.rank == s.rank:
		return
	case old != nil && old.Size == s.size:
		from = old.Rows()
	case r.From != nil && r.From.Size() == s.size:
		from = r.From.rows.Floats()
	}
	r.earlier = r.work()
	r.descent, r.rank = r.problem(s.size).NewDescent(from, s.rank, r.random), s.rank
}

// clock returns how far an anneal is, from 0 to 1, by its work or its share of the time, whichever
// ends first. It leaves room to finish.
func (r *run) clock(ctx context.Context, work, share float64) func() float64 {
	d, start := r.descent, time.Now()
	before := d.Work
	deadline, timed := ctx.Deadline()
	length := share * time.Until(deadline).Seconds()
	return func() (x float64) {
		done := d.Work - before
		if r.Work > 0 || !timed {
			x = done / max(work-d.FinishWork(), work/2)
		}
		if elapsed := time.Since(start).Seconds(); timed {
			finish := d.FinishWork() * elapsed / max(done, d.FinishWork())
			x = max(x, elapsed/max(length-finish, length/2, 1e-9))
		}
		return x
	}
}

// enough returns the least value that rounding may leave of a value.
func (r *run) enough(value float64) float64 {
	if r.Points == 0 {
		return value - tuning.RoundingLoss*math.Abs(value)
	}
	quadruples, _ := descent.Quadruples(r.Points).Float64()
	return min(value, max((math.Ceil(value*quadruples)-0.9)/quadruples, 0)) // keeps the whole crossings
}

func (r *run) work() float64 {
	if r.descent == nil {
		return 0
	}
	return r.earlier + r.descent.Work
}

// pulse reports, unless it has just done so.
func (r *run) pulse() {
	if r.Report != nil && r.best != nil && time.Now().After(r.nextReport) {
		r.report()
	}
}

func (r *run) report() {
	if r.Report == nil {
		return
	}
	progress := Progress{Best: r.best, Work: int64(r.work()), Size: r.best.Size()}
	if d := r.descent; d != nil {
		progress.Size, progress.Estimate = d.Size, d.Target()
		if r.keep && d.Moved() {
			progress.State = func() *Certificate {
				return &Certificate{atlas: d.Atlas, points: r.Points, rows: d.Rows().Round(stateScale)}
			}
		}
	}
	r.Report(progress)
	r.nextReport = time.Now().Add(reportPause)
}
