package cli

// A flag that takes one of a few words lists them in its help, as "`NAME`: a, b or c". Completion and
// suggestions read them from there, so that the three cannot differ.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

var (
	choiceList = regexp.MustCompile("[A-Z]+`?: ((?:[a-z0-9-]+,\\s)*[a-z0-9-]+(?:,? or [a-z0-9-]{2,})?)")
	choiceWord = regexp.MustCompile(`,?\s(?:or )?`)
)

func choices(flag *pflag.Flag) (all []string) {
	if flag.Value.Type() != "string" {
		return nil
	}
	for _, m := range choiceList.FindAllStringSubmatch(flag.Usage, -1) {
		words := choiceWord.Split(m[1], -1)
		for _, word := range words {
			if len(words) > 1 && !slices.Contains(all, word) {
				all = append(all, word)
			}
		}
	}
	return all
}

// offeringChoices makes cmd complete such flags, and suggest a word when it refuses a mistyped one.
func offeringChoices(cmd *cobra.Command) *cobra.Command {
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if words := choices(flag); words != nil {
			cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag.Name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
		}
	})
	run := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := run(cmd, args)
		if err == nil {
			return nil
		}
		cmd.Flags().Visit(func(flag *pflag.Flag) {
			given, words := flag.Value.String(), choices(flag)
			if !slices.Contains(words, given) && strings.Contains(err.Error(), fmt.Sprintf("%q", given)) {
				if word := nearest(words, strings.ToLower(given)); word != "" {
					err = fmt.Errorf("%w; did you mean %q?", err, word)
				}
			}
		})
		return err
	}
	return cmd
}

// nearest returns the word that a mistyped or cut one most likely stands for, or "".
func nearest(words []string, typed string) (best string) {
	least := 2 + len(typed)/4
	for _, word := range words {
		edits := editDistance(word, typed)
		if len(typed) > 1 && strings.HasPrefix(word, typed) {
			edits = min(edits, 1)
		}
		if edits < least {
			best, least = word, edits
		}
	}
	return best
}

// editDistance counts the letters to add, drop, change or swap with a neighbor.
func editDistance(a, b string) int {
	edits := make([][]int, len(a)+1)
	for i := range edits {
		edits[i] = make([]int, len(b)+1)
		for j := range edits[i] {
			switch {
			case i == 0 || j == 0:
				edits[i][j] = i + j
			case a[i-1] == b[j-1]:
				edits[i][j] = edits[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				edits[i][j] = 1 + min(edits[i-2][j-2], edits[i-1][j], edits[i][j-1])
			default:
				edits[i][j] = 1 + min(edits[i-1][j-1], edits[i-1][j], edits[i][j-1])
			}
		}
	}
	return edits[len(a)][len(b)]
}
