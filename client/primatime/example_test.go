package primatime_test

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

func Example() {
	srv := primatimetest.NewServer()
	defer srv.Close()
	account := srv.Credentials

	c, err := primatime.New(primatime.Config{
		URL:  srv.URL, // or Tenant: "acme"
		Auth: primatime.Login(account.User, account.Password, account.APIKey),
	})
	if err != nil {
		log.Fatal(err)
	}

	var tag primatimeapi.Tag
	var projects int
	results, _ := c.Batch().
		Add(primatimeapi.CreateTag(primatimeapi.TagInput{Name: new("urgent")}, nil).Into(&tag)).
		Get("time/projects/$count", &projects).
		Add(primatimeapi.CreateProject(primatimeapi.ProjectInput{Name: new("No owner")}, nil)).
		Send(context.Background())

	fmt.Println(tag.GetName(), projects)
	if e, ok := errors.AsType[*primatime.Error](results[2].Err); ok {
		fmt.Println(results[2].Outcome, e.Code, e.ConstraintViolations[0].Field)
	}
	// Output:
	// urgent 0
	// rejected PE01-1104 owner
}

func ExampleNoResult() {
	srv := primatimetest.NewServer()
	defer srv.Close()
	c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: auth.Token(srv.Credentials.Token)})
	if err != nil {
		log.Fatal(err)
	}

	create := primatimeapi.CreateTag(primatimeapi.TagInput{Name: new("urgent")}, nil)
	results, err := c.Batch().Add(primatime.NoResult(create)).Send(context.Background())
	fmt.Println(results.Count(batch.Succeeded), len(results[0].Body), err)
	// Output: 1 0 <nil>
}
