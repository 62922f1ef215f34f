// A bank whose transfers fail with errors and roll back.
package main

import (
	"errors"
	"fmt"
)

type Cents int64

func (c Cents) String() string { return fmt.Sprintf("$%d.%02d", c/100, c%100) }

var ErrFrozen = errors.New("account is frozen")

type ShortError struct{ need, have Cents }

func (e ShortError) Error() string { return fmt.Sprintf("need %v, have %v", e.need, e.have) }

type Account struct {
	balance Cents
	frozen  bool
}

type Bank map[string]*Account

func (b Bank) adjust(name string, by Cents) error {
	account, ok := b[name]
	switch {
	case !ok:
		return fmt.Errorf("no account %q", name)
	case account.frozen:
		return ErrFrozen
	case account.balance+by < 0:
		return ShortError{-by, account.balance}
	}
	account.balance += by
	return nil
}

func (b Bank) Transfer(from, to string, amount Cents) (err error) {
	if err := b.adjust(from, -amount); err != nil {
		return err
	}
	defer func() {
		if err != nil {
			b[from].balance += amount
		}
	}()
	return b.adjust(to, amount)
}

func main() {
	bank := Bank{"ines": {balance: 12050}, "omar": {balance: 305}, "pia": {900, true}}
	for i, t := range []struct {
		from, to string
		amount   Cents
	}{{"ines", "omar", 2075}, {"omar", "ines", 5000}, {"ines", "pia", 1}, {"ines", "quin", 7}, {"omar", "ines", 2380}} {
		fmt.Printf("%d. %-4s -> %-4s %8v: ", i+1, t.from, t.to, t.amount)
		err := bank.Transfer(t.from, t.to, t.amount)
		if short, ok := err.(ShortError); ok {
			fmt.Println(err, "- short by", short.need-short.have)
		} else if err != nil {
			fmt.Println(err, err == ErrFrozen)
		} else {
			fmt.Println("done")
		}
	}
	for _, name := range []string{"ines", "omar", "pia"} {
		fmt.Println(name, bank[name].balance)
	}
}
