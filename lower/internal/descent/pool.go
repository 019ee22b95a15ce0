package descent

// The pool holds the cases that bind the rows, or soon may: those with a multiplier, and those
// whose values were among the lowest at the last visit. The steps see no others.

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/kcross/kcross/internal/tuning"
)

// A member is a case in the pool.
type member struct {
	offset     uint32 // in its block
	multiplier float32
}

// A hand is one thread's share of the cases of a step.
type hand struct {
	batch
	members     []pick // each as its block and its place among the block's members
	multipliers []float32
	weights     []float32
}

type pool struct {
	*Problem
	probe   batch      // random cases, whose values tell which are the lowest
	cases   float64    // about how many there are, up to symmetry
	unit    float32    // a common multiplier: one over the cases that bind
	members [][]member // of each block, by rising offset
	steps   [][]*hand  // a pass over the members
	sorters []sorter   // one for each thread
	terms   int        // of a pass

	termsEach float64 // of a member, on average
}

func (p *Problem) newPool(random *rand.Rand) *pool {
	l := &pool{Problem: p, members: make([][]member, len(p.blocks))}
	for range p.Threads {
		l.sorters = append(l.sorters, make(sorter, len(p.Types)))
	}
	var picks []pick
	tries := min(tuning.Probes, p.Visited())
	for i := range tries {
		stretch := p.Visited() / tries
		at := i*stretch + random.IntN(stretch)
		if b := p.blocks[at/p.blockSize]; b.IsLeast(b.first + at%p.blockSize) {
			picks = append(picks, pick{uint32(at / p.blockSize), uint32(at % p.blockSize)})
		}
	}
	l.sorters[0].fill(&l.probe, p, picks)
	l.cases = float64(p.Visited()) * float64(len(picks)) / float64(tries)
	l.unit = float32(1 / binding(l.cases, float64(p.rows)))
	l.termsEach = tuning.LowTerms * float64(len(l.probe.terms)) / float64(len(picks))
	return l
}

// room returns how many members have about the given number of terms.
func (l *pool) room(terms float64) float64 { return terms / l.termsEach }

// renew visits a part of the cases. There it admits those that are among about the given number of
// the lowest of all, and keeps the members that have a multiplier.
func (l *pool) renew(ctx context.Context, rows Rows, of part, count float64) error {
	l.probe.evaluate(rows, l.squares(rows))
	slices.Sort(l.probe.values)
	limit, least := float32(math.MaxFloat32), tuning.NegligibleWeight*l.unit
	if i := int(count / l.cases * float64(len(l.probe.values))); i < len(l.probe.values) {
		limit = l.probe.values[i]
	}
	return l.visit(ctx, rows, of, func(i int, values []float32) {
		b, old := l.blocks[i], l.members[i]
		members := make([]member, 0, len(old)+len(old)/8)
		admit := func(from, to uint32) {
			for offset, value := range values[from:to] {
				if value <= limit && b.IsLeast(b.first+int(from)+offset) {
					members = append(members, member{from + uint32(offset), 0})
				}
			}
		}
		next := uint32(0)
		for _, m := range old {
			admit(next, m.offset)
			if next = m.offset + 1; m.multiplier > least || values[m.offset] <= limit {
				members = append(members, m)
			}
		}
		admit(next, uint32(len(values)))
		l.members[i] = members
	})
}

// deal splits the members at random into steps. A member with a large multiplier is in several,
// so that no step depends much on one case.
func (l *pool) deal(ctx context.Context, random *rand.Rand) error {
	count := 0
	for _, members := range l.members {
		count += len(members)
	}
	steps := max(1, int(float64(count)/max(tuning.LeastBatch, float64(l.rows)/tuning.RowsPerBatch)))
	places, shares := make([][]pick, steps), make([][]float32, steps)
	for b, members := range l.members {
		if ctx.Err() != nil {
			return ctx.Err()
		}
		for i, m := range members {
			copies, first := 1+int(min(m.multiplier/(tuning.HeavyWeight*l.unit), float32(steps-1))), random.IntN(steps)
			for c := range copies {
				s := (first + c*steps/copies) % steps
				places[s], shares[s] = append(places[s], pick{uint32(b), uint32(i)}), append(shares[s], m.multiplier/float32(copies))
			}
			members[i].multiplier = 0
		}
		l.Pulse()
	}

	spare := slices.Concat(l.steps...)
	hands := min(l.Threads, 1+count/steps*len(l.blocks[0].Pairs)/tuning.ThreadTerms)
	l.steps = make([][]*hand, steps)
	for s := range l.steps {
		for i := range hands {
			h := new(hand)
			if len(spare) > 0 {
				h, spare = spare[0], spare[1:]
			}
			from, to := i*len(places[s])/hands, (i+1)*len(places[s])/hands
			h.members, h.multipliers = places[s][from:to], shares[s][from:to]
			h.weights = slices.Grow(h.weights[:0], to-from)[:to-from]
			l.steps[s] = append(l.steps[s], h)
		}
	}
	all := slices.Concat(l.steps...)
	err := parallel(ctx, l.Threads, len(all), func(thread, i int) {
		picks := slices.Clone(all[i].members)
		for j, c := range picks {
			picks[j].offset = l.members[c.block][c.offset].offset
		}
		l.sorters[thread].fill(&all[i].batch, l.Problem, picks)
	})
	l.terms = 0
	for _, h := range all {
		l.terms += len(h.terms)
	}
	if count > 0 {
		l.termsEach = float64(l.terms) / float64(count)
	}
	return err
}

// collect gives the members the multipliers that their copies have come to.
func (l *pool) collect() {
	for _, h := range slices.Concat(l.steps...) {
		for i, c := range h.members {
			l.members[c.block][c.offset].multiplier += h.multipliers[i]
		}
	}
}

// active counts the members that have a multiplier.
func (l *pool) active() (count int) {
	for _, members := range l.members {
		for _, m := range members {
			if m.multiplier > tuning.NegligibleWeight*l.unit {
				count++
			}
		}
	}
	return count
}

// binding estimates how many cases have the least value under the best rows.
func binding(cases, rows float64) float64 { return min(cases/3, rows+cases/200, 4*rows) }
