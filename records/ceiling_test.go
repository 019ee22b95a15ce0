package records

import (
	"math/big"
	"testing"
)

// No later record may be worse than these.
func TestRecordsAreAtMostTheirCeilings(t *testing.T) {
	ceilings := []int64{1: 38044468, 11519763, 5409027, 3220345, 2114773, 1503570, 1112341, 866493, 690926, 564139} // in units of 10⁻⁸
	for _, k := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 24, 32, 48, 64} {
		ceiling := overSquare(big.NewRat(650, 1000), k)
		if k < len(ceilings) {
			ceiling = big.NewRat(ceilings[k], 1e8)
		} else if k <= 20 {
			ceiling = overSquare(big.NewRat(595, 1000), k)
		}
		if doc, err := Bound(k); err != nil {
			t.Error(err)
		} else if doc.Claims.Bound.Cmp(ceiling) > 0 {
			t.Errorf("k = %d: %s is above %s", k, doc.Claims.Bound.FloatString(8), ceiling.FloatString(8))
		}
	}
	for _, c := range []struct {
		colors, points int
		ceiling        int64
	}{{2, 12, 20}, {2, 16, 112}, {2, 18, 206}, {2, 20, 353}, {2, 8, 0}, {3, 12, 0}, {3, 13, 0}, {4, 16, 0}, {5, 20, 0}} {
		if doc, err := Drawing(c.colors, c.points); err != nil {
			t.Error(err)
		} else if got := doc.Claims.Crossings.Int64(); got > c.ceiling {
			t.Errorf("K_%d with %d colors has %d crossings, above %d", c.points, c.colors, got, c.ceiling)
		}
	}
}
