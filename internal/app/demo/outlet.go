package demo

// Outlet is the file of the demo's outlet. Some maps have no statement of rights, so its report has work to show.
const Outlet = `name: europeana
title: Maps and pictures for Europeana
description: One copy of each map and picture in the demo's catalogue.
filter: dc.type = map or dc.type = image
duplicates: drop
sets:
  - {spec: maps, name: Maps, filter: dc.type = map}
  - {spec: "maps:old", name: Old maps, description: Printed before 1850., filter: dc.type = map and dc.date < 1850}
modifiers:
  - {default: "edm:provider", value: Demo Hub}
  - {default: "edm:rights", value: "http://creativecommons.org/publicdomain/mark/1.0/", when: dc.date < 1800}
`
