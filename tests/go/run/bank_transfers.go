// Accounts with a lock each, taken in a fixed order.
package main

import (
	"errors"
	"fmt"
	"runtime"
	"sync"
)

type account struct {
	sync.Mutex
	id      int
	balance int
}

var errFunds = errors.New("not enough money")

func transfer(from, to *account, amount int) error {
	first, second := from, to
	if second.id < first.id {
		first, second = second, first
	}
	first.Lock()
	defer first.Unlock()
	runtime.Gosched()
	second.Lock()
	defer second.Unlock()
	if from.balance < amount {
		return fmt.Errorf("account %d: %w", from.id, errFunds)
	}
	from.balance -= amount
	to.balance += amount
	return nil
}

func main() {
	accounts := []*account{{id: 0, balance: 500}, {id: 1, balance: 500}, {id: 2, balance: 500}}
	var wg sync.WaitGroup
	for i := range 12 {
		wg.Go(func() {
			if err := transfer(accounts[i%3], accounts[(i+1)%3], i+1); err != nil {
				fmt.Println(err)
			}
		})
	}
	wg.Wait()
	for _, a := range accounts {
		fmt.Println(a.id, a.balance)
	}
	err := transfer(accounts[2], accounts[0], 9000)
	fmt.Println(err, errors.Is(err, errFunds))
}
