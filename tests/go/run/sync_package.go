// Locks, groups, conditions and atomics.
package main

import (
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

type Account struct {
	sync.Mutex
	balance int
}

func main() {
	var wg sync.WaitGroup
	account := &Account{}
	var hits atomic.Int64
	var plain int32
	var once sync.Once
	for range 50 {
		wg.Go(func() {
			once.Do(func() { fmt.Println("once") })
			for range 100 {
				account.Lock()
				b := account.balance
				runtime.Gosched()
				account.balance = b + 1
				account.Unlock()
				hits.Add(1)
				atomic.AddInt32(&plain, 2)
			}
		})
	}
	wg.Wait()
	fmt.Println(account, hits.Load(), plain)
	var rw sync.RWMutex
	shared := map[int]int{}
	for i := range 20 {
		wg.Add(1)
		go func() {
			defer wg.Done()
			if i%4 == 0 {
				rw.Lock()
				time.Sleep(time.Millisecond)
				shared[i] = i
				rw.Unlock()
			} else {
				rw.RLock()
				n := len(shared)
				runtime.Gosched()
				if n != len(shared) {
					panic("changed")
				}
				rw.RUnlock()
			}
		}()
	}
	wg.Wait()
	fmt.Println(shared)
	var mu sync.Mutex
	cond := sync.NewCond(&mu)
	turn := 0
	for i := 3; i >= 0; i-- {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			for turn != i {
				cond.Wait()
			}
			fmt.Print(i)
			turn++
			cond.Broadcast()
		})
	}
	wg.Wait()
	var flag atomic.Bool
	go flag.Store(true)
	for !flag.Load() {
	}
	var m sync.Map
	m.Store("a", 1)
	fmt.Println(m.LoadOrStore("a", 2))
	answer := sync.OnceValue(func() int { fmt.Print("computing "); return 42 })
	fmt.Println(answer(), answer())
	defer func() { fmt.Println(recover()) }()
	wg.Done()
}
