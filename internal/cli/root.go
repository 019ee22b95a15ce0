// Package cli is the kcross command: flags in, one library call, text out.
package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/kcross/kcross/result"
)

// commands makes the subcommands. Each command's file adds its own in an init function.
var commands []func() *cobra.Command

// Main runs the command line and returns the exit status: 1 for a false claim, and 2 for any other error.
func Main() int {
	watchSignals()
	err := newRoot().Execute()
	if err == nil {
		return 0
	}
	fmt.Fprintln(os.Stderr, "kcross:", err)
	if errors.Is(err, result.ErrFalse) {
		return 1
	}
	return 2
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:     "kcross",
		Short:   "Straight-line drawings with k edge colors and few same-color crossings",
		Version: versionString(),
	}
	for _, newCommand := range commands {
		root.AddCommand(offeringChoices(explainingArgs(newCommand())))
	}
	root.PersistentFlags().BoolP("quiet", "q", false, "show no progress; warnings and errors stay")
	root.Flags().Bool("version", false, "print the version")
	root.SilenceUsage, root.SilenceErrors = true, true
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w (see '%s --help')", err, cmd.CommandPath())
	})
	arrangeHelp(root)
	return root
}

// explainingArgs makes cmd show its usage line when its arguments are wrong.
func explainingArgs(cmd *cobra.Command) *cobra.Command {
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			if err := check(cmd, args); err != nil {
				return fmt.Errorf("%w\nusage: %s", err, cmd.UseLine())
			}
			return nil
		}
	}
	return cmd
}
