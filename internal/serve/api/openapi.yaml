# Served as /api/v1/openapi.json, with its anchors written out and its server added.
# internal/serve/web/openapi_test.go holds it against the real routes and answers.
openapi: 3.0.3
info:
  title: oaiscout
  version: "1"
  description: >-
    A registry of OAI-PMH repositories that describes each one by what it holds.
    Reading needs no key. Fields may be added; none is renamed. A list is empty or absent, never null.
    Harvested text is plain text from strangers: escape it before you show it.

tags:
  - {name: Search, description: "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”."}
  - {name: Repositories, description: All that is known of one repository.}
  - {name: Catalogue, description: "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing."}
  - {name: Collections, description: Named groups of repositories.}
  - {name: Bags, description: Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.}
  - {name: Suggestions, description: Propose a repository.}
  - {name: Administration, description: What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.}
  - {name: About, description: This description.}

x-anchors:
  - &text {type: string}
  - &texts {type: array, items: *text}
  - &number {type: integer}
  - &flag {type: boolean}
  - &time {type: string, format: date-time}
  - &bad {$ref: "#/components/responses/BadRequest"}
  - &denied {$ref: "#/components/responses/Unauthorized"}
  - &missing {$ref: "#/components/responses/NotFound"}
  - &refused {$ref: "#/components/responses/Refused"}
  - &busy {$ref: "#/components/responses/TooManyRequests"}
  - &other {$ref: "#/components/responses/Problem"}
  - &done {description: Done.}
  - &admin {tags: [Administration], security: [{adminToken: []}]}
  - &facet {in: query, schema: *texts}
  - &path {in: path, required: true, schema: *text}
  - &repository {<<: *path, name: id, description: A repository's id. That of a merged one leads to the one that was kept.}
  - &bag {<<: *path, name: id, description: A bag's secret id.}
  - &share {<<: *path, name: share, description: A bag's read-only id.}
  - &slug {<<: *path, name: slug, description: A collection's slug.}
  - &suggestion {<<: *path, name: id, description: A suggestion's id.}
  - &page {name: page, in: query, schema: {type: integer, minimum: 1, default: 1}}
  - &paging [*page, {name: per_page, in: query, description: More than 100 counts as 100., schema: {type: integer, minimum: 1, default: 50}}]
  - &view {name: view, in: query, description: What is selected., schema: {type: string, enum: [repositories, sets, works], default: repositories}}
  - &match {name: match, in: query, schema: {type: string, enum: [all, any], default: all}, description: "`any` ranks whatever holds any of the words of `q`, such as a pasted citation."}
  - &expand {name: expand, in: query, schema: {type: boolean, default: true}, description: "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked."}
  - &explain {name: explain, in: query, schema: *flag, description: Give each hit its `score`.}
  - &named {type: string, description: A repository's id or any of its URLs.}

paths:
  /repositories:
    parameters: &selection
      - {name: q, in: query, schema: *text, example: historical maps, description: "Words, as in the portal's search box. Its /help page gives the syntax."}
      - {name: cql, in: query, schema: *text, description: "A CQL query, in place of `q`."}
      - *match
      - *expand
      - *explain
      - {name: in, in: query, schema: {type: string, enum: [identify, sets, records]}, description: Where to look for `q`.}
      - {name: repository, in: query, schema: *text, description: "Only the repository with this id, or its sets."}
      - {name: sort, in: query, schema: {type: string, enum: [relevance, name, records, sets, changed, added]}, description: "By default the query's own order, best match first."}
      - {name: fallback, in: query, schema: *flag, description: "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts."}
      - *page
      - {name: per_page, in: query, description: Hits to a page. More than 100 counts as 100., schema: {type: integer, minimum: 1, default: 20}}
      - {<<: *facet, name: subject, description: "A subject's key, or a label of its concept in any language."}
      - {<<: *facet, name: area, description: "A concept of the built-in thesaurus with all below it, such as `medicine`."}
      - {<<: *facet, name: dewey, description: "A Dewey main class, such as `5xx`, or a division, such as `510`."}
      - {<<: *facet, name: format, description: "A metadata prefix, such as `mods`."}
      - {<<: *facet, name: set, description: A set's spec.}
      - {<<: *facet, name: domain, description: "A domain of the base URL, such as `edu`."}
      - {<<: *facet, name: friend, description: The id of a repository that it is linked with.}
      - {<<: *facet, name: language, description: An ISO 639 code.}
      - {<<: *facet, name: country, description: An ISO 3166-1 code.}
      - {<<: *facet, name: software, description: "A platform, such as `dspace`."}
      - {<<: *facet, name: collection, description: A collection's slug.}
      - {<<: *facet, name: status, description: How the last visit ended. Only this filter finds a URL that never gave an Identify.}
      - {<<: *facet, name: verdict, description: Of the latest conformance report.}
      - {<<: *facet, name: aggregator, description: "`yes` for those that repeat others' records."}
      - {<<: *facet, name: convention, description: "A set convention that it claims, such as `openaire`."}
      - {<<: *facet, name: protocol, description: "The protocol's version, such as `2.0`."}
      - {<<: *facet, name: deleted, description: "How it keeps deleted records: `no`, `transient` or `persistent`."}
      - {<<: *facet, name: compression, description: "An encoding that it offers, such as `gzip`."}
      - {<<: *facet, name: namespace, description: An XML namespace that it uses.}
      - {<<: *facet, name: identifiers, description: A repository identifier seen in its records.}
    get:
      operationId: searchRepositories
      summary: Search for repositories
      tags: [Search]
      responses:
        "200": {description: One page of hits., content: {application/json: {schema: {$ref: "#/components/schemas/RepositoryResults"}}}}
        "400": *bad
        default: *other
  /sets:
    parameters: *selection
    get:
      operationId: searchSets
      summary: Search for sets, across all repositories
      tags: [Search]
      responses:
        "200": {description: One page of hits., content: {application/json: {schema: {$ref: "#/components/schemas/SetResults"}}}}
        "400": *bad
        default: *other
  /facets/{facet}:
    parameters: *selection
    get:
      operationId: listFacetValues
      summary: List one facet's values within a search
      tags: [Search]
      parameters:
        - name: facet
          in: path
          required: true
          schema:
            type: string
            enum: [subject, area, dewey, format, set, domain, friend, language, country, software, collection,
              status, verdict, aggregator, convention, protocol, deleted, compression, namespace, identifiers,
              type, decade, creator, repository, source, access, licence]
          description: With `view=works`, one of the facets of `/works`, whose parameters then apply.
        - *view
        - {name: contains, in: query, schema: *text, description: Only values whose text or label holds this.}
        - {name: order, in: query, schema: {type: string, enum: [count, name], default: count}}
        - {name: from, in: query, schema: *text, description: "By name, from this text on."}
      responses:
        "200": {description: "One page of 90 values, whatever `per_page` says.", content: {application/json: {schema: {$ref: "#/components/schemas/FacetPage"}}}}
        "400": *bad
        "404": *missing
        default: *other
  /completions:
    get:
      operationId: complete
      summary: List subjects and names of repositories that start with a text
      tags: [Search]
      parameters: [{name: q, in: query, schema: *text, description: What has been typed. One Latin letter is too little.}]
      responses:
        "200":
          description: Up to ten, subjects first.
          content:
            application/json:
              schema:
                type: object
                required: [completions]
                properties: {completions: {type: array, items: {type: object, required: [text], properties: {text: *text}}}}
        "400": *bad
        default: *other

  /lookup:
    get:
      operationId: lookUpRepository
      summary: Get a repository by its base URL
      tags: [Repositories]
      parameters: [{name: url, in: query, required: true, schema: *text, description: Any spelling of a present or former base URL.}]
      responses:
        "200": &aRepository {description: The repository., content: {application/json: {schema: {$ref: "#/components/schemas/Repository"}}}}
        "400": *bad
        "404": *missing
        default: *other
  /repositories/{id}:
    get:
      operationId: getRepository
      summary: Get a repository
      tags: [Repositories]
      parameters: [*repository]
      responses: {"200": *aRepository, "404": *missing, default: *other}
  /repositories/{id}/sets:
    get:
      operationId: listSets
      summary: List a repository's sets in tree order
      tags: [Repositories]
      parameters: [*repository, {name: from, in: query, schema: *text, description: The last answer's `next`.}]
      responses:
        "200": {description: "Up to 100 sets, without their XML.", content: {application/json: {schema: {$ref: "#/components/schemas/SetPage"}}}}
        "404": *missing
        default: *other
  /repositories/{id}/set:
    get:
      operationId: getSet
      summary: Get one set
      tags: [Repositories]
      parameters: [*repository, {name: spec, in: query, required: true, schema: *text}]
      responses:
        "200": {description: "The set, with its XML.", content: {application/json: {schema: {$ref: "#/components/schemas/Set"}}}}
        "404": *missing
        default: *other
  /repositories/{id}/samples/{sample}:
    get:
      operationId: getSample
      summary: Get one sample record
      tags: [Repositories]
      parameters: [*repository, {<<: *path, name: sample, description: From a cell's `samples` or a match's `sample`.}]
      responses:
        "200": {description: "The record, with its XML.", content: {application/json: {schema: {$ref: "#/components/schemas/Sample"}}}}
        "404": *missing
        default: *other
  /repositories/{id}/history:
    get:
      operationId: getHistory
      summary: List a repository's latest visits
      tags: [Repositories]
      parameters: [*repository]
      responses:
        "200": {description: "The visits, oldest first.", content: {application/json: {schema: {$ref: "#/components/schemas/History"}}}}
        "404": *missing
        default: *other
  /repositories/{id}/report:
    get:
      operationId: getReport
      summary: Get a repository's latest conformance report
      tags: [Repositories]
      parameters: [*repository]
      responses:
        "200": {description: The report., content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        "404": *missing
        default: *other

  /works:
    parameters:
      - {name: q, in: query, schema: *text, example: sea charts, description: "Words, as in the portal's search box."}
      - {name: cql, in: query, schema: *text, example: dc.title = maps and dc.date < 1900, description: "A CQL query, in place of `q`."}
      - *match
      - *expand
      - *explain
      - {name: fallback, in: query, schema: *flag, description: "Answer as the portal does: if no work holds all the words of `q`, take those that hold any."}
      - {name: sort, in: query, schema: {type: string, enum: [relevance, year, title, added]}, description: "By default the best match first. `year` and `added` put the latest first."}
      - *page
      - {name: per_page, in: query, description: Hits to a page. More than 100 counts as 100., schema: {type: integer, minimum: 1, default: 20}}
      - {name: year_from, in: query, schema: *number, description: Only works whose years end in this one or later.}
      - {name: year_to, in: query, schema: *number, description: Only works whose years begin in this one or earlier.}
      - {<<: *facet, name: type, description: "A type, such as `thesis`."}
      - {<<: *facet, name: decade, description: "Its first year, such as `1920`."}
      - {<<: *facet, name: subject, description: "A subject's key, or a label of its concept in any language."}
      - {<<: *facet, name: creator, description: "A name, in either order."}
      - {<<: *facet, name: language, description: An ISO 639 code.}
      - {<<: *facet, name: repository, description: The id of a repository that has a copy.}
      - {<<: *facet, name: source, description: The id of a source that brings a copy.}
      - {<<: *facet, name: access, description: "`open`, `embargoed`, `restricted` or `closed`."}
      - {<<: *facet, name: licence, description: A licence's URI.}
    get:
      operationId: searchWorks
      summary: Search the catalogue
      tags: [Catalogue]
      responses:
        "200": {description: One page of hits. Without a catalogue there are none., content: {application/json: {schema: {$ref: "#/components/schemas/WorkResults"}}}}
        "400": *bad
        default: *other
  /works/{id}:
    get:
      operationId: getCatalogueWork
      summary: Get a work with its copies
      tags: [Catalogue]
      parameters: [{<<: *path, name: id, description: A work's id. That of a merged one leads to the one that was kept.}]
      responses:
        "200": {description: The work., content: {application/json: {schema: {$ref: "#/components/schemas/CatalogueWork"}}}}
        "404": *missing
        default: *other

  /collections:
    get:
      operationId: listCollections
      summary: List all collections
      tags: [Collections]
      responses:
        "200": {description: Each stands right before those inside it., content: {application/json: {schema: {$ref: "#/components/schemas/Collections"}}}}
        "429": *busy
        default: *other
  /collections/{slug}:
    get:
      operationId: getCollection
      summary: Get a collection
      description: To list its repositories, search with the `collection` filter.
      tags: [Collections]
      parameters: [*slug]
      responses:
        "200": {description: The collection., content: {application/json: {schema: {$ref: "#/components/schemas/Collection"}}}}
        "404": *missing
        default: *other

  /bags:
    post:
      operationId: createBag
      summary: Make an empty bag
      tags: [Bags]
      responses:
        "201":
          description: The bag. It expires when it has not been used for a year.
          headers: {Location: {required: true, schema: *text}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Bag"}}}
        "429": *busy
        default: *other
  /bags/{id}:
    get:
      operationId: getBag
      summary: Get a bag
      tags: [Bags]
      parameters: [*bag]
      responses: &aBag
        "200": {description: The bag as the registry sees it today., content: {application/json: {schema: {$ref: "#/components/schemas/Bag"}}}}
        "404": *missing
        default: *other
  /bags/{id}/items:
    parameters: [*bag]
    post:
      operationId: addItem
      summary: Add a repository or a set
      tags: [Bags]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ItemRequest"}}}}
      responses: &added
        "200": {description: Nothing was new., content: {application/json: {schema: {$ref: "#/components/schemas/Addition"}}}}
        "201": {description: Something was added., content: {application/json: {schema: {$ref: "#/components/schemas/Addition"}}}}
        "400": *bad
        "404": *missing
        "422": *refused
        default: *other
    delete:
      operationId: emptyBag
      summary: Remove all items
      tags: [Bags]
      responses: &removed {"204": *done, "404": *missing, default: *other}
  /bags/{id}/items/{item}:
    parameters: [*bag, {<<: *path, name: item, description: An item's id.}]
    patch:
      operationId: setItemFormat
      summary: Change an item's format
      tags: [Bags]
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [format], properties: {format: *text}}}}}
      responses: {"204": *done, "400": *bad, "404": *missing, "422": *refused, default: *other}
    delete:
      operationId: removeItem
      summary: Remove an item
      tags: [Bags]
      responses: *removed
  /bags/{id}/results:
    parameters: *selection
    post:
      operationId: addResults
      summary: Add all hits of a search
      tags: [Bags]
      parameters:
        - *bag
        - *view
        - {name: matched, in: query, schema: *flag, description: "Add a repository's matching sets in its place, if it has any."}
      responses: *added
  /bags/{id}/import:
    post:
      operationId: importBag
      summary: Add the items of an XML export
      tags: [Bags]
      parameters: [*bag]
      requestBody: {required: true, description: Its schema is at /schemas/bag.xsd., content: {application/xml: {schema: *text}}}
      responses: *added
  /bags/{id}/export/{kind}:
    parameters: &export
      - {name: kind, in: path, required: true, schema: {type: string, enum: [metha, catmandu, vufind, recordmanager, xml, json, csv, crontab]}}
      - {name: schedule, in: query, description: Of a crontab., schema: {type: string, enum: [daily, weekly, monthly], default: weekly}}
      - {name: harvester, in: query, description: Of a crontab., schema: {type: string, enum: [metha, catmandu], default: metha}}
    get:
      operationId: exportBag
      summary: Export a bag
      tags: [Bags]
      parameters: [*bag]
      responses: &exported
        "200":
          description: The file.
          headers: {Content-Disposition: {required: true, schema: *text}}
          content:
            text/plain: {schema: *text}
            text/csv: {schema: *text}
            application/xml: {schema: *text}
            application/json: {schema: {$ref: "#/components/schemas/BagContents"}}
        "404": *missing
        "422": *refused
        default: *other
  /shared-bags/{share}:
    get:
      operationId: getSharedBag
      summary: Get a bag by its read-only id
      tags: [Bags]
      parameters: [*share]
      responses: *aBag
  /shared-bags/{share}/export/{kind}:
    parameters: *export
    get:
      operationId: exportSharedBag
      summary: Export a bag by its read-only id
      tags: [Bags]
      parameters: [*share]
      responses: *exported

  /suggestions:
    post:
      operationId: suggest
      summary: Suggest a repository
      description: The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.
      tags: [Suggestions]
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [url]
              properties: {url: *text, note: {type: string, maxLength: 1000, description: For the operator only.}}
      responses:
        "202": {description: What became of it., content: {application/json: {schema: {$ref: "#/components/schemas/Receipt"}}}}
        "400": *bad
        "422": *refused
        "429": *busy
        default: *other

  /admin/status:
    get:
      <<: *admin
      operationId: getWork
      summary: See what the harvester is doing
      responses:
        "200": {description: A snapshot., content: {application/json: {schema: {$ref: "#/components/schemas/Work"}}}}
        "401": *denied
        default: *other
  /admin/failures:
    get:
      <<: *admin
      operationId: listFailures
      summary: List the repositories that are not up
      parameters: *paging
      responses:
        "200": {description: "One page, the latest visit first.", content: {application/json: {schema: {$ref: "#/components/schemas/Failures"}}}}
        "400": *bad
        "401": *denied
        default: *other
  /admin/harvests:
    post:
      <<: *admin
      operationId: harvest
      summary: Visit URLs
      description: They may be private. If one is malformed or removed, none is queued.
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [urls], properties: {urls: {<<: *texts, maxItems: 10000}}}}}
      responses: &queued
        "202": &visits {description: The visits are queued., content: {application/json: {schema: {$ref: "#/components/schemas/Queued"}}}}
        "400": *bad
        "401": *denied
        "404": *missing
        "422": *refused
        default: *other
  /admin/revisits:
    post:
      <<: *admin
      operationId: revisit
      summary: Visit a registered repository now
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [repository], properties: {repository: *named}}}}}
      responses: *queued
  /admin/merges:
    post:
      <<: *admin
      operationId: merge
      summary: Drop a duplicate, whose id and URLs then lead to the other
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [duplicate, kept], properties: {duplicate: *named, kept: *named}}}}
      responses: &obeyed {"204": *done, "400": *bad, "401": *denied, "404": *missing, "422": *refused, default: *other}
  /admin/removals:
    get:
      <<: *admin
      operationId: listRemovals
      summary: List the URLs that are kept out
      parameters: *paging
      responses:
        "200": {description: One page., content: {application/json: {schema: {$ref: "#/components/schemas/Removals"}}}}
        "400": *bad
        "401": *denied
        default: *other
    post:
      <<: *admin
      operationId: remove
      summary: Delete a repository, and keep it out whoever names it
      requestBody:
        required: true
        content: {application/json: {schema: {type: object, required: [repository], properties: {repository: *named, reason: *text}}}}
      responses: *obeyed
  /admin/readmissions:
    post:
      <<: *admin
      operationId: readmit
      summary: Lift a removal, and visit the URL
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [url], properties: {url: *text}}}}}
      responses: *queued
  /admin/suggestions:
    get:
      <<: *admin
      operationId: listSuggestions
      summary: List the suggestions that wait
      parameters: *paging
      responses:
        "200": {description: "One page, oldest first.", content: {application/json: {schema: {$ref: "#/components/schemas/Suggestions"}}}}
        "400": *bad
        "401": *denied
        default: *other
  /admin/suggestions/{id}/approval:
    post:
      <<: *admin
      operationId: approveSuggestion
      summary: Approve a suggestion
      parameters: [*suggestion]
      responses: {"202": *visits, "401": *denied, "404": *missing, "422": *refused, default: *other}
  /admin/suggestions/{id}:
    delete:
      <<: *admin
      operationId: rejectSuggestion
      summary: Reject a suggestion
      parameters: [*suggestion]
      responses: &ended {"204": *done, "401": *denied, "404": *missing, "422": *refused, default: *other}
  /admin/claims/{id}:
    delete:
      <<: *admin
      operationId: endClaim
      summary: End an owner's claim, and delete the owner's notes
      parameters: [*repository]
      responses: *ended
  /admin/curators/{slug}:
    parameters: [*slug]
    post:
      <<: *admin
      operationId: delegateCollection
      summary: Give a collection a curator, in place of any earlier one
      responses:
        "201": {description: The secret is not shown again., content: {application/json: {schema: {$ref: "#/components/schemas/Delegation"}}}}
        "401": *denied
        "404": *missing
        "422": *refused
        default: *other
    delete:
      <<: *admin
      operationId: revokeCurator
      summary: Revoke a curator's secret
      responses: *ended

  /openapi.json:
    get:
      operationId: getDescription
      summary: Get this description
      tags: [About]
      responses:
        "200": {description: An OpenAPI document., content: {application/json: {schema: {type: object, additionalProperties: true}}}}
        "429": *busy
        default: *other

components:
  securitySchemes:
    adminToken: {type: http, scheme: bearer, description: The line in the server's `--admin-token-file`.}

  responses:
    BadRequest:
      description: A parameter, a query or the body is malformed, or past a limit.
      content: &problem {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Unauthorized: {description: The admin token is missing or wrong., content: *problem}
    NotFound: {description: There is no such thing., content: *problem}
    Refused: {description: The request is understood but cannot be met., content: *problem}
    TooManyRequests:
      description: The client has asked too often.
      headers: {Retry-After: {required: true, description: In seconds., schema: *number}}
      content: *problem
    Problem:
      description: >-
        Any other error: 403 for a change sent from a page on another site, 413 for a body that is too large,
        429 past the rate limit, and 503 while the index catches up after a start. The last two have Retry-After.
      content: *problem

  schemas:
    Problem:
      description: An error, in the form of RFC 9457.
      type: object
      required: [title, status, detail]
      properties:
        title: *text
        status: *number
        detail: {type: string, description: A sentence for people.}
        position: {type: integer, description: "Of a fault in a CQL query, in characters from 1."}
    Status: {type: string, enum: [up, partial, down, blocked, not-oai], description: How a visit ended.}
    Result: {type: string, enum: [pass, warn, fail, unverified]}
    Count:
      description: A number of records. An unknown one is absent.
      type: object
      required: [n, precision]
      properties: &count
        n: {type: integer, format: int64}
        precision: {type: string, enum: [exact, claimed, at-least], description: "`claimed` is by completeListSize, or an estimate."}
    Warning:
      type: object
      required: [code, detail]
      properties: {code: {type: string, description: Stable., example: control-character}, detail: *text}
    Origin:
      description: How a URL was found.
      type: object
      required: [kind]
      properties:
        kind: {type: string, enum: [operator, list, friend, provenance, suggestion]}
        source: {type: string, description: "The list's host, or the base URL of the repository that named it."}
        depth: {type: integer, description: Links followed to reach it.}
    Field:
      type: object
      required: [name, value]
      properties:
        role: {type: string, enum: [title, subject, description, language, creator, date, type, rights, identifier]}
        name: {type: string, description: "The role, or else the element's name."}
        value: *text
        lang: *text
    Note:
      description: What the owner has added.
      type: object
      properties: {description: *text, subjects: *texts, website: *text, organisation: *text}
    Reference:
      type: object
      required: [id, name, baseURL]
      properties: &reference
        id: {type: string, description: It stays when the repository moves.}
        name: *text
        baseURL: *text

    RepositoryResults:
      type: object
      required: [total, hits, facets]
      properties:
        total: &total {type: integer, description: "The exact number, on all pages."}
        hits: {type: array, items: {$ref: "#/components/schemas/RepositoryHit"}}
        subjects: {type: array, items: {$ref: "#/components/schemas/WidenedSubject"}}
        scattered: &scattered {type: boolean, description: "With `fallback`: the hits hold the words in different parts."}
        suggestion: &respelled {type: string, description: "With `fallback` and no hits: another spelling of `q`, which has some."}
        facets: {$ref: "#/components/schemas/Facets"}
    SetResults:
      type: object
      required: [total, hits, facets]
      properties:
        total: *total
        hits: {type: array, items: {$ref: "#/components/schemas/SetHit"}}
        subjects: {type: array, items: {$ref: "#/components/schemas/WidenedSubject"}}
        scattered: *scattered
        suggestion: *respelled
        facets: {$ref: "#/components/schemas/Facets"}
    RepositoryHit:
      type: object
      required: [id, name, baseURL, status, setCount, matchCount, matches]
      properties:
        <<: *reference
        description: *text
        status: &status {$ref: "#/components/schemas/Status"}
        setCount: *number
        records: &records {$ref: "#/components/schemas/Count"}
        matchCount: {type: integer, description: How many of its parts match. `matches` shows the best three.}
        matches: &matches {type: array, items: {$ref: "#/components/schemas/Match"}}
        evidence: {$ref: "#/components/schemas/Evidence"}
        score: {$ref: "#/components/schemas/Score"}
    SetHit:
      type: object
      required: [repository, spec, name, description, matches]
      properties:
        repository: {$ref: "#/components/schemas/Reference"}
        spec: *text
        name: *text
        description: *text
        records: *records
        matches: *matches
        score: {$ref: "#/components/schemas/Score"}
    WidenedSubject:
      description: A concept that some words of the search stand for. Its names are in the language of those words.
      type: object
      required: [words, name, concepts, alsoSearched]
      properties:
        words: *text
        name: *text
        concepts: {type: array, items: {type: object, required: [thesaurus, id], properties: {thesaurus: *text, id: *text}}}
        alsoSearched: {type: array, items: *text, description: "Up to 60 of its labels, those that the page's hits hold first."}
        broader: *texts
        narrower: *texts
        related: *texts
    Evidence:
      description: How much of a repository matches.
      type: object
      required: [sets, countedSets, records, samples]
      properties:
        sets: *number
        countedSets: {type: integer, description: Those of the sets whose number of records is known.}
        records: {type: integer, description: "In those sets. It is an estimate, as sets can overlap."}
        samples: *number
    Score:
      description: A repository's total is bestPart × amountFactor × nameFactor, a set's is bestPart + bestSample, and a work's is the sum of its words.
      type: object
      required: [total]
      properties:
        total: {type: number}
        bestPart: {type: number}
        words: {type: array, items: {type: object, required: [words, score], properties: {words: *text, score: {type: number}}}}
        bestSample: {type: number}
        identify: {type: number, description: "With `sets` and `samples`: the amount that matches, counted in sets of 100 records."}
        sets: {type: number}
        samples: {type: number}
        amountFactor: {type: number}
        nameFactor: {type: number, description: Above 1 if the repository's whole name was typed.}
    Match:
      description: One place where the words were found.
      type: object
      required: [in, setSpec, field, fragments]
      properties:
        in: {type: string, enum: [identify, set, record]}
        setSpec: *text
        setName: *text
        sample: {type: string, description: The id of the record.}
        title: {type: string, description: That of the record.}
        field: *text
        fragments: &fragments
          description: Plain text, never HTML, to be read one after the other.
          type: array
          items: {type: object, required: [text, match], properties: {text: *text, match: *flag}}
    Facets:
      description: The ten commonest values of every facet, by the facet's name.
      type: object
      additionalProperties: &values {type: array, items: {$ref: "#/components/schemas/FacetValue"}}
    FacetValue:
      type: object
      required: [value, label, count]
      properties:
        value: {type: string, description: What the facet's parameter takes.}
        label: *text
        count: {type: integer, description: The total that the value gives as its facet's only filter.}
    FacetPage: {type: object, required: [values, more], properties: {values: *values, more: *flag}}

    Repository:
      type: object
      required: [id, name, baseURL, formerURLs, origin, status, reason, warnings, setCount, describedSets,
        formats, cells, links, headers, profile, firstSeen, lastVisit]
      properties:
        <<: *reference
        website: {type: string, description: "The owner's, or else the profile's."}
        organisation: {type: string, description: "The owner's, or else the profile's."}
        formerURLs: *texts
        origin: &origin {$ref: "#/components/schemas/Origin"}
        status: *status
        reason: &reason {type: string, description: Why the status is not `up`.}
        failingSince: *time
        warnings: &warnings {type: array, items: {$ref: "#/components/schemas/Warning"}}
        verdict: &result {$ref: "#/components/schemas/Result"}
        setCount: *number
        describedSets: *number
        records: *records
        formats: {type: array, items: {type: object, required: [prefix], properties: {prefix: *text, schema: *text, namespace: *text}}}
        cells: &cells {type: array, items: {$ref: "#/components/schemas/Cell"}}
        links: {type: array, items: {$ref: "#/components/schemas/Link"}}
        identify: {$ref: "#/components/schemas/Identify"}
        headers:
          description: Of the answer to Identify.
          type: array
          items: {type: object, required: [name, value], properties: {name: *text, value: *text}}
        profile: {$ref: "#/components/schemas/Profile"}
        ownerNote: &note {$ref: "#/components/schemas/Note"}
        firstSeen: *time
        modified: {<<: *time, description: It moves only when the repository's description changes.}
        lastVisit: *time
        nextVisit: *time
    Link:
      type: object
      required: [kind, baseURL]
      properties:
        kind: {type: string, enum: [friend, provenance, version]}
        baseURL: *text
        id: {type: string, description: "Of the other repository, if that is registered."}
    Identify:
      description: Absent if the URL never gave one.
      type: object
      required: [name, protocol, xml]
      properties:
        name: *text
        baseURL: {type: string, description: As it claims.}
        protocol: *text
        static: *flag
        adminEmails: {<<: *texts, description: Only if the operator has turned them on.}
        earliestDatestamp: *text
        deletedRecord: *text
        granularity: *text
        compression: *texts
        identifier: *text
        sampleIdentifier: *text
        friends: *texts
        toolkit: {type: object, properties: {title: *text, version: *text, author: *text}}
        descriptions:
          type: array
          items:
            type: object
            required: [container]
            properties: {container: *text, namespace: *text, fields: &fields {type: array, items: {$ref: "#/components/schemas/Field"}}}
        xml: *text
    Profile:
      description: What the registry has inferred.
      type: object
      properties:
        software: &finding {$ref: "#/components/schemas/Finding"}
        country: *finding
        aggregator: *finding
        website: *finding
        organisation: *finding
        languages: {type: array, items: *finding}
        conventions: {type: array, items: *finding}
        namespaces: *texts
        identifiers: *texts
        subjects: {type: array, items: {$ref: "#/components/schemas/Subject"}}
    Finding: {type: object, required: [value, label, evidence], properties: {value: *text, label: *text, evidence: *text}}
    Subject:
      type: object
      required: [key, label, weight]
      properties:
        key: {type: string, description: Its value in the `subject` facet.}
        label: *text
        weight: {type: number, minimum: 0, maximum: 1, description: Relative to the repository's main subject.}
        dewey: *text
        sets: *number
        samples: *number
    Cell:
      description: What a set, or a whole repository, holds in one format.
      type: object
      required: [format, samples, visited]
      properties:
        format: *text
        count: *records
        identifier: {type: string, description: Of its first live record.}
        token: {type: string, description: A resumption token that it gave.}
        samples: *texts
        failure: {type: string, description: Why the last try gave nothing. The rest is then from an earlier one.}
        visited: *time
    SetPage:
      type: object
      required: [total, sets]
      properties:
        total: *total
        sets: {type: array, items: {$ref: "#/components/schemas/Set"}}
        next: {type: string, description: "The `from` of the next page, if there is one."}
    Set:
      type: object
      required: [spec, name, description, fields, cells]
      properties: {spec: *text, name: *text, description: *text, fields: *fields, cells: *cells, ownerNote: *note, xml: *text}
    Sample:
      type: object
      required: [id, identifier, format, datestamp, sets, fields, sources, xml]
      properties:
        id: *text
        identifier: *text
        format: *text
        datestamp: *text
        sets: *texts
        fields: *fields
        sources: {<<: *texts, description: The base URLs in its provenance.}
        xml: *text
    History: {type: object, required: [visits], properties: {visits: {type: array, items: {$ref: "#/components/schemas/Visit"}}}}
    Visit:
      type: object
      required: [at, status, setCount, seconds]
      properties: {at: *time, status: *status, reason: *reason, records: *records, setCount: *number, seconds: {type: number}}
    Report:
      type: object
      required: [baseURL, at, verdict, checks]
      properties:
        baseURL: *text
        name: *text
        at: *time
        verdict: *result
        note: {type: string, description: How far the report can be trusted.}
        checks: {type: array, items: {$ref: "#/components/schemas/Check"}}
    Check:
      type: object
      required: [id, group, title, result, detail]
      properties:
        id: {type: string, description: Stable.}
        group: *text
        title: *text
        result: *result
        detail: *text
        request: {type: string, description: The URL that shows it.}
        section: {type: string, description: Of the specification or guideline.}
        advice: *text
        example: {type: string, description: XML to copy.}

    CatalogueWork:
      type: object
      required: [id, title, creators, types, languages, subjects, dois, isbns, handles, added, copies, joins]
      properties:
        <<: &work
          id: {type: string, example: w17}
          title: {type: string, description: Empty if no copy has one.}
          creators: {<<: *texts, description: As written.}
          years: {type: object, required: [from, to], properties: {from: *number, to: *number}}
          types: {<<: *texts, description: "From a short list: `article`, `book`, `thesis`, `map`, `image` and so on."}
          languages: {<<: *texts, description: ISO 639 codes.}
          access: {type: string, enum: [open, embargoed, restricted, closed]}
          licence: {type: string, description: A URI.}
          link: {type: string, description: To the item.}
        subjects: *texts
        dois: *texts
        isbns: *texts
        handles: *texts
        added: *time
        copies: {type: array, description: The fullest first., items: {$ref: "#/components/schemas/Copy"}}
        joins:
          description: Why the copies are one work.
          type: array
          items: {type: object, required: [copies, reason], properties: {copies: {<<: *texts, description: The ids of two.}, reason: *text}}
    Copy:
      type: object
      required: [id, baseURL, identifier, repository, repositoryName, format, datestamp, sets, sources, values, xml]
      properties:
        <<: &copy
          id: {type: string, example: r16}
          baseURL: *text
          identifier: {type: string, description: At its repository.}
          repository: {type: string, description: The repository's id.}
          repositoryName: *text
          link: {type: string, description: To the item.}
        format: *text
        datestamp: *text
        sets: *texts
        sources: {<<: *texts, description: The ids of the sources that bring it.}
        values:
          description: What it says, in its own words and order.
          type: array
          items: {type: object, required: [text], properties: {term: {type: string, example: "dc:title"}, text: *text, lang: *text}}
        xml: {type: string, description: The record as received.}

    WorkResults:
      type: object
      required: [total, hits, facets, years]
      properties:
        total: *total
        hits: {type: array, items: {$ref: "#/components/schemas/WorkHit"}}
        subjects: {type: array, items: {$ref: "#/components/schemas/WidenedSubject"}}
        facets: {$ref: "#/components/schemas/Facets"}
        scattered: {type: boolean, description: "With `fallback`: the hits hold only some of the words."}
        suggestion: *respelled
        years:
          description: A histogram. A count is the total that `from` and `to` give as `year_from` and `year_to`.
          type: array
          items: {type: object, required: [from, to, count], properties: {from: *number, to: *number, count: *number}}
    WorkHit:
      type: object
      required: [id, title, creators, types, languages, matches, copies]
      properties:
        <<: *work
        matches: {type: array, items: {type: object, required: [field, fragments], properties: {field: *text, fragments: *fragments}}}
        copies: {type: array, items: {type: object, required: [id, baseURL, identifier, repository, repositoryName], properties: *copy}}
        score: {$ref: "#/components/schemas/Score"}

    Collections: {type: object, required: [collections], properties: {collections: {type: array, items: {$ref: "#/components/schemas/Collection"}}}}
    Collection:
      type: object
      required: [slug, name, setSpec, count, builtin]
      properties:
        slug: *text
        name: *text
        description: *text
        parent: {type: string, description: A slug.}
        setSpec: {type: string, description: Its set in the registry's own /oai.}
        count: *number
        members: {<<: *texts, description: The ids of those picked one by one.}
        query: {type: string, description: "The parameters of its saved search, URL-encoded."}
        builtin: {type: boolean, description: It is one platform's collection.}
        stale:
          description: Present while its saved search fails. It then keeps the members that the search last found.
          type: object
          required: [since, reason]
          properties:
            since: {type: string, format: date-time}
            reason: *text

    BagContents:
      type: object
      required: [items, records]
      properties: &contents
        items: {type: array, items: {$ref: "#/components/schemas/BagItem"}}
        records:
          description: What harvesting the bag should give.
          type: object
          required: [n, precision, uncounted]
          properties: {<<: *count, uncounted: {type: integer, description: Items of which no number is known.}}
    Bag:
      type: object
      required: [share, shareURL, items, records]
      properties:
        <<: *contents
        id: {type: string, description: The secret. Absent from a shared bag.}
        share: *text
        shareURL: {type: string, description: The read-only page.}
    BagItem:
      type: object
      required: [id, repository, name, baseURL, format, formats, warnings]
      properties:
        id: *text
        repository: *text
        name: *text
        baseURL: *text
        set: *text
        setName: *text
        format: *text
        formats: {<<: *texts, description: Those that it can be changed to.}
        records: *records
        warnings: *warnings
    ItemRequest:
      type: object
      required: [repository]
      properties:
        repository: *named
        set: {type: string, description: "A spec. Without one, the whole repository."}
        format: {type: string, description: "By default oai_dc, or the repository's first if it lacks that."}
    Addition:
      type: object
      required: [added, present]
      properties:
        added: *number
        present: {type: integer, description: Were in the bag already.}
        refused: {<<: *texts, description: Why items of an import were left out.}

    Receipt:
      type: object
      required: [state, baseURL, name]
      properties:
        <<: *reference
        state:
          type: string
          enum: [waiting, queued, registered]
          description: It waits for approval, is queued for its first visit, or was registered already, under `id`.
    Work:
      type: object
      required: [queued, running, paused, requested]
      properties:
        queued: *number
        running: {type: array, items: {type: object, required: [url, started], properties: {url: *text, started: *time}}}
        paused: {type: boolean, description: For lack of disk space.}
        requested:
          description: The waiting visits that were asked for through the portal, oldest first.
          type: array
          items: {type: object, required: [key, url, at], properties: {key: *text, url: *text, origin: *origin, revisit: *flag, at: *time}}
    Failures: {type: object, required: [total, failures], properties: {total: *total, failures: {type: array, items: {$ref: "#/components/schemas/Failure"}}}}
    Failure:
      type: object
      required: [id, name, baseURL, status, reason, lastVisit]
      properties: {<<: *reference, status: *status, reason: *reason, failingSince: *time, lastVisit: *time, nextVisit: *time}
    Suggestions: {type: object, required: [total, suggestions], properties: {total: *total, suggestions: {type: array, items: {$ref: "#/components/schemas/Suggestion"}}}}
    Suggestion: {type: object, required: [id, name, baseURL, at], properties: {<<: *reference, note: *text, at: *time}}
    Removals: {type: object, required: [total, removals], properties: {total: *total, removals: {type: array, items: {$ref: "#/components/schemas/Removal"}}}}
    Removal: {type: object, required: [id, baseURL, at], properties: {id: *text, baseURL: *text, origin: *origin, reason: *text, at: *time}}
    Queued: {type: object, required: [queued], properties: {queued: *number}}
    Delegation:
      type: object
      required: [secret, page]
      properties: {secret: *text, page: {type: string, description: Where the curator signs in.}}
