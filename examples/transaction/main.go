// Transaction shows a Primatime transaction that rolls back, and then commits
// once its mistake is mended. It writes, so it runs only against the fake.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"

	"github.com/onecall/onecall/batch"
	"github.com/onecall/onecall/client/primatime"
	"github.com/onecall/onecall/client/primatime/primatimetest"
	"github.com/onecall/onecall/gen/primatimeapi"
	"github.com/onecall/onecall/scalar"
)

func main() {
	if err := run(context.Background(), os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, out io.Writer) error {
	srv := primatimetest.NewServer()
	defer srv.Close()
	login := srv.Credentials
	c, err := primatime.New(primatime.Config{URL: srv.URL, Auth: primatime.Login(login.User, login.Password, login.APIKey)})
	if err != nil {
		return err
	}

	// A task's code may have 20 characters, so the first attempt fails.
	for _, code := range []string{"STRIP-THE-OLD-TILES-FIRST", "STRIP"} {
		fmt.Fprintf(out, "With the task code %s:\n", code)
		results, _ := plan(c, code).Send(ctx) // each result has its own error
		for _, r := range results {
			fmt.Fprintf(out, "  %-7s %v%s\n", r.ID, r.Outcome, reason(r.Err))
		}
		projects, err := batch.Do(ctx, c, primatimeapi.CountProjects(nil))
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "  projects on the server: %d\n", projects)
	}
	return nil
}

// plan creates a project and its first task, both or neither.
func plan(c *batch.Client, taskCode string) *batch.Builder {
	// Choosing the id lets the task refer to a project that does not exist yet.
	const projectID = "5b1f0c52-7d0e-4c7a-9a43-2f6f3f1f8a10"
	const ownerID = "0e7a9c1d-3b52-4f08-8d6e-91c4a7b2e5f3"

	project := primatimeapi.ProjectInput{ID: new(projectID), Name: new("New roof"), Owner: scalar.RefTo(ownerID)}
	task := primatimeapi.TaskInput{Project: scalar.RefTo(projectID), Code: &taskCode}
	return c.Batch().Atomic(func(b *batch.Builder) {
		b.Add(primatimeapi.CreateProject(project, nil).With(batch.ID("project")))
		b.Add(primatimeapi.CreateTask(task, nil).With(batch.ID("task")))
	})
}

func reason(err error) string {
	refusal, refused := errors.AsType[*primatime.Error](err)
	switch {
	case err == nil:
		return ""
	case errors.Is(err, batch.ErrRolledBack):
		return ": rolled back"
	case refused:
		return ": " + refusal.Description
	}
	return ": " + err.Error()
}
