openapi: 3.1.0
info: {title: Oro resources, version: '1'}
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
  with no model, use the Resource of package oro.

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

x-resource-types:
  attributefamilies: AttributeFamily
  businessunits: BusinessUnit
  categories: Category
  countries: Country
  customergroups: CustomerGroup
  customerratings: CustomerRating
  customeruserroles: CustomerUserRole
  leadstatuses: LeadStatus
  lengthunits: LengthUnit
  localizations: Localization
  opportunityclosereasons: OpportunityCloseReason
  opportunitystatuses: OpportunityStatus
  organizations: Organization
  priceattributepricelists: PriceAttribute
  prodinventorystatuses: InventoryStatus
  productunits: ProductUnit
  regions: Region
  users: User
  weightunits: WeightUnit

paths: {}

components:
  schemas:
    Stamped:
      x-model: mixin
      type: object
      properties:
        createdAt: {type: string, format: date-time, readOnly: true, description: When the record was made.}
        updatedAt: {type: string, format: date-time, readOnly: true, description: When the record last changed.}
    Owned:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Stamped'}]
      properties:
        owner: {x-to-one: users, description: The user who owns the record.}
        organization: {x-to-one: organizations, description: The organization that the record belongs to.}
    External:
      x-model: mixin
      type: object
      properties:
        externalId: {type: string, description: The record's id in another system. It needs a recent 6.1 or 7.0.}
    Named:
      x-model: mixin
      type: object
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
        primaryEmail: {type: string, description: The main email address.}
        emails: {type: array, items: {$ref: '#/components/schemas/Email'}, description: 'The whole list of email addresses, the main one included.'}
        primaryPhone: {type: string, description: The main telephone number.}
        phones: {type: array, items: {$ref: '#/components/schemas/Phone'}, description: 'The whole list of telephone numbers, the main one included.'}
    Postal:
      x-model: mixin
      allOf: [{$ref: '#/components/schemas/Named'}]
      required: [street, city, postalCode, country]
      properties:
        label: {type: string, description: The name under which the address is listed.}
        organization: {type: string, description: 'The name of the company at the address. Give it, or a person''s name.'}
        street: {type: string, description: The first line.}
        street2: {type: string, description: The second line.}
        city: {type: string, description: The town.}
        postalCode: {type: string, description: The postcode.}
        country: {x-to-one: countries, description: 'The country, by a code such as US.'}
        region: {x-to-one: regions, description: 'The state or county, by a code such as US-CA.'}
    Localized:
      x-model: mixin
      type: object
      properties:
        fallback: {type: string, description: Where the value comes from when this record has none.}
        localization: {x-to-one: localizations, description: The localization that the value is for. The default value has none.}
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
      x-resource-type: accounts
      allOf: [{$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [name]
      properties:
        name: {type: string, description: The name.}
        extend_description: {type: string, description: The notes on the account.}
        contacts: {x-to-many: contacts, description: The whole set of its contacts.}
        defaultContact: {x-to-one: contacts, description: The main contact.}
    Contact:
      description: A person. A new one needs a first name, last name, email address or telephone number.
      x-resource-type: contacts
      allOf: [{$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Reachable'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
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
        accounts: {x-to-many: accounts, description: The whole set of the person's accounts.}
        addresses: {x-to-many: contactaddresses, description: The whole set of the person's addresses.}
        assignedTo: {x-to-one: users, description: The user who looks after the contact.}
        reportsTo: {x-to-one: contacts, description: The person's manager.}
    ContactAddress:
      description: An address of a contact. It can be batched from 5.1.
      x-resource-type: contactaddresses
      allOf: [{$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        primary: {type: boolean, description: Whether it is the contact's main address.}
        owner: {x-to-one: contacts, description: The contact. It cannot be changed later.}
    Lead:
      description: A possible customer who has not been qualified yet.
      x-resource-type: leads
      allOf: [{$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Reachable'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [name, status]
      properties:
        name: {type: string, description: The name under which the lead is listed.}
        jobTitle: {type: string, description: The person's position at work.}
        companyName: {type: string, description: The name of the company.}
        website: {type: string, description: The company's web site.}
        numberOfEmployees: {type: integer, description: How many people the company employs.}
        industry: {type: string, description: The company's line of business.}
        notes: {type: string, description: The notes on the lead.}
        status: {x-to-one: leadstatuses, description: 'The stage that it has reached, such as new.'}
        contact: {x-to-one: contacts, description: The contact.}
        account: {x-to-one: accounts, description: The account.}
        customer: {x-to-one: '*', description: 'The customer, of a type such as b2bcustomers.'}
        addresses: {x-to-many: leadaddresses, description: The whole set of its addresses.}
    LeadAddress:
      description: An address of a lead. It can be batched from 5.1.
      x-resource-type: leadaddresses
      allOf: [{$ref: '#/components/schemas/Postal'}]
      properties:
        primary: {type: boolean, description: Whether it is the lead's main address.}
        owner: {x-to-one: leads, description: The lead.}
    Opportunity:
      description: A sale that may happen.
      x-resource-type: opportunities
      allOf: [{$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [name, status]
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
        status: {x-to-one: opportunitystatuses, description: 'The stage that it has reached, such as in_progress.'}
        closeReason: {x-to-one: opportunityclosereasons, description: Why it was closed.}
        contact: {x-to-one: contacts, description: The contact.}
        lead: {x-to-one: leads, description: The lead that it came from.}
        account: {x-to-one: accounts, description: The account.}
        customer: {x-to-one: '*', description: 'The customer, of a type such as b2bcustomers.'}
    Customer:
      description: A company that buys from the shop.
      x-resource-type: customers
      allOf: [{$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [name]
      properties:
        name: {type: string, description: The name.}
        parent: {x-to-one: customers, description: The company above it.}
        children: {x-to-many: customers, description: The whole set of the companies under it.}
        group: {x-to-one: customergroups, description: The customer group.}
        users: {x-to-many: customerusers, description: The whole set of the people who buy for it.}
        addresses: {x-to-many: customeraddresses, description: The whole set of its addresses.}
        salesRepresentatives: {x-to-many: users, description: The whole set of the users who sell to it.}
        internal_rating: {x-to-one: customerratings, description: The seller's own rating of it.}
    CustomerAddress:
      description: An address of a customer. It can be batched from 5.1.
      x-resource-type: customeraddresses
      allOf: [{$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      required: [customer]
      properties:
        phone: {type: string, description: The telephone number.}
        primary: {type: boolean, description: Whether it is the customer's main address.}
        types: {type: array, items: {$ref: '#/components/schemas/AddressType'}, description: The whole list of its uses.}
        validatedAt: {type: string, format: date-time, description: When the address was last validated.}
        customer: {x-to-one: customers, description: The customer.}
        owner: {x-to-one: users, description: The user who owns the record.}
    CustomerUser:
      description: A person who signs in to buy for a customer.
      x-resource-type: customerusers
      allOf: [{$ref: '#/components/schemas/Named'}, {$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [email, firstName, lastName, customer, userRoles]
      properties:
        email: {type: string, description: 'The email address, which is also the name for signing in.'}
        firstName: {type: string, description: The given name.}
        lastName: {type: string, description: The family name.}
        password: {type: string, x-go-type: scalar.Secret, description: The password to set.}
        enabled: {type: boolean, description: Whether the person may sign in.}
        confirmed: {type: boolean, description: Whether the email address has been confirmed.}
        birthday: {type: string, format: date, description: The day of birth.}
        customer: {x-to-one: customers, description: The customer.}
        userRoles: {x-to-many: customeruserroles, description: 'The whole set of the person''s roles, from 5.0.'}
        roles: {x-to-many: customeruserroles, description: The name of UserRoles in 4.2.}
        addresses: {x-to-many: customeruseraddresses, description: The whole set of the person's addresses.}
    CustomerUserAddress:
      description: An address of a customer user. It can be batched from 5.1.
      x-resource-type: customeruseraddresses
      allOf: [{$ref: '#/components/schemas/Postal'}]
      required: [customerUser]
      properties:
        phone: {type: string, description: The telephone number.}
        primary: {type: boolean, description: Whether it is the person's main address.}
        types: {type: array, items: {$ref: '#/components/schemas/AddressType'}, description: The whole list of its uses.}
        validatedAt: {type: string, format: date-time, description: When the address was last validated.}
        customerUser: {x-to-one: customerusers, description: The person.}
        owner: {x-to-one: users, description: The user who owns the record.}
    ProductStatus:
      description: Whether a product is on sale.
      type: string
      enum: [enabled, disabled]
    Product:
      description: A product. A new one needs an included [ProductName] and [ProductUnitPrecision].
      x-resource-type: products
      allOf: [{$ref: '#/components/schemas/Stamped'}]
      required: [sku, names, attributeFamily, inventory_status, primaryUnitPrecision]
      properties:
        sku: {type: string, description: The stock keeping unit.}
        status: {$ref: '#/components/schemas/ProductStatus', description: Whether it is on sale.}
        productType: {type: string, description: 'The kind of product, such as simple.'}
        featured: {type: boolean, description: Whether it is shown among the featured products.}
        newArrival: {type: boolean, description: Whether it is shown among the new products.}
        variantFields: {type: array, items: {type: string}, description: The names of the attributes in which its variants differ.}
        availability_date: {type: string, format: date, description: When an upcoming product becomes available.}
        names: {x-to-many: productnames, description: 'The whole set of its names, one for each localization.'}
        shortDescriptions: {x-to-many: productshortdescriptions, description: The whole set of its summaries.}
        descriptions: {x-to-many: productdescriptions, description: The whole set of its descriptions.}
        slugPrototypes: {x-to-many: localizedfallbackvalues, description: The whole set of the texts from which its URLs are made.}
        attributeFamily: {x-to-one: attributefamilies, description: The family that decides its attributes.}
        inventory_status: {x-to-one: prodinventorystatuses, description: 'The stock status, such as out_of_stock.'}
        primaryUnitPrecision: {x-to-one: productunitprecisions, description: The main unit in which it is sold.}
        unitPrecisions: {x-to-many: productunitprecisions, description: The whole set of its units.}
        productShippingOptions: {x-to-many: productshippingoptions, description: The whole set of its weights and sizes.}
        category: {x-to-one: categories, description: The category.}
        pageTemplate: {x-to-one: entityfieldfallbackvalues, description: The setting of the template for its page.}
        manageInventory: {x-to-one: entityfieldfallbackvalues, description: The setting of whether its stock is tracked.}
        inventoryThreshold: {x-to-one: entityfieldfallbackvalues, description: The setting of the stock at which it counts as sold out.}
        highlightLowInventory: {x-to-one: entityfieldfallbackvalues, description: The setting of whether low stock is pointed out.}
        lowInventoryThreshold: {x-to-one: entityfieldfallbackvalues, description: The setting of the stock that counts as low.}
        isUpcoming: {x-to-one: entityfieldfallbackvalues, description: The setting of whether it is yet to become available.}
        minimumQuantityToOrder: {x-to-one: entityfieldfallbackvalues, description: The setting of the least that can be ordered.}
        maximumQuantityToOrder: {x-to-one: entityfieldfallbackvalues, description: The setting of the most that can be ordered.}
        decrementQuantity: {x-to-one: entityfieldfallbackvalues, description: The setting of whether an order lowers the stock.}
        backOrder: {x-to-one: entityfieldfallbackvalues, description: The setting of whether it can be ordered when sold out.}
        owner: {x-to-one: businessunits, description: The business unit that owns the record.}
        organization: {x-to-one: organizations, description: The organization that the record belongs to.}
    ProductName:
      description: The name of a product in one localization. It can only be included.
      x-resource-type: productnames
      allOf: [{$ref: '#/components/schemas/Localized'}]
      properties:
        string: {type: string, description: The name.}
    ProductShortDescription:
      description: The summary of a product in one localization. It can only be included.
      x-resource-type: productshortdescriptions
      allOf: [{$ref: '#/components/schemas/Localized'}]
      properties:
        text: {type: string, description: The summary.}
    ProductDescription:
      description: The description of a product in one localization. It can only be included.
      x-resource-type: productdescriptions
      allOf: [{$ref: '#/components/schemas/Localized'}]
      properties:
        wysiwyg: {$ref: '#/components/schemas/RichText', x-go-name: WYSIWYG, description: The description.}
    RichText:
      description: The content of a visual editor.
      type: object
      properties:
        value: {type: string, description: The HTML.}
        style: {type: string, description: The CSS.}
        properties: {description: The editor's own data.}
    LocalizedFallbackValue:
      description: A text in one localization, such as a product's slug. It can only be included.
      x-resource-type: localizedfallbackvalues
      allOf: [{$ref: '#/components/schemas/Localized'}]
      properties:
        string: {type: string, description: 'The value, if it is short.'}
        text: {type: string, description: 'The value, if it is long.'}
    EntityFieldFallbackValue:
      description: A setting of a product, which has a value or takes one from elsewhere. It can only be included.
      x-resource-type: entityfieldfallbackvalues
      type: object
      properties:
        fallback: {type: string, description: 'Where the value comes from, such as systemConfig.'}
        scalarValue: {description: 'The value, as a JSON string, number or boolean.'}
        arrayValue: {description: 'The value, if it is a JSON array or object.'}
    ProductUnitPrecision:
      description: A unit in which a product is counted. It can only be included.
      x-resource-type: productunitprecisions
      type: object
      required: [precision, unit]
      properties:
        precision: {type: integer, description: How many decimals a quantity may have.}
        conversionRate: {type: number, description: The rate between this unit and the product's main one.}
        sell: {type: boolean, description: Whether the product is sold in this unit.}
        unit: {x-to-one: productunits, description: 'The unit, such as each.'}
    ProductShippingOption:
      description: The weight and size of one unit of a product. It can only be included.
      x-resource-type: productshippingoptions
      type: object
      properties:
        weightValue: {type: number, description: The weight.}
        dimensionsLength: {type: number, description: The length.}
        dimensionsWidth: {type: number, description: The width.}
        dimensionsHeight: {type: number, description: The height.}
        productUnit: {x-to-one: productunits, description: The unit of the product that is measured.}
        weightUnit: {x-to-one: weightunits, description: 'The unit of the weight, such as kg.'}
        dimensionsUnit: {x-to-one: lengthunits, description: 'The unit of the size, such as m.'}
    ProductVisibility:
      description: The rule for whether everybody sees a product.
      x-resource-type: productvisibilities
      type: object
      properties:
        visibility: {type: string, description: 'The rule, such as visible.'}
        product: {x-to-one: products, description: The product.}
    CustomerGroupProductVisibility:
      description: The rule for whether a customer group sees a product.
      x-resource-type: customergroupproductvisibilities
      type: object
      properties:
        visibility: {type: string, description: 'The rule, such as visible.'}
        product: {x-to-one: products, description: The product.}
        customerGroup: {x-to-one: customergroups, description: The group.}
    CustomerProductVisibility:
      description: The rule for whether a customer sees a product.
      x-resource-type: customerproductvisibilities
      type: object
      properties:
        visibility: {type: string, description: 'The rule, such as visible.'}
        product: {x-to-one: products, description: The product.}
        customer: {x-to-one: customers, description: The customer.}
    ProductPrice:
      description: The price of a product in a price list. Its id is a UUID, a hyphen and the list's id.
      x-resource-type: productprices
      type: object
      required: [quantity, value, currency, priceList, product, unit]
      properties:
        quantity: {type: number, description: The smallest quantity to which it applies.}
        value: {type: string, format: decimal, description: The price of one unit.}
        currency: {type: string, description: 'The currency, such as USD.'}
        priceList: {x-to-one: pricelists, description: The price list. It cannot be changed later.}
        product: {x-to-one: products, description: The product.}
        unit: {x-to-one: productunits, description: The unit that is priced.}
    PriceList:
      description: A list of prices.
      x-resource-type: pricelists
      allOf: [{$ref: '#/components/schemas/Stamped'}]
      required: [name, priceListCurrencies]
      properties:
        name: {type: string, description: The name.}
        priceListCurrencies: {type: array, items: {type: string}, description: The whole list of its currencies.}
        active: {type: boolean, description: Whether it is in use.}
        productAssignmentRule: {type: string, description: The expression that picks its products.}
        priceRules: {x-to-many: pricerules, description: The whole set of the rules that work out its prices.}
        schedules: {x-to-many: pricelistschedules, description: The whole set of the periods in which it is active.}
        organization: {x-to-one: organizations, description: The organization that the record belongs to.}
    PriceRule:
      description: A rule that works out prices in a price list.
      x-resource-type: pricerules
      type: object
      properties:
        rule: {type: string, description: The expression that gives the price.}
        ruleCondition: {type: string, description: The expression that picks the products to which it applies.}
        priority: {type: integer, description: The rank among the list's rules.}
        currency: {type: string, description: The currency of the price.}
        currencyExpression: {type: string, description: The expression that gives the currency instead.}
        quantity: {type: number, description: The quantity to which the price applies.}
        quantityExpression: {type: string, description: The expression that gives the quantity instead.}
        productUnitExpression: {type: string, description: The expression that gives the unit.}
        priceList: {x-to-one: pricelists, description: The price list.}
    PriceListSchedule:
      description: A period in which a price list is active.
      x-resource-type: pricelistschedules
      type: object
      properties:
        activeAt: {type: string, format: date-time, description: When it starts.}
        deactivateAt: {type: string, format: date-time, description: When it ends.}
        priceList: {x-to-one: pricelists, description: The price list.}
    PriceAttributeProductPrice:
      description: The value of a price attribute, such as the list price, for a product.
      x-resource-type: priceattributeproductprices
      type: object
      properties:
        value: {type: string, format: decimal, description: The amount.}
        currency: {type: string, description: 'The currency, such as USD.'}
        priceList: {x-to-one: priceattributepricelists, description: The price attribute.}
        product: {x-to-one: products, description: The product.}
        unit: {x-to-one: productunits, description: The unit that is priced.}
    InventoryLevel:
      description: The stock of a product in one unit. It can be batched from 5.1, and only updated, so look its id up first.
      x-resource-type: inventorylevels
      allOf: [{$ref: '#/components/schemas/External'}]
      properties:
        quantity: {type: string, format: decimal, description: The stock.}
        product: {x-to-one: products, readOnly: true, description: The product.}
        productUnitPrecision: {x-to-one: productunitprecisions, readOnly: true, description: The unit.}
    Order:
      description: An order.
      x-resource-type: orders
      allOf: [{$ref: '#/components/schemas/Owned'}, {$ref: '#/components/schemas/External'}]
      required: [customer, lineItems]
      properties:
        identifier: {type: string, description: 'The order''s number, by which it can be upserted.'}
        poNumber: {type: string, x-go-name: PONumber, description: The customer's purchase order number.}
        customerNotes: {type: string, description: The customer's note.}
        shipUntil: {type: string, format: date, description: The last day on which it may be shipped.}
        currency: {type: string, description: 'The currency, such as USD. It cannot be changed later.'}
        subtotalValue: {type: string, format: decimal, readOnly: true, description: The sum of its lines.}
        totalValue: {type: string, format: decimal, readOnly: true, description: The amount to pay.}
        customer: {x-to-one: customers, description: The customer.}
        lineItems: {x-to-many: orderlineitems, description: The whole set of its lines.}
        billingAddress: {x-to-one: orderaddresses, description: The address for the invoice.}
        shippingAddress: {x-to-one: orderaddresses, description: The address for delivery.}
    OrderLineItem:
      description: A line of an order. It can only be included.
      x-resource-type: orderlineitems
      type: object
      required: [quantity, value, currency, productUnit]
      properties:
        productSku: {type: string, description: The product's stock keeping unit.}
        quantity: {type: number, description: The quantity ordered.}
        value: {type: string, format: decimal, description: The price.}
        currency: {type: string, description: The currency of the price.}
        priceType: {type: integer, description: The code for what the price covers.}
        shipBy: {type: string, format: date, description: The day by which it is to be shipped.}
        product: {x-to-one: products, description: The product.}
        productUnit: {x-to-one: productunits, description: The unit of the quantity.}
        order: {x-to-one: orders, description: 'The order, up to 6.0.'}
        orders: {x-to-many: orders, description: 'The whole set of its orders, from 6.1.'}
    OrderAddress:
      description: The billing or shipping address of an order. It can only be included.
      x-resource-type: orderaddresses
      allOf: [{$ref: '#/components/schemas/Postal'}, {$ref: '#/components/schemas/Stamped'}]
      properties:
        phone: {type: string, description: The telephone number.}
    Translation:
      description: The translation of one message. It can be batched from 5.1. Its attributes go in Custom.
      x-resource-type: translations
      type: object
      properties: {}
    EmailMessage:
      description: An email. It can be batched from 6.0. Its attributes go in Custom.
      x-resource-type: emails
      type: object
      properties: {}
