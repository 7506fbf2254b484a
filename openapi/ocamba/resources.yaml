openapi: 3.1.0
info: {title: Ocamba Core API, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://api.ocamba.com/v2/ocamba'}]
security: [{bearer: []}]
x-go-package: ocambaapi
x-go-package-doc: |
  Package ocambaapi holds the models and operations of the Ocamba Core API.

  # Reading and writing

  Each function returns an operation to add to a batch of an Ocamba client. A
  write takes an Input model, and sends only the fields that are set. A Get takes
  its resource out of the list that Ocamba wraps it in, and an empty list is
  [batch.ErrNotFound]. An Update returns nothing, and needs at least one field.

  Ids are strings, even those made of digits. Times are sent in GMT, and read as UTC.

  # Listing

  [batch.All] reads every page of a List operation. Package ocambaquery writes
  the filters among its parameters.
x-go-imports: [github.com/onecall/onecall/query/ocambaquery]
x-lenient: true
x-merges: true
x-time: gmt

x-pagings:
  # Not every list can be sorted by id, so only the long ones ask for it.
  unsorted: {param: page, numbered: true, first: 1, size: 100, elements: items, total: total}
  byID: {param: page, numbered: true, first: 1, size: 100, elements: items, total: total, defaults: {sort: id}}

paths:
  /members:
    get:
      operationId: ListMembers
      tags: [members]
      summary: Reads a page of the company's members.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByStatus'}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/MemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /members/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetMember
      tags: [members]
      summary: Reads a member.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/MemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateMember
      tags: [members]
      summary: Changes the fields of a member that are set in the body.
      description: At least one must be set.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Member'}}}}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /members/{member_id}/roles:
    parameters: [{name: member_id, in: path, required: true, schema: {type: string}}]
    get:
      operationId: ListMemberRoles
      tags: [members]
      summary: Reads a page of a member's roles.
      description: Ocamba does not document the reply, which is taken to be a list like any other.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/RolePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /roles:
    post:
      operationId: CreateRole
      tags: [roles]
      summary: Adds a role.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Role'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /roles/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string}}]
    delete:
      operationId: DeleteRole
      tags: [roles]
      summary: Deletes the role of that name.
      description: A name can be taken again, so this is not repeated when its outcome is unknown.
      parameters:
        - {name: force-delete, in: header, description: The header that Ocamba shows with the value "yes". Its effect is not documented., schema: {type: string}}
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /invites:
    get:
      operationId: ListInvites
      tags: [invites]
      summary: Reads a page of invites.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByName'}
        - {name: invitee, in: query, description: The condition on the invitee's address., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: inviter_id, in: query, description: The condition on who invited., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: status, in: query, description: The condition on the status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[InviteStatus]', x-go-type-skip-optional-pointer: true}}
        - {name: invite_time, in: query, description: The condition on the time of sending., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/InvitePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateInvite
      tags: [invites]
      summary: Adds an invite.
      description: Ocamba emails the invitee, and limits how often and how soon one address is invited again.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Invite'}}}}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Invite'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /invites/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetInvite
      tags: [invites]
      summary: Reads an invite.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/InvitePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /invites/{id}/reject:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: RejectInvite
      tags: [invites]
      summary: Turns down an invite.
      description: Only the invitee may do so, with a token of their own and not a workspace's.
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /accounts:
    get:
      operationId: ListAccounts
      tags: [accounts]
      summary: Reads a page of accounts.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByName'}
        - {name: creator_id, in: query, description: The condition on who made the account., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: status, in: query, description: The condition on the effective status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[AccountStatus]', x-go-type-skip-optional-pointer: true}}
        - {name: configured_status, in: query, description: The condition on the chosen status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[AccountStatus]', x-go-type-skip-optional-pointer: true}}
        - {name: is_default, in: query, description: The condition on being the default account., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[bool]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/AccountPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccount
      tags: [accounts]
      summary: Adds an account.
      description: It needs a name. The status is active unless another is given.
      requestBody: {$ref: '#/components/requestBodies/AccountBody'}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{account_id}/contacts:
    parameters: [{$ref: '#/components/parameters/AccountID'}]
    get:
      operationId: ListAccountContacts
      tags: [accounts]
      summary: Reads a page of an account's contacts.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {name: type, in: query, description: The condition on the kind of contact., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[ContactType]', x-go-type-skip-optional-pointer: true}}
        - {name: value, in: query, description: The condition on the number or address., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/ContactPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccountContact
      tags: [accounts]
      summary: Adds a contact of an account.
      requestBody: {$ref: '#/components/requestBodies/ContactBody'}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Contact'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{account_id}/contacts/{id}:
    parameters: [{$ref: '#/components/parameters/AccountID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccountContact
      tags: [accounts]
      summary: Reads a contact of an account.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/ContactPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateAccountContact
      tags: [accounts]
      summary: Changes the fields of a contact of an account that are set in the body.
      description: At least one must be set.
      requestBody: {$ref: '#/components/requestBodies/ContactBody'}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccountContact
      tags: [accounts]
      summary: Deletes a contact of an account.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{account_id}/limits:
    parameters: [{$ref: '#/components/parameters/AccountID'}]
    get:
      operationId: ListAccountLimits
      tags: [accounts]
      summary: Reads a page of an account's limits.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {name: type, in: query, description: The condition on the kind of limit., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[LimitType]', x-go-type-skip-optional-pointer: true}}
        - {name: item, in: query, description: The condition on what is counted., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[LimitItem]', x-go-type-skip-optional-pointer: true}}
        - {name: period, in: query, description: The condition on the period., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[LimitPeriod]', x-go-type-skip-optional-pointer: true}}
        - {name: value, in: query, description: The condition on the ceiling., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Decimal]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/LimitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateAccountLimit
      tags: [accounts]
      summary: Adds a limit of an account.
      description: Ocamba refuses a second limit with the same type, item and period.
      requestBody: {$ref: '#/components/requestBodies/LimitBody'}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Limit'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{account_id}/limits/{id}:
    parameters: [{$ref: '#/components/parameters/AccountID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccountLimit
      tags: [accounts]
      summary: Reads a limit of an account.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/LimitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateAccountLimit
      tags: [accounts]
      summary: Changes the fields of a limit of an account that are set in the body.
      description: At least one must be set.
      requestBody: {$ref: '#/components/requestBodies/LimitBody'}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccountLimit
      tags: [accounts]
      summary: Deletes a limit of an account.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /accounts/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAccount
      tags: [accounts]
      summary: Reads an account.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/AccountPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateAccount
      tags: [accounts]
      summary: Changes the fields of an account that are set in the body.
      description: At least one must be set.
      requestBody: {$ref: '#/components/requestBodies/AccountBody'}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    delete:
      operationId: DeleteAccount
      tags: [accounts]
      summary: Deletes an account.
      description: Ocamba refuses while the account is in use.
      x-idempotent: true
      responses: {'204': {$ref: '#/components/responses/DeletedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /apps:
    get:
      operationId: ListApps
      tags: [apps]
      summary: Reads a page of apps.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AppPage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /apps/{app_id}/members:
    parameters: [{$ref: '#/components/parameters/AppID'}]
    get:
      operationId: ListAppMembers
      tags: [apps]
      summary: Reads a page of the members who can use an app.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/ByEmail'}
        - {$ref: '#/components/parameters/ByStatus'}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/MemberPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: UpdateAppMembers
      tags: [apps]
      summary: Gives members the use of an app, or takes it away.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/AppMembersInput'}}}}
      responses: {'201': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /apps/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetApp
      tags: [apps]
      summary: Reads an app.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/AppPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /invoices:
    get:
      operationId: ListInvoices
      tags: [invoices]
      summary: Reads a page of invoices.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {name: app_id, in: query, description: The condition on the app billed for., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: invoice_number, in: query, description: The condition on the number., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: status, in: query, description: The condition on the status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[InvoiceStatus]', x-go-type-skip-optional-pointer: true}}
        - {name: currency_code, in: query, description: The condition on the currency., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {name: price, in: query, description: The condition on the price., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Decimal]', x-go-type-skip-optional-pointer: true}}
        - {name: tax, in: query, description: The condition on the tax., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Decimal]', x-go-type-skip-optional-pointer: true}}
        - {name: amount, in: query, description: The condition on the amount due., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Decimal]', x-go-type-skip-optional-pointer: true}}
        - {name: sent, in: query, description: The condition on the sent field., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[int]', x-go-type-skip-optional-pointer: true}}
        - {name: due_date, in: query, description: The condition on the due date., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Date]', x-go-type-skip-optional-pointer: true}}
        - {name: payment_time, in: query, description: The condition on the time of payment., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/InvoicePage'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /personal-api-keys:
    get:
      operationId: ListPersonalAPIKeys
      tags: [personal-api-keys]
      summary: Reads a page of the caller's API tokens.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {name: status, in: query, description: The condition on the status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[PersonalAPIKeyStatus]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByName'}
        - {name: start_time, in: query, description: The condition on the start of validity., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
        - {name: end_time, in: query, description: The condition on the end of validity., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/PersonalAPIKeyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreatePersonalAPIKey
      tags: [personal-api-keys]
      summary: Adds an API token of the caller.
      description: The result's Secret is the token.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PersonalAPIKey'}}}}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/PersonalAPIKey'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /personal-api-keys/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetPersonalAPIKey
      tags: [personal-api-keys]
      summary: Reads an API token of the caller.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/PersonalAPIKeyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdatePersonalAPIKey
      tags: [personal-api-keys]
      summary: Changes the fields of an API token that are set in the body.
      description: At least one must be set.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/PersonalAPIKey'}}}}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /personal-api-keys/{id}/roll:
    parameters: [{$ref: '#/components/parameters/ID'}]
    post:
      operationId: RollPersonalAPIKey
      tags: [personal-api-keys]
      summary: Replaces an API token with a new one that has the same settings.
      description: The old one stops working at once. The result's Secret is the new one.
      responses: {'200': {description: The new token., content: {application/json: {schema: {$ref: '#/components/schemas/PersonalAPIKey'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /personal-api-keys/validate:
    post:
      operationId: ValidatePersonalAPIKey
      tags: [personal-api-keys]
      summary: Checks the token that the item is sent under.
      description: One that does not work is batch.ErrUnauthorized.
      x-access: read
      responses: {'204': {description: The token works.}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /company:
    get:
      operationId: GetCompany
      tags: [company]
      summary: Reads the caller's company.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/CompanyPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    patch:
      operationId: UpdateCompany
      tags: [company]
      summary: Changes the fields of the caller's company that are set in the body.
      description: At least one must be set.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Company'}}}}
      responses: {'204': {$ref: '#/components/responses/ChangedReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /orders:
    get:
      operationId: ListOrders
      tags: [orders]
      summary: Reads a page of orders.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByAppID'}
        - {$ref: '#/components/parameters/ByAmount'}
        - {$ref: '#/components/parameters/ByCurrencyCode'}
        - {name: start_time, in: query, description: The condition on the start., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/OrderPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /orders/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetOrder
      tags: [orders]
      summary: Reads an order.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}]
      responses: {'200': {$ref: '#/components/responses/OrderPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /transactions:
    get:
      operationId: ListTransactions
      tags: [transactions]
      summary: Reads a page of payments.
      x-paging: byID
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {name: payment_provider, in: query, description: The condition on who handled the payment., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByAmount'}
        - {$ref: '#/components/parameters/ByCurrencyCode'}
        - {$ref: '#/components/parameters/ByCreateTime'}
        - {$ref: '#/components/parameters/ByUpdateTime'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/TransactionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /transactions/{id}:
    parameters: [{$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetTransaction
      tags: [transactions]
      summary: Reads a payment.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}]
      responses: {'200': {$ref: '#/components/responses/TransactionPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /usage:
    get:
      operationId: ListUsage
      tags: [usage]
      summary: Reads a page of what each app has run up in its billing period.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByAppID'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/UsagePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /resource-usage:
    get:
      operationId: ListResourceUsage
      tags: [usage]
      summary: Reads a page of the use of resources.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/ResourceUsagePageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /limit-recipients:
    get:
      operationId: ListLimitRecipients
      tags: [limit-recipients]
      summary: Reads a page of the people who are told about limits.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/ByID'}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/Search'}
        - {$ref: '#/components/parameters/SearchFields'}
      responses: {'200': {$ref: '#/components/responses/LimitRecipientPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
    post:
      operationId: CreateLimitRecipient
      tags: [limit-recipients]
      summary: Adds a person who is told about limits.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/LimitRecipient'}}}}
      responses: {'201': {description: Added.}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /app-store/{app_id}:
    parameters: [{$ref: '#/components/parameters/AppID'}]
    get:
      operationId: GetStoreApp
      tags: [app-store]
      summary: Reads an app as the app store shows it.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/StoreAppPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /app-store/{app_id}/pricing:
    parameters: [{$ref: '#/components/parameters/AppID'}]
    get:
      operationId: ListStoreAppPlans
      tags: [app-store]
      summary: Reads a page of the plans under which an app is sold.
      x-paging: unsorted
      parameters:
        - {name: type, in: query, description: The condition on the kind of plan., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
        - {$ref: '#/components/parameters/ByName'}
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
      responses: {'200': {$ref: '#/components/responses/PricingPlanPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /developer/app/{app_id}/rate-limits:
    parameters: [{$ref: '#/components/parameters/AppID'}]
    get:
      operationId: ListAppRateLimits
      tags: [rate-limits]
      summary: Reads a page of the rate limits of a developer's app.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
      responses: {'200': {$ref: '#/components/responses/RateLimitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /developer/app/{app_id}/rate-limits/{id}:
    parameters: [{$ref: '#/components/parameters/AppID'}, {$ref: '#/components/parameters/ID'}]
    get:
      operationId: GetAppRateLimit
      tags: [rate-limits]
      summary: Reads a rate limit of a developer's app.
      x-unwrap: items
      parameters: [{$ref: '#/components/parameters/Fields'}, {$ref: '#/components/parameters/ViewParam'}]
      responses: {'200': {$ref: '#/components/responses/RateLimitPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}

  /event-system/integrations:
    get:
      operationId: ListIntegrations
      tags: [automations]
      summary: Reads a page of the integrations whose events and actions an automation can use.
      x-paging: unsorted
      parameters:
        - {$ref: '#/components/parameters/PageParam'}
        - {$ref: '#/components/parameters/Sort'}
        - {$ref: '#/components/parameters/Fields'}
        - {$ref: '#/components/parameters/ViewParam'}
      responses: {'200': {$ref: '#/components/responses/IntegrationPageReply'}, 4XX: {$ref: '#/components/responses/Refusal'}}
  /ebs/automations:
    post:
      operationId: CreateAutomation
      tags: [automations]
      summary: Adds an automation.
      description: Ocamba does not document the reply, so the result may be empty.
      requestBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Automation'}}}}
      responses: {'201': {description: The new resource., content: {application/json: {schema: {$ref: '#/components/schemas/Automation'}}}}, 4XX: {$ref: '#/components/responses/Refusal'}}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    ByID: {name: id, in: query, description: The condition on the id., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
    ByName: {name: name, in: query, description: The condition on the name., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
    ByEmail: {name: email, in: query, description: The condition on the email address., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
    ByStatus: {name: status, in: query, description: The condition on the status., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[MemberStatus]', x-go-type-skip-optional-pointer: true}}
    ByCreateTime: {name: create_time, in: query, description: The condition on the time of creation., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
    ByUpdateTime: {name: update_time, in: query, description: The condition on the time of the last change., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[time.Time]', x-go-type-skip-optional-pointer: true}}
    PageParam: {name: page, in: query, description: The page to read., schema: {type: string, x-onecall-type: ocambaquery.Page, x-go-type-skip-optional-pointer: true}}
    Sort: {name: sort, in: query, explode: false, description: 'The list of fields to sort by. A minus before one, as in "-name", reverses it.', schema: {type: array, items: {type: string}}}
    Fields: {name: fields, in: query, explode: false, description: The list of fields to return. It overrides View., schema: {type: array, items: {type: string}}}
    ViewParam: {name: view, in: query, description: How much of a resource to return., schema: {$ref: '#/components/schemas/View'}}
    Search: {name: q, in: query, x-go-name: Search, description: The text to look for within fields. It is not a query language., schema: {type: string}}
    SearchFields: {name: q_fields, in: query, x-go-name: SearchFields, explode: false, description: The list of fields that Search looks in., schema: {type: array, items: {type: string}}}
    ID: {name: id, in: path, required: true, schema: {type: string}}
    AccountID: {name: account_id, in: path, required: true, schema: {type: string}}
    AppID: {name: app_id, in: path, required: true, schema: {type: string}}
    ByAppID: {name: app_id, in: query, description: The condition on the app., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}
    ByAmount: {name: amount, in: query, description: The condition on the amount., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[scalar.Decimal]', x-go-type-skip-optional-pointer: true}}
    ByCurrencyCode: {name: currency_code, in: query, description: The condition on the currency., schema: {type: string, x-onecall-type: 'ocambaquery.Filter[string]', x-go-type-skip-optional-pointer: true}}

  requestBodies:
    AccountBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Account'}}}}
    ContactBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Contact'}}}}
    LimitBody: {required: true, content: {application/json: {schema: {$ref: '#/components/schemas/Limit'}}}}

  responses:
    Refusal: {description: The request was refused. The body says why., content: {application/json: {schema: {type: object}}}}
    MemberPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/MemberPage'}}}}
    ChangedReply: {description: Changed.}
    InvitePageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/InvitePage'}}}}
    AccountPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AccountPage'}}}}
    DeletedReply: {description: Deleted.}
    ContactPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ContactPage'}}}}
    LimitPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LimitPage'}}}}
    PersonalAPIKeyPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/PersonalAPIKeyPage'}}}}
    AppPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/AppPage'}}}}
    CompanyPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/CompanyPage'}}}}
    OrderPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/OrderPage'}}}}
    TransactionPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/TransactionPage'}}}}
    UsagePageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/UsagePage'}}}}
    ResourceUsagePageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/ResourceUsagePage'}}}}
    LimitRecipientPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/LimitRecipientPage'}}}}
    StoreAppPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/StoreAppPage'}}}}
    PricingPlanPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/PricingPlanPage'}}}}
    RateLimitPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/RateLimitPage'}}}}
    IntegrationPageReply: {description: A page., content: {application/json: {schema: {$ref: '#/components/schemas/IntegrationPage'}}}}

  schemas:
    Page:
      x-model: mixin
      type: object
      properties:
        total: {type: integer, description: The number of elements on all pages.}
    Owned:
      x-model: mixin
      type: object
      properties:
        id: {type: string, readOnly: true, description: The id that Ocamba gave it.}
        company_id: {type: string, readOnly: true, description: The id of the company that it belongs to.}
        create_time: {type: string, format: date-time, readOnly: true, description: When it was made.}
        update_time: {type: string, format: date-time, readOnly: true, description: When it last changed.}
    View:
      description: A set of fields to return.
      type: string
      enum: [default, full]

    Member:
      description: A person in a company. People become members by accepting an invite.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        name: {type: string, description: The person's full name.}
        email: {type: string, description: The person's email address.}
        image: {type: string, description: The URL of the person's picture.}
        status: {$ref: '#/components/schemas/MemberStatus', description: Whether the member is active or suspended.}
        preferences: {$ref: '#/components/schemas/MemberPreferences', description: The member's settings.}
    MemberStatus:
      description: The standing of a member.
      type: string
      enum: [active, suspended]
    MemberPreferences:
      description: The settings of one member.
      type: object
      properties:
        general: {$ref: '#/components/schemas/MemberGeneral', description: How things are shown to the member.}
        security: {$ref: '#/components/schemas/MemberSecurity', description: Where the member may connect from.}
    MemberGeneral:
      description: The display settings of a member.
      type: object
      properties:
        currency: {type: string, description: The code of the currency to show amounts in.}
        date_format: {type: string, description: 'The pattern for dates, such as DD-MM-YYYY.'}
        first_week_day: {type: string, description: 'The day that starts a week, such as "mon".'}
        theme: {type: string, description: The name of the colour scheme.}
        time_format: {type: string, description: 'The clock to use, such as "24".'}
        timezone: {type: integer, description: The time zone as a number.}
        number_format: {$ref: '#/components/schemas/NumberFormat', description: How numbers are punctuated.}
    NumberFormat:
      description: The punctuation of numbers.
      type: object
      properties:
        decimal_separator: {type: string, description: The mark before the fraction.}
        thousand_separator: {type: string, description: The mark between groups of three digits.}
    MemberSecurity:
      description: The limits on where a member may connect from.
      type: object
      properties:
        ip_restrictions: {type: array, items: {type: string}, description: The list of IPv4 addresses.}
        country_restrictions: {type: array, items: {type: string}, description: The list of two-letter country codes.}

    Role:
      description: A named set of permissions.
      type: object
      properties:
        id: {type: string, readOnly: true, description: 'The id by which invites refer to the role, if Ocamba returns it.'}
        name: {type: string, description: The name by which paths refer to the role.}
        permissions: {type: array, items: {type: string}, description: 'The list of what the role allows, such as "members.get".'}

    Invite:
      description: An invitation to join a company.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      required: [invitee]
      properties:
        invitee: {type: string, description: The email address to invite.}
        message: {type: string, description: A note to the invitee.}
        access: {type: object, additionalProperties: {type: string}, description: 'The id of the role that the invitee gets in each app, by the id of the app.'}
        inviter_id: {type: string, readOnly: true, description: The id of the member who invited.}
        name: {type: string, readOnly: true, description: The invitee's name.}
        status: {$ref: '#/components/schemas/InviteStatus', readOnly: true, description: Whether the invite is still open.}
        invite_time: {type: string, format: date-time, readOnly: true, description: When the invite was sent.}
    InviteStatus:
      description: The state of an invite.
      type: string
      enum: [pending, expired]

    # A new account needs a name, but an update does not, so nothing is required.
    Account:
      description: An account of a company.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        name: {type: string, description: The account's name.}
        status: {$ref: '#/components/schemas/AccountStatus', x-send-back: false, description: 'The status. When read it is the one in effect, which may be a limit that was reached.'}
        contacts: {type: array, items: {$ref: '#/components/schemas/Contact'}, description: The list of ways to reach the account's owner.}
        feeds: {$ref: '#/components/schemas/AccountFeeds', description: The account's feed settings.}
        creator_id: {type: string, readOnly: true, description: The id of the member who made it.}
        image: {type: string, description: The URL of the account's picture.}
        configured_status: {$ref: '#/components/schemas/AccountStatus', x-send-back: false, description: 'The status that was chosen, whatever limit has been reached.'}
        is_default: {type: integer, format: flag, x-send-back: false, description: Whether it is the company's default account.}
    AccountStatus:
      description: The state of an account. Those that name a limit are set by Ocamba alone.
      type: string
      enum: [active, verification, rejected, paused, inactive, archived, hourly-limit, daily-limit, monthly-limit, lifetime-limit]
    AccountFeeds:
      description: The feed settings of an account.
      type: object
      properties:
        postbacks: {type: string, description: The setting for postbacks.}

    Contact:
      description: One way to reach the owner of an account.
      type: object
      properties:
        id: {type: string, description: 'The contact''s UUID. Set it only among an account''s Contacts, to name one that the account has.'}
        type: {$ref: '#/components/schemas/ContactType', description: The kind of contact.}
        value: {type: string, description: 'The number or address, which must suit the type.'}
    ContactType:
      description: A kind of contact.
      type: string
      enum: [phone, mobile, skype, sip, email, website]
      x-enum-varnames: [Phone, Mobile, Skype, SIP, Email, Website]

    Limit:
      description: A ceiling on an account's money or traffic in a period.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        account_id: {type: string, readOnly: true, description: The id of the account.}
        type: {$ref: '#/components/schemas/LimitType', description: Whether it limits money or events.}
        item: {$ref: '#/components/schemas/LimitItem', description: What is counted.}
        period: {$ref: '#/components/schemas/LimitPeriod', description: How long the count runs before it starts again.}
        value: {type: number, description: The ceiling.}
    LimitType:
      description: A kind of limit.
      type: string
      enum: [budget, frequency]
    LimitItem:
      description: 'The thing that a limit counts: income or expense for a budget, and any of the others for a frequency.'
      type: string
      enum: [income, expense, impressions, clicks, conversions]
    LimitPeriod:
      description: The span of a limit.
      type: string
      enum: [hour, day, month, lifetime]

    App:
      description: One of Ocamba's products that a company uses.
      allOf: [{$ref: '#/components/schemas/AppBase'}]
      type: object
      properties:
        # A pointer, so that an App stays comparable.
        plan: {x-go-type: '*json.RawMessage', x-go-type-skip-optional-pointer: true, description: 'The pricing plan. Ocamba documents a string that holds JSON here, and an object in the app store.'}
    AppBase:
      x-model: mixin
      type: object
      properties:
        id: {type: string, description: The app's id.}
        name: {type: string, description: 'The short name, such as adex.'}
        title: {type: string, description: The name to show to people.}
        type: {$ref: '#/components/schemas/AppType'}
        description: {type: string}
        logo: {type: string, description: The URL of the logo.}
        create_time: {type: string, format: date-time}
        update_time: {type: string, format: date-time}
    AppType:
      description: A kind of app.
      type: string
      enum: [application, spa]
      x-enum-varnames: [Application, SPA]
    AppMembersInput:
      description: A change to the members of an app. Set one of its two lists.
      x-model: input
      type: object
      properties:
        add: {type: array, items: {type: string}, description: The list of ids of the members to add.}
        remove: {type: array, items: {type: string}, description: The list of ids of the members to remove.}

    Invoice:
      description: A bill from Ocamba to a company.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        app_id: {type: string, description: The id of the app billed for.}
        invoice_number: {type: string, description: The number printed on the invoice.}
        status: {$ref: '#/components/schemas/InvoiceStatus', description: Whether it has been paid.}
        currency_code: {type: string, description: The currency of all its sums.}
        pdf: {type: string, x-go-name: PDF, description: The URL of the document.}
        price: {type: number, description: The sum before tax.}
        tax: {type: number, description: The tax.}
        amount: {type: number, description: The sum to pay.}
        sent: {type: integer, description: 'Whether it has been sent, as a number that is 0 if not.'}
        due_date: {type: string, format: date, description: When payment is due.}
        payment_time: {type: string, format: date-time, description: When it was paid.}
        items: {type: array, items: {$ref: '#/components/schemas/InvoiceItem'}, description: The list of its lines.}
    InvoiceStatus:
      description: The state of an invoice.
      type: string
      enum: [paid]
    InvoiceItem:
      description: One line of an invoice, or of the usage that will be billed.
      type: object
      properties:
        name: {type: string, description: What is billed.}
        quantity: {type: number, description: How many units are billed.}
        unit_price: {type: number, description: The price of one unit.}
        price: {type: number, description: The price of all the units.}
        discount_rate: {type: number, description: The rate of the discount.}
        discount: {type: number, description: The sum taken off.}
        tax_rate: {type: number, description: The rate of the tax.}
        tax: {type: number, description: The tax on the line.}
        amount: {type: number, description: The sum to pay for the line.}
        description: {type: string}
        unit: {type: number, description: The size of one unit.}

    PersonalAPIKey:
      description: An API token of a member.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      required: [name]
      properties:
        member_id: {type: string, readOnly: true, description: The id of the member that the token acts for.}
        issuer_id: {type: string, readOnly: true, description: The id of the member who made it.}
        status: {$ref: '#/components/schemas/PersonalAPIKeyStatus', readOnly: true, description: Whether the token works now.}
        secret: {type: string, x-onecall-type: scalar.Secret, readOnly: true, description: 'The token itself, which package fmt does not print.'}
        name: {type: string, description: The token's name.}
        description: {type: string, description: What the token is for.}
        start_time: {type: string, format: date-time, description: When it starts to work. Without one it works at once.}
        end_time: {type: string, format: date-time, description: When it stops working. Without one it never does.}
    PersonalAPIKeyStatus:
      description: The state of an API token.
      type: string
      enum: [active, pending, expired]

    MemberPage:
      description: One page of a list of [Member].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Member'}, description: The content of the page.}}
    RolePage:
      description: One page of a list of [Role].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Role'}, description: The content of the page.}}
    InvitePage:
      description: One page of a list of [Invite].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Invite'}, description: The content of the page.}}
    AccountPage:
      description: One page of a list of [Account].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Account'}, description: The content of the page.}}
    ContactPage:
      description: One page of a list of [Contact].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Contact'}, description: The content of the page.}}
    LimitPage:
      description: One page of a list of [Limit].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Limit'}, description: The content of the page.}}
    AppPage:
      description: One page of a list of [App].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/App'}, description: The content of the page.}}
    InvoicePage:
      description: One page of a list of [Invoice].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Invoice'}, description: The content of the page.}}
    PersonalAPIKeyPage:
      description: One page of a list of [PersonalAPIKey].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/PersonalAPIKey'}, description: The content of the page.}}

    Dated:
      x-model: mixin
      type: object
      properties:
        id: {type: string, readOnly: true}
        create_time: {type: string, format: date-time, readOnly: true}
        update_time: {type: string, format: date-time, readOnly: true}
    Company:
      description: A customer of Ocamba's, to which members and everything else belong.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        name: {type: string}
        short_name: {type: string}
        address: {type: string, description: The whole address as one line.}
        domain: {type: string}
        email: {type: string}
        website: {type: string}
        logo: {type: string, description: The URL of the logo.}
        billing: {$ref: '#/components/schemas/CompanyBilling'}
        preferences: {$ref: '#/components/schemas/MemberPreferences'}
        owner_id: {type: string, readOnly: true, description: The id of the owner. See OwnerIDAsDocumented if it is nil.}
        ownver_id: {type: string, readOnly: true, x-go-name: OwnerIDAsDocumented, description: 'The same id, under the misspelt name that Ocamba''s reference gives it.'}
    CompanyBilling:
      description: The place to which a company's invoices go.
      type: object
      properties:
        email: {type: string}
        address: {$ref: '#/components/schemas/BillingAddress'}
    BillingAddress:
      description: A postal address.
      type: object
      properties:
        street: {type: string}
        city: {type: string}
        postal_code: {type: string}
        country: {type: string, description: The two-letter code.}

    Order:
      description: A company's purchase of a plan.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        app_id: {type: string}
        details: {type: string, description: What was bought.}
        amount: {type: number}
        currency_code: {type: string}
        start_time: {type: string, format: date-time}
    Transaction:
      description: A payment by a company.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        invoice_numbers: {type: array, items: {type: string}, description: The list of the invoices that it pays.}
        payment_provider: {type: string, description: 'Who handled it, such as paypal.'}
        amount: {type: number}
        currency_code: {type: string}
    Usage:
      description: The charges that one app has run up in a billing period.
      type: object
      properties:
        id: {type: string}
        company_id: {type: string}
        app_id: {type: string}
        items: {type: array, items: {$ref: '#/components/schemas/InvoiceItem'}, description: The list of its lines.}
        price: {type: number, description: The sum before tax.}
        amount: {type: number, description: The sum with tax.}
        currency_code: {type: string}
        limit_status: {type: string, description: 'The standing against the plan''s limit, as a code such as "0".'}
        usage_percent: {type: number}
        start_time: {type: string, format: date-time}
        end_time: {type: string, format: date-time}
    ResourceUsage:
      description: The use of one resource. Its members are not known, so they are all in Unknown.
      type: object
      properties: {}
    LimitRecipient:
      description: A person who is told about limits.
      type: object
      required: [id]
      properties:
        id: {type: string, description: The person's email address.}
        name: {type: string}

    StoreApp:
      description: An app as the app store shows it to a company.
      allOf: [{$ref: '#/components/schemas/AppBase'}]
      type: object
      properties:
        status: {$ref: '#/components/schemas/StoreAppStatus'}
        is_published: {type: integer, format: flag}
        installed_version: {type: string}
        published_version: {type: string, description: The newest version that is out.}
        rc_version: {type: string, x-go-name: RCVersion, description: The version of the release candidate.}
        plan: {type: object, description: The pricing plan. Its members are not documented.}
        trial: {type: object, description: The trial. Its members are not documented.}
    StoreAppStatus:
      description: The standing of an app with a company.
      type: string
      enum: [active, disabled, suspended, trial, trial-expired, uninstalled]
    PricingPlan:
      description: One of the plans under which an app is sold.
      type: object
      properties:
        plan: {type: string, description: 'The plan''s key, such as enterprise.'}
        app_id: {type: string}
        type: {type: string, description: 'The kind of plan, such as deal.'}
        name: {type: string}
        base: {type: string, description: The key of the plan that it builds on.}
        components: {$ref: '#/components/schemas/PricingComponents'}
    PricingComponents:
      description: The parts of a plan's entry in the app store.
      type: object
      properties:
        features: {type: array, items: {$ref: '#/components/schemas/PricingEntry'}}
        contact_us: {type: array, items: {$ref: '#/components/schemas/PricingEntry'}}
        plan_info: {description: The further details. Their form is not known.}
    PricingEntry:
      description: One line of a plan's entry.
      type: object
      properties:
        name: {type: string}
    RateLimit:
      description: A set of allowances for the callers of a developer's app.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        app_id: {type: string}
        description: {type: string}
        metadata: {type: object, additionalProperties: {$ref: '#/components/schemas/Allowance'}, description: 'The allowances, by the name of a resource or "default".'}
    Allowance:
      description: The most requests that may be made in each span of time.
      type: object
      properties:
        second: {type: integer}
        minute: {type: integer}
        hour: {type: integer}
        day: {type: integer}
        parallel: {type: integer, description: The most requests at once.}

    Automation:
      description: A rule that runs actions when an event happens.
      allOf: [{$ref: '#/components/schemas/Owned'}]
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        status: {$ref: '#/components/schemas/AutomationStatus'}
        event: {$ref: '#/components/schemas/AutomationEvent'}
        actions: {type: array, items: {$ref: '#/components/schemas/AutomationAction'}}
    AutomationStatus:
      description: The state of an automation.
      type: string
      enum: [active, inactive]
    AutomationEvent:
      description: The event that starts an automation, named by the ids of an [IntegrationEvent].
      type: object
      properties:
        id: {type: string}
        integration_id: {type: string}
    AutomationAction:
      description: One step of an automation, named by the ids of an [IntegrationAction].
      type: object
      properties:
        id: {type: string}
        integration_id: {type: string}
        data: {type: object, description: 'The action''s input. A text such as {{event.user_id}} stands for a value of the event.'}
        filters: {type: array, items: {$ref: '#/components/schemas/AutomationFilter'}, description: The list of conditions under which it runs.}
        actions: {type: array, items: {$ref: '#/components/schemas/AutomationAction'}, description: The list of steps that follow it.}
    AutomationFilter:
      description: A condition on an event.
      type: object
      properties:
        key: {type: string, description: 'The value to test, such as {{event.tag_id}}.'}
        match: {type: string, description: 'What it must be, such as 120 or in:120,960.'}
        filters: {type: array, items: {$ref: '#/components/schemas/AutomationFilter'}, description: The list of further conditions.}
    Integration:
      description: A source of events and actions for automations.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        name: {type: string}
        description: {type: string}
        homepage: {type: string}
        version: {type: string}
        audience: {type: string, description: 'Who may use it, such as public.'}
        events: {type: array, items: {$ref: '#/components/schemas/IntegrationEvent'}}
        actions: {type: array, items: {$ref: '#/components/schemas/IntegrationAction'}}
    IntegrationEvent:
      description: A kind of event that can start an automation.
      allOf: [{$ref: '#/components/schemas/Dated'}]
      type: object
      properties:
        integration_id: {type: string}
        name: {type: string}
        item: {type: string, description: 'What it concerns, such as Push.'}
        description: {type: string}
        operation: {$ref: '#/components/schemas/IntegrationOperation'}
    IntegrationAction:
      description: A kind of step that an automation can take.
      allOf: [{$ref: '#/components/schemas/IntegrationEvent'}]
      type: object
      properties:
        engine: {type: string, description: 'What carries it out, such as api.'}
    IntegrationOperation:
      description: The values that an event gives, or that an action takes.
      type: object
      properties:
        output_params: {type: array, items: {$ref: '#/components/schemas/IntegrationParameter'}}
        input_params: {type: object, additionalProperties: {$ref: '#/components/schemas/IntegrationParameter'}}
    IntegrationParameter:
      description: One value of an event or action.
      type: object
      properties:
        key: {type: string}
        type: {type: string}
        description: {type: string}
        required: {type: boolean}

    CompanyPage:
      description: One page of a list of [Company].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Company'}, description: The content of the page.}}
    OrderPage:
      description: One page of a list of [Order].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Order'}, description: The content of the page.}}
    TransactionPage:
      description: One page of a list of [Transaction].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Transaction'}, description: The content of the page.}}
    UsagePage:
      description: One page of a list of [Usage].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Usage'}, description: The content of the page.}}
    ResourceUsagePage:
      description: One page of a list of [ResourceUsage].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/ResourceUsage'}, description: The content of the page.}}
    LimitRecipientPage:
      description: One page of a list of [LimitRecipient].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/LimitRecipient'}, description: The content of the page.}}
    StoreAppPage:
      description: One page of a list of [StoreApp].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/StoreApp'}, description: The content of the page.}}
    PricingPlanPage:
      description: One page of a list of [PricingPlan].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/PricingPlan'}, description: The content of the page.}}
    RateLimitPage:
      description: One page of a list of [RateLimit].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/RateLimit'}, description: The content of the page.}}
    IntegrationPage:
      description: One page of a list of [Integration].
      allOf: [{$ref: '#/components/schemas/Page'}]
      properties: {items: {type: array, items: {$ref: '#/components/schemas/Integration'}, description: The content of the page.}}
