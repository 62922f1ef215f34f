// A text adventure driven by commands on standard input.
package main

import (
	"bufio"
	"fmt"
	"os"
	"strings"
)

type Room struct {
	name  string
	exits map[string]*Room
	items []string
	needs string
}

type Player struct {
	*Room
	bag map[string]bool
}

func (p *Player) walk(way string) string {
	next := p.exits[way]
	if next == nil {
		return "You cannot go " + way + "."
	}
	if next.needs != "" && !p.bag[next.needs] {
		return fmt.Sprintf("The %s needs a %s.", next.name, next.needs)
	}
	p.Room = next
	return p.look("")
}

func (p *Player) take(item string) string {
	for i, have := range p.items {
		if have == item {
			p.items = append(p.items[:i], p.items[i+1:]...)
			p.bag[item] = true
			return "Taken."
		}
	}
	return fmt.Sprintf("There is no %q here.", item)
}

func (p *Player) look(string) string {
	return fmt.Sprintf("You are in the %s. You see: %s.", p.name, strings.Join(p.items, ", "))
}

var verbs = map[string]func(*Player, string) string{"go": (*Player).walk, "take": (*Player).take, "look": (*Player).look}

func main() {
	quay := &Room{name: "quay", items: []string{"rope", "gull"}}
	shed := &Room{"shed", map[string]*Room{"west": quay}, []string{"net", "key", "oar"}, ""}
	tower := &Room{name: "lighthouse", items: []string{"lamp"}, needs: "key"}
	quay.exits = map[string]*Room{"east": shed, "north": tower}
	player := Player{quay, map[string]bool{}}
	in := bufio.NewScanner(os.Stdin)
	for turn := 1; in.Scan(); turn++ {
		words := append(strings.Fields(in.Text()), "", "")
		if verb, ok := verbs[words[0]]; ok {
			fmt.Printf("%2d> %s\n", turn, verb(&player, words[1]))
		} else {
			fmt.Printf("%2d> What?\n", turn)
		}
		if player.bag["lamp"] {
			fmt.Println("You win with", player.bag)
			return
		}
	}
	os.Exit(1)
}
