# The portal in German. The translations are model-written, and no native speaker has reviewed them.
# Each entry is "the English": "its translation". Keep every {0} and <0>…</0>, in any order.
name: Deutsch
direction: ltr
date: "{day}. {monthName} {year}"
months: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]

# The forms are CLDR's: zero, one, two, few, many, other.
counts:
  character: {one: "{0} Zeichen", other: "{0} Zeichen"}
  check: {one: "{0} Prüfung", other: "{0} Prüfungen"}
  copy: {one: "{0} Exemplar", other: "{0} Exemplare"}
  format: {one: "{0} Format", other: "{0} Formate"}
  group: {one: "{0} Gruppe", other: "{0} Gruppen"}
  item: {one: "{0} Eintrag", other: "{0} Einträge"}
  link: {one: "{0} Verknüpfung", other: "{0} Verknüpfungen"}
  minute: {one: "{0} Minute", other: "{0} Minuten"}
  other format: {one: "{0} weiteres Format", other: "{0} weitere Formate"}
  other place: {one: "{0} weitere Stelle", other: "{0} weitere Stellen"}
  other repository: {one: "{0} anderes Repositorium", other: "{0} andere Repositorien"}
  outlet: {one: "{0} Ausgang", other: "{0} Ausgänge"}
  page: {one: "{0} Seite", other: "{0} Seiten"}
  record or description: {one: "{0} Datensatz oder Beschreibung", other: "{0} Datensätze oder Beschreibungen"}
  record: {one: "{0} Datensatz", other: "{0} Datensätze"}
  repository: {one: "{0} Repositorium", other: "{0} Repositorien"}
  request: {one: "{0} Anfrage", other: "{0} Anfragen"}
  result: {one: "{0} Ergebnis", other: "{0} Ergebnisse"}
  sample: {one: "{0} Stichprobe", other: "{0} Stichproben"}
  second: {one: "{0} Sekunde", other: "{0} Sekunden"}
  set: {one: "{0} Set", other: "{0} Sets"}
  source: {one: "{0} Quelle", other: "{0} Quellen"}
  visit: {one: "{0} Besuch", other: "{0} Besuche"}
  work: {one: "{0} Werk", other: "{0} Werke"}

messages:
  "Advanced search": "Erweiterte Suche"
  "Your harvest bag": "Ihr Harvesting-Korb"
  "A shared harvest bag": "Ein geteilter Harvesting-Korb"
  "Browse": "Stöbern"
  "Browse by subject": "Nach Thema stöbern"
  "Catalogue": "Katalog"
  "Check a repository": "Repositorium prüfen"
  "Test any OAI-PMH repository against the protocol, and see how to mend what fails.":
    "Prüfen Sie ein OAI-PMH-Repositorium gegen das Protokoll und sehen Sie, wie sich Fehler beheben lassen."
  "Collections": "Sammlungen"
  "Curate {0}": "{0} kuratieren"
  "Graph of linked repositories": "Graph verknüpfter Repositorien"
  "Find a record by its identifier": "Datensatz per Identifikator finden"
  "Find OAI-PMH repositories by what they hold": "OAI-PMH-Repositorien nach ihrem Inhalt finden"
  "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.":
    "Ein Register von OAI-PMH-Repositorien, durchsuchbar nach Beschreibungen, Sets und Stichproben."
  "Statistics": "Statistik"
  "Claim {0}": "{0} beanspruchen"
  "Your entry: {0}": "Ihr Eintrag: {0}"
  "The entry is withdrawn": "Der Eintrag ist zurückgezogen"
  "Search": "Suchen"
  "Search help": "Suchhilfe"
  "The JSON API": "Die JSON-API"
  "Suggest a repository": "Repositorium vorschlagen"
  "but not": "aber nicht"
  "Anywhere": "Überall"
  "Name": "Name"
  "Description": "Beschreibung"
  "Subject": "Thema"
  "A set’s name": "Name eines Sets"
  "A set’s description": "Beschreibung eines Sets"
  "A set’s spec": "Kennung eines Sets"
  "A sample’s title": "Titel einer Stichprobe"
  "A sample’s text": "Text einer Stichprobe"
  "Language": "Sprache"
  "Country": "Land"
  "Software": "Software"
  "Format": "Format"
  "Domain": "Domain"
  "all these words": "alle diese Wörter"
  "any of these words": "eines dieser Wörter"
  "this phrase": "diese Wortfolge"
  "exactly this": "genau dies"
  "Repositories": "Repositorien"
  "Sets": "Sets"
  "Fill in the lines that you need. The form writes them as a query in CQL, which programs can also send by SRU.":
    "Füllen Sie die nötigen Zeilen aus. Das Formular schreibt daraus eine CQL-Anfrage, die Programme auch per SRU senden können."
  "What to find": "Was gesucht wird"
  "Condition {0}": "Bedingung {0}"
  "Search in": "Suchen in"
  "How it joins the lines above": "Verknüpfung mit den Zeilen darüber"
  "Where to search": "Wo gesucht wird"
  "How to match": "Art des Vergleichs"
  "Words": "Wörter"
  "Each line joins all the lines above it. Words match as typed, and * stands for any letters.":
    "Jede Zeile wird mit allen darüber verknüpft. Wörter gelten wie getippt; * steht für beliebige Buchstaben."
  "Show the CQL, and more lines": "CQL und weitere Zeilen zeigen"
  "The query in CQL": "Die Anfrage in CQL"
  "Search with it, and edit it there": "Damit suchen und dort bearbeiten"
  "about {0}": "etwa {0}"
  "an unknown number of records": "eine unbekannte Zahl von Datensätzen"
  "Nothing was added.": "Nichts wurde hinzugefügt."
  "Added to your bag.": "In den Korb gelegt."
  "Added {0} to your bag.": "In den Korb gelegt: {0}."
  "It already had {0}.": "Schon enthalten: {0}."
  "{0} had to be left out.": "Ausgelassen: {0}."
  "What your search matched is in your bag.": "Die Treffer Ihrer Suche liegen im Korb."
  "Matching sets": "Passende Sets"
  "Whole repositories, where no set matched": "Ganze Repositorien, wo kein Set passte"
  "To expect from them": "Davon zu erwarten"
  "Nothing was imported.": "Nichts wurde importiert."
  "This bag is empty.": "Dieser Korb ist leer."
  "Your bag is empty.": "Ihr Korb ist leer."
  "Gather the repositories and sets that you want to harvest, with <0>Add to bag</0> on any result or page. Then take the list away as a script for metha or Catmandu, as settings for VuFind or RecordManager, or as plain data.":
    "Sammeln Sie Repositorien und Sets zum Harvesten mit <0>In den Korb</0>. Nehmen Sie die Liste dann als Skript für metha oder Catmandu, als Einstellungen für VuFind oder RecordManager oder als reine Daten mit."
  "You need no account: a cookie in this browser opens the bag, which is kept until it has not been used for a year.":
    "Sie brauchen kein Konto: Ein Cookie in diesem Browser öffnet den Korb. Er verfällt nach einem Jahr ohne Nutzung."
  "Search for sets": "Sets suchen"
  "{0} from {1}. Expect {2}.": "{0} ({1}). Zu erwarten: {2}."
  "The registry has no count for {0}.": "Das Register kennt keine Anzahl für {0}."
  "Export": "Exportieren"
  "Copy all to my bag": "Alles in meinen Korb kopieren"
  "Check {0} before you harvest.": "Prüfen Sie vor dem Harvesten {0}."
  "Show all items": "Alle Einträge zeigen"
  "Show only items with a warning": "Nur Einträge mit Warnung zeigen"
  "Remove what is already covered": "Bereits Abgedecktes entfernen"
  "Items": "Einträge"
  "Empty the bag": "Korb leeren"
  "Yes, remove {0}": "Ja, {0} entfernen"
  "The whole repository": "Das ganze Repositorium"
  "Set {0} of {1}": "Set {0} von {1}"
  "Remove": "Entfernen"
  "Format:": "Format:"
  "Format of {0}": "Format von {0}"
  "{0} (gone)": "{0} (entfallen)"
  "Change the format": "Format ändern"
  "On a schedule": "Nach Zeitplan"
  "Harvester": "Harvester"
  "How often": "Wie oft"
  "daily": "täglich"
  "weekly": "wöchentlich"
  "monthly": "monatlich"
  "Get crontab": "Crontab holen"
  "Share and follow": "Teilen und verfolgen"
  "Anyone with this link can see and export the bag, but not change it.":
    "Wer diesen Link hat, kann den Korb sehen und exportieren, aber nicht ändern."
  "News of its repositories": "Neues aus seinen Repositorien"
  "Import": "Importieren"
  "Add the items of a bag that was exported as XML.":
    "Die Einträge eines als XML exportierten Korbs hinzufügen."
  "Add to bag": "In den Korb"
  "Remove from the bag": "Aus dem Korb nehmen"
  "In bag": "Im Korb"
  ", remove: {0}": ", entfernen: {0}"
  "Add all matches to bag": "Alle Treffer in den Korb"
  "Add whole repositories": "Ganze Repositorien hinzufügen"
  "Matches are the matching sets, or the whole repository where no set matches.":
    "Treffer sind die passenden Sets oder, wo keines passt, das ganze Repositorium."
  "Add all {0} to bag": "Alle {0} in den Korb"
  "The server refused the change.": "Der Server hat die Änderung abgelehnt."
  "The server could not be reached. Reload the page to see what is in your bag.":
    "Der Server war nicht erreichbar. Laden Sie die Seite neu, um Ihren Korb zu sehen."
  "Commonest first": "Häufigste zuerst"
  "A to Z": "A bis Z"
  "Greek": "Griechisch"
  "Cyrillic": "Kyrillisch"
  "Hebrew": "Hebräisch"
  "Arabic": "Arabisch"
  "Subjects drawn from names, descriptions and sample records.":
    "Themen aus Namen, Beschreibungen und Stichproben."
  "Subjects together with all that lie below them.": "Themen samt allen untergeordneten."
  "Classes and divisions of the Dewey Decimal Classification.":
    "Klassen und Abteilungen der Dewey-Dezimalklassifikation."
  "The metadata prefixes that repositories offer.": "Die Metadatenpräfixe, die Repositorien anbieten."
  "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.":
    "Sets nach Kennung, die Repositorien per Konvention oder Zufall teilen. Konventionen stehen vorn."
  "The internet domains that base URLs lie in.": "Die Internet-Domains der Basis-URLs."
  "Repositories that name others as friends or sources, or are named by them.":
    "Repositorien, die andere als Freunde oder Quellen nennen oder von ihnen genannt werden."
  "The languages of descriptions and sample records.": "Die Sprachen der Beschreibungen und Stichproben."
  "Where repositories seem to be, mostly by their domain.":
    "Wo Repositorien zu stehen scheinen, meist nach ihrer Domain."
  "The platforms that repositories seem to run.": "Die Plattformen, die Repositorien zu nutzen scheinen."
  "Named groups of repositories.": "Benannte Gruppen von Repositorien."
  "How the last visit went.": "Wie der letzte Besuch verlief."
  "The verdict of the latest conformance report.": "Das Urteil des letzten Konformitätsberichts."
  "Whether a repository passes on the records of others.":
    "Ob ein Repositorium Datensätze anderer weitergibt."
  "Guidelines that a repository’s sets or formats are named after.":
    "Richtlinien, nach denen Sets oder Formate benannt sind."
  "The version of OAI-PMH.": "Die Version von OAI-PMH."
  "Whether a repository reports the records that it has deleted.":
    "Ob ein Repositorium gelöschte Datensätze meldet."
  "The encodings that repositories offer for their answers.":
    "Die Kodierungen, die Repositorien für Antworten anbieten."
  "The XML namespaces that repositories use.": "Die XML-Namensräume, die Repositorien nutzen."
  "The repository identifiers found in sample records.": "Die Repositoriumskennungen in Stichproben."
  "Ways into the registry that need no search word. The numbers count repositories.":
    "Wege ins Register ohne Suchwort. Die Zahlen zählen Repositorien."
  "By subject": "Nach Thema"
  "The numbers count works.": "Die Zahlen zählen Werke."
  "These are the values within your search.": "Dies sind die Werte innerhalb Ihrer Suche."
  "Back to the results": "Zurück zu den Ergebnissen"
  "Order": "Reihenfolge"
  "There are no values here.": "Hier gibt es keine Werte."
  "Pages": "Seiten"
  "← Previous": "← Zurück"
  "Next →": "Weiter →"
  "Part of a value": "Teil eines Werts"
  "Part of a word": "Teil eines Worts"
  "Filter the list": "Liste filtern"
  "Start at a letter": "Bei einem Buchstaben beginnen"
  "The numbers count repositories.": "Die Zahlen zählen Repositorien."
  "No subjects are known yet. They appear as repositories are harvested.":
    "Noch sind keine Themen bekannt. Sie erscheinen mit dem Harvesten."
  "Common subjects": "Häufige Themen"
  "All subjects, the commonest first": "Alle Themen, häufigste zuerst"
  "All fields": "Alle Fachgebiete"
  "Each counts with all that lie below it, in whatever language a repository names them.":
    "Jedes zählt mit allen untergeordneten, gleich in welcher Sprache sie genannt sind."
  "Dewey classes": "Dewey-Klassen"
  "For the repositories that classify their sets or records.":
    "Für Repositorien, die ihre Sets oder Datensätze klassifizieren."
  "Title": "Titel"
  "Creator": "Urheber"
  "Date": "Datum"
  "Type": "Typ"
  "Publisher": "Verlag"
  "Identifier": "Identifikator"
  "Rights": "Rechte"
  "Link": "Link"
  "Full": "Vollständig"
  "Changes": "Änderungen"
  "Every record of these sources, harvested in full and kept in step with them.":
    "Jeder Datensatz dieser Quellen, vollständig geharvestet und aktuell gehalten."
  "The catalogue": "Der Katalog"
  "Search words": "Suchwörter"
  "Title, creator or subject": "Titel, Urheber oder Thema"
  "with failures": "mit Fehlern"
  "This list shows only some of the sources.": "Diese Liste zeigt nur einige Quellen."
  "Show all sources": "Alle Quellen zeigen"
  "This registry has no catalogue.": "Dieses Register hat keinen Katalog."
  "Its operator can harvest the repositories and sets of a bag in full. Their records can then be searched here.":
    "Der Betreiber kann den Inhalt eines Korbs vollständig harvesten. Die Datensätze sind dann hier durchsuchbar."
  "Go to your bag": "Zu Ihrem Korb"
  "Last syncs": "Letzte Abgleiche"
  "Records that have each field": "Datensätze je vorhandenem Feld"
  "No records": "Keine Datensätze"
  "Not synced yet": "Noch nicht abgeglichen"
  "No sync has ended yet.": "Noch ist kein Abgleich beendet."
  "Started": "Beginn"
  "Kind": "Art"
  "Added": "Neu"
  "Changed": "Geändert"
  "Deleted": "Gelöscht"
  "Unchanged": "Unverändert"
  "Status": "Status"
  "Source": "Quelle"
  "A date, a type or a language counts only if it could be read.":
    "Datum, Typ und Sprache zählen nur, wenn sie lesbar waren."
  "Repository": "Repositorium"
  "Set": "Set"
  "Calendar": "Kalender"
  "Source since": "Quelle seit"
  "Last full sync": "Letzter Vollabgleich"
  "Failed syncs": "Gescheiterte Abgleiche"
  "Removals that wait": "Wartende Löschungen"
  "Source id": "Quellen-ID"
  "Records that cannot be had": "Nicht abrufbare Datensätze"
  "The repository lists them, but does not give them. Each sync tries them again.":
    "Das Repositorium listet sie, liefert sie aber nicht. Jeder Abgleich versucht es erneut."
  "Only the first of them are listed.": "Nur die ersten sind aufgeführt."
  "Commonest unread values": "Häufigste ungelesene Werte"
  "Every date, type, language and statement of rights could be read.":
    "Alle Daten, Typen, Sprachen und Rechteangaben waren lesbar."
  "No rule gives these a normal form. The records keep them as they are, but no facet counts them.":
    "Keine Regel gibt ihnen eine Normalform. Sie bleiben erhalten, aber keine Facette zählt sie."
  "Field": "Feld"
  "Value": "Wert"
  "Records": "Datensätze"
  "Test any public OAI-PMH repository, registered here or not, and see how to mend what fails. It takes a minute or two.":
    "Prüfen Sie jedes öffentliche OAI-PMH-Repositorium, ob registriert oder nicht, und sehen Sie, wie sich Fehler beheben lassen. Das dauert ein bis zwei Minuten."
  "Base URL": "Basis-URL"
  "The address that answers {0}, not the home page.":
    "Die Adresse, die auf {0} antwortet, nicht die Startseite."
  "Check it": "Prüfen"
  "What is checked": "Was geprüft wird"
  "Protocol": "Protokoll"
  "Metadata": "Metadaten"
  "Discoverability": "Auffindbarkeit"
  "Readiness": "Bereitschaft"
  "The command {0} makes the same report on your own machine, for private addresses too.":
    "Der Befehl {0} erstellt denselben Bericht auf Ihrem Rechner, auch für private Adressen."
  "The check is running": "Die Prüfung läuft"
  "Waiting for its turn.": "In der Warteschlange."
  "{0} sent in {1}. The registry pauses between them, so as not to burden the repository.":
    "{0} in {1} gesendet. Das Register pausiert dazwischen, um das Repositorium zu schonen."
  "This page refreshes itself. You can also leave, and come back to its address later.":
    "Diese Seite aktualisiert sich selbst. Sie können auch später wiederkommen."
  "Check again": "Erneut prüfen"
  "This is now the report on <0>the repository’s page</0>.":
    "Dies ist nun der Bericht auf <0>der Seite des Repositoriums</0>."
  "Conformance": "Konformität"
  "Claim this entry": "Diesen Eintrag beanspruchen"
  "If you run this repository, prove it, and you can describe it and its sets in your own words, ask for a new visit, or withdraw it. You need no account.":
    "Wenn Sie dieses Repositorium betreiben, weisen Sie es nach. Dann können Sie es und seine Sets beschreiben, einen Besuch anfordern oder es zurückziehen. Sie brauchen kein Konto."
  "Prove that it is yours": "Weisen Sie nach, dass es Ihres ist"
  "You get a token, and publish it in the repository’s Identify or in a file on its host.":
    "Sie erhalten ein Token und veröffentlichen es im Identify des Repositoriums oder in einer Datei auf dessen Host."
  "The entry was claimed on {0}. A new proof replaces that claim and its secret, and keeps the notes.":
    "Der Eintrag wurde am {0} beansprucht. Ein neuer Nachweis ersetzt diesen Anspruch samt Schlüssel; die Notizen bleiben."
  "Get a token": "Token holen"
  "Claimed it before?": "Schon beansprucht?"
  "The entry’s secret": "Der Schlüssel des Eintrags"
  "Publish this token in one of the two places below. It is no secret, since it works only from this browser, for 90 days.":
    "Veröffentlichen Sie dieses Token an einer der beiden Stellen. Es ist nicht geheim, denn es gilt nur in diesem Browser, 90 Tage lang."
  "In Identify": "Im Identify"
  "Put it anywhere in the answer to Identify, such as the repository’s description.":
    "Setzen Sie es irgendwo in die Antwort auf Identify, etwa in die Beschreibung."
  "Look in Identify": "Im Identify nachsehen"
  "In a file": "In einer Datei"
  "Serve it as plain text at {0}. The file may hold several tokens, one a line.":
    "Stellen Sie es als reinen Text unter {0} bereit. Die Datei darf mehrere Tokens enthalten, eines je Zeile."
  "Look in the file": "In der Datei nachsehen"
  "A description container for Identify, to copy": "Ein Beschreibungscontainer für Identify zum Kopieren"
  "You can take the token out again once the claim is proved.":
    "Nach dem Nachweis können Sie das Token wieder entfernen."
  "Give up this token, or sign in": "Token verwerfen oder anmelden"
  "Named groups of repositories. Each is also a search filter, a feed, and a set that you can harvest from this registry.":
    "Benannte Gruppen von Repositorien. Jede ist auch ein Suchfilter, ein Feed und ein Set, das Sie hier harvesten können."
  "There are none yet. The operator makes them with {0}, and one appears for each platform that is detected.":
    "Es gibt noch keine. Der Betreiber legt sie mit {0} an, und für jede erkannte Plattform erscheint eine."
  "Collections inside {0}": "Sammlungen in {0}"
  "By platform": "Nach Plattform"
  "Platforms": "Plattformen"
  "Inside it": "Darin"
  "Collections inside this one": "Sammlungen in dieser"
  "This collection": "Diese Sammlung"
  "Search this collection": "In dieser Sammlung suchen"
  "{0} may be out of date: its saved search has failed since {1}, so it keeps the repositories that the search last found. The operator or its curator can narrow the search.":
    "{0} ist vielleicht veraltet: Die gespeicherte Suche scheitert seit {1}, daher bleiben die zuletzt gefundenen Repositorien. Betreiber oder Kurator können die Suche eingrenzen."
  "Use this collection": "Diese Sammlung nutzen"
  "Narrow it by subject, format or country": "Nach Thema, Format oder Land eingrenzen"
  "It takes its members from <0>a saved search</0>.":
    "Ihre Mitglieder stammen aus <0>einer gespeicherten Suche</0>."
  "News": "Neues"
  "Download as CSV": "Als CSV herunterladen"
  "Harvest its descriptions from {0} as the set {1}.":
    "Harvesten Sie ihre Beschreibungen von {0} als Set {1}."
  "For its curator": "Für den Kurator"
  "Breadcrumb": "Navigationspfad"
  "Curate this collection": "Diese Sammlung kuratieren"
  "The registry’s operator can delegate a collection to a curator, who gets a secret for it.":
    "Der Betreiber kann eine Sammlung einem Kurator übertragen, der dafür einen Schlüssel erhält."
  "The collection’s secret": "Der Schlüssel der Sammlung"
  "Sign out": "Abmelden"
  "It holds {0}: those picked, those that its saved search finds, and those of collections inside it.":
    "Sie enthält {0}: ausgewählte, per gespeicherter Suche gefundene und die enthaltener Sammlungen."
  "Picked repositories": "Ausgewählte Repositorien"
  "Add repositories": "Repositorien hinzufügen"
  "One a line: its base URL, its id, or the address of its page here.":
    "Eines je Zeile: Basis-URL, ID oder die Adresse seiner Seite hier."
  "Add": "Hinzufügen"
  "Take out": "Herausnehmen"
  "Save": "Speichern"
  "What it is for": "Zweck"
  "Saved search": "Gespeicherte Suche"
  "Paste the address of a results page. Whatever it finds, now or later, is in the collection. Leave it empty for none.":
    "Fügen Sie die Adresse einer Ergebnisseite ein. Was sie jetzt oder später findet, gehört zur Sammlung. Das Feld darf leer bleiben."
  "Base URLs:": "Basis-URLs:"
  "friends container": "friends-Container"
  "{0} more": "{0} weitere"
  "no sets": "keine Sets"
  "{0} claimed": "{0} laut Angabe"
  "at least {0}": "mindestens {0}"
  "records not counted": "Datensätze nicht gezählt"
  "Saved. The change is public, and can be searched.":
    "Gespeichert. Die Änderung ist öffentlich und durchsuchbar."
  "The visit is queued. It usually takes a few minutes.":
    "Der Besuch ist eingereiht. Er dauert meist wenige Minuten."
  "Sign in": "Anmelden"
  "is another version of": "ist eine andere Version von"
  "exchanges records with": "tauscht Datensätze mit"
  "has records from": "hat Datensätze von"
  "is a mutual friend of": "ist befreundet mit"
  "names as a friend": "nennt als Freund"
  "Linked repositories": "Verknüpfte Repositorien"
  "No repository in the registry names another as a friend or as the source of its records.":
    "Kein Repositorium im Register nennt ein anderes als Freund oder Quelle."
  "Repositories name others as their friends, and as the sources of their records. Here {0} join {1} in {2}.":
    "Repositorien nennen andere als Freunde und als Quellen ihrer Datensätze. Hier: {0}, {1}, {2}."
  "{0} has no links.": "{0} hat keine Verknüpfungen."
  "Around {0}": "Rund um {0}"
  "Download this group:": "Diese Gruppe herunterladen:"
  "All groups": "Alle Gruppen"
  "Each goes by its best connected repository. The numbers count its members.":
    "Jede heißt nach ihrem bestvernetzten Repositorium. Die Zahlen zählen ihre Mitglieder."
  "Download the whole graph:": "Den ganzen Graphen herunterladen:"
  "Drawing of the links": "Zeichnung der Verknüpfungen"
  "Left out for want of room: {0}, further away or less connected. The graph’s downloads hold all.":
    "Aus Platzmangel weggelassen: {0}, ferner oder weniger vernetzt. Die Downloads enthalten alle."
  "Only the shortest way to each repository is drawn, which leaves out {0} between them.":
    "Nur der kürzeste Weg zu jedem Repositorium ist gezeichnet. Weggelassen: {0}."
  "The same as a list": "Dasselbe als Liste"
  "not registered": "nicht registriert"
  "The drawing scrolls sideways.": "Die Zeichnung lässt sich seitlich scrollen."
  "Legend": "Legende"
  "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten.":
    "Beide Wörter in einer Beschreibung, einem Set oder einer Stichprobe. Auch andere Formen zählen: Karte findet Karten."
  "A subject in any language, with its narrower ones. Little words need not match.":
    "Ein Thema in jeder Sprache, samt engeren. Füllwörter müssen nicht passen."
  "These very words, in this order, and not translated.":
    "Genau diese Wörter, in dieser Folge, unübersetzt."
  "Any word that starts like this.": "Jedes Wort, das so beginnt."
  "Either word.": "Eines der beiden Wörter."
  "The first word, where the second is not. So does maps -genetic.":
    "Das erste Wort, wo das zweite fehlt. Ebenso maps -genetic."
  "Both words, just as without AND. Type AND, OR and NOT in capitals.":
    "Beide Wörter, wie ohne Operator. Schreiben Sie Operatoren in Großbuchstaben."
  "Repositories that have a set of this name and offer MODS.":
    "Repositorien mit einem Set dieses Namens, die MODS anbieten."
  "Both words in the description of one set.": "Beide Wörter in der Beschreibung eines Sets."
  "Booleans combine whole repositories: those with the one set and without the other.":
    "Operatoren verknüpfen ganze Repositorien: die mit dem einen Set und ohne das andere."
  "A set of this subject, in any language, as in the search box.":
    "Ein Set zu diesem Thema, in jeder Sprache, wie im Suchfeld."
  "A name with this word, give or take a typing mistake.": "Ein Name mit diesem Wort, auch mit Tippfehler."
  "Large repositories, the largest first.": "Große Repositorien, die größten zuerst."
  "Those whose description has changed since that day.":
    "Die, deren Beschreibung sich seit dem Tag geändert hat."
  "A library’s, archive’s or journal’s service that offers its records by OAI-PMH.":
    "Der Dienst einer Bibliothek, eines Archivs oder einer Zeitschrift, der Datensätze per OAI-PMH anbietet."
  "The address at which a repository answers harvesters. It is not its home page.":
    "Die Adresse, unter der ein Repositorium Harvestern antwortet. Nicht seine Startseite."
  "Identify": "Identify"
  "A repository’s description of itself.": "Die Selbstbeschreibung eines Repositoriums."
  "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for.":
    "Ein Teil eines Repositoriums, der sich einzeln harvesten lässt. Harvester fragen nach seiner Kennung (setSpec)."
  "Record": "Datensatz"
  "The description of one thing, such as a book or a photograph, in one format.":
    "Die Beschreibung einer Sache, etwa eines Buchs oder Fotos, in einem Format."
  "A way to write records, such as oai_dc (Dublin Core) or mods.":
    "Eine Schreibweise für Datensätze, etwa oai_dc (Dublin Core) oder mods."
  "Sample": "Stichprobe"
  "One of the few records that the registry keeps, to show what a repository or a set holds.":
    "Einer der wenigen Datensätze, die das Register aufbewahrt, um den Inhalt zu zeigen."
  "Visit": "Besuch"
  "The registry’s own short harvest of a repository: its Identify, its sets and some samples.":
    "Das kurze Harvesting des Registers: Identify, Sets und einige Stichproben."
  "Harvest": "Harvesten"
  "To copy all records of a repository or a set, and later their changes.":
    "Alle Datensätze eines Repositoriums oder Sets kopieren, später auch die Änderungen."
  "Bag": "Korb"
  "Your list of repositories and sets to harvest.": "Ihre Liste von Repositorien und Sets zum Harvesten."
  "Collection": "Sammlung"
  "A named group of repositories.": "Eine benannte Gruppe von Repositorien."
  "The registry knows three kinds of text of each repository: its Identify answer, the names and descriptions of its sets, and some sample records. Each result says in which of them your words were found.":
    "Das Register kennt von jedem Repositorium drei Arten Text: Identify, Namen und Beschreibungen der Sets sowie Stichproben. Jedes Ergebnis nennt die Fundstelle."
  "The search box": "Das Suchfeld"
  "Case and accents make no difference, in any script, and no word is too common to be searched. The subjects in the thesaurus are translated, and the page says what else it searched for; other words and names are not. A repository ranks by how much it has on the subject. If no single place holds all your words, the results are those that hold them in different places, and the page says so.":
    "Großschreibung und Akzente spielen keine Rolle, und kein Wort ist zu häufig. Themen des Thesaurus werden übersetzt, und die Seite nennt, wonach sie noch suchte; andere Wörter und Namen nicht. Ein Repositorium steht umso höher, je mehr es zum Thema hat. Enthält keine Stelle alle Wörter, zeigt die Seite Ergebnisse mit den Wörtern an verschiedenen Stellen und sagt es."
  "A list of sets goes by each set’s own name, spec and description, unless you choose to search its sample records too.":
    "Eine Liste von Sets beruht auf Name, Kennung und Beschreibung, sofern Sie nicht auch die Stichproben wählen."
  "Filters": "Filter"
  "Two filters of one kind, such as two formats, let either through. Filters of different kinds must all hold. The whole search is in the page’s address, so you can bookmark it or pass it on.":
    "Von zwei Filtern einer Art genügt einer. Filter verschiedener Art müssen alle zutreffen. Die ganze Suche steht in der Adresse, Sie können sie also speichern oder weitergeben."
  "CQL": "CQL"
  "For more exact questions, <0>search in CQL</0>, the Contextual Query Language. <1>The advanced form</1> writes it for you. Programs can send the same queries by SRU: {2} finds repositories, and {3} finds sets.":
    "Für genauere Fragen <0>suchen Sie in CQL</0>. <1>Das erweiterte Formular</1> schreibt es für Sie. Programme senden dieselben Anfragen per SRU: {2} findet Repositorien, {3} findet Sets."
  "Clauses combine with {0}, {1}, {2} and {3}. In a term, {4} stands for any characters and {5} stands for one. An index with no prefix is one of {6}.":
    "Klauseln werden mit {0}, {1}, {2} und {3} verknüpft. Im Suchbegriff steht {4} für beliebige Zeichen und {5} für eines. Ein Index ohne Präfix gehört zu {6}."
  "Indexes": "Indizes"
  "CQL indexes": "CQL-Indizes"
  "Relations": "Relationen"
  "The catalogue holds every record of its sources. Records that describe the same thing are the copies of one work, and make one hit.":
    "Der Katalog enthält jeden Datensatz seiner Quellen. Datensätze zur selben Sache sind Exemplare eines Werks und ergeben einen Treffer."
  "Its search box takes the same words as the registry’s. If no work holds them all, it lists those that hold some, so you can paste a whole citation. In CQL it has indexes of its own.":
    "Sein Suchfeld nimmt dieselben Wörter wie das des Registers. Enthält kein Werk alle, erscheinen die mit einigen, sodass Sie ein ganzes Zitat einfügen können. In CQL hat er eigene Indizes."
  "CQL indexes of the catalogue": "CQL-Indizes des Katalogs"
  "Words used here": "Begriffe"
  "Limits": "Grenzen"
  "A query may have {0} characters, {1} words or clauses and {2} levels of parentheses. Its masks may stand for {3} words, and it may take {4} seconds.":
    "Eine Anfrage darf {0} Zeichen, {1} Wörter oder Klauseln und {2} Klammerebenen haben. Ihre Platzhalter dürfen für {3} Wörter stehen, und sie darf {4} Sekunden dauern."
  "Index": "Index"
  "Holds": "Inhalt"
  "· sorts": "· sortiert"
  "Among sets:": "Bei Sets:"
  "CQL relations": "CQL-Relationen"
  "Modifiers": "Modifikatoren"
  "Answered on {0} of {1} ({2})": "{1}, davon {0} beantwortet ({2})"
  "Steady at {0}": "Konstant {0}"
  "Between {0} and {1}": "{0} bis {1}"
  "Visits": "Besuche"
  "The next visit is due on {0}.": "Der nächste Besuch ist am {0} fällig."
  "What had to be repaired or worked round": "Was repariert oder umgangen werden musste"
  "Every visit": "Alle Besuche"
  "One bar for each visit; a short one failed": "Ein Balken je Besuch; ein kurzer ist gescheitert"
  "Since {0}": "Seit {0}"
  "The number of records over time": "Die Zahl der Datensätze im Zeitverlauf"
  "{0} on {1}": "{0} am {1}"
  "When (UTC)": "Wann (UTC)"
  "Outcome": "Ergebnis"
  "and {0} more": "und {0} weitere"
  "Add whole repository": "Ganz in den Korb"
  "Matching:": "Passend:"
  "Also found in {0}": "Außerdem gefunden: {0}"
  "List its matching sets": "Passende Sets auflisten"
  "in the set {0}": "im Set {0}"
  "Found in its name": "Im Namen gefunden"
  "Add set": "Set in den Korb"
  "setSpec {0}": "setSpec {0}"
  "This spec in all repositories": "Diese Kennung in allen Repositorien"
  "The repository did not answer on the last visit. <0>Its page says why</0>.":
    "Das Repositorium hat beim letzten Besuch nicht geantwortet. <0>Seine Seite nennt den Grund</0>."
  "So its spec claims, under the convention {0}.": "So besagt es die Kennung nach der Konvention {0}."
  "The repository gives no description of this set.": "Das Repositorium beschreibt dieses Set nicht."
  "Sets inside it": "Enthaltene Sets"
  "Go on in the repository’s tree →": "Weiter im Baum des Repositoriums →"
  "Technical details": "Technische Angaben"
  "The set as stored": "Das Set wie gespeichert"
  "Sample record": "Stichprobe"
  "A copy of one record, kept to show what the repository holds.":
    "Die Kopie eines Datensatzes, die zeigt, was das Repositorium enthält."
  "The record holds no text.": "Der Datensatz enthält keinen Text."
  "Header": "Kopfdaten"
  "At its repository": "Im Repositorium"
  "The record as stored": "Der Datensatz wie gespeichert"
  "Harvest more like it": "Mehr davon harvesten"
  "The set {0}": "Das Set {0}"
  "All of {0}": "Alles von {0}"
  "Datestamp": "Datumsstempel"
  "Harvested from": "Geharvestet von"
  "Formats": "Formate"
  "The repository’s formats are not known.": "Die Formate des Repositoriums sind unbekannt."
  "Request": "Anfrage"
  "Namespace": "Namensraum"
  "Schema": "Schema"
  "Sample identifier": "Beispiel-Identifikator"
  "Sample token": "Beispiel-Token"
  "Sampled": "Stichprobe vom"
  "Sets and their numbers of records": "Sets und ihre Datensatzzahlen"
  "These sets have not been sampled in {0} yet.": "Für {0} gibt es von diesen Sets noch keine Stichprobe."
  "{0}; open a sample": "{0}; Stichprobe öffnen"
  "failed": "gescheitert"
  "Counts link to a sample, and are exact unless marked: ≈ as claimed, ≥ at least, – not sampled yet.":
    "Zahlen führen zu einer Stichprobe und sind exakt, außer: ≈ laut Angabe, ≥ mindestens, – noch ohne Stichprobe."
  "Sample records": "Stichproben"
  "At {0} bytes it is too long to show here.": "Mit {0} Bytes zu lang für die Anzeige."
  "Download the XML": "XML herunterladen"
  "Skip to the content": "Zum Inhalt springen"
  "A demo: all these repositories are fictional.": "Eine Demo: Alle Repositorien sind erfunden."
  "Main": "Hauptmenü"
  "Search the catalogue": "Im Katalog suchen"
  "The registry": "Das Register"
  "Search the registry": "Im Register suchen"
  "Subject, name or address": "Thema, Name oder Adresse"
  "Contact": "Kontakt"
  "oaiscout {0} is a registry of OAI-PMH repositories that describes each one by what it holds.":
    "oaiscout {0} ist ein Register von OAI-PMH-Repositorien, das jedes nach seinem Inhalt beschreibt."
  "Go to the home page": "Zur Startseite"
  "Harvest the catalogue": "Den Katalog harvesten"
  "Outlets": "Ausgänge"
  "Outlet": "Ausgang"
  "OAI-PMH base URL": "OAI-PMH-Basis-URL"
  "Records in each format": "Datensätze je Format"
  "All records": "Alle Datensätze"
  "This outlet is being built, so its counts are not final.":
    "Dieser Ausgang wird gerade aufgebaut; die Zahlen sind vorläufig."
  "Filter": "Filter"
  "Duplicates": "Dubletten"
  "One record for each work": "Ein Datensatz je Werk"
  "Every copy of a work": "Jedes Exemplar eines Werks"
  "Left out of {0}": "Nicht in {0}"
  "Left out": "Ausgelassen"
  "Spec": "Kennung"
  "{0} without {1}": "{0} ohne {1}"
  "A modifier would mend this:": "Ein Modifikator würde das beheben:"
  "Only the first of them are listed. {0} names them all.":
    "Nur die ersten sind aufgeführt. {0} nennt alle."
  "With a description": "Mit Beschreibung"
  "With only a name": "Nur mit Namen"
  "All their sets": "Alle ihre Sets"
  "Some of them": "Einige davon"
  "None of them": "Keines davon"
  "They have no sets": "Sie haben keine Sets"
  "Find repositories by what they hold": "Repositorien nach ihrem Inhalt finden"
  "Search the descriptions, the sets and samples of the records of OAI-PMH repositories, and see where each one matches.":
    "Durchsuchen Sie Beschreibungen, Sets und Stichproben von OAI-PMH-Repositorien und sehen Sie, wo jedes passt."
  "In any language. Use {0}, {1}, {2} and {3}, or see the <4>search help</4>.":
    "In jeder Sprache. Nutzen Sie {0}, {1}, {2} und {3}, oder lesen Sie die <4>Suchhilfe</4>."
  "Main subjects": "Hauptthemen"
  "Browse all subjects": "Alle Themen durchstöbern"
  "Recently added": "Neu hinzugekommen"
  "All repositories, the newest first": "Alle Repositorien, neueste zuerst"
  "The registry is empty": "Das Register ist leer"
  "Harvest some repositories to fill it. These commands work while the portal is running; give them the same {0} directory.":
    "Harvesten Sie einige Repositorien. Diese Befehle funktionieren bei laufendem Portal; geben Sie ihnen dasselbe Verzeichnis für {0}."
  "Some addresses were tried, but none has answered as a repository yet. Their pages say why:":
    "Einige Adressen wurden versucht, aber keine hat als Repositorium geantwortet. Ihre Seiten nennen den Grund:"
  "Start with well-known repositories": "Mit bekannten Repositorien beginnen"
  "Or name your own": "Oder eigene nennen"
  "Then reload this page. To look around first with fictional repositories, run {0}.":
    "Laden Sie dann diese Seite neu. Erfundene Repositorien zum Ausprobieren zeigt {0}."
  "of the sets described": "der Sets beschrieben"
  "{0} counted or claimed": "{0}, gezählt oder angegeben"
  "Show all": "Alle zeigen"
  "Set descriptions": "Set-Beschreibungen"
  "A set that describes itself can be found by its subject.":
    "Ein Set mit Beschreibung lässt sich über sein Thema finden."
  "Repositories that describe": "Repositorien, die beschreiben"
  "For how many of its sets a repository gives a description.":
    "Für wie viele seiner Sets ein Repositorium eine Beschreibung gibt."
  "Your entry": "Ihr Eintrag"
  "claimed {0}": "beansprucht am {0}"
  "<0>The entry is yours.</0> Keep this secret, and publish it nowhere: it signs you in from any browser. If you lose it, claim the entry again.":
    "<0>Der Eintrag gehört Ihnen.</0> Bewahren Sie diesen Schlüssel auf und veröffentlichen Sie ihn nicht: Er meldet Sie in jedem Browser an. Geht er verloren, beanspruchen Sie den Eintrag neu."
  "Describe the repository": "Das Repositorium beschreiben"
  "What it holds, in any language. Plain text, up to {0} characters.":
    "Was es enthält, in beliebiger Sprache. Reiner Text, bis zu {0} Zeichen."
  "Subjects": "Themen"
  "One a line, up to {0}. All these fields are public, searchable, and marked as yours. Empty them to delete the note.":
    "Eines je Zeile, bis zu {0}. Alle Felder sind öffentlich, durchsuchbar und als Ihre gekennzeichnet. Leeren Sie sie, um die Notiz zu löschen."
  "Organisation": "Einrichtung"
  "Website": "Website"
  "These two replace what the registry has read from the repository.":
    "Beide ersetzen, was das Register aus dem Repositorium gelesen hat."
  "Ask for a visit now": "Jetzt Besuch anfordern"
  "Check its conformance": "Konformität prüfen"
  "on {0}.": "am {0}."
  "Withdraw the entry": "Den Eintrag zurückziehen"
  "The registry deletes all that it holds of the repository, your notes too, and does not visit it again. Only the operator can undo that.":
    "Das Register löscht alles zum Repositorium, auch Ihre Notizen, und besucht es nicht mehr. Nur der Betreiber kann das rückgängig machen."
  "I want the entry withdrawn": "Ich will den Eintrag zurückziehen"
  "Withdraw": "Zurückziehen"
  "Describe its sets": "Seine Sets beschreiben"
  "Describe it": "Beschreiben"
  "Your note": "Ihre Notiz"
  "It says nothing of what it holds.": "Es sagt nichts über seinen Inhalt."
  "Describe": "Beschreiben"
  "Pages of sets": "Seiten der Sets"
  "First": "Anfang"
  "Describe {0}": "{0} beschreiben"
  "The repository says:": "Das Repositorium sagt:"
  "{0} is no longer in the registry, and stays out even if others name it.":
    "{0} ist nicht mehr im Register und bleibt draußen, auch wenn andere es nennen."
  "To have it back, write to the registry’s operator.":
    "Für eine Wiederaufnahme schreiben Sie dem Betreiber."
  "Profile": "Profil"
  "Unknown": "Unbekannt"
  "Most like it": "Am ähnlichsten"
  "Shares:": "Gemeinsam:"
  "{0} failed": "{0} nicht bestanden"
  "{0} warned": "{0} mit Warnung"
  "{0} unverified": "{0} ungeprüft"
  "{0} passed": "{0} bestanden"
  "checked {0}": "geprüft am {0}"
  "The verdict is that of the protocol checks. The others judge a sample, and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate.":
    "Das Urteil beruht auf den Protokollprüfungen. Die übrigen bewerten eine Stichprobe; die Bereitschaft für DINI, OpenAIRE und Europeana ist ein erster Blick, kein Zertifikat."
  "{0}, {1} described": "{0}, {1} beschrieben"
  "From its Identify": "Aus seinem Identify"
  "From {0}": "Grundlage: {0}"
  "From {0} and {1}": "Grundlage: {0} und {1}"
  "Given by the repository’s owner.": "Vom Eigentümer des Repositoriums angegeben."
  "Samples": "Stichproben"
  "Links": "Verknüpfungen"
  "Technical": "Technik"
  "In a list from": "In einer Liste von"
  "Named as a friend by": "Als Freund genannt von"
  "Named as the source of records by": "Als Quelle genannt von"
  "Suggested by a visitor": "Von einem Besucher vorgeschlagen"
  "Added by the operator": "Vom Betreiber hinzugefügt"
  "Not reported (no)": "Nicht gemeldet (no)"
  "Reported, with no promise for how long (transient)": "Gemeldet, ohne zugesagte Dauer (transient)"
  "Reported for good (persistent)": "Dauerhaft gemeldet (persistent)"
  "Not stated": "Nicht angegeben"
  "Identifier scheme": "Identifikatorschema"
  "Content and policies": "Inhalt und Richtlinien"
  "Friends": "Freunde"
  "Branding": "Erscheinungsbild"
  "Toolkit": "Werkzeug"
  "Gateway": "Gateway"
  "On this page": "Auf dieser Seite"
  "Base URL:": "Basis-URL:"
  "Its records in the catalogue": "Seine Datensätze im Katalog"
  "visited {0}": "besucht am {0}"
  "Yours? Claim this entry": "Ihres? Eintrag beanspruchen"
  "Failing since {0} ({1}).": "Gestört seit {0} ({1})."
  "This page shows what earlier visits found.": "Diese Seite zeigt, was frühere Besuche fanden."
  "This address has never answered as a repository.": "Diese Adresse hat nie als Repositorium geantwortet."
  "From the owner": "Vom Eigentümer"
  "Written by the repository’s owner for this registry, not harvested.":
    "Vom Eigentümer für dieses Register geschrieben, nicht geharvestet."
  "Protocol version": "Protokollversion"
  "A static repository: one file, which takes no requests":
    "Ein statisches Repositorium: eine Datei, die keine Anfragen annimmt"
  "Base URL it states": "Angegebene Basis-URL"
  "Administrator": "Administrator"
  "Earliest datestamp": "Frühester Datumsstempel"
  "Granularity": "Granularität"
  "Deleted records": "Gelöschte Datensätze"
  "Compression": "Kompression"
  "It holds no text.": "Er enthält keinen Text."
  "The repository lists no sets, so it is harvested as a whole.":
    "Das Repositorium hat keine Sets und wird als Ganzes geharvestet."
  "This repository’s sets": "Die Sets dieses Repositoriums"
  "Words to find in its sets": "Suchwörter für seine Sets"
  "Name, spec or text": "Name, Kennung oder Text"
  "Search its sets": "Sets durchsuchen"
  "See further in the graph": "Weiter im Graphen"
  "Search among the linked repositories": "In den verknüpften Repositorien suchen"
  "The repository has not been checked yet.": "Das Repositorium wurde noch nicht geprüft."
  "Check now": "Jetzt prüfen"
  "Id": "ID"
  "This entry as JSON": "Dieser Eintrag als JSON"
  "How it was found": "Wie es gefunden wurde"
  "Former URLs": "Frühere URLs"
  "Requests to try": "Anfragen zum Ausprobieren"
  "HTTP headers of its answer": "HTTP-Header seiner Antwort"
  "Identify as stored": "Identify wie gespeichert"
  "OAI identifier": "OAI-Identifikator"
  "Go to the record": "Zum Datensatz"
  "{0} give identifiers like this one, and each may mean another record by it. Choose one.":
    "{0} vergeben solche Identifikatoren, und jedes kann einen anderen Datensatz meinen. Wählen Sie eines."
  "The record at {0}": "Der Datensatz bei {0}"
  "About the repository": "Über das Repositorium"
  "Latest year": "Neuestes Jahr"
  "Most records": "Meiste Datensätze"
  "Most sets": "Meiste Sets"
  "Recently changed": "Zuletzt geändert"
  "Best match": "Relevanz"
  "Everything": "Alles"
  "Identify only": "Nur Identify"
  "Sets only": "Nur Sets"
  "Sample records only": "Nur Stichproben"
  "Name and description": "Name und Beschreibung"
  "Sample records too": "Auch Stichproben"
  "Repository's Identify": "Identify des Repositoriums"
  "No sets found": "Keine Sets gefunden"
  "No works found": "Keine Werke gefunden"
  "No repositories found": "Keine Repositorien gefunden"
  "The numbers count sets.": "Die Zahlen zählen Sets."
  "CQL query": "CQL-Anfrage"
  "Use plain words": "Einfache Wörter nutzen"
  "Help with CQL": "Hilfe zu CQL"
  "Use CQL": "CQL nutzen"
  "The mark is at character {0}. <1>The help page</1> lists the indexes and relations.":
    "Die Markierung steht bei Zeichen {0}. <1>Die Hilfeseite</1> nennt Indizes und Relationen."
  "Filters in use": "Aktive Filter"
  "Year": "Jahr"
  "Clear all": "Alle entfernen"
  "Remove the filter": "Filter entfernen"
  "What to list": "Was aufgelistet wird"
  "Sort: {0}": "Sortierung: {0}"
  "{0} per page": "{0} pro Seite"
  "These results hold any of the words.": "Diese Ergebnisse enthalten irgendeines der Wörter."
  "Ask for all of them": "Alle verlangen"
  "No work holds all these words. These hold some of them.":
    "Kein Werk enthält alle Wörter. Diese enthalten einige."
  "No single description, set or sample record holds all these words. These results hold them in different places.":
    "Keine einzelne Beschreibung, kein Set und keine Stichprobe enthält alle Wörter. Diese Ergebnisse haben sie an verschiedenen Stellen."
  "The results end before this page. <0>Go to the last page</0>.":
    "Die Ergebnisse enden vor dieser Seite. <0>Zur letzten Seite</0>."
  "These results as JSON": "Diese Ergebnisse als JSON"
  "AND, OR and NOT combine words only in capitals. To use them so, search for:":
    "Operatoren verknüpfen Wörter nur in Großbuchstaben. Suchen Sie dazu nach:"
  "To find repositories by the software that they run, use the filter:":
    "Repositorien nach ihrer Software finden Sie mit dem Filter:"
  "Did you mean {0}?": "Meinten Sie {0}?"
  "Find the record with this identifier": "Den Datensatz mit diesem Identifikator finden"
  "Search without the filters": "Ohne Filter suchen"
  "Search the sets’ sample records too": "Auch die Stichproben der Sets durchsuchen"
  "<0>Search everything</0>, not just one kind of text.":
    "<0>Alles durchsuchen</0>, nicht nur eine Art Text."
  "Use fewer words, alternatives such as {0}, or the start of a word, such as {1}.":
    "Nutzen Sie weniger Wörter, Alternativen wie {0} oder einen Wortanfang wie {1}."
  "The catalogue holds only the records of its sources.":
    "Der Katalog enthält nur die Datensätze seiner Quellen."
  "Search all repositories": "Alle Repositorien durchsuchen"
  "Try a broader subject, or another language: only the thesaurus’s subjects are translated.":
    "Versuchen Sie ein weiteres Thema oder eine andere Sprache: Nur Themen des Thesaurus werden übersetzt."
  "<0>Browse by subject</0>, or read the <1>search help</1>.":
    "<0>Stöbern Sie nach Thema</0> oder lesen Sie die <1>Suchhilfe</1>."
  "Narrow the results": "Ergebnisse eingrenzen"
  "Graph": "Graph"
  "News feed": "Nachrichten-Feed"
  "Resolve an identifier": "Identifikator auflösen"
  "What the thesaurus added": "Was der Thesaurus ergänzt hat"
  "Search for the typed words alone": "Nur die getippten Wörter suchen"
  "Searched for the typed words alone.": "Nur die getippten Wörter wurden gesucht."
  "Search in all languages, and for narrower subjects": "In allen Sprachen und nach engeren Themen suchen"
  "Also searched for:": "Auch gesucht:"
  "Broader:": "Weiter:"
  "Narrower:": "Enger:"
  "Related:": "Verwandt:"
  "More of what was searched for": "Weitere gesuchte Begriffe"
  "{0} narrower": "Engere: {0}"
  "Do you know an OAI-PMH repository that is missing here? Anyone can suggest one.":
    "Kennen Sie ein OAI-PMH-Repositorium, das hier fehlt? Alle können eines vorschlagen."
  "{0} is in the registry already.": "{0} ist bereits im Register."
  "Thank you. {0} has answered, and appears after its first visit, usually within a few minutes.":
    "Danke. {0} hat geantwortet und erscheint nach dem ersten Besuch, meist in wenigen Minuten."
  "Thank you. {0} has answered, and appears once the registry’s operator has approved it.":
    "Danke. {0} hat geantwortet und erscheint, sobald der Betreiber zustimmt."
  "Home page or base URL": "Startseite oder Basis-URL"
  "From a home page, the registry looks for the OAI-PMH endpoint itself.":
    "Von einer Startseite aus sucht das Register die OAI-PMH-Schnittstelle selbst."
  "A note for the operator (optional)": "Eine Notiz für den Betreiber (optional)"
  "What it holds, or why it belongs here. The note is not made public.":
    "Was es enthält oder warum es hierher gehört. Die Notiz wird nicht veröffentlicht."
  "Suggest it": "Vorschlagen"
  "What happens next": "Wie es weitergeht"
  "The registry finds the endpoint and asks it to identify itself, while you wait.":
    "Das Register findet die Schnittstelle und fragt sie ab, während Sie warten."
  "The operator looks at the suggestion. Until then it is not public.":
    "Der Betreiber sieht sich den Vorschlag an. Bis dahin ist er nicht öffentlich."
  "The registry reads the repository’s sets and a few sample records, and comes back regularly.":
    "Das Register liest die Sets und einige Stichproben und kommt regelmäßig wieder."
  "If the repository is yours, claim its entry, and add a description and subjects.":
    "Ist es Ihr Repositorium, beanspruchen Sie den Eintrag und ergänzen Sie Beschreibung und Themen."
  "Is the address refused, though it should work? <0>Check it against the protocol</0> to see why.":
    "Wird die Adresse zu Unrecht abgelehnt? <0>Prüfen Sie sie gegen das Protokoll</0>, um den Grund zu sehen."
  "Access": "Zugang"
  "Licence": "Lizenz"
  "Open access": "Open Access"
  "Under embargo": "Unter Embargo"
  "Restricted access": "Eingeschränkter Zugang"
  "Closed access": "Kein Zugang"
  "Work": "Werk"
  "View the item": "Zum Objekt"
  "Copies": "Exemplare"
  "As the catalogue reads it": "Wie der Katalog es liest"
  "Why these are one work": "Warum dies ein Werk ist"
  "Copy {0}": "Exemplar {0}"
  "Split off": "Abtrennen"
  "Item": "Objekt"
  "Harvested there from": "Dort geharvestet von"
  "Record id": "Datensatz-ID"
  "Its own metadata": "Seine eigenen Metadaten"
  "The record as received": "Der Datensatz wie empfangen"
  "Join with another work": "Mit einem anderen Werk vereinen"
  "The id or address of the other work": "ID oder Adresse des anderen Werks"
  "Only the operator sees this. A join or a split outlasts every sync.":
    "Nur der Betreiber sieht dies. Vereinen und Abtrennen überdauern jeden Abgleich."
  "Join": "Vereinen"
  "From": "Von"
  "To": "Bis"
  "Apply": "Anwenden"
  "and": "und"
  "or": "oder"
  "answers": "antwortet"
  "does not answer": "antwortet nicht"
  "Up": "Erreichbar"
  "Partly harvested": "Teilweise geharvestet"
  "Down": "Nicht erreichbar"
  "Blocked": "Gesperrt"
  "Not OAI-PMH": "Kein OAI-PMH"
  "Passes": "Bestanden"
  "Passes with warnings": "Bestanden mit Warnungen"
  "Fails": "Nicht bestanden"
  "Could not be tested": "Nicht prüfbar"
  "Subject area": "Fachgebiet"
  "Dewey class": "Dewey-Klasse"
  "Linked with": "Verknüpft mit"
  "Aggregator": "Aggregator"
  "Claimed convention": "Angegebene Konvention"
  "Identifiers seen": "Gesehene Kennungen"
  "Decade": "Jahrzehnt"
  "Thesis": "Abschlussarbeit"
  "Conference paper": "Konferenzbeitrag"
  "Book chapter": "Buchkapitel"
  "Article": "Artikel"
  "Report": "Bericht"
  "Map": "Karte"
  "Musical score": "Noten"
  "Manuscript": "Handschrift"
  "Periodical": "Zeitschrift"
  "Video": "Video"
  "Sound": "Ton"
  "Dataset": "Forschungsdaten"
  "Book": "Buch"
  "Image": "Bild"
  "Archival material": "Archivgut"
  "Object": "Gegenstand"
  "Text": "Text"
  "name": "Name"
  "title": "Titel"
  "subject": "Thema"
  "description": "Beschreibung"
  "creator": "Urheber"
  "date": "Datum"
  "type": "Typ"
  "language": "Sprache"
  "rights": "Rechte"
  "identifier": "Identifikator"
  "publisher": "Verlag"
  "a shell script": "ein Shell-Skript"
  "can be imported again": "wieder importierbar"
  "for your own program": "für Ihr eigenes Programm"
  "for a spreadsheet": "für eine Tabellenkalkulation"
  "Conformance report": "Konformitätsbericht"
  "Checking…": "Prüfung läuft…"
  "The six verbs, error codes, dates, set specs and resumption tokens. Only these checks can fail.":
    "Die sechs Verben, Fehlercodes, Daten, Set-Kennungen und Resumption Tokens. Nur diese Prüfungen können scheitern."
  "How complete and how standard a sample of the records is.":
    "Wie vollständig und standardgerecht eine Stichprobe ist."
  "Whether the repository and its sets say what they hold.": "Ob Repositorium und Sets ihren Inhalt nennen."
  "A first look for DINI, OpenAIRE and Europeana. It is no certificate.":
    "Ein erster Blick für DINI, OpenAIRE und Europeana. Kein Zertifikat."
  "Not Found": "Nicht gefunden"
  "Bad Request": "Fehlerhafte Anfrage"
  "Forbidden": "Nicht erlaubt"
  "Method Not Allowed": "Methode nicht erlaubt"
  "Request Entity Too Large": "Anfrage zu groß"
  "Unprocessable Entity": "Nicht ausführbar"
  "Too Many Requests": "Zu viele Anfragen"
  "Internal Server Error": "Serverfehler"
  "Service Unavailable": "Dienst nicht verfügbar"
  "Removed from your bag.": "Aus dem Korb entfernt."
  "Format changed.": "Format geändert."
  "The covered items are removed.": "Die abgedeckten Einträge sind entfernt."
  "{0} repositories": "{0}-Repositorien"
  "Untitled": "Ohne Titel"
  "Dewey classes (DINI)": "Dewey-Klassen (DINI)"
  "Document types (DINI)": "Dokumenttypen (DINI)"
  "Publication status (DINI)": "Publikationsstatus (DINI)"
  "Open access (DINI)": "Open Access (DINI)"
  "OpenAIRE literature": "OpenAIRE-Literatur"
  "OpenAIRE data": "OpenAIRE-Daten"
  "Computing, information and general works": "Informatik, Information und Allgemeines"
  "Philosophy and psychology": "Philosophie und Psychologie"
  "Religion": "Religion"
  "Social sciences": "Sozialwissenschaften"
  "Science and mathematics": "Naturwissenschaften und Mathematik"
  "Technology and medicine": "Technik und Medizin"
  "Arts and recreation": "Künste und Freizeit"
  "Literature": "Literatur"
  "History and geography": "Geschichte und Geografie"

# Errors and warnings, which the program words in English first.

  # Dates
  "{0}, {1} UTC": "{0}, {1} UTC"
  "{0} BCE": "{0} v. Chr."

  # What a CQL query lacks
  "a boolean operator or sortBy": "ein boolescher Operator oder sortBy"
  "a boolean operator or a closing parenthesis": "ein boolescher Operator oder eine schließende Klammer"
  "a sort key": "ein Sortierschlüssel"
  "a prefix or the URI of a context set": "ein Präfix oder der URI eines Kontext-Sets"
  "the URI of a context set": "der URI eines Kontext-Sets"
  "a search term": "ein Suchbegriff"
  "the name of a modifier": "der Name eines Modifikators"
  "the value of a modifier": "der Wert eines Modifikators"

  # Why a connection fails
  "connection refused": "Verbindung abgelehnt"

  # The CQL indexes on the help page
  "text": "Text"
  "value": "Wert"
  "number": "Zahl"
  "constant": "Konstante"
  "Not available": "Nicht verfügbar"
  "Every record": "Jeder Datensatz"
  "Any text at all": "Jeder Text"
  "When the repository's description last changed": "Wann sich die Beschreibung des Repositoriums zuletzt änderte"
  "The text of a set's description": "Der Text der Beschreibung eines Sets"
  "A set's spec": "Die Kennung eines Sets"
  "A set's name": "Der Name eines Sets"
  "The text of a sample record": "Der Text einer Stichprobe"
  "A sample record's title": "Der Titel einer Stichprobe"
  "A sample record's subjects": "Die Themen einer Stichprobe"
  "The text of the repository's Identify": "Der Text des Identify des Repositoriums"
  "The repository's base URL": "Die Basis-URL des Repositoriums"
  "The identifier that the repository gives itself": "Der Identifikator, den sich das Repositorium gibt"
  "The repository's number of sets": "Die Zahl der Sets des Repositoriums"
  "When the repository was registered": "Wann das Repositorium registriert wurde"
  "The repository's host name": "Der Hostname des Repositoriums"
  "The text of Identify, of a set or of a sample record": "Der Text von Identify, eines Sets oder einer Stichprobe"
  "The repository's name": "Der Name des Repositoriums"
  "The repository's description": "Die Beschreibung des Repositoriums"
  "The repository's subjects, stated or derived": "Die Themen des Repositoriums, angegeben oder abgeleitet"
  "A language of the repository's records": "Eine Sprache der Datensätze des Repositoriums"
  "The repository's base URL, identifier or id": "Basis-URL, Identifikator oder ID des Repositoriums"
  "The repository's number of records": "Die Zahl der Datensätze des Repositoriums"
  "The repository's id": "Die ID des Repositoriums"
  "The set's name and description": "Name und Beschreibung des Sets"
  "The set's name": "Der Name des Sets"
  "The set's description": "Die Beschreibung des Sets"
  "The set's subjects": "Die Themen des Sets"
  "A language of the set's description": "Eine Sprache der Beschreibung des Sets"
  "The set's spec": "Die Kennung des Sets"
  "The set's number of records": "Die Zahl der Datensätze des Sets"
  "The repository's id, or id:spec for one set": "Die ID des Repositoriums, oder id:spec für ein Set"
  "Any text of the work": "Jeder Text des Werks"
  "The title, and other titles": "Der Titel und weitere Titel"
  "The creators' names": "Die Namen der Urheber"
  "The subjects": "Die Themen"
  "The description or abstract": "Die Beschreibung oder Zusammenfassung"
  "The publisher": "Der Verlag"
  "The contributors' names": "Die Namen der Mitwirkenden"
  "The years of issue or creation": "Die Jahre des Erscheinens oder Entstehens"
  "The type, in its normal form": "Der Typ, in seiner Normalform"
  "The format, extent or medium": "Format, Umfang oder Medium"
  "The identifiers and links, and the OAI identifier": "Die Identifikatoren und Links, und der OAI-Identifikator"
  "What it was taken from": "Woraus es stammt"
  "The language, in its normal form": "Die Sprache, in ihrer Normalform"
  "Related resources": "Verwandte Ressourcen"
  "The places and times that it is about": "Die Orte und Zeiten, von denen es handelt"
  "The statements of rights": "Die Rechteangaben"
  "The work's id, or an identifier of one of its copies":
    "Die ID des Werks, oder ein Identifikator eines seiner Exemplare"
  "When the work came into the catalogue": "Wann das Werk in den Katalog kam"

  # What a record lacks for Europeana; each follows "without"
  "a dc:title or a dc:description": "dc:title oder dc:description"
  "a dc:subject, dc:type, dc:coverage or dcterms:spatial": "dc:subject, dc:type, dc:coverage oder dcterms:spatial"
  "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal":
    "dc:subject, dc:type, dcterms:spatial oder dcterms:temporal"
  "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D": "edm:type mit dem Wert TEXT, IMAGE, SOUND, VIDEO oder 3D"
  "a dc:language, which TEXT needs": "dc:language, das TEXT verlangt"
  "an edm:rights": "edm:rights"
  "an edm:rights that Europeana accepts": "ein edm:rights, das Europeana annimmt"
  "an edm:dataProvider": "edm:dataProvider"
  "an edm:provider": "edm:provider"
  "a web address in edm:isShownAt or edm:isShownBy": "Webadresse in edm:isShownAt oder edm:isShownBy"

  # What a set's spec means: Dewey classes, document types and stages of publication
  "Works in Dewey class {0}, {1}.": "Werke der Dewey-Klasse {0}, {1}."
  "preprints": "Preprints"
  "working papers": "Arbeitspapiere"
  "articles": "Artikel"
  "periodicals": "Zeitschriften"
  "contributions to periodicals": "Beiträge zu Periodika"
  "issues of periodicals": "Zeitschriftenhefte"
  "books": "Bücher"
  "parts of books": "Teile von Büchern"
  "manuscripts": "Handschriften"
  "student papers": "Studienarbeiten"
  "bachelor's theses": "Bachelorarbeiten"
  "master's theses": "Masterarbeiten"
  "doctoral theses": "Dissertationen"
  "habilitation theses": "Habilitationsschriften"
  "conference contributions": "Konferenzbeiträge"
  "lectures": "Vorlesungen"
  "reviews": "Rezensionen"
  "annotations": "Anmerkungen"
  "patents": "Patente"
  "reports": "Berichte"
  "sheet music": "Noten"
  "sound recordings": "Tonaufnahmen"
  "images": "Bilder"
  "films and videos": "Filme und Videos"
  "still images": "Einzelbilder"
  "course materials": "Lehrmaterialien"
  "websites": "Websites"
  "software": "Software"
  "maps": "Karten"
  "research data": "Forschungsdaten"
  "texts": "Texte"
  "documents of no other type": "Sonstiges"
  "draft": "Entwurf"
  "submitted": "eingereicht"
  "accepted": "angenommen"
  "published": "veröffentlicht"
  "updated": "aktualisiert"

  # The names of fields
  "owner's description": "Beschreibung des Inhabers"
  "owner's subject": "Thema des Inhabers"
  "owner's organisation": "Einrichtung des Inhabers"
  "owner's website": "Website des Inhabers"
  "other title": "weiterer Titel"
  "contributor": "Mitwirkende"
  "format": "Format"
  "source": "Quelle"
  "relation": "Beziehung"
  "coverage": "Ort und Zeit"
  "abstract": "Zusammenfassung"
  "scheme": "Schema"
  "delimiter": "Trennzeichen"
  "repository identifier": "Repositoriums-Identifikator"
  "sample identifier": "Beispiel-Identifikator"
  "base URL": "Basis-URL"
  "comment": "Kommentar"

  # The statements of RightsStatements.org
  "In Copyright": "Urheberrechtsschutz"
  "In Copyright - EU Orphan Work": "Urheberrechtsschutz – verwaistes Werk (EU)"
  "In Copyright - Educational Use Permitted": "Urheberrechtsschutz – Nutzung für Bildung erlaubt"
  "In Copyright - Non-Commercial Use Permitted": "Urheberrechtsschutz – nicht kommerzielle Nutzung erlaubt"
  "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable":
    "Urheberrechtsschutz – Rechteinhaber unbekannt oder unauffindbar"
  "No Copyright - Contractual Restrictions": "Kein Urheberrechtsschutz – vertragliche Beschränkungen"
  "No Copyright - Non-Commercial Use Only": "Kein Urheberrechtsschutz – nur nicht kommerzielle Nutzung"
  "No Copyright - Other Known Legal Restrictions": "Kein Urheberrechtsschutz – andere rechtliche Beschränkungen"
  "No Copyright - United States": "Kein Urheberrechtsschutz – Vereinigte Staaten"
  "Copyright Not Evaluated": "Urheberrechtsschutz nicht geprüft"
  "Copyright Undetermined": "Urheberrechtsschutz ungewiss"
  "No Known Copyright": "Kein Urheberrechtsschutz bekannt"

  # The page on the API
  "Programs can ask for all that these pages show. Reading needs no key.":
    "Programme können alles abfragen, was diese Seiten zeigen. Zum Lesen braucht es keinen Schlüssel."
  "Fields may be added, but none is renamed. An error has a status of 400 or more, and its `detail` names the cause. Harvested text is plain text from strangers, so escape it before you show it.":
    "Felder können hinzukommen, aber keines wird umbenannt. Ein Fehler hat einen Status ab 400, und sein `detail` nennt die Ursache. Geharvesteter Text ist reiner Text von Fremden; maskieren Sie ihn vor der Anzeige."
  "An example: the repositories that match “maps”": "Ein Beispiel: die Repositorien zu „maps“"
  "The OpenAPI description, with every field of every answer": "Die OpenAPI-Beschreibung, mit jedem Feld jeder Antwort"
  "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”.":
    "Repositorien und Sets finden. Eine wiederholte Facette bedeutet „oder“, verschiedene Facetten bedeuten „und“."
  "All that is known of one repository.": "Alles, was über ein Repositorium bekannt ist."
  "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing.":
    "Die Datensätze, die der Betreiber vollständig harvestet. Ein Werk besteht aus einem oder mehreren Datensätzen, seinen Exemplaren, die dasselbe beschreiben."
  "Bags": "Körbe"
  "Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.":
    "Listen dessen, was geharvestet werden soll. Wer die ID eines Korbs kennt, kann ihn ändern; die Freigabe-ID erlaubt nur das Lesen."
  "Suggestions": "Vorschläge"
  "Propose a repository.": "Ein Repositorium vorschlagen."
  "Administration": "Verwaltung"
  "What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.":
    "Was der Betreiber tun kann. Alle antworten mit 404, wenn der Server ohne `--admin-token-file` läuft."
  "About": "Über die API"
  "This description.": "Diese Beschreibung."
  "Words, as in the portal's search box. Its /help page gives the syntax.":
    "Wörter, wie im Suchfeld des Portals. Die Seite /help erklärt die Syntax."
  "A CQL query, in place of `q`.": "Eine CQL-Anfrage, anstelle von `q`."
  "`any` ranks whatever holds any of the words of `q`, such as a pasted citation.":
    "`any` reiht alles, was irgendein Wort von `q` enthält, etwa bei einem eingefügten Zitat."
  "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked.":
    "`false` sucht `q` ohne den Thesaurus. Wörter in Anführungszeichen und `cql` nutzen ihn nie ungefragt."
  "Give each hit its `score`.": "Jedem Treffer seinen `score` mitgeben."
  "Where to look for `q`.": "Wo nach `q` gesucht wird."
  "Only the repository with this id, or its sets.": "Nur das Repositorium mit dieser ID, oder seine Sets."
  "By default the query's own order, best match first.":
    "Standardmäßig die Reihenfolge der Anfrage, beste Treffer zuerst."
  "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts.":
    "Wie das Portal antworten: Enthält kein Teil alle Wörter von `q`, zählt, was sie in verschiedenen Teilen enthält."
  "Hits to a page. More than 100 counts as 100.": "Treffer pro Seite. Mehr als 100 zählt als 100."
  "A subject's key, or a label of its concept in any language.":
    "Der Schlüssel eines Themas, oder eine Benennung seines Begriffs in beliebiger Sprache."
  "A concept of the built-in thesaurus with all below it, such as `medicine`.":
    "Ein Begriff des eingebauten Thesaurus mit allem darunter, etwa `medicine`."
  "A Dewey main class, such as `5xx`, or a division, such as `510`.":
    "Eine Dewey-Hauptklasse, etwa `5xx`, oder eine Abteilung, etwa `510`."
  "A metadata prefix, such as `mods`.": "Ein Metadatenpräfix, etwa `mods`."
  "A set's spec.": "Die Kennung eines Sets."
  "A domain of the base URL, such as `edu`.": "Eine Domain der Basis-URL, etwa `edu`."
  "The id of a repository that it is linked with.": "Die ID eines Repositoriums, mit dem es verknüpft ist."
  "An ISO 639 code.": "Ein Code nach ISO 639."
  "An ISO 3166-1 code.": "Ein Code nach ISO 3166-1."
  "A platform, such as `dspace`.": "Eine Plattform, etwa `dspace`."
  "A collection's slug.": "Der Kurzname einer Sammlung."
  "How the last visit ended. Only this filter finds a URL that never gave an Identify.":
    "Wie der letzte Besuch endete. Nur dieser Filter findet eine URL, die nie auf Identify geantwortet hat."
  "Of the latest conformance report.": "Aus dem neuesten Konformitätsbericht."
  "`yes` for those that repeat others' records.": "`yes` für solche, die fremde Datensätze wiederholen."
  "A set convention that it claims, such as `openaire`.": "Eine Set-Konvention, die es angibt, etwa `openaire`."
  "The protocol's version, such as `2.0`.": "Die Version des Protokolls, etwa `2.0`."
  "How it keeps deleted records: `no`, `transient` or `persistent`.":
    "Wie es gelöschte Datensätze führt: `no`, `transient` oder `persistent`."
  "An encoding that it offers, such as `gzip`.": "Eine Kodierung, die es anbietet, etwa `gzip`."
  "An XML namespace that it uses.": "Ein XML-Namensraum, den es nutzt."
  "A repository identifier seen in its records.": "Ein Repositoriums-Identifikator aus seinen Datensätzen."
  "Search for repositories": "Repositorien suchen"
  "Search for sets, across all repositories": "Sets in allen Repositorien suchen"
  "List one facet's values within a search": "Die Werte einer Facette in einer Suche auflisten"
  "With `view=works`, one of the facets of `/works`, whose parameters then apply.":
    "Mit `view=works` eine der Facetten von `/works`, dessen Parameter dann gelten."
  "What is selected.": "Was ausgewählt wird."
  "Only values whose text or label holds this.": "Nur Werte, deren Text oder Benennung dies enthält."
  "By name, from this text on.": "Nach Namen, ab diesem Text."
  "List subjects and names of repositories that start with a text":
    "Themen und Namen von Repositorien auflisten, die mit einem Text beginnen"
  "What has been typed. One Latin letter is too little.":
    "Das bisher Getippte. Ein lateinischer Buchstabe ist zu wenig."
  "Get a repository by its base URL": "Ein Repositorium über seine Basis-URL abrufen"
  "Any spelling of a present or former base URL.": "Jede Schreibweise einer jetzigen oder früheren Basis-URL."
  "Get a repository": "Ein Repositorium abrufen"
  "A repository's id. That of a merged one leads to the one that was kept.":
    "Die ID eines Repositoriums. Die eines zusammengeführten führt zum beibehaltenen."
  "List a repository's sets in tree order": "Die Sets eines Repositoriums in Baumreihenfolge auflisten"
  "The last answer's `next`.": "Das `next` der letzten Antwort."
  "Get one set": "Ein Set abrufen"
  "Get one sample record": "Eine Stichprobe abrufen"
  "From a cell's `samples` or a match's `sample`.": "Aus den `samples` einer Zelle oder dem `sample` eines Treffers."
  "List a repository's latest visits": "Die letzten Besuche eines Repositoriums auflisten"
  "Get a repository's latest conformance report": "Den neuesten Konformitätsbericht eines Repositoriums abrufen"
  "Words, as in the portal's search box.": "Wörter, wie im Suchfeld des Portals."
  "Answer as the portal does: if no work holds all the words of `q`, take those that hold any.":
    "Wie das Portal antworten: Enthält kein Werk alle Wörter von `q`, zählen die, die irgendeines enthalten."
  "By default the best match first. `year` and `added` put the latest first.":
    "Standardmäßig beste Treffer zuerst. `year` und `added` stellen das Neueste voran."
  "Only works whose years end in this one or later.": "Nur Werke, deren Jahre in diesem oder später enden."
  "Only works whose years begin in this one or earlier.": "Nur Werke, deren Jahre in diesem oder früher beginnen."
  "A type, such as `thesis`.": "Ein Typ, etwa `thesis`."
  "Its first year, such as `1920`.": "Sein erstes Jahr, etwa `1920`."
  "A name, in either order.": "Ein Name, in beliebiger Reihenfolge."
  "The id of a repository that has a copy.": "Die ID eines Repositoriums, das ein Exemplar hat."
  "The id of a source that brings a copy.": "Die ID einer Quelle, die ein Exemplar liefert."
  "`open`, `embargoed`, `restricted` or `closed`.": "`open`, `embargoed`, `restricted` oder `closed`."
  "A licence's URI.": "Der URI einer Lizenz."
  "Get a work with its copies": "Ein Werk mit seinen Exemplaren abrufen"
  "A work's id. That of a merged one leads to the one that was kept.":
    "Die ID eines Werks. Die eines zusammengeführten führt zum beibehaltenen."
  "List all collections": "Alle Sammlungen auflisten"
  "Get a collection": "Eine Sammlung abrufen"
  "To list its repositories, search with the `collection` filter.":
    "Ihre Repositorien listet eine Suche mit dem Filter `collection`."
  "Make an empty bag": "Einen leeren Korb anlegen"
  "Get a bag": "Einen Korb abrufen"
  "A bag's secret id.": "Die geheime ID eines Korbs."
  "Add a repository or a set": "Ein Repositorium oder Set hinzufügen"
  "A repository's id or any of its URLs.": "Die ID eines Repositoriums oder eine seiner URLs."
  "A spec. Without one, the whole repository.": "Eine Set-Kennung. Ohne sie das ganze Repositorium."
  "By default oai_dc, or the repository's first if it lacks that.":
    "Standardmäßig oai_dc, oder das erste des Repositoriums, wenn dieses fehlt."
  "Remove all items": "Alle Einträge entfernen"
  "An item's id.": "Die ID eines Eintrags."
  "Change an item's format": "Das Format eines Eintrags ändern"
  "Remove an item": "Einen Eintrag entfernen"
  "Add all hits of a search": "Alle Treffer einer Suche hinzufügen"
  "Add a repository's matching sets in its place, if it has any.":
    "Statt eines Repositoriums seine passenden Sets hinzufügen, wenn es welche hat."
  "Add the items of an XML export": "Die Einträge eines XML-Exports hinzufügen"
  "Of a crontab.": "Für eine Crontab."
  "Export a bag": "Einen Korb exportieren"
  "Get a bag by its read-only id": "Einen Korb über seine Freigabe-ID abrufen"
  "A bag's read-only id.": "Die Freigabe-ID eines Korbs, nur zum Lesen."
  "Export a bag by its read-only id": "Einen Korb über seine Freigabe-ID exportieren"
  "The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.":
    "Die URL ist eine Basis-URL oder eine Startseite. Sie muss öffentlich sein und binnen 25 Sekunden zu einem Identify führen."
  "For the operator only.": "Nur für den Betreiber."
  "See what the harvester is doing": "Sehen, was der Harvester gerade tut"
  "List the repositories that are not up": "Die Repositorien mit Störungen auflisten"
  "More than 100 counts as 100.": "Mehr als 100 zählt als 100."
  "Visit URLs": "URLs besuchen"
  "They may be private. If one is malformed or removed, none is queued.":
    "Sie dürfen privat sein. Ist eine fehlerhaft oder entfernt, wird keine eingereiht."
  "Visit a registered repository now": "Ein registriertes Repositorium jetzt besuchen"
  "Drop a duplicate, whose id and URLs then lead to the other":
    "Eine Dublette auflösen, deren ID und URLs dann zum anderen führen"
  "List the URLs that are kept out": "Die ausgeschlossenen URLs auflisten"
  "Delete a repository, and keep it out whoever names it":
    "Ein Repositorium löschen und ausschließen, wer immer es nennt"
  "Lift a removal, and visit the URL": "Einen Ausschluss aufheben und die URL besuchen"
  "List the suggestions that wait": "Die wartenden Vorschläge auflisten"
  "Approve a suggestion": "Einen Vorschlag annehmen"
  "A suggestion's id.": "Die ID eines Vorschlags."
  "Reject a suggestion": "Einen Vorschlag ablehnen"
  "End an owner's claim, and delete the owner's notes": "Den Anspruch eines Inhabers beenden und seine Notizen löschen"
  "Give a collection a curator, in place of any earlier one":
    "Einer Sammlung einen Kurator geben, anstelle eines früheren"
  "Revoke a curator's secret": "Den Schlüssel eines Kurators widerrufen"
  "Get this description": "Diese Beschreibung abrufen"

# Errors, warnings and reasons. The English says what a value is, as in {0:date}; write only {0} for it.
# A value whose kind is a noun, as in {0:record}, is one of the counts above, with its noun.
sentences:
  "The registry holds nothing at this address.": "Unter dieser Adresse hat das Register nichts."
  "No repository has the id {0}.": "Kein Repositorium hat die ID {0}."
  "There is no collection {0}.": "Es gibt keine Sammlung {0}."
  "The repository has no set {0}. It may have been removed there.":
    "Das Repositorium hat kein Set {0}. Es wurde dort vielleicht entfernt."
  "There is no such bag. One that is not used for a year expires.":
    "Diesen Korb gibt es nicht. Nach einem Jahr ohne Nutzung verfällt ein Korb."
  "Something went wrong on the server. The cause is in its log.":
    "Auf dem Server ist etwas schiefgegangen. Die Ursache steht in seinem Protokoll."
  "The registry is starting and its index is not ready yet. Try again in a moment.":
    "Das Register startet gerade. Versuchen Sie es gleich noch einmal."
  "Try again in {0:number} seconds.": "Versuchen Sie es in {0} Sekunden erneut."
  "The query has {0:number} characters; the limit is {1:number}.": "Die Anfrage hat {0} Zeichen; die Grenze ist {1}."
  "The search took longer than the limit of {0}. Try fewer or rarer words.":
    "Die Suche dauerte länger als {0}. Versuchen Sie weniger oder seltenere Wörter."
  "The address did not answer Identify.": "Die Adresse hat nicht auf Identify geantwortet."
  "Choose a file to import.": "Wählen Sie eine Datei zum Importieren."
  "The repository has been down since {0:date}.": "Das Repositorium ist seit dem {0} nicht erreichbar."
  "The repository has been refusing harvesters since {0:date}.": "Das Repositorium weist Harvester seit dem {0} ab."
  "The repository has been answering with something other than OAI-PMH since {0:date}.":
    "Das Repositorium antwortet seit dem {0} nicht mit OAI-PMH."
  "This is a static repository: one file, which takes no requests. Download it from its base URL, or harvest it through a gateway.":
    "Dies ist ein statisches Repositorium: eine einzige Datei. Laden Sie sie von der Basis-URL oder harvesten Sie über ein Gateway."
  "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read.":
    "Das Repositorium spricht OAI-PMH 1, das die meisten Harvester nicht lesen."
  "The bag holds this twice, since two repositories turned out to be one.":
    "Der Korb enthält dies doppelt, da sich zwei Repositorien als eines erwiesen."
  "Already covered: the whole repository is in the bag in this format.":
    "Bereits abgedeckt: Das ganze Repositorium liegt in diesem Format im Korb."
  "Already covered: its parent set {0} is in the bag in this format.":
    "Bereits abgedeckt: Das übergeordnete Set {0} liegt in diesem Format im Korb."
  "The repository has been removed from the registry.": "Das Repositorium wurde aus dem Register entfernt."
  "The repository no longer lists this set.": "Das Repositorium führt dieses Set nicht mehr."
  "The repository no longer offers the format {0}.": "Das Repositorium bietet das Format {0} nicht mehr an."
  "This aggregator repeats records of {0}, also in the bag. You may get them twice.":
    "Dieser Aggregator wiederholt Datensätze von {0}, ebenfalls im Korb. Sie erhalten sie vielleicht doppelt."
  "No work has the id {0}.": "Kein Werk hat die ID {0}."
  "Give the repository's base URL, such as https://example.org/oai.":
    "Geben Sie die Basis-URL des Repositoriums an, etwa https://example.org/oai."
  "That is a private address. Only public ones can be checked here; the command “oaiscout check” takes any.":
    "Das ist eine private Adresse. Hier lassen sich nur öffentliche prüfen; der Befehl „oaiscout check“ nimmt jede."
  "The file is not XML. Only a bag's XML export can be imported.":
    "Die Datei ist kein XML. Nur der XML-Export eines Korbs lässt sich importieren."
  "The bag already holds this in the format {0}.": "Der Korb enthält dies schon im Format {0}."
  "That would make {0:number} items or more, and a bag holds at most {1:number}. Choose fewer, or whole repositories in place of their sets.":
    "Das wären {0} Einträge oder mehr; ein Korb fasst höchstens {1}. Wählen Sie weniger, oder ganze Repositorien statt ihrer Sets."
  "Only the entry’s owner can do that. Sign in, or claim the entry.":
    "Das kann nur der Inhaber des Eintrags. Melden Sie sich an oder beanspruchen Sie den Eintrag."
  "Only the collection’s curator can do that. Sign in first.":
    "Das kann nur der Kurator der Sammlung. Melden Sie sich zuerst an."
  "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved.":
    "Dieser Schlüssel öffnet den Eintrag nicht. Vielleicht hat ihn ein späterer Anspruch ersetzt, oder das Repositorium ist umgezogen."
  "That secret does not open this collection. The operator may have revoked or replaced it.":
    "Dieser Schlüssel öffnet die Sammlung nicht. Der Betreiber hat ihn vielleicht widerrufen oder ersetzt."
  "Tick the box to confirm that the entry is to be withdrawn.":
    "Kreuzen Sie das Kästchen an, um den Rückzug des Eintrags zu bestätigen."

  # Queries
  "This parenthesis closes nothing.": "Diese Klammer schließt nichts."
  "This parenthesis is never closed.": "Diese Klammer wird nicht geschlossen."
  "This quote is never closed.": "Dieses Anführungszeichen wird nicht geschlossen."
  "Parentheses are nested more than {0:number} deep.": "Klammern sind tiefer als {0} Ebenen geschachtelt."
  "Expected a search term after the index {0} and the relation {1}; a term of several words needs quotes.":
    "Nach dem Index {0} und der Relation {1} fehlt ein Suchbegriff; ein Begriff aus mehreren Wörtern braucht Anführungszeichen."
  "Expected {0:text}, but the query ends.": "Die Anfrage endet zu früh. Erwartet wird: {0}."
  "Expected {0:text}, not a parenthesis.": "Hier darf keine Klammer stehen. Erwartet wird: {0}."
  "Expected {0:text}, not a slash; a term that holds one needs quotes.":
    "Ein Begriff mit Schrägstrich braucht Anführungszeichen. Erwartet wird: {0}."
  "Expected {0:text}, not {1}; a term of several words needs quotes.":
    "{1} darf hier nicht stehen; ein Begriff aus mehreren Wörtern braucht Anführungszeichen. Erwartet wird: {0}."
  "Expected {0:text}, not {1}.": "{1} darf hier nicht stehen. Erwartet wird: {0}."
  "The query has too many clauses and words; the limit is {0:number}.":
    "Die Anfrage hat zu viele Klauseln und Wörter; die Grenze ist {0}."
  "The query has too many words; the limit is {0:number}.": "Die Anfrage hat zu viele Wörter; die Grenze ist {0}."
  "The query has too many filters; the limit is {0:number}.": "Die Anfrage hat zu viele Filter; die Grenze ist {0}."
  "{0} takes no modifiers.": "{0} nimmt keine Modifikatoren."
  "A term of several words needs quotes.": "Ein Begriff aus mehreren Wörtern braucht Anführungszeichen."
  "The relation {0} is not supported; {1} takes {2}.": "Die Relation {0} wird nicht unterstützt; {1} nimmt {2}."
  "{0} does not take the relation {1}, only {2}.": "{0} nimmt nicht die Relation {1}, nur {2}."
  "{0} does not take the modifier {1}, only {2}.": "{0} nimmt nicht den Modifikator {1}, nur {2}."
  "\"prox\" does not take the modifier {0}, only distance, unit, ordered and unordered.":
    "„prox“ nimmt nicht den Modifikator {0}, nur distance, unit, ordered und unordered."
  "The modifier {0} takes no value.": "Der Modifikator {0} nimmt keinen Wert."
  "The modifiers {0} and {1} cannot be combined.": "Die Modifikatoren {0} und {1} lassen sich nicht kombinieren."
  "The search term is empty.": "Der Suchbegriff ist leer."
  "The term {0} has no letter or digit to search for.":
    "Der Begriff {0} hat weder Buchstaben noch Ziffern, nach denen sich suchen ließe."
  "A term that must match a whole value takes no anchor; write \\^ for the character.":
    "Ein Begriff, der einen ganzen Wert treffen muss, nimmt keinen Anker; schreiben Sie \\^ für das Zeichen."
  "An anchor must start the first word or end the last; write \\^ for the character.":
    "Ein Anker steht vor dem ersten oder nach dem letzten Wort; schreiben Sie \\^ für das Zeichen."
  "A backslash can only come before * ? ^ \" or another backslash.":
    "Ein Backslash darf nur vor * ? ^ \" oder einem weiteren Backslash stehen."
  "The context set {0} is not supported. The context sets are {1}.":
    "Das Kontext-Set {0} wird nicht unterstützt. Die Kontext-Sets sind {1}."
  "There is no context set {0}. The context sets are {1}.": "Es gibt kein Kontext-Set {0}. Die Kontext-Sets sind {1}."
  "Result sets are not kept; send the query again.":
    "Ergebnismengen werden nicht aufbewahrt; senden Sie die Anfrage erneut."
  "There is no index {0}.": "Es gibt keinen Index {0}."
  "Did you mean {0}?": "Meinten Sie {0}?"
  "The indexes are {0}.": "Die Indizes sind {0}."
  "Each side of \"prox\" must be a word or a phrase in a text index, or several joined by \"or\" or \"any\".":
    "Auf jeder Seite von „prox“ muss ein Wort oder eine Phrase in einem Textindex stehen, oder mehrere, verbunden durch „or“ oder „any“."
  "\"prox\" cannot use the thesaurus; use /stem, or \"and\".":
    "„prox“ kann den Thesaurus nicht nutzen; nehmen Sie /stem oder „and“."
  "Both sides of \"prox\" must search the same index.": "Beide Seiten von „prox“ müssen im selben Index suchen."
  "The only unit of distance is unit=word.": "Die einzige Abstandseinheit ist unit=word."
  "\"prox\" takes one distance, one unit and one order.":
    "„prox“ nimmt nur einen Abstand, eine Einheit und eine Reihenfolge."
  "A distance needs a comparison and a number, as in distance<=3.":
    "Ein Abstand braucht einen Vergleich und eine Zahl, etwa distance<=3."
  "No two words have a distance {0} {1}: it is a whole number, and 1 for neighbors.":
    "Keine zwei Wörter haben einen Abstand {0} {1}: Er ist eine ganze Zahl, und 1 für Nachbarn."
  "\"within\" needs two values in quotes, the lower first.":
    "„within“ braucht zwei Werte in Anführungszeichen, den kleineren zuerst."
  "{0} takes a year such as 1920, not {1}.": "{0} nimmt ein Jahr wie 1920, nicht {1}."
  "{0} takes a whole number of at most 18 digits, not {1}.":
    "{0} nimmt eine ganze Zahl mit höchstens 18 Stellen, nicht {1}."
  "{0} takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not {1}.":
    "{0} nimmt ein Datum wie 2024, 2024-05, 2024-05-31 oder 2024-05-31T12:00:00Z, nicht {1}."
  "There are too many sort keys; the limit is {0:number}.": "Es gibt zu viele Sortierschlüssel; die Grenze ist {0}."
  "Sorting always ignores case.": "Die Sortierung unterscheidet nie Groß- und Kleinschreibung."
  "The sort modifier {0} is not supported.": "Der Sortiermodifikator {0} wird nicht unterstützt."
  "Records with no value come last, or with missingOmit are left out.":
    "Datensätze ohne Wert stehen am Ende, oder entfallen mit missingOmit."
  "Records cannot be sorted by {0}, only by {1}.": "Datensätze lassen sich nicht nach {0} sortieren, nur nach {1}."
  "The catalogue cannot be searched now.": "Der Katalog lässt sich gerade nicht durchsuchen."
  "This catalogue's index is in OpenSearch, whose scores cannot be explained.":
    "Der Index dieses Katalogs liegt in OpenSearch, dessen Bewertungen sich nicht erklären lassen."
  "view={0} cannot be used here.": "view={0} ist hier nicht möglich."
  "A saved query must be URL parameters, such as q=maps&format=mods.":
    "Eine gespeicherte Suche besteht aus URL-Parametern, etwa q=maps&format=mods."
  "A saved query cannot select by collection; put one collection inside the other instead.":
    "Eine gespeicherte Suche kann nicht nach Sammlung auswählen; legen Sie stattdessen eine Sammlung in die andere."
  "view must be repositories, sets or works, not {0}.": "view muss repositories, sets oder works sein, nicht {0}."
  "match must be all or any, not {0}.": "match muss all oder any sein, nicht {0}."
  "in must be identify, sets or records, not {0}.": "in muss identify, sets oder records sein, nicht {0}."
  "order must be count or name, not {0}.": "order muss count oder name sein, nicht {0}."
  "sort must be one of {0}, not {1}.": "sort muss eines von {0} sein, nicht {1}."
  "year_from, {0}, is later than year_to, {1}.": "Das erste Jahr, {0}, liegt nach dem letzten, {1}."
  "{0} must be a year such as 1920, not {1}.": "{0} muss ein Jahr wie 1920 sein, nicht {1}."
  "{0} must be true or false, not {1}.": "{0} muss true oder false sein, nicht {1}."
  "{0} must be a whole number from 1 up, not {1}.": "{0} muss eine ganze Zahl ab 1 sein, nicht {1}."
  "There is no facet {0} of {1}.": "Für view={1} gibt es keine Facette {0}."

  # Refusals
  "Try again in a second.": "Versuchen Sie es in einer Sekunde erneut."
  "Try again in {0:minute}.": "Versuchen Sie es in {0} erneut."
  "Your address has reached the limit of {0:request} a minute.":
    "Ihre Adresse hat die Grenze erreicht: {0} pro Minute."
  "Your address has reached the limit of {0:number} wrong secrets an hour.":
    "Ihre Adresse hat die Grenze von {0} falschen Schlüsseln pro Stunde erreicht."
  "Your address has reached the limit of {0:number} new bags an hour.":
    "Ihre Adresse hat die Grenze von {0} neuen Körben pro Stunde erreicht."
  "Your address has reached the limit of {0:number} suggestions an hour.":
    "Ihre Adresse hat die Grenze von {0} Vorschlägen pro Stunde erreicht."
  "Your address has reached the limit of {0:number} tries to prove a claim an hour.":
    "Ihre Adresse hat die Grenze von {0} Nachweisversuchen pro Stunde erreicht."
  "Your address has reached the limit of {0:number} live checks an hour.":
    "Ihre Adresse hat die Grenze von {0} Prüfungen pro Stunde erreicht."
  "The request is larger than the limit of {0:number} KiB.": "Die Anfrage überschreitet die Grenze von {0} KiB."
  "The request was cancelled.": "Die Anfrage wurde abgebrochen."
  "The request came from a page on another site, which may not change anything here.":
    "Die Anfrage kam von einer fremden Website, die hier nichts ändern darf."
  "The registry is short of disk space, and takes nothing new for now.":
    "Dem Register fehlt Speicherplatz; es nimmt vorerst nichts Neues an."
  "The request's body cannot be read: {0:text}.": "Der Inhalt der Anfrage ist nicht lesbar: {0}."
  "The address has a malformed parameter: {0:text}.": "Die Adresse hat einen fehlerhaften Parameter: {0}."
  "This address takes only {0}.": "Diese Adresse nimmt nur {0}."
  "That cannot be done from this page.": "Das geht von dieser Seite aus nicht."
  "The catalogue has no source with the id {0}.": "Der Katalog hat keine Quelle mit der ID {0}."
  "There is no such check. Only the latest ones are kept.":
    "Diese Prüfung gibt es nicht. Nur die neuesten werden aufbewahrt."
  "The spec parameter must name a set.": "Der Parameter spec muss ein Set nennen."
  "The registry holds no such sample. A later visit may have replaced it.":
    "Das Register hat diese Stichprobe nicht. Ein späterer Besuch hat sie vielleicht ersetzt."
  "This URL has never given an Identify.": "Diese URL hat nie auf Identify geantwortet."
  "Its source may have withdrawn it.": "Seine Quelle hat es vielleicht zurückgezogen."
  "This work has no copy {0}.": "Dieses Werk hat kein Exemplar {0}."
  "That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123.":
    "Das ist kein OAI-Identifikator. Ein solcher hat drei Teile, etwa oai:repository.example.org:123."
  "No repository in the registry is known to give identifiers like this one.":
    "Von keinem Repositorium im Register sind solche Identifikatoren bekannt."

  # The bag
  "The bag has no such item.": "Der Korb hat diesen Eintrag nicht."
  "Name a repository, by its id or its base URL.": "Nennen Sie ein Repositorium mit seiner ID oder Basis-URL."
  "The registry has no repository {0}.": "Das Register hat kein Repositorium {0}."
  "{0} has never answered as an OAI-PMH repository.": "{0} hat nie als OAI-PMH-Repositorium geantwortet."
  "{0} has no set {1}.": "{0} hat kein Set {1}."
  "{0} does not offer the format {1}. It offers {2}.": "{0} bietet das Format {1} nicht an, sondern {2}."
  "Name a format.": "Nennen Sie ein Format."
  "This aggregator repeats records of {0} and {1:number} more, also in the bag. You may get them twice.":
    "Dieser Aggregator wiederholt Datensätze von {0} und weiteren ({1}), ebenfalls im Korb. Sie erhalten sie vielleicht doppelt."
  "The kind of export must be one of {0}, not {1}.": "Die Exportart muss eine von {0} sein, nicht {1}."
  "The schedule must be one of {0}, not {1}.": "Der Zeitplan muss einer von {0} sein, nicht {1}."
  "The harvester must be one of {0}, not {1}.": "Der Harvester muss einer von {0} sein, nicht {1}."
  "Too many bags are being imported just now.": "Gerade werden zu viele Körbe importiert."
  "The file has more markup than a full bag of {0:item}.": "Die Datei hat mehr Markup als ein voller Korb ({0})."
  "The file is not a bag's XML export: its root element is <{0}>, not <bag>.":
    "Die Datei ist kein XML-Export eines Korbs: Ihr Wurzelelement ist <{0}>, nicht <bag>."
  "The bag is in the namespace {0}, and this release reads only {1}.":
    "Der Korb steht im Namensraum {0}; diese Version liest nur {1}."
  "The file is not well-formed XML.": "Die Datei ist kein wohlgeformtes XML."
  "Element {0:number} of the bag is <{1}>, not <item>.": "Element {0} des Korbs ist <{1}>, nicht <item>."
  "Item {0:number} has an unknown attribute, {1}.": "Eintrag {0} hat ein unbekanntes Attribut, {1}."
  "Item {0:number} has more than one <{1}>. Give each an item of its own.":
    "Eintrag {0} hat mehr als ein <{1}>. Geben Sie jedem einen eigenen Eintrag."
  "Item {0:number} has an unknown element, <{1}>. An item takes baseURL, metadataPrefix and setSpec.":
    "Eintrag {0} hat ein unbekanntes Element, <{1}>. Ein Eintrag nimmt baseURL, metadataPrefix und setSpec."
  "Item {0:number} has no <baseURL>.": "Eintrag {0} hat keine <baseURL>."

  # Collections
  "Repositories that appear to run {0}.": "Repositorien, die offenbar {0} einsetzen."
  "The registry has no repository “{0}”. Harvest it first.":
    "Das Register hat kein Repositorium „{0}“. Es muss zuerst geharvestet werden."
  "“{0}” was not picked for “{1}”. If it is in there, then by the saved query or by a collection inside.":
    "„{0}“ wurde nicht für „{1}“ ausgewählt. Wenn es darin ist, dann durch die gespeicherte Suche oder eine Untersammlung."
  "That search cannot be saved.": "Diese Suche lässt sich nicht speichern."
  "“{0}” is a platform's collection, which keeps itself and cannot be changed.":
    "„{0}“ ist die Sammlung einer Plattform; sie pflegt sich selbst und lässt sich nicht ändern."
  "A collection needs a name.": "Eine Sammlung braucht einen Namen."
  "A collection's name has at most {0:character}.": "Der Name einer Sammlung hat höchstens {0}."
  "A collection's description has at most {0:character}.": "Die Beschreibung einer Sammlung hat höchstens {0}."
  "“{0}” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.":
    "„{0}“ ist kein Parameter einer Suche. Schreiben Sie etwa q=maps&format=mods, oder geben Sie die Adresse einer Ergebnisseite an."
  "Name at least one repository.": "Nennen Sie mindestens ein Repositorium."

  # Suggestions, checks and owners
  "That is not a URL.": "Das ist keine URL."
  "That is not an http or https URL.": "Das ist keine http- oder https-URL."
  "That is not a URL: it names no host.": "Das ist keine URL: Sie nennt keinen Host."
  "That is not a URL: its host name is malformed.": "Das ist keine URL: Der Hostname ist fehlerhaft."
  "That is not a URL: longer than {0:number} bytes.": "Das ist keine URL: Sie ist länger als {0} Bytes."
  "Too many checks are under way.": "Es laufen zu viele Prüfungen."
  "The repository answers too slowly for a check here, which may take ten minutes. The command “oaiscout check” has no such limit.":
    "Das Repositorium antwortet zu langsam für eine Prüfung hier, die zehn Minuten dauern darf. Der Befehl „oaiscout check“ hat keine solche Grenze."
  "This browser has not begun a claim, or has not kept its cookie. Get a token first.":
    "Dieser Browser hat keinen Anspruch begonnen oder sein Cookie nicht behalten. Holen Sie zuerst ein Token."
  "The repository did not answer Identify.": "Das Repositorium hat nicht auf Identify geantwortet."
  "The repository has moved to {0}. Claim it once the registry's next visit has followed it there.":
    "Das Repositorium ist nach {0} umgezogen. Beanspruchen Sie es, sobald der nächste Besuch des Registers ihm gefolgt ist."
  "Identify answered, but the token is not in it. If the repository caches its answers, clear that cache.":
    "Identify hat geantwortet, aber das Token steht nicht darin. Falls das Repositorium Antworten zwischenspeichert, leeren Sie den Cache."
  "{0} could not be read.": "{0} ließ sich nicht lesen."
  "{0} redirects to another host. The file must be on the repository's own.":
    "{0} leitet auf einen anderen Host weiter. Die Datei muss auf dem des Repositoriums liegen."
  "{0} was read, but the token is not in it.": "{0} wurde gelesen, aber das Token steht nicht darin."
  "An owner can ask for one visit an hour.": "Ein Inhaber kann einen Besuch pro Stunde anfordern."
  "The organisation has at most {0:character}.": "Die Einrichtung hat höchstens {0}."
  "Give at most {0:number} subjects.": "Geben Sie höchstens {0} Themen an."
  "A subject has at most {0:character}. Put each on a line of its own.":
    "Ein Thema hat höchstens {0}. Schreiben Sie jedes in eine eigene Zeile."
  "The description has {0:character}, and may have at most {1:number}.":
    "Die Beschreibung hat {0}, darf aber höchstens {1} haben."
  "The note has {0:character}, and may have at most {1:number}.": "Die Notiz hat {0}, darf aber höchstens {1} haben."
  "The website must be an address such as https://example.org/, with no password in it.":
    "Die Website muss eine Adresse wie https://example.org/ sein, ohne Passwort darin."
  "The repository has no set “{0}”.": "Das Repositorium hat kein Set „{0}“."
  "An entry holds at most {0:number} notes. Describe further sets in the repository itself, by setDescription.":
    "Ein Eintrag fasst höchstens {0} Notizen. Beschreiben Sie weitere Sets im Repositorium selbst, mit setDescription."
  "The registry is asking too many repositories just now.": "Das Register fragt gerade zu viele Repositorien ab."
  "No answer came within {0}.": "Innerhalb von {0} kam keine Antwort."
  "The search of its site for an endpoint ran out of time.":
    "Für die Suche nach einer Schnittstelle auf der Website reichte die Zeit nicht."
  "Its links and the usual paths lead to no endpoint either.":
    "Auch ihre Links und die üblichen Pfade führen zu keiner Schnittstelle."
  "This repository was removed from the registry. Only the registry's operator can let it in again.":
    "Dieses Repositorium wurde aus dem Register entfernt. Nur der Betreiber kann es wieder aufnehmen."
  "Too many suggestions are waiting.": "Zu viele Vorschläge warten."

  # Why a request to a repository failed
  "After a redirect,": "Nach einer Weiterleitung:"
  "The host {0} has a private address, which only the operator may name.":
    "Der Host {0} hat eine private Adresse, die nur der Betreiber angeben darf."
  "The host {0} asks, by Retry-After, not to be called before {1:date} {2} UTC.":
    "Der Host {0} bittet per Retry-After, nicht vor dem {1}, {2} UTC, abgefragt zu werden."
  "The URL is malformed.": "Die URL ist fehlerhaft."
  "It is not an http or https URL.": "Es ist keine http- oder https-URL."
  "The proxy cannot be reached: {0:text}.": "Der Proxy ist nicht erreichbar: {0}."
  "The host name {0} is not in the DNS.": "Der Hostname {0} steht nicht im DNS."
  "The DNS gives no answer for {0}.": "Das DNS antwortet nicht für {0}."
  "No connection to {0} can be made: {1:text}.": "Zu {0} kommt keine Verbindung zustande: {1}."
  "It gives no answer within the time limit of {0}.": "Es antwortet nicht innerhalb von {0}."
  "Its TLS certificate is for another host name.": "Sein TLS-Zertifikat gilt für einen anderen Hostnamen."
  "Its TLS certificate is self-signed, from an unknown authority, or lacks an intermediate certificate.":
    "Sein TLS-Zertifikat ist selbst signiert, stammt von einer unbekannten Stelle, oder ein Zwischenzertifikat fehlt."
  "Its TLS certificate has expired, or is not valid yet.": "Sein TLS-Zertifikat ist abgelaufen oder noch nicht gültig."
  "Its TLS certificate is not valid: {0:text}.": "Sein TLS-Zertifikat ist ungültig: {0}."
  "No TLS connection can be made: {0:text}.": "Es kommt keine TLS-Verbindung zustande: {0}."
  "It closes the connection without an answer.": "Es schließt die Verbindung ohne Antwort."
  "The connection fails: {0:text}.": "Die Verbindung scheitert: {0}."
  "Its answer is larger than the size limit of {0:number} MiB.": "Seine Antwort überschreitet die Grenze von {0} MiB."
  "Its answer does not end within the time limit of {0}.": "Seine Antwort endet nicht innerhalb von {0}."
  "The connection breaks off in the middle of the answer.": "Die Verbindung bricht mitten in der Antwort ab."
  "Its compressed answer cannot be decoded.": "Seine komprimierte Antwort lässt sich nicht entpacken."
  "A bot wall ({0}) answers with a challenge; the site should exempt this path from it.":
    "Eine Bot-Sperre ({0}) antwortet mit einer Prüfaufgabe; die Website sollte diesen Pfad davon ausnehmen."
  "It refuses the user and password given ({0:text}).": "Es lehnt Benutzer und Passwort ab ({0})."
  "It wants a user and password ({0:text}).": "Es verlangt Benutzer und Passwort ({0})."
  "It refuses us access ({0:text}).": "Es verweigert uns den Zugriff ({0})."
  "It answers {0:text}.": "Es antwortet mit {0}."
  "It answers {0:text}, titled “{1}”.": "Es antwortet mit {0}, unter dem Titel „{1}“."
  "It redirects to something that is no http or https URL.":
    "Es leitet auf etwas weiter, das keine http- oder https-URL ist."
  "It redirects in a loop, or more than {0:number} times.": "Es leitet im Kreis weiter, oder mehr als {0}-mal."
  "It answers with the OAI-PMH error {0}.": "Es antwortet mit dem OAI-PMH-Fehler {0}."
  "It answers with the OAI-PMH error {0} (“{1:text}”).": "Es antwortet mit dem OAI-PMH-Fehler {0} („{1}“)."
  "Its answer ends in the middle of the document.": "Seine Antwort endet mitten im Dokument."
  "Its answer holds no {0}.": "Seine Antwort enthält kein {0}."
  "It answers not with OAI-PMH but with something that is not XML.":
    "Es antwortet nicht mit OAI-PMH, sondern mit etwas, das kein XML ist."
  "It answers not with OAI-PMH but with an empty page.":
    "Es antwortet nicht mit OAI-PMH, sondern mit einer leeren Seite."
  "It answers not with OAI-PMH but with an HTML page.": "Es antwortet nicht mit OAI-PMH, sondern mit einer HTML-Seite."
  "It answers not with OAI-PMH but with an HTML page, titled “{0}”.":
    "Es antwortet nicht mit OAI-PMH, sondern mit einer HTML-Seite namens „{0}“."
  "It answers not with OAI-PMH but with XML whose root is <{0}>.":
    "Es antwortet nicht mit OAI-PMH, sondern mit XML mit der Wurzel <{0}>."
  "It gives {0:page} in a row with nothing new, and no end.": "Es liefert {0} in Folge ohne Neues und ohne Ende."
  "The list goes on beyond the limit of {0:page}.": "Die Liste geht über die Grenze von {0} hinaus."
  "Its resumption tokens run in a loop.": "Seine Resumption-Tokens laufen im Kreis."

  # Visits
  "Identify could not be read in full.": "Identify ließ sich nicht ganz lesen."
  "ListMetadataFormats could not be read in full.": "ListMetadataFormats ließ sich nicht ganz lesen."
  "ListSets could not be read in full; it gave {0:number} of its sets.":
    "ListSets ließ sich nicht ganz lesen; es lieferte {0} seiner Sets."
  "The records in {0} could not be read in full.": "Die Datensätze in {0} ließen sich nicht ganz lesen."
  "The records of the set “{0}” in {1} could not be read in full.":
    "Die Datensätze des Sets „{0}“ in {1} ließen sich nicht ganz lesen."
  "Its records could not be read.": "Seine Datensätze ließen sich nicht lesen."
  "It offers no usable metadata format.": "Es bietet kein brauchbares Metadatenformat an."
  "Of {0:number} failures in all, the last:": "Der letzte von insgesamt {0} Fehlern:"
  "The list is larger than the size limit of a visit.": "Die Liste überschreitet die Größengrenze eines Besuchs."
  "It needs a --memory above {0}.": "Sie braucht ein --memory über {0}."
  "Its list of records is empty, although its sets have records.":
    "Seine Liste der Datensätze ist leer, obwohl seine Sets Datensätze haben."
  "Its list of records is empty, although Identify dates its earliest record {0:date}.":
    "Seine Liste der Datensätze ist leer, obwohl Identify den ältesten auf den {0} datiert."
  "Its list of records is empty, although it has sets that may hold records.":
    "Seine Liste der Datensätze ist leer, obwohl es Sets hat, die welche enthalten können."

  # What had to be repaired or worked round
  "The list of all records in {0} is empty, although its sets have records.":
    "Die Liste aller Datensätze in {0} ist leer, obwohl seine Sets Datensätze haben."
  "The list of all records in {0} is empty, although Identify dates its earliest record {1:date}.":
    "Die Liste aller Datensätze in {0} ist leer, obwohl Identify den ältesten auf den {1} datiert."
  "The list of all records in {0} is empty, although it has sets that may hold records.":
    "Die Liste aller Datensätze in {0} ist leer, obwohl es Sets hat, die welche enthalten können."
  "ListMetadataFormats does not name oai_dc, which every repository must offer.":
    "ListMetadataFormats nennt oai_dc nicht, das jedes Repositorium anbieten muss."
  "ListSets gives an empty list in place of {0:set}, so none was removed.":
    "ListSets liefert eine leere Liste (zuvor {0}), daher wurde keines entfernt."
  "ListSets ends after {0:number} of the {1:number} sets that it claims, so none was removed.":
    "ListSets endet nach {0} der {1} angegebenen Sets, daher wurde keines entfernt."
  "Records that are not marked as deleted come without metadata: {0:number} in this visit.":
    "Nicht als gelöscht markierte Datensätze kommen ohne Metadaten: {0} bei diesem Besuch."
  "ListRecords for the set “{0}” gives records that their headers do not put in it. The server seems to ignore the set argument, so only the headers were believed.":
    "ListRecords liefert für das Set „{0}“ Datensätze, die laut Kopfdaten nicht dazugehören. Der Server ignoriert offenbar das Argument set, daher zählten nur die Kopfdaten."
  "Text stands before the compressed body.": "Vor dem komprimierten Inhalt steht Text."
  "The body is compressed, but Content-Encoding does not say so.":
    "Der Inhalt ist komprimiert, aber Content-Encoding sagt das nicht."
  "Content-Encoding says that the body is compressed, but it is not.":
    "Laut Content-Encoding ist der Inhalt komprimiert, er ist es aber nicht."
  "{0} gives pages that hold only a resumption token.": "{0} liefert Seiten, die nur ein Resumption-Token enthalten."
  "The resumption tokens of {0} go on without bringing anything new.":
    "Die Resumption-Tokens von {0} gehen weiter, ohne Neues zu bringen."
  "{0} gives a resumption token that leads to {1}.": "{0} liefert ein Resumption-Token, das zu {1} führt."
  "The resumption tokens of {0} lead back to pages already read.":
    "Die Resumption-Tokens von {0} führen zu schon gelesenen Seiten zurück."
  "An entry has no usable setSpec or identifier, and was skipped.":
    "Ein Eintrag ohne brauchbare setSpec oder Identifikator wurde übersprungen."
  "A format has no usable metadataPrefix, and was skipped.":
    "Ein Format ohne brauchbares metadataPrefix wurde übersprungen."
  "{0} gives “{1}” more than once.": "{0} liefert „{1}“ mehrfach."
  "{0} gives its resumption token in an attribute.": "{0} liefert sein Resumption-Token in einem Attribut."
  "{0} claims {1:number} entries, and gives {2:number}.":
    "{0} gibt die Zahl der Einträge mit {1} an, liefert aber {2}."
  "{0} failed at first, and then worked.": "{0} scheiterte zuerst und gelang dann."
  "GET is refused with {0:text}, so requests were posted.": "GET wird mit {0} abgelehnt, daher wurde per POST gefragt."
  "{0} refuses dates in the granularity that Identify declares.":
    "{0} lehnt Datumsangaben in der von Identify genannten Granularität ab."
  "{0} wraps its entries in <{1}>.": "{0} hüllt seine Einträge in <{1}>."
  "Identify gives the base URL as {0}; the one that works was kept.":
    "Identify nennt als Basis-URL {0}; behalten wurde die, die funktioniert."
  "A redirect to {0} drops the request's arguments.": "Eine Weiterleitung auf {0} verliert die Argumente der Anfrage."
  "{0} names no format.": "{0} nennt kein Format."
  "The response's namespace is “{0}”, not {1}.": "Der Namensraum der Antwort ist „{0}“, nicht {1}."
  "An OAI-PMH response comes with HTTP status {0}, not 200.":
    "Eine OAI-PMH-Antwort kommt mit dem HTTP-Status {0} statt 200."
  "{0} gives its records only when from and until narrow the list.":
    "{0} liefert seine Datensätze nur, wenn from und until die Liste eingrenzen."
  "{0} refuses a resumption token of its own with {1:text}.": "{0} lehnt ein eigenes Resumption-Token mit {1} ab."
  "{0} takes its resumption tokens only unescaped, or with a metadataPrefix.":
    "{0} nimmt seine Resumption-Tokens nur unmaskiert oder mit einem metadataPrefix."
  "The document is declared as {0} but was read as {1}, which its HTTP header names.":
    "Das Dokument ist als {0} deklariert, wurde aber gemäß HTTP-Header als {1} gelesen."
  "The document is declared as {0} but is written in UTF-8.":
    "Das Dokument ist als {0} deklariert, aber in UTF-8 geschrieben."
  "Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.":
    "Bytes, die kein UTF-8 sind, wurden als Windows-1252 gelesen oder, wo sie ein Zeichen begannen, verworfen."
  "Characters that XML forbids, such as {0}, were replaced by spaces.":
    "In XML verbotene Zeichen wie {0} wurden durch Leerzeichen ersetzt."
  "Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.":
    "Statt Zeichen stehen Hälften von UTF-16-Paaren; Paare wurden verbunden, einzelne Hälften verworfen."
  "The entity {0} refers to itself or makes too much text, and was kept as written.":
    "Die Entität {0} verweist auf sich selbst oder ergibt zu viel Text und blieb unverändert."
  "XML wants a small x in the reference {0}.": "XML verlangt in der Referenz {0} ein kleines x."
  "An & is not escaped, at “{0}”.": "Ein & ist nicht maskiert, bei „{0}“."
  "A < is not escaped, at “{0}”.": "Ein < ist nicht maskiert, bei „{0}“."
  "The entity {0} is not defined in the document; names from HTML were resolved, others kept as text.":
    "Die Entität {0} ist im Dokument nicht definiert; Namen aus HTML wurden aufgelöst, andere blieben Text."
  "The name {0} must be written {1}, and was read so.":
    "Der Name {0} muss {1} geschrieben werden und wurde so gelesen."
  "A comment holds two hyphens in a row.": "Ein Kommentar enthält zwei Bindestriche in Folge."
  "{0} is never closed.": "{0} wird nicht geschlossen."
  "An XML declaration stands elsewhere than at the very start.": "Eine XML-Deklaration steht nicht ganz am Anfang."
  "The XML declaration does not begin with the version.": "Die XML-Deklaration beginnt nicht mit der Version."
  "A document type declaration stands inside the document.": "Eine Dokumenttyp-Deklaration steht mitten im Dokument."
  "The attribute {0} stands twice on <{1}>; the first was kept.":
    "Das Attribut {0} steht zweimal an <{1}>; das erste wurde behalten."
  "The namespace prefix {0} is used but not declared.": "Das Namensraumpräfix {0} wird benutzt, aber nicht deklariert."
  "Text follows the document: “{0}”.": "Nach dem Dokument folgt Text: „{0}“."
  "Text stands before the document: “{0}”.": "Vor dem Dokument steht Text: „{0}“."
  "The document is too large to be read in full.": "Das Dokument ist zu groß, um es ganz zu lesen."
  "The document ends inside <{0}>.": "Das Dokument endet innerhalb von <{0}>."
  "]]> closes no CDATA section, and was kept as text.": "]]> schließt keinen CDATA-Abschnitt und blieb Text."
  "An attribute of <{0}> is malformed.": "Ein Attribut von <{0}> ist fehlerhaft."
  "Elements are nested too deeply; of the inner ones only the text was kept.":
    "Elemente sind zu tief geschachtelt; von den inneren blieb nur der Text."
  "The end tag of <{0}> is malformed.": "Das End-Tag von <{0}> ist fehlerhaft."
  "</{0}> closes no element, and was dropped.": "</{0}> schließt kein Element und wurde verworfen."
  "<{0}> is not closed.": "<{0}> ist nicht geschlossen."

  # Syncs of the catalogue
  "Its repository was removed from the registry. To remove its records too, run 'oaiscout catalogue remove {0}'.":
    "Ihr Repositorium wurde aus dem Register entfernt. Der Befehl „oaiscout catalogue remove {0}“ entfernt auch die Datensätze."
  "Its list has entries too damaged to be told apart.":
    "Die Liste hat Einträge, die zu beschädigt sind, um sie zu trennen."
  "Its list has no end.": "Die Liste hat kein Ende."
  "Its list lacks {0:number} of the {1:record} that it had.": "Die Liste hatte {1}; davon fehlen nun {0}."
  "Its list lacks {0:number} of the {1:record} that it had, though it still gives some of them.":
    "Die Liste hatte {1}; davon fehlen nun {0}, obwohl einige noch geliefert werden."
  "Its list lacks {0:number} of the {1:record} that it had, and is shorter than it claims.":
    "Die Liste hatte {1}; davon fehlen nun {0}, und sie ist kürzer als angegeben."
  "They are kept until you sync with --accept-losses.":
    "Sie bleiben bis zu einem Abgleich mit --accept-losses erhalten."
  "Its list broke off after {0:record}.": "Die Liste brach vorzeitig ab ({0} gelesen)."
  "Its list cannot be had.": "Die Liste ist nicht abrufbar."
  "{0:record} cannot be had: {1}.": "Nicht abrufbar ({0}): {1}."
  "{0:record} cannot be had: {1} and {2:number} more.": "Nicht abrufbar ({0}): {1} und weitere ({2})."
  "It fails to list the records with these datestamps, so a full sync removes nothing: {0}.":
    "Datensätze mit diesen Zeitstempeln lassen sich nicht auflisten, daher entfernt ein Vollabgleich nichts: {0}."
  "GetRecord has failed too often to ask for it.": "GetRecord ist zu oft gescheitert, um danach zu fragen."
  "Its answer to GetRecord does not hold the record.": "Die Antwort auf GetRecord enthält den Datensatz nicht."
  "It seems to ignore the set argument: it gives records whose headers name only other sets, and records for a set that does not exist. All that it gives are kept, so some may not be in the set.":
    "Das Argument set wird offenbar ignoriert: Es kommen Datensätze, deren Kopfdaten nur andere Sets nennen, und Datensätze für ein Set, das es nicht gibt. Alle werden behalten, daher gehören manche vielleicht nicht zum Set."
  "Some of its records' headers name the set, and some only other sets. All are kept, since the headers may be incomplete.":
    "Manche Kopfdaten nennen das Set, manche nur andere Sets. Alle Datensätze werden behalten, da die Kopfdaten unvollständig sein können."

  # The evidence of a profile, and what a set's spec means
  "It names its software: “{0}”.": "Es nennt seine Software: „{0}“."
  "It offers the format {0}.": "Es bietet das Format {0} an."
  "It has sets such as {0}.": "Es hat Sets wie {0}."
  "It has the set {0}.": "Es hat das Set {0}."
  "It uses identifiers such as {0}.": "Es nutzt Identifikatoren wie {0}."
  "It calls itself “{0}”.": "Es nennt sich „{0}“."
  "Its address, {0}, has the usual form.": "Seine Adresse, {0}, hat die übliche Form."
  "Its host name ends in {0}.": "Sein Hostname endet auf {0}."
  "Its administrator's address ends in {0}.": "Die Adresse seines Administrators endet auf {0}."
  "Its repository identifier ends in {0}.": "Sein Repositoriums-Identifikator endet auf {0}."
  "The provenance of its records names {0:other repository}.": "Die Herkunftsangaben seiner Datensätze nennen {0}."
  "Its records bear identifiers from {0:number} domains.": "Seine Datensätze tragen Identifikatoren aus {0} Domains."
  "Its name says “{0}”.": "Sein Name enthält „{0}“."
  "Given as the language of {0:record or description}.": "Als Sprache angegeben: {0}."
  "Marked by xml:lang in {0:record or description}.": "Mit xml:lang markiert: {0}."
  "Given as the language of {0:record or description}, and marked by xml:lang in {1:number} more.":
    "Als Sprache angegeben: {0}; außerdem mit xml:lang markiert: {1}."
  "Its Identify gives this address.": "Sein Identify nennt diese Adresse."
  "Its Identify names it.": "Sein Identify nennt sie."
  "{0:number} of {1:number} sample records link to it.": "Stichproben, die darauf verlinken: {0} von {1}."
  "{0:number} of {1:number} sample records name it as their data provider.":
    "Stichproben, die sie als Datengeber nennen: {0} von {1}."
  "{0:number} of {1:number} sample records name it as their publisher.":
    "Stichproben, die sie als Verlag nennen: {0} von {1}."
  "Documents of one type: {0:text}.": "Dokumente eines Typs: {0}."
  "Documents at one stage of publication: {0:text}.": "Dokumente in einem Stadium der Veröffentlichung: {0}."
  "Documents whose full text is free to read.": "Dokumente, deren Volltext frei lesbar ist."
  "Open full texts, under the DRIVER guidelines that came before OpenAIRE's.":
    "Freie Volltexte nach den DRIVER-Richtlinien, den Vorläufern derer von OpenAIRE."
  "Open or publicly funded publications, offered to OpenAIRE.":
    "Freie oder öffentlich geförderte Publikationen, für OpenAIRE bereitgestellt."
  "Publications funded by the European Commission, under OpenAIRE's early guidelines.":
    "Von der Europäischen Kommission geförderte Publikationen, nach den frühen OpenAIRE-Richtlinien."
  "Research data, offered to OpenAIRE.": "Forschungsdaten, für OpenAIRE bereitgestellt."
  "Research information, offered to OpenAIRE: {0:text}.": "Forschungsinformationen, für OpenAIRE bereitgestellt: {0}."

  # Why copies are one work
  "The operator joined them.": "Der Betreiber hat sie zusammengeführt."
  "They are one record in two formats.": "Sie sind ein Datensatz in zwei Formaten."
  "Their provenance shows that they come from one record.":
    "Ihre Herkunft zeigt, dass sie von einem Datensatz stammen."
  "They have the same OAI identifier and a like title.":
    "Sie haben denselben OAI-Identifikator und einen ähnlichen Titel."
  "They have the same DOI and a like title.": "Sie haben denselben DOI und einen ähnlichen Titel."
  "They have the same handle and a like title.": "Sie haben dasselbe Handle und einen ähnlichen Titel."
  "They have the same ISBN and a like title.": "Sie haben dieselbe ISBN und einen ähnlichen Titel."
  "They have the same volume and first page, and a like title.":
    "Band und erste Seite sind gleich, der Titel ist ähnlich."
  "They have the same title and creators, and are in the same issue.":
    "Titel und Urheber sind gleich, und sie stehen im selben Heft."
  "They have the same title, creators and journal, a year apart.":
    "Titel, Urheber und Zeitschrift sind gleich, mit einem Jahr Abstand."
  "They have the same title, creators and year.": "Titel, Urheber und Jahr sind gleich."
  "They have the same creators and year, and nearly the same title.": "Urheber und Jahr sind gleich, der Titel fast."
  "They have the same long title and year; one names no creator.":
    "Der lange Titel und das Jahr sind gleich; eines nennt keinen Urheber."
  "They have the same long title and creators; a year is missing.":
    "Der lange Titel und die Urheber sind gleich; ein Jahr fehlt."
