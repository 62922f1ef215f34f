// A pool of workers, a semaphore, and the first error.
package main

import (
	"fmt"
	"sort"
	"sync"
	"sync/atomic"
	"time"
)

type Result struct {
	job int
	err error
}

func check(job int) error {
	if job%7 == 0 {
		return fmt.Errorf("job %d", job)
	}
	return nil
}
func main() {
	jobs, results := make(chan int), make(chan Result, 4)
	var wg sync.WaitGroup
	for range 3 {
		wg.Add(1)
		go func(wg *sync.WaitGroup) {
			defer wg.Done()
			for job := range jobs {
				time.Sleep(time.Microsecond)
				results <- Result{job, check(job)}
			}
		}(&wg)
	}
	go func() {
		for job := 1; job <= 20; job++ {
			jobs <- job
		}
		close(jobs)
		wg.Wait()
		close(results)
	}()
	var failed []int
	count := 0
	for r := range results {
		count++
		if r.err != nil {
			failed = append(failed, r.job)
		}
	}
	sort.Ints(failed)
	fmt.Println(count, failed)
	slots := make(chan struct{}, 2)
	var inside, most atomic.Int32
	squares := make([]int, 8)
	for i := range squares {
		wg.Go(func() {
			slots <- struct{}{}
			defer func() { <-slots }()
			if n := inside.Add(1); n > most.Load() {
				most.Store(n)
			}
			time.Sleep(time.Millisecond)
			squares[i] = i * i
			inside.Add(-1)
		})
	}
	wg.Wait()
	fmt.Println(squares, most.Load() <= 2)
}
