// Waiting.

package time

import "internal/sys"

// Sleep waits for at least d.
func Sleep(d Duration) {
	if d > 0 {
		sys.Sleep(int64(d))
	}
}
