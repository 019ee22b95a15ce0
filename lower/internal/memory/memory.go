// Package memory tells how much memory a process may use.
package memory

import (
	"io/fs"
	"math"
	"os"
	"path"
	"runtime/debug"
	"strconv"
	"strings"
)

// Limit returns the bytes of the machine's memory or, if that is less, of the limit that a container
// or Slurm has set. Where the system does not tell, it returns math.MaxInt64.
func Limit() int64 { return min(physical(), groupLimit(os.DirFS("/"))) }

// Heed has the garbage collector keep the process below a limit, unless it has one already.
// Left to itself, it lets the heap grow to twice what is in use.
func Heed(limit int64) {
	if debug.SetMemoryLimit(-1) == math.MaxInt64 && limit < math.MaxInt64 {
		debug.SetMemoryLimit(limit / 10 * 9)
	}
}

// groupLimit returns the least limit of the process's control groups and those above them.
func groupLimit(root fs.FS) int64 {
	limit := int64(math.MaxInt64)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		if len(fields) < 3 || fields[1] != "" && fields[1] != "memory" {
			continue
		}
		file := map[string]string{"": "memory.max", "memory": "memory.limit_in_bytes"}[fields[1]]
		for group := path.Join("/", fields[2]); ; group = path.Dir(group) {
			text, _ := fs.ReadFile(root, path.Join("sys/fs/cgroup", fields[1], group, file))
			if bytes, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil {
				limit = min(limit, bytes)
			}
			if group == "/" {
				break
			}
		}
	}
	return limit
}
