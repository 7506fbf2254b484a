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

x-anchors:
  - &id {name: id, in: path, required: true, schema: {type: string}}
  - &projectId {name: projectId, in: path, required: true, schema: {type: string}}
  - &clientId {name: clientId, in: path, required: true, schema: {type: string}}
  - &billId {name: billId, in: path, required: true, schema: {type: string}}
  - &filter
    name: $filter
    in: query
    description: The condition that elements must meet.
    schema: {type: string, x-go-type: primatimequery.Filter, x-go-type-skip-optional-pointer: true}
  - &noExpand {name: no_expand, in: query, description: 'Whether to cut the objects referred to down to their id, version and names.', schema: {type: boolean}}
  - &calculatePrice {name: calculate_price, in: query, description: Whether to work out the price from the price list., schema: {type: boolean}}
  - &projectCounts {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ProjectCount'}}}
  - &clientCounts {name: append, in: query, explode: false, description: The set of counts to fill in., schema: {type: array, items: {$ref: '#/components/schemas/ClientCount'}}}
  - &one {'200': {description: The object., content: {application/json: {schema: {$ref: '#/components/schemas/<Name>'}}}}}
  - &page {'200': {description: A page., content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/<Name>'}}}}}}
  - &body {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/<Name>'}}}}
  - &done {'200': {description: Done.}}

x-pagings:
  odata:
    param: $skip
    sizeParam: $top
    size: 1000
    maxSize: 1000
    defaults: {$orderby: id asc}
    parameters:
      - {name: $skip, in: query, description: The number of elements to pass over., schema: {type: integer}}
      - {name: $top, in: query, description: 'The most elements on a page, up to 1000.', schema: {type: integer}}
      - name: $orderby
        in: query
        explode: false
        x-go-name: OrderBy
        description: The list of keys to sort by. Without any, batch.All sorts by id. End your own with the id, or elements that tie may move between pages.
        schema: {type: array, items: {type: string, x-go-type: primatimequery.Order}}

x-templates:
  list:
    /<path>:
      get:
        operationId: List<Names>
        summary: Reads a page of <many>.
        x-paging: odata
        parameters: ['<parent?>', *filter, *noExpand, '<counts?>']
        responses: *page
  count:
    /<path>/$count:
      get:
        operationId: Count<Names>
        summary: Counts <many>.
        parameters: ['<parent?>', *filter]
        responses: {'200': {description: The number., content: {text/plain: {schema: {type: integer}}}}}
  get:
    /<path>/{id}:
      get:
        operationId: Get<Name>
        summary: Reads <one>.
        parameters: ['<parent?>', *id, *noExpand, '<counts?>']
        responses: *one
  create:
    /<path>:
      post:
        operationId: Create<Name>
        summary: Creates <one>.
        x-fixed: {response_object: 'true'}
        parameters: ['<parent?>', *noExpand, '<pricing?>']
        requestBody: *body
        responses: *one
  change:
    /<path>/{id}:
      put:
        operationId: Update<Name>
        summary: Changes the fields of <one> that are set in the body.
        x-fixed: {response_object: 'true'}
        parameters:
          - '<parent?>'
          - *id
          - {name: version_ignore, in: query, description: Whether to write even if the body's version is stale., schema: {type: boolean}}
          - *noExpand
          - '<pricing?>'
        requestBody: *body
        responses: *one
    /<path>/{id}/$set:
      post:
        operationId: Set<Name>Fields
        summary: Changes single fields of <one>, given as text.
        parameters:
          - '<parent?>'
          - *id
          - {name: fields, in: query, required: true, description: 'The set of new values, by the fields'' JSON names.', schema: {type: object, additionalProperties: {type: string}}}
          - {name: version, in: query, description: The version that the object must still have. Without it none is checked., schema: {type: integer, format: int64}}
        responses: *done
  # No delete is idempotent: an object can be restored, and its id can be taken again.
  delete:
    /<path>/{id}:
      delete:
        operationId: Delete<Name>
        summary: Moves <one> to the trash.
        description: <cascade?>
        parameters: ['<parent?>', *id, {name: hard, in: query, description: Whether to erase it for good instead., schema: {type: boolean}}]
        responses: *done
    /<path>/@deleted:
      get:
        operationId: ListDeleted<Names>
        summary: Reads a page of <many> that are in the trash.
        x-paging: odata
        parameters: ['<parent?>', *filter, *noExpand]
        responses: *page
    /<path>/{id}/@deleted:
      get:
        operationId: GetDeleted<Name>
        summary: Reads <one> from the trash.
        parameters: ['<parent?>', *id, *noExpand]
        responses: *one
  describe:
    /<path>/$metadata:
      get:
        operationId: Get<Name>Metadata
        summary: Reads the server's description of the fields of <one>.
        parameters: ['<parent?>']
        responses: {'200': {description: The schema., content: {application/json: {schema: {$ref: '#/components/schemas/Metadata'}}}}}
    /<path>/$dummy:
      get:
        operationId: Get<Name>Dummy
        summary: Reads a made-up example of <one>, which need not be valid.
        parameters: ['<parent?>']
        responses: *one

x-resources:
  - use: &all [list, count, get, create, change, delete, describe]
    path: time/timerecords
    Name: TimeRecord
    Names: TimeRecords
    one: a time record
    many: time records
    pricing: *calculatePrice
  - use: *all
    path: time/projects
    Name: Project
    Names: Projects
    one: a project
    many: projects
    counts: *projectCounts
    cascade: Its tasks, time records and members go with it.
  - use: *all
    path: time/clients
    Name: Client
    Names: Clients
    one: a client
    many: clients
    counts: *clientCounts
    cascade: Its bills and contact persons go with it.
  - {use: *all, path: time/tasks, Name: Task, Names: Tasks, one: a task, many: tasks}
  - {use: *all, path: users, Name: User, Names: Users, one: a user, many: users}
  - {use: *all, path: time/worktypes, Name: WorkType, Names: WorkTypes, one: a work type, many: work types}
  - {use: *all, path: time/tags, Name: Tag, Names: Tags, one: a tag, many: tags}
  - {use: *all, path: 'time/clients/{clientId}/contacts', parent: *clientId, Name: ContactPerson, Names: ContactPersons, one: a client's contact person, many: a client's contact persons}
  - {use: *all, path: 'time/projects/{projectId}/members', parent: *projectId, Name: ProjectMember, Names: ProjectMembers, one: a project's member, many: a project's members}
  - {use: *all, path: 'time/projects/{projectId}/worktypelinks', parent: *projectId, Name: ProjectWorkTypeLink, Names: ProjectWorkTypeLinks, one: a project's link to a work type, many: a project's links to work types}
  - {use: *all, path: time/expenses, Name: Expense, Names: Expenses, one: an expense, many: expenses}
  - {use: *all, path: time/expenseTypes, Name: ExpenseType, Names: ExpenseTypes, one: an expense type, many: expense types}
  - {use: *all, path: time/locks, Name: Lock, Names: Locks, one: a lock, many: locks}
  - {use: *all, path: billing/bills, Name: Bill, Names: Bills, one: a bill, many: bills}
  - {use: *all, path: 'billing/bills/{billId}/items', parent: *billId, Name: BillItem, Names: BillItems, one: a bill's item, many: a bill's items}
  - {use: *all, path: 'billing/bills/{billId}/vats', parent: *billId, Name: BillVAT, Names: BillVATs, one: a bill's VAT line, many: a bill's VAT lines}
  - {use: *all, path: billing/pricelists/time, Name: TimePriceList, Names: TimePriceLists, one: an entry of the price list, many: entries of the price list}
  - {use: *all, path: departments, Name: Department, Names: Departments, one: a department, many: departments}
  - {use: *all, path: departmentmembers, Name: DepartmentMember, Names: DepartmentMembers, one: a department's member, many: the departments' members}
  - {use: *all, path: externalsystems, Name: ExternalSystem, Names: ExternalSystems, one: an external system, many: external systems}
  - {use: [list, count, get, create, change, describe], path: trash, Name: TrashItem, Names: TrashItems, one: a trash item, many: trash items}
  - {use: [create], path: users/@self/secretkeys, Name: SecretKey, one: a secret key for the user who is signed in}

  - {use: [list, count], path: 'time/projects/{id}/timerecords', parent: *id, Name: TimeRecord, Names: ProjectTimeRecords, many: a project's time records}
  - {use: [list, count], path: 'time/tasks/{id}/timerecords', parent: *id, Name: TimeRecord, Names: TaskTimeRecords, many: a task's time records}
  - {use: [list, count], path: 'time/users/{id}/timerecords', parent: *id, Name: TimeRecord, Names: UserTimeRecords, many: a user's time records}
  - {use: [list, count], path: 'time/worktypes/{id}/timerecords', parent: *id, Name: TimeRecord, Names: WorkTypeTimeRecords, many: a work type's time records}
  - {use: [list, count], path: 'time/tags/{id}/timerecords', parent: *id, Name: TimeRecord, Names: TagTimeRecords, many: a tag's time records}
  - {use: [list, count], path: 'time/clients/{id}/projects', parent: *id, counts: *projectCounts, Name: Project, Names: ClientProjects, many: a client's projects}
  - {use: [list, count], path: 'time/projects/{id}/tasks', parent: *id, Name: Task, Names: ProjectTasks, many: a project's tasks}
  - {use: [list], path: time/projects/@own, counts: *projectCounts, Name: Project, Names: OwnProjects, many: the projects that the signed-in user owns}
  - {use: [list], path: time/projects/@member, counts: *projectCounts, Name: Project, Names: MemberProjects, many: the projects that the signed-in user is a member of}
  - {use: [list], path: time/projects/@trackable, counts: *projectCounts, Name: Project, Names: TrackableProjects, many: the projects that the signed-in user may record time on}
  - {use: [list], path: time/projects/@editable, counts: *projectCounts, Name: Project, Names: EditableProjects, many: the projects that the signed-in user may change}

paths:
  /time/projects/{id}/$activate:
    get: {operationId: ActivateProject, summary: Makes a project active., x-access: write, parameters: [*id], responses: *done}
  /time/projects/{id}/$deactivate:
    get: {operationId: DeactivateProject, summary: Makes a project inactive., x-access: write, parameters: [*id], responses: *done}
  /time/timerecords/{id}/$updateprice:
    put: {operationId: UpdateTimeRecordPrice, summary: Prices a time record again from the price list., parameters: [*id], responses: *done}
  /trash/{id}:
    delete: {operationId: DeleteTrashItem, summary: Deletes a trash item., parameters: [*id], responses: *done}
  /trash/{id}/$restore:
    get:
      operationId: RestoreTrashItem
      summary: Brings an object back from the trash.
      description: The id is that of the object's TrashItem, and not the object's own.
      x-access: write
      parameters: [*id]
      responses: *done
  /users/@self:
    get:
      operationId: GetCurrentUser
      summary: Reads the user who is signed in.
      parameters: [*noExpand]
      responses: {'200': {description: The user., content: {application/json: {schema: {$ref: '#/components/schemas/User'}}}}}

components:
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
        code: &code {type: string, description: A short name of up to 20 characters.}
        note: &note {type: string, description: A free remark.}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: The user in charge.}
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it is done for.}
        effective: &effective {type: boolean, description: Whether time spent on it counts as productive. The default is true.}
        begins: {type: string, format: date-time, description: When it starts.}
        ends: {type: string, format: date-time, description: When it finishes.}
        active: {type: boolean, description: Whether it is under way. The default is true.}
        billable: {type: boolean, description: Whether the client is charged for it.}
        personal: {type: boolean, description: Whether only its owner can use it.}
        autoMembership: {type: boolean, description: Whether every new user becomes a member.}
        timeBudget: &timeBudget {type: integer, format: int64, description: 'The most time that it may take, in milliseconds.'}
        priceBudget: &priceBudget {type: number, description: The most that it may cost.}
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
        code: *code
        note: *note
        effective: *effective
        project: {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it is part of.}
        author: {$ref: '#/components/schemas/User', x-ref: true, description: Who wrote it down.}
        owner: {$ref: '#/components/schemas/User', x-ref: true, description: Who is to do it.}
        done: {type: boolean, description: Whether it is finished. An open task may have null rather than false.}
        timeBudget: *timeBudget
        priceBudget: *priceBudget
    Client:
      description: A customer that work is done for.
      allOf: [{$ref: '#/components/schemas/Synced'}]
      properties:
        name: {type: string, description: The customer's name.}
        code: *code
        email: &email {type: string, description: The address for mail.}
        phone: &phone {type: string, description: The number to call.}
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
        firstName: &firstName {type: string, description: The given name.}
        lastName: &lastName {type: string, description: The family name.}
        nickName: {type: string, description: The informal name.}
        phone: *phone
        position: &job {type: string, description: The person's role at work.}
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
        code: *code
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
        firstName: *firstName
        lastName: *lastName
        email: *email
        phone: *phone
        jobTitle: *job
        client: {$ref: '#/components/schemas/Client', x-ref: true, description: The client that the person speaks for.}
    ProjectMember:
      description: A user's place on a project.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [user]
      properties:
        user: &member {$ref: '#/components/schemas/User', x-ref: true, description: The member.}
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
        quantity: &quantity {type: number, description: The number of units.}
        unitPrice: &unitPrice {type: number, description: The price of one unit.}
        isApproved: {type: boolean, description: Whether it has passed review.}
        isBillable: {type: boolean, description: Whether it may be charged to the client.}
        description: {type: string, description: What was bought.}
    ExpenseType:
      description: A kind of expense, with its usual price.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      required: [name, unitPrice, isActive, isBillable]
      properties:
        name: {type: string, description: What the kind is called.}
        unitName: &unit {type: string, description: 'What is counted, such as hours or kilometres.'}
        unitPrice: *unitPrice
        isActive: {type: boolean, description: Whether it is in use.}
        isBillable: {type: boolean, description: Whether such expenses may be charged to clients.}
    Lock:
      description: A bar on changing time records up to a date.
      allOf: [{$ref: '#/components/schemas/Entity'}]
      properties:
        lockedTo: {type: string, format: date-time, description: The end of the locked period.}
        note: *note
        client: &forClient {$ref: '#/components/schemas/Client', x-ref: true, description: The client that it applies to.}
        project: &forProject {$ref: '#/components/schemas/Project', x-ref: true, description: The project that it applies to.}
        user: &forUser {$ref: '#/components/schemas/User', x-ref: true, description: The user that it applies to.}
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
        notes: *note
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
        unit: *unit
        quantity: *quantity
        unitPrice: *unitPrice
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
        note: *note
        client: *forClient
        project: *forProject
        user: *forUser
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
        user: *member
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
