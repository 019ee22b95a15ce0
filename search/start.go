package search

// The jobs that begin a new family.

import (
	"cmp"
	"slices"

	"github.com/kcross/kcross/internal/tuning"
	"github.com/kcross/kcross/search/internal/anneal"
)

// firstAnswer sees to it that there is a result, at once: a random drawing.
func (s *searcher) firstAnswer() error {
	q := s.question
	for s.best == nil { // almost always, no three points are on a line
		d, err := anneal.Random(cmp.Or(q.points, tuning.LeastRung), q.colors, &s.rand).Drawing(q.graph)
		if err == nil && q.admit(d) == nil {
			if s.best, err = q.evaluateGiven(d); err != nil {
				return err
			}
		}
	}
	return nil
}

// fresh returns a job that melts a random start. It begins with fewer points, which mix faster.
func (l *ladder) fresh(r *rung, span int64) job {
	if l.colors == 1 && l.graph == nil && r.size >= tuning.LeastResampled && l.rand.Float64() < tuning.ShareSymmetric {
		return l.freshSymmetric(r, span)
	}
	from := r.size
	if l.hopsPay(from) {
		flow := l.flow(from, from, tuning.MeltHeat/3, tuning.FrozenHeat, span/8)
		return l.random(r, from, flow.then(l.hops(from, l.hopTemperature(r, from), span-flow.work)))
	}
	if l.graph == nil {
		from = min(from, max(tuning.LeastRung, int(tuning.StartShare*float64(from))))
	}
	return l.random(r, from, r.flow(from, r.size, l.between(tuning.MeltHeat/3, tuning.MeltHeat), tuning.FrozenHeat, span))
}

// freshSymmetric is fresh for one color. For a bound it begins small, and wanders up through the sizes.
func (l *ladder) freshSymmetric(r *rung, span int64) job {
	span = min(span, tuning.MostSymmetricHops*int64(r.size)*l.hops(r.size, 1, 0).work)
	var n int
	var rest recipe // after the cooling
	if l.points == 0 {
		n = int(l.between(tuning.WanderStart, 1.5*tuning.WanderStart)*float64(r.size)) / orbit * orbit
		rest = l.wandering(n, l.widest(r, r.size), span)
	} else {
		n = (r.size + l.rand.IntN(orbit)) / orbit * orbit
		if rest = l.hops(n, l.hopTemperature(r, n), span); n != r.size {
			rest = rest.then(l.resizing(r.size, span/4)).then(l.hops(r.size, l.hopTemperature(r, n), span/2))
		}
	}
	recipe := l.cooling(n, 3*tuning.HopHottest, tuning.MostSweeps).then(rest)
	l.families++
	return job{recipe, func(rand *anneal.Rand) *anneal.Layout { return anneal.RandomSymmetric(n, rand) }, r, l.families, nil}
}

// random returns the job that follows a recipe from a random start on n points.
func (l *ladder) random(r *rung, n int, recipe recipe) job {
	l.families++
	return job{recipe, func(rand *anneal.Rand) *anneal.Layout {
		if l.graph != nil {
			return anneal.FromDrawing(l.graph, l.colors, rand)
		}
		return anneal.Random(n, r.colors, rand)
	}, r, l.families, nil}
}

// arrive returns the job that puts the first arrival on a rung.
func (l *ladder) arrive(span int64) job {
	d, n := l.arrivals[0].drawing, l.arrivals[0].points
	l.arrivals = slices.Delete(l.arrivals, 0, 1)
	l.families++
	level := l.level(n, d.Colors())
	r := l.rungs[level]
	recipe := r.cooling(n, tuning.Coldest, 0)
	switch recolor := d.Colors() != r.colors; {
	case !recolor && n == d.N():
	case l.hopsPay(n):
		recipe = r.cooling(n, l.hopTemperature(r, n), tuning.MostSweeps)
	case level <= l.base && l.graph == nil && !l.cutsAt(level):
		recipe = r.flow(n, n, tuning.RemeltHeat/2, tuning.FrozenHeat/2, span)
	case level <= l.base && l.graph == nil:
		recipe = l.settling(n, r, span)
	default:
		recipe = r.cooling(n, r.temperature(tuning.GrowthHeat, n), tuning.LeastSweeps)
	}
	return job{recipe: recipe, rung: r, family: l.families, start: func(rand *anneal.Rand) *anneal.Layout {
		layout := anneal.FromDrawing(d, min(d.Colors(), r.colors), rand)
		for layout.N() != n {
			layout = layout.Resample(min(n, 2*layout.N()), 0, 0, rand)
		}
		if layout.Colors() < r.colors {
			layout = layout.CutBands(r.colors)
		}
		return layout
	}}
}
