package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/big"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"github.com/kcross/kcross/drawing"
	"github.com/kcross/kcross/format"
	"github.com/kcross/kcross/search"
)

func init() { commands = append(commands, newColorCommand) }

type colorCommand struct {
	in     inputFlags
	out    outputFlags
	solver solverFlags
	colors int
	plane  bool
	exact  bool
}

func newColorCommand() *cobra.Command {
	var c colorCommand
	cmd := &cobra.Command{
		Use:   "color FILE",
		Short: "Color the edges of a fixed drawing, with few monochromatic crossings",
		Long: `Give the edges of a fixed drawing k colors, with few monochromatic crossings.
Any graph will do, with or without collinear points; a list of points stands for
the complete graph. The result is never worse than a coloring with k colors that
the file already has. Ctrl-C ends the search and writes the best so far.

With --plane, look for the fewest colors such that no two edges of one color
cross, touch or overlap: the rule of CG:SHOP 2022.

With --exact, prove that the coloring is the best, or report the gap that is left
when the time ends. That takes up to 2,048 edges, and suits some 15 points.

For an order type database without --index, color goes through all sets and
reports the first best one. Then --work is for each set (default 8), and --time
for all of them (default: no limit).

Limits: 4,096 points, with edges × k up to 134 million. Past that, and with
--plane: 100,000 edges, or more in a graph that is not complete and has at most
50 million crossings.`,
		Example: `  kcross color points.txt -k 2 -o colored.json
  kcross color colored.json --time 5m --seed 2 -o colored.json
  kcross color sqrp7730.instance.json --plane -o solution.json --to cgshop-solution
  kcross color twelve.txt -k 2 --exact
  kcross color otypes08.b08 -k 2`,
		Args: cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, args[0]) },
	}
	cmd.Flags().IntVarP(&c.colors, "colors", "k", 0, "use `K` colors (default: as many as the file has)")
	cmd.Flags().BoolVar(&c.plane, "plane", false, "find the fewest colors that leave no monochromatic crossing")
	cmd.Flags().BoolVar(&c.exact, "exact", false, "prove the best coloring, or a lower bound")
	c.in.register(cmd)
	c.out.register(cmd)
	c.solver.register(cmd, "10s, or 60s with --plane or --exact")
	return cmd
}

func (c *colorCommand) check(cmd *cobra.Command) error {
	if cmd.Flags().Changed("colors") {
		if c.plane {
			return errors.New("--plane finds the number of colors, so it takes no -k")
		}
		if c.colors < 1 || c.colors > drawing.MaxColors {
			return fmt.Errorf("-k is %d, but must be from 1 to %d", c.colors, drawing.MaxColors)
		}
	}
	return errors.Join(c.solver.check(cmd), c.out.check(cmd))
}

func (c *colorCommand) run(cmd *cobra.Command, path string) error {
	if err := c.check(cmd); err != nil {
		return err
	}
	var report *colorReport
	var database *colorDatabase
	err := c.in.each(cmd, path, func(index int, doc *format.Document) (err error) {
		if c.colors == 0 && !c.plane {
			if c.colors = doc.Drawing.Colors(); c.colors == 1 {
				return fmt.Errorf("%s has no coloring: give the number of colors with -k, or --plane", inputName(path))
			}
		}
		if index < 0 || cmd.Flags().Changed("index") {
			if report, err = c.colorOne(cmd, index, doc); err != nil {
				return fmt.Errorf("%s: %w", inputName(path), err)
			}
			return nil
		}
		if database == nil {
			database = newColorDatabase(cmd, c)
		}
		return database.add(index, doc)
	})
	if database != nil {
		report, err = database.finish(err)
	}
	if err != nil {
		return err
	}
	if report == nil {
		return fmt.Errorf("%s: there is no point set in it", inputName(path))
	}
	if err := c.write(cmd, report); err != nil {
		return err
	}
	report.plane, report.exact = c.plane, c.exact
	return c.solver.report(reportWriter(cmd, c.out.path), report)
}

// colorOne spends the whole budget on one drawing.
func (c *colorCommand) colorOne(cmd *cobra.Command, index int, doc *format.Document) (*colorReport, error) {
	limit := 10 * time.Second
	if c.plane || c.exact {
		limit = 60 * time.Second
	}
	ctx, cancel := c.solver.announcingContext(cmd, limit)
	defer cancel()
	progress := newProgressLine(ctx, progressWriter(cmd))
	defer progress.finish()
	result, err := c.solve(ctx, doc.Drawing, search.ColorOptions{
		Seed: c.solver.seed, Work: c.solver.work, Threads: c.solver.threads, Counting: checkOptions(cmd).Progress,
		Report: func(colors, clique int) {
			progress.show(colors, func() string { return fmt.Sprintf("colors: %d, and at least %d", colors, clique) })
		},
	})
	return &colorReport{Coloring: result, doc: doc, index: index}, err
}

func (c *colorCommand) solve(ctx context.Context, d *drawing.Drawing, opts search.ColorOptions) (*search.Coloring, error) {
	if opts.Exact = c.exact; c.plane {
		return search.ColorPlane(ctx, d, opts)
	}
	return search.Color(ctx, d, c.colors, opts)
}

func (c *colorCommand) write(cmd *cobra.Command, report *colorReport) error {
	doc := *report.doc
	if doc.Doubling != nil && c.out.path != "" {
		notice(cmd, "the matching and the bound were for the old colors, and are left out; 'kcross bound' finds new ones")
	}
	doc.Drawing, doc.Doubling = report.Drawing, nil
	doc.Claims = format.Claims{Crossings: big.NewInt(report.Counts.Monochromatic)}
	how := map[string]any{"command": "color", "seed": strconv.FormatUint(c.solver.seed, 10)}
	if c.solver.work > 0 {
		how["work"] = strconv.FormatInt(c.solver.work, 10)
	}
	doc.Meta = map[string]any{}
	maps.Copy(doc.Meta, report.doc.Meta)
	doc.Meta["coloring"] = how
	return c.out.write(cmd, &doc)
}

// A colorReport is about the best coloring of a file.
type colorReport struct {
	*search.Coloring
	doc   *format.Document // as it was read
	index int              // in an order type database, or -1
	sets  int              // colored, if the whole database was asked for
	ties  int              // those of them with as good a coloring

	plane, exact bool
}

// cost is what the search has minimized.
func (r *colorReport) cost() int64 {
	if r.plane {
		return int64(r.Drawing.Colors())
	}
	return r.Counts.Monochromatic
}

func (r *colorReport) print(w io.Writer) error {
	var f fields
	if r.sets > 0 {
		f.add("sets", "%d, of which %d with as good a coloring", r.sets, r.ties)
		f.add("best set", "index %d (counted from 0)", r.index)
	}
	f.add("drawing", "n = %d, edges: %d", r.Drawing.N(), r.Drawing.NumEdges())
	f.add("colors", "%d", r.Drawing.Colors())
	f.add("crossings", "%d monochromatic, %d in all", r.Counts.Monochromatic, r.Counts.Total)
	if degenerate := r.Counts.Conflicts() - r.Counts.Monochromatic; degenerate > 0 {
		f.add("degenerate", "pairs of one color that touch or overlap: %d", degenerate)
	}
	switch {
	case r.exact && r.Optimal:
		f.add("lower bound", "%d", r.Lower)
	case r.exact:
		f.add("lower bound", "%d, which leaves a gap of %d", r.Lower, r.cost()-r.Lower)
	case r.plane:
		f.add("lower bound", "%d (edges that conflict pairwise)", len(r.Clique))
	}
	f.add("optimal", "%s", optimality(r.Optimal))
	if r.exact {
		f.add("proof", "the solver's own; it has no certificate, and 'kcross verify' does not check it")
	}
	return f.print(w)
}

func (r *colorReport) json() map[string]any {
	out := map[string]any{
		"n": r.Drawing.N(), "edges": r.Drawing.NumEdges(), "colors": r.Drawing.Colors(), "optimal": r.Optimal,
		"crossings": strconv.FormatInt(r.Counts.Monochromatic, 10),
		"total":     strconv.FormatInt(r.Counts.Total, 10),
		"conflicts": strconv.FormatInt(r.Counts.Conflicts(), 10),
	}
	if r.exact {
		out["lower"], out["gap"] = strconv.FormatInt(r.Lower, 10), strconv.FormatInt(r.cost()-r.Lower, 10)
		out["proof"] = "solver"
	}
	if r.plane {
		out["clique"] = append([]int{}, r.Clique...)
	}
	if r.index >= 0 {
		out["index"] = r.index
	}
	if r.sets > 0 {
		out["sets"], out["best_sets"] = r.sets, r.ties
	}
	return out
}
