package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/kcross/kcross/doubling"
	"github.com/kcross/kcross/internal/cli/recordtable"
	"github.com/kcross/kcross/internal/decimal"
	"github.com/kcross/kcross/records"
	"github.com/kcross/kcross/render"
	"github.com/kcross/kcross/search"
)

func init() { commands = append(commands, newRecordsCommand) }

// tableFormats are the values of --to, and tableExtensions those that a file's name implies.
var (
	tableFormats = map[string]func(recordtable.Tables) string{
		"text": recordtable.Tables.Text, "json": recordtable.Tables.JSON, "csv": recordtable.Tables.CSV,
		"markdown": recordtable.Tables.Markdown, "latex": recordtable.Tables.LaTeX,
	}
	tableExtensions = map[string]string{
		"": "text", ".txt": "text", ".json": "json", ".csv": "csv", ".md": "markdown", ".tex": "latex",
		".html": "html", ".htm": "html", ".svg": "svg", ".png": "png", ".ipe": "ipe", ".tikz": "tikz",
	}
)

// mostDrawing is the last of the drawings of K_n.
var mostDrawing = func() records.Key {
	keys := records.Keys()
	return keys[len(keys)-1]
}()

type recordsFlags struct {
	colors, points int // 0 for all
	table          string
	asJSON         bool
	out            outputFlags
}

func newRecordsCommand() *cobra.Command {
	f := recordsFlags{out: outputFlags{copy: true}}
	cmd := &cobra.Command{
		Use:   "records [-k K [-n N]] [-o OUT]",
		Short: "Print the tables of the best results, or write one of them out",
		Long: fmt.Sprintf(`Print the best results that kcross has found, beside the published ones:

  sides      the best lower bound for each k, its source, the upper bound and
             their ratio
  bounds     the lowest upper bound for each k that has a certificate, beside the
             paper's, the book bound, the slope bound and the lower bound
  drawings   the fewest monochromatic crossings of K_n for each k up to %d and
             n up to %d, beside those of the book drawing and a lower bound

The drawings are embedded in kcross, and the figures are computed from them.
The certificates of the lower bounds are in the repository's folder certificates.
Upper bounds are rounded up and lower bounds down. A bound that is lower than
the paper's need not be the lowest that anyone knows.

For any other K, -k K gives the slope bound, π/(2√2 K²).

-k K -o OUT writes the certificate for K colors, and -k K -n N -o OUT the
drawing of K_N. Without -k, -o writes the tables in the format that the extension
names. -o OUT.html is a gallery of the certificates, and OUT.svg, .png, .ipe or
.tikz a plot of k² times both sides.`, mostDrawing.Colors, mostDrawing.Points),
		Example: `  kcross records
  kcross records --table bounds --to latex
  kcross records -k 3 -o k3.json
  kcross records -k 2 -n 12 -o k2-n12.json
  kcross records -o gallery.html
  kcross records -o sides.svg`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := f.check(cmd); err != nil {
				return err
			}
			if f.colors != 0 && f.out.path != "" {
				return f.writeRecord(cmd)
			}
			if f.lacksCertificate() {
				noticeFewerColors(cmd, f.colors)
			}
			return f.writeTables(cmd)
		},
	}
	flags := cmd.Flags()
	flags.IntVarP(&f.colors, "colors", "k", 0, "only the records with `K` colors")
	flags.IntVarP(&f.points, "points", "n", 0, "only the drawings of the complete graph on `N` points")
	flags.StringVar(&f.table, "table", "", "only the table `NAME`: sides, bounds or drawings")
	flags.BoolVar(&f.asJSON, "json", false, "report as JSON")
	f.out.register(cmd)
	flags.Lookup("output").Usage = "write the record that -k picks, or else the tables, to `FILE` (- is standard output)"
	flags.Lookup("to").Usage = "write the tables as `FORMAT`: text, json, csv, markdown, latex, html, svg, png, ipe or tikz;\n" +
		"or one record as FORMAT: " + drawingFormats
	formerName(cmd, "format", "to")
	cmd.MarkFlagsMutuallyExclusive("format", "json")
	return cmd
}

func (f *recordsFlags) check(cmd *cobra.Command) error {
	drawingsOnly := f.points != 0 || f.table == "drawings"
	switch given := cmd.Flags().Changed; {
	case given("colors") && f.colors < 1:
		return fmt.Errorf("-k is %d, but must be at least 1", f.colors)
	case f.lacksCertificate() && !drawingsOnly && (f.out.path != "" || figureFormats[f.tableFormat()] != ""):
		return fmt.Errorf(`there is no certificate for k = %d; without -o you get the slope bound, and "kcross search" finds one for k up to %d`,
			f.colors, search.MaxColors)
	case given("points") && (f.points < 1 || f.points > mostDrawing.Points):
		return fmt.Errorf("-n is %d, but the drawings of K_n have 1 to %d points", f.points, mostDrawing.Points)
	case drawingsOnly && f.colors > mostDrawing.Colors:
		return fmt.Errorf("-k is %d, but the drawings of K_n have 1 to %d colors", f.colors, mostDrawing.Colors)
	case f.table != "" && !slices.Contains(recordtable.Names, f.table):
		return fmt.Errorf("--table is %q, but must be sides, bounds or drawings", f.table)
	case f.table != "" && f.table != "drawings" && f.points != 0:
		return fmt.Errorf("-n picks among the drawings, so it does not go with --table %s", f.table)
	}
	return nil
}

// wants reports whether the flags pick a record.
func (f *recordsFlags) wants(key records.Key) bool {
	return (f.colors == 0 || f.colors == key.Colors) && (f.points == 0 || f.points == key.Points) &&
		(f.table == "" || (f.table != "drawings") == (key.Points == 0))
}

func (f *recordsFlags) lacksCertificate() bool {
	return f.colors != 0 && !slices.Contains(records.Keys(), records.Key{Colors: f.colors})
}

// noticeFewerColors names a certificate with fewer colors whose bound is below the slope bound.
func noticeFewerColors(cmd *cobra.Command, k int) {
	for _, key := range slices.Backward(records.Keys()) {
		if key.Points > 0 || key.Colors > k {
			continue
		}
		if doc, err := records.Bound(key.Colors); err == nil && doc.Claims.Bound.Cmp(records.Slope(k)) < 0 {
			notice(cmd, "k = %d has no certificate, but that for k = %d holds for more colors too, and gives %s", k, key.Colors, decimal.Up(doc.Claims.Bound))
		}
		return
	}
}

func (f *recordsFlags) compute() (recordtable.Tables, error) {
	tables, err := recordtable.Compute(f.wants)
	if f.lacksCertificate() {
		tables.Bounds = append(tables.Bounds, recordtable.SlopeRow(f.colors))
	}
	if err == nil && len(tables.Rows()) == 0 {
		err = errors.New(`there is no such record; "kcross search" can find one`)
	}
	tables.Only = f.table
	return tables, err
}

// tableFormat returns the format that the flags or the output's extension name.
func (f *recordsFlags) tableFormat() string {
	if f.asJSON {
		return "json"
	}
	return cmp.Or(f.out.to, tableExtensions[strings.ToLower(filepath.Ext(f.out.path))])
}

// writeRecord writes the one record that -k and -n pick, and reports its row.
func (f *recordsFlags) writeRecord(cmd *cobra.Command) error {
	switch {
	case cmd.Flags().Changed("format") || f.table != "":
		return errors.New("-k with -o writes one record, not a table: leave out the tables' flags, or redirect standard output")
	case f.tableFormat() == "html":
		return errors.New(`the gallery has all records, so leave out -k; or write this record as .json, for "kcross draw"`)
	case f.points == 0:
		f.table = "bounds"
	}
	if err := f.out.check(cmd); err != nil {
		return err
	}
	tables, err := f.compute()
	if err != nil {
		return err
	}
	if err := f.out.write(cmd, tables.Rows()[0].Document); err != nil {
		return err
	}
	report := tables.Text
	if f.asJSON {
		report = tables.JSON
	}
	_, err = io.WriteString(reportWriter(cmd, f.out.path), report())
	return err
}

func (f *recordsFlags) writeTables(cmd *cobra.Command) error {
	path, name := cmp.Or(f.out.path, "-"), f.tableFormat()
	switch {
	case f.asJSON && f.out.to != "":
		return errors.New("--json and --to both name the tables' format")
	case figureFormats[name] != "" && name != "tex":
		return f.writePicture(cmd, path, figureFormats[name])
	case name == "":
		return fmt.Errorf("%s: the extension names no format for the tables; use .txt, .json, .csv, .md, .tex, .html or .svg, or --to", path)
	case tableFormats[name] == nil:
		return fmt.Errorf("the tables' format is %q, but must be text, json, csv, markdown, latex, html, svg, png, ipe or tikz", name)
	}
	tables, err := f.compute()
	if err != nil {
		return err
	}
	return writeFigure(cmd, path, []byte(tableFormats[name](tables)))
}

// writePicture writes the gallery, or the plot alone.
func (f *recordsFlags) writePicture(cmd *cobra.Command, path string, kind render.Format) error {
	if f.points != 0 || f.table == "drawings" {
		return errors.New("the gallery and the plot show the bounds, so they do not go with -n or --table drawings")
	}
	f.table = "bounds"
	tables, err := f.compute()
	if err != nil {
		return err
	}
	constructions := make([]*doubling.Construction, len(tables.Bounds))
	for i, row := range tables.Bounds {
		constructions[i] = row.Construction
	}
	var page bytes.Buffer
	if kind == render.HTML {
		err = render.Gallery(&page, constructions)
	} else {
		err = render.Bounds(&page, kind, constructions, render.Options{})
	}
	if err != nil {
		return err
	}
	return writeFigure(cmd, path, page.Bytes())
}
