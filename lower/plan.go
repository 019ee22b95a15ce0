package lower

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/kcross/kcross/internal/tuning"
	"github.com/kcross/kcross/lower/internal/atlas"
	"github.com/kcross/kcross/lower/internal/descent"
)

// A stage is one anneal, which ends in a certificate.
type stage struct {
	size, rank int
	work       float64
}

// plan divides work among stages. Each smaller size comes first, and then shorter anneals of the
// last size, so that there is always a good result at hand. memory is in bytes.
func (o Options) plan(work float64, memory int64) ([]stage, error) {
	last, err := o.lastStage(work, memory)
	if err != nil {
		return nil, err
	}
	var stages []stage
	for size := MinSize; size < last.size; size++ {
		if o.From == nil || o.From.Size() < size {
			s := stage{size: size, work: min(work*tuning.SmallerShare, tuning.SmallerMost*descent.LeastWork(atlas.Estimate(o.Colors, size)))}
			s.rank = o.rankFor(s)
			stages, last.work = append(stages, s), last.work-s.work
		}
	}
	for _, share := range tuning.EarlierShares {
		if s := (stage{last.size, last.rank, work * share}); s.work >= descent.LeastWork(atlas.Estimate(o.Colors, s.size)) {
			stages, last.work = append(stages, s), last.work-s.work
		}
	}
	return append(stages, last), nil
}

// lastStage takes the greatest size that the work and the memory allow, unless o names one.
func (o Options) lastStage(work float64, memory int64) (stage, error) {
	least := cmp.Or(o.Size, MinSize)
	if o.From != nil {
		least = max(least, o.From.Size())
	}
	for size := min(cmp.Or(o.Size, MaxSize), cmp.Or(o.Points, MaxSize)); ; size-- {
		s, extent := stage{size: size, work: work}, atlas.Estimate(o.Colors, size)
		s.rank = o.rankFor(s)
		err := checkCheckable(o.Colors, size)
		if need := descent.Memory(extent, s.rank); need > float64(memory) {
			err = errors.Join(err, fmt.Errorf("size %d with %d colors and rank %d would need about %.1f GB of memory, and there are %.1f GB",
				size, o.Colors, s.rank, need/1e9, float64(memory)/1e9))
		}
		if size == least || err == nil && work >= descent.LeastWork(extent) {
			return s, err
		}
	}
}

// rankFor grows with the root of the work: more columns end higher, and get there later.
func (o Options) rankFor(s stage) int {
	if o.Rank != 0 {
		return o.Rank
	}
	times := s.work / descent.LeastWork(atlas.Estimate(o.Colors, s.size))
	rank := min(tuning.RankStep*(1+int(math.Sqrt(min(times, 1e6)))), tuning.MostRanks[o.Colors])
	if o.From != nil && o.From.Size() == s.size {
		return max(rank, o.From.Rank())
	}
	return rank
}
