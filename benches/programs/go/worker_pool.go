// Sixteen workers take small jobs from one channel, and put their results on another.
package main

import (
	"fmt"
	"sync"
)

func steps(n int) (count int) {
	for ; n != 1; count++ {
		if n%2 == 0 {
			n /= 2
		} else {
			n = 3*n + 1
		}
	}
	return count
}
func main() {
	jobs, results := make(chan int, 64), make(chan int, 64)
	var workers sync.WaitGroup
	for range 16 {
		workers.Go(func() {
			for job := range jobs {
				results <- steps(job)
			}
		})
	}
	go func() {
		for job := 1; job <= 1_000_000; job++ {
			jobs <- job
		}
		close(jobs)
		workers.Wait()
		close(results)
	}()
	total := 0
	for result := range results {
		total += result
	}
	fmt.Println(total)
}
