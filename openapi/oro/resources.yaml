openapi: 3.1.0
info: {title: Oro resources, version: '1', license: {name: MIT, url: 'https://opensource.org/license/mit'}}
servers: [{url: 'https://{site}/admin/api', variables: {site: {default: shop.invalid}}}]
x-go-package: oroapi
x-go-package-doc: |
  Package oroapi holds the models of the Oro resources that can be sent in a
  batch, with their fields as of version 6.1.

  # Writing

  A model goes straight into the builder of package oro, and sends only the
  fields that are set. To clear an attribute or a relationship, name it in Null.
  A list or a to-many relationship replaces the whole stored one, and an empty one
  that is not nil clears it. What the server sets, such as CreatedAt, is read and
  never sent.

  Money and stock are [scalar.Decimal] values sent as strings, because the server
  rounds a JSON number to a float. What it stores as a float anyway, such as the
  quantity of an order's line, is a Decimal sent as a number. Times are sent in
  UTC, to the second.

  # Linking records

  A relationship holds the typed id of its target, such as a [ContactID]. That is
  the id of a stored record, or the label in the ID field of a record that is
  included in the same batch. A label hides the stored record of that id, so do
  not use a number as one. Where the target may be of several types, the field
  holds a [scalar.Identifier].

  Some types have no batch endpoint, and can only be included with a record that
  links to them. Their comments say so. A [Product] has no name attribute: a new
  one needs an included [ProductName] and [ProductUnitPrecision]. Categories,
  customer groups and users cannot be batched either, and have only an id type.

  # Custom fields

  Every model has Custom and CustomRelationships for what an installation or
  another version adds. They are sent, and are filled when reading. For a type
  with no model, use the Resource of package oro. A member that has a field is
  read into that field.

  # Reading

  A model decodes one resource object, and refuses one of another type. Numbers
  and flags may come as strings. A field that came as null is listed in Null, so a
  model that was read sends every writable field back: build a new one to change
  a few.

  # Versions

  ExternalID needs a recent 6.1 or 7.0. Inventory levels, translations and the
  addresses of contacts, leads, customers and customer users can be batched from
  5.1, and emails from 6.0. Fields that were renamed, such as a customer user's
  roles, are there under both names.

  # Passwords

  A password is a [scalar.Secret], which package fmt does not print. The JSON of
  the model does hold it, so keep that out of logs.
# The server takes numbers and flags as strings, and the vendor's requests do so.
x-lenient: true
x-jsonapi: true

paths: {}

components:
  schemas:
    Stamped:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            createdAt: {type: string, format: date-time, readOnly: true, description: When the record was made.}
            updatedAt: {type: string, format: date-time, readOnly: true, description: When the record last changed.}
    Owned:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Stamped'}]
      properties:
        relationships:
          properties:
            owner: {description: The user who owns the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            organization: {description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    External:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            externalId: {type: string, description: The record's id in another system. It needs a recent 6.1 or 7.0.}
    Named:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            namePrefix: {type: string, description: The title before the name.}
            firstName: {type: string, description: The given name.}
            middleName: {type: string, description: The middle name.}
            lastName: {type: string, description: The family name.}
            nameSuffix: {type: string, description: The letters after the name.}
    Reachable:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            primaryEmail: {type: string, description: The main email address.}
            emails: {type: array, items: {$ref: '#/components/schemas/Email'}, description: 'The whole list of email addresses, the main one included.'}
            primaryPhone: {type: string, description: The main telephone number.}
            phones: {type: array, items: {$ref: '#/components/schemas/Phone'}, description: 'The whole list of telephone numbers, the main one included.'}
    Postal:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Named'}]
      properties:
        attributes:
          required: [street, city, postalCode]
          properties:
            label: {type: string, description: The name under which the address is listed.}
            organization: {type: string, description: 'The name of the company at the address. Give it, or a person''s name.'}
            street: {type: string, description: The first line.}
            street2: {type: string, description: The second line.}
            city: {type: string, description: The town.}
            postalCode: {type: string, description: The postcode.}
            customRegion: {type: string, x-was-custom: true, description: 'The state or county as free text, for a country that has no list of them.'}
        relationships:
          required: [country]
          properties:
            country: {description: 'The country, by a code such as US.', properties: {data: {$ref: '#/components/schemas/CountryID'}}}
            region: {description: 'The state or county, by a code such as US-CA.', properties: {data: {$ref: '#/components/schemas/RegionID'}}}
    Localized:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            fallback: {type: string, description: Where the value comes from when this record has none.}
        relationships:
          properties:
            localization: {description: The localization that the value is for. The default value has none., properties: {data: {$ref: '#/components/schemas/LocalizationID'}}}
    Contacted:
      x-model: mixin
      type: object
      properties:
        attributes:
          properties:
            lastContactedDate: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the last call or email took place.}
            lastContactedDateIn: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the last call or email came in.}
            lastContactedDateOut: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the last call or email went out.}
            timesContacted: {type: integer, readOnly: true, x-was-custom: true, description: The number of calls and emails.}
            timesContactedIn: {type: integer, readOnly: true, x-was-custom: true, description: The number of calls and emails that came in.}
            timesContactedOut: {type: integer, readOnly: true, x-was-custom: true, description: The number of calls and emails that went out.}
    Email:
      description: An email address of a contact or lead.
      type: object
      properties:
        email: {type: string, description: The address.}
    Phone:
      description: A telephone number of a contact or lead.
      type: object
      properties:
        phone: {type: string, description: The number.}
    AddressType:
      description: A use to which an address is put.
      type: object
      properties:
        addressType: {type: string, description: 'The use, such as billing or shipping.'}
        default: {type: boolean, description: Whether the address is the default for that use.}
    Account:
      description: A company or person that a business deals with.
      allOf: [{$ref: '#/components/schemas/AccountID'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}, {$ref: '#/components/schemas/Contacted'}]
      properties:
        attributes:
          required: [name]
          properties:
            name: {type: string, description: The name.}
            extend_description: {type: string, description: The notes on the account.}
        relationships:
          properties:
            contacts: {description: The whole set of its contacts., properties: {data: {type: array, items: {$ref: '#/components/schemas/ContactID'}}}}
            defaultContact: {description: The main contact., properties: {data: {$ref: '#/components/schemas/ContactID'}}}
            referredBy: {x-was-custom: true, description: The account that recommended this one., properties: {data: {$ref: '#/components/schemas/AccountID'}}}
    Contact:
      description: A person. A new one needs a first name, last name, email address or telephone number.
      allOf: [{$ref: '#/components/schemas/ContactID'}, {$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Reachable'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}, {$ref: '#/components/schemas/Contacted'}]
      properties:
        attributes:
          properties:
            gender: {type: string, description: The gender.}
            birthday: {type: string, format: date, description: The day of birth.}
            description: {type: string, description: The notes on the person.}
            jobTitle: {type: string, description: The position at work.}
            fax: {type: string, description: The fax number.}
            skype: {type: string, description: The name on Skype.}
            twitter: {type: string, description: The name on Twitter.}
            facebook: {type: string, description: The name on Facebook.}
            linkedIn: {type: string, description: The name on LinkedIn.}
            googlePlus: {type: string, x-was-custom: true, description: The name on Google+.}
        relationships:
          properties:
            accounts: {description: The whole set of the person's accounts., properties: {data: {type: array, items: {$ref: '#/components/schemas/AccountID'}}}}
            addresses: {description: The whole set of the person's addresses., properties: {data: {type: array, items: {$ref: '#/components/schemas/ContactAddressID'}}}}
            assignedTo: {description: The user who looks after the contact., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            reportsTo: {description: The person's manager., properties: {data: {$ref: '#/components/schemas/ContactID'}}}
            source: {x-was-custom: true, description: Where the contact was first met., properties: {data: {$ref: '#/components/schemas/ContactSourceID'}}}
            method: {x-was-custom: true, description: The way of being reached that the person prefers., properties: {data: {$ref: '#/components/schemas/ContactMethodID'}}}
            groups: {x-was-custom: true, description: The whole set of the person's groups., properties: {data: {type: array, items: {$ref: '#/components/schemas/ContactGroupID'}}}}
            defaultInAccounts: {x-was-custom: true, description: The whole set of the accounts whose main contact this is., properties: {data: {type: array, items: {$ref: '#/components/schemas/AccountID'}}}}
            picture: {x-was-custom: true, description: The photograph., properties: {data: {$ref: '#/components/schemas/FileID'}}}
            createdBy: {x-was-custom: true, description: The user who made the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            updatedBy: {x-was-custom: true, description: The user who last changed the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
    ContactAddress:
      description: An address of a contact. It can be batched from 5.1.
      allOf: [{$ref: '#/components/schemas/ContactAddressID'}, {$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          properties:
            primary: {type: boolean, description: Whether it is the contact's main address.}
        relationships:
          properties:
            owner: {description: The contact. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/ContactID'}}}
            types: {x-was-custom: true, description: 'The whole set of its uses, such as billing.', properties: {data: {type: array, items: {$ref: '#/components/schemas/AddressUseID'}}}}
    Lead:
      description: A possible customer who has not been qualified yet.
      allOf: [{$ref: '#/components/schemas/LeadID'}, {$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Reachable'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}, {$ref: '#/components/schemas/Contacted'}]
      properties:
        attributes:
          required: [name]
          properties:
            name: {type: string, description: The name under which the lead is listed.}
            jobTitle: {type: string, description: The person's position at work.}
            companyName: {type: string, description: The name of the company.}
            website: {type: string, description: The company's web site.}
            numberOfEmployees: {type: integer, description: How many people the company employs.}
            industry: {type: string, description: The company's line of business.}
            notes: {type: string, description: The notes on the lead.}
            twitter: {type: string, x-was-custom: true, description: The name on Twitter.}
            linkedIn: {type: string, x-was-custom: true, description: The name on LinkedIn.}
        relationships:
          required: [status]
          properties:
            status: {description: 'The stage that it has reached, such as new.', properties: {data: {$ref: '#/components/schemas/LeadStatusID'}}}
            contact: {description: The contact., properties: {data: {$ref: '#/components/schemas/ContactID'}}}
            account: {description: The account., properties: {data: {$ref: '#/components/schemas/AccountID'}}}
            customer: {description: 'The customer, of a type such as b2bcustomers.', properties: {data: {$ref: '#/components/schemas/Identifier'}}}
            addresses: {description: The whole set of its addresses., properties: {data: {type: array, items: {$ref: '#/components/schemas/LeadAddressID'}}}}
            source: {x-was-custom: true, description: Where the lead came from., properties: {data: {$ref: '#/components/schemas/LeadSourceID'}}}
            campaign: {x-was-custom: true, description: The marketing campaign that brought it., properties: {data: {$ref: '#/components/schemas/CampaignID'}}}
            opportunities: {x-was-custom: true, description: The whole set of the opportunities that came of it., properties: {data: {type: array, items: {$ref: '#/components/schemas/OpportunityID'}}}}
    LeadAddress:
      description: An address of a lead. It can be batched from 5.1.
      allOf: [{$ref: '#/components/schemas/LeadAddressID'}, {$ref: '#/components/schemas/Postal'}]
      properties:
        attributes:
          properties:
            primary: {type: boolean, description: Whether it is the lead's main address.}
            createdAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record was made.}
            updatedAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record last changed.}
        relationships:
          properties:
            owner: {description: The lead., properties: {data: {$ref: '#/components/schemas/LeadID'}}}
    Opportunity:
      description: A sale that may happen.
      allOf: [{$ref: '#/components/schemas/OpportunityID'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}, {$ref: '#/components/schemas/Contacted'}]
      properties:
        attributes:
          required: [name]
          properties:
            name: {type: string, description: The name.}
            closeDate: {type: string, format: date, description: When it is expected to close.}
            probability: {type: number, description: How likely it is to be won.}
            budgetAmountValue: {type: string, format: decimal, description: The budget.}
            budgetAmountCurrency: {type: string, description: The currency of the budget.}
            closeRevenueValue: {type: string, format: decimal, description: The revenue on closing.}
            closeRevenueCurrency: {type: string, description: The currency of that revenue.}
            customerNeed: {type: string, description: What the customer needs.}
            proposedSolution: {type: string, description: What has been offered.}
            notes: {type: string, description: The notes on the opportunity.}
        relationships:
          required: [status]
          properties:
            status: {description: 'The stage that it has reached, such as in_progress.', properties: {data: {$ref: '#/components/schemas/OpportunityStatusID'}}}
            closeReason: {description: Why it was closed., properties: {data: {$ref: '#/components/schemas/OpportunityCloseReasonID'}}}
            contact: {description: The contact., properties: {data: {$ref: '#/components/schemas/ContactID'}}}
            lead: {description: The lead that it came from., properties: {data: {$ref: '#/components/schemas/LeadID'}}}
            account: {description: The account., properties: {data: {$ref: '#/components/schemas/AccountID'}}}
            customer: {description: 'The customer, of a type such as b2bcustomers.', properties: {data: {$ref: '#/components/schemas/Identifier'}}}
            campaign: {x-was-custom: true, description: The marketing campaign that brought it., properties: {data: {$ref: '#/components/schemas/CampaignID'}}}
    Customer:
      description: A company that buys from the shop.
      allOf: [{$ref: '#/components/schemas/CustomerID'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      properties:
        attributes:
          required: [name]
          properties:
            name: {type: string, description: The name.}
        relationships:
          properties:
            parent: {description: The company above it., properties: {data: {$ref: '#/components/schemas/CustomerID'}}}
            children: {description: The whole set of the companies under it., properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerID'}}}}
            group: {description: The customer group., properties: {data: {$ref: '#/components/schemas/CustomerGroupID'}}}
            users: {description: The whole set of the people who buy for it., properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerUserID'}}}}
            addresses: {description: The whole set of its addresses., properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerAddressID'}}}}
            salesRepresentatives: {description: The whole set of the users who sell to it., properties: {data: {type: array, items: {$ref: '#/components/schemas/UserID'}}}}
            internal_rating: {description: The seller's own rating of it., properties: {data: {$ref: '#/components/schemas/CustomerRatingID'}}}
            paymentTerm: {x-was-custom: true, description: The terms on which it pays., properties: {data: {$ref: '#/components/schemas/PaymentTermID'}}}
            taxCode: {x-was-custom: true, description: The code by which its taxes are worked out., properties: {data: {$ref: '#/components/schemas/CustomerTaxCodeID'}}}
    CustomerAddress:
      description: An address of a customer. It can be batched from 5.1.
      allOf: [{$ref: '#/components/schemas/CustomerAddressID'}, {$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          properties:
            phone: {type: string, description: The telephone number.}
            primary: {type: boolean, description: Whether it is the customer's main address.}
            types: {type: array, items: {$ref: '#/components/schemas/AddressType'}, description: The whole list of its uses.}
            validatedAt: {type: string, format: date-time, description: When the address was last validated.}
        relationships:
          required: [customer]
          properties:
            customer: {description: The customer., properties: {data: {$ref: '#/components/schemas/CustomerID'}}}
            owner: {description: The user who owns the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            systemOrganization: {x-was-custom: true, description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    CustomerUser:
      description: A person who signs in to buy for a customer.
      allOf: [{$ref: '#/components/schemas/CustomerUserID'}, {$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      properties:
        attributes:
          required: [email, firstName, lastName]
          properties:
            email: {type: string, description: 'The email address, which is also the name for signing in.'}
            firstName: {type: string, description: The given name.}
            lastName: {type: string, description: The family name.}
            password: {type: string, x-onecall-type: scalar.Secret, description: The password to set.}
            enabled: {type: boolean, description: Whether the person may sign in.}
            confirmed: {type: boolean, description: Whether the email address has been confirmed.}
            birthday: {type: string, format: date, description: The day of birth.}
            isGuest: {type: boolean, x-was-custom: true, description: Whether the person checked out without an account.}
            loginCount: {type: integer, readOnly: true, x-was-custom: true, description: The number of times that the person has signed in.}
            lastLogin: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the person last signed in.}
            passwordRequestedAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When a new password was last asked for.}
            passwordChangedAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the password last changed.}
        relationships:
          required: [customer, userRoles]
          properties:
            customer: {description: The customer., properties: {data: {$ref: '#/components/schemas/CustomerID'}}}
            userRoles: {description: 'The whole set of the person''s roles, from 5.0.', properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerUserRoleID'}}}}
            roles: {description: The name of UserRoles in 4.2., properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerUserRoleID'}}}}
            addresses: {description: The whole set of the person's addresses., properties: {data: {type: array, items: {$ref: '#/components/schemas/CustomerUserAddressID'}}}}
            salesRepresentatives: {x-was-custom: true, description: The whole set of the users who sell to the person., properties: {data: {type: array, items: {$ref: '#/components/schemas/UserID'}}}}
    CustomerUserAddress:
      description: An address of a customer user. It can be batched from 5.1.
      allOf: [{$ref: '#/components/schemas/CustomerUserAddressID'}, {$ref: '#/components/schemas/Postal'}]
      properties:
        attributes:
          properties:
            phone: {type: string, description: The telephone number.}
            primary: {type: boolean, description: Whether it is the person's main address.}
            types: {type: array, items: {$ref: '#/components/schemas/AddressType'}, description: The whole list of its uses.}
            validatedAt: {type: string, format: date-time, description: When the address was last validated.}
            createdAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record was made.}
            updatedAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record last changed.}
        relationships:
          required: [customerUser]
          properties:
            customerUser: {description: The person., properties: {data: {$ref: '#/components/schemas/CustomerUserID'}}}
            owner: {description: The user who owns the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            systemOrganization: {x-was-custom: true, description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    ProductStatus:
      description: Whether a product is on sale.
      type: string
      enum: [enabled, disabled]
    Product:
      description: A product. A new one needs an included [ProductName] and [ProductUnitPrecision].
      allOf: [{$ref: '#/components/schemas/ProductID'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          required: [sku]
          properties:
            sku: {type: string, description: The stock keeping unit.}
            status: {$ref: '#/components/schemas/ProductStatus', description: Whether it is on sale.}
            productType: {type: string, description: 'The kind of product, such as simple.'}
            featured: {type: boolean, description: Whether it is shown among the featured products.}
            newArrival: {type: boolean, description: Whether it is shown among the new products.}
            variantFields: {type: array, items: {type: string}, description: The names of the attributes in which its variants differ.}
            availability_date: {type: string, format: date, description: 'The day on which an upcoming product becomes available. Oro stores a time, which is kept in Unknown, and is sent back unless the day is changed.'}
            category_sort_order: {type: number, x-was-custom: true, description: The product's place in its category.}
        relationships:
          required: [names, attributeFamily, inventory_status, primaryUnitPrecision]
          properties:
            names: {description: 'The whole set of its names, one for each localization.', properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductNameID'}}}}
            shortDescriptions: {description: The whole set of its summaries., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductShortDescriptionID'}}}}
            descriptions: {description: The whole set of its descriptions., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductDescriptionID'}}}}
            slugPrototypes: {description: The whole set of the texts from which its URLs are made., properties: {data: {type: array, items: {$ref: '#/components/schemas/LocalizedFallbackValueID'}}}}
            attributeFamily: {description: The family that decides its attributes., properties: {data: {$ref: '#/components/schemas/AttributeFamilyID'}}}
            inventory_status: {description: 'The stock status, such as out_of_stock.', properties: {data: {$ref: '#/components/schemas/InventoryStatusID'}}}
            primaryUnitPrecision: {description: The main unit in which it is sold., properties: {data: {$ref: '#/components/schemas/ProductUnitPrecisionID'}}}
            unitPrecisions: {description: The whole set of its units., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductUnitPrecisionID'}}}}
            productShippingOptions: {description: The whole set of its weights and sizes., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductShippingOptionID'}}}}
            category: {description: The category., properties: {data: {$ref: '#/components/schemas/CategoryID'}}}
            pageTemplate: {description: The setting of the template for its page., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            manageInventory: {description: The setting of whether its stock is tracked., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            inventoryThreshold: {description: The setting of the stock at which it counts as sold out., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            highlightLowInventory: {description: The setting of whether low stock is pointed out., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            lowInventoryThreshold: {description: The setting of the stock that counts as low., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            isUpcoming: {description: The setting of whether it is yet to become available., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            minimumQuantityToOrder: {description: The setting of the least that can be ordered., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            maximumQuantityToOrder: {description: The setting of the most that can be ordered., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            decrementQuantity: {description: The setting of whether an order lowers the stock., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            backOrder: {description: The setting of whether it can be ordered when sold out., properties: {data: {$ref: '#/components/schemas/EntityFieldFallbackValueID'}}}
            owner: {description: The business unit that owns the record., properties: {data: {$ref: '#/components/schemas/BusinessUnitID'}}}
            organization: {description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
            brand: {x-was-custom: true, description: The brand., properties: {data: {$ref: '#/components/schemas/BrandID'}}}
            taxCode: {x-was-custom: true, description: The code by which its taxes are worked out., properties: {data: {$ref: '#/components/schemas/ProductTaxCodeID'}}}
            images: {x-was-custom: true, description: The whole set of its images., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductImageID'}}}}
            kitItems: {x-was-custom: true, description: The whole set of the parts of a kit., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductKitItemID'}}}}
            variantLinks: {x-was-custom: true, description: The whole set of the links to the variants of a configurable product., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductVariantLinkID'}}}}
            defaultVariant: {x-was-custom: true, description: The variant that is shown first., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            metaTitles: {x-was-custom: true, description: The whole set of its titles for search engines., properties: {data: {type: array, items: {$ref: '#/components/schemas/LocalizedFallbackValueID'}}}}
            metaDescriptions: {x-was-custom: true, description: The whole set of its descriptions for search engines., properties: {data: {type: array, items: {$ref: '#/components/schemas/LocalizedFallbackValueID'}}}}
            metaKeywords: {x-was-custom: true, description: The whole set of its keywords for search engines., properties: {data: {type: array, items: {$ref: '#/components/schemas/LocalizedFallbackValueID'}}}}
            attachments: {x-was-custom: true, description: The whole set of its attachments., properties: {data: {type: array, items: {$ref: '#/components/schemas/AttachmentID'}}}}
            activityNotes: {x-was-custom: true, description: The whole set of the notes on it., properties: {data: {type: array, items: {$ref: '#/components/schemas/NoteID'}}}}
    ProductName:
      description: The name of a product in one localization. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductNameID'}, {$ref: '#/components/schemas/Localized'}]
      properties:
        attributes:
          properties:
            string: {type: string, description: The name.}
        relationships:
          properties:
            product: {x-was-custom: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    ProductShortDescription:
      description: The summary of a product in one localization. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductShortDescriptionID'}, {$ref: '#/components/schemas/Localized'}]
      properties:
        attributes:
          properties:
            text: {type: string, description: The summary.}
        relationships:
          properties:
            product: {x-was-custom: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    ProductDescription:
      description: The description of a product in one localization. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductDescriptionID'}, {$ref: '#/components/schemas/Localized'}]
      properties:
        attributes:
          properties:
            wysiwyg: {$ref: '#/components/schemas/RichText', x-go-name: WYSIWYG, description: The description.}
        relationships:
          properties:
            product: {x-was-custom: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    RichText:
      description: The content of a visual editor.
      type: object
      properties:
        value: {type: string, description: The HTML.}
        style: {type: string, description: The CSS.}
        properties: {description: The editor's own data.}
    LocalizedFallbackValue:
      description: A text in one localization, such as a product's slug. It can only be included.
      allOf: [{$ref: '#/components/schemas/LocalizedFallbackValueID'}, {$ref: '#/components/schemas/Localized'}]
      properties:
        attributes:
          properties:
            string: {type: string, description: 'The value, if it is short.'}
            text: {type: string, description: 'The value, if it is long.'}
    EntityFieldFallbackValue:
      description: A setting of a product, which has a value or takes one from elsewhere. It can only be included.
      allOf: [{$ref: '#/components/schemas/EntityFieldFallbackValueID'}]
      properties:
        attributes:
          properties:
            fallback: {type: string, description: 'Where the value comes from, such as systemConfig.'}
            scalarValue: {description: 'The value, as a JSON string, number or boolean.'}
            arrayValue: {description: 'The value, if it is a JSON array or object.'}
    ProductUnitPrecision:
      description: A unit in which a product is counted. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductUnitPrecisionID'}]
      properties:
        attributes:
          required: [precision]
          properties:
            precision: {type: integer, description: How many decimals a quantity may have.}
            conversionRate: {type: number, description: The rate between this unit and the product's main one.}
            sell: {type: boolean, description: Whether the product is sold in this unit.}
        relationships:
          required: [unit]
          properties:
            unit: {description: 'The unit, such as each.', properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
            product: {x-was-custom: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    ProductShippingOption:
      description: The weight and size of one unit of a product. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductShippingOptionID'}]
      properties:
        attributes:
          properties:
            weightValue: {type: number, description: The weight.}
            dimensionsLength: {type: number, description: The length.}
            dimensionsWidth: {type: number, description: The width.}
            dimensionsHeight: {type: number, description: The height.}
        relationships:
          properties:
            productUnit: {description: The unit of the product that is measured., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
            weightUnit: {description: 'The unit of the weight, such as kg.', properties: {data: {$ref: '#/components/schemas/WeightUnitID'}}}
            dimensionsUnit: {description: 'The unit of the size, such as m.', properties: {data: {$ref: '#/components/schemas/LengthUnitID'}}}
            product: {x-was-custom: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            freightClass: {x-was-custom: true, description: 'The class under which it is shipped, such as parcel.', properties: {data: {$ref: '#/components/schemas/FreightClassID'}}}
    Brand:
      description: A brand of products. It can only be included.
      allOf: [{$ref: '#/components/schemas/BrandID'}, {$ref: '#/components/schemas/External'}]
      properties:
        attributes:
          required: [status]
          properties:
            status: {type: string, description: Whether it is enabled or disabled.}
        relationships:
          required: [names]
          properties:
            names: {description: 'The whole set of its names, one for each localization.', properties: {data: {type: array, items: {$ref: '#/components/schemas/LocalizedFallbackValueID'}}}}
    ProductImage:
      description: An image of a product. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductImageID'}]
      properties:
        attributes:
          properties:
            updatedAt: {type: string, format: date-time, readOnly: true, description: When the record last changed.}
        relationships:
          properties:
            image: {description: The image., properties: {data: {$ref: '#/components/schemas/FileID'}}}
            types: {description: The whole set of its uses., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductImageTypeID'}}}}
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    ProductImageType:
      description: A use to which an image is put. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductImageTypeID'}]
      properties:
        attributes:
          properties:
            productImageTypeType: {type: string, description: 'The use, such as main, listing or additional.'}
        relationships:
          properties:
            productImage: {description: The image., properties: {data: {$ref: '#/components/schemas/ProductImageID'}}}
    ProductVariantLink:
      description: The link from a configurable product to one of its variants. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductVariantLinkID'}]
      properties:
        attributes:
          properties:
            visible: {type: boolean, description: Whether the variant is offered.}
        relationships:
          properties:
            parentProduct: {description: The configurable product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            product: {description: The variant., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    ProductKitItem:
      description: 'A part of a kit, for which the buyer picks a product. It can only be included.'
      allOf: [{$ref: '#/components/schemas/ProductKitItemID'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          properties:
            optional: {type: boolean, description: Whether the kit can be bought without it.}
            sortOrder: {type: integer, description: The part's place in the kit.}
            minimumQuantity: {type: number, description: The least that can be ordered.}
            maximumQuantity: {type: number, description: The most that can be ordered.}
        relationships:
          required: [labels, kitItemProducts, productKit, productUnit]
          properties:
            labels: {description: 'The whole set of its names, one for each localization.', properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductKitItemLabelID'}}}}
            kitItemProducts: {description: The whole set of the products to pick from., properties: {data: {type: array, items: {$ref: '#/components/schemas/ProductKitItemProductID'}}}}
            productKit: {description: The kit. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            productUnit: {description: The unit of its quantities., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
    ProductKitItemLabel:
      description: The name of a kit's part in one localization. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductKitItemLabelID'}, {$ref: '#/components/schemas/Localized'}]
      properties:
        attributes:
          properties:
            string: {type: string, description: The name.}
        relationships:
          required: [kitItem]
          properties:
            kitItem: {description: The part. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/ProductKitItemID'}}}
    ProductKitItemProduct:
      description: A product that can be picked for a kit's part. It can only be included.
      allOf: [{$ref: '#/components/schemas/ProductKitItemProductID'}]
      properties:
        attributes:
          properties:
            sortOrder: {type: integer, description: The product's place among the choices.}
        relationships:
          required: [kitItem, product]
          properties:
            kitItem: {description: The part. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/ProductKitItemID'}}}
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            productUnitPrecision: {readOnly: true, description: The product's unit that matches the part's., properties: {data: {$ref: '#/components/schemas/ProductUnitPrecisionID'}}}
    ProductVisibility:
      description: The rule for whether everybody sees a product.
      allOf: [{$ref: '#/components/schemas/ProductVisibilityID'}]
      properties:
        attributes:
          properties:
            visibility: {type: string, description: 'The rule, such as visible.'}
        relationships:
          properties:
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
    CustomerGroupProductVisibility:
      description: The rule for whether a customer group sees a product.
      allOf: [{$ref: '#/components/schemas/CustomerGroupProductVisibilityID'}]
      properties:
        attributes:
          properties:
            visibility: {type: string, description: 'The rule, such as visible.'}
        relationships:
          properties:
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            customerGroup: {description: The group., properties: {data: {$ref: '#/components/schemas/CustomerGroupID'}}}
    CustomerProductVisibility:
      description: The rule for whether a customer sees a product.
      allOf: [{$ref: '#/components/schemas/CustomerProductVisibilityID'}]
      properties:
        attributes:
          properties:
            visibility: {type: string, description: 'The rule, such as visible.'}
        relationships:
          properties:
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            customer: {description: The customer., properties: {data: {$ref: '#/components/schemas/CustomerID'}}}
    ProductPrice:
      description: The price of a product in a price list. Its id is a UUID, a hyphen and the list's id.
      allOf: [{$ref: '#/components/schemas/ProductPriceID'}]
      properties:
        attributes:
          required: [quantity, value, currency]
          properties:
            quantity: {type: number, description: The smallest quantity to which it applies.}
            value: {type: string, format: decimal, description: The price of one unit.}
            currency: {type: string, description: 'The currency, such as USD.'}
        relationships:
          required: [priceList, product, unit]
          properties:
            priceList: {description: The price list. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/PriceListID'}}}
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            unit: {description: The unit that is priced., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
    PriceList:
      description: A list of prices.
      allOf: [{$ref: '#/components/schemas/PriceListID'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          required: [name, priceListCurrencies]
          properties:
            name: {type: string, description: The name.}
            priceListCurrencies: {type: array, items: {type: string}, description: The whole list of its currencies.}
            active: {type: boolean, description: Whether it is in use.}
            productAssignmentRule: {type: string, description: The expression that picks its products.}
            actual: {type: boolean, x-was-custom: true, description: Whether the prices that its rules give are up to date.}
            containSchedule: {type: boolean, readOnly: true, x-was-custom: true, description: Whether it has a schedule.}
        relationships:
          properties:
            priceRules: {description: The whole set of the rules that work out its prices., properties: {data: {type: array, items: {$ref: '#/components/schemas/PriceRuleID'}}}}
            schedules: {description: The whole set of the periods in which it is active., properties: {data: {type: array, items: {$ref: '#/components/schemas/PriceListScheduleID'}}}}
            organization: {description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    PriceRule:
      description: A rule that works out prices in a price list.
      allOf: [{$ref: '#/components/schemas/PriceRuleID'}]
      properties:
        attributes:
          properties:
            rule: {type: string, description: The expression that gives the price.}
            ruleCondition: {type: string, description: The expression that picks the products to which it applies.}
            priority: {type: integer, description: The rank among the list's rules.}
            currency: {type: string, description: The currency of the price.}
            currencyExpression: {type: string, description: The expression that gives the currency instead.}
            quantity: {type: number, description: The quantity to which the price applies.}
            quantityExpression: {type: string, description: The expression that gives the quantity instead.}
            productUnitExpression: {type: string, description: The expression that gives the unit.}
        relationships:
          properties:
            priceList: {description: The price list., properties: {data: {$ref: '#/components/schemas/PriceListID'}}}
            productUnit: {x-was-custom: true, description: The unit to which the price applies., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
    PriceListSchedule:
      description: A period in which a price list is active.
      allOf: [{$ref: '#/components/schemas/PriceListScheduleID'}]
      properties:
        attributes:
          properties:
            activeAt: {type: string, format: date-time, description: When it starts.}
            deactivateAt: {type: string, format: date-time, description: When it ends.}
        relationships:
          properties:
            priceList: {description: The price list., properties: {data: {$ref: '#/components/schemas/PriceListID'}}}
    PriceAttributeProductPrice:
      description: The value of a price attribute, such as the list price, for a product.
      allOf: [{$ref: '#/components/schemas/PriceAttributeProductPriceID'}]
      properties:
        attributes:
          properties:
            value: {type: string, format: decimal, description: The amount.}
            currency: {type: string, description: 'The currency, such as USD.'}
        relationships:
          properties:
            priceList: {description: The price attribute., properties: {data: {$ref: '#/components/schemas/PriceAttributeID'}}}
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            unit: {description: The unit that is priced., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
    InventoryLevel:
      description: The stock of a product in one unit. It can be batched from 5.1, and only updated. UpsertByKey of package oro finds its id.
      allOf: [{$ref: '#/components/schemas/InventoryLevelID'}, {$ref: '#/components/schemas/External'}]
      properties:
        attributes:
          properties:
            quantity: {type: string, format: decimal, description: The stock.}
        relationships:
          properties:
            product: {readOnly: true, description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            productUnitPrecision: {readOnly: true, description: The unit., properties: {data: {$ref: '#/components/schemas/ProductUnitPrecisionID'}}}
            organization: {readOnly: true, x-was-custom: true, description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    Order:
      description: An order.
      allOf: [{$ref: '#/components/schemas/OrderID'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      properties:
        attributes:
          properties:
            identifier: {type: string, description: 'The order''s number, by which it can be upserted.'}
            poNumber: {type: string, x-go-name: PONumber, description: The customer's purchase order number.}
            customerNotes: {type: string, description: The customer's note.}
            shipUntil: {type: string, format: date, description: The last day on which it may be shipped.}
            currency: {type: string, description: 'The currency, such as USD. It cannot be changed later.'}
            subtotalValue: {type: string, format: decimal, readOnly: true, description: The sum of its lines.}
            totalValue: {type: string, format: decimal, readOnly: true, description: The amount to pay.}
            external: {type: boolean, x-was-custom: true, description: Whether another system manages the order. It cannot be changed later.}
            shippingMethod: {type: string, x-was-custom: true, description: 'The code of the carrier''s method, such as flat_rate.'}
            shippingMethodType: {type: string, x-was-custom: true, description: The code of the service within that method.}
            estimatedShippingCostAmount: {type: string, format: decimal, x-was-custom: true, description: 'The cost of shipping, as it was worked out.'}
            overriddenShippingCostAmount: {type: string, format: decimal, x-was-custom: true, description: The cost of shipping that is charged instead.}
            sourceEntityIdentifier: {type: string, x-was-custom: true, description: The number of the record that the order was made from.}
            subtotalWithDiscountsValue: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: 'The sum of its lines, less discounts.'}
            totalDiscountsAmount: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: The sum of its own discounts.}
            discount: {type: number, readOnly: true, x-was-custom: true, description: The sum that promotions take off the goods.}
            shippingDiscount: {type: number, readOnly: true, x-was-custom: true, description: The sum that promotions take off the shipping.}
        relationships:
          required: [customer, lineItems]
          properties:
            customer: {description: The customer., properties: {data: {$ref: '#/components/schemas/CustomerID'}}}
            lineItems: {description: The whole set of its lines., properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderLineItemID'}}}}
            billingAddress: {description: The address for the invoice., properties: {data: {$ref: '#/components/schemas/OrderAddressID'}}}
            shippingAddress: {description: The address for delivery., properties: {data: {$ref: '#/components/schemas/OrderAddressID'}}}
            customerUser: {x-was-custom: true, description: The person who ordered., properties: {data: {$ref: '#/components/schemas/CustomerUserID'}}}
            createdBy: {x-was-custom: true, description: The user who made the order. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            status: {x-was-custom: true, description: The status. A write is ignored unless the shop lets another system manage statuses., properties: {data: {$ref: '#/components/schemas/OrderStatusID'}}}
            internalStatus: {readOnly: true, x-was-custom: true, description: The status in the shop's own workflow., properties: {data: {$ref: '#/components/schemas/OrderInternalStatusID'}}}
            shippingStatus: {x-was-custom: true, description: How much of it has been shipped., properties: {data: {$ref: '#/components/schemas/OrderShippingStatusID'}}}
            paymentTerm: {x-was-custom: true, description: The terms on which it is paid., properties: {data: {$ref: '#/components/schemas/PaymentTermID'}}}
            source: {x-was-custom: true, description: 'The record that it was made from, such as a quote.', properties: {data: {$ref: '#/components/schemas/Identifier'}}}
            discounts: {x-was-custom: true, description: The whole set of its discounts., properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderDiscountID'}}}}
            shippingTrackings: {x-was-custom: true, description: The whole set of its tracking numbers., properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderShippingTrackingID'}}}}
            documents: {x-was-custom: true, description: The whole set of its documents., properties: {data: {type: array, items: {$ref: '#/components/schemas/FileID'}}}}
            orderSubtotals: {readOnly: true, x-was-custom: true, description: The amounts that make up its total., properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderSubtotalID'}}}}
    OrderLineItem:
      description: A line of an order. It can only be included.
      allOf: [{$ref: '#/components/schemas/OrderLineItemID'}]
      properties:
        attributes:
          required: [quantity, value, currency]
          properties:
            productSku: {type: string, description: The product's stock keeping unit.}
            quantity: {type: number, description: The quantity ordered.}
            value: {type: string, format: decimal, description: The price.}
            currency: {type: string, description: The currency of the price.}
            priceType: {type: integer, description: The code for what the price covers.}
            shipBy: {type: string, format: date, description: The day by which it is to be shipped.}
            createdAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record was made.}
            updatedAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record last changed.}
            productName: {type: string, x-was-custom: true, description: The product's name when it was ordered.}
            freeFormProduct: {type: string, x-was-custom: true, description: The name of goods that are not in the catalog.}
            productVariantFields: {x-was-custom: true, description: 'The values that pick the variant, as JSON.'}
            productUnitCode: {type: string, readOnly: true, x-was-custom: true, description: The unit's code when it was ordered.}
            fromExternalSource: {type: boolean, x-was-custom: true, description: Whether the line came from another system.}
            comment: {type: string, x-was-custom: true, description: The note on the line.}
            shippingMethod: {type: string, x-was-custom: true, description: 'The code of the carrier''s method, if the line is shipped by itself.'}
            shippingMethodType: {type: string, x-was-custom: true, description: The code of the service within that method.}
            shippingEstimateAmount: {type: string, format: decimal, x-was-custom: true, description: The cost of shipping the line.}
            checksum: {type: string, readOnly: true, x-was-custom: true, description: 'The digest of the line''s product, unit and kit parts.'}
            rowTotalAfterDiscount: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: 'The line''s total, less discounts.'}
            rowTotalAfterDiscountExcludingTax: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: 'The line''s total, less discounts and without tax.'}
            rowTotalAfterDiscountIncludingTax: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: 'The line''s total, less discounts and with tax.'}
            rowTotalDiscountAmount: {type: string, format: decimal, readOnly: true, x-was-custom: true, description: The sum of the line's discounts.}
        relationships:
          required: [productUnit]
          properties:
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            productUnit: {description: The unit of the quantity., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
            order: {description: 'The order, up to 6.0.', properties: {data: {$ref: '#/components/schemas/OrderID'}}}
            orders: {description: 'The whole set of its orders, from 6.1.', properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderID'}}}}
            parentProduct: {x-was-custom: true, description: The configurable product whose variant was ordered., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            kitItemLineItems: {x-was-custom: true, description: The whole set of the parts chosen for a kit., properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderProductKitItemLineItemID'}}}}
    OrderAddress:
      description: The billing or shipping address of an order. It can only be included.
      allOf: [{$ref: '#/components/schemas/OrderAddressID'}, {$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          properties:
            phone: {type: string, description: The telephone number.}
        relationships:
          properties:
            customerAddress: {x-was-custom: true, description: The customer's address that this is a copy of., properties: {data: {$ref: '#/components/schemas/CustomerAddressID'}}}
            customerUserAddress: {x-was-custom: true, description: The person's address that this is a copy of., properties: {data: {$ref: '#/components/schemas/CustomerUserAddressID'}}}
    OrderDiscount:
      description: A discount on an order. It can only be included.
      allOf: [{$ref: '#/components/schemas/OrderDiscountID'}]
      properties:
        attributes:
          required: [orderDiscountType]
          properties:
            orderDiscountType: {type: string, description: The code for whether Amount or Percent is the one given.}
            amount: {type: string, format: decimal, description: The sum that is taken off.}
            percent: {type: number, description: 'The share that is taken off, where 1 is all.'}
            description: {type: string, description: The reason.}
        relationships:
          required: [order]
          properties:
            order: {description: The order. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/OrderID'}}}
    OrderShippingTracking:
      description: The tracking number of a shipment. It can only be included.
      allOf: [{$ref: '#/components/schemas/OrderShippingTrackingID'}]
      properties:
        attributes:
          required: [method, number]
          properties:
            method: {type: string, description: The carrier.}
            number: {type: string, description: The number.}
        relationships:
          properties:
            order: {description: 'The order, up to 6.0.', properties: {data: {$ref: '#/components/schemas/OrderID'}}}
            orders: {description: 'The whole set of its orders, from 6.1.', properties: {data: {type: array, items: {$ref: '#/components/schemas/OrderID'}}}}
    OrderProductKitItemLineItem:
      description: The product that was picked for one part of an ordered kit. It can only be included.
      allOf: [{$ref: '#/components/schemas/OrderProductKitItemLineItemID'}]
      properties:
        attributes:
          required: [quantity, value, currency]
          properties:
            quantity: {type: number, description: The quantity in one kit.}
            value: {type: string, format: decimal, description: The price.}
            currency: {type: string, description: The currency of the price.}
            sortOrder: {type: integer, description: The part's place in the kit.}
            productSku: {type: string, description: The product's stock keeping unit.}
            productName: {type: string, readOnly: true, description: The product's name when it was ordered.}
            productId: {type: integer, readOnly: true, description: The product's id when it was ordered.}
            productUnitCode: {type: string, readOnly: true, description: The unit's code when it was ordered.}
            productUnitPrecision: {type: integer, readOnly: true, description: How many decimals the quantity could have.}
            kitItemId: {type: integer, readOnly: true, description: The part's id when it was ordered.}
            kitItemLabel: {type: string, readOnly: true, description: The part's name when it was ordered.}
            optional: {type: boolean, readOnly: true, description: Whether the kit could be bought without the part.}
            minimumQuantity: {type: number, readOnly: true, description: The least that could be ordered.}
            maximumQuantity: {type: number, readOnly: true, description: The most that could be ordered.}
        relationships:
          required: [lineItem, kitItem, productUnit]
          properties:
            lineItem: {description: The order's line., properties: {data: {$ref: '#/components/schemas/OrderLineItemID'}}}
            kitItem: {description: The part., properties: {data: {$ref: '#/components/schemas/ProductKitItemID'}}}
            product: {description: The product., properties: {data: {$ref: '#/components/schemas/ProductID'}}}
            productUnit: {description: The unit of the quantity., properties: {data: {$ref: '#/components/schemas/ProductUnitID'}}}
    OrderSubtotal:
      description: One of the amounts that make up an order's total. It can only be read.
      allOf: [{$ref: '#/components/schemas/OrderSubtotalID'}]
      properties:
        attributes:
          properties:
            orderSubtotalType: {type: string, readOnly: true, description: 'The kind of amount, such as discount.'}
            label: {type: string, readOnly: true, description: The name that is shown.}
            amount: {type: string, format: decimal, readOnly: true, description: The amount.}
            signedAmount: {type: string, format: decimal, readOnly: true, description: 'The amount, which is negative if it is taken off.'}
            currency: {type: string, readOnly: true, description: The currency.}
            visible: {type: boolean, readOnly: true, description: Whether the buyer is shown it.}
            data: {readOnly: true, description: 'The details, as JSON.'}
        relationships:
          properties:
            order: {readOnly: true, description: The order., properties: {data: {$ref: '#/components/schemas/OrderID'}}}
            priceList: {readOnly: true, description: The price list that it comes from., properties: {data: {$ref: '#/components/schemas/PriceListID'}}}
    Translation:
      description: The translation of one message. It can be batched from 5.1. Creating one sets the text of a message that exists.
      allOf: [{$ref: '#/components/schemas/TranslationID'}]
      properties:
        attributes:
          required: [domain, key, languageCode, translatedValue]
          properties:
            domain: {type: string, x-was-custom: true, description: 'The group that the message is in, such as messages or validators. It cannot be changed later.'}
            key: {type: string, x-was-custom: true, description: The name by which the application asks for the message. It cannot be changed later.}
            languageCode: {type: string, x-was-custom: true, description: 'The language, such as de_DE. It cannot be changed later.'}
            translatedValue: {type: string, x-was-custom: true, description: The text in that language. Name it in Null to remove the translation.}
            hasTranslation: {type: boolean, readOnly: true, x-was-custom: true, description: Whether there is a text in that language.}
            value: {type: string, readOnly: true, x-was-custom: true, description: 'The text that is shown, which may be that of a fallback language.'}
            englishValue: {type: string, readOnly: true, x-was-custom: true, description: The text in English.}
    Mailbox:
      description: A sender or recipient of an email.
      type: object
      properties:
        name: {type: string, description: The name that is shown.}
        email: {type: string, description: The address.}
    EmailBody:
      description: The text of an email.
      type: object
      properties:
        type: {type: string, description: 'The format, which is text or html.'}
        content: {type: string, description: The text.}
    EmailFolder:
      description: A folder that an email is in.
      type: object
      properties:
        type: {type: string, description: 'The kind of folder, such as inbox or sent.'}
        name: {type: string, description: The name.}
        path: {type: string, description: The name with those of the folders above it.}
    EmailMessage:
      description: 'An email. It can be batched from 6.0. An update ignores its headers, and cannot replace its body.'
      allOf: [{$ref: '#/components/schemas/EmailMessageID'}]
      properties:
        attributes:
          required: [subject, from, toRecipients, messageId, sentAt, internalDate]
          properties:
            subject: {type: string, x-was-custom: true, description: The subject.}
            from: {$ref: '#/components/schemas/Mailbox', x-was-custom: true, description: The sender.}
            toRecipients: {type: array, items: {$ref: '#/components/schemas/Mailbox'}, x-was-custom: true, description: The list of recipients.}
            ccRecipients: {type: array, items: {$ref: '#/components/schemas/Mailbox'}, x-was-custom: true, description: The list of those who get a copy.}
            bccRecipients: {type: array, items: {$ref: '#/components/schemas/Mailbox'}, x-was-custom: true, description: The list of those who get a hidden copy.}
            messageId: {type: string, x-was-custom: true, description: 'The Message-ID header, with its angle brackets.'}
            messageIds: {type: array, items: {type: string}, x-was-custom: true, description: 'The list of ids, if that header has several.'}
            references: {type: array, items: {type: string}, x-was-custom: true, description: The list of the ids of the earlier messages in its thread.}
            sentAt: {type: string, format: date-time, x-was-custom: true, description: When it was sent.}
            internalDate: {type: string, format: date-time, x-was-custom: true, description: When the mail server received it.}
            importance: {type: string, x-was-custom: true, description: 'The importance, which is low, normal or high.'}
            acceptLanguage: {type: string, x-was-custom: true, description: The Accept-Language header.}
            xMessageId: {type: string, x-was-custom: true, description: The id that Gmail gave the message.}
            xThreadId: {type: string, x-was-custom: true, description: The id that Gmail gave its thread.}
            body: {$ref: '#/components/schemas/EmailBody', x-was-custom: true, description: 'The text. Changing one that is set makes Oro drop the whole chunk with no error, which only reading back shows.'}
            shortTextBody: {type: string, readOnly: true, x-was-custom: true, description: 'The start of the text, without markup.'}
            head: {type: boolean, readOnly: true, x-was-custom: true, description: Whether it is the one that stands for its thread.}
            bodySynced: {type: boolean, readOnly: true, x-was-custom: true, description: Whether the text has been fetched from the mail server.}
            hasEmailAttachments: {type: boolean, readOnly: true, x-was-custom: true, description: Whether it has attachments.}
            createdAt: {type: string, format: date-time, readOnly: true, x-was-custom: true, description: When the record was made.}
        relationships:
          properties:
            emailUsers: {x-was-custom: true, description: The whole set of the users' copies of it. It cannot be changed later., properties: {data: {type: array, items: {$ref: '#/components/schemas/EmailUserID'}}}}
            emailAttachments: {x-was-custom: true, description: The whole set of its attachments., properties: {data: {type: array, items: {$ref: '#/components/schemas/EmailAttachmentID'}}}}
            activityTargets: {x-was-custom: true, description: 'The whole set of the records that it concerns, of any types.', properties: {data: {type: array, items: {$ref: '#/components/schemas/Identifier'}}}}
    EmailUser:
      description: One user's copy of an email. It can only be included.
      allOf: [{$ref: '#/components/schemas/EmailUserID'}]
      properties:
        attributes:
          properties:
            receivedAt: {type: string, format: date-time, description: When the user received it.}
            seen: {type: boolean, description: Whether it has been read.}
            folders: {type: array, items: {$ref: '#/components/schemas/EmailFolder'}, description: The whole list of the folders that it is in.}
            private: {type: boolean, readOnly: true, description: Whether only its owner may see it.}
            createdAt: {type: string, format: date-time, readOnly: true, description: When the record was made.}
        relationships:
          properties:
            email: {description: The email. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/EmailMessageID'}}}
            owner: {description: The user. It cannot be changed later., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            organization: {description: The organization that the record belongs to., properties: {data: {$ref: '#/components/schemas/OrganizationID'}}}
    EmailAttachment:
      description: 'A file in an email. It can only be included, and never changed.'
      allOf: [{$ref: '#/components/schemas/EmailAttachmentID'}]
      properties:
        attributes:
          required: [fileName, contentType, contentEncoding, content]
          properties:
            fileName: {type: string, description: The file's name.}
            contentType: {type: string, description: 'The media type, such as image/png.'}
            contentEncoding: {type: string, description: 'The encoding of Content, which is base64 or quoted-printable.'}
            content: {type: string, description: 'The file, in that encoding.'}
            embeddedContentId: {type: string, description: The id by which the email's text shows it.}
        relationships:
          properties:
            email: {description: The email., properties: {data: {$ref: '#/components/schemas/EmailMessageID'}}}
    File:
      description: 'A stored file. It can only be included. Leave out Sync for it, since Oro then writes the batch and answers with a 405.'
      allOf: [{$ref: '#/components/schemas/FileID'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        attributes:
          properties:
            originalFilename: {type: string, description: The file's name.}
            mimeType: {type: string, description: 'The media type, such as image/png.'}
            content: {type: string, description: 'The file, in base64. Give it, or ExternalURL.'}
            externalUrl: {type: string, description: The URL of a file that is kept elsewhere.}
            fileSize: {type: integer, description: The size in bytes.}
            parentFieldName: {type: string, description: The relationship of Parent that holds the file. It cannot be changed later.}
            uuid: {type: string, readOnly: true, description: The id under which the file is served.}
            filePath: {readOnly: true, description: 'The URLs of an image''s sizes, as JSON.'}
        relationships:
          properties:
            parent: {description: 'The record that the file belongs to. Without it Oro may drop the whole chunk with no error, which only reading back shows.', properties: {data: {$ref: '#/components/schemas/Identifier'}}}
            owner: {description: The user who owns the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
    Call:
      description: A telephone call that was logged.
      allOf: [{$ref: '#/components/schemas/CallID'}, {$ref: '#/components/schemas/Owned'}]
      properties:
        attributes:
          required: [subject, phoneNumber]
          properties:
            subject: {type: string, description: What it was about.}
            phoneNumber: {type: string, description: The other party's number.}
            callDateTime: {type: string, format: date-time, description: When it took place.}
            duration: {type: integer, description: Its length in seconds.}
            notes: {type: string, description: The notes on it.}
        relationships:
          required: [callStatus, direction]
          properties:
            callStatus: {description: Whether it is over or still going on., properties: {data: {$ref: '#/components/schemas/CallStatusID'}}}
            direction: {description: Whether it came in or went out., properties: {data: {$ref: '#/components/schemas/CallDirectionID'}}}
            activityTargets: {description: 'The whole set of the records that it concerns, of any types that take calls.', properties: {data: {type: array, items: {$ref: '#/components/schemas/Identifier'}}}}
    Task:
      description: A piece of work that a user is to do.
      allOf: [{$ref: '#/components/schemas/TaskID'}, {$ref: '#/components/schemas/Owned'}]
      properties:
        attributes:
          required: [subject]
          properties:
            subject: {type: string, description: Its title.}
            description: {type: string, description: What is to be done.}
            dueDate: {type: string, format: date-time, description: When it is to be done by.}
        relationships:
          required: [status, taskPriority]
          properties:
            status: {description: How far it has come., properties: {data: {$ref: '#/components/schemas/TaskStatusID'}}}
            taskPriority: {description: How urgent it is., properties: {data: {$ref: '#/components/schemas/TaskPriorityID'}}}
            createdBy: {description: The user who made the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}
            activityTargets: {description: 'The whole set of the records that it concerns, of any types that take tasks.', properties: {data: {type: array, items: {$ref: '#/components/schemas/Identifier'}}}}
    Attachment:
      description: A file that is attached to a record. It can only be included.
      allOf: [{$ref: '#/components/schemas/AttachmentID'}, {$ref: '#/components/schemas/Owned'}]
      properties:
        attributes:
          properties:
            comment: {type: string, description: The note on the file.}
        relationships:
          required: [file, target]
          properties:
            file: {description: The file., properties: {data: {$ref: '#/components/schemas/FileID'}}}
            target: {description: 'The record, of any type that takes attachments.', properties: {data: {$ref: '#/components/schemas/Identifier'}}}
    Note:
      description: A note on one or more records. It can only be included.
      allOf: [{$ref: '#/components/schemas/NoteID'}, {$ref: '#/components/schemas/Owned'}]
      properties:
        attributes:
          required: [message]
          properties:
            message: {type: string, description: 'The text, as HTML.'}
        relationships:
          required: [activityTargets]
          properties:
            activityTargets: {description: 'The whole set of the records, of any types that take notes.', properties: {data: {type: array, items: {$ref: '#/components/schemas/Identifier'}}}}
            attachment: {description: The file that goes with it., properties: {data: {$ref: '#/components/schemas/FileID'}}}
            updatedBy: {description: The user who last changed the record., properties: {data: {$ref: '#/components/schemas/UserID'}}}

    # Resource identifiers. Each one with a fixed type is a typed id in Go.
    Identifier: {type: object, properties: {type: {type: string}, id: {type: string}}}
    AccountID: {type: object, properties: {type: {const: accounts}, id: {type: string}}}
    AddressUseID: {type: object, properties: {type: {const: addresstypes}, id: {type: string}}}
    AttachmentID: {type: object, properties: {type: {const: attachments}, id: {type: string}}}
    AttributeFamilyID: {type: object, properties: {type: {const: attributefamilies}, id: {type: string}}}
    BrandID: {type: object, properties: {type: {const: brands}, id: {type: string}}}
    BusinessUnitID: {type: object, properties: {type: {const: businessunits}, id: {type: string}}}
    CallID: {type: object, properties: {type: {const: calls}, id: {type: string}}}
    CallDirectionID: {type: object, properties: {type: {const: calldirections}, id: {type: string}}}
    CallStatusID: {type: object, properties: {type: {const: callstatuses}, id: {type: string}}}
    CampaignID: {type: object, properties: {type: {const: campaigns}, id: {type: string}}}
    CategoryID: {type: object, properties: {type: {const: categories}, id: {type: string}}}
    ContactID: {type: object, properties: {type: {const: contacts}, id: {type: string}}}
    ContactAddressID: {type: object, properties: {type: {const: contactaddresses}, id: {type: string}}}
    ContactGroupID: {type: object, properties: {type: {const: contactgroups}, id: {type: string}}}
    ContactMethodID: {type: object, properties: {type: {const: contactmethods}, id: {type: string}}}
    ContactSourceID: {type: object, properties: {type: {const: contactsources}, id: {type: string}}}
    CountryID: {type: object, properties: {type: {const: countries}, id: {type: string}}}
    CustomerID: {type: object, properties: {type: {const: customers}, id: {type: string}}}
    CustomerAddressID: {type: object, properties: {type: {const: customeraddresses}, id: {type: string}}}
    CustomerGroupID: {type: object, properties: {type: {const: customergroups}, id: {type: string}}}
    CustomerGroupProductVisibilityID: {type: object, properties: {type: {const: customergroupproductvisibilities}, id: {type: string}}}
    CustomerProductVisibilityID: {type: object, properties: {type: {const: customerproductvisibilities}, id: {type: string}}}
    CustomerRatingID: {type: object, properties: {type: {const: customerratings}, id: {type: string}}}
    CustomerTaxCodeID: {type: object, properties: {type: {const: customertaxcodes}, id: {type: string}}}
    CustomerUserID: {type: object, properties: {type: {const: customerusers}, id: {type: string}}}
    CustomerUserAddressID: {type: object, properties: {type: {const: customeruseraddresses}, id: {type: string}}}
    CustomerUserRoleID: {type: object, properties: {type: {const: customeruserroles}, id: {type: string}}}
    EmailAttachmentID: {type: object, properties: {type: {const: emailattachments}, id: {type: string}}}
    EmailMessageID: {type: object, properties: {type: {const: emails}, id: {type: string}}}
    EmailUserID: {type: object, properties: {type: {const: emailusers}, id: {type: string}}}
    EntityFieldFallbackValueID: {type: object, properties: {type: {const: entityfieldfallbackvalues}, id: {type: string}}}
    FileID: {type: object, properties: {type: {const: files}, id: {type: string}}}
    FreightClassID: {type: object, properties: {type: {const: freightclasses}, id: {type: string}}}
    InventoryLevelID: {type: object, properties: {type: {const: inventorylevels}, id: {type: string}}}
    InventoryStatusID: {type: object, properties: {type: {const: prodinventorystatuses}, id: {type: string}}}
    LeadID: {type: object, properties: {type: {const: leads}, id: {type: string}}}
    LeadAddressID: {type: object, properties: {type: {const: leadaddresses}, id: {type: string}}}
    LeadSourceID: {type: object, properties: {type: {const: leadsources}, id: {type: string}}}
    LeadStatusID: {type: object, properties: {type: {const: leadstatuses}, id: {type: string}}}
    LengthUnitID: {type: object, properties: {type: {const: lengthunits}, id: {type: string}}}
    LocalizationID: {type: object, properties: {type: {const: localizations}, id: {type: string}}}
    LocalizedFallbackValueID: {type: object, properties: {type: {const: localizedfallbackvalues}, id: {type: string}}}
    NoteID: {type: object, properties: {type: {const: notes}, id: {type: string}}}
    OpportunityID: {type: object, properties: {type: {const: opportunities}, id: {type: string}}}
    OpportunityCloseReasonID: {type: object, properties: {type: {const: opportunityclosereasons}, id: {type: string}}}
    OpportunityStatusID: {type: object, properties: {type: {const: opportunitystatuses}, id: {type: string}}}
    OrderID: {type: object, properties: {type: {const: orders}, id: {type: string}}}
    OrderAddressID: {type: object, properties: {type: {const: orderaddresses}, id: {type: string}}}
    OrderDiscountID: {type: object, properties: {type: {const: orderdiscounts}, id: {type: string}}}
    OrderInternalStatusID: {type: object, properties: {type: {const: orderinternalstatuses}, id: {type: string}}}
    OrderLineItemID: {type: object, properties: {type: {const: orderlineitems}, id: {type: string}}}
    OrderProductKitItemLineItemID: {type: object, properties: {type: {const: orderproductkititemlineitems}, id: {type: string}}}
    OrderShippingStatusID: {type: object, properties: {type: {const: ordershippingstatuses}, id: {type: string}}}
    OrderShippingTrackingID: {type: object, properties: {type: {const: ordershippingtrackings}, id: {type: string}}}
    OrderStatusID: {type: object, properties: {type: {const: orderstatuses}, id: {type: string}}}
    OrderSubtotalID: {type: object, properties: {type: {const: ordersubtotals}, id: {type: string}}}
    OrganizationID: {type: object, properties: {type: {const: organizations}, id: {type: string}}}
    PaymentTermID: {type: object, properties: {type: {const: paymentterms}, id: {type: string}}}
    PriceAttributeID: {type: object, properties: {type: {const: priceattributepricelists}, id: {type: string}}}
    PriceAttributeProductPriceID: {type: object, properties: {type: {const: priceattributeproductprices}, id: {type: string}}}
    PriceListID: {type: object, properties: {type: {const: pricelists}, id: {type: string}}}
    PriceListScheduleID: {type: object, properties: {type: {const: pricelistschedules}, id: {type: string}}}
    PriceRuleID: {type: object, properties: {type: {const: pricerules}, id: {type: string}}}
    ProductID: {type: object, properties: {type: {const: products}, id: {type: string}}}
    ProductDescriptionID: {type: object, properties: {type: {const: productdescriptions}, id: {type: string}}}
    ProductImageID: {type: object, properties: {type: {const: productimages}, id: {type: string}}}
    ProductImageTypeID: {type: object, properties: {type: {const: productimagetypes}, id: {type: string}}}
    ProductKitItemID: {type: object, properties: {type: {const: productkititems}, id: {type: string}}}
    ProductKitItemLabelID: {type: object, properties: {type: {const: productkititemlabels}, id: {type: string}}}
    ProductKitItemProductID: {type: object, properties: {type: {const: productkititemproducts}, id: {type: string}}}
    ProductNameID: {type: object, properties: {type: {const: productnames}, id: {type: string}}}
    ProductPriceID: {type: object, properties: {type: {const: productprices}, id: {type: string}}}
    ProductShippingOptionID: {type: object, properties: {type: {const: productshippingoptions}, id: {type: string}}}
    ProductShortDescriptionID: {type: object, properties: {type: {const: productshortdescriptions}, id: {type: string}}}
    ProductTaxCodeID: {type: object, properties: {type: {const: producttaxcodes}, id: {type: string}}}
    ProductUnitID: {type: object, properties: {type: {const: productunits}, id: {type: string}}}
    ProductUnitPrecisionID: {type: object, properties: {type: {const: productunitprecisions}, id: {type: string}}}
    ProductVariantLinkID: {type: object, properties: {type: {const: productvariantlinks}, id: {type: string}}}
    ProductVisibilityID: {type: object, properties: {type: {const: productvisibilities}, id: {type: string}}}
    RegionID: {type: object, properties: {type: {const: regions}, id: {type: string}}}
    TaskID: {type: object, properties: {type: {const: tasks}, id: {type: string}}}
    TaskPriorityID: {type: object, properties: {type: {const: taskpriorities}, id: {type: string}}}
    TaskStatusID: {type: object, properties: {type: {const: taskstatuses}, id: {type: string}}}
    TranslationID: {type: object, properties: {type: {const: translations}, id: {type: string}}}
    UserID: {type: object, properties: {type: {const: users}, id: {type: string}}}
    WeightUnitID: {type: object, properties: {type: {const: weightunits}, id: {type: string}}}

# What each resource type of OroCommerce 6.0.8 with CRM allows. The models' comments and
# the strict fake are generated from it.
#   actions       what the type takes, of: list, pages, get, create, update, batch, delete
#   textIds       its ids are not integers
#   upsert        the fields by which Oro upserts it, each by itself
#   filters       the fields that it can be filtered by, by kind:
#                   integer, number, time  lists, ranges and comparisons
#                   link, links            a to-one or to-many relationship, by lists and ranges of ids
#                   texts                  lists
#                   text, textLinks, flag  one value
#                   pattern                part of a text too
# A type that has a model also has:
#   required      the fields without which a create is refused
#   long          the texts that may have over 255 characters
#   later         the model's fields that 6.0.8 lacks
#   attributes    those that the model lacks
#   relationships those that the model lacks
x-oro-types:
  accounts:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [defaultContact, organization, owner, referredBy], links: [contacts], text: [name, searchText]}
    required: [name]
    long: [extend_description]
    later: [externalId]
    relationships: [activityCalls, activityEmails, activityNotes, activityTasks, attachments, b2bCustomers, customers, tags]
  addresses: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], text: [country, region]}}
  addresstypes: {actions: [list, pages, get], textIds: true, filters: {text: [label], texts: [id]}}
  asyncoperations: {actions: [get], textIds: true}
  attachments:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [file, organization, owner, target]}
    required: [file, target]
    long: [comment]
  attributefamilies: {actions: [list, pages, get, update], filters: {integer: [id], link: [image, owner], links: [labels]}}
  b2bcustomers: {actions: [list, pages, get, create, update, delete], filters: {integer: [employees, id], link: [account, billingAddress, contact, dataChannel, organization, owner, shippingAddress], text: [name, ownership, primaryEmail, primaryPhone, rating, searchText, ticker_symbol, website], texts: [emails, phones]}}
  brands:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [organization, owner], links: [descriptions, metaDescriptions, metaKeywords, metaTitles, names, shortDescriptions, slugPrototypes], text: [searchText], time: [createdAt, updatedAt]}
    required: [names, status]
    later: [externalId]
    attributes: [createdAt, updatedAt]
    relationships: [descriptions, metaDescriptions, metaKeywords, metaTitles, organization, owner, shortDescriptions, slugPrototypes]
  businessunits: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner], links: [users], text: [searchText]}}
  calldirections: {actions: [list, pages, get], textIds: true, filters: {text: [id, label]}}
  calls:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [activityTargets, organization, owner], text: [callStatus, direction, searchText], time: [callDateTime, updatedAt]}
    required: [callStatus, direction, phoneNumber, subject]
    long: [notes]
    relationships: [comments]
  callstatuses: {actions: [list, pages, get], textIds: true, filters: {text: [id, label]}}
  campaigns: {actions: [list, pages, get, create, update, delete], upsert: [code], filters: {integer: [id], link: [organization, owner], text: [code, searchText]}}
  casecomments: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [attachment, case, contact, organization, owner, updatedBy]}}
  casepriorities: {actions: [list, pages, get], textIds: true, filters: {integer: [order], text: [id]}}
  cases: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [assignedTo, organization, owner, relatedAccount, relatedContact], links: [comments], text: [priority, searchText, source, status], time: [reportedAt]}}
  casesources: {actions: [list, pages, get], textIds: true, filters: {text: [id]}}
  casestatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [order], text: [id]}}
  categories: {actions: [list, pages, get], filters: {integer: [id], link: [backOrder, decrementQuantity, highlightLowInventory, inventoryThreshold, isUpcoming, largeImage, lowInventoryThreshold, manageInventory, maximumQuantityToOrder, minimumQuantityToOrder, organization, parentCategory, smallImage], links: [childCategories, longDescriptions, metaDescriptions, metaKeywords, metaTitles, products, shortDescriptions, slugPrototypes, titles], text: [searchText]}}
  categorylongdescriptions: {actions: [list, pages, get], filters: {integer: [id], link: [category, localization], text: [fallback]}}
  categoryshortdescriptions: {actions: [list, pages, get], filters: {integer: [id], link: [category, localization], text: [fallback]}}
  categorytitles: {actions: [list, pages, get], filters: {integer: [id], link: [category, localization], text: [fallback, string]}}
  channels: {actions: [list, pages, get], filters: {flag: [active], integer: [id], link: [dataSource], links: [entities], text: [channelType, name]}}
  comments: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [attachment, organization, owner, target, updatedBy]}}
  configuration: {actions: [list, get], textIds: true, filters: {text: [scope]}}
  configurationoptions: {actions: [list, pages, get], textIds: true, filters: {text: [scope], texts: [id]}}
  contactaddresses:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [owner], text: [country, region], textLinks: [types]}
    required: [country]
  contactgroups: {actions: [list, pages, get, create, update, delete], upsert: [label], filters: {integer: [id], link: [organization, owner], text: [label]}}
  contactmethods: {actions: [list, pages, get], textIds: true, filters: {text: [id, label]}}
  contactreasons: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], links: [labels]}}
  contacts:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [assignedTo, createdBy, organization, owner, picture, reportsTo, updatedBy], links: [accounts, addresses, defaultInAccounts, groups], text: [firstName, lastName, method, primaryEmail, primaryPhone, searchText, source], texts: [emails, phones], time: [updatedAt]}
    long: [description]
    later: [externalId]
    relationships: [activityCalls, activityEmails, activityNotes, activityTasks, tags]
  contactsources: {actions: [list, pages, get], textIds: true, filters: {text: [id, label]}}
  countries: {actions: [list, pages, get], textIds: true, filters: {text: [name], textLinks: [regions], texts: [id]}}
  customeraddresses:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [customer, owner, systemOrganization], texts: [addressType, country, region]}
    required: [city, country, customer, postalCode, street]
    later: [validatedAt]
  customergroupproductvisibilities:
    actions: [list, pages, get, create, update, batch, delete]
    textIds: true
    filters: {integer: [customerGroup], link: [product], texts: [id]}
  customergroups: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner, paymentTerm, taxCode], text: [name, searchText]}}
  customerproductvisibilities:
    actions: [list, pages, get, create, update, batch, delete]
    textIds: true
    filters: {integer: [customer], link: [product], texts: [id]}
  customerratings: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  customers:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [group, organization, owner, parent, paymentTerm, taxCode], links: [addresses, children, salesRepresentatives, users], text: [name, searchText], texts: [internal_rating], time: [createdAt, updatedAt]}
    required: [name]
    later: [externalId]
    relationships: [account, activityNotes, attachments]
  customertaxcodes: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner], text: [searchText]}}
  customeruseraddresses:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [customerUser, owner, systemOrganization], texts: [addressType, country, region]}
    required: [city, country, customerUser, postalCode, street]
    later: [validatedAt]
  customeruserauthstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  customeruserroles: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customer, organization], links: [customerUsers], text: [role, searchText]}}
  customerusers:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [customer, organization, owner], links: [addresses, salesRepresentatives, userRoles], text: [email, searchText], texts: [auth_status]}
    required: [customer, email, firstName, lastName]
    later: [externalId, roles]
    attributes: [lastContactedDate, lastContactedDateIn, lastContactedDateOut, timesContacted, timesContactedIn, timesContactedOut]
    relationships: [activityEmails, activityNotes, attachments, auth_status]
  emailattachments:
    actions: [list, pages, get, create]
    filters: {integer: [email, id]}
    required: [content, contentEncoding, contentType, fileName]
    long: [content]
  emailcontext: {actions: [list, pages], textIds: true, filters: {flag: [excludeCurrentUser, isContext], text: [from, searchText], texts: [cc, entities, messageId, to]}}
  emailcontextentities: {actions: [list], textIds: true, filters: {flag: [allowed]}}
  emailcontextsearch: {actions: [list, pages], textIds: true, filters: {text: [searchText], texts: [entities]}}
  emails:
    actions: [list, pages, get, create, update, batch]
    filters: {flag: [head], integer: [id], link: [activityTargets, body], links: [emailUsers], text: [messageId], time: [sentAt]}
    required: [from, internalDate, messageId, sentAt, subject, toRecipients]
    long: [acceptLanguage, shortTextBody]
    relationships: [activityTasks, comments]
  emailthreadcontext: {actions: [list, pages], textIds: true, filters: {flag: [excludeCurrentUser, isContext], text: [from, searchText], texts: [cc, entities, messageId, to]}}
  emailusers:
    actions: [list, pages, get, create, update, delete]
    filters: {flag: [seen], integer: [id], link: [email, organization, owner], text: [searchText], time: [receivedAt]}
  entityfieldfallbackvalues:
    actions: [list, pages, get, create, update]
    filters: {integer: [id]}
  entitystructures: {actions: [list, get], textIds: true}
  files:
    actions: [get, create, update, delete]
  freightclasses: {actions: [list, pages, get, create, delete], textIds: true, upsert: [id], filters: {text: [id]}}
  integrationchannels: {actions: [list, pages, get], filters: {integer: [id], text: [name]}}
  inventorylevels:
    actions: [list, pages, get, update, batch]
    filters: {integer: [id], link: [organization, product, productUnitPrecision]}
    later: [externalId]
  leadaddresses:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [owner], text: [country, region]}
    required: [country]
  leads:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [campaign, contact, organization, owner], links: [addresses, opportunities], text: [primaryEmail, primaryPhone, searchText], texts: [emails, phones, source, status], time: [createdAt, updatedAt]}
    required: [name, status]
    long: [notes]
    later: [externalId]
    relationships: [activityCalls, activityEmails, activityNotes, activityTasks, tags]
  leadsources: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  leadstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  lengthunits: {actions: [list, pages, get, create, update, delete], textIds: true, upsert: [id], filters: {text: [id]}}
  localizations: {actions: [list, pages, get], filters: {integer: [id], link: [parentLocalization], links: [childLocalizations, titles], text: [name, searchText], texts: [languageCode]}}
  localizedfallbackvalues:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [localization], text: [fallback, string]}
    long: [text]
    attributes: [wysiwyg]
  marketingactivities: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [campaign, owner], texts: [marketingActivityType], time: [actionDate]}}
  marketingactivitytypes: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  notes:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [activityTargets, attachment, organization, owner, updatedBy]}
    required: [message]
    long: [message]
    relationships: [comments]
  opportunities:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [contact, lead, organization, owner], text: [closeReason, searchText], texts: [status], time: [createdAt]}
    required: [name, status]
    long: [customerNeed, notes, proposedSolution]
    later: [externalId, campaign]
    relationships: [activityCalls, activityEmails, activityNotes, activityTasks, attachments, tags]
  opportunityclosereasons: {actions: [list, pages, get], textIds: true, filters: {text: [id, label]}}
  opportunitystatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  orderaddresses:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [customerAddress, customerUserAddress], text: [country, region]}
    required: [city, country, postalCode, street]
    attributes: [fromExternalSource]
  orderdiscounts:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [order]}
    required: [order, orderDiscountType]
    long: [description]
  orderinternalstatuses: {actions: [list, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  orderlineitems:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [order, parentProduct, product], links: [kitItemLineItems], text: [productUnit], time: [createdAt, updatedAt]}
    required: [currency, productUnit, quantity, value]
    long: [comment]
    later: [rowTotalAfterDiscount, rowTotalAfterDiscountExcludingTax, rowTotalAfterDiscountIncludingTax, rowTotalDiscountAmount, orders]
  orderproductkititemlineitems:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [kitItem, lineItem, product], text: [productUnit]}
    required: [currency, kitItem, lineItem, productUnit, quantity, value]
  orders:
    actions: [list, pages, get, create, update, batch, delete]
    upsert: [identifier, uuid]
    filters: {flag: [disablePromotions, external], integer: [id], link: [billingAddress, createdBy, customer, customerUser, organization, owner, parent, paymentTerm, shippingAddress], links: [discounts, lineItems, shippingTrackings, subOrders], text: [searchText], texts: [identifier, internalStatus, poNumber, status, uuid], time: [createdAt, updatedAt]}
    required: [customer, lineItems]
    long: [customerNotes]
    later: [externalId, subtotalWithDiscountsValue, shippingStatus, documents, orderSubtotals]
    attributes: [disablePromotions, lastContactedDate, lastContactedDateIn, lastContactedDateOut, subtotalWithDiscounts, timesContacted, timesContactedIn, timesContactedOut, uuid]
    relationships: [activityEmails, activityNotes, attachments, parent, subOrders]
  ordershippingtrackings:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [order]}
    required: [method, number]
    later: [orders]
  orderstatuses: {actions: [list, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  ordersubtotals:
    actions: [list, pages, get]
    textIds: true
  organizations: {actions: [list, pages, get, update], filters: {integer: [id], links: [businessUnits, users], text: [name, searchText]}}
  paymentterms: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], text: [searchText]}}
  priceattributepricelists: {actions: [list, pages, get], filters: {integer: [id], link: [organization]}}
  priceattributeproductprices:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [priceList, product], text: [unit]}
  pricelistcustomerfallbacks: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customer]}}
  pricelistcustomergroupfallbacks: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customerGroup]}}
  pricelists:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [organization], links: [priceListCurrencies, priceRules, schedules], text: [searchText]}
    required: [name, priceListCurrencies]
    long: [productAssignmentRule]
    relationships: [activityNotes]
  pricelistschedules:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [priceList]}
  pricelisttocustomergroups: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customerGroup, priceList]}}
  pricelisttocustomers: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customer, priceList]}}
  pricerules:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [priceList], text: [productUnit]}
    long: [currencyExpression, productUnitExpression, quantityExpression, rule, ruleCondition]
  prodinventorystatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  productdescriptions:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [localization, product], text: [fallback]}
  productimages:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [image, product], links: [types]}
  productimagetypes:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [productImage], text: [productImageTypeType]}
  productkititemlabels:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [kitItem, localization], text: [fallback, string]}
    required: [kitItem]
  productkititemproducts:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [kitItem, product, productUnitPrecision]}
    required: [kitItem, product]
  productkititems:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [productKit], links: [kitItemProducts, labels], text: [productUnit]}
    required: [kitItemProducts, labels, productKit, productUnit]
  productnames:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [localization, product], text: [fallback, string]}
  productprices:
    actions: [list, pages, get, create, update, batch, delete]
    textIds: true
    filters: {link: [priceList, product], text: [id, unit]}
    required: [currency, priceList, product, quantity, unit, value]
  products:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {flag: [featured, newArrival], integer: [id], link: [attributeFamily, backOrder, brand, category, decrementQuantity, defaultVariant, highlightLowInventory, inventoryThreshold, isUpcoming, lowInventoryThreshold, manageInventory, maximumQuantityToOrder, minimumQuantityToOrder, organization, owner, pageTemplate, primaryUnitPrecision, taxCode], links: [descriptions, images, kitItems, metaDescriptions, metaKeywords, metaTitles, names, shortDescriptions, slugPrototypes, unitPrecisions, variantLinks], text: [searchText, status], texts: [inventory_status, sku], time: [createdAt, updatedAt]}
    required: [attributeFamily, inventory_status, names, primaryUnitPrecision, sku]
    attributes: [kitShippingCalculationMethod]
  productshippingoptions:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [product], text: [dimensionsUnit, freightClass, productUnit, weightUnit]}
  productshortdescriptions:
    actions: [list, pages, get, create, update]
    filters: {integer: [id], link: [localization, product], text: [fallback]}
    long: [text]
  producttaxcodes: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization], text: [searchText]}}
  productunitprecisions:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [product], text: [unit]}
    required: [precision, unit]
  productunits: {actions: [list, pages, get, create, update, delete], textIds: true, upsert: [id], filters: {text: [id]}}
  productvariantlinks:
    actions: [list, pages, get, create, update, delete]
    filters: {integer: [id], link: [parentProduct, product]}
  productvisibilities:
    actions: [list, pages, get, create, update, batch, delete]
    textIds: true
    filters: {link: [product], texts: [id]}
  quotecustomerstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  quoteinternalstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  regions: {actions: [list, pages, get], textIds: true, filters: {text: [name], texts: [country, id]}}
  relatedproducts: {actions: [list, pages, get, create, delete], filters: {integer: [id], link: [product, relatedItem]}}
  rfqadditionalnotes: {actions: [list, pages, get], filters: {integer: [id], link: [request]}}
  rfqcustomerstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  rfqinternalstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  rfqproductitems: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [requestProduct], text: [productUnit]}}
  rfqproducts: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [product, request], links: [requestProductItems]}}
  rfqs: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customer, customerUser, organization, owner], links: [assignedCustomerUsers, assignedUsers, requestAdditionalNotes, requestProducts], text: [searchText], texts: [customer_status, internal_status]}}
  search: {actions: [list, pages], textIds: true, filters: {text: [searchText], texts: [entities]}}
  searchentities: {actions: [list], textIds: true, filters: {flag: [searchable]}}
  searchresulthistories: {actions: [list, pages, get], textIds: true, filters: {link: [customer, customerUser, localization, organization, owner], texts: [id]}}
  searchtermreports: {actions: [list, pages, get], textIds: true, filters: {link: [organization, owner], texts: [id], time: [searchDate]}}
  supportedlanguages: {actions: [list, pages, get], textIds: true, filters: {text: [id]}}
  tags: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner, taxonomy], text: [name, searchText]}}
  taskpriorities: {actions: [list, pages, get], textIds: true, filters: {integer: [order], text: [id, label]}}
  tasks:
    actions: [list, pages, get, create, update, batch, delete]
    filters: {integer: [id], link: [activityTargets, createdBy, organization, owner], text: [ownerUsername, searchText, taskPriority], texts: [status], time: [dueDate, updatedAt]}
    required: [status, subject, taskPriority]
    long: [description]
    relationships: [activityEmails, comments, tags]
  taskstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  taxes: {actions: [list, pages, get, create, update, delete], upsert: [code], filters: {integer: [id], text: [code, searchText]}}
  taxjurisdictions: {actions: [list, pages, get, create, update, delete], upsert: [code], filters: {integer: [id], text: [code, country, region, searchText]}}
  taxonomies: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner], text: [name, searchText]}}
  taxrules: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [customerTaxCode, organization, productTaxCode, tax, taxJurisdiction]}}
  translationdomains: {actions: [list], textIds: true}
  translations:
    actions: [list, pages, get, create, update, batch]
    textIds: true
    filters: {flag: [hasTranslation], pattern: [key, translatedValue], texts: [domain, id, languageCode]}
    required: [domain, key, languageCode, translatedValue]
  userauthstatuses: {actions: [list, pages, get], textIds: true, filters: {integer: [priority], texts: [id]}}
  usergroups: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], link: [organization, owner], links: [roles]}}
  userprofile: {actions: [list], textIds: true}
  userroles: {actions: [list, pages, get, create, update, delete], filters: {integer: [id], links: [users], text: [role, searchText]}}
  users: {actions: [list, pages, get, create, update, delete], upsert: [username, email], filters: {integer: [id], link: [avatar, organization, owner], links: [businessUnits, emails, groups, organizations, userRoles], text: [email, firstName, googleId, phone, searchText, username], texts: [auth_status]}}
  webcatalogs: {actions: [get], textIds: true}
  weightunits: {actions: [list, pages, get, create, update, delete], textIds: true, upsert: [id], filters: {text: [id]}}
