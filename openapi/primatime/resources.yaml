openapi: 3.1.0
info: {title: Primatime API, version: '1'}
x-go-package: primatimeapi
x-go-package-doc: |
  Package primatimeapi holds the models and operations of the Primatime API.

  # Reading

  Each function returns an operation to add to a batch of a Primatime client. A
  List gives one page of at most 1000, with no sign of whether more follow: read
  the whole list with batch.All. Package primatimequery builds filters and orders.

  # Writing

  A write takes an Input model, and sends only the fields that are set. A Create
  or Update asks for the stored object as its result; primatime.NoResult declines
  it. If the server applies a write but sends no object, there is no error, and
  the result's ID is nil.

  Set Version to have an update refused if the object has changed since it was
  read. Set ID to a new lower-case UUID to refer to an object in the batch that
  creates it, and to make a repeated create fail rather than add a second one.

  # Deleting

  A Delete moves an object to the trash, unless it is Hard. [RestoreTrashItem]
  brings it back. Since an id can also be taken again, a Delete is not repeated
  when its outcome is unknown, unless it is marked [batch.Idempotent].

  # Secrets

  A password or secret key is a [scalar.Secret], which package fmt does not print.
  The JSON of a model holds it, also where a user is nested in another object.
x-go-imports: [github.com/onecall/onecall/query/primatimequery]
x-time: epoch

x-pagings:
  odata: {param: $skip, sizeParam: $top, size: 1000, maxSize: 1000, defaults: {$orderby: id asc}}

# No delete is idempotent: an object can be restored, and its id can be taken again.
paths:
  /time/timerecords:
    get:
      operationId: ListTimeRecords
      tags: [timerecords]
      summary: Reads a page of time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
    post:
      operationId: CreateTimeRecord
      tags: [timerecords]
      summary: Creates a time record.
      parameters:
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/CalculatePrice'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimeRecord'}
      responses: {'200': {$ref: '#/components/responses/TimeRecord'}}
  /time/timerecords/$count:
    get:
      operationId: CountTimeRecords
      tags: [timerecords]
      summary: Counts time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/timerecords/$dummy:
    get:
      operationId: GetTimeRecordDummy
      tags: [timerecords]
      summary: Reads a made-up example of a time record, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TimeRecord'}}
  /time/timerecords/$metadata:
    get:
      operationId: GetTimeRecordMetadata
      tags: [timerecords]
      summary: Reads the server's description of the fields of a time record.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/timerecords/@deleted:
    get:
      operationId: ListDeletedTimeRecords
      tags: [timerecords]
      summary: Reads a page of time records that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/timerecords/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTimeRecord
      tags: [timerecords]
      summary: Reads a time record.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimeRecord'}}
    put:
      operationId: UpdateTimeRecord
      tags: [timerecords]
      summary: Changes the fields of a time record that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/CalculatePrice'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimeRecord'}
      responses: {'200': {$ref: '#/components/responses/TimeRecord'}}
    delete:
      operationId: DeleteTimeRecord
      tags: [timerecords]
      summary: Moves a time record to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/timerecords/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTimeRecordFields
      tags: [timerecords]
      summary: Changes single fields of a time record, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/timerecords/{id}/$updateprice:
    parameters: [{$ref: '#/components/parameters/ID'}]
    put:
      operationId: UpdateTimeRecordPrice
      tags: [timerecords]
      summary: Prices a time record again from the price list.
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/timerecords/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTimeRecord
      tags: [timerecords]
      summary: Reads a time record from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimeRecord'}}

  /time/projects:
    get:
      operationId: ListProjects
      tags: [projects]
      summary: Reads a page of projects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
    post:
      operationId: CreateProject
      tags: [projects]
      summary: Creates a project.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Project'}
      responses: {'200': {$ref: '#/components/responses/Project'}}
  /time/projects/$count:
    get:
      operationId: CountProjects
      tags: [projects]
      summary: Counts projects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/projects/$dummy:
    get:
      operationId: GetProjectDummy
      tags: [projects]
      summary: Reads a made-up example of a project, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Project'}}
  /time/projects/$metadata:
    get:
      operationId: GetProjectMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/projects/@deleted:
    get:
      operationId: ListDeletedProjects
      tags: [projects]
      summary: Reads a page of projects that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/projects/@editable:
    get:
      operationId: ListEditableProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user may change.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/projects/@member:
    get:
      operationId: ListMemberProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user is a member of.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/projects/@own:
    get:
      operationId: ListOwnProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user owns.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/projects/@trackable:
    get:
      operationId: ListTrackableProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user may record time on.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/projects/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProject
      tags: [projects]
      summary: Reads a project.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ProjectCount'}]
      responses: {'200': {$ref: '#/components/responses/Project'}}
    put:
      operationId: UpdateProject
      tags: [projects]
      summary: Changes the fields of a project that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Project'}
      responses: {'200': {$ref: '#/components/responses/Project'}}
    delete:
      operationId: DeleteProject
      tags: [projects]
      summary: Moves a project to the trash.
      description: Its tasks, time records and members go with it.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{id}/$activate:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ActivateProject
      tags: [projects]
      summary: Makes a project active.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{id}/$deactivate:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: DeactivateProject
      tags: [projects]
      summary: Makes a project inactive.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectFields
      tags: [projects]
      summary: Changes single fields of a project, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProject
      tags: [projects]
      summary: Reads a project from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Project'}}
  /time/projects/{id}/tasks:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectTasks
      tags: [projects]
      summary: Reads a page of a project's tasks.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPage'}}
  /time/projects/{id}/tasks/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountProjectTasks
      tags: [projects]
      summary: Counts a project's tasks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/projects/{id}/timerecords:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectTimeRecords
      tags: [projects]
      summary: Reads a page of a project's time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/projects/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountProjectTimeRecords
      tags: [projects]
      summary: Counts a project's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/projects/{projectId}/members:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: ListProjectMembers
      tags: [projects]
      summary: Reads a page of a project's members.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectMemberPage'}}
    post:
      operationId: CreateProjectMember
      tags: [projects]
      summary: Creates a project's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ProjectMember'}
      responses: {'200': {$ref: '#/components/responses/ProjectMember'}}
  /time/projects/{projectId}/members/$count:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: CountProjectMembers
      tags: [projects]
      summary: Counts a project's members.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/projects/{projectId}/members/$dummy:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectMemberDummy
      tags: [projects]
      summary: Reads a made-up example of a project's member, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ProjectMember'}}
  /time/projects/{projectId}/members/$metadata:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectMemberMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project's member.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/projects/{projectId}/members/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: ListDeletedProjectMembers
      tags: [projects]
      summary: Reads a page of a project's members that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectMemberPage'}}
  /time/projects/{projectId}/members/{id}:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProjectMember
      tags: [projects]
      summary: Reads a project's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectMember'}}
    put:
      operationId: UpdateProjectMember
      tags: [projects]
      summary: Changes the fields of a project's member that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ProjectMember'}
      responses: {'200': {$ref: '#/components/responses/ProjectMember'}}
    delete:
      operationId: DeleteProjectMember
      tags: [projects]
      summary: Moves a project's member to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{projectId}/members/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectMemberFields
      tags: [projects]
      summary: Changes single fields of a project's member, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{projectId}/members/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProjectMember
      tags: [projects]
      summary: Reads a project's member from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectMember'}}
  /time/projects/{projectId}/worktypelinks:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: ListProjectWorkTypeLinks
      tags: [projects]
      summary: Reads a page of a project's links to work types.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkPage'}}
    post:
      operationId: CreateProjectWorkTypeLink
      tags: [projects]
      summary: Creates a project's link to a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ProjectWorkTypeLink'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLink'}}
  /time/projects/{projectId}/worktypelinks/$count:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: CountProjectWorkTypeLinks
      tags: [projects]
      summary: Counts a project's links to work types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/projects/{projectId}/worktypelinks/$dummy:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectWorkTypeLinkDummy
      tags: [projects]
      summary: Reads a made-up example of a project's link to a work type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLink'}}
  /time/projects/{projectId}/worktypelinks/$metadata:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectWorkTypeLinkMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project's link to a work type.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/projects/{projectId}/worktypelinks/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: ListDeletedProjectWorkTypeLinks
      tags: [projects]
      summary: Reads a page of a project's links to work types that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkPage'}}
  /time/projects/{projectId}/worktypelinks/{id}:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProjectWorkTypeLink
      tags: [projects]
      summary: Reads a project's link to a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLink'}}
    put:
      operationId: UpdateProjectWorkTypeLink
      tags: [projects]
      summary: Changes the fields of a project's link to a work type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ProjectWorkTypeLink'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLink'}}
    delete:
      operationId: DeleteProjectWorkTypeLink
      tags: [projects]
      summary: Moves a project's link to a work type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{projectId}/worktypelinks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectWorkTypeLinkFields
      tags: [projects]
      summary: Changes single fields of a project's link to a work type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/projects/{projectId}/worktypelinks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProjectWorkTypeLink
      tags: [projects]
      summary: Reads a project's link to a work type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLink'}}

  /time/clients:
    get:
      operationId: ListClients
      tags: [clients]
      summary: Reads a page of clients.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ClientCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ClientPage'}}
    post:
      operationId: CreateClient
      tags: [clients]
      summary: Creates a client.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Client'}
      responses: {'200': {$ref: '#/components/responses/Client'}}
  /time/clients/$count:
    get:
      operationId: CountClients
      tags: [clients]
      summary: Counts clients.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/clients/$dummy:
    get:
      operationId: GetClientDummy
      tags: [clients]
      summary: Reads a made-up example of a client, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Client'}}
  /time/clients/$metadata:
    get:
      operationId: GetClientMetadata
      tags: [clients]
      summary: Reads the server's description of the fields of a client.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/clients/@deleted:
    get:
      operationId: ListDeletedClients
      tags: [clients]
      summary: Reads a page of clients that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ClientPage'}}
  /time/clients/{clientId}/contacts:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: ListContactPersons
      tags: [clients]
      summary: Reads a page of a client's contact persons.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ContactPersonPage'}}
    post:
      operationId: CreateContactPerson
      tags: [clients]
      summary: Creates a client's contact person.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ContactPerson'}
      responses: {'200': {$ref: '#/components/responses/ContactPerson'}}
  /time/clients/{clientId}/contacts/$count:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: CountContactPersons
      tags: [clients]
      summary: Counts a client's contact persons.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/clients/{clientId}/contacts/$dummy:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: GetContactPersonDummy
      tags: [clients]
      summary: Reads a made-up example of a client's contact person, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ContactPerson'}}
  /time/clients/{clientId}/contacts/$metadata:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: GetContactPersonMetadata
      tags: [clients]
      summary: Reads the server's description of the fields of a client's contact person.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/clients/{clientId}/contacts/@deleted:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: ListDeletedContactPersons
      tags: [clients]
      summary: Reads a page of a client's contact persons that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ContactPersonPage'}}
  /time/clients/{clientId}/contacts/{id}:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetContactPerson
      tags: [clients]
      summary: Reads a client's contact person.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ContactPerson'}}
    put:
      operationId: UpdateContactPerson
      tags: [clients]
      summary: Changes the fields of a client's contact person that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ContactPerson'}
      responses: {'200': {$ref: '#/components/responses/ContactPerson'}}
    delete:
      operationId: DeleteContactPerson
      tags: [clients]
      summary: Moves a client's contact person to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/clients/{clientId}/contacts/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetContactPersonFields
      tags: [clients]
      summary: Changes single fields of a client's contact person, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/clients/{clientId}/contacts/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedContactPerson
      tags: [clients]
      summary: Reads a client's contact person from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ContactPerson'}}
  /time/clients/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetClient
      tags: [clients]
      summary: Reads a client.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ClientCount'}]
      responses: {'200': {$ref: '#/components/responses/Client'}}
    put:
      operationId: UpdateClient
      tags: [clients]
      summary: Changes the fields of a client that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Client'}
      responses: {'200': {$ref: '#/components/responses/Client'}}
    delete:
      operationId: DeleteClient
      tags: [clients]
      summary: Moves a client to the trash.
      description: Its bills and contact persons go with it.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/clients/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetClientFields
      tags: [clients]
      summary: Changes single fields of a client, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/clients/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedClient
      tags: [clients]
      summary: Reads a client from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Client'}}
  /time/clients/{id}/projects:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientProjects
      tags: [clients]
      summary: Reads a page of a client's projects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCount'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPage'}}
  /time/clients/{id}/projects/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountClientProjects
      tags: [clients]
      summary: Counts a client's projects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}

  /time/tasks:
    get:
      operationId: ListTasks
      tags: [tasks]
      summary: Reads a page of tasks.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPage'}}
    post:
      operationId: CreateTask
      tags: [tasks]
      summary: Creates a task.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Task'}
      responses: {'200': {$ref: '#/components/responses/Task'}}
  /time/tasks/$count:
    get:
      operationId: CountTasks
      tags: [tasks]
      summary: Counts tasks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/tasks/$dummy:
    get:
      operationId: GetTaskDummy
      tags: [tasks]
      summary: Reads a made-up example of a task, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Task'}}
  /time/tasks/$metadata:
    get:
      operationId: GetTaskMetadata
      tags: [tasks]
      summary: Reads the server's description of the fields of a task.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/tasks/@deleted:
    get:
      operationId: ListDeletedTasks
      tags: [tasks]
      summary: Reads a page of tasks that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPage'}}
  /time/tasks/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTask
      tags: [tasks]
      summary: Reads a task.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Task'}}
    put:
      operationId: UpdateTask
      tags: [tasks]
      summary: Changes the fields of a task that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Task'}
      responses: {'200': {$ref: '#/components/responses/Task'}}
    delete:
      operationId: DeleteTask
      tags: [tasks]
      summary: Moves a task to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/tasks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTaskFields
      tags: [tasks]
      summary: Changes single fields of a task, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/tasks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTask
      tags: [tasks]
      summary: Reads a task from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Task'}}
  /time/tasks/{id}/timerecords:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTaskTimeRecords
      tags: [tasks]
      summary: Reads a page of a task's time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/tasks/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountTaskTimeRecords
      tags: [tasks]
      summary: Counts a task's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}

  /time/users/{id}/timerecords:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserTimeRecords
      tags: [users]
      summary: Reads a page of a user's time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/users/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountUserTimeRecords
      tags: [users]
      summary: Counts a user's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /users:
    get:
      operationId: ListUsers
      tags: [users]
      summary: Reads a page of users.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/UserPage'}}
    post:
      operationId: CreateUser
      tags: [users]
      summary: Creates a user.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/User'}
      responses: {'200': {$ref: '#/components/responses/User'}}
  /users/$count:
    get:
      operationId: CountUsers
      tags: [users]
      summary: Counts users.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /users/$dummy:
    get:
      operationId: GetUserDummy
      tags: [users]
      summary: Reads a made-up example of a user, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/User'}}
  /users/$metadata:
    get:
      operationId: GetUserMetadata
      tags: [users]
      summary: Reads the server's description of the fields of a user.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /users/@deleted:
    get:
      operationId: ListDeletedUsers
      tags: [users]
      summary: Reads a page of users that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/UserPage'}}
  /users/@self:
    get:
      operationId: GetCurrentUser
      tags: [users]
      summary: Reads the user who is signed in.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {description: The user., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}
  /users/@self/secretkeys:
    post:
      operationId: CreateSecretKey
      tags: [users]
      summary: Creates a secret key for the user who is signed in.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}
      responses: {'200': {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}}
  /users/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUser
      tags: [users]
      summary: Reads a user.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/User'}}
    put:
      operationId: UpdateUser
      tags: [users]
      summary: Changes the fields of a user that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/User'}
      responses: {'200': {$ref: '#/components/responses/User'}}
    delete:
      operationId: DeleteUser
      tags: [users]
      summary: Moves a user to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /users/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetUserFields
      tags: [users]
      summary: Changes single fields of a user, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /users/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedUser
      tags: [users]
      summary: Reads a user from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/User'}}

  /time/worktypes:
    get:
      operationId: ListWorkTypes
      tags: [worktypes]
      summary: Reads a page of work types.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/WorkTypePage'}}
    post:
      operationId: CreateWorkType
      tags: [worktypes]
      summary: Creates a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/WorkType'}
      responses: {'200': {$ref: '#/components/responses/WorkType'}}
  /time/worktypes/$count:
    get:
      operationId: CountWorkTypes
      tags: [worktypes]
      summary: Counts work types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/worktypes/$dummy:
    get:
      operationId: GetWorkTypeDummy
      tags: [worktypes]
      summary: Reads a made-up example of a work type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/WorkType'}}
  /time/worktypes/$metadata:
    get:
      operationId: GetWorkTypeMetadata
      tags: [worktypes]
      summary: Reads the server's description of the fields of a work type.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/worktypes/@deleted:
    get:
      operationId: ListDeletedWorkTypes
      tags: [worktypes]
      summary: Reads a page of work types that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/WorkTypePage'}}
  /time/worktypes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWorkType
      tags: [worktypes]
      summary: Reads a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/WorkType'}}
    put:
      operationId: UpdateWorkType
      tags: [worktypes]
      summary: Changes the fields of a work type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/WorkType'}
      responses: {'200': {$ref: '#/components/responses/WorkType'}}
    delete:
      operationId: DeleteWorkType
      tags: [worktypes]
      summary: Moves a work type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/worktypes/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetWorkTypeFields
      tags: [worktypes]
      summary: Changes single fields of a work type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/worktypes/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedWorkType
      tags: [worktypes]
      summary: Reads a work type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/WorkType'}}
  /time/worktypes/{id}/timerecords:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListWorkTypeTimeRecords
      tags: [worktypes]
      summary: Reads a page of a work type's time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/worktypes/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountWorkTypeTimeRecords
      tags: [worktypes]
      summary: Counts a work type's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}

  /time/tags:
    get:
      operationId: ListTags
      tags: [tags]
      summary: Reads a page of tags.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TagPage'}}
    post:
      operationId: CreateTag
      tags: [tags]
      summary: Creates a tag.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Tag'}
      responses: {'200': {$ref: '#/components/responses/Tag'}}
  /time/tags/$count:
    get:
      operationId: CountTags
      tags: [tags]
      summary: Counts tags.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/tags/$dummy:
    get:
      operationId: GetTagDummy
      tags: [tags]
      summary: Reads a made-up example of a tag, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Tag'}}
  /time/tags/$metadata:
    get:
      operationId: GetTagMetadata
      tags: [tags]
      summary: Reads the server's description of the fields of a tag.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/tags/@deleted:
    get:
      operationId: ListDeletedTags
      tags: [tags]
      summary: Reads a page of tags that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TagPage'}}
  /time/tags/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTag
      tags: [tags]
      summary: Reads a tag.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Tag'}}
    put:
      operationId: UpdateTag
      tags: [tags]
      summary: Changes the fields of a tag that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Tag'}
      responses: {'200': {$ref: '#/components/responses/Tag'}}
    delete:
      operationId: DeleteTag
      tags: [tags]
      summary: Moves a tag to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/tags/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTagFields
      tags: [tags]
      summary: Changes single fields of a tag, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/tags/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTag
      tags: [tags]
      summary: Reads a tag from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Tag'}}
  /time/tags/{id}/timerecords:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTagTimeRecords
      tags: [tags]
      summary: Reads a page of a tag's time records.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPage'}}
  /time/tags/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountTagTimeRecords
      tags: [tags]
      summary: Counts a tag's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}

  /time/expenses:
    get:
      operationId: ListExpenses
      tags: [expenses]
      summary: Reads a page of expenses.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExpensePage'}}
    post:
      operationId: CreateExpense
      tags: [expenses]
      summary: Creates an expense.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Expense'}
      responses: {'200': {$ref: '#/components/responses/Expense'}}
  /time/expenses/$count:
    get:
      operationId: CountExpenses
      tags: [expenses]
      summary: Counts expenses.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/expenses/$dummy:
    get:
      operationId: GetExpenseDummy
      tags: [expenses]
      summary: Reads a made-up example of an expense, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Expense'}}
  /time/expenses/$metadata:
    get:
      operationId: GetExpenseMetadata
      tags: [expenses]
      summary: Reads the server's description of the fields of an expense.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/expenses/@deleted:
    get:
      operationId: ListDeletedExpenses
      tags: [expenses]
      summary: Reads a page of expenses that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExpensePage'}}
  /time/expenses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExpense
      tags: [expenses]
      summary: Reads an expense.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Expense'}}
    put:
      operationId: UpdateExpense
      tags: [expenses]
      summary: Changes the fields of an expense that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Expense'}
      responses: {'200': {$ref: '#/components/responses/Expense'}}
    delete:
      operationId: DeleteExpense
      tags: [expenses]
      summary: Moves an expense to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/expenses/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExpenseFields
      tags: [expenses]
      summary: Changes single fields of an expense, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/expenses/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExpense
      tags: [expenses]
      summary: Reads an expense from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Expense'}}

  /time/expenseTypes:
    get:
      operationId: ListExpenseTypes
      tags: [expenseTypes]
      summary: Reads a page of expense types.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExpenseTypePage'}}
    post:
      operationId: CreateExpenseType
      tags: [expenseTypes]
      summary: Creates an expense type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ExpenseType'}
      responses: {'200': {$ref: '#/components/responses/ExpenseType'}}
  /time/expenseTypes/$count:
    get:
      operationId: CountExpenseTypes
      tags: [expenseTypes]
      summary: Counts expense types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/expenseTypes/$dummy:
    get:
      operationId: GetExpenseTypeDummy
      tags: [expenseTypes]
      summary: Reads a made-up example of an expense type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ExpenseType'}}
  /time/expenseTypes/$metadata:
    get:
      operationId: GetExpenseTypeMetadata
      tags: [expenseTypes]
      summary: Reads the server's description of the fields of an expense type.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/expenseTypes/@deleted:
    get:
      operationId: ListDeletedExpenseTypes
      tags: [expenseTypes]
      summary: Reads a page of expense types that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExpenseTypePage'}}
  /time/expenseTypes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExpenseType
      tags: [expenseTypes]
      summary: Reads an expense type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseType'}}
    put:
      operationId: UpdateExpenseType
      tags: [expenseTypes]
      summary: Changes the fields of an expense type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ExpenseType'}
      responses: {'200': {$ref: '#/components/responses/ExpenseType'}}
    delete:
      operationId: DeleteExpenseType
      tags: [expenseTypes]
      summary: Moves an expense type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/expenseTypes/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExpenseTypeFields
      tags: [expenseTypes]
      summary: Changes single fields of an expense type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/expenseTypes/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExpenseType
      tags: [expenseTypes]
      summary: Reads an expense type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseType'}}

  /time/locks:
    get:
      operationId: ListLocks
      tags: [locks]
      summary: Reads a page of locks.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/LockPage'}}
    post:
      operationId: CreateLock
      tags: [locks]
      summary: Creates a lock.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Lock'}
      responses: {'200': {$ref: '#/components/responses/Lock'}}
  /time/locks/$count:
    get:
      operationId: CountLocks
      tags: [locks]
      summary: Counts locks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /time/locks/$dummy:
    get:
      operationId: GetLockDummy
      tags: [locks]
      summary: Reads a made-up example of a lock, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Lock'}}
  /time/locks/$metadata:
    get:
      operationId: GetLockMetadata
      tags: [locks]
      summary: Reads the server's description of the fields of a lock.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /time/locks/@deleted:
    get:
      operationId: ListDeletedLocks
      tags: [locks]
      summary: Reads a page of locks that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/LockPage'}}
  /time/locks/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLock
      tags: [locks]
      summary: Reads a lock.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Lock'}}
    put:
      operationId: UpdateLock
      tags: [locks]
      summary: Changes the fields of a lock that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Lock'}
      responses: {'200': {$ref: '#/components/responses/Lock'}}
    delete:
      operationId: DeleteLock
      tags: [locks]
      summary: Moves a lock to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/locks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetLockFields
      tags: [locks]
      summary: Changes single fields of a lock, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /time/locks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedLock
      tags: [locks]
      summary: Reads a lock from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Lock'}}

  /billing/bills:
    get:
      operationId: ListBills
      tags: [bills]
      summary: Reads a page of bills.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillPage'}}
    post:
      operationId: CreateBill
      tags: [bills]
      summary: Creates a bill.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Bill'}
      responses: {'200': {$ref: '#/components/responses/Bill'}}
  /billing/bills/$count:
    get:
      operationId: CountBills
      tags: [bills]
      summary: Counts bills.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /billing/bills/$dummy:
    get:
      operationId: GetBillDummy
      tags: [bills]
      summary: Reads a made-up example of a bill, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Bill'}}
  /billing/bills/$metadata:
    get:
      operationId: GetBillMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /billing/bills/@deleted:
    get:
      operationId: ListDeletedBills
      tags: [bills]
      summary: Reads a page of bills that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillPage'}}
  /billing/bills/{billId}/items:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: ListBillItems
      tags: [bills]
      summary: Reads a page of a bill's items.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillItemPage'}}
    post:
      operationId: CreateBillItem
      tags: [bills]
      summary: Creates a bill's item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/BillItem'}
      responses: {'200': {$ref: '#/components/responses/BillItem'}}
  /billing/bills/{billId}/items/$count:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: CountBillItems
      tags: [bills]
      summary: Counts a bill's items.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /billing/bills/{billId}/items/$dummy:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillItemDummy
      tags: [bills]
      summary: Reads a made-up example of a bill's item, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/BillItem'}}
  /billing/bills/{billId}/items/$metadata:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillItemMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill's item.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /billing/bills/{billId}/items/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: ListDeletedBillItems
      tags: [bills]
      summary: Reads a page of a bill's items that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillItemPage'}}
  /billing/bills/{billId}/items/{id}:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBillItem
      tags: [bills]
      summary: Reads a bill's item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillItem'}}
    put:
      operationId: UpdateBillItem
      tags: [bills]
      summary: Changes the fields of a bill's item that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/BillItem'}
      responses: {'200': {$ref: '#/components/responses/BillItem'}}
    delete:
      operationId: DeleteBillItem
      tags: [bills]
      summary: Moves a bill's item to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{billId}/items/{id}/$set:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillItemFields
      tags: [bills]
      summary: Changes single fields of a bill's item, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{billId}/items/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBillItem
      tags: [bills]
      summary: Reads a bill's item from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillItem'}}
  /billing/bills/{billId}/vats:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: ListBillVATs
      tags: [bills]
      summary: Reads a page of a bill's VAT lines.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillVATPage'}}
    post:
      operationId: CreateBillVAT
      tags: [bills]
      summary: Creates a bill's VAT line.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/BillVAT'}
      responses: {'200': {$ref: '#/components/responses/BillVAT'}}
  /billing/bills/{billId}/vats/$count:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: CountBillVATs
      tags: [bills]
      summary: Counts a bill's VAT lines.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /billing/bills/{billId}/vats/$dummy:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillVATDummy
      tags: [bills]
      summary: Reads a made-up example of a bill's VAT line, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/BillVAT'}}
  /billing/bills/{billId}/vats/$metadata:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillVATMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill's VAT line.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /billing/bills/{billId}/vats/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: ListDeletedBillVATs
      tags: [bills]
      summary: Reads a page of a bill's VAT lines that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillVATPage'}}
  /billing/bills/{billId}/vats/{id}:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBillVAT
      tags: [bills]
      summary: Reads a bill's VAT line.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillVAT'}}
    put:
      operationId: UpdateBillVAT
      tags: [bills]
      summary: Changes the fields of a bill's VAT line that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/BillVAT'}
      responses: {'200': {$ref: '#/components/responses/BillVAT'}}
    delete:
      operationId: DeleteBillVAT
      tags: [bills]
      summary: Moves a bill's VAT line to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{billId}/vats/{id}/$set:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillVATFields
      tags: [bills]
      summary: Changes single fields of a bill's VAT line, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{billId}/vats/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBillVAT
      tags: [bills]
      summary: Reads a bill's VAT line from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillVAT'}}
  /billing/bills/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBill
      tags: [bills]
      summary: Reads a bill.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Bill'}}
    put:
      operationId: UpdateBill
      tags: [bills]
      summary: Changes the fields of a bill that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Bill'}
      responses: {'200': {$ref: '#/components/responses/Bill'}}
    delete:
      operationId: DeleteBill
      tags: [bills]
      summary: Moves a bill to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillFields
      tags: [bills]
      summary: Changes single fields of a bill, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/bills/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBill
      tags: [bills]
      summary: Reads a bill from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Bill'}}

  /billing/pricelists/time:
    get:
      operationId: ListTimePriceLists
      tags: [pricelists]
      summary: Reads a page of entries of the price list.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListPage'}}
    post:
      operationId: CreateTimePriceList
      tags: [pricelists]
      summary: Creates an entry of the price list.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TimePriceList'}
      responses: {'200': {$ref: '#/components/responses/TimePriceList'}}
  /billing/pricelists/time/$count:
    get:
      operationId: CountTimePriceLists
      tags: [pricelists]
      summary: Counts entries of the price list.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /billing/pricelists/time/$dummy:
    get:
      operationId: GetTimePriceListDummy
      tags: [pricelists]
      summary: Reads a made-up example of an entry of the price list, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TimePriceList'}}
  /billing/pricelists/time/$metadata:
    get:
      operationId: GetTimePriceListMetadata
      tags: [pricelists]
      summary: Reads the server's description of the fields of an entry of the price list.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /billing/pricelists/time/@deleted:
    get:
      operationId: ListDeletedTimePriceLists
      tags: [pricelists]
      summary: Reads a page of entries of the price list that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListPage'}}
  /billing/pricelists/time/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTimePriceList
      tags: [pricelists]
      summary: Reads an entry of the price list.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceList'}}
    put:
      operationId: UpdateTimePriceList
      tags: [pricelists]
      summary: Changes the fields of an entry of the price list that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimePriceList'}
      responses: {'200': {$ref: '#/components/responses/TimePriceList'}}
    delete:
      operationId: DeleteTimePriceList
      tags: [pricelists]
      summary: Moves an entry of the price list to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/pricelists/time/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTimePriceListFields
      tags: [pricelists]
      summary: Changes single fields of an entry of the price list, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /billing/pricelists/time/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTimePriceList
      tags: [pricelists]
      summary: Reads an entry of the price list from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceList'}}

  /departments:
    get:
      operationId: ListDepartments
      tags: [departments]
      summary: Reads a page of departments.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DepartmentPage'}}
    post:
      operationId: CreateDepartment
      tags: [departments]
      summary: Creates a department.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/Department'}
      responses: {'200': {$ref: '#/components/responses/Department'}}
  /departments/$count:
    get:
      operationId: CountDepartments
      tags: [departments]
      summary: Counts departments.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /departments/$dummy:
    get:
      operationId: GetDepartmentDummy
      tags: [departments]
      summary: Reads a made-up example of a department, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/Department'}}
  /departments/$metadata:
    get:
      operationId: GetDepartmentMetadata
      tags: [departments]
      summary: Reads the server's description of the fields of a department.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /departments/@deleted:
    get:
      operationId: ListDeletedDepartments
      tags: [departments]
      summary: Reads a page of departments that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DepartmentPage'}}
  /departments/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDepartment
      tags: [departments]
      summary: Reads a department.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Department'}}
    put:
      operationId: UpdateDepartment
      tags: [departments]
      summary: Changes the fields of a department that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/Department'}
      responses: {'200': {$ref: '#/components/responses/Department'}}
    delete:
      operationId: DeleteDepartment
      tags: [departments]
      summary: Moves a department to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /departments/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDepartmentFields
      tags: [departments]
      summary: Changes single fields of a department, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /departments/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDepartment
      tags: [departments]
      summary: Reads a department from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/Department'}}

  /departmentmembers:
    get:
      operationId: ListDepartmentMembers
      tags: [departmentmembers]
      summary: Reads a page of the departments' members.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberPage'}}
    post:
      operationId: CreateDepartmentMember
      tags: [departmentmembers]
      summary: Creates a department's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/DepartmentMember'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMember'}}
  /departmentmembers/$count:
    get:
      operationId: CountDepartmentMembers
      tags: [departmentmembers]
      summary: Counts the departments' members.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /departmentmembers/$dummy:
    get:
      operationId: GetDepartmentMemberDummy
      tags: [departmentmembers]
      summary: Reads a made-up example of a department's member, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/DepartmentMember'}}
  /departmentmembers/$metadata:
    get:
      operationId: GetDepartmentMemberMetadata
      tags: [departmentmembers]
      summary: Reads the server's description of the fields of a department's member.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /departmentmembers/@deleted:
    get:
      operationId: ListDeletedDepartmentMembers
      tags: [departmentmembers]
      summary: Reads a page of the departments' members that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberPage'}}
  /departmentmembers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDepartmentMember
      tags: [departmentmembers]
      summary: Reads a department's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentMember'}}
    put:
      operationId: UpdateDepartmentMember
      tags: [departmentmembers]
      summary: Changes the fields of a department's member that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/DepartmentMember'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMember'}}
    delete:
      operationId: DeleteDepartmentMember
      tags: [departmentmembers]
      summary: Moves a department's member to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /departmentmembers/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDepartmentMemberFields
      tags: [departmentmembers]
      summary: Changes single fields of a department's member, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /departmentmembers/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDepartmentMember
      tags: [departmentmembers]
      summary: Reads a department's member from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentMember'}}

  /externalsystems:
    get:
      operationId: ListExternalSystems
      tags: [externalsystems]
      summary: Reads a page of external systems.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystemPage'}}
    post:
      operationId: CreateExternalSystem
      tags: [externalsystems]
      summary: Creates an external system.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ExternalSystem'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystem'}}
  /externalsystems/$count:
    get:
      operationId: CountExternalSystems
      tags: [externalsystems]
      summary: Counts external systems.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /externalsystems/$dummy:
    get:
      operationId: GetExternalSystemDummy
      tags: [externalsystems]
      summary: Reads a made-up example of an external system, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ExternalSystem'}}
  /externalsystems/$metadata:
    get:
      operationId: GetExternalSystemMetadata
      tags: [externalsystems]
      summary: Reads the server's description of the fields of an external system.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /externalsystems/@deleted:
    get:
      operationId: ListDeletedExternalSystems
      tags: [externalsystems]
      summary: Reads a page of external systems that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystemPage'}}
  /externalsystems/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExternalSystem
      tags: [externalsystems]
      summary: Reads an external system.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExternalSystem'}}
    put:
      operationId: UpdateExternalSystem
      tags: [externalsystems]
      summary: Changes the fields of an external system that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ExternalSystem'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystem'}}
    delete:
      operationId: DeleteExternalSystem
      tags: [externalsystems]
      summary: Moves an external system to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /externalsystems/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExternalSystemFields
      tags: [externalsystems]
      summary: Changes single fields of an external system, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /externalsystems/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExternalSystem
      tags: [externalsystems]
      summary: Reads an external system from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExternalSystem'}}

  /trash:
    get:
      operationId: ListTrashItems
      tags: [trash]
      summary: Reads a page of trash items.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TrashItem'}}}}}}
    post:
      operationId: CreateTrashItem
      tags: [trash]
      summary: Creates a trash item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TrashItem'}
      responses: {'200': {$ref: '#/components/responses/TrashItem'}}
  /trash/$count:
    get:
      operationId: CountTrashItems
      tags: [trash]
      summary: Counts trash items.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/Count'}}
  /trash/$dummy:
    get:
      operationId: GetTrashItemDummy
      tags: [trash]
      summary: Reads a made-up example of a trash item, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TrashItem'}}
  /trash/$metadata:
    get:
      operationId: GetTrashItemMetadata
      tags: [trash]
      summary: Reads the server's description of the fields of a trash item.
      responses: {'200': {$ref: '#/components/responses/Metadata'}}
  /trash/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTrashItem
      tags: [trash]
      summary: Reads a trash item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TrashItem'}}
    put:
      operationId: UpdateTrashItem
      tags: [trash]
      summary: Changes the fields of a trash item that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TrashItem'}
      responses: {'200': {$ref: '#/components/responses/TrashItem'}}
    delete:
      operationId: DeleteTrashItem
      tags: [trash]
      summary: Deletes a trash item.
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /trash/{id}/$restore:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: RestoreTrashItem
      tags: [trash]
      summary: Brings an object back from the trash.
      description: The id is that of the object's TrashItem, and not the object's own.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/Done'}}
  /trash/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTrashItemFields
      tags: [trash]
      summary: Changes single fields of a trash item, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/Done'}}

components:
  parameters:
    Filter: {name: $filter, in: query, description: The condition that elements must meet., schema: {type: string, x-go-type: primatimequery.Filter, x-go-type-skip-optional-pointer: true}}
    NoExpand: {name: no_expand, in: query, description: 'Whether to cut the objects referred to down to their id, version and names.', schema: {type: boolean}}
    Skip: {name: $skip, in: query, description: The number of elements to pass over., schema: {type: integer}}
    Top: {name: $top, in: query, description: 'The most elements on a page, up to 1000.', schema: {type: integer}}
    OrderBy: {name: $orderby, in: query, explode: false, x-go-name: OrderBy, description: 'The list of keys to sort by. Without any, batch.All sorts by id. End your own with the id, or elements that tie may move between pages.', schema: {type: array, items: {type: string, x-go-type: primatimequery.Order}}}
    CalculatePrice: {name: calculate_price, in: query, description: Whether to work out the price from the price list., schema: {type: boolean}}
    ResponseObject: {name: response_object, in: query, required: true, description: 'Always sent, so that the reply holds the stored object.', schema: {type: string, const: 'true'}}
    VersionIgnore: {name: version_ignore, in: query, description: Whether to write even if the body's version is stale., schema: {type: boolean}}
    Hard: {name: hard, in: query, description: Whether to erase it for good instead., schema: {type: boolean}}
    Fields: {name: fields, in: query, required: true, description: 'The set of new values, by the fields'' JSON names.', schema: {type: object, additionalProperties: {type: string}}}
    Version: {name: version, in: query, description: The version that the object must still have. Without it none is checked., schema: {type: integer, format: int64}}
    ProjectCount: {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ProjectCount'}}}
    ClientCount: {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ClientCount'}}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    ClientID: {name: clientId, in: path, required: true, schema: {type: string}}
    ProjectID: {name: projectId, in: path, required: true, schema: {type: string}}
    BillID: {name: billId, in: path, required: true, schema: {type: string}}

  requestBodies:
    TimeRecord: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TimeRecord'}}}}
    Project: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
    Client: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}
    Task: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    User: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}
    WorkType: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/WorkType'}}}}
    Tag: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Tag'}}}}
    ContactPerson: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ContactPerson'}}}}
    ProjectMember: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ProjectMember'}}}}
    ProjectWorkTypeLink: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}
    Expense: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Expense'}}}}
    ExpenseType: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ExpenseType'}}}}
    Lock: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Lock'}}}}
    Bill: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Bill'}}}}
    BillItem: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/BillItem'}}}}
    BillVAT: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/BillVAT'}}}}
    TimePriceList: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TimePriceList'}}}}
    Department: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Department'}}}}
    DepartmentMember: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DepartmentMember'}}}}
    ExternalSystem: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ExternalSystem'}}}}
    TrashItem: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TrashItem'}}}}

  responses:
    TimeRecordPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimeRecord'}}}}}
    TimeRecord: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TimeRecord'}}}}
    Count: {description: The number., content: {text/plain: {schema: {type: integer}}}}
    Done: {description: Done.}
    Metadata: {description: The schema., content: {application/json: {schema: {$ref: '#/components/schemas/Metadata'}}}}
    ProjectPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Project'}}}}}
    Project: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
    ClientPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Client'}}}}}
    Client: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}
    TaskPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Task'}}}}}
    Task: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    UserPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/User'}}}}}
    User: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}
    WorkTypePage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/WorkType'}}}}}
    WorkType: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/WorkType'}}}}
    TagPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Tag'}}}}}
    Tag: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Tag'}}}}
    ContactPersonPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ContactPerson'}}}}}
    ContactPerson: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ContactPerson'}}}}
    ProjectMemberPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ProjectMember'}}}}}
    ProjectMember: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ProjectMember'}}}}
    ProjectWorkTypeLinkPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}}
    ProjectWorkTypeLink: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}
    ExpensePage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Expense'}}}}}
    Expense: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Expense'}}}}
    ExpenseTypePage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ExpenseType'}}}}}
    ExpenseType: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ExpenseType'}}}}
    LockPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Lock'}}}}}
    Lock: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Lock'}}}}
    BillPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Bill'}}}}}
    Bill: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Bill'}}}}
    BillItemPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/BillItem'}}}}}
    BillItem: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/BillItem'}}}}
    BillVATPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/BillVAT'}}}}}
    BillVAT: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/BillVAT'}}}}
    TimePriceListPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimePriceList'}}}}}
    TimePriceList: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TimePriceList'}}}}
    DepartmentPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Department'}}}}}
    Department: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Department'}}}}
    DepartmentMemberPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/DepartmentMember'}}}}}
    DepartmentMember: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/DepartmentMember'}}}}
    ExternalSystemPage: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ExternalSystem'}}}}}
    ExternalSystem: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ExternalSystem'}}}}
    TrashItem: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TrashItem'}}}}

  schemas:
    Entity:
      x-model: mixin
      type: object
      properties:
        id: {type: string, description: 'The object''s UUID, in lower case. A create may choose it.'}
        version: {type: integer, format: int64, description: 'The object''s version, counted from 0. An update that carries a stale one is refused.'}
        createdAt: {type: string, format: date-time, readOnly: true, description: When it was made.}
        updatedAt: {type: string, format: date-time, readOnly: true, description: When it last changed.}
        displayName: {type: string, readOnly: true, description: The text by which to show it to people.}
        trashItem: {$ref: '#/components/schemas/TrashItem', x-ref: true, description: 'The record of its deletion, while it is in the trash.'}
    Synced:
      x-model: mixin
      type: object
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        externalSystem: {$ref: '#/components/schemas/ExternalSystem', x-ref: true, description: The other system that keeps this object.}
        externalResourceId: {type: string, description: The object's id in that system.}
        externalBrowsableUrl: {type: string, description: The address at which a person can see it there.}
        externalSynced: {type: boolean, writeOnly: true, description: Whether this write brings it into step with that system.}
        externalSyncedAt: {type: string, format: date-time, readOnly: true, description: When it was last brought into step.}

    TimeRecord:
      description: A stretch of time that a user worked.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      required: [user, effective]
      properties:
        user: {$ref: '#/components/schemas/User', x-ref: true, description: Who did the work.}
        effective: {type: boolean, description: Whether the time was productive. The default is true.}
        start: {type: string, format: date-time, description: When the work began.}
        stop: {type: string, format: date-time, description: When it ended.}
        duration: {type: integer, format: int64, description: 'How long it took, in milliseconds. It is never negative.'}
        description: {type: string, description: What was done.}
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project worked on.}
        task: {$ref: '#/components/schemas/Task', x-ref: true, description: The task worked on.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client worked for.}
        workType: {$ref: '#/components/schemas/WorkType', x-ref: true, description: The kind of work.}
        approved: {type: boolean, description: Whether it has passed review.}
        billable: {type: boolean, description: Whether it may be charged for. Only then is a price kept.}
        billed: {type: boolean, readOnly: true, description: Whether it is on a bill.}
        price: {type: number, description: The charge for the whole duration.}
        unitPrice: {type: number, description: The charge for one hour.}
        priceModified: {type: boolean, description: 'Whether the price was set by hand, so that the price list leaves it alone.'}
        priceAutoCalculation: {type: boolean, description: A flag that the vendor has deprecated.}
        recordType: {type: string, enum: [ATTENDANCE], x-enum-varnames: [Attendance], x-go-type-name: TimeRecordType, readOnly: true, description: The mark of a record that is not ordinary work.}
    Project:
      description: A project that time is tracked on.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      required: [owner, effective]
      properties:
        name: {type: string, description: The project's title.}
        code: {type: string, description: A short name of up to 20 characters.}
        note: {type: string, description: A free remark.}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: The user in charge.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it is done for.}
        effective: {type: boolean, description: Whether time spent on it counts as productive. The default is true.}
        begins: {type: string, format: date-time, description: When it starts.}
        ends: {type: string, format: date-time, description: When it finishes.}
        active: {type: boolean, description: Whether it is under way. The default is true.}
        billable: {type: boolean, description: Whether the client is charged for it.}
        personal: {type: boolean, description: Whether only its owner can use it.}
        autoMembership: {type: boolean, description: Whether every new user becomes a member.}
        timeBudget: {type: integer, format: int64, description: 'The most time that it may take, in milliseconds.'}
        priceBudget: {type: number, description: The most that it may cost.}
        membersCount: {type: integer, format: int64, readOnly: true, description: 'How many members it has, if Append asked.'}
        tasksCount: {type: integer, format: int64, readOnly: true, description: 'How many open tasks it has, if Append asked.'}
        timeRecordsCount: {type: integer, format: int64, readOnly: true, description: 'How many time records it has, if Append asked.'}
    ProjectCount:
      description: A count that the server fills in on a project when asked.
      type: string
      enum: [timerecords-count, tasks-count, members-count]
      x-enum-varnames: [TimeRecords, Tasks, Members]
    Task:
      description: A piece of work within a project.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      required: [effective]
      properties:
        name: {type: string, description: The task's title.}
        code: {type: string, description: A short name of up to 20 characters.}
        note: {type: string, description: A free remark.}
        effective: {type: boolean, description: Whether time spent on it counts as productive. The default is true.}
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it is part of.}
        author: {$ref: '#/components/schemas/User', x-ref: true, description: Who wrote it down.}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: Who is to do it.}
        done: {type: boolean, description: Whether it is finished. An open task may have null rather than false.}
        timeBudget: {type: integer, format: int64, description: 'The most time that it may take, in milliseconds.'}
        priceBudget: {type: number, description: The most that it may cost.}
    Client:
      description: A customer that work is done for.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      properties:
        name: {type: string, description: The customer's name.}
        code: {type: string, description: A short name of up to 20 characters.}
        email: {type: string, description: The address for mail.}
        phone: {type: string, description: The number to call.}
        website: {type: string, description: The address of its site.}
        streetAddress: {type: string, description: The street and house number.}
        additionalAddressInfo: {type: string, description: The second line of the address.}
        city: {type: string, description: The town of the address.}
        state: {type: string, description: The region of the address.}
        zipCode: {type: string, description: The postcode.}
        countryCode: {type: string, description: 'The country as three capitals, such as CZE.'}
        vatId: {type: string, x-go-name: VATID, description: The number under which it is registered for VAT.}
        active: {type: boolean, description: Whether it is a current customer. The default is true.}
        consentTill: {type: string, format: date-time, description: When the consent to keep its personal data runs out.}
        billsCount: {type: integer, format: int64, readOnly: true, description: 'How many bills it has, if Append asked.'}
        projectsCount: {type: integer, format: int64, readOnly: true, description: 'How many projects it has, if Append asked.'}
    ClientCount:
      description: A count that the server fills in on a client when asked.
      type: string
      enum: [projects-count, bills-count]
      x-enum-varnames: [Projects, Bills]
    User:
      description: A person who can sign in.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [email, active, admin, projectManager, language, timeZone, dateFormat, timeFormat, weekStart]
      properties:
        email: {type: string, description: The address that the user signs in with. It can be set only on create.}
        firstName: {type: string, description: The given name.}
        lastName: {type: string, description: The family name.}
        nickName: {type: string, description: The informal name.}
        phone: {type: string, description: The number to call.}
        position: {type: string, description: The person's role at work.}
        active: {type: boolean, description: Whether the user may sign in.}
        admin: {type: boolean, description: Whether the user administers the account.}
        projectManager: {type: boolean, description: Whether the user manages projects.}
        language: {type: string, description: 'The locale of the interface, such as en_US.'}
        timeZone: {type: string, description: 'The user''s zone, such as Europe/Prague.'}
        dateFormat: {type: string, description: 'The Java pattern for showing dates, such as yyyy-MM-dd.'}
        timeFormat: {type: string, description: 'The Java pattern for showing times, such as HH:mm.'}
        weekStart: {type: integer, description: 'The first day of the week, from 1 for Monday to 7 for Sunday.'}
        secretKey: {type: string, x-go-type: scalar.Secret, description: A key that signs the user in.}
        password: {type: string, x-go-type: scalar.Secret, writeOnly: true, description: A new password.}
        confirmed: {type: boolean, readOnly: true, description: Whether the user has completed registration.}
        confirmedEmail: {type: boolean, readOnly: true, description: Whether the user has proved the email address.}
        created: {type: string, format: date-time, readOnly: true, description: When the user registered.}
        birthdayRemind: {type: string, format: date-time, description: The date of a birthday reminder.}
        workingTimeStart: {type: string, format: date-time, description: When the working day usually begins.}
        workingTimeEnd: {type: string, format: date-time, description: When it usually ends.}
    SecretKey:
      description: A key with which a program signs in as a user.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        name: {type: string, description: What the key is for.}
        secretKey: {type: string, x-go-type: scalar.Secret, readOnly: true, description: The key itself.}
        displayName: {type: string, x-go-type: scalar.Secret, readOnly: true, description: 'The text by which to show it, which may hold the key.'}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: Who it signs in as.}
        expiration: {type: string, format: date-time, description: When it stops working.}
        senderId: {type: string, description: The sender of a mobile app's push messages.}
        registrationId: {type: string, description: The device that receives them.}
    WorkType:
      description: A kind of activity that time is recorded under.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      required: [effective]
      properties:
        name: {type: string, description: The activity's name.}
        code: {type: string, description: A short name of up to 20 characters.}
        effective: {type: boolean, description: Whether time spent on it counts as productive.}
        active: {type: boolean, description: Whether it is in use.}
        category: {type: string, enum: [WORK, BREAK], x-enum-varnames: [Work, Break], description: Whether it is work or a rest from it.}
    Tag:
      description: A label for time records.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        name: {type: string, description: The label's text.}
    ContactPerson:
      description: A person to deal with at a client.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        firstName: {type: string, description: The given name.}
        lastName: {type: string, description: The family name.}
        email: {type: string, description: The address for mail.}
        phone: {type: string, description: The number to call.}
        jobTitle: {type: string, description: The person's role at work.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that the person speaks for.}
    ProjectMember:
      description: A user's place on a project.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [user]
      properties:
        user: {$ref: '#/components/schemas/User', x-ref: true, description: The member.}
    ProjectWorkTypeLink:
      description: A link that makes a work type available on a project.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [workType]
      properties:
        workType: {$ref: '#/components/schemas/WorkType', x-ref: true, description: The work type linked to.}
    Expense:
      description: A cost that a user ran up for a client.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [user, client, expenseType, paymentDate, quantity, unitPrice, isApproved, isBillable]
      properties:
        user: {$ref: '#/components/schemas/User', x-ref: true, description: Who paid.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it was for.}
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it was for.}
        expenseType: {$ref: '#/components/schemas/ExpenseType', x-ref: true, description: The kind of cost.}
        bill: {$ref: '#/components/schemas/Bill', x-ref: true, description: The bill that passes it on.}
        paymentDate: {type: string, format: date-time, description: When it was paid.}
        quantity: {type: number, description: The number of units.}
        unitPrice: {type: number, description: The price of one unit.}
        isApproved: {type: boolean, description: Whether it has passed review.}
        isBillable: {type: boolean, description: Whether it may be charged to the client.}
        description: {type: string, description: What was bought.}
    ExpenseType:
      description: A kind of expense, with its usual price.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [name, unitPrice, isActive, isBillable]
      properties:
        name: {type: string, description: What the kind is called.}
        unitName: {type: string, description: 'What is counted, such as hours or kilometres.'}
        unitPrice: {type: number, description: The price of one unit.}
        isActive: {type: boolean, description: Whether it is in use.}
        isBillable: {type: boolean, description: Whether such expenses may be charged to clients.}
    Lock:
      description: A bar on changing time records up to a date.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        lockedTo: {type: string, format: date-time, description: The end of the locked period.}
        note: {type: string, description: A free remark.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it applies to.}
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it applies to.}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: The user that it applies to.}
    Bill:
      description: An invoice to a client.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: Who is to pay.}
        contactPerson: {$ref: '#/components/schemas/ContactPerson', x-ref: true, description: The person that it is addressed to.}
        author: {$ref: '#/components/schemas/User', x-ref: true, description: Who issued it.}
        docNumber: {type: string, readOnly: true, description: The number that the server gave it.}
        docDate: {type: string, format: date-time, description: When it was issued.}
        dueDate: {type: string, format: date-time, description: When it must be paid.}
        vatDate: {type: string, format: date-time, x-go-name: VATDate, description: The tax point.}
        lastPaymentDate: {type: string, format: date-time, description: When money last came in for it.}
        approved: {type: boolean, description: Whether the client has accepted it.}
        draft: {type: boolean, description: Whether it is still being written.}
        description: {type: string, description: What it is for.}
        header: {type: string, description: The text above the items.}
        footer: {type: string, description: The text below them.}
        notes: {type: string, description: A free remark.}
        vatText: {type: string, x-go-name: VATText, description: The remark about VAT to print on it.}
        groupAttributes: {type: string, description: How its items are grouped.}
        itemsPrice: {type: number, description: 'The total before VAT, which the server works out.'}
        totalPrice: {type: number, description: 'The total with VAT, which the server works out.'}
        vatMode: {type: string, enum: [DECLARE_VAT, NO_VAT], x-enum-varnames: [Declare, None], x-go-name: VATMode, x-go-type-name: VATMode, description: Whether VAT is charged.}
        items: {type: array, items: {$ref: '#/components/schemas/BillItem'}, description: The list of its lines.}
        vats: {type: array, items: {$ref: '#/components/schemas/BillVAT'}, x-go-name: VATs, description: 'The list of its VAT amounts, by rate.'}
    BillItem:
      description: One line of a bill.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        docIndex: {type: integer, description: The line's place on the bill.}
        itemGroup: {type: string, description: The heading that it stands under.}
        attributes: {type: string, description: How records were gathered into the line.}
        unit: {type: string, description: 'What is counted, such as hours or kilometres.'}
        quantity: {type: number, description: The number of units.}
        unitPrice: {type: number, description: The price of one unit.}
        price: {type: number, description: The quantity times the unit price.}
    BillVAT:
      description: The VAT that a bill charges at one rate.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        vatRate: {type: number, x-go-name: VATRate, description: The rate of the tax.}
        vatPrice: {type: number, x-go-name: VATPrice, description: The amount of the tax.}
    TimePriceList:
      description: An entry of the price list, for the time records that match its references.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        price: {type: number, description: The rate to charge.}
        note: {type: string, description: A free remark.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it applies to.}
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it applies to.}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: The user that it applies to.}
        task: {$ref: '#/components/schemas/Task', x-ref: true, description: The task that it applies to.}
        workType: {$ref: '#/components/schemas/WorkType', x-ref: true, description: The work type that it applies to.}
    Department:
      description: A group of users under one manager.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        name: {type: string, description: What the group is called.}
        manager: {$ref: '#/components/schemas/User', x-ref: true, description: Who leads it.}
    DepartmentMember:
      description: A user's place in a department.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [department, user]
      properties:
        department: {$ref: '#/components/schemas/Department', x-ref: true, description: The department joined.}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: The member.}
    ExternalSystem:
      description: A system outside Primatime that objects are kept in step with.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        name: {type: string, description: What the system is called.}
        integrationPlugin: {type: string, description: The integration that talks to it.}
    TrashItem:
      description: The record of one object's deletion.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [deletedObjectClass, deletedObjectId]
      properties:
        deletedObjectClass: {type: string, description: The server's class name for the object.}
        deletedObjectId: {type: string, description: The object's own id.}
        groupId: {type: string, description: The id shared by everything that one delete removed.}

    Metadata:
      description: The server's description of one type of object.
      type: object
      properties:
        type: {type: string, description: The type's name.}
        path: {type: string, description: Where its collection is.}
        fields: {type: array, items: {$ref: '#/components/schemas/MetadataField'}, description: The list of its fields.}
        cascades: {type: array, items: {$ref: '#/components/schemas/MetadataCascade'}, description: The list of changes that spread to other types.}
    MetadataField:
      description: The server's description of one field.
      type: object
      properties:
        name: {type: string, description: The field's name in JSON.}
        type: {type: string, description: 'The field''s Java type, such as Long or Project.'}
        path: {type: string, description: 'The collection that it points into, if it is a reference.'}
        description: {type: string, description: What it means.}
        access: {type: string, description: 'One of READ_WRITE, READ_ONLY and WRITE_ONLY.'}
        defaultValue: {type: string, description: The value that it has if none is given.}
        constraints: {type: array, items: {$ref: '#/components/schemas/MetadataConstraint'}, description: The list of rules that its value must keep.}
    MetadataConstraint:
      description: A rule that a field's value must keep.
      type: object
      properties:
        type: {type: string, description: 'The rule''s name, such as NotNull or Size.'}
        details: {type: string, description: 'The rule''s bounds or pattern, as text.'}
    MetadataCascade:
      description: A change that spreads from an object to those that depend on it.
      type: object
      properties:
        cascadeType: {type: string, description: 'The kind of change, such as REMOVE.'}
        objectTypes: {type: array, items: {type: string}, description: The list of types that it reaches.}
