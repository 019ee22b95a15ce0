package pointlist

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/kcross/kcross/format/internal/shared/exact"
	"github.com/kcross/kcross/format/internal/shared/table"
	"github.com/kcross/kcross/format/internal/shared/textfile"
)

// pickCoordinates splits the rows and returns a reading that has no numbers yet.
func (r reader) pickCoordinates(t *pointTable, d table.Dialect) (*reading, *textfile.LineError) {
	g, failure := newGrid(t, d)
	if failure != nil {
		return nil, failure
	}
	x, y, err := g.coordinateColumns(r.Columns, r.Option("Columns"))
	if err != nil {
		return nil, textfile.AtLine(t.rows[0].Line, err)
	}
	if i, what := g.findNonPoint(); i >= 0 {
		return nil, textfile.AtLine(t.rows[i].Line, fmt.Errorf("%s seems to be %s, not a point; remove the line, or change its label", textfile.Quote(t.rows[i].Text), what))
	}
	rd := new(reading)
	for i, row := range t.rows {
		rd.cells = append(rd.cells, g.cell(i, x), g.cell(i, y))
		rd.labels = append(rd.labels, row.Label)
	}
	label := g.labelColumn(x, y)
	if label >= 0 {
		rd.labels = g.columnCells(label)
	}
	for column := range g.width {
		cells := g.columnCells(column)
		kept := column == x || column == y || isIndex(cells) || column == label && labelsAsIDs(cells) != nil
		if !kept && slices.Max(cells) != "" {
			rd.unread = append(rd.unread, fmt.Sprintf("column %d", column+1))
		}
	}
	if doubt := g.doubtAboutColumns(x, y); doubt != "" && r.Columns == "" {
		rd.notices = append(rd.notices, fmt.Sprintf("x and y are taken from columns %d and %d%s (see %s)", x+1, y+1, doubt, r.Option("Columns")))
	}
	return rd, nil
}

var (
	summaryLabel = regexp.MustCompile(`(?i)^((grand |sub)?totals?|sum|summe|gesamt|mean|average|median):?$`)
	edgeLabel    = regexp.MustCompile(`(?i)^(e|edge)$`)
)

// findNonPoint returns a row whose label says that it is no point, and what it is, or -1.
func (g *grid) findNonPoint() (i int, what string) {
	tagged := len(g.cells) > 2 && g.cell(0, 0) == g.cell(1, 0) && !edgeLabel.MatchString(g.cell(0, 0)) // "v x y" lines
	for i, cells := range g.cells {
		switch {
		case slices.ContainsFunc(cells, summaryLabel.MatchString):
			return i, "a summary"
		case tagged && edgeLabel.MatchString(cells[0]):
			return i, "an edge"
		}
	}
	return -1, ""
}

var labelName = regexp.MustCompile(`(?i)^((vertex|node|point)[-_ ]?)?(id|index|idx|no\.?|nr\.?|name|label)$|^(vertex|node|point)$`)

// axisColumns finds the one column called x and the one called y.
func axisColumns(header []string) (x, y int, ok bool) {
	columns := map[string][]int{}
	for i, name := range header {
		axis := table.Axis(name)
		columns[axis] = append(columns[axis], i)
	}
	if len(columns["x"]) != 1 || len(columns["y"]) != 1 {
		return 0, 0, false
	}
	return columns["x"][0], columns["y"][0], true
}

// isIndex reports whether cells count from 0 or from 1.
func isIndex(cells []string) bool {
	var first int
	for i, cell := range cells {
		index, err := exact.Whole(strings.TrimRight(cell, ":)"))
		if i == 0 {
			first = index
		}
		if err != nil || index != first+i {
			return false
		}
	}
	return first == 0 || first == 1
}

// labelColumn returns the column that names the points, or -1: the first with a name like "id",
// or else the first of all if it has no name.
func (g *grid) labelColumn(x, y int) int {
	column := slices.IndexFunc(g.header, labelName.MatchString)
	if column < 0 && (g.header == nil || g.header[0] == "") {
		column = 0
	}
	if column == x || column == y {
		return -1
	}
	return column
}

// doubtAboutColumns says why the user should check the columns that were picked, or returns "".
func (g *grid) doubtAboutColumns(x, y int) string {
	_, _, named := axisColumns(g.header)
	for column := range g.width {
		switch name := g.name(column); {
		case (strings.EqualFold(name, "z") || strings.EqualFold(name, "w")) && column != x && column != y && g.varies(column):
			return ", and " + textfile.Quote(name) + " is ignored"
		case !named && table.Axis(name) != "":
			return ", although the header does not name both"
		case !named && column < x && isIndex(g.columnCells(column)) && exact.IsDigits(g.cell(0, column)) && g.header == nil:
			return fmt.Sprintf(", since column %d counts the rows", column+1)
		}
	}
	return ""
}

// coordinateColumns returns the columns that the user chose, or that the header calls x and y, or
// the only two that have numbers, apart from an index before them.
func (g *grid) coordinateColumns(chosen, option string) (x, y int, err error) {
	if xName, yName, ok := strings.Cut(chosen, ","); ok {
		x, y = g.column(xName), g.column(yName)
		if x < 0 || y < 0 || x == y {
			return 0, 0, fmt.Errorf("%s %s does not name two of the %d columns", option, textfile.Quote(chosen), g.width)
		}
		return x, y, nil
	}
	if x, y, ok := axisColumns(g.header); ok {
		return x, y, nil
	}
	var numeric []int
	for column := range g.width {
		numbers := g.any(column, func(cell string) bool {
			return exact.StartsLikeNumber(cell) || table.IsMissing(cell) || cell == "-" || cell == "/"
		})
		if (numbers || g.width == 2) && !labelName.MatchString(g.name(column)) {
			numeric = append(numeric, column)
		}
	}
	switch {
	case len(numeric) < 2 && slices.ContainsFunc(g.header, labelName.MatchString):
		return 0, 0, errors.New("a point needs two numbers besides its label")
	case len(numeric) < 2:
		return 0, 0, errors.New("a point needs two numbers")
	case len(numeric) == 2:
		return numeric[0], numeric[1], nil
	case len(numeric) == 3 && isIndex(g.columnCells(numeric[0])) && g.varies(numeric[2]): // else it may be x, y, z = 0
		return numeric[1], numeric[2], nil
	}
	return 0, 0, fmt.Errorf(`ambiguous: there are %d columns of numbers; say which are x and y with %s (as in 1,2 or 2,3) or with a header`, len(numeric), option)
}

// column returns the column with a name in the header or a number from 1, or -1.
func (g *grid) column(name string) int {
	name = strings.TrimSpace(name)
	if i, err := strconv.Atoi(name); err == nil && 1 <= i && i <= g.width {
		return i - 1
	}
	return slices.IndexFunc(g.header, func(h string) bool { return strings.EqualFold(h, name) })
}
