// Searching, splitting, trimming and building with package strings.
package main

import (
	"fmt"
	"strings"
)

func search(s string) {
	fmt.Println(strings.Index(s, "an"), strings.LastIndex(s, "an"), strings.Index(s, ""), strings.Index(s, "x"))
	fmt.Println(strings.IndexByte(s, 'n'), strings.IndexRune(s, 'é'), strings.Count(s, "ana"), strings.Count(s, ""))
	fmt.Println(strings.Contains(s, ""), strings.ContainsRune(s, 'b'), strings.ContainsAny(s, "xyz"))
	fmt.Println(strings.HasPrefix(s, "ban"), strings.HasSuffix(s, s+"!"), strings.EqualFold(s, "BANANA CAFÉ"))
}

func split() {
	fmt.Printf("%q %q %q\n", strings.Split(",a,,b,", ","), strings.Split("", ","), strings.Split("añb", ""))
	fmt.Printf("%q %q %q\n", strings.SplitN("a=b=c", "=", 2), strings.Fields(" a\tb\n c "), strings.Fields("  "))
	fmt.Println(strings.Cut("key: value: more", ": "))
	fmt.Println(strings.Cut("plain", "="))
	fmt.Printf("%q %q\n", strings.Join(nil, "-"), strings.Join([]string{"", "a", ""}, "-"))
}

func main() {
	search("banana café")
	split()
	fmt.Printf("%q %q\n", strings.TrimSpace("\t a b \r\n"), strings.Trim("xyaxbyx", "xy"))
	fmt.Println(strings.TrimLeft("0070", "0"), strings.TrimRight("0700", "0"), strings.TrimPrefix("aab", "a"), strings.TrimSuffix("a.go", ".c"))
	fmt.Println(strings.ToUpper("café 1"), strings.ToLower("ÀB"), strings.Repeat("ab", 3), strings.Compare("a", "b"))
	fmt.Println(strings.Replace("aaaa", "a", "b", 3), strings.ReplaceAll("aaa", "aa", "b"), strings.ReplaceAll("hé", "", "."))
	fmt.Println(strings.Map(func(r rune) rune {
		if r == '-' {
			return -1
		}
		return r + 1
	}, "a-b-c"))
	var b strings.Builder
	b.WriteString("ab")
	early := b.String()
	b.WriteByte('c')
	b.WriteRune('€')
	fmt.Fprintf(&b, "%03d", 7)
	fmt.Println(early, b.String(), b.Len())
	b.Reset()
	b.WriteString("zz")
	fmt.Println(early, b.String())
}
