package anneal

// The best uncolored drawings known have a threefold symmetry, and a search that keeps it finds
// them many times sooner. With more colors the best drawings have none, so only one-colored
// layouts can be symmetric. The map is (x, y) → (−y, x − y), a third of a turn in affine
// coordinates, which keeps the grid. It takes the point p to p + n/3, modulo n.

import (
	"math/bits"

	"github.com/kcross/kcross/geom"
	"github.com/kcross/kcross/internal/bitsize"
)

func image(p, n int) int { return (p + n/3) % n }

func turned(x, y float64) (float64, float64) { return -y, x - y }

// copyToImages moves the two images of p to where p sends them.
func copyToImages(x, y []float64, p int) {
	for range 2 {
		q := image(p, len(x))
		x[q], y[q] = turned(x[p], y[p])
		p = q
	}
}

// matchImages matches the two images of p as p is matched.
func matchImages(match []int16, p int) {
	for i := 0; i < 2 && match[p] != unmatched; i++ {
		q := image(p, len(match))
		match[q] = int16(image(int(match[p]), len(match)))
		p = q
	}
}

// symmetrize replaces the last two thirds of the points by images of the first.
func (l *Layout) symmetrize() {
	l.symmetric = true
	for p := range l.N() / 3 {
		copyToImages(l.x, l.y, p)
		matchImages(l.match, p)
	}
}

// takeIfSymmetric sets the coordinates to those of the points, and reports whether they are on the
// grid and have the symmetry.
func (l *Layout) takeIfSymmetric(points []geom.Point) bool {
	n := len(points)
	if n%3 != 0 || bitsize.Of(points) >= bits.Len64(limit) {
		return false
	}
	for p, point := range points {
		l.x[p], l.y[p] = float64(point.X.Int64()), float64(point.Y.Int64())
	}
	for p := range n {
		if x, y := turned(l.x[p], l.y[p]); x != l.x[image(p, n)] || y != l.y[image(p, n)] {
			return false
		}
	}
	return true
}

// RandomSymmetric is Random for one color and a multiple of three points. Annealing keeps the
// layout symmetric, and so does resampling to a multiple of three.
func RandomSymmetric(n int, r *Rand) *Layout {
	l := Random(n, 1, r)
	l.symmetrize()
	return l
}

// Symmetric reports whether l is bound to its symmetry.
func (l *Layout) Symmetric() bool { return l.symmetric }

// Released returns the same layout, free to lose its symmetry.
func (l *Layout) Released() *Layout {
	free := *l
	free.symmetric = false
	return &free
}

// placeWithImages is place for p and its two images, each past the images of the lines. It moves
// all three or none.
func (a *Annealer) placeWithImages(p int, x, y float64, passed []pair) bool {
	n, first := a.table.N(), p
	oldX, oldY := a.x[p], a.y[p]
	for i := range a.imagePaths {
		path := a.imagePaths[i][:copy(a.imagePaths[i][:], passed)]
		if i > 0 {
			p = image(p, n)
			x, y = turned(x, y)
			for j, ends := range path {
				path[j] = pair{uint16(image(int(ends[0]), n)), uint16(image(int(ends[1]), n))}
			}
			a.gather(p)
		}
		if !a.place(p, x, y, path) {
			for i--; i >= 0; i-- {
				p = image(image(p, n), n)
				a.unflip(p, a.imagePaths[i][:len(path)])
			}
			a.x[first], a.y[first] = oldX, oldY
			copyToImages(a.x, a.y, first)
			return false
		}
		passed = path
	}
	return true
}
