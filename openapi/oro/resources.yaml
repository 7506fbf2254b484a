openapi: 3.1.0
info: {title: Oro resources, version: '1'}
x-go-package: oroapi
x-go-package-doc: |
  Package oroapi holds the models of the Oro resources that can be sent in a
  batch.

  # Writing

  A model goes straight into the builder of package oro, and sends only the
  fields that are set. A relationship holds the typed id of its target.
x-resource-types: {users: User, customers: Customer}

paths: {}

components:
  schemas:
    Owned:
      x-model: mixin
      type: object
      properties:
        createdAt: {type: string, format: date-time, readOnly: true, description: When the record was made.}
        owner: {x-to-one: users, description: The user who owns the record.}
    Account:
      description: A company or person that a business deals with.
      x-resource-type: accounts
      allOf: [{$ref: '#/components/schemas/Owned'}]
      required: [name]
      properties:
        name: {type: string, description: The name.}
        contacts: {x-to-many: contacts, description: The whole set of its contacts.}
        defaultContact: {x-to-one: contacts, description: The main contact.}
    Contact:
      description: A person.
      x-resource-type: contacts
      allOf: [{$ref: '#/components/schemas/Owned'}]
      properties:
        firstName: {type: string, description: The given name.}
        birthday: {type: string, format: date, description: The day of birth.}
        emails:
          description: The whole list of email addresses.
          type: array
          items: {type: object, x-go-type-name: Email, description: An email address., properties: {email: {type: string, description: The address.}}}
    Opportunity:
      description: A sale that may happen.
      x-resource-type: opportunities
      allOf: [{$ref: '#/components/schemas/Owned'}]
      properties:
        budgetAmountValue: {type: string, format: decimal, description: The budget.}
        customer: {x-to-one: '*', description: The customer of any type.}
