package descent

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/kcross/kcross/lower/internal/atlas"
)

// randomIntegers has a rank of its own for each type, 0 among them.
func randomIntegers(p *Problem, random *rand.Rand, most int, scale int64) Integers {
	n := Integers{Scale: scale}
	for _, typ := range p.Types {
		m := NewMatrix(typ.Rows(), random.IntN(19))
		for i := range m.Len() {
			for d := range m.Rank {
				m.Row(i)[d] = float32(random.IntN(2*most+1) - most)
			}
		}
		n.Rows = append(n.Rows, m)
	}
	return n
}

func TestVisitAndBatchAreWithinTheRoundingError(t *testing.T) {
	for _, c := range [][3]int{{1, 7, 0}, {1, 6, 6}, {2, 5, 0}, {2, 6, 9}, {2, 7, 0}, {3, 5, 7}, {3, 6, 0}, {4, 6, 0}, {5, 5, 20}, {6, 5, 0}} {
		t.Run(fmt.Sprint(c), func(t *testing.T) {
			p, random := NewProblem(atlas.Of(c[0], c[1]), c[2], 1), rand.New(rand.NewPCG(1, 2))
			n := randomIntegers(p, random, 1000, 9999)
			rows := n.Floats()
			slack, tried := p.roundingError(rows), 0
			err := p.visit(t.Context(), rows, part{0, 1 + len(p.blocks)/8}, func(i int, values []float32) {
				for range 30 {
					offset := random.IntN(len(values))
					want, _ := p.value(n, p.blocks[i], offset).Float64()
					var one batch
					make(sorter, len(rows)).fill(&one, p, []pick{{uint32(i), uint32(offset)}})
					one.evaluate(rows, p.squares(rows))
					if got := values[offset]; math.Abs(float64(got)-want) > slack(got) || math.Abs(float64(one.values[0])-want) > 1e-3 {
						t.Errorf("block %d, offset %d: the visit has %v ± %v and a batch %v, want %v", i, offset, got, slack(got), one.values[0], want)
					}
					tried++
				}
			})
			if err != nil || tried == 0 {
				t.Fatal(tried, err)
			}
		})
	}
}

// With a huge scale the floats see only the crossings, and the integers have to break the ties.
func TestLeastIsThatOfAllCases(t *testing.T) {
	for _, c := range [][3]int{{1, 7, 0}, {1, 6, 8}, {2, 5, 0}, {3, 5, 11}} {
		for seed, scale := range []int64{1, 1000, 1 << 22, 1 << 40} {
			p := NewProblem(atlas.Of(c[0], c[1]), c[2], 3)
			n := randomIntegers(p, rand.New(rand.NewPCG(uint64(seed), 3)), []int{MaxEntry, 100, 100, 3}[seed], scale)
			var want *big.Rat
			for o, coloring := range p.Cases {
				if value := p.value(n, block{o, coloring}, 0); want == nil || value.Cmp(want) < 0 {
					want = value
				}
			}
			if got, err := p.Least(t.Context(), n); err != nil || got.Cmp(want) != 0 {
				t.Errorf("%v at the scale %d: the least is %v, want %v: %v", c, scale, got, want, err)
			}
		}
	}
}

func TestPrincipalKeepsTheProducts(t *testing.T) {
	p := NewProblem(atlas.Of(2, 6), 0, 1)
	product := func(m Matrix, i, j int) (sum float64) {
		for d := range m.Rank {
			sum += float64(m.Row(i)[d] * m.Row(j)[d])
		}
		return sum
	}
	for _, m := range randomIntegers(p, rand.New(rand.NewPCG(4, 4)), 100, 100).Floats() {
		turned, columns := m.principal(), make([]float64, m.Rank)
		for i := range m.Len() {
			if j := (7*i + 3) % m.Len(); math.Abs(product(m, i, j)-product(turned, i, j)) > 1e-4 {
				t.Fatalf("the product of rows %d and %d went from %v to %v", i, j, product(m, i, j), product(turned, i, j))
			}
			for d, x := range turned.Row(i) {
				columns[d] -= float64(x * x)
			}
		}
		if !slices.IsSorted(columns) {
			t.Errorf("the columns do not shrink: %v", columns)
		}
	}
}

// BenchmarkHeadlineLowerVisit times one visit of all cases for k = 2 and size 7, at rank 16 for
// every type, on two threads.
func BenchmarkHeadlineLowerVisit(b *testing.B) {
	p := NewProblem(atlas.Of(2, 7), 0, 2)
	rows := p.Start(nil, 16, rand.New(rand.NewPCG(1, 1)))
	for t := range rows {
		rows[t] = rows[t].WithRank(16)
	}
	for b.Loop() {
		if _, err := p.Least(context.Background(), rows.Round(1<<14)); err != nil {
			b.Fatal(err)
		}
	}
}

func TestPoolKeepsToItsTerms(t *testing.T) {
	const terms = 300_000
	p, random := NewProblem(atlas.Of(5, 5), 0, 1), rand.New(rand.NewPCG(1, 1))
	rows, l := p.Start(nil, 8, random), p.newPool(random)
	for range 3 {
		if err := errors.Join(l.renew(t.Context(), rows, whole, l.room(terms)), l.deal(t.Context(), random)); err != nil {
			t.Fatal(err)
		}
	}
	if l.terms < terms*0.8 || l.terms > terms*1.2 {
		t.Errorf("the pool has %d terms, want about %d", l.terms, terms)
	}
}
