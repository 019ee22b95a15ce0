package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kcross/kcross/format"
)

// inputFlags are the flags of every command that reads a drawing.
type inputFlags struct {
	options  format.ReadOptions
	coloring string // the path of a second file, or ""
}

// optionFlag returns the flag that sets one of format's options.
func optionFlag(name string) string {
	return map[string]string{
		"Format": "--format", "Index": "--index", "Columns": "--xy-columns", "DecimalMark": "--decimal-mark",
		"WithColoring": "--coloring", "ColoringFrom": "--coloring-from", "Subgraph": "--subgraph",
		"Crossings": "--crossings", "Plane": "--plane", "Graphs": "'kcross search --graph'", "ColorBy": "--color-by",
	}[name]
}

func (f *inputFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.options.Format, "format", "", "read the input as `FORMAT`: kcross, points, contest, cgshop, gd, graphml, gexf, gml, dot, plain, pajek, ipe,\n"+
		"edges, graph6, dimacs, mtx; a name like otypes09.b16 is a database (default: detect it)")
	flags.IntVar(&f.options.Index, "index", 0, "take set `I`, from 0, of an order type database")
	flags.StringVar(&f.options.Columns, "xy-columns", "", "take x and y from the columns `X,Y` of a point list, by number from 1 or by name")
	flags.StringVar(&f.options.DecimalMark, "decimal-mark", "", "a point list's decimal `MARK`: point or comma (default: detect it)")
	flags.StringVar(&f.coloring, "coloring", "", "take the colors from `FILE`: \"u v color\" lines, a matrix, or a CG:SHOP solution")
	flags.StringVar(&f.options.ColoringFrom, "coloring-from", "", "the coloring, or a file's own edges, count from `N`: 0 or 1 (default: detect it)")
	flags.StringVar(&f.options.ColorBy, "color-by", "", "take the colors from the edges' attribute or column `NAME`; none gives one color (default: detect it)")
	flags.BoolVar(&f.options.Subgraph, "subgraph", false, "keep only the edges that the coloring lists")
}

// readOptions are the options, with messages that suit the command.
func (f *inputFlags) readOptions(cmd *cobra.Command) format.ReadOptions {
	opts := f.options
	opts.OptionName, opts.Notice = optionFlag, func(message string) { notice(cmd, "%s", message) }
	return opts
}

// read returns the one drawing in the file at path.
func (f *inputFlags) read(cmd *cobra.Command, path string) (*format.Document, error) {
	var only *format.Document
	err := f.each(cmd, path, func(_ int, doc *format.Document) error {
		if only != nil {
			return fmt.Errorf("%s: this order type database has several sets; pick one with --index, from 0", path)
		}
		only = doc
		return nil
	})
	if err != nil {
		return nil, err
	}
	return only, nil
}

// each calls visit for every set of an order type database, or for the one that --index picks.
// For any other file it makes one call, with index -1. It stops at the first error.
func (f *inputFlags) each(cmd *cobra.Command, path string, visit func(index int, doc *format.Document) error) error {
	opts := f.readOptions(cmd)
	coloringName, coloring, err := f.readColoring(cmd, path)
	if err != nil {
		return err
	}
	name, r, err := openInput(cmd, path)
	if err != nil {
		return err
	}
	defer r.Close()

	picked := cmd.Flags().Changed("index")
	index, docs := opts.Index, format.Sets(name, r, opts)
	if !format.IsDatabase(name, opts) {
		if picked {
			return fmt.Errorf("%s: --index is for an order type database, which this is not", name)
		}
		own := opts
		if coloring != nil {
			own.ColorBy = "" // it is about the coloring
		}
		index, docs = -1, func(yield func(*format.Document, error) bool) { yield(decodeInput(name, r, own)) }
	}
	for doc, err := range docs {
		if err != nil {
			return err
		}
		if coloring != nil {
			if doc, err = doc.WithColoring(coloringName, coloring, opts); err != nil {
				return err
			}
			opts.Notice = nil // once is enough for the sets of a database
		}
		if err := visit(index, doc); err != nil || picked {
			return err
		}
		index++
	}
	return nil
}

func decodeInput(name string, r io.Reader, opts format.ReadOptions) (*format.Document, error) {
	data, err := format.ReadAll(name, r)
	if err != nil {
		return nil, err
	}
	return format.Decode(name, data, opts)
}

// readColoring returns the file of --coloring for the drawings at some paths. data is nil if there is none.
func (f *inputFlags) readColoring(cmd *cobra.Command, paths ...string) (name string, data []byte, err error) {
	switch {
	case f.coloring == "" && f.options.Subgraph:
		return "", nil, errors.New("the edges of --subgraph need --coloring FILE")
	case f.coloring == "":
		return "", nil, nil
	case f.coloring == "-" && slices.Contains(paths, "-"):
		return "", nil, errors.New("the drawing and the coloring cannot both be standard input")
	}
	if name, data, err = readInput(cmd, f.coloring); data == nil {
		data = []byte{}
	}
	return name, data, err
}

// openInput opens the file at path, or standard input for "-", and names it for messages.
func openInput(cmd *cobra.Command, path string) (name string, r io.ReadCloser, err error) {
	if path == "-" {
		return "standard input", io.NopCloser(cmd.InOrStdin()), nil
	}
	r, err = os.Open(path)
	return path, r, err
}

// readInput is like openInput, but returns the contents, within the limit on a file's size.
func readInput(cmd *cobra.Command, path string) (name string, data []byte, err error) {
	name, r, err := openInput(cmd, path)
	if err != nil {
		return "", nil, err
	}
	defer r.Close()
	data, err = format.ReadAll(name, r)
	return name, data, err
}
