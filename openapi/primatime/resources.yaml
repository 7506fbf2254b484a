openapi: 3.1.0
info: {title: Primatime API, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{tenant}.api.primatime.com/v1', variables: {tenant: {default: yourtenant}}}]
security: [{token: []}]
x-go-package: primatimeapi
x-go-package-doc: |
  Package primatimeapi holds the models and operations of the Primatime API.

  # Reading

  Each function returns an operation to add to a batch of a Primatime client. A
  List gives one page of at most 1000, with no sign of whether more follow: read
  the whole list with batch.All. Package primatimequery builds filters and orders.

  A Summary operation counts and sums on the server, and the Totals and Slices
  operations report on time records.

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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTimeRecord
      tags: [timerecords]
      summary: Creates a time record.
      parameters:
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/CalculatePrice'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimeRecordBody'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$count:
    get:
      operationId: CountTimeRecords
      tags: [timerecords]
      summary: Counts time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$dummy:
    get:
      operationId: GetTimeRecordDummy
      tags: [timerecords]
      summary: Reads a made-up example of a time record, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TimeRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$metadata:
    get:
      operationId: GetTimeRecordMetadata
      tags: [timerecords]
      summary: Reads the server's description of the fields of a time record.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTimeRecord
      tags: [timerecords]
      summary: Reads a time record.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimeRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTimeRecord
      tags: [timerecords]
      summary: Changes the fields of a time record that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/CalculatePrice'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimeRecordBody'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTimeRecord
      tags: [timerecords]
      summary: Moves a time record to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTimeRecordFields
      tags: [timerecords]
      summary: Changes single fields of a time record, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/$updateprice:
    parameters: [{$ref: '#/components/parameters/ID'}]
    put:
      operationId: UpdateTimeRecordPrice
      tags: [timerecords]
      summary: Prices a time record again from the price list.
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTimeRecord
      tags: [timerecords]
      summary: Reads a time record from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimeRecordReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/summary:
    get:
      operationId: GetTimeRecordSummary
      tags: [timerecords]
      summary: Works out counts, sums, averages or extremes over time records.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$unbilled:
    get:
      operationId: ListUnbilledTimeRecords
      tags: [timerecords]
      summary: Reads a page of the time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$unbilledsummary:
    get:
      operationId: GetUnbilledSummary
      tags: [timerecords]
      summary: Sums up the time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/$calculateprice:
    post:
      operationId: CalculateTimeRecordPrice
      tags: [timerecords]
      summary: Works out what a time record would cost by the price list, and stores nothing.
      x-access: read
      requestBody: {$ref: '#/components/requestBodies/TimeRecordBody'}
      responses: {'200': {$ref: '#/components/responses/PriceReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/relations:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTimeRecordRelations
      tags: [timerecords]
      summary: Reads a page of a time record's links to other objects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/relations/@inbound:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTimeRecordInboundRelations
      tags: [timerecords]
      summary: Reads a page of a time record's inbound links.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/timerecords/{id}/relations/@outbound:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTimeRecordOutboundRelations
      tags: [timerecords]
      summary: Reads a page of a time record's outbound links.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /time/projects:
    get:
      operationId: ListProjects
      tags: [projects]
      summary: Reads a page of projects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProject
      tags: [projects]
      summary: Creates a project.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ProjectBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/$count:
    get:
      operationId: CountProjects
      tags: [projects]
      summary: Counts projects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/$dummy:
    get:
      operationId: GetProjectDummy
      tags: [projects]
      summary: Reads a made-up example of a project, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ProjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/$metadata:
    get:
      operationId: GetProjectMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/@editable:
    get:
      operationId: ListEditableProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user may change.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/@member:
    get:
      operationId: ListMemberProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user is a member of.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/@own:
    get:
      operationId: ListOwnProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user owns.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/@trackable:
    get:
      operationId: ListTrackableProjects
      tags: [projects]
      summary: Reads a page of the projects that the signed-in user may record time on.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProject
      tags: [projects]
      summary: Reads a project.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ProjectCountParam'}]
      responses: {'200': {$ref: '#/components/responses/ProjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProject
      tags: [projects]
      summary: Changes the fields of a project that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ProjectBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProject
      tags: [projects]
      summary: Moves a project to the trash.
      description: Its tasks, time records and members go with it.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/$activate:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ActivateProject
      tags: [projects]
      summary: Makes a project active.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/$deactivate:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: DeactivateProject
      tags: [projects]
      summary: Makes a project inactive.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectFields
      tags: [projects]
      summary: Changes single fields of a project, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProject
      tags: [projects]
      summary: Reads a project from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/tasks/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountProjectTasks
      tags: [projects]
      summary: Counts a project's tasks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountProjectTimeRecords
      tags: [projects]
      summary: Counts a project's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ProjectMemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProjectMember
      tags: [projects]
      summary: Creates a project's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ProjectMemberBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/$count:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: CountProjectMembers
      tags: [projects]
      summary: Counts a project's members.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/$dummy:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectMemberDummy
      tags: [projects]
      summary: Reads a made-up example of a project's member, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ProjectMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/$metadata:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectMemberMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project's member.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ProjectMemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/{id}:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProjectMember
      tags: [projects]
      summary: Reads a project's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProjectMember
      tags: [projects]
      summary: Changes the fields of a project's member that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ProjectMemberBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProjectMember
      tags: [projects]
      summary: Moves a project's member to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectMemberFields
      tags: [projects]
      summary: Changes single fields of a project's member, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProjectMember
      tags: [projects]
      summary: Reads a project's member from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateProjectWorkTypeLink
      tags: [projects]
      summary: Creates a project's link to a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ProjectWorkTypeLinkBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/$count:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: CountProjectWorkTypeLinks
      tags: [projects]
      summary: Counts a project's links to work types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/$dummy:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectWorkTypeLinkDummy
      tags: [projects]
      summary: Reads a made-up example of a project's link to a work type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/$metadata:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectWorkTypeLinkMetadata
      tags: [projects]
      summary: Reads the server's description of the fields of a project's link to a work type.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/{id}:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProjectWorkTypeLink
      tags: [projects]
      summary: Reads a project's link to a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateProjectWorkTypeLink
      tags: [projects]
      summary: Changes the fields of a project's link to a work type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ProjectWorkTypeLinkBody'}
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteProjectWorkTypeLink
      tags: [projects]
      summary: Moves a project's link to a work type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetProjectWorkTypeLinkFields
      tags: [projects]
      summary: Changes single fields of a project's link to a work type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ProjectID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedProjectWorkTypeLink
      tags: [projects]
      summary: Reads a project's link to a work type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ProjectWorkTypeLinkReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/summary:
    get:
      operationId: GetProjectSummary
      tags: [projects]
      summary: Works out counts, sums, averages or extremes over projects.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/members/summary:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectMemberSummary
      tags: [projects]
      summary: Works out counts, sums, averages or extremes over a project's members.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{projectId}/worktypelinks/summary:
    parameters: [{$ref: '#/components/parameters/ProjectID'}]
    get:
      operationId: GetProjectWorkTypeLinkSummary
      tags: [projects]
      summary: Works out counts, sums, averages or extremes over a project's links to work types.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/tasks/@trackable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectTrackableTasks
      tags: [projects]
      summary: Reads a page of a project's tasks that the signed-in user may record time on.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/tasks/@editable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectEditableTasks
      tags: [projects]
      summary: Reads a page of a project's tasks that the signed-in user may change.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/timerecords/$unbilled:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectUnbilledTimeRecords
      tags: [projects]
      summary: Reads a page of a project's time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/timerecords/$unbilledsummary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetProjectUnbilledSummary
      tags: [projects]
      summary: Sums up a project's time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/pricelists:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListProjectTimePriceLists
      tags: [projects]
      summary: Reads a page of a project's entries of the price list.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/pricelists/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountProjectTimePriceLists
      tags: [projects]
      summary: Counts a project's entries of the price list.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/projects/{id}/pricelists/$findpricelist:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: FindProjectTimePriceList
      tags: [projects]
      summary: Finds the one among a project's entries of the price list that applies.
      description: The vendor documents only the path.
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /time/clients:
    get:
      operationId: ListClients
      tags: [clients]
      summary: Reads a page of clients.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ClientCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ClientPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateClient
      tags: [clients]
      summary: Creates a client.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ClientBody'}
      responses: {'200': {$ref: '#/components/responses/ClientReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/$count:
    get:
      operationId: CountClients
      tags: [clients]
      summary: Counts clients.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/$dummy:
    get:
      operationId: GetClientDummy
      tags: [clients]
      summary: Reads a made-up example of a client, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ClientReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/$metadata:
    get:
      operationId: GetClientMetadata
      tags: [clients]
      summary: Reads the server's description of the fields of a client.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ClientPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ContactPersonPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateContactPerson
      tags: [clients]
      summary: Creates a client's contact person.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ContactPersonBody'}
      responses: {'200': {$ref: '#/components/responses/ContactPersonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/$count:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: CountContactPersons
      tags: [clients]
      summary: Counts a client's contact persons.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/$dummy:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: GetContactPersonDummy
      tags: [clients]
      summary: Reads a made-up example of a client's contact person, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ContactPersonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/$metadata:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: GetContactPersonMetadata
      tags: [clients]
      summary: Reads the server's description of the fields of a client's contact person.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ContactPersonPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/{id}:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetContactPerson
      tags: [clients]
      summary: Reads a client's contact person.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ContactPersonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateContactPerson
      tags: [clients]
      summary: Changes the fields of a client's contact person that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ContactPersonBody'}
      responses: {'200': {$ref: '#/components/responses/ContactPersonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteContactPerson
      tags: [clients]
      summary: Moves a client's contact person to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetContactPersonFields
      tags: [clients]
      summary: Changes single fields of a client's contact person, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ClientID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedContactPerson
      tags: [clients]
      summary: Reads a client's contact person from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ContactPersonReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetClient
      tags: [clients]
      summary: Reads a client.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ClientCountParam'}]
      responses: {'200': {$ref: '#/components/responses/ClientReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateClient
      tags: [clients]
      summary: Changes the fields of a client that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ClientBody'}
      responses: {'200': {$ref: '#/components/responses/ClientReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteClient
      tags: [clients]
      summary: Moves a client to the trash.
      description: Its bills and contact persons go with it.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetClientFields
      tags: [clients]
      summary: Changes single fields of a client, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedClient
      tags: [clients]
      summary: Reads a client from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ClientReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/projects/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountClientProjects
      tags: [clients]
      summary: Counts a client's projects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/summary:
    get:
      operationId: GetClientSummary
      tags: [clients]
      summary: Works out counts, sums, averages or extremes over clients.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{clientId}/contacts/summary:
    parameters: [{$ref: '#/components/parameters/ClientID'}]
    get:
      operationId: GetContactPersonSummary
      tags: [clients]
      summary: Works out counts, sums, averages or extremes over a client's contact persons.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/bills:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientBills
      tags: [clients]
      summary: Reads a page of a client's bills.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/bills/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountClientBills
      tags: [clients]
      summary: Counts a client's bills.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/projects/@own:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientOwnProjects
      tags: [clients]
      summary: Reads a page of a client's projects that the signed-in user owns.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/projects/@member:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientMemberProjects
      tags: [clients]
      summary: Reads a page of a client's projects that the signed-in user is a member of.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/projects/@trackable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientTrackableProjects
      tags: [clients]
      summary: Reads a page of a client's projects that the signed-in user may record time on.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/clients/{id}/projects/@editable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListClientEditableProjects
      tags: [clients]
      summary: Reads a page of a client's projects that the signed-in user may change.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTask
      tags: [tasks]
      summary: Creates a task.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TaskBody'}
      responses: {'200': {$ref: '#/components/responses/TaskReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/$count:
    get:
      operationId: CountTasks
      tags: [tasks]
      summary: Counts tasks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/$dummy:
    get:
      operationId: GetTaskDummy
      tags: [tasks]
      summary: Reads a made-up example of a task, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TaskReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/$metadata:
    get:
      operationId: GetTaskMetadata
      tags: [tasks]
      summary: Reads the server's description of the fields of a task.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTask
      tags: [tasks]
      summary: Reads a task.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TaskReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTask
      tags: [tasks]
      summary: Changes the fields of a task that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TaskBody'}
      responses: {'200': {$ref: '#/components/responses/TaskReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTask
      tags: [tasks]
      summary: Moves a task to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTaskFields
      tags: [tasks]
      summary: Changes single fields of a task, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTask
      tags: [tasks]
      summary: Reads a task from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TaskReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountTaskTimeRecords
      tags: [tasks]
      summary: Counts a task's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/summary:
    get:
      operationId: GetTaskSummary
      tags: [tasks]
      summary: Works out counts, sums, averages or extremes over tasks.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/@trackable:
    get:
      operationId: ListTrackableTasks
      tags: [tasks]
      summary: Reads a page of the tasks that the signed-in user may record time on.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/@editable:
    get:
      operationId: ListEditableTasks
      tags: [tasks]
      summary: Reads a page of the tasks that the signed-in user may change.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TaskPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}/timerecords/$unbilled:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTaskUnbilledTimeRecords
      tags: [tasks]
      summary: Reads a page of a task's time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tasks/{id}/timerecords/$unbilledsummary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTaskUnbilledSummary
      tags: [tasks]
      summary: Sums up a task's time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountUserTimeRecords
      tags: [users]
      summary: Counts a user's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/UserPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateUser
      tags: [users]
      summary: Creates a user.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/UserBody'}
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/$count:
    get:
      operationId: CountUsers
      tags: [users]
      summary: Counts users.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/$dummy:
    get:
      operationId: GetUserDummy
      tags: [users]
      summary: Reads a made-up example of a user, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/$metadata:
    get:
      operationId: GetUserMetadata
      tags: [users]
      summary: Reads the server's description of the fields of a user.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/UserPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self:
    get:
      operationId: GetCurrentUser
      tags: [users]
      summary: Reads the user who is signed in.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {description: The user., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys:
    post:
      operationId: CreateSecretKey
      tags: [users]
      summary: Creates a secret key for the user who is signed in.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}
      responses: {'200': {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    get:
      operationId: ListSecretKeys
      tags: [users]
      summary: Reads a page of the signed-in user's secret keys.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SecretKeyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUser
      tags: [users]
      summary: Reads a user.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateUser
      tags: [users]
      summary: Changes the fields of a user that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/UserBody'}
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteUser
      tags: [users]
      summary: Moves a user to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetUserFields
      tags: [users]
      summary: Changes single fields of a user, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedUser
      tags: [users]
      summary: Reads a user from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/UserReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/summary:
    get:
      operationId: GetUserSummary
      tags: [users]
      summary: Works out counts, sums, averages or extremes over users.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/$count:
    get:
      operationId: CountSecretKeys
      tags: [users]
      summary: Counts the signed-in user's secret keys.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/$dummy:
    get:
      operationId: GetSecretKeyDummy
      tags: [users]
      summary: Reads a made-up example of a secret key of the signed-in user, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/SecretKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/$metadata:
    get:
      operationId: GetSecretKeyMetadata
      tags: [users]
      summary: Reads the server's description of the fields of a secret key of the signed-in user.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/@deleted:
    get:
      operationId: ListDeletedSecretKeys
      tags: [users]
      summary: Reads a page of the signed-in user's secret keys that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SecretKeyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/summary:
    get:
      operationId: GetSecretKeySummary
      tags: [users]
      summary: Works out counts, sums, averages or extremes over the signed-in user's secret keys.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSecretKey
      tags: [users]
      summary: Reads a secret key of the signed-in user.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SecretKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateSecretKey
      tags: [users]
      summary: Changes the fields of a secret key of the signed-in user that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/SecretKeyBody'}
      responses: {'200': {$ref: '#/components/responses/SecretKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSecretKey
      tags: [users]
      summary: Moves a secret key of the signed-in user to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetSecretKeyFields
      tags: [users]
      summary: Changes single fields of a secret key of the signed-in user, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/secretkeys/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedSecretKey
      tags: [users]
      summary: Reads a secret key of the signed-in user from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SecretKeyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserProjects
      tags: [users]
      summary: Reads a page of a user's projects.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountUserProjects
      tags: [users]
      summary: Counts a user's projects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/accesses:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserAccesses
      tags: [users]
      summary: Reads a page of a user's accesses to products.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/accesses/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountUserAccesses
      tags: [users]
      summary: Counts a user's accesses to products.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects/@own:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserOwnProjects
      tags: [users]
      summary: Reads a page of the projects that a user owns.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects/@trackable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserTrackableProjects
      tags: [users]
      summary: Reads a page of the projects that a user may record time on.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects/@editable:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserEditableProjects
      tags: [users]
      summary: Reads a page of the projects that a user may change.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ProjectCountParam'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ProjectPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/projects/@member/summary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUserMemberProjectSummary
      tags: [users]
      summary: Works out counts, sums, averages or extremes over the projects that a user is a member of.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/timerecords/$unbilled:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserUnbilledTimeRecords
      tags: [users]
      summary: Reads a page of a user's time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/timerecords/$unbilledsummary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUserUnbilledSummary
      tags: [users]
      summary: Sums up a user's time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/pricelists:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserTimePriceLists
      tags: [users]
      summary: Reads a page of a user's entries of the price list.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/pricelists/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountUserTimePriceLists
      tags: [users]
      summary: Counts a user's entries of the price list.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/users/{id}/pricelists/$findpricelist:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: FindUserTimePriceList
      tags: [users]
      summary: Finds the one among a user's entries of the price list that applies.
      description: The vendor documents only the path.
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/accesses/@exceeded:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUserExceededAccesses
      tags: [users]
      summary: Reads a page of a user's accesses that the licence does not cover.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/accesses/products/$allowed:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUserAllowedProducts
      tags: [users]
      summary: Reads the products that a user's accesses allow.
      description: The vendor documents only the path, so the result is left as it comes.
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/accesses/product/{product}/$free:
    parameters: [{$ref: '#/components/parameters/ID'}, {$ref: '#/components/parameters/ProductParam'}]
    get:
      operationId: GetUserFreeAccesses
      tags: [users]
      summary: Asks about a product's free accesses, for one user.
      description: The vendor documents only the path, so the result is left as it comes. Its name could also mean that it frees them.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/$setEmail:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetUserEmail
      tags: [users]
      summary: Changes a user's email address.
      description: The vendor documents only the path. Read the value back to see that it has changed.
      parameters: [{name: email, in: query, required: true, description: The new address., schema: {type: string}}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/$confirmation:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: RequestUserConfirmation
      tags: [users]
      summary: Asks for the confirmation id with which a user sets a new password.
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/roles:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListRolesOfUser
      tags: [users]
      summary: Reads a page of the roles that a user has.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RolePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/competencies:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCompetenciesOfUser
      tags: [users]
      summary: Reads what a user is permitted to do.
      description: The vendor documents only the path, so the result is left as it comes.
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/{id}/signature:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUserSignature
      tags: [users]
      summary: Reads the name, type and size of a user's signature.
      responses: {'200': {$ref: '#/components/responses/FileMetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/signature:
    get:
      operationId: GetCurrentUserSignature
      tags: [users]
      summary: Reads the name, type and size of the signed-in user's signature.
      responses: {'200': {$ref: '#/components/responses/FileMetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/WorkTypePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateWorkType
      tags: [worktypes]
      summary: Creates a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/WorkTypeBody'}
      responses: {'200': {$ref: '#/components/responses/WorkTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/$count:
    get:
      operationId: CountWorkTypes
      tags: [worktypes]
      summary: Counts work types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/$dummy:
    get:
      operationId: GetWorkTypeDummy
      tags: [worktypes]
      summary: Reads a made-up example of a work type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/WorkTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/$metadata:
    get:
      operationId: GetWorkTypeMetadata
      tags: [worktypes]
      summary: Reads the server's description of the fields of a work type.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/WorkTypePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWorkType
      tags: [worktypes]
      summary: Reads a work type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/WorkTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateWorkType
      tags: [worktypes]
      summary: Changes the fields of a work type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/WorkTypeBody'}
      responses: {'200': {$ref: '#/components/responses/WorkTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteWorkType
      tags: [worktypes]
      summary: Moves a work type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetWorkTypeFields
      tags: [worktypes]
      summary: Changes single fields of a work type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedWorkType
      tags: [worktypes]
      summary: Reads a work type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/WorkTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountWorkTypeTimeRecords
      tags: [worktypes]
      summary: Counts a work type's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/summary:
    get:
      operationId: GetWorkTypeSummary
      tags: [worktypes]
      summary: Works out counts, sums, averages or extremes over work types.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/@linked:
    get:
      operationId: ListLinkedWorkTypes
      tags: [worktypes]
      summary: Reads a page of the work types that are linked to projects.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/WorkTypePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/timerecords/$unbilled:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListWorkTypeUnbilledTimeRecords
      tags: [worktypes]
      summary: Reads a page of a work type's time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/timerecords/$unbilledsummary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetWorkTypeUnbilledSummary
      tags: [worktypes]
      summary: Sums up a work type's time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/pricelists:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListWorkTypeTimePriceLists
      tags: [worktypes]
      summary: Reads a page of a work type's entries of the price list.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/pricelists/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountWorkTypeTimePriceLists
      tags: [worktypes]
      summary: Counts a work type's entries of the price list.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/worktypes/{id}/pricelists/$findpricelist:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: FindWorkTypeTimePriceList
      tags: [worktypes]
      summary: Finds the one among a work type's entries of the price list that applies.
      description: The vendor documents only the path.
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/TagPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTag
      tags: [tags]
      summary: Creates a tag.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TagBody'}
      responses: {'200': {$ref: '#/components/responses/TagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/$count:
    get:
      operationId: CountTags
      tags: [tags]
      summary: Counts tags.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/$dummy:
    get:
      operationId: GetTagDummy
      tags: [tags]
      summary: Reads a made-up example of a tag, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/$metadata:
    get:
      operationId: GetTagMetadata
      tags: [tags]
      summary: Reads the server's description of the fields of a tag.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TagPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTag
      tags: [tags]
      summary: Reads a tag.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTag
      tags: [tags]
      summary: Changes the fields of a tag that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TagBody'}
      responses: {'200': {$ref: '#/components/responses/TagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTag
      tags: [tags]
      summary: Moves a tag to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTagFields
      tags: [tags]
      summary: Changes single fields of a tag, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTag
      tags: [tags]
      summary: Reads a tag from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TagReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}/timerecords/$count:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: CountTagTimeRecords
      tags: [tags]
      summary: Counts a tag's time records.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/summary:
    get:
      operationId: GetTagSummary
      tags: [tags]
      summary: Works out counts, sums, averages or extremes over tags.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}/timerecords/$unbilled:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListTagUnbilledTimeRecords
      tags: [tags]
      summary: Reads a page of a tag's time records that are on no bill.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/TimeRecordPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/tags/{id}/timerecords/$unbilledsummary:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTagUnbilledSummary
      tags: [tags]
      summary: Sums up a tag's time records that are on no bill.
      description: The vendor documents only the path, so the result is left as it comes.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/ExpensePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateExpense
      tags: [expenses]
      summary: Creates an expense.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ExpenseBody'}
      responses: {'200': {$ref: '#/components/responses/ExpenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/$count:
    get:
      operationId: CountExpenses
      tags: [expenses]
      summary: Counts expenses.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/$dummy:
    get:
      operationId: GetExpenseDummy
      tags: [expenses]
      summary: Reads a made-up example of an expense, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ExpenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/$metadata:
    get:
      operationId: GetExpenseMetadata
      tags: [expenses]
      summary: Reads the server's description of the fields of an expense.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ExpensePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExpense
      tags: [expenses]
      summary: Reads an expense.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateExpense
      tags: [expenses]
      summary: Changes the fields of an expense that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ExpenseBody'}
      responses: {'200': {$ref: '#/components/responses/ExpenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteExpense
      tags: [expenses]
      summary: Moves an expense to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExpenseFields
      tags: [expenses]
      summary: Changes single fields of an expense, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExpense
      tags: [expenses]
      summary: Reads an expense from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenses/summary:
    get:
      operationId: GetExpenseSummary
      tags: [expenses]
      summary: Works out counts, sums, averages or extremes over expenses.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/ExpenseTypePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateExpenseType
      tags: [expenseTypes]
      summary: Creates an expense type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ExpenseTypeBody'}
      responses: {'200': {$ref: '#/components/responses/ExpenseTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/$count:
    get:
      operationId: CountExpenseTypes
      tags: [expenseTypes]
      summary: Counts expense types.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/$dummy:
    get:
      operationId: GetExpenseTypeDummy
      tags: [expenseTypes]
      summary: Reads a made-up example of an expense type, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ExpenseTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/$metadata:
    get:
      operationId: GetExpenseTypeMetadata
      tags: [expenseTypes]
      summary: Reads the server's description of the fields of an expense type.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ExpenseTypePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExpenseType
      tags: [expenseTypes]
      summary: Reads an expense type.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateExpenseType
      tags: [expenseTypes]
      summary: Changes the fields of an expense type that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ExpenseTypeBody'}
      responses: {'200': {$ref: '#/components/responses/ExpenseTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteExpenseType
      tags: [expenseTypes]
      summary: Moves an expense type to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExpenseTypeFields
      tags: [expenseTypes]
      summary: Changes single fields of an expense type, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExpenseType
      tags: [expenseTypes]
      summary: Reads an expense type from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExpenseTypeReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/expenseTypes/summary:
    get:
      operationId: GetExpenseTypeSummary
      tags: [expenseTypes]
      summary: Works out counts, sums, averages or extremes over expense types.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/LockPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateLock
      tags: [locks]
      summary: Creates a lock.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/LockBody'}
      responses: {'200': {$ref: '#/components/responses/LockReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/$count:
    get:
      operationId: CountLocks
      tags: [locks]
      summary: Counts locks.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/$dummy:
    get:
      operationId: GetLockDummy
      tags: [locks]
      summary: Reads a made-up example of a lock, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/LockReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/$metadata:
    get:
      operationId: GetLockMetadata
      tags: [locks]
      summary: Reads the server's description of the fields of a lock.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/LockPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLock
      tags: [locks]
      summary: Reads a lock.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/LockReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateLock
      tags: [locks]
      summary: Changes the fields of a lock that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/LockBody'}
      responses: {'200': {$ref: '#/components/responses/LockReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteLock
      tags: [locks]
      summary: Moves a lock to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetLockFields
      tags: [locks]
      summary: Changes single fields of a lock, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedLock
      tags: [locks]
      summary: Reads a lock from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/LockReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/locks/summary:
    get:
      operationId: GetLockSummary
      tags: [locks]
      summary: Works out counts, sums, averages or extremes over locks.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/BillPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateBill
      tags: [bills]
      summary: Creates a bill.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/BillBody'}
      responses: {'200': {$ref: '#/components/responses/BillReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$count:
    get:
      operationId: CountBills
      tags: [bills]
      summary: Counts bills.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$dummy:
    get:
      operationId: GetBillDummy
      tags: [bills]
      summary: Reads a made-up example of a bill, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/BillReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$metadata:
    get:
      operationId: GetBillMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/BillPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/BillItemPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateBillItem
      tags: [bills]
      summary: Creates a bill's item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/BillItemBody'}
      responses: {'200': {$ref: '#/components/responses/BillItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/$count:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: CountBillItems
      tags: [bills]
      summary: Counts a bill's items.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/$dummy:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillItemDummy
      tags: [bills]
      summary: Reads a made-up example of a bill's item, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/BillItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/$metadata:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillItemMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill's item.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/BillItemPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBillItem
      tags: [bills]
      summary: Reads a bill's item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateBillItem
      tags: [bills]
      summary: Changes the fields of a bill's item that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/BillItemBody'}
      responses: {'200': {$ref: '#/components/responses/BillItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBillItem
      tags: [bills]
      summary: Moves a bill's item to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}/$set:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillItemFields
      tags: [bills]
      summary: Changes single fields of a bill's item, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBillItem
      tags: [bills]
      summary: Reads a bill's item from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/BillVATPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateBillVAT
      tags: [bills]
      summary: Creates a bill's VAT line.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/BillVATBody'}
      responses: {'200': {$ref: '#/components/responses/BillVATReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/$count:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: CountBillVATs
      tags: [bills]
      summary: Counts a bill's VAT lines.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/$dummy:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillVATDummy
      tags: [bills]
      summary: Reads a made-up example of a bill's VAT line, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/BillVATReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/$metadata:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillVATMetadata
      tags: [bills]
      summary: Reads the server's description of the fields of a bill's VAT line.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/BillVATPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/{id}:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBillVAT
      tags: [bills]
      summary: Reads a bill's VAT line.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillVATReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateBillVAT
      tags: [bills]
      summary: Changes the fields of a bill's VAT line that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/BillVATBody'}
      responses: {'200': {$ref: '#/components/responses/BillVATReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBillVAT
      tags: [bills]
      summary: Moves a bill's VAT line to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/{id}/$set:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillVATFields
      tags: [bills]
      summary: Changes single fields of a bill's VAT line, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBillVAT
      tags: [bills]
      summary: Reads a bill's VAT line from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillVATReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetBill
      tags: [bills]
      summary: Reads a bill.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateBill
      tags: [bills]
      summary: Changes the fields of a bill that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/BillBody'}
      responses: {'200': {$ref: '#/components/responses/BillReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteBill
      tags: [bills]
      summary: Moves a bill to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetBillFields
      tags: [bills]
      summary: Changes single fields of a bill, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedBill
      tags: [bills]
      summary: Reads a bill from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/BillReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/summary:
    get:
      operationId: GetBillSummary
      tags: [bills]
      summary: Works out counts, sums, averages or extremes over bills.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/summary:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillItemSummary
      tags: [bills]
      summary: Works out counts, sums, averages or extremes over a bill's items.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/vats/summary:
    parameters: [{$ref: '#/components/parameters/BillID'}]
    get:
      operationId: GetBillVATSummary
      tags: [bills]
      summary: Works out counts, sums, averages or extremes over a bill's VAT lines.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/billitems/{id}/bills:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillItemBills
      tags: [bills]
      summary: Reads a page of the bills that hold an item.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/billvats/{id}/bills:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillVATBills
      tags: [bills]
      summary: Reads a page of the bills that hold a VAT line.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/BillPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}/relations:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillItemRelations
      tags: [bills]
      summary: Reads a page of a bill item's links to other objects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}/relations/@inbound:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillItemInboundRelations
      tags: [bills]
      summary: Reads a page of a bill item's inbound links.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{billId}/items/{id}/relations/@outbound:
    parameters: [{$ref: '#/components/parameters/BillID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillItemOutboundRelations
      tags: [bills]
      summary: Reads a page of a bill item's outbound links.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/{id}/billitems/relations:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListBillRelations
      tags: [bills]
      summary: Reads a page of the links of all of a bill's items.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$getNextDocNumber:
    get:
      operationId: GetNextBillNumber
      tags: [bills]
      summary: Reads the whole number that the next bill gets.
      description: The vendor documents only the path. It may use the number up.
      x-access: write
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TextReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$getNextDocNumberPart:
    get:
      operationId: GetNextBillNumberPart
      tags: [bills]
      summary: Reads the running part of the next bill's number.
      description: The vendor documents only the path. It may use the number up.
      x-access: write
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TextReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/bills/$setNextDocNumberPart:
    post:
      operationId: SetNextBillNumberPart
      tags: [bills]
      summary: Sets the running part of the next bill's number.
      description: The vendor documents only the path. Read the value back to see that it has changed.
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/TimePriceListPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTimePriceList
      tags: [pricelists]
      summary: Creates an entry of the price list.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TimePriceListBody'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/$count:
    get:
      operationId: CountTimePriceLists
      tags: [pricelists]
      summary: Counts entries of the price list.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/$dummy:
    get:
      operationId: GetTimePriceListDummy
      tags: [pricelists]
      summary: Reads a made-up example of an entry of the price list, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/$metadata:
    get:
      operationId: GetTimePriceListMetadata
      tags: [pricelists]
      summary: Reads the server's description of the fields of an entry of the price list.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/TimePriceListPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTimePriceList
      tags: [pricelists]
      summary: Reads an entry of the price list.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTimePriceList
      tags: [pricelists]
      summary: Changes the fields of an entry of the price list that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TimePriceListBody'}
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTimePriceList
      tags: [pricelists]
      summary: Moves an entry of the price list to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTimePriceListFields
      tags: [pricelists]
      summary: Changes single fields of an entry of the price list, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedTimePriceList
      tags: [pricelists]
      summary: Reads an entry of the price list from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/summary:
    get:
      operationId: GetTimePriceListSummary
      tags: [pricelists]
      summary: Works out counts, sums, averages or extremes over entries of the price list.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /billing/pricelists/time/$findpricelist:
    get:
      operationId: FindTimePriceList
      tags: [pricelists]
      summary: Finds the entry of the price list that applies.
      description: The vendor documents only the path.
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/TimePriceListReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/DepartmentPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDepartment
      tags: [departments]
      summary: Creates a department.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/DepartmentBody'}
      responses: {'200': {$ref: '#/components/responses/DepartmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/$count:
    get:
      operationId: CountDepartments
      tags: [departments]
      summary: Counts departments.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/$dummy:
    get:
      operationId: GetDepartmentDummy
      tags: [departments]
      summary: Reads a made-up example of a department, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/DepartmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/$metadata:
    get:
      operationId: GetDepartmentMetadata
      tags: [departments]
      summary: Reads the server's description of the fields of a department.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/DepartmentPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDepartment
      tags: [departments]
      summary: Reads a department.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDepartment
      tags: [departments]
      summary: Changes the fields of a department that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/DepartmentBody'}
      responses: {'200': {$ref: '#/components/responses/DepartmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDepartment
      tags: [departments]
      summary: Moves a department to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDepartmentFields
      tags: [departments]
      summary: Changes single fields of a department, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDepartment
      tags: [departments]
      summary: Reads a department from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/summary:
    get:
      operationId: GetDepartmentSummary
      tags: [departments]
      summary: Works out counts, sums, averages or extremes over departments.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departments/@member:
    get:
      operationId: ListMemberDepartments
      tags: [departments]
      summary: Reads a page of the departments that the signed-in user is a member of.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DepartmentPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDepartmentMember
      tags: [departmentmembers]
      summary: Creates a department's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/DepartmentMemberBody'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/$count:
    get:
      operationId: CountDepartmentMembers
      tags: [departmentmembers]
      summary: Counts the departments' members.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/$dummy:
    get:
      operationId: GetDepartmentMemberDummy
      tags: [departmentmembers]
      summary: Reads a made-up example of a department's member, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/$metadata:
    get:
      operationId: GetDepartmentMemberMetadata
      tags: [departmentmembers]
      summary: Reads the server's description of the fields of a department's member.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDepartmentMember
      tags: [departmentmembers]
      summary: Reads a department's member.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDepartmentMember
      tags: [departmentmembers]
      summary: Changes the fields of a department's member that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/DepartmentMemberBody'}
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDepartmentMember
      tags: [departmentmembers]
      summary: Moves a department's member to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDepartmentMemberFields
      tags: [departmentmembers]
      summary: Changes single fields of a department's member, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDepartmentMember
      tags: [departmentmembers]
      summary: Reads a department's member from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DepartmentMemberReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /departmentmembers/summary:
    get:
      operationId: GetDepartmentMemberSummary
      tags: [departmentmembers]
      summary: Works out counts, sums, averages or extremes over the departments' members.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {$ref: '#/components/responses/ExternalSystemPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateExternalSystem
      tags: [externalsystems]
      summary: Creates an external system.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ExternalSystemBody'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/$count:
    get:
      operationId: CountExternalSystems
      tags: [externalsystems]
      summary: Counts external systems.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/$dummy:
    get:
      operationId: GetExternalSystemDummy
      tags: [externalsystems]
      summary: Reads a made-up example of an external system, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ExternalSystemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/$metadata:
    get:
      operationId: GetExternalSystemMetadata
      tags: [externalsystems]
      summary: Reads the server's description of the fields of an external system.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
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
      responses: {'200': {$ref: '#/components/responses/ExternalSystemPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetExternalSystem
      tags: [externalsystems]
      summary: Reads an external system.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExternalSystemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateExternalSystem
      tags: [externalsystems]
      summary: Changes the fields of an external system that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ExternalSystemBody'}
      responses: {'200': {$ref: '#/components/responses/ExternalSystemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteExternalSystem
      tags: [externalsystems]
      summary: Moves an external system to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetExternalSystemFields
      tags: [externalsystems]
      summary: Changes single fields of an external system, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedExternalSystem
      tags: [externalsystems]
      summary: Reads an external system from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ExternalSystemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /externalsystems/summary:
    get:
      operationId: GetExternalSystemSummary
      tags: [externalsystems]
      summary: Works out counts, sums, averages or extremes over external systems.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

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
      responses: {'200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TrashItem'}}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateTrashItem
      tags: [trash]
      summary: Creates a trash item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/TrashItemBody'}
      responses: {'200': {$ref: '#/components/responses/TrashItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/$count:
    get:
      operationId: CountTrashItems
      tags: [trash]
      summary: Counts trash items.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/$dummy:
    get:
      operationId: GetTrashItemDummy
      tags: [trash]
      summary: Reads a made-up example of a trash item, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/TrashItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/$metadata:
    get:
      operationId: GetTrashItemMetadata
      tags: [trash]
      summary: Reads the server's description of the fields of a trash item.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTrashItem
      tags: [trash]
      summary: Reads a trash item.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/TrashItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateTrashItem
      tags: [trash]
      summary: Changes the fields of a trash item that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/TrashItemBody'}
      responses: {'200': {$ref: '#/components/responses/TrashItemReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteTrashItem
      tags: [trash]
      summary: Deletes a trash item.
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/{id}/$restore:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: RestoreTrashItem
      tags: [trash]
      summary: Brings an object back from the trash.
      description: The id is that of the object's TrashItem, and not the object's own.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetTrashItemFields
      tags: [trash]
      summary: Changes single fields of a trash item, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /trash/summary:
    get:
      operationId: GetTrashItemSummary
      tags: [trash]
      summary: Works out counts, sums, averages or extremes over trash items.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /time/impulses:
    get:
      operationId: ListImpulses
      tags: [impulses]
      summary: Reads a page of timers.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ImpulsePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateImpulse
      tags: [impulses]
      summary: Creates a timer.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/ImpulseBody'}
      responses: {'200': {$ref: '#/components/responses/ImpulseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/$count:
    get:
      operationId: CountImpulses
      tags: [impulses]
      summary: Counts timers.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/$dummy:
    get:
      operationId: GetImpulseDummy
      tags: [impulses]
      summary: Reads a made-up example of a timer, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/ImpulseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/$metadata:
    get:
      operationId: GetImpulseMetadata
      tags: [impulses]
      summary: Reads the server's description of the fields of a timer.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/@deleted:
    get:
      operationId: ListDeletedImpulses
      tags: [impulses]
      summary: Reads a page of timers that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ImpulsePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/summary:
    get:
      operationId: GetImpulseSummary
      tags: [impulses]
      summary: Works out counts, sums, averages or extremes over timers.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetImpulse
      tags: [impulses]
      summary: Reads a timer.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ImpulseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateImpulse
      tags: [impulses]
      summary: Changes the fields of a timer that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/ImpulseBody'}
      responses: {'200': {$ref: '#/components/responses/ImpulseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteImpulse
      tags: [impulses]
      summary: Moves a timer to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetImpulseFields
      tags: [impulses]
      summary: Changes single fields of a timer, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedImpulse
      tags: [impulses]
      summary: Reads a timer from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/ImpulseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/@stopwatch:
    get:
      operationId: ListStopwatchImpulses
      tags: [impulses]
      summary: Reads a page of the timers that are stopwatches.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ImpulsePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/@default:
    get:
      operationId: ListDefaultImpulses
      tags: [impulses]
      summary: Reads a page of the timers of the default view.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/ImpulsePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/{id}/$stop:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: StopImpulse
      tags: [impulses]
      summary: Stops a timer.
      description: The vendor documents only the path.
      x-access: write
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/impulses/{id}/$watchnotify:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: NotifyImpulseWatch
      tags: [impulses]
      summary: Reports that a stopwatch is still being watched.
      description: The vendor documents only the path.
      x-access: write
      parameters: [{$ref: '#/components/parameters/Arguments'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /accounts:
    get:
      operationId: ListAccounts
      tags: [accounts]
      summary: Reads a page of accounts.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccountPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccount
      tags: [accounts]
      summary: Creates an account.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/AccountBody'}
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/$count:
    get:
      operationId: CountAccounts
      tags: [accounts]
      summary: Counts accounts.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/$dummy:
    get:
      operationId: GetAccountDummy
      tags: [accounts]
      summary: Reads a made-up example of an account, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/$metadata:
    get:
      operationId: GetAccountMetadata
      tags: [accounts]
      summary: Reads the server's description of the fields of an account.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/@deleted:
    get:
      operationId: ListDeletedAccounts
      tags: [accounts]
      summary: Reads a page of accounts that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccountPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/summary:
    get:
      operationId: GetAccountSummary
      tags: [accounts]
      summary: Works out counts, sums, averages or extremes over accounts.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccount
      tags: [accounts]
      summary: Reads an account.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAccount
      tags: [accounts]
      summary: Changes the fields of an account that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/AccountBody'}
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccount
      tags: [accounts]
      summary: Moves an account to the trash.
      description: Its licences go with it.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetAccountFields
      tags: [accounts]
      summary: Changes single fields of an account, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedAccount
      tags: [accounts]
      summary: Reads an account from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/@own:
    get:
      operationId: GetOwnAccount
      tags: [accounts]
      summary: Reads the account of the user who is signed in.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}/$setUrlPrefix:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetAccountURLPrefix
      tags: [accounts]
      summary: Changes an account's tenant name.
      description: The vendor documents only the path. Read the value back to see that it has changed.
      parameters: [{name: urlPrefix, in: query, required: true, description: The new name., schema: {type: string}}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}/logo:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccountLogo
      tags: [accounts]
      summary: Reads the name, type and size of an account's logo.
      responses: {'200': {$ref: '#/components/responses/FileMetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/@own/logo:
    get:
      operationId: GetOwnAccountLogo
      tags: [accounts]
      summary: Reads the name, type and size of the logo of the signed-in user's account.
      responses: {'200': {$ref: '#/components/responses/FileMetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /accountadmins:
    get:
      operationId: ListAccountAdmins
      tags: [accountadmins]
      summary: Reads a page of the accounts' administrators.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccountAdminPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccountAdmin
      tags: [accountadmins]
      summary: Creates an account's administrator.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/AccountAdminBody'}
      responses: {'200': {$ref: '#/components/responses/AccountAdminReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/$count:
    get:
      operationId: CountAccountAdmins
      tags: [accountadmins]
      summary: Counts the accounts' administrators.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/$dummy:
    get:
      operationId: GetAccountAdminDummy
      tags: [accountadmins]
      summary: Reads a made-up example of an account's administrator, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/AccountAdminReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/$metadata:
    get:
      operationId: GetAccountAdminMetadata
      tags: [accountadmins]
      summary: Reads the server's description of the fields of an account's administrator.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/@deleted:
    get:
      operationId: ListDeletedAccountAdmins
      tags: [accountadmins]
      summary: Reads a page of the accounts' administrators that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccountAdminPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/summary:
    get:
      operationId: GetAccountAdminSummary
      tags: [accountadmins]
      summary: Works out counts, sums, averages or extremes over the accounts' administrators.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccountAdmin
      tags: [accountadmins]
      summary: Reads an account's administrator.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccountAdminReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAccountAdmin
      tags: [accountadmins]
      summary: Changes the fields of an account's administrator that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/AccountAdminBody'}
      responses: {'200': {$ref: '#/components/responses/AccountAdminReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccountAdmin
      tags: [accountadmins]
      summary: Moves an account's administrator to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetAccountAdminFields
      tags: [accountadmins]
      summary: Changes single fields of an account's administrator, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accountadmins/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedAccountAdmin
      tags: [accountadmins]
      summary: Reads an account's administrator from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccountAdminReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /accesses:
    get:
      operationId: ListAccesses
      tags: [accesses]
      summary: Reads a page of the users' accesses to products.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccess
      tags: [accesses]
      summary: Creates a user's access to a product.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/AccessBody'}
      responses: {'200': {$ref: '#/components/responses/AccessReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/$count:
    get:
      operationId: CountAccesses
      tags: [accesses]
      summary: Counts the users' accesses to products.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/$dummy:
    get:
      operationId: GetAccessDummy
      tags: [accesses]
      summary: Reads a made-up example of a user's access to a product, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/AccessReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/$metadata:
    get:
      operationId: GetAccessMetadata
      tags: [accesses]
      summary: Reads the server's description of the fields of a user's access to a product.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/@deleted:
    get:
      operationId: ListDeletedAccesses
      tags: [accesses]
      summary: Reads a page of the users' accesses to products that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/summary:
    get:
      operationId: GetAccessSummary
      tags: [accesses]
      summary: Works out counts, sums, averages or extremes over the users' accesses to products.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccess
      tags: [accesses]
      summary: Reads a user's access to a product.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccessReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAccess
      tags: [accesses]
      summary: Changes the fields of a user's access to a product that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/AccessBody'}
      responses: {'200': {$ref: '#/components/responses/AccessReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccess
      tags: [accesses]
      summary: Moves a user's access to a product to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetAccessFields
      tags: [accesses]
      summary: Changes single fields of a user's access to a product, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedAccess
      tags: [accesses]
      summary: Reads a user's access to a product from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccessReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/@exceeded:
    get:
      operationId: ListExceededAccesses
      tags: [accesses]
      summary: Reads a page of the accesses that the licence does not cover.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/products/$allowed:
    get:
      operationId: GetAllowedProducts
      tags: [accesses]
      summary: Reads the products that the accesses allow.
      description: The vendor documents only the path, so the result is left as it comes.
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accesses/product/{product}/$free:
    parameters: [{$ref: '#/components/parameters/ProductParam'}]
    get:
      operationId: GetFreeAccesses
      tags: [accesses]
      summary: Asks about a product's free accesses.
      description: The vendor documents only the path, so the result is left as it comes. Its name could also mean that it frees them.
      x-access: write
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /users/@self/accesstokens:
    get:
      operationId: ListAccessTokens
      tags: [accesstokens]
      summary: Reads a page of the signed-in user's tokens for other services.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessTokenPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccessToken
      tags: [accesstokens]
      summary: Creates a token of the signed-in user's for another service.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/AccessTokenBody'}
      responses: {'200': {$ref: '#/components/responses/AccessTokenReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/$count:
    get:
      operationId: CountAccessTokens
      tags: [accesstokens]
      summary: Counts the signed-in user's tokens for other services.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/$dummy:
    get:
      operationId: GetAccessTokenDummy
      tags: [accesstokens]
      summary: Reads a made-up example of a token of the signed-in user's for another service, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/AccessTokenReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/$metadata:
    get:
      operationId: GetAccessTokenMetadata
      tags: [accesstokens]
      summary: Reads the server's description of the fields of a token of the signed-in user's for another service.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/@deleted:
    get:
      operationId: ListDeletedAccessTokens
      tags: [accesstokens]
      summary: Reads a page of the signed-in user's tokens for other services that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/AccessTokenPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/summary:
    get:
      operationId: GetAccessTokenSummary
      tags: [accesstokens]
      summary: Works out counts, sums, averages or extremes over the signed-in user's tokens for other services.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccessToken
      tags: [accesstokens]
      summary: Reads a token of the signed-in user's for another service.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccessTokenReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateAccessToken
      tags: [accesstokens]
      summary: Changes the fields of a token of the signed-in user's for another service that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/AccessTokenBody'}
      responses: {'200': {$ref: '#/components/responses/AccessTokenReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccessToken
      tags: [accesstokens]
      summary: Moves a token of the signed-in user's for another service to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetAccessTokenFields
      tags: [accesstokens]
      summary: Changes single fields of a token of the signed-in user's for another service, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /users/@self/accesstokens/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedAccessToken
      tags: [accesstokens]
      summary: Reads a token of the signed-in user's for another service from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/AccessTokenReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /documentNumberings:
    get:
      operationId: ListDocumentNumberings
      tags: [documentnumberings]
      summary: Reads a page of rules for numbering documents.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDocumentNumbering
      tags: [documentnumberings]
      summary: Creates a rule for numbering documents.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentNumberingBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/$count:
    get:
      operationId: CountDocumentNumberings
      tags: [documentnumberings]
      summary: Counts rules for numbering documents.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/$dummy:
    get:
      operationId: GetDocumentNumberingDummy
      tags: [documentnumberings]
      summary: Reads a made-up example of a rule for numbering documents, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/$metadata:
    get:
      operationId: GetDocumentNumberingMetadata
      tags: [documentnumberings]
      summary: Reads the server's description of the fields of a rule for numbering documents.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/@deleted:
    get:
      operationId: ListDeletedDocumentNumberings
      tags: [documentnumberings]
      summary: Reads a page of rules for numbering documents that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/summary:
    get:
      operationId: GetDocumentNumberingSummary
      tags: [documentnumberings]
      summary: Works out counts, sums, averages or extremes over rules for numbering documents.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDocumentNumbering
      tags: [documentnumberings]
      summary: Reads a rule for numbering documents.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDocumentNumbering
      tags: [documentnumberings]
      summary: Changes the fields of a rule for numbering documents that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/DocumentNumberingBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDocumentNumbering
      tags: [documentnumberings]
      summary: Moves a rule for numbering documents to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDocumentNumberingFields
      tags: [documentnumberings]
      summary: Changes single fields of a rule for numbering documents, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentNumberings/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDocumentNumbering
      tags: [documentnumberings]
      summary: Reads a rule for numbering documents from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DocumentNumberingReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /documentSeries:
    get:
      operationId: ListDocumentSeries
      tags: [documentseries]
      summary: Reads a page of series of document numbers.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateDocumentSeries
      tags: [documentseries]
      summary: Creates a series of document numbers.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/DocumentSeriesBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/$count:
    get:
      operationId: CountDocumentSeries
      tags: [documentseries]
      summary: Counts series of document numbers.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/$dummy:
    get:
      operationId: GetDocumentSeriesDummy
      tags: [documentseries]
      summary: Reads a made-up example of a series of document numbers, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/$metadata:
    get:
      operationId: GetDocumentSeriesMetadata
      tags: [documentseries]
      summary: Reads the server's description of the fields of a series of document numbers.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/@deleted:
    get:
      operationId: ListDeletedDocumentSeries
      tags: [documentseries]
      summary: Reads a page of series of document numbers that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/summary:
    get:
      operationId: GetDocumentSeriesSummary
      tags: [documentseries]
      summary: Works out counts, sums, averages or extremes over series of document numbers.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDocumentSeries
      tags: [documentseries]
      summary: Reads a series of document numbers.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateDocumentSeries
      tags: [documentseries]
      summary: Changes the fields of a series of document numbers that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/DocumentSeriesBody'}
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteDocumentSeries
      tags: [documentseries]
      summary: Moves a series of document numbers to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetDocumentSeriesFields
      tags: [documentseries]
      summary: Changes single fields of a series of document numbers, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /documentSeries/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedDocumentSeries
      tags: [documentseries]
      summary: Reads a series of document numbers from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/DocumentSeriesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /features:
    get:
      operationId: ListFeatures
      tags: [features]
      summary: Reads a page of feature switches.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/FeaturePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateFeature
      tags: [features]
      summary: Creates a feature switch.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/FeatureBody'}
      responses: {'200': {$ref: '#/components/responses/FeatureReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/$count:
    get:
      operationId: CountFeatures
      tags: [features]
      summary: Counts feature switches.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/$dummy:
    get:
      operationId: GetFeatureDummy
      tags: [features]
      summary: Reads a made-up example of a feature switch, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/FeatureReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/$metadata:
    get:
      operationId: GetFeatureMetadata
      tags: [features]
      summary: Reads the server's description of the fields of a feature switch.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/@deleted:
    get:
      operationId: ListDeletedFeatures
      tags: [features]
      summary: Reads a page of feature switches that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/FeaturePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/summary:
    get:
      operationId: GetFeatureSummary
      tags: [features]
      summary: Works out counts, sums, averages or extremes over feature switches.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetFeature
      tags: [features]
      summary: Reads a feature switch.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/FeatureReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateFeature
      tags: [features]
      summary: Changes the fields of a feature switch that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/FeatureBody'}
      responses: {'200': {$ref: '#/components/responses/FeatureReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteFeature
      tags: [features]
      summary: Moves a feature switch to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetFeatureFields
      tags: [features]
      summary: Changes single fields of a feature switch, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /features/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedFeature
      tags: [features]
      summary: Reads a feature switch from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/FeatureReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /licenses:
    get:
      operationId: ListLicenses
      tags: [licenses]
      summary: Reads a page of licences.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/LicensePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateLicense
      tags: [licenses]
      summary: Creates a licence.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/LicenseBody'}
      responses: {'200': {$ref: '#/components/responses/LicenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/$count:
    get:
      operationId: CountLicenses
      tags: [licenses]
      summary: Counts licences.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/$dummy:
    get:
      operationId: GetLicenseDummy
      tags: [licenses]
      summary: Reads a made-up example of a licence, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/LicenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/$metadata:
    get:
      operationId: GetLicenseMetadata
      tags: [licenses]
      summary: Reads the server's description of the fields of a licence.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/@deleted:
    get:
      operationId: ListDeletedLicenses
      tags: [licenses]
      summary: Reads a page of licences that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/LicensePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/summary:
    get:
      operationId: GetLicenseSummary
      tags: [licenses]
      summary: Works out counts, sums, averages or extremes over licences.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetLicense
      tags: [licenses]
      summary: Reads a licence.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/LicenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateLicense
      tags: [licenses]
      summary: Changes the fields of a licence that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/LicenseBody'}
      responses: {'200': {$ref: '#/components/responses/LicenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteLicense
      tags: [licenses]
      summary: Moves a licence to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetLicenseFields
      tags: [licenses]
      summary: Changes single fields of a licence, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /licenses/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedLicense
      tags: [licenses]
      summary: Reads a licence from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/LicenseReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /relations:
    get:
      operationId: ListRelations
      tags: [relations]
      summary: Reads a page of links between objects.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateRelation
      tags: [relations]
      summary: Creates a link between two objects.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/RelationBody'}
      responses: {'200': {$ref: '#/components/responses/RelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/$count:
    get:
      operationId: CountRelations
      tags: [relations]
      summary: Counts links between objects.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/$dummy:
    get:
      operationId: GetRelationDummy
      tags: [relations]
      summary: Reads a made-up example of a link between two objects, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/RelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/$metadata:
    get:
      operationId: GetRelationMetadata
      tags: [relations]
      summary: Reads the server's description of the fields of a link between two objects.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/@deleted:
    get:
      operationId: ListDeletedRelations
      tags: [relations]
      summary: Reads a page of links between objects that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RelationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/summary:
    get:
      operationId: GetRelationSummary
      tags: [relations]
      summary: Works out counts, sums, averages or extremes over links between objects.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRelation
      tags: [relations]
      summary: Reads a link between two objects.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateRelation
      tags: [relations]
      summary: Changes the fields of a link between two objects that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/RelationBody'}
      responses: {'200': {$ref: '#/components/responses/RelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRelation
      tags: [relations]
      summary: Moves a link between two objects to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetRelationFields
      tags: [relations]
      summary: Changes single fields of a link between two objects, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /relations/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedRelation
      tags: [relations]
      summary: Reads a link between two objects from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RelationReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /roles:
    get:
      operationId: ListRoles
      tags: [roles]
      summary: Reads a page of roles.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RolePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateRole
      tags: [roles]
      summary: Creates a role.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/RoleBody'}
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/$count:
    get:
      operationId: CountRoles
      tags: [roles]
      summary: Counts roles.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/$dummy:
    get:
      operationId: GetRoleDummy
      tags: [roles]
      summary: Reads a made-up example of a role, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/$metadata:
    get:
      operationId: GetRoleMetadata
      tags: [roles]
      summary: Reads the server's description of the fields of a role.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/@deleted:
    get:
      operationId: ListDeletedRoles
      tags: [roles]
      summary: Reads a page of roles that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RolePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/summary:
    get:
      operationId: GetRoleSummary
      tags: [roles]
      summary: Works out counts, sums, averages or extremes over roles.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRole
      tags: [roles]
      summary: Reads a role.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateRole
      tags: [roles]
      summary: Changes the fields of a role that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/RoleBody'}
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRole
      tags: [roles]
      summary: Moves a role to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetRoleFields
      tags: [roles]
      summary: Changes single fields of a role, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedRole
      tags: [roles]
      summary: Reads a role from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/users:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: ListUsersOfRole
      tags: [roles]
      summary: Reads a page of the users who have a role.
      description: The vendor documents only the path.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/UserPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{id}/competencies:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetCompetenciesOfRole
      tags: [roles]
      summary: Reads what a role permits.
      description: The vendor documents only the path, so the result is left as it comes.
      responses: {'200': {$ref: '#/components/responses/UndocumentedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /rolecompetencies:
    get:
      operationId: ListRoleCompetencies
      tags: [rolecompetencies]
      summary: Reads a page of the roles' permissions.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateRoleCompetency
      tags: [rolecompetencies]
      summary: Creates a role's permission.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/RoleCompetencyBody'}
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/$count:
    get:
      operationId: CountRoleCompetencies
      tags: [rolecompetencies]
      summary: Counts the roles' permissions.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/$dummy:
    get:
      operationId: GetRoleCompetencyDummy
      tags: [rolecompetencies]
      summary: Reads a made-up example of a role's permission, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/$metadata:
    get:
      operationId: GetRoleCompetencyMetadata
      tags: [rolecompetencies]
      summary: Reads the server's description of the fields of a role's permission.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/@deleted:
    get:
      operationId: ListDeletedRoleCompetencies
      tags: [rolecompetencies]
      summary: Reads a page of the roles' permissions that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/summary:
    get:
      operationId: GetRoleCompetencySummary
      tags: [rolecompetencies]
      summary: Works out counts, sums, averages or extremes over the roles' permissions.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetRoleCompetency
      tags: [rolecompetencies]
      summary: Reads a role's permission.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateRoleCompetency
      tags: [rolecompetencies]
      summary: Changes the fields of a role's permission that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/RoleCompetencyBody'}
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteRoleCompetency
      tags: [rolecompetencies]
      summary: Moves a role's permission to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetRoleCompetencyFields
      tags: [rolecompetencies]
      summary: Changes single fields of a role's permission, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /rolecompetencies/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedRoleCompetency
      tags: [rolecompetencies]
      summary: Reads a role's permission from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/RoleCompetencyReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /userroles:
    get:
      operationId: ListUserRoles
      tags: [userroles]
      summary: Reads a page of the pairs of a user and a role.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/UserRolePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateUserRole
      tags: [userroles]
      summary: Creates a user's hold of a role.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/UserRoleBody'}
      responses: {'200': {$ref: '#/components/responses/UserRoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/$count:
    get:
      operationId: CountUserRoles
      tags: [userroles]
      summary: Counts the pairs of a user and a role.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/$dummy:
    get:
      operationId: GetUserRoleDummy
      tags: [userroles]
      summary: Reads a made-up example of a user's hold of a role, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/UserRoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/$metadata:
    get:
      operationId: GetUserRoleMetadata
      tags: [userroles]
      summary: Reads the server's description of the fields of a user's hold of a role.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/@deleted:
    get:
      operationId: ListDeletedUserRoles
      tags: [userroles]
      summary: Reads a page of the pairs of a user and a role that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/UserRolePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/summary:
    get:
      operationId: GetUserRoleSummary
      tags: [userroles]
      summary: Works out counts, sums, averages or extremes over the pairs of a user and a role.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetUserRole
      tags: [userroles]
      summary: Reads a user's hold of a role.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/UserRoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateUserRole
      tags: [userroles]
      summary: Changes the fields of a user's hold of a role that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/UserRoleBody'}
      responses: {'200': {$ref: '#/components/responses/UserRoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteUserRole
      tags: [userroles]
      summary: Moves a user's hold of a role to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetUserRoleFields
      tags: [userroles]
      summary: Changes single fields of a user's hold of a role, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /userroles/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedUserRole
      tags: [userroles]
      summary: Reads a user's hold of a role from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/UserRoleReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /spendingtime:
    get:
      operationId: ListSpendingTimeUnits
      tags: [spendingtime]
      summary: Reads a page of spells of the users' activity.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateSpendingTimeUnit
      tags: [spendingtime]
      summary: Creates a spell of a user's activity.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/SpendingTimeUnitBody'}
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/$count:
    get:
      operationId: CountSpendingTimeUnits
      tags: [spendingtime]
      summary: Counts spells of the users' activity.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/$dummy:
    get:
      operationId: GetSpendingTimeUnitDummy
      tags: [spendingtime]
      summary: Reads a made-up example of a spell of a user's activity, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/$metadata:
    get:
      operationId: GetSpendingTimeUnitMetadata
      tags: [spendingtime]
      summary: Reads the server's description of the fields of a spell of a user's activity.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/@deleted:
    get:
      operationId: ListDeletedSpendingTimeUnits
      tags: [spendingtime]
      summary: Reads a page of spells of the users' activity that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/summary:
    get:
      operationId: GetSpendingTimeUnitSummary
      tags: [spendingtime]
      summary: Works out counts, sums, averages or extremes over spells of the users' activity.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSpendingTimeUnit
      tags: [spendingtime]
      summary: Reads a spell of a user's activity.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateSpendingTimeUnit
      tags: [spendingtime]
      summary: Changes the fields of a spell of a user's activity that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/SpendingTimeUnitBody'}
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSpendingTimeUnit
      tags: [spendingtime]
      summary: Moves a spell of a user's activity to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetSpendingTimeUnitFields
      tags: [spendingtime]
      summary: Changes single fields of a spell of a user's activity, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /spendingtime/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedSpendingTimeUnit
      tags: [spendingtime]
      summary: Reads a spell of a user's activity from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SpendingTimeUnitReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /subscriptionEvents:
    get:
      operationId: ListSubscriptionEvents
      tags: [subscriptionevents]
      summary: Reads a page of events of subscriptions.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateSubscriptionEvent
      tags: [subscriptionevents]
      summary: Creates an event of a subscription.
      parameters: [{$ref: '#/components/parameters/NoExpand'}, {$ref: '#/components/parameters/ResponseObject'}]
      requestBody: {$ref: '#/components/requestBodies/SubscriptionEventBody'}
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/$count:
    get:
      operationId: CountSubscriptionEvents
      tags: [subscriptionevents]
      summary: Counts events of subscriptions.
      parameters: [{$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/CountReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/$dummy:
    get:
      operationId: GetSubscriptionEventDummy
      tags: [subscriptionevents]
      summary: Reads a made-up example of an event of a subscription, which need not be valid.
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/$metadata:
    get:
      operationId: GetSubscriptionEventMetadata
      tags: [subscriptionevents]
      summary: Reads the server's description of the fields of an event of a subscription.
      responses: {'200': {$ref: '#/components/responses/MetadataReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/@deleted:
    get:
      operationId: ListDeletedSubscriptionEvents
      tags: [subscriptionevents]
      summary: Reads a page of events of subscriptions that are in the trash.
      x-paging: odata
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/Skip'}
        - {$ref: '#/components/parameters/Top'}
        - {$ref: '#/components/parameters/OrderBy'}
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/summary:
    get:
      operationId: GetSubscriptionEventSummary
      tags: [subscriptionevents]
      summary: Works out counts, sums, averages or extremes over events of subscriptions.
      parameters: [{$ref: '#/components/parameters/SummaryParam'}, {$ref: '#/components/parameters/Filter'}]
      responses: {'200': {$ref: '#/components/responses/SummaryReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetSubscriptionEvent
      tags: [subscriptionevents]
      summary: Reads an event of a subscription.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    put:
      operationId: UpdateSubscriptionEvent
      tags: [subscriptionevents]
      summary: Changes the fields of an event of a subscription that are set in the body.
      parameters:
        - {$ref: '#/components/parameters/VersionIgnore'}
        - {$ref: '#/components/parameters/NoExpand'}
        - {$ref: '#/components/parameters/ResponseObject'}
      requestBody: {$ref: '#/components/requestBodies/SubscriptionEventBody'}
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteSubscriptionEvent
      tags: [subscriptionevents]
      summary: Moves an event of a subscription to the trash.
      parameters: [{$ref: '#/components/parameters/Hard'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/{id}/$set:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: SetSubscriptionEventFields
      tags: [subscriptionevents]
      summary: Changes single fields of an event of a subscription, given as text.
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/Version'}]
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /subscriptionEvents/{id}/@deleted:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetDeletedSubscriptionEvent
      tags: [subscriptionevents]
      summary: Reads an event of a subscription from the trash.
      parameters: [{$ref: '#/components/parameters/NoExpand'}]
      responses: {'200': {$ref: '#/components/responses/SubscriptionEventReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /time/reports/readtotals:
    get:
      operationId: GetTimeTotals
      tags: [reports]
      summary: Totals the time records of all time, for each group.
      parameters: [{$ref: '#/components/parameters/Filter'}, {$ref: '#/components/parameters/GroupBy'}]
      responses: {'200': {$ref: '#/components/responses/GroupedTotalsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/reports/groupedtotals:
    get:
      operationId: GetGroupedTimeTotals
      tags: [reports]
      summary: Totals the time records of a period, for each group.
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/GroupBy'}
        - {$ref: '#/components/parameters/Range'}
        - {$ref: '#/components/parameters/RangeFrom'}
        - {$ref: '#/components/parameters/RangeTo'}
        - {$ref: '#/components/parameters/RangeOffset'}
      responses: {'200': {$ref: '#/components/responses/GroupedTotalsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/reports/singletotals:
    get:
      operationId: GetSingleTimeTotals
      tags: [reports]
      summary: Totals the time records of a period.
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/Range'}
        - {$ref: '#/components/parameters/RangeFrom'}
        - {$ref: '#/components/parameters/RangeTo'}
        - {$ref: '#/components/parameters/RangeOffset'}
      responses: {'200': {$ref: '#/components/responses/TimeTotalsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/reports/trendedtotals:
    get:
      operationId: GetTrendedTimeTotals
      tags: [reports]
      summary: Totals the time records of a period, and of the periods before it.
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/Range'}
        - {$ref: '#/components/parameters/RangeFrom'}
        - {$ref: '#/components/parameters/RangeTo'}
        - {$ref: '#/components/parameters/RangeOffset'}
        - {name: depth, in: query, description: How many earlier periods to add., schema: {type: integer}}
      responses: {'200': {$ref: '#/components/responses/TrendedTotalsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /time/reports/singleslices:
    get:
      operationId: GetTimeSlices
      tags: [reports]
      summary: Cuts a period into days, weeks, months or years, and gives the time recorded in each.
      parameters:
        - {$ref: '#/components/parameters/Filter'}
        - {$ref: '#/components/parameters/Range'}
        - {$ref: '#/components/parameters/RangeFrom'}
        - {$ref: '#/components/parameters/RangeTo'}
        - {$ref: '#/components/parameters/RangeOffset'}
        - {name: slice_by, in: query, description: The length of a slice., schema: {$ref: '#/components/schemas/SliceLength'}}
      responses: {'200': {$ref: '#/components/responses/TimeSlicesReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /storage/{group}:
    parameters: [{$ref: '#/components/parameters/StorageGroup'}]
    get:
      operationId: ListStorageItems
      tags: [storage]
      summary: Reads the keys of a group of stored texts, both public ones and the signed-in user's own.
      responses: {'200': {$ref: '#/components/responses/StorageItemsReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /storage/{group}/{key}:
    parameters: [{$ref: '#/components/parameters/StorageGroup'}, {$ref: '#/components/parameters/StorageKey'}]
    get:
      operationId: GetStorageText
      tags: [storage]
      summary: Reads a text that only the signed-in user sees.
      parameters: [{$ref: '#/components/parameters/AnyType'}]
      responses: {'200': {$ref: '#/components/responses/TextReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: SetStorageText
      tags: [storage]
      summary: Stores a text that only the signed-in user sees, of up to 16384 characters.
      parameters: [{$ref: '#/components/parameters/TextType'}]
      requestBody: {$ref: '#/components/requestBodies/TextBody'}
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /storage/{group}/{key}/public:
    parameters: [{$ref: '#/components/parameters/StorageGroup'}, {$ref: '#/components/parameters/StorageKey'}]
    get:
      operationId: GetPublicStorageText
      tags: [storage]
      summary: Reads a text that all users share.
      parameters: [{$ref: '#/components/parameters/AnyType'}]
      responses: {'200': {$ref: '#/components/responses/TextReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: SetPublicStorageText
      tags: [storage]
      summary: Stores a text that all users share, of up to 16384 characters.
      parameters: [{$ref: '#/components/parameters/TextType'}]
      requestBody: {$ref: '#/components/requestBodies/TextBody'}
      responses: {'200': {$ref: '#/components/responses/DoneReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

components:
  securitySchemes:
    token: {type: apiKey, in: query, name: token}
  parameters:
    Filter: {name: $filter, in: query, description: The condition that elements must meet., schema: {type: string, x-onecall-type: primatimequery.Filter, x-go-type-skip-optional-pointer: true}}
    NoExpand: {name: no_expand, in: query, description: 'Whether to cut the objects referred to down to their id, version and names.', schema: {type: boolean}}
    Skip: {name: $skip, in: query, description: The number of elements to pass over., schema: {type: integer}}
    Top: {name: $top, in: query, description: 'The most elements on a page, up to 1000.', schema: {type: integer}}
    OrderBy: {name: $orderby, in: query, explode: false, x-go-name: OrderBy, description: 'The list of keys to sort by. Without any, batch.All sorts by id. End your own with the id, or elements that tie may move between pages.', schema: {type: array, items: {type: string, x-onecall-type: primatimequery.Order}}}
    CalculatePrice: {name: calculate_price, in: query, description: Whether to work out the price from the price list., schema: {type: boolean}}
    ResponseObject: {name: response_object, in: query, required: true, description: 'Always sent, so that the reply holds the stored object.', schema: {type: string, const: 'true'}}
    VersionIgnore: {name: version_ignore, in: query, description: Whether to write even if the body's version is stale., schema: {type: boolean}}
    Hard: {name: hard, in: query, description: Whether to erase it for good instead., schema: {type: boolean}}
    Fields: {name: fields, in: query, required: true, description: 'The set of new values, by the fields'' JSON names.', schema: {type: object, additionalProperties: {type: string}}}
    Version: {name: version, in: query, description: The version that the object must still have. Without it none is checked., schema: {type: integer, format: int64}}
    ProjectCountParam: {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ProjectCount'}}}
    ClientCountParam: {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ClientCount'}}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    ClientID: {name: clientId, in: path, required: true, schema: {type: string}}
    ProjectID: {name: projectId, in: path, required: true, schema: {type: string}}
    BillID: {name: billId, in: path, required: true, schema: {type: string}}
    SummaryParam: {name: summary, in: query, required: true, description: 'The figures to work out, and the field to group them by.', schema: {type: string, x-onecall-type: primatimequery.Summary, x-go-type-skip-optional-pointer: true}}
    GroupBy: {name: summary, in: query, x-go-name: GroupBy, description: 'The field to group by, such as project/id. Without it there is one group, whose key is "*".', schema: {type: string}}
    Range: {name: range, in: query, description: The length of the period., schema: {$ref: '#/components/schemas/ReportRange'}}
    RangeFrom: {name: range_from, in: query, description: 'The first day. For a week, month or year it is moved back to the start of that.', schema: {type: string, format: date}}
    RangeTo: {name: range_to, in: query, description: The last day. It counts only with ReportRangeCustom., schema: {type: string, format: date}}
    RangeOffset: {name: offset, in: query, description: How many periods to move by. -1 is the period before., schema: {type: integer}}
    Arguments: {name: arguments, in: query, description: The set of query parameters to send. The vendor does not document their names., schema: {type: object, additionalProperties: {type: string}}}
    ProductParam: {name: product, in: path, required: true, schema: {$ref: '#/components/schemas/Product'}}
    StorageGroup: {name: group, in: path, required: true, schema: {type: string}}
    StorageKey: {name: key, in: path, required: true, schema: {type: string}}
    TextType: {name: Content-Type, in: header, x-default: text/plain, description: 'The type to store with the text. With a JSON type, the text is stored as a JSON string.', schema: {type: string}}
    AnyType: {name: Accept, in: header, x-default: '*/*', description: The list of types that will do., schema: {type: string}}

  requestBodies:
    TimeRecordBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TimeRecord'}}}}
    ProjectBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
    ClientBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}
    TaskBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    UserBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}
    WorkTypeBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/WorkType'}}}}
    TagBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Tag'}}}}
    ContactPersonBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ContactPerson'}}}}
    ProjectMemberBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ProjectMember'}}}}
    ProjectWorkTypeLinkBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}
    ExpenseBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Expense'}}}}
    ExpenseTypeBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ExpenseType'}}}}
    LockBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Lock'}}}}
    BillBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Bill'}}}}
    BillItemBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/BillItem'}}}}
    BillVATBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/BillVAT'}}}}
    TimePriceListBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TimePriceList'}}}}
    DepartmentBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Department'}}}}
    DepartmentMemberBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DepartmentMember'}}}}
    ExternalSystemBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/ExternalSystem'}}}}
    TrashItemBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/TrashItem'}}}}
    TextBody: {required: true, content: {text/plain: {schema: {type: string, maxLength: 16384}}}}
    SecretKeyBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}
    ImpulseBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Impulse'}}}}
    AccountBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
    AccountAdminBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AccountAdmin'}}}}
    AccessBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Access'}}}}
    AccessTokenBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AccessToken'}}}}
    DocumentNumberingBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DocumentNumbering'}}}}
    DocumentSeriesBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/DocumentSeries'}}}}
    FeatureBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Feature'}}}}
    LicenseBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/License'}}}}
    RelationBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Relation'}}}}
    RoleBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}
    RoleCompetencyBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/RoleCompetency'}}}}
    UserRoleBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/UserRole'}}}}
    SpendingTimeUnitBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SpendingTimeUnit'}}}}
    SubscriptionEventBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/SubscriptionEvent'}}}}

  responses:
    Refusal: {description: The request was refused. The body says why., content: {application/json: {schema: {type: object}}}}
    TimeRecordPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimeRecord'}}}}}
    TimeRecordReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TimeRecord'}}}}
    CountReply: {description: The number., content: {text/plain: {schema: {type: integer}}}}
    DoneReply: {description: Done.}
    MetadataReply: {description: The schema., content: {application/json: {schema: {$ref: '#/components/schemas/Metadata'}}}}
    ProjectPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Project'}}}}}
    ProjectReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Project'}}}}
    ClientPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Client'}}}}}
    ClientReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Client'}}}}
    TaskPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Task'}}}}}
    TaskReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Task'}}}}
    UserPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/User'}}}}}
    UserReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}
    WorkTypePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/WorkType'}}}}}
    WorkTypeReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/WorkType'}}}}
    TagPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Tag'}}}}}
    TagReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Tag'}}}}
    ContactPersonPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ContactPerson'}}}}}
    ContactPersonReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ContactPerson'}}}}
    ProjectMemberPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ProjectMember'}}}}}
    ProjectMemberReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ProjectMember'}}}}
    ProjectWorkTypeLinkPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}}
    ProjectWorkTypeLinkReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ProjectWorkTypeLink'}}}}
    ExpensePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Expense'}}}}}
    ExpenseReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Expense'}}}}
    ExpenseTypePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ExpenseType'}}}}}
    ExpenseTypeReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ExpenseType'}}}}
    LockPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Lock'}}}}}
    LockReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Lock'}}}}
    BillPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Bill'}}}}}
    BillReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Bill'}}}}
    BillItemPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/BillItem'}}}}}
    BillItemReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/BillItem'}}}}
    BillVATPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/BillVAT'}}}}}
    BillVATReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/BillVAT'}}}}
    TimePriceListPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimePriceList'}}}}}
    TimePriceListReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TimePriceList'}}}}
    DepartmentPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Department'}}}}}
    DepartmentReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Department'}}}}
    DepartmentMemberPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/DepartmentMember'}}}}}
    DepartmentMemberReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/DepartmentMember'}}}}
    ExternalSystemPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/ExternalSystem'}}}}}
    ExternalSystemReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/ExternalSystem'}}}}
    TrashItemReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TrashItem'}}}}
    SummaryReply: {description: One element for each group., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/SummaryGroup'}}}}}
    GroupedTotalsReply: {description: 'The totals, by each group''s key.', content: {application/json: {schema: {type: object, additionalProperties: {$ref: '#/components/schemas/TimeTotals'}}}}}
    TrendedTotalsReply: {description: The totals of each period., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimeTotals'}}}}}
    TimeSlicesReply: {description: The slices., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/TimeSlice'}}}}}
    StorageItemsReply: {description: The keys., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/StorageItem'}}}}}
    PriceReply: {description: The price., content: {application/json: {schema: {type: number}}}}
    TextReply: {description: The text., content: {text/plain: {schema: {type: string}}}}
    UndocumentedReply: {description: A value whose form is not documented., content: {application/json: {schema: {}}}}
    SecretKeyPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/SecretKey'}}}}}
    SecretKeyReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/SecretKey'}}}}
    ImpulsePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Impulse'}}}}}
    ImpulseReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Impulse'}}}}
    AccountPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Account'}}}}}
    AccountReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
    AccountAdminPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/AccountAdmin'}}}}}
    AccountAdminReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/AccountAdmin'}}}}
    AccessPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Access'}}}}}
    AccessReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Access'}}}}
    AccessTokenPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/AccessToken'}}}}}
    AccessTokenReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/AccessToken'}}}}
    DocumentNumberingPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/DocumentNumbering'}}}}}
    DocumentNumberingReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/DocumentNumbering'}}}}
    DocumentSeriesPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/DocumentSeries'}}}}}
    DocumentSeriesReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/DocumentSeries'}}}}
    FeaturePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Feature'}}}}}
    FeatureReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Feature'}}}}
    LicensePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/License'}}}}}
    LicenseReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/License'}}}}
    RelationPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Relation'}}}}}
    RelationReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Relation'}}}}
    RolePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Role'}}}}}
    RoleReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}
    RoleCompetencyPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/RoleCompetency'}}}}}
    RoleCompetencyReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/RoleCompetency'}}}}
    UserRolePageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/UserRole'}}}}}
    UserRoleReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/UserRole'}}}}
    SpendingTimeUnitPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/SpendingTimeUnit'}}}}}
    SpendingTimeUnitReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/SpendingTimeUnit'}}}}
    SubscriptionEventPageReply: {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/SubscriptionEvent'}}}}}
    SubscriptionEventReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/SubscriptionEvent'}}}}
    FileMetadataReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/FileMetadata'}}}}
    TimeTotalsReply: {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/TimeTotals'}}}}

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
        secretKey: {type: string, x-onecall-type: scalar.Secret, description: A key that signs the user in.}
        password: {type: string, x-onecall-type: scalar.Secret, writeOnly: true, description: A new password.}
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
        secretKey: {type: string, x-onecall-type: scalar.Secret, readOnly: true, description: The key itself.}
        displayName: {type: string, x-onecall-type: scalar.Secret, readOnly: true, description: 'The text by which to show it, which may hold the key.'}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: Who it signs in as.}
        expiration: {type: string, format: date-time, description: When it stops working.}
        applicationId: {type: string, description: The mobile app that uses the key.}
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
        itemsPrice: {type: number, x-send-back: false, description: 'The total before VAT, which the server works out.'}
        totalPrice: {type: number, x-send-back: false, description: 'The total with VAT, which the server works out.'}
        vatMode: {$ref: '#/components/schemas/VATMode', x-go-name: VATMode, description: Whether VAT is charged.}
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

    Impulse:
      description: A timer that is running or paused, from which a time record is made.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      required: [user]
      properties:
        billable: {type: boolean, description: Whether the time may be charged.}
        client: {$ref: '#/components/schemas/Client', x-ref: true}
        description: {type: string}
        duration: {type: integer, format: int64, x-send-back: false, description: 'How long it has run, in milliseconds.'}
        mode: {$ref: '#/components/schemas/ImpulseMode', description: Whether it is a stopwatch or a pause.}
        project: {$ref: '#/components/schemas/Project', x-ref: true}
        source: {type: string, description: What started it.}
        start: {type: string, format: date-time}
        stop: {type: string, format: date-time}
        task: {$ref: '#/components/schemas/Task', x-ref: true}
        user: {$ref: '#/components/schemas/User', x-ref: true, description: Who is being timed.}
        watchLast: {type: string, format: date-time, x-send-back: false, description: When a stopwatch last reported that it is watched.}
        watchTimeout: {type: integer, format: int64, description: How long a stopwatch may go without such a report.}
        workType: {$ref: '#/components/schemas/WorkType', x-ref: true}
    Account:
      description: A company's whole space in Primatime.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [countryCode, currency, dateFormat, name, timeFormat, timeZone, weekStart]
      properties:
        additionalAddressInfo: {type: string}
        affiliateId: {type: string, description: Who referred the company.}
        apiKey: {type: string, x-onecall-type: scalar.Secret, description: The key that programs log in with.}
        campaign: {type: string, description: The vendor's own note of the campaign that won it.}
        city: {type: string}
        confirmed: {type: boolean, description: Whether its users may sign in.}
        countryCode: {type: string, description: 'The country as three capitals, such as CZE.'}
        created: {type: string, format: date-time, readOnly: true}
        currency: {type: string, description: The currency that prices are in.}
        dateFormat: {type: string, description: 'The Java pattern for showing dates, such as yyyy-MM-dd.'}
        deactivationRequestedAt: {type: string, format: date-time}
        language: {type: string}
        name: {type: string}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: Who opened it.}
        paymentInfo: {type: string, description: 'How to pay the company, such as its bank account.'}
        phone: {type: string}
        source: {type: string, description: The vendor's own note of where it came from.}
        state: {type: string}
        streetAddress: {type: string}
        timeFormat: {type: string, description: 'The Java pattern for showing times, such as HH:mm.'}
        timeZone: {type: string, description: 'The zone, such as Europe/Prague.'}
        urlPrefix: {type: string, readOnly: true, description: The tenant name. SetAccountURLPrefix changes it.}
        vatId: {type: string, x-go-name: VATID}
        vatMode: {$ref: '#/components/schemas/VATMode', x-go-name: VATMode, description: Whether it charges VAT.}
        vatRate: {type: number, x-go-name: VATRate}
        website: {type: string}
        weekStart: {type: integer, description: 'The first day of the week, from 1 for Monday to 7 for Sunday.'}
        workingTimeEnd: {type: string, format: date-time}
        workingTimeStart: {type: string, format: date-time}
        zipCode: {type: string}
    AccountAdmin:
      description: A user's place as the administrator of an account.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [account, user]
      properties:
        account: {$ref: '#/components/schemas/Account', x-ref: true}
        user: {$ref: '#/components/schemas/User', x-ref: true}
    Access:
      description: A user's seat in one product.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [product, user]
      properties:
        created: {type: string, format: date-time, readOnly: true}
        product: {$ref: '#/components/schemas/Product'}
        user: {$ref: '#/components/schemas/User', x-ref: true}
    AccessToken:
      description: A user's token for another service. It is not one that Primatime accepts.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [accessToken, accountName, provider, user]
      properties:
        accessToken: {type: string, x-onecall-type: scalar.Secret}
        accountName: {type: string, description: The name under which that service knows the user.}
        provider: {type: string, description: The service that issued it.}
        refreshToken: {type: string, x-onecall-type: scalar.Secret}
        user: {$ref: '#/components/schemas/User', x-ref: true}
        displayName: {type: string, x-onecall-type: scalar.Secret, readOnly: true, description: 'The text by which to show it, which may hold the token.'}
    DocumentNumbering:
      description: The rule by which one type of document is numbered.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [docType]
      properties:
        autoNumbering: {type: boolean, description: Whether the server picks the numbers.}
        docType: {$ref: '#/components/schemas/DocumentType'}
        numberingScheme: {type: string, description: The pattern that numbers follow.}
    DocumentSeries:
      description: A run of document numbers that follow one pattern.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        docType: {$ref: '#/components/schemas/DocumentType'}
        nextNumber: {type: integer, x-send-back: false}
        numberingScheme: {type: string, description: The pattern that its numbers follow.}
    Feature:
      description: A switch for one feature of a product.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [featureId]
      properties:
        enabled: {type: boolean}
        featureId: {type: string}
        product: {$ref: '#/components/schemas/Product'}
    License:
      description: An account's right to use a product.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        account: {$ref: '#/components/schemas/Account', x-ref: true}
        interval: {$ref: '#/components/schemas/LicenseInterval', description: How long one term is.}
        licenseNumber: {type: string}
        ownerName: {type: string}
        product: {$ref: '#/components/schemas/Product'}
        promoCode: {type: string}
        purchaseInfo: {type: string}
        type: {$ref: '#/components/schemas/LicenseType', description: 'How it was come by, or that it was cancelled.'}
        usersCount: {type: integer, description: How many seats it covers.}
        validFrom: {type: string, format: date-time}
        validTo: {type: string, format: date-time}
    Relation:
      description: A link between two objects of any type, such as a bill item and a time record.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        inboundId: {type: string}
        inboundType: {type: string, description: 'The type of one end in lower case, such as timerecord.'}
        outboundId: {type: string}
        outboundType: {type: string, description: The type of the other end in lower case.}
    Role:
      description: A set of permissions. Only a custom one can be changed.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        builtInRole: {$ref: '#/components/schemas/BuiltInRole', readOnly: true, description: 'Which built-in role it is, if it is one.'}
        name: {type: string, description: The name of a custom role. A built-in one has none.}
        product: {$ref: '#/components/schemas/Product'}
        roleType: {$ref: '#/components/schemas/RoleType', description: 'Whether it is custom, or one of the two kinds that are built in.'}
    RoleCompetency:
      description: One permission of a role.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        competency: {$ref: '#/components/schemas/Competency', readOnly: true, description: What is permitted.}
        role: {$ref: '#/components/schemas/Role', x-ref: true}
    UserRole:
      description: A user's hold of a role.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [role, user]
      properties:
        role: {$ref: '#/components/schemas/Role', x-ref: true}
        user: {$ref: '#/components/schemas/User', x-ref: true}
    SpendingTimeUnit:
      description: A spell in which a user was active.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [user]
      properties:
        begin: {type: string, format: date-time}
        duration: {type: integer, format: int64, description: 'How long the user was active, in milliseconds. It can be less than the time from Begin to End.'}
        end: {type: string, format: date-time}
        user: {$ref: '#/components/schemas/User', x-ref: true}
    SubscriptionEvent:
      description: An event in the life of a licence's subscription.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [eventId, license]
      properties:
        data: {type: string, description: 'The details, whose form depends on Type.'}
        eventId: {type: string}
        license: {$ref: '#/components/schemas/License', x-ref: true}
        type: {type: string}
    ImpulseMode:
      description: The state of a timer.
      type: string
      enum: [STOPWATCH, PAUSE]
      x-enum-varnames: [Stopwatch, Pause]
    VATMode:
      description: A way of dealing with VAT.
      type: string
      enum: [DECLARE_VAT, NO_VAT]
      x-enum-varnames: [Declare, None]
    Product:
      description: One of the vendor's products.
      type: string
      enum: [CORE, TIME, BILLING, ATTENDANCE]
      x-enum-varnames: [Core, Time, Billing, Attendance]
    DocumentType:
      description: A kind of numbered document.
      type: string
      enum: [BILL]
      x-enum-varnames: [Bill]
    LicenseInterval:
      description: The length of a licence's term.
      type: string
      enum: [MONTHLY, YEARLY, N_A]
      x-enum-varnames: [Monthly, Yearly, None]
    LicenseType:
      description: The standing of a licence.
      type: string
      enum: [FREE, BUY, PROMO, CANCELED]
      x-enum-varnames: [Free, Buy, Promo, Canceled]
    BuiltInRole:
      description: A role that every account has.
      type: string
      enum: [TIME_USER, OWNER, ADMIN, PROJECT_MANAGER, PRICE_EDITOR, BILLING_USER, ATTENDANCE_USER, ATTENDANCE_ADVANCED_USER, ATTENDANCE_MANAGER, PROJECT_OBSERVER, TEAM_OBSERVER]
      x-enum-varnames: [TimeUser, Owner, Admin, ProjectManager, PriceEditor, BillingUser, AttendanceUser, AttendanceAdvancedUser, AttendanceManager, ProjectObserver, TeamObserver]
    RoleType:
      description: A kind of role.
      type: string
      enum: [IMPLICIT, EXPLICIT, CUSTOM]
      x-enum-varnames: [Implicit, Explicit, Custom]
    Competency:
      description: A permission.
      type: string
      enum: [READ_ACCESS, WRITE_ACCESS, OWNERSHIP, ACCOUNT_ADMIN, USERS_MANAGE, USER_PROFILE, TIME_ACCESS, TIME_ADMIN, CLIENTS_MANAGE, WORKTYPES_MANAGE, PROJECTS_CREATE_NEW, TIMERECORD_TRACK_OWN, TIMERECORD_TRACK_WITHOUT_PROJECT, PROJECTS_PRIVATE_MANAGE_TRACK, PROJECTS_MEMBER_VIEW_TRACK, PROJECTS_MEMBER_VIEW_OTHERS, PROJECTS_OWN_MANAGE_TRACK, PROJECTS_ALL_MANAGE_TRACK, PROJECTS_ALL_VIEW, APPROVE_OWN, APPROVE_ALL, REPORTS_PERSONAL, REPORTS_COMPLETE, REPORTS_PROJECT, REPORTS_TEAM, PRICES_VIEW, PRICES_UPDATE, BILLING_ACCESS, BILLING_ADMIN, ATTENDANCE_ACCESS, ATTENDANCE_STRICT_WORKFLOW, ATTENDANCE_FREE_WORKFLOW, ATTENDANCE_ADMIN]
      x-enum-varnames: [ReadAccess, WriteAccess, Ownership, AccountAdmin, UsersManage, UserProfile, TimeAccess, TimeAdmin, ClientsManage, WorkTypesManage, ProjectsCreateNew, TimeRecordTrackOwn, TimeRecordTrackWithoutProject, ProjectsPrivateManageTrack, ProjectsMemberViewTrack, ProjectsMemberViewOthers, ProjectsOwnManageTrack, ProjectsAllManageTrack, ProjectsAllView, ApproveOwn, ApproveAll, ReportsPersonal, ReportsComplete, ReportsProject, ReportsTeam, PricesView, PricesUpdate, BillingAccess, BillingAdmin, AttendanceAccess, AttendanceStrictWorkflow, AttendanceFreeWorkflow, AttendanceAdmin]
    FileMetadata:
      description: The description of an uploaded file.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        fileName: {type: string}
        contentType: {type: string}
        contentSize: {type: integer, format: int64, description: The size in bytes.}
    AuthObject:
      description: The answer to a login. Package primatime logs in by itself, so only a program that does so by hand needs it.
      type: object
      properties:
        token: {type: string, x-onecall-type: scalar.Secret}
        expiration: {type: string, format: date-time, description: When Token stops working.}
        refreshToken: {type: string, x-onecall-type: scalar.Secret, description: The token that gets a new pair. It works once.}
        refreshExpiration: {type: string, format: date-time, description: When RefreshToken stops working.}
    StorageItem:
      description: The description of one stored text.
      type: object
      properties:
        itemKey: {type: string}
        publicScope: {type: boolean, description: Whether all users share it.}
        contentType: {type: string}

    SummaryGroup:
      description: The figures of one group of objects.
      type: object
      properties:
        key: {type: string, description: 'The value that the group has in the field grouped by, or "*" if there is no such field.'}
        summaries: {type: array, items: {$ref: '#/components/schemas/SummaryFigure'}}
    SummaryFigure:
      description: One figure of a summary.
      type: object
      properties:
        name: {type: string, description: 'The figure as it was asked for, such as sum(price).'}
        value: {type: string, description: 'The figure as text, such as 6000.0.'}
    TimeTotals:
      description: The totals of some time records.
      type: object
      properties:
        count: {type: integer, format: int64, description: How many records there are.}
        time: {type: integer, format: int64, description: 'The sum of their durations, in milliseconds.'}
        billableTime: {type: integer, format: int64, description: How many of those milliseconds may be charged.}
        effectiveTime: {type: integer, format: int64, description: How many of them were productive.}
        money: {type: number, description: The sum of their prices.}
        averagePricePerHour: {type: number}
        averageTime: {type: integer, format: int64, description: 'The mean duration, in milliseconds.'}
    TimeSlice:
      description: One day, week, month or year of a report.
      type: object
      properties:
        offset: {type: integer, description: 'The place of the slice in its period, counted from 0.'}
        time: {type: integer, format: int64, description: 'The time recorded in it, in milliseconds.'}
    ReportRange:
      description: The length of a report's period. A custom one runs from RangeFrom to RangeTo.
      type: integer
      enum: [0, 1, 7, 31, 365, 999]
      x-enum-varnames: [All, Day, Week, Month, Year, Custom]
    SliceLength:
      description: The length of one slice of a report.
      type: integer
      enum: [1, 7, 31, 365]
      x-enum-varnames: [Day, Week, Month, Year]
