package cli

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/kcross/kcross/format"
	"github.com/kcross/kcross/result"
	"github.com/kcross/kcross/rundir"
)

// target returns where the output of a command goes. Its inputs are the files that its arguments and
// the flags --from, --graph and --coloring name.
func target(cmd *cobra.Command, path string) result.Target {
	t := result.Target{Path: path, Inputs: cmd.Flags().Args(), Notice: func(message string) { notice(cmd, "%s", message) }}
	for _, name := range []string{"from", "graph", "coloring"} {
		if input, _ := cmd.Flags().GetString(name); input != "" {
			t.Inputs = append(slices.Clip(t.Inputs), input)
		}
	}
	if path == "-" {
		t.Writer = cmd.OutOrStdout()
	}
	return t
}

// checkBeside is for an output that cannot stand in for the input. It reports, before any work is
// done, why that could not be written.
func checkBeside(t result.Target) error {
	if t.IsInput() {
		return fmt.Errorf("-o %s is an input, and the output would hold less; name another file", t.Path)
	}
	return t.Check()
}

// checkOwnName reports why a result could not take a name of its own.
func checkOwnName(cmd *cobra.Command) error {
	if err := target(cmd, "").Check(); err != nil {
		return fmt.Errorf("%w; name another file with -o", err)
	}
	return nil
}

// outputFlags are the flags of every command that writes a drawing.
type outputFlags struct {
	path string // "" if there is no -o
	to   string
	copy bool // the command finds nothing new
}

// drawingFormats ends the help of --to.
const drawingFormats = "kcross, points, csv, coloring, cgshop, cgshop-solution, gd, graphml, gml, dot or gset\n(default: by the extension)"

func (f *outputFlags) register(cmd *cobra.Command) {
	cmd.Flags().StringVarP(&f.path, "output", "o", "", "write the drawing to `FILE` (- is standard output)")
	cmd.Flags().StringVar(&f.to, "to", "", "write it as `FORMAT`: "+drawingFormats)
}

func (f *outputFlags) target(cmd *cobra.Command) result.Target {
	t := target(cmd, f.path)
	t.Format, t.Copy = f.to, f.copy
	return t
}

// check reports, before any work is done, why write would fail.
func (f *outputFlags) check(cmd *cobra.Command) error {
	if f.path == "" {
		if f.to != "" {
			return errors.New("--to needs -o FILE, or -o - for standard output")
		}
		return nil
	}
	kind, err := format.OutputFormat(f.path, f.to)
	if err != nil {
		return err
	}
	if colorless := []string{"points", "csv", "cgshop"}; kind == "gset" || !f.copy && slices.Contains(colorless, kind) {
		return checkBeside(f.target(cmd))
	}
	return f.target(cmd).Check()
}

// write checks and writes doc, if there is an -o.
func (f *outputFlags) write(cmd *cobra.Command, doc *format.Document) error {
	if f.path == "" {
		return nil
	}
	file, err := checkResult(cmd, doc)
	if err == nil {
		_, err = file.Save(f.target(cmd))
	}
	return err
}

// checkResult is result.Check, with progress. What has ended the search does not end its check.
func checkResult(cmd *cobra.Command, doc *format.Document) (*result.File, error) {
	return unlessRefused(result.Check(context.Background(), doc, checkOptions(cmd)))
}

func unlessRefused(file *result.File, err error) (*result.File, error) {
	if err != nil {
		return nil, fmt.Errorf("%w; nothing was written", err)
	}
	return file, nil
}

// An outcome is what a search ends with.
type outcome struct {
	file *result.File // nil if there is no result
	path string       // holds all of the result: "-" for standard output, and "" if nothing does
	err  error        // with a file, it says where that was put instead
}

// save writes the result to t, unless it is in a search directory and no other place is asked for.
func (o *outcome) save(t result.Target) {
	if o.file == nil || o.path != "" && t.Path == "" {
		return
	}
	path, err := o.file.Save(t)
	if path == "" && err == nil {
		path = "-"
	}
	o.path, o.err = path, errors.Join(o.err, err)
}

// directoryOptions make a search directory warn on standard error.
func directoryOptions(cmd *cobra.Command) rundir.Options {
	return rundir.Options{Check: checkOptions(cmd), Warn: func(err error) { notice(cmd, "%v", err) }}
}
