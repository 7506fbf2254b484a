package primatimetest_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/onecall/onecall/auth"
	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/gen/primatimeapi"
)

func ExampleNewServer() {
	srv := primatimetest.NewServer()
	defer srv.Close()
	if err := srv.Store.Set("time/tags/t1", primatimeapi.Tag{ID: new("t1"), Version: new(int64(4))}); err != nil {
		log.Fatal(err)
	}
	c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	stale := primatimeapi.TagInput{Name: new("late"), Version: new(int64(3))}
	_, err = batch.Do(context.Background(), c, primatimeapi.UpdateTag("t1", stale, nil))
	fmt.Println(errors.Is(err, batch.ErrConflict), len(srv.Applied()))
	// Output: true 0
}
