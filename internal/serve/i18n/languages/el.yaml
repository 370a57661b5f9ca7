# The portal in Greek. The translations are model-written, and no native speaker has reviewed them.
# Each entry is "the English": "its translation". Keep every {0} and <0>…</0>, in any order.
name: Ελληνικά
direction: ltr
date: "{day} {monthName} {year}"
months: [Ιανουαρίου, Φεβρουαρίου, Μαρτίου, Απριλίου, Μαΐου, Ιουνίου, Ιουλίου, Αυγούστου, Σεπτεμβρίου, Οκτωβρίου,
  Νοεμβρίου, Δεκεμβρίου]

# The forms are CLDR's: zero, one, two, few, many, other.
counts:
  character: {one: "{0} χαρακτήρα", other: "{0} χαρακτήρες"}
  check: {one: "{0} έλεγχος", other: "{0} έλεγχοι"}
  copy: {one: "{0} αντίτυπο", other: "{0} αντίτυπα"}
  format: {one: "{0} μορφότυπο", other: "{0} μορφότυπα"}
  group: {one: "{0} ομάδα", other: "{0} ομάδες"}
  item: {one: "{0} στοιχείο", other: "{0} στοιχεία"}
  link: {one: "{0} σύνδεση", other: "{0} συνδέσεις"}
  minute: {one: "{0} λεπτό", other: "{0} λεπτά"}
  other format: {one: "{0} άλλο μορφότυπο", other: "{0} άλλα μορφότυπα"}
  other place: {one: "{0} άλλο σημείο", other: "{0} άλλα σημεία"}
  other repository: {one: "{0} άλλο αποθετήριο", other: "{0} άλλα αποθετήρια"}
  outlet: {one: "{0} έξοδος", other: "{0} έξοδοι"}
  page: {one: "{0} σελίδα", other: "{0} σελίδες"}
  record or description: {one: "{0} εγγραφή ή περιγραφή", other: "{0} εγγραφές ή περιγραφές"}
  record: {one: "{0} εγγραφή", other: "{0} εγγραφές"}
  repository: {one: "{0} αποθετήριο", other: "{0} αποθετήρια"}
  request: {one: "{0} αίτημα", other: "{0} αιτήματα"}
  result: {one: "{0} αποτέλεσμα", other: "{0} αποτελέσματα"}
  sample: {one: "{0} δείγμα", other: "{0} δείγματα"}
  second: {one: "{0} δευτερόλεπτο", other: "{0} δευτερόλεπτα"}
  set: {one: "{0} σύνολο", other: "{0} σύνολα"}
  source: {one: "{0} πηγή", other: "{0} πηγές"}
  visit: {one: "{0} επίσκεψη", other: "{0} επισκέψεις"}
  work: {one: "{0} έργο", other: "{0} έργα"}

messages:
  "Advanced search": "Σύνθετη αναζήτηση"
  "Your harvest bag": "Το καλάθι συγκομιδής σας"
  "A shared harvest bag": "Κοινόχρηστο καλάθι συγκομιδής"
  "Browse": "Περιήγηση"
  "Browse by subject": "Περιήγηση κατά θέμα"
  "Catalogue": "Κατάλογος"
  "Check a repository": "Έλεγχος αποθετηρίου"
  "Test any OAI-PMH repository against the protocol, and see how to mend what fails.":
    "Ελέγξτε αν ένα αποθετήριο τηρεί το OAI-PMH και δείτε πώς διορθώνονται τα σφάλματα."
  "Collections": "Συλλογές"
  "Curate {0}": "Επιμέλεια: {0}"
  "Graph of linked repositories": "Γράφος συνδεδεμένων αποθετηρίων"
  "Find a record by its identifier": "Εύρεση εγγραφής με το αναγνωριστικό της"
  "Find OAI-PMH repositories by what they hold": "Βρείτε αποθετήρια OAI-PMH από το περιεχόμενό τους"
  "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.":
    "Μητρώο αποθετηρίων OAI-PMH, με αναζήτηση σε περιγραφές, σύνολα και δείγματα εγγραφών."
  "Statistics": "Στατιστικά"
  "Claim {0}": "Διεκδίκηση: {0}"
  "Your entry: {0}": "Η καταχώρισή σας: {0}"
  "The entry is withdrawn": "Η καταχώριση αποσύρθηκε"
  "Search": "Αναζήτηση"
  "Search help": "Βοήθεια αναζήτησης"
  "The JSON API": "Το JSON API"
  "Suggest a repository": "Πρόταση αποθετηρίου"
  "but not": "αλλά όχι"
  "Anywhere": "Οπουδήποτε"
  "Name": "Όνομα"
  "Description": "Περιγραφή"
  "Subject": "Θέμα"
  "A set’s name": "Όνομα συνόλου"
  "A set’s description": "Περιγραφή συνόλου"
  "A set’s spec": "Κωδικός συνόλου"
  "A sample’s title": "Τίτλος δείγματος"
  "A sample’s text": "Κείμενο δείγματος"
  "Language": "Γλώσσα"
  "Country": "Χώρα"
  "Software": "Λογισμικό"
  "Format": "Μορφότυπο"
  "Domain": "Τομέας"
  "all these words": "όλες οι λέξεις"
  "any of these words": "κάποια από τις λέξεις"
  "this phrase": "αυτή η φράση"
  "exactly this": "ακριβώς αυτό"
  "Repositories": "Αποθετήρια"
  "Sets": "Σύνολα"
  "Fill in the lines that you need. The form writes them as a query in CQL, which programs can also send by SRU.":
    "Συμπληρώστε όσες γραμμές χρειάζεστε. Η φόρμα τις γράφει ως ερώτημα CQL, που στέλνεται και μέσω SRU."
  "What to find": "Τι αναζητάτε"
  "Condition {0}": "Συνθήκη {0}"
  "Search in": "Αναζήτηση σε"
  "How it joins the lines above": "Σύνδεση με τις προηγούμενες γραμμές"
  "Where to search": "Πού θα γίνει η αναζήτηση"
  "How to match": "Τρόπος ταιριάσματος"
  "Words": "Λέξεις"
  "Each line joins all the lines above it. Words match as typed, and * stands for any letters.":
    "Κάθε γραμμή συνδέεται με όλες τις προηγούμενες. Οι λέξεις ισχύουν όπως γράφονται, και το * σημαίνει οποιαδήποτε γράμματα."
  "Show the CQL, and more lines": "Εμφάνιση CQL και άλλων γραμμών"
  "The query in CQL": "Το ερώτημα σε CQL"
  "Search with it, and edit it there": "Αναζήτηση και επεξεργασία εκεί"
  "about {0}": "περίπου {0}"
  "an unknown number of records": "άγνωστος αριθμός εγγραφών"
  "Nothing was added.": "Δεν προστέθηκε τίποτα."
  "Added to your bag.": "Προστέθηκε στο καλάθι."
  "Added {0} to your bag.": "Προστέθηκαν στο καλάθι: {0}."
  "It already had {0}.": "Υπήρχαν ήδη: {0}."
  "{0} had to be left out.": "Παραλείφθηκαν: {0}."
  "What your search matched is in your bag.": "Ό,τι βρήκε η αναζήτηση είναι στο καλάθι σας."
  "Matching sets": "Σύνολα που ταιριάζουν"
  "Whole repositories, where no set matched": "Ολόκληρα αποθετήρια, όπου δεν ταίριαξε σύνολο"
  "To expect from them": "Αναμένονται από αυτά"
  "Nothing was imported.": "Δεν εισήχθη τίποτα."
  "This bag is empty.": "Αυτό το καλάθι είναι άδειο."
  "Your bag is empty.": "Το καλάθι σας είναι άδειο."
  "Gather the repositories and sets that you want to harvest, with <0>Add to bag</0> on any result or page. Then take the list away as a script for metha or Catmandu, as settings for VuFind or RecordManager, or as plain data.":
    "Μαζέψτε αποθετήρια και σύνολα για συγκομιδή με το <0>Στο καλάθι</0>. Πάρτε μετά τη λίστα ως σενάριο για metha ή Catmandu, ως ρυθμίσεις για VuFind ή RecordManager, ή ως απλά δεδομένα."
  "You need no account: a cookie in this browser opens the bag, which is kept until it has not been used for a year.":
    "Δεν χρειάζεται λογαριασμός: ένα cookie ανοίγει το καλάθι, που διαγράφεται μετά από έναν χρόνο αχρησίας."
  "Search for sets": "Αναζήτηση συνόλων"
  "{0} from {1}. Expect {2}.": "{0} από {1}. Αναμένονται: {2}."
  "The registry has no count for {0}.": "Το μητρώο δεν έχει καταμέτρηση για {0}."
  "Export": "Εξαγωγή"
  "Copy all to my bag": "Αντιγραφή όλων στο καλάθι μου"
  "Check {0} before you harvest.": "Ελέγξτε {0} πριν από τη συγκομιδή."
  "Show all items": "Εμφάνιση όλων"
  "Show only items with a warning": "Μόνο όσα έχουν προειδοποίηση"
  "Remove what is already covered": "Αφαίρεση όσων ήδη καλύπτονται"
  "Items": "Στοιχεία"
  "Empty the bag": "Άδειασμα καλαθιού"
  "Yes, remove {0}": "Ναι, αφαίρεση: {0}"
  "The whole repository": "Ολόκληρο το αποθετήριο"
  "Set {0} of {1}": "Σύνολο {0} από {1}"
  "Remove": "Αφαίρεση"
  "Format:": "Μορφότυπο:"
  "Format of {0}": "Μορφότυπο για {0}"
  "{0} (gone)": "{0} (καταργήθηκε)"
  "Change the format": "Αλλαγή μορφοτύπου"
  "On a schedule": "Προγραμματισμένα"
  "Harvester": "Πρόγραμμα συγκομιδής"
  "How often": "Συχνότητα"
  "daily": "καθημερινά"
  "weekly": "εβδομαδιαία"
  "monthly": "μηνιαία"
  "Get crontab": "Λήψη crontab"
  "Share and follow": "Κοινοποίηση και παρακολούθηση"
  "Anyone with this link can see and export the bag, but not change it.":
    "Όποιος έχει τον σύνδεσμο βλέπει και εξάγει το καλάθι, αλλά δεν το αλλάζει."
  "News of its repositories": "Νέα των αποθετηρίων του"
  "Import": "Εισαγωγή"
  "Add the items of a bag that was exported as XML.": "Προσθήκη των στοιχείων καλαθιού που εξήχθη ως XML."
  "Add to bag": "Στο καλάθι"
  "Remove from the bag": "Αφαίρεση από το καλάθι"
  "In bag": "Προστέθηκε"
  ", remove: {0}": ", αφαίρεση: {0}"
  "Add all matches to bag": "Όλα τα ευρήματα στο καλάθι"
  "Add whole repositories": "Προσθήκη ολόκληρων αποθετηρίων"
  "Matches are the matching sets, or the whole repository where no set matches.":
    "Ευρήματα είναι τα σύνολα που ταιριάζουν ή, αν δεν ταιριάζει κανένα, όλο το αποθετήριο."
  "Add all {0} to bag": "Όλα στο καλάθι ({0})"
  "The server refused the change.": "Ο διακομιστής αρνήθηκε την αλλαγή."
  "The server could not be reached. Reload the page to see what is in your bag.":
    "Ο διακομιστής δεν απαντά. Ανανεώστε τη σελίδα για να δείτε το καλάθι σας."
  "Commonest first": "Πρώτα τα συχνότερα"
  "A to Z": "Αλφαβητικά"
  "Greek": "Ελληνικό"
  "Cyrillic": "Κυριλλικό"
  "Hebrew": "Εβραϊκό"
  "Arabic": "Αραβικό"
  "Subjects drawn from names, descriptions and sample records.":
    "Θέματα από ονόματα, περιγραφές και δείγματα."
  "Subjects together with all that lie below them.": "Θέματα μαζί με όλα τα στενότερά τους."
  "Classes and divisions of the Dewey Decimal Classification.":
    "Τάξεις και υποδιαιρέσεις της ταξινόμησης Dewey."
  "The metadata prefixes that repositories offer.":
    "Τα προθέματα μεταδεδομένων που προσφέρουν τα αποθετήρια."
  "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.":
    "Σύνολα κατά κωδικό, κοινό από σύμβαση ή τύχη. Οι συμβάσεις προηγούνται."
  "The internet domains that base URLs lie in.": "Οι διαδικτυακοί τομείς των βασικών URL."
  "Repositories that name others as friends or sources, or are named by them.":
    "Αποθετήρια που αναφέρουν άλλα ως φίλους ή πηγές, ή αναφέρονται από αυτά."
  "The languages of descriptions and sample records.": "Οι γλώσσες των περιγραφών και των δειγμάτων."
  "Where repositories seem to be, mostly by their domain.":
    "Πού φαίνεται να βρίσκονται τα αποθετήρια, κυρίως από τον τομέα τους."
  "The platforms that repositories seem to run.":
    "Οι πλατφόρμες που φαίνεται να χρησιμοποιούν τα αποθετήρια."
  "Named groups of repositories.": "Επώνυμες ομάδες αποθετηρίων."
  "How the last visit went.": "Πώς πήγε η τελευταία επίσκεψη."
  "The verdict of the latest conformance report.": "Το πόρισμα της τελευταίας αναφοράς συμμόρφωσης."
  "Whether a repository passes on the records of others.": "Αν ένα αποθετήριο αναδιανέμει εγγραφές άλλων."
  "Guidelines that a repository’s sets or formats are named after.":
    "Οδηγίες από τις οποίες ονομάζονται σύνολα ή μορφότυπα."
  "The version of OAI-PMH.": "Η έκδοση του OAI-PMH."
  "Whether a repository reports the records that it has deleted.":
    "Αν ένα αποθετήριο δηλώνει τις διαγραμμένες εγγραφές."
  "The encodings that repositories offer for their answers.":
    "Οι κωδικοποιήσεις που προσφέρονται για τις απαντήσεις."
  "The XML namespaces that repositories use.": "Οι χώροι ονομάτων XML των αποθετηρίων."
  "The repository identifiers found in sample records.": "Τα αναγνωριστικά αποθετηρίων στα δείγματα."
  "Ways into the registry that need no search word. The numbers count repositories.":
    "Δρόμοι στο μητρώο χωρίς λέξη αναζήτησης. Οι αριθμοί μετρούν αποθετήρια."
  "By subject": "Κατά θέμα"
  "The numbers count works.": "Οι αριθμοί μετρούν έργα."
  "These are the values within your search.": "Αυτές είναι οι τιμές μέσα στην αναζήτησή σας."
  "Back to the results": "Πίσω στα αποτελέσματα"
  "Order": "Σειρά"
  "There are no values here.": "Δεν υπάρχουν τιμές εδώ."
  "Pages": "Σελίδες"
  "← Previous": "← Προηγούμενη"
  "Next →": "Επόμενη →"
  "Part of a value": "Μέρος τιμής"
  "Part of a word": "Μέρος λέξης"
  "Filter the list": "Φιλτράρισμα"
  "Start at a letter": "Έναρξη από γράμμα"
  "The numbers count repositories.": "Οι αριθμοί μετρούν αποθετήρια."
  "No subjects are known yet. They appear as repositories are harvested.":
    "Δεν υπάρχουν ακόμη θέματα. Εμφανίζονται με τη συγκομιδή."
  "Common subjects": "Συχνά θέματα"
  "All subjects, the commonest first": "Όλα τα θέματα, πρώτα τα συχνότερα"
  "All fields": "Όλα τα πεδία"
  "Each counts with all that lie below it, in whatever language a repository names them.":
    "Καθένα μετρά μαζί με τα στενότερά του, σε όποια γλώσσα κι αν αναφέρονται."
  "Dewey classes": "Τάξεις Dewey"
  "For the repositories that classify their sets or records.":
    "Για αποθετήρια που ταξινομούν τα σύνολα ή τις εγγραφές τους."
  "Title": "Τίτλος"
  "Creator": "Δημιουργός"
  "Date": "Ημερομηνία"
  "Type": "Τύπος"
  "Publisher": "Εκδότης"
  "Identifier": "Αναγνωριστικό"
  "Rights": "Δικαιώματα"
  "Link": "Σύνδεσμος"
  "Full": "Πλήρης"
  "Changes": "Αλλαγές"
  "Every record of these sources, harvested in full and kept in step with them.":
    "Κάθε εγγραφή αυτών των πηγών, με πλήρη συγκομιδή και συνεχή ενημέρωση."
  "The catalogue": "Ο κατάλογος"
  "Search words": "Λέξεις αναζήτησης"
  "Title, creator or subject": "Τίτλος, δημιουργός ή θέμα"
  "with failures": "με αποτυχίες"
  "This list shows only some of the sources.": "Η λίστα δείχνει μόνο ορισμένες πηγές."
  "Show all sources": "Όλες οι πηγές"
  "This registry has no catalogue.": "Αυτό το μητρώο δεν έχει κατάλογο."
  "Its operator can harvest the repositories and sets of a bag in full. Their records can then be searched here.":
    "Ο διαχειριστής μπορεί να κάνει πλήρη συγκομιδή ενός καλαθιού. Οι εγγραφές αναζητούνται τότε εδώ."
  "Go to your bag": "Στο καλάθι σας"
  "Last syncs": "Τελευταίοι συγχρονισμοί"
  "Records that have each field": "Εγγραφές που έχουν κάθε πεδίο"
  "No records": "Καμία εγγραφή"
  "Not synced yet": "Δεν συγχρονίστηκε ακόμη"
  "No sync has ended yet.": "Κανένας συγχρονισμός δεν τελείωσε ακόμη."
  "Started": "Έναρξη"
  "Kind": "Είδος"
  "Added": "Νέες"
  "Changed": "Αλλαγμένες"
  "Deleted": "Διαγραμμένες"
  "Unchanged": "Αμετάβλητες"
  "Status": "Κατάσταση"
  "Source": "Πηγή"
  "A date, a type or a language counts only if it could be read.":
    "Ημερομηνία, τύπος και γλώσσα μετρούν μόνο αν διαβάστηκαν."
  "Repository": "Αποθετήριο"
  "Set": "Σύνολο"
  "Calendar": "Ημερολόγιο"
  "Source since": "Πηγή από"
  "Last full sync": "Τελευταίος πλήρης συγχρονισμός"
  "Failed syncs": "Αποτυχημένοι συγχρονισμοί"
  "Removals that wait": "Αφαιρέσεις σε αναμονή"
  "Source id": "Κωδικός πηγής"
  "Records that cannot be had": "Μη διαθέσιμες εγγραφές"
  "The repository lists them, but does not give them. Each sync tries them again.":
    "Το αποθετήριο τις απαριθμεί, αλλά δεν τις δίνει. Κάθε συγχρονισμός ξαναδοκιμάζει."
  "Only the first of them are listed.": "Εμφανίζονται μόνο οι πρώτες."
  "Commonest unread values": "Συχνότερες μη αναγνωσμένες τιμές"
  "Every date, type, language and statement of rights could be read.":
    "Διαβάστηκε κάθε ημερομηνία, τύπος, γλώσσα και δήλωση δικαιωμάτων."
  "No rule gives these a normal form. The records keep them as they are, but no facet counts them.":
    "Κανένας κανόνας δεν τις κανονικοποιεί. Διατηρούνται, αλλά καμία όψη δεν τις μετρά."
  "Field": "Πεδίο"
  "Value": "Τιμή"
  "Records": "Εγγραφές"
  "Test any public OAI-PMH repository, registered here or not, and see how to mend what fails. It takes a minute or two.":
    "Ελέγξτε οποιοδήποτε δημόσιο αποθετήριο OAI-PMH, καταχωρισμένο ή όχι, και δείτε πώς διορθώνονται τα σφάλματα. Διαρκεί ένα δυο λεπτά."
  "Base URL": "Βασικό URL"
  "The address that answers {0}, not the home page.": "Η διεύθυνση που απαντά στο {0}, όχι η αρχική σελίδα."
  "Check it": "Έλεγχος"
  "What is checked": "Τι ελέγχεται"
  "Protocol": "Πρωτόκολλο"
  "Metadata": "Μεταδεδομένα"
  "Discoverability": "Ευρεσιμότητα"
  "Readiness": "Ετοιμότητα"
  "The command {0} makes the same report on your own machine, for private addresses too.":
    "Η εντολή {0} φτιάχνει την ίδια αναφορά στον υπολογιστή σας, και για ιδιωτικές διευθύνσεις."
  "The check is running": "Ο έλεγχος εκτελείται"
  "Waiting for its turn.": "Περιμένει τη σειρά του."
  "{0} sent in {1}. The registry pauses between them, so as not to burden the repository.":
    "Στάλθηκαν {0} σε {1}. Το μητρώο κάνει παύσεις, για να μην επιβαρύνει το αποθετήριο."
  "This page refreshes itself. You can also leave, and come back to its address later.":
    "Η σελίδα ανανεώνεται μόνη της. Μπορείτε και να επιστρέψετε αργότερα."
  "Check again": "Νέος έλεγχος"
  "This is now the report on <0>the repository’s page</0>.":
    "Αυτή είναι πλέον η αναφορά στη <0>σελίδα του αποθετηρίου</0>."
  "Conformance": "Συμμόρφωση"
  "Claim this entry": "Διεκδίκηση της καταχώρισης"
  "If you run this repository, prove it, and you can describe it and its sets in your own words, ask for a new visit, or withdraw it. You need no account.":
    "Αν διαχειρίζεστε το αποθετήριο, αποδείξτε το, και θα μπορείτε να περιγράψετε αυτό και τα σύνολά του, να ζητήσετε επίσκεψη ή να το αποσύρετε. Δεν χρειάζεται λογαριασμός."
  "Prove that it is yours": "Αποδείξτε ότι είναι δικό σας"
  "You get a token, and publish it in the repository’s Identify or in a file on its host.":
    "Παίρνετε ένα διακριτικό και το δημοσιεύετε στο Identify ή σε αρχείο στον διακομιστή του αποθετηρίου."
  "The entry was claimed on {0}. A new proof replaces that claim and its secret, and keeps the notes.":
    "Η καταχώριση διεκδικήθηκε στις {0}. Νέα απόδειξη αντικαθιστά τη διεκδίκηση και το κλειδί της· οι σημειώσεις μένουν."
  "Get a token": "Λήψη διακριτικού"
  "Claimed it before?": "Το έχετε ήδη διεκδικήσει;"
  "The entry’s secret": "Το κλειδί της καταχώρισης"
  "Publish this token in one of the two places below. It is no secret, since it works only from this browser, for 90 days.":
    "Δημοσιεύστε το διακριτικό σε ένα από τα δύο σημεία. Δεν είναι μυστικό: ισχύει μόνο από αυτόν τον φυλλομετρητή, για 90 ημέρες."
  "In Identify": "Στο Identify"
  "Put it anywhere in the answer to Identify, such as the repository’s description.":
    "Βάλτε το οπουδήποτε στην απάντηση Identify, π.χ. στην περιγραφή."
  "Look in Identify": "Έλεγχος στο Identify"
  "In a file": "Σε αρχείο"
  "Serve it as plain text at {0}. The file may hold several tokens, one a line.":
    "Διαθέστε το ως απλό κείμενο στο {0}. Το αρχείο μπορεί να έχει πολλά, ένα ανά γραμμή."
  "Look in the file": "Έλεγχος στο αρχείο"
  "A description container for Identify, to copy": "Περιγραφή για το Identify, προς αντιγραφή"
  "You can take the token out again once the claim is proved.":
    "Μετά την απόδειξη μπορείτε να αφαιρέσετε το διακριτικό."
  "Give up this token, or sign in": "Ακύρωση διακριτικού ή σύνδεση"
  "Named groups of repositories. Each is also a search filter, a feed, and a set that you can harvest from this registry.":
    "Επώνυμες ομάδες αποθετηρίων. Καθεμία είναι και φίλτρο, ροή και σύνολο για συγκομιδή από το μητρώο."
  "There are none yet. The operator makes them with {0}, and one appears for each platform that is detected.":
    "Δεν υπάρχουν ακόμη. Ο διαχειριστής τις φτιάχνει με {0}, και εμφανίζεται μία για κάθε πλατφόρμα."
  "Collections inside {0}": "Συλλογές μέσα σε {0}"
  "By platform": "Κατά πλατφόρμα"
  "Platforms": "Πλατφόρμες"
  "Inside it": "Περιέχει"
  "Collections inside this one": "Συλλογές μέσα σε αυτήν"
  "This collection": "Αυτή η συλλογή"
  "Search this collection": "Αναζήτηση στη συλλογή"
  "{0} may be out of date: its saved search has failed since {1}, so it keeps the repositories that the search last found. The operator or its curator can narrow the search.":
    "Η συλλογή {0} ίσως είναι παλιά: η αποθηκευμένη αναζήτηση αποτυγχάνει από {1}, οπότε μένουν τα τελευταία ευρήματα. Ο διαχειριστής ή ο επιμελητής μπορεί να την περιορίσει."
  "Use this collection": "Χρήση της συλλογής"
  "Narrow it by subject, format or country": "Περιορισμός κατά θέμα, μορφότυπο ή χώρα"
  "It takes its members from <0>a saved search</0>.":
    "Τα μέλη της προέρχονται από <0>αποθηκευμένη αναζήτηση</0>."
  "News": "Νέα"
  "Download as CSV": "Λήψη ως CSV"
  "Harvest its descriptions from {0} as the set {1}.": "Συγκομιδή των περιγραφών της από {0} ως σύνολο {1}."
  "For its curator": "Για τον επιμελητή"
  "Breadcrumb": "Διαδρομή"
  "Curate this collection": "Επιμέλεια της συλλογής"
  "The registry’s operator can delegate a collection to a curator, who gets a secret for it.":
    "Ο διαχειριστής μπορεί να αναθέσει μια συλλογή σε επιμελητή, που παίρνει ένα κλειδί."
  "The collection’s secret": "Το κλειδί της συλλογής"
  "Sign out": "Αποσύνδεση"
  "It holds {0}: those picked, those that its saved search finds, and those of collections inside it.":
    "Περιέχει {0}: τα επιλεγμένα, όσα βρίσκει η αποθηκευμένη αναζήτηση και όσα έχουν οι υποσυλλογές."
  "Picked repositories": "Επιλεγμένα αποθετήρια"
  "Add repositories": "Προσθήκη αποθετηρίων"
  "One a line: its base URL, its id, or the address of its page here.":
    "Ένα ανά γραμμή: βασικό URL, κωδικός ή διεύθυνση της σελίδας του εδώ."
  "Add": "Προσθήκη"
  "Take out": "Αφαίρεση"
  "Save": "Αποθήκευση"
  "What it is for": "Σκοπός"
  "Saved search": "Αποθηκευμένη αναζήτηση"
  "Paste the address of a results page. Whatever it finds, now or later, is in the collection. Leave it empty for none.":
    "Επικολλήστε τη διεύθυνση μιας σελίδας αποτελεσμάτων. Ό,τι βρίσκει, τώρα ή αργότερα, ανήκει στη συλλογή. Μπορεί να μείνει κενό."
  "Base URLs:": "Βασικά URL:"
  "friends container": "στοιχείο friends"
  "{0} more": "{0} ακόμη"
  "no sets": "χωρίς σύνολα"
  "{0} claimed": "{0} κατά δήλωση"
  "at least {0}": "τουλάχιστον {0}"
  "records not counted": "χωρίς καταμέτρηση εγγραφών"
  "Saved. The change is public, and can be searched.":
    "Αποθηκεύτηκε. Η αλλαγή είναι δημόσια και αναζητήσιμη."
  "The visit is queued. It usually takes a few minutes.":
    "Η επίσκεψη μπήκε στη σειρά. Συνήθως διαρκεί λίγα λεπτά."
  "Sign in": "Σύνδεση"
  "is another version of": "είναι άλλη έκδοση του"
  "exchanges records with": "ανταλλάσσει εγγραφές με"
  "has records from": "έχει εγγραφές από"
  "is a mutual friend of": "είναι αμοιβαίος φίλος με"
  "names as a friend": "αναφέρει ως φίλο"
  "Linked repositories": "Συνδεδεμένα αποθετήρια"
  "No repository in the registry names another as a friend or as the source of its records.":
    "Κανένα αποθετήριο δεν αναφέρει άλλο ως φίλο ή πηγή."
  "Repositories name others as their friends, and as the sources of their records. Here {0} join {1} in {2}.":
    "Τα αποθετήρια αναφέρουν άλλα ως φίλους και ως πηγές εγγραφών. Εδώ: {0}, {1}, {2}."
  "{0} has no links.": "Το {0} δεν έχει συνδέσεις."
  "Around {0}": "Γύρω από {0}"
  "Download this group:": "Λήψη της ομάδας:"
  "All groups": "Όλες οι ομάδες"
  "Each goes by its best connected repository. The numbers count its members.":
    "Καθεμία φέρει το όνομα του πιο συνδεδεμένου αποθετηρίου της. Οι αριθμοί μετρούν μέλη."
  "Download the whole graph:": "Λήψη όλου του γράφου:"
  "Drawing of the links": "Σχέδιο των συνδέσεων"
  "Left out for want of room: {0}, further away or less connected. The graph’s downloads hold all.":
    "Παραλείπονται λόγω χώρου: {0}, πιο μακρινά ή λιγότερο συνδεδεμένα. Οι λήψεις τα έχουν όλα."
  "Only the shortest way to each repository is drawn, which leaves out {0} between them.":
    "Σχεδιάζεται μόνο η συντομότερη διαδρομή προς κάθε αποθετήριο. Παραλείπονται: {0}."
  "The same as a list": "Το ίδιο ως λίστα"
  "not registered": "μη καταχωρισμένο"
  "The drawing scrolls sideways.": "Το σχέδιο κυλά πλάγια."
  "Legend": "Υπόμνημα"
  "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten.":
    "Και οι δύο λέξεις σε μία περιγραφή, σύνολο ή δείγμα. Μετρούν και άλλοι τύποι: το Karte βρίσκει Karten."
  "A subject in any language, with its narrower ones. Little words need not match.":
    "Ένα θέμα σε κάθε γλώσσα, με τα στενότερά του. Οι μικρές λέξεις δεν χρειάζεται να ταιριάζουν."
  "These very words, in this order, and not translated.":
    "Αυτές ακριβώς οι λέξεις, με αυτή τη σειρά, χωρίς μετάφραση."
  "Any word that starts like this.": "Κάθε λέξη που αρχίζει έτσι."
  "Either word.": "Μία από τις δύο λέξεις."
  "The first word, where the second is not. So does maps -genetic.":
    "Η πρώτη λέξη, όπου λείπει η δεύτερη. Το ίδιο και το maps -genetic."
  "Both words, just as without AND. Type AND, OR and NOT in capitals.":
    "Και οι δύο λέξεις, όπως χωρίς τελεστή. Γράφετε τους τελεστές με κεφαλαία."
  "Repositories that have a set of this name and offer MODS.":
    "Αποθετήρια με σύνολο αυτού του ονόματος που προσφέρουν MODS."
  "Both words in the description of one set.": "Και οι δύο λέξεις στην περιγραφή ενός συνόλου."
  "Booleans combine whole repositories: those with the one set and without the other.":
    "Οι τελεστές συνδυάζουν ολόκληρα αποθετήρια: όσα έχουν το ένα σύνολο και όχι το άλλο."
  "A set of this subject, in any language, as in the search box.":
    "Σύνολο με αυτό το θέμα, σε κάθε γλώσσα, όπως στο πλαίσιο αναζήτησης."
  "A name with this word, give or take a typing mistake.":
    "Όνομα με αυτή τη λέξη, ακόμη και με τυπογραφικό λάθος."
  "Large repositories, the largest first.": "Μεγάλα αποθετήρια, πρώτα τα μεγαλύτερα."
  "Those whose description has changed since that day.": "Όσα άλλαξαν περιγραφή από εκείνη την ημέρα."
  "A library’s, archive’s or journal’s service that offers its records by OAI-PMH.":
    "Υπηρεσία βιβλιοθήκης, αρχείου ή περιοδικού που διαθέτει εγγραφές μέσω OAI-PMH."
  "The address at which a repository answers harvesters. It is not its home page.":
    "Η διεύθυνση όπου το αποθετήριο απαντά στη συγκομιδή. Δεν είναι η αρχική του σελίδα."
  "Identify": "Identify"
  "A repository’s description of itself.": "Η αυτοπεριγραφή ενός αποθετηρίου."
  "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for.":
    "Μέρος αποθετηρίου με δική του συγκομιδή. Ζητείται με τον κωδικό του (setSpec)."
  "Record": "Εγγραφή"
  "The description of one thing, such as a book or a photograph, in one format.":
    "Η περιγραφή ενός τεκμηρίου, π.χ. βιβλίου ή φωτογραφίας, σε ένα μορφότυπο."
  "A way to write records, such as oai_dc (Dublin Core) or mods.":
    "Τρόπος γραφής εγγραφών, όπως oai_dc (Dublin Core) ή mods."
  "Sample": "Δείγμα"
  "One of the few records that the registry keeps, to show what a repository or a set holds.":
    "Μία από τις λίγες εγγραφές που κρατά το μητρώο, για να δείχνει το περιεχόμενο."
  "Visit": "Επίσκεψη"
  "The registry’s own short harvest of a repository: its Identify, its sets and some samples.":
    "Η σύντομη συγκομιδή του μητρώου: Identify, σύνολα και λίγα δείγματα."
  "Harvest": "Συγκομιδή"
  "To copy all records of a repository or a set, and later their changes.":
    "Αντιγραφή όλων των εγγραφών αποθετηρίου ή συνόλου, και αργότερα των αλλαγών τους."
  "Bag": "Καλάθι"
  "Your list of repositories and sets to harvest.": "Η λίστα σας με αποθετήρια και σύνολα για συγκομιδή."
  "Collection": "Συλλογή"
  "A named group of repositories.": "Επώνυμη ομάδα αποθετηρίων."
  "The registry knows three kinds of text of each repository: its Identify answer, the names and descriptions of its sets, and some sample records. Each result says in which of them your words were found.":
    "Το μητρώο γνωρίζει τρία είδη κειμένου για κάθε αποθετήριο: το Identify, τα ονόματα και τις περιγραφές των συνόλων, και δείγματα. Κάθε αποτέλεσμα λέει πού βρέθηκαν οι λέξεις σας."
  "The search box": "Το πλαίσιο αναζήτησης"
  "Case and accents make no difference, in any script, and no word is too common to be searched. The subjects in the thesaurus are translated, and the page says what else it searched for; other words and names are not. A repository ranks by how much it has on the subject. If no single place holds all your words, the results are those that hold them in different places, and the page says so.":
    "Πεζά, κεφαλαία και τόνοι δεν έχουν σημασία, και καμία λέξη δεν είναι υπερβολικά κοινή. Τα θέματα του θησαυρού μεταφράζονται, και η σελίδα λέει τι άλλο αναζήτησε· άλλες λέξεις και ονόματα όχι. Ένα αποθετήριο κατατάσσεται κατά το πόσα έχει για το θέμα. Αν κανένα σημείο δεν έχει όλες τις λέξεις, εμφανίζονται όσα τις έχουν σε διαφορετικά σημεία, με σχετική ένδειξη."
  "A list of sets goes by each set’s own name, spec and description, unless you choose to search its sample records too.":
    "Η λίστα συνόλων βασίζεται σε όνομα, κωδικό και περιγραφή, εκτός αν επιλέξετε και τα δείγματα."
  "Filters": "Φίλτρα"
  "Two filters of one kind, such as two formats, let either through. Filters of different kinds must all hold. The whole search is in the page’s address, so you can bookmark it or pass it on.":
    "Από δύο φίλτρα ίδιου είδους αρκεί το ένα. Φίλτρα διαφορετικού είδους πρέπει να ισχύουν όλα. Όλη η αναζήτηση βρίσκεται στη διεύθυνση, ώστε να την κρατήσετε ή να τη στείλετε."
  "CQL": "CQL"
  "For more exact questions, <0>search in CQL</0>, the Contextual Query Language. <1>The advanced form</1> writes it for you. Programs can send the same queries by SRU: {2} finds repositories, and {3} finds sets.":
    "Για ακριβέστερα ερωτήματα, <0>αναζητήστε με CQL</0>. <1>Η σύνθετη φόρμα</1> τα γράφει για εσάς. Τα προγράμματα τα στέλνουν μέσω SRU: το {2} βρίσκει αποθετήρια και το {3} σύνολα."
  "Clauses combine with {0}, {1}, {2} and {3}. In a term, {4} stands for any characters and {5} stands for one. An index with no prefix is one of {6}.":
    "Οι όροι συνδυάζονται με {0}, {1}, {2} και {3}. Το {4} σημαίνει οποιουσδήποτε χαρακτήρες και το {5} έναν. Ευρετήριο χωρίς πρόθεμα ανήκει στο {6}."
  "Indexes": "Ευρετήρια"
  "CQL indexes": "Ευρετήρια CQL"
  "Relations": "Σχέσεις"
  "The catalogue holds every record of its sources. Records that describe the same thing are the copies of one work, and make one hit.":
    "Ο κατάλογος έχει κάθε εγγραφή των πηγών του. Εγγραφές για το ίδιο τεκμήριο είναι αντίτυπα ενός έργου και δίνουν ένα αποτέλεσμα."
  "Its search box takes the same words as the registry’s. If no work holds them all, it lists those that hold some, so you can paste a whole citation. In CQL it has indexes of its own.":
    "Δέχεται τις ίδιες λέξεις με το μητρώο. Αν κανένα έργο δεν τις έχει όλες, δείχνει όσα έχουν μερικές, οπότε μπορείτε να επικολλήσετε ολόκληρη παραπομπή. Στη CQL έχει δικά του ευρετήρια."
  "CQL indexes of the catalogue": "Ευρετήρια CQL του καταλόγου"
  "Words used here": "Γλωσσάρι"
  "Limits": "Όρια"
  "A query may have {0} characters, {1} words or clauses and {2} levels of parentheses. Its masks may stand for {3} words, and it may take {4} seconds.":
    "Ένα ερώτημα μπορεί να έχει {0} χαρακτήρες, {1} λέξεις ή όρους και {2} επίπεδα παρενθέσεων. Οι μπαλαντέρ του καλύπτουν έως {3} λέξεις, και διαρκεί έως {4} δευτερόλεπτα."
  "Index": "Ευρετήριο"
  "Holds": "Περιέχει"
  "· sorts": "· ταξινομεί"
  "Among sets:": "Στα σύνολα:"
  "CQL relations": "Σχέσεις CQL"
  "Modifiers": "Τροποποιητές"
  "Answered on {0} of {1} ({2})": "Απάντησε σε {0} από {1} ({2})"
  "Steady at {0}": "Σταθερά {0}"
  "Between {0} and {1}": "Από {0} έως {1}"
  "Visits": "Επισκέψεις"
  "The next visit is due on {0}.": "Η επόμενη επίσκεψη είναι στις {0}."
  "What had to be repaired or worked round": "Τι διορθώθηκε ή παρακάμφθηκε"
  "Every visit": "Όλες οι επισκέψεις"
  "One bar for each visit; a short one failed": "Μία ράβδος ανά επίσκεψη· η κοντή απέτυχε"
  "Since {0}": "Από {0}"
  "The number of records over time": "Ο αριθμός εγγραφών στον χρόνο"
  "{0} on {1}": "{0} στις {1}"
  "When (UTC)": "Πότε (UTC)"
  "Outcome": "Έκβαση"
  "and {0} more": "και {0} ακόμη"
  "Add whole repository": "Ολόκληρο στο καλάθι"
  "Matching:": "Ταιριάζουν:"
  "Also found in {0}": "Βρέθηκε και σε {0}"
  "List its matching sets": "Τα σύνολα που ταιριάζουν"
  "in the set {0}": "στο σύνολο {0}"
  "Found in its name": "Βρέθηκε στο όνομα"
  "Add set": "Προσθήκη συνόλου"
  "setSpec {0}": "setSpec {0}"
  "This spec in all repositories": "Αυτός ο κωδικός σε όλα τα αποθετήρια"
  "The repository did not answer on the last visit. <0>Its page says why</0>.":
    "Το αποθετήριο δεν απάντησε στην τελευταία επίσκεψη. <0>Η σελίδα του λέει γιατί</0>."
  "So its spec claims, under the convention {0}.": "Έτσι δηλώνει ο κωδικός του, κατά τη σύμβαση {0}."
  "The repository gives no description of this set.": "Το αποθετήριο δεν περιγράφει αυτό το σύνολο."
  "Sets inside it": "Υποσύνολα"
  "Go on in the repository’s tree →": "Συνέχεια στο δέντρο του αποθετηρίου →"
  "Technical details": "Τεχνικές λεπτομέρειες"
  "The set as stored": "Το σύνολο όπως αποθηκεύτηκε"
  "Sample record": "Δείγμα εγγραφής"
  "A copy of one record, kept to show what the repository holds.":
    "Αντίγραφο μίας εγγραφής, που δείχνει τι περιέχει το αποθετήριο."
  "The record holds no text.": "Η εγγραφή δεν έχει κείμενο."
  "Header": "Κεφαλίδα"
  "At its repository": "Στο αποθετήριό της"
  "The record as stored": "Η εγγραφή όπως αποθηκεύτηκε"
  "Harvest more like it": "Συγκομιδή παρόμοιων"
  "The set {0}": "Το σύνολο {0}"
  "All of {0}": "Όλο το {0}"
  "Datestamp": "Χρονοσήμανση"
  "Harvested from": "Συγκομιδή από"
  "Formats": "Μορφότυπα"
  "The repository’s formats are not known.": "Τα μορφότυπα του αποθετηρίου είναι άγνωστα."
  "Request": "Αίτημα"
  "Namespace": "Χώρος ονομάτων"
  "Schema": "Σχήμα"
  "Sample identifier": "Δείγμα αναγνωριστικού"
  "Sample token": "Δείγμα διακριτικού"
  "Sampled": "Δειγματοληψία"
  "Sets and their numbers of records": "Σύνολα και αριθμοί εγγραφών"
  "These sets have not been sampled in {0} yet.": "Δεν υπάρχει ακόμη δείγμα αυτών των συνόλων σε {0}."
  "{0}; open a sample": "{0}· άνοιγμα δείγματος"
  "failed": "απέτυχε"
  "Counts link to a sample, and are exact unless marked: ≈ as claimed, ≥ at least, – not sampled yet.":
    "Οι αριθμοί οδηγούν σε δείγμα και είναι ακριβείς, εκτός από: ≈ κατά δήλωση, ≥ τουλάχιστον, – χωρίς δείγμα ακόμη."
  "Sample records": "Δείγματα εγγραφών"
  "At {0} bytes it is too long to show here.": "Με {0} byte είναι πολύ μεγάλο για εμφάνιση."
  "Download the XML": "Λήψη του XML"
  "Skip to the content": "Μετάβαση στο περιεχόμενο"
  "A demo: all these repositories are fictional.": "Επίδειξη: όλα τα αποθετήρια είναι φανταστικά."
  "Main": "Κύριο μενού"
  "Search the catalogue": "Αναζήτηση στον κατάλογο"
  "The registry": "Το μητρώο"
  "Search the registry": "Αναζήτηση στο μητρώο"
  "Subject, name or address": "Θέμα, όνομα ή διεύθυνση"
  "Contact": "Επικοινωνία"
  "oaiscout {0} is a registry of OAI-PMH repositories that describes each one by what it holds.":
    "Το oaiscout {0} είναι μητρώο αποθετηρίων OAI-PMH που περιγράφει το καθένα από το περιεχόμενό του."
  "Go to the home page": "Στην αρχική σελίδα"
  "Harvest the catalogue": "Συγκομιδή του καταλόγου"
  "Outlets": "Έξοδοι"
  "Outlet": "Έξοδος"
  "OAI-PMH base URL": "Βασικό URL OAI-PMH"
  "Records in each format": "Εγγραφές ανά μορφότυπο"
  "All records": "Όλες οι εγγραφές"
  "This outlet is being built, so its counts are not final.":
    "Η έξοδος δημιουργείται, οπότε οι αριθμοί δεν είναι τελικοί."
  "Filter": "Φίλτρο"
  "Duplicates": "Διπλότυπα"
  "One record for each work": "Μία εγγραφή ανά έργο"
  "Every copy of a work": "Κάθε αντίτυπο έργου"
  "Left out of {0}": "Εκτός {0}"
  "Left out": "Εκτός"
  "Spec": "Κωδικός"
  "{0} without {1}": "{0} χωρίς {1}"
  "A modifier would mend this:": "Ένας τροποποιητής θα το διόρθωνε:"
  "Only the first of them are listed. {0} names them all.":
    "Εμφανίζονται μόνο οι πρώτες. Το {0} τις δίνει όλες."
  "With a description": "Με περιγραφή"
  "With only a name": "Μόνο με όνομα"
  "All their sets": "Όλα τα σύνολά τους"
  "Some of them": "Μερικά"
  "None of them": "Κανένα"
  "They have no sets": "Δεν έχουν σύνολα"
  "Find repositories by what they hold": "Βρείτε αποθετήρια από το περιεχόμενό τους"
  "Search the descriptions, the sets and samples of the records of OAI-PMH repositories, and see where each one matches.":
    "Αναζητήστε σε περιγραφές, σύνολα και δείγματα αποθετηρίων OAI-PMH και δείτε πού ταιριάζει το καθένα."
  "In any language. Use {0}, {1}, {2} and {3}, or see the <4>search help</4>.":
    "Σε κάθε γλώσσα. Χρησιμοποιήστε {0}, {1}, {2} και {3}, ή δείτε τη <4>βοήθεια</4>."
  "Main subjects": "Κύρια θέματα"
  "Browse all subjects": "Όλα τα θέματα"
  "Recently added": "Πρόσφατες προσθήκες"
  "All repositories, the newest first": "Όλα τα αποθετήρια, πρώτα τα νεότερα"
  "The registry is empty": "Το μητρώο είναι άδειο"
  "Harvest some repositories to fill it. These commands work while the portal is running; give them the same {0} directory.":
    "Κάντε συγκομιδή μερικών αποθετηρίων. Οι εντολές δουλεύουν όσο τρέχει η πύλη· δώστε τους τον ίδιο φάκελο {0}."
  "Some addresses were tried, but none has answered as a repository yet. Their pages say why:":
    "Δοκιμάστηκαν διευθύνσεις, αλλά καμία δεν απάντησε ως αποθετήριο. Οι σελίδες τους λένε γιατί:"
  "Start with well-known repositories": "Ξεκινήστε με γνωστά αποθετήρια"
  "Or name your own": "Ή δώστε δικά σας"
  "Then reload this page. To look around first with fictional repositories, run {0}.":
    "Μετά ανανεώστε τη σελίδα. Για δοκιμή με φανταστικά αποθετήρια, τρέξτε {0}."
  "of the sets described": "των συνόλων με περιγραφή"
  "{0} counted or claimed": "{0} κατά μέτρηση ή δήλωση"
  "Show all": "Εμφάνιση όλων"
  "Set descriptions": "Περιγραφές συνόλων"
  "A set that describes itself can be found by its subject.":
    "Ένα σύνολο με περιγραφή βρίσκεται από το θέμα του."
  "Repositories that describe": "Αποθετήρια που περιγράφουν"
  "For how many of its sets a repository gives a description.":
    "Για πόσα σύνολά του δίνει περιγραφή ένα αποθετήριο."
  "Your entry": "Η καταχώρισή σας"
  "claimed {0}": "διεκδικήθηκε στις {0}"
  "<0>The entry is yours.</0> Keep this secret, and publish it nowhere: it signs you in from any browser. If you lose it, claim the entry again.":
    "<0>Η καταχώριση είναι δική σας.</0> Φυλάξτε το κλειδί και μην το δημοσιεύσετε: σας συνδέει από παντού. Αν το χάσετε, διεκδικήστε την ξανά."
  "Describe the repository": "Περιγράψτε το αποθετήριο"
  "What it holds, in any language. Plain text, up to {0} characters.":
    "Τι περιέχει, σε όποια γλώσσα. Απλό κείμενο, έως {0} χαρακτήρες."
  "Subjects": "Θέματα"
  "One a line, up to {0}. All these fields are public, searchable, and marked as yours. Empty them to delete the note.":
    "Ένα ανά γραμμή, έως {0}. Όλα τα πεδία είναι δημόσια, αναζητήσιμα και σημειώνονται ως δικά σας. Αδειάστε τα για διαγραφή."
  "Organisation": "Φορέας"
  "Website": "Ιστότοπος"
  "These two replace what the registry has read from the repository.":
    "Αυτά τα δύο αντικαθιστούν ό,τι διάβασε το μητρώο από το αποθετήριο."
  "Ask for a visit now": "Αίτημα επίσκεψης τώρα"
  "Check its conformance": "Έλεγχος συμμόρφωσης"
  "on {0}.": "στις {0}."
  "Withdraw the entry": "Απόσυρση της καταχώρισης"
  "The registry deletes all that it holds of the repository, your notes too, and does not visit it again. Only the operator can undo that.":
    "Το μητρώο διαγράφει ό,τι έχει για το αποθετήριο, και τις σημειώσεις σας, και δεν το ξαναεπισκέπτεται. Μόνο ο διαχειριστής το αναιρεί."
  "I want the entry withdrawn": "Θέλω να αποσυρθεί η καταχώριση"
  "Withdraw": "Απόσυρση"
  "Describe its sets": "Περιγράψτε τα σύνολά του"
  "Describe it": "Περιγραφή"
  "Your note": "Η σημείωσή σας"
  "It says nothing of what it holds.": "Δεν λέει τι περιέχει."
  "Describe": "Περιγραφή"
  "Pages of sets": "Σελίδες συνόλων"
  "First": "Πρώτη"
  "Describe {0}": "Περιγραφή: {0}"
  "The repository says:": "Το αποθετήριο λέει:"
  "{0} is no longer in the registry, and stays out even if others name it.":
    "Το {0} δεν είναι πια στο μητρώο και μένει εκτός, ακόμη κι αν το αναφέρουν άλλοι."
  "To have it back, write to the registry’s operator.": "Για επαναφορά, γράψτε στον διαχειριστή."
  "Profile": "Προφίλ"
  "Unknown": "Άγνωστο"
  "Most like it": "Τα πιο παρόμοια"
  "Shares:": "Κοινά:"
  "{0} failed": "{0} με αποτυχία"
  "{0} warned": "{0} με προειδοποίηση"
  "{0} unverified": "{0} χωρίς επαλήθευση"
  "{0} passed": "{0} με επιτυχία"
  "checked {0}": "ελέγχθηκε στις {0}"
  "The verdict is that of the protocol checks. The others judge a sample, and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate.":
    "Το πόρισμα αφορά τους ελέγχους πρωτοκόλλου. Οι άλλοι κρίνουν ένα δείγμα, και η ετοιμότητα για DINI, OpenAIRE και Europeana είναι πρώτη ματιά, όχι πιστοποίηση."
  "{0}, {1} described": "{0}, {1} με περιγραφή"
  "From its Identify": "Από το Identify του"
  "From {0}": "Από {0}"
  "From {0} and {1}": "Από {0} και {1}"
  "Given by the repository’s owner.": "Δόθηκε από τον κάτοχο του αποθετηρίου."
  "Samples": "Δείγματα"
  "Links": "Συνδέσεις"
  "Technical": "Τεχνικά"
  "In a list from": "Σε λίστα από"
  "Named as a friend by": "Αναφέρθηκε ως φίλος από"
  "Named as the source of records by": "Αναφέρθηκε ως πηγή από"
  "Suggested by a visitor": "Προτάθηκε από επισκέπτη"
  "Added by the operator": "Προστέθηκε από τον διαχειριστή"
  "Not reported (no)": "Δεν δηλώνονται (no)"
  "Reported, with no promise for how long (transient)": "Δηλώνονται, χωρίς εγγύηση διάρκειας (transient)"
  "Reported for good (persistent)": "Δηλώνονται μόνιμα (persistent)"
  "Not stated": "Δεν αναφέρεται"
  "Identifier scheme": "Σχήμα αναγνωριστικών"
  "Content and policies": "Περιεχόμενο και πολιτικές"
  "Friends": "Φίλοι"
  "Branding": "Ταυτότητα"
  "Toolkit": "Εργαλείο"
  "Gateway": "Πύλη"
  "On this page": "Σε αυτή τη σελίδα"
  "Base URL:": "Βασικό URL:"
  "Its records in the catalogue": "Οι εγγραφές του στον κατάλογο"
  "visited {0}": "επίσκεψη στις {0}"
  "Yours? Claim this entry": "Δικό σας; Διεκδικήστε το"
  "Failing since {0} ({1}).": "Αποτυγχάνει από {0} ({1})."
  "This page shows what earlier visits found.": "Η σελίδα δείχνει τι βρήκαν παλαιότερες επισκέψεις."
  "This address has never answered as a repository.": "Η διεύθυνση δεν απάντησε ποτέ ως αποθετήριο."
  "From the owner": "Από τον κάτοχο"
  "Written by the repository’s owner for this registry, not harvested.":
    "Γράφτηκε από τον κάτοχο για το μητρώο· δεν προέρχεται από συγκομιδή."
  "Protocol version": "Έκδοση πρωτοκόλλου"
  "A static repository: one file, which takes no requests": "Στατικό αποθετήριο: ένα αρχείο, χωρίς αιτήματα"
  "Base URL it states": "Δηλωμένο βασικό URL"
  "Administrator": "Διαχειριστής"
  "Earliest datestamp": "Παλαιότερη χρονοσήμανση"
  "Granularity": "Ακρίβεια χρόνου"
  "Deleted records": "Διαγραμμένες εγγραφές"
  "Compression": "Συμπίεση"
  "It holds no text.": "Δεν έχει κείμενο."
  "The repository lists no sets, so it is harvested as a whole.":
    "Το αποθετήριο δεν έχει σύνολα, οπότε συλλέγεται ολόκληρο."
  "This repository’s sets": "Τα σύνολα του αποθετηρίου"
  "Words to find in its sets": "Λέξεις για αναζήτηση στα σύνολα"
  "Name, spec or text": "Όνομα, κωδικός ή κείμενο"
  "Search its sets": "Αναζήτηση στα σύνολα"
  "See further in the graph": "Περισσότερα στον γράφο"
  "Search among the linked repositories": "Αναζήτηση στα συνδεδεμένα αποθετήρια"
  "The repository has not been checked yet.": "Το αποθετήριο δεν έχει ελεγχθεί ακόμη."
  "Check now": "Έλεγχος τώρα"
  "Id": "Κωδικός"
  "This entry as JSON": "Η καταχώριση ως JSON"
  "How it was found": "Πώς βρέθηκε"
  "Former URLs": "Παλαιότερα URL"
  "Requests to try": "Αιτήματα για δοκιμή"
  "HTTP headers of its answer": "Κεφαλίδες HTTP της απάντησης"
  "Identify as stored": "Το Identify όπως αποθηκεύτηκε"
  "OAI identifier": "Αναγνωριστικό OAI"
  "Go to the record": "Μετάβαση στην εγγραφή"
  "{0} give identifiers like this one, and each may mean another record by it. Choose one.":
    "{0} δίνουν τέτοια αναγνωριστικά, και το καθένα ίσως εννοεί άλλη εγγραφή. Διαλέξτε ένα."
  "The record at {0}": "Η εγγραφή στο {0}"
  "About the repository": "Σχετικά με το αποθετήριο"
  "Latest year": "Νεότερο έτος"
  "Most records": "Περισσότερες εγγραφές"
  "Most sets": "Περισσότερα σύνολα"
  "Recently changed": "Πρόσφατες αλλαγές"
  "Best match": "Συνάφεια"
  "Everything": "Όλα"
  "Identify only": "Μόνο Identify"
  "Sets only": "Μόνο σύνολα"
  "Sample records only": "Μόνο δείγματα"
  "Name and description": "Όνομα και περιγραφή"
  "Sample records too": "Και δείγματα"
  "Repository's Identify": "Identify αποθετηρίου"
  "No sets found": "Δεν βρέθηκαν σύνολα"
  "No works found": "Δεν βρέθηκαν έργα"
  "No repositories found": "Δεν βρέθηκαν αποθετήρια"
  "The numbers count sets.": "Οι αριθμοί μετρούν σύνολα."
  "CQL query": "Ερώτημα CQL"
  "Use plain words": "Απλές λέξεις"
  "Help with CQL": "Βοήθεια για CQL"
  "Use CQL": "Χρήση CQL"
  "The mark is at character {0}. <1>The help page</1> lists the indexes and relations.":
    "Το σημάδι είναι στον χαρακτήρα {0}. <1>Η βοήθεια</1> δίνει τα ευρετήρια και τις σχέσεις."
  "Filters in use": "Ενεργά φίλτρα"
  "Year": "Έτος"
  "Clear all": "Καθαρισμός όλων"
  "Remove the filter": "Αφαίρεση φίλτρου"
  "What to list": "Τι εμφανίζεται"
  "Sort: {0}": "Σειρά: {0}"
  "{0} per page": "{0} ανά σελίδα"
  "These results hold any of the words.": "Τα αποτελέσματα έχουν κάποια από τις λέξεις."
  "Ask for all of them": "Να υπάρχουν όλες"
  "No work holds all these words. These hold some of them.":
    "Κανένα έργο δεν έχει όλες τις λέξεις. Αυτά έχουν μερικές."
  "No single description, set or sample record holds all these words. These results hold them in different places.":
    "Καμία περιγραφή, σύνολο ή δείγμα δεν έχει όλες τις λέξεις. Αυτά τα αποτελέσματα τις έχουν σε διαφορετικά σημεία."
  "The results end before this page. <0>Go to the last page</0>.":
    "Τα αποτελέσματα τελειώνουν νωρίτερα. <0>Στην τελευταία σελίδα</0>."
  "These results as JSON": "Τα αποτελέσματα ως JSON"
  "AND, OR and NOT combine words only in capitals. To use them so, search for:":
    "Οι τελεστές συνδυάζουν λέξεις μόνο με κεφαλαία. Για αυτό, αναζητήστε:"
  "To find repositories by the software that they run, use the filter:":
    "Για αποθετήρια κατά λογισμικό, χρησιμοποιήστε το φίλτρο:"
  "Did you mean {0}?": "Μήπως εννοείτε {0};"
  "Find the record with this identifier": "Εύρεση της εγγραφής με αυτό το αναγνωριστικό"
  "Search without the filters": "Αναζήτηση χωρίς φίλτρα"
  "Search the sets’ sample records too": "Αναζήτηση και στα δείγματα των συνόλων"
  "<0>Search everything</0>, not just one kind of text.":
    "<0>Αναζήτηση παντού</0>, όχι σε ένα μόνο είδος κειμένου."
  "Use fewer words, alternatives such as {0}, or the start of a word, such as {1}.":
    "Δοκιμάστε λιγότερες λέξεις, εναλλακτικές όπως {0}, ή αρχή λέξης όπως {1}."
  "The catalogue holds only the records of its sources.":
    "Ο κατάλογος έχει μόνο τις εγγραφές των πηγών του."
  "Search all repositories": "Αναζήτηση σε όλα τα αποθετήρια"
  "Try a broader subject, or another language: only the thesaurus’s subjects are translated.":
    "Δοκιμάστε ευρύτερο θέμα ή άλλη γλώσσα: μεταφράζονται μόνο τα θέματα του θησαυρού."
  "<0>Browse by subject</0>, or read the <1>search help</1>.":
    "<0>Περιηγηθείτε κατά θέμα</0> ή διαβάστε τη <1>βοήθεια</1>."
  "Narrow the results": "Περιορισμός αποτελεσμάτων"
  "Graph": "Γράφος"
  "News feed": "Ροή νέων"
  "Resolve an identifier": "Επίλυση αναγνωριστικού"
  "What the thesaurus added": "Τι πρόσθεσε ο θησαυρός"
  "Search for the typed words alone": "Αναζήτηση μόνο των λέξεων που γράψατε"
  "Searched for the typed words alone.": "Αναζητήθηκαν μόνο οι λέξεις που γράψατε."
  "Search in all languages, and for narrower subjects":
    "Αναζήτηση σε όλες τις γλώσσες και σε στενότερα θέματα"
  "Also searched for:": "Αναζητήθηκαν επίσης:"
  "Broader:": "Ευρύτερα:"
  "Narrower:": "Στενότερα:"
  "Related:": "Σχετικά:"
  "More of what was searched for": "Περισσότερα από όσα αναζητήθηκαν"
  "{0} narrower": "Στενότερα: {0}"
  "Do you know an OAI-PMH repository that is missing here? Anyone can suggest one.":
    "Ξέρετε αποθετήριο OAI-PMH που λείπει; Όλοι μπορούν να προτείνουν."
  "{0} is in the registry already.": "Το {0} είναι ήδη στο μητρώο."
  "Thank you. {0} has answered, and appears after its first visit, usually within a few minutes.":
    "Ευχαριστούμε. Το {0} απάντησε και θα εμφανιστεί μετά την πρώτη επίσκεψη, συνήθως σε λίγα λεπτά."
  "Thank you. {0} has answered, and appears once the registry’s operator has approved it.":
    "Ευχαριστούμε. Το {0} απάντησε και θα εμφανιστεί μόλις το εγκρίνει ο διαχειριστής."
  "Home page or base URL": "Αρχική σελίδα ή βασικό URL"
  "From a home page, the registry looks for the OAI-PMH endpoint itself.":
    "Από την αρχική σελίδα, το μητρώο βρίσκει μόνο του τη διεπαφή OAI-PMH."
  "A note for the operator (optional)": "Σημείωση για τον διαχειριστή (προαιρετικά)"
  "What it holds, or why it belongs here. The note is not made public.":
    "Τι περιέχει ή γιατί ανήκει εδώ. Η σημείωση δεν δημοσιεύεται."
  "Suggest it": "Υποβολή"
  "What happens next": "Τι ακολουθεί"
  "The registry finds the endpoint and asks it to identify itself, while you wait.":
    "Το μητρώο βρίσκει τη διεπαφή και ζητά την ταυτότητά της, όσο περιμένετε."
  "The operator looks at the suggestion. Until then it is not public.":
    "Ο διαχειριστής εξετάζει την πρόταση. Ως τότε δεν είναι δημόσια."
  "The registry reads the repository’s sets and a few sample records, and comes back regularly.":
    "Το μητρώο διαβάζει τα σύνολα και λίγα δείγματα, και επιστρέφει τακτικά."
  "If the repository is yours, claim its entry, and add a description and subjects.":
    "Αν το αποθετήριο είναι δικό σας, διεκδικήστε το και προσθέστε περιγραφή και θέματα."
  "Is the address refused, though it should work? <0>Check it against the protocol</0> to see why.":
    "Απορρίπτεται η διεύθυνση ενώ θα έπρεπε να δουλεύει; <0>Ελέγξτε την</0> για να δείτε γιατί."
  "Access": "Πρόσβαση"
  "Licence": "Άδεια"
  "Open access": "Ανοικτή πρόσβαση"
  "Under embargo": "Σε εμπάργκο"
  "Restricted access": "Περιορισμένη πρόσβαση"
  "Closed access": "Κλειστή πρόσβαση"
  "Work": "Έργο"
  "View the item": "Προβολή τεκμηρίου"
  "Copies": "Αντίτυπα"
  "As the catalogue reads it": "Όπως το διαβάζει ο κατάλογος"
  "Why these are one work": "Γιατί είναι ένα έργο"
  "Copy {0}": "Αντίτυπο {0}"
  "Split off": "Διαχωρισμός"
  "Item": "Τεκμήριο"
  "Harvested there from": "Συγκομιδή εκεί από"
  "Record id": "Κωδικός εγγραφής"
  "Its own metadata": "Τα δικά του μεταδεδομένα"
  "The record as received": "Η εγγραφή όπως ελήφθη"
  "Join with another work": "Συνένωση με άλλο έργο"
  "The id or address of the other work": "Κωδικός ή διεύθυνση του άλλου έργου"
  "Only the operator sees this. A join or a split outlasts every sync.":
    "Το βλέπει μόνο ο διαχειριστής. Συνένωση και διαχωρισμός μένουν μετά από κάθε συγχρονισμό."
  "Join": "Συνένωση"
  "From": "Από"
  "To": "Έως"
  "Apply": "Εφαρμογή"
  "and": "και"
  "or": "ή"
  "answers": "απαντά"
  "does not answer": "δεν απαντά"
  "Up": "Ενεργό"
  "Partly harvested": "Μερική συγκομιδή"
  "Down": "Εκτός λειτουργίας"
  "Blocked": "Αποκλεισμένο"
  "Not OAI-PMH": "Όχι OAI-PMH"
  "Passes": "Επιτυχία"
  "Passes with warnings": "Επιτυχία με προειδοποιήσεις"
  "Fails": "Αποτυχία"
  "Could not be tested": "Δεν ελέγχθηκε"
  "Subject area": "Θεματική περιοχή"
  "Dewey class": "Τάξη Dewey"
  "Linked with": "Συνδέεται με"
  "Aggregator": "Συσσωρευτής"
  "Claimed convention": "Δηλωμένη σύμβαση"
  "Identifiers seen": "Αναγνωριστικά που βρέθηκαν"
  "Decade": "Δεκαετία"
  "Thesis": "Διατριβή"
  "Conference paper": "Εισήγηση συνεδρίου"
  "Book chapter": "Κεφάλαιο βιβλίου"
  "Article": "Άρθρο"
  "Report": "Αναφορά"
  "Map": "Χάρτης"
  "Musical score": "Παρτιτούρα"
  "Manuscript": "Χειρόγραφο"
  "Periodical": "Περιοδικό"
  "Video": "Βίντεο"
  "Sound": "Ήχος"
  "Dataset": "Σύνολο δεδομένων"
  "Book": "Βιβλίο"
  "Image": "Εικόνα"
  "Archival material": "Αρχειακό υλικό"
  "Object": "Αντικείμενο"
  "Text": "Κείμενο"
  "name": "όνομα"
  "title": "τίτλος"
  "subject": "θέμα"
  "description": "περιγραφή"
  "creator": "δημιουργός"
  "date": "ημερομηνία"
  "type": "τύπος"
  "language": "γλώσσα"
  "rights": "δικαιώματα"
  "identifier": "αναγνωριστικό"
  "publisher": "εκδότης"
  "a shell script": "σενάριο κελύφους"
  "can be imported again": "εισάγεται ξανά"
  "for your own program": "για δικό σας πρόγραμμα"
  "for a spreadsheet": "για λογιστικό φύλλο"
  "Conformance report": "Αναφορά συμμόρφωσης"
  "Checking…": "Έλεγχος…"
  "The six verbs, error codes, dates, set specs and resumption tokens. Only these checks can fail.":
    "Τα έξι ρήματα, κωδικοί σφάλματος, ημερομηνίες, κωδικοί συνόλων και διακριτικά συνέχισης. Μόνο αυτοί οι έλεγχοι αποτυγχάνουν."
  "How complete and how standard a sample of the records is.":
    "Πόσο πλήρες και τυποποιημένο είναι ένα δείγμα εγγραφών."
  "Whether the repository and its sets say what they hold.":
    "Αν το αποθετήριο και τα σύνολα λένε τι περιέχουν."
  "A first look for DINI, OpenAIRE and Europeana. It is no certificate.":
    "Πρώτη ματιά για DINI, OpenAIRE και Europeana. Δεν είναι πιστοποίηση."
  "Not Found": "Δεν βρέθηκε"
  "Bad Request": "Εσφαλμένο αίτημα"
  "Forbidden": "Απαγορεύεται"
  "Method Not Allowed": "Μη επιτρεπτή μέθοδος"
  "Request Entity Too Large": "Πολύ μεγάλο αίτημα"
  "Unprocessable Entity": "Αδύνατη εκτέλεση"
  "Too Many Requests": "Πάρα πολλά αιτήματα"
  "Internal Server Error": "Σφάλμα διακομιστή"
  "Service Unavailable": "Μη διαθέσιμη υπηρεσία"
  "Removed from your bag.": "Αφαιρέθηκε από το καλάθι."
  "Format changed.": "Το μορφότυπο άλλαξε."
  "The covered items are removed.": "Τα καλυπτόμενα στοιχεία αφαιρέθηκαν."
  "{0} repositories": "Αποθετήρια {0}"
  "Untitled": "Χωρίς τίτλο"
  "Dewey classes (DINI)": "Τάξεις Dewey (DINI)"
  "Document types (DINI)": "Τύποι τεκμηρίων (DINI)"
  "Publication status (DINI)": "Στάδιο δημοσίευσης (DINI)"
  "Open access (DINI)": "Ανοικτή πρόσβαση (DINI)"
  "OpenAIRE literature": "Δημοσιεύσεις OpenAIRE"
  "OpenAIRE data": "Δεδομένα OpenAIRE"
  "Computing, information and general works": "Πληροφορική, πληροφόρηση και γενικά έργα"
  "Philosophy and psychology": "Φιλοσοφία και ψυχολογία"
  "Religion": "Θρησκεία"
  "Social sciences": "Κοινωνικές επιστήμες"
  "Science and mathematics": "Φυσικές επιστήμες και μαθηματικά"
  "Technology and medicine": "Τεχνολογία και ιατρική"
  "Arts and recreation": "Τέχνες και ψυχαγωγία"
  "Literature": "Λογοτεχνία"
  "History and geography": "Ιστορία και γεωγραφία"

# Errors and warnings, which the program words in English first.

  # Dates
  "{0}, {1} UTC": "{0}, {1} UTC"
  "{0} BCE": "{0} π.Χ."

  # What a CQL query lacks
  "a boolean operator or sortBy": "λογικός τελεστής ή sortBy"
  "a boolean operator or a closing parenthesis": "λογικός τελεστής ή κλείσιμο παρένθεσης"
  "a sort key": "κλειδί ταξινόμησης"
  "a prefix or the URI of a context set": "πρόθεμα ή URI συνόλου πλαισίου"
  "the URI of a context set": "URI συνόλου πλαισίου"
  "a search term": "όρος αναζήτησης"
  "the name of a modifier": "όνομα τροποποιητή"
  "the value of a modifier": "τιμή τροποποιητή"

  # Why a connection fails
  "connection refused": "άρνηση σύνδεσης"

  # The CQL indexes on the help page
  "text": "κείμενο"
  "value": "τιμή"
  "number": "αριθμός"
  "constant": "σταθερά"
  "Not available": "Μη διαθέσιμο"
  "Every record": "Κάθε εγγραφή"
  "Any text at all": "Οποιοδήποτε κείμενο"
  "When the repository's description last changed": "Πότε άλλαξε τελευταία η περιγραφή του αποθετηρίου"
  "The text of a set's description": "Το κείμενο της περιγραφής ενός συνόλου"
  "A set's spec": "Ο κωδικός ενός συνόλου"
  "A set's name": "Το όνομα ενός συνόλου"
  "The text of a sample record": "Το κείμενο ενός δείγματος"
  "A sample record's title": "Ο τίτλος ενός δείγματος"
  "A sample record's subjects": "Τα θέματα ενός δείγματος"
  "The text of the repository's Identify": "Το κείμενο του Identify του αποθετηρίου"
  "The repository's base URL": "Το βασικό URL του αποθετηρίου"
  "The identifier that the repository gives itself": "Το αναγνωριστικό που δίνει το αποθετήριο στον εαυτό του"
  "The repository's number of sets": "Το πλήθος συνόλων του αποθετηρίου"
  "When the repository was registered": "Πότε καταχωρίστηκε το αποθετήριο"
  "The repository's host name": "Το όνομα διακομιστή του αποθετηρίου"
  "The text of Identify, of a set or of a sample record": "Το κείμενο του Identify, ενός συνόλου ή ενός δείγματος"
  "The repository's name": "Το όνομα του αποθετηρίου"
  "The repository's description": "Η περιγραφή του αποθετηρίου"
  "The repository's subjects, stated or derived": "Τα θέματα του αποθετηρίου, δηλωμένα ή συναγόμενα"
  "A language of the repository's records": "Μια γλώσσα των εγγραφών του αποθετηρίου"
  "The repository's base URL, identifier or id": "Το βασικό URL, το αναγνωριστικό ή ο κωδικός του αποθετηρίου"
  "The repository's number of records": "Το πλήθος εγγραφών του αποθετηρίου"
  "The repository's id": "Ο κωδικός του αποθετηρίου"
  "The set's name and description": "Το όνομα και η περιγραφή του συνόλου"
  "The set's name": "Το όνομα του συνόλου"
  "The set's description": "Η περιγραφή του συνόλου"
  "The set's subjects": "Τα θέματα του συνόλου"
  "A language of the set's description": "Μια γλώσσα της περιγραφής του συνόλου"
  "The set's spec": "Ο κωδικός του συνόλου"
  "The set's number of records": "Το πλήθος εγγραφών του συνόλου"
  "The repository's id, or id:spec for one set": "Ο κωδικός του αποθετηρίου, ή id:spec για ένα σύνολο"
  "Any text of the work": "Οποιοδήποτε κείμενο του έργου"
  "The title, and other titles": "Ο τίτλος και άλλοι τίτλοι"
  "The creators' names": "Τα ονόματα των δημιουργών"
  "The subjects": "Τα θέματα"
  "The description or abstract": "Η περιγραφή ή η περίληψη"
  "The publisher": "Ο εκδότης"
  "The contributors' names": "Τα ονόματα των συντελεστών"
  "The years of issue or creation": "Τα έτη έκδοσης ή δημιουργίας"
  "The type, in its normal form": "Ο τύπος, στην κανονική του μορφή"
  "The format, extent or medium": "Η μορφή, η έκταση ή το μέσο"
  "The identifiers and links, and the OAI identifier": "Τα αναγνωριστικά, οι σύνδεσμοι και το αναγνωριστικό OAI"
  "What it was taken from": "Από πού προέρχεται"
  "The language, in its normal form": "Η γλώσσα, στην κανονική της μορφή"
  "Related resources": "Σχετικοί πόροι"
  "The places and times that it is about": "Οι τόποι και οι χρόνοι που αφορά"
  "The statements of rights": "Οι δηλώσεις δικαιωμάτων"
  "The work's id, or an identifier of one of its copies": "Ο κωδικός του έργου, ή αναγνωριστικό ενός αντιτύπου του"
  "When the work came into the catalogue": "Πότε μπήκε το έργο στον κατάλογο"

  # What a record lacks for Europeana; each follows "without"
  "a dc:title or a dc:description": "dc:title ή dc:description"
  "a dc:subject, dc:type, dc:coverage or dcterms:spatial": "dc:subject, dc:type, dc:coverage ή dcterms:spatial"
  "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal":
    "dc:subject, dc:type, dcterms:spatial ή dcterms:temporal"
  "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D": "edm:type με τιμή TEXT, IMAGE, SOUND, VIDEO ή 3D"
  "a dc:language, which TEXT needs": "dc:language, που απαιτεί το TEXT"
  "an edm:rights": "edm:rights"
  "an edm:rights that Europeana accepts": "edm:rights που δέχεται η Europeana"
  "an edm:dataProvider": "edm:dataProvider"
  "an edm:provider": "edm:provider"
  "a web address in edm:isShownAt or edm:isShownBy": "διεύθυνση ιστού στο edm:isShownAt ή στο edm:isShownBy"

  # What a set's spec means: Dewey classes, document types and stages of publication
  "Works in Dewey class {0}, {1}.": "Έργα της κατηγορίας Dewey {0}, {1}."
  "preprints": "προδημοσιεύσεις"
  "working papers": "κείμενα εργασίας"
  "articles": "άρθρα"
  "periodicals": "περιοδικά"
  "contributions to periodicals": "συμβολές σε περιοδικά"
  "issues of periodicals": "τεύχη περιοδικών"
  "books": "βιβλία"
  "parts of books": "μέρη βιβλίων"
  "manuscripts": "χειρόγραφα"
  "student papers": "φοιτητικές εργασίες"
  "bachelor's theses": "πτυχιακές εργασίες"
  "master's theses": "μεταπτυχιακές εργασίες"
  "doctoral theses": "διδακτορικές διατριβές"
  "habilitation theses": "διατριβές υφηγεσίας"
  "conference contributions": "ανακοινώσεις συνεδρίων"
  "lectures": "διαλέξεις"
  "reviews": "κριτικές"
  "annotations": "σχολιασμοί"
  "patents": "διπλώματα ευρεσιτεχνίας"
  "reports": "εκθέσεις"
  "sheet music": "παρτιτούρες"
  "sound recordings": "ηχογραφήσεις"
  "images": "εικόνες"
  "films and videos": "ταινίες και βίντεο"
  "still images": "στατικές εικόνες"
  "course materials": "εκπαιδευτικό υλικό"
  "websites": "ιστότοποι"
  "software": "λογισμικό"
  "maps": "χάρτες"
  "research data": "ερευνητικά δεδομένα"
  "texts": "κείμενα"
  "documents of no other type": "λοιπά τεκμήρια"
  "draft": "προσχέδιο"
  "submitted": "υποβληθέν"
  "accepted": "αποδεκτό"
  "published": "δημοσιευμένο"
  "updated": "ενημερωμένο"

  # The names of fields
  "owner's description": "περιγραφή του κατόχου"
  "owner's subject": "θέμα του κατόχου"
  "owner's organisation": "φορέας του κατόχου"
  "owner's website": "ιστότοπος του κατόχου"
  "other title": "άλλος τίτλος"
  "contributor": "συντελεστής"
  "format": "μορφή"
  "source": "πηγή"
  "relation": "σχέση"
  "coverage": "κάλυψη"
  "abstract": "περίληψη"
  "scheme": "σχήμα"
  "delimiter": "διαχωριστικό"
  "repository identifier": "αναγνωριστικό αποθετηρίου"
  "sample identifier": "δείγμα αναγνωριστικού"
  "base URL": "βασικό URL"
  "comment": "σχόλιο"

  # The statements of RightsStatements.org
  "In Copyright": "Προστατεύεται από πνευματικά δικαιώματα"
  "In Copyright - EU Orphan Work": "Προστατεύεται – ορφανό έργο (ΕΕ)"
  "In Copyright - Educational Use Permitted": "Προστατεύεται – επιτρέπεται η εκπαιδευτική χρήση"
  "In Copyright - Non-Commercial Use Permitted": "Προστατεύεται – επιτρέπεται η μη εμπορική χρήση"
  "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable":
    "Προστατεύεται – δικαιούχοι άγνωστοι ή μη εντοπίσιμοι"
  "No Copyright - Contractual Restrictions": "Χωρίς πνευματικά δικαιώματα – συμβατικοί περιορισμοί"
  "No Copyright - Non-Commercial Use Only": "Χωρίς πνευματικά δικαιώματα – μόνο μη εμπορική χρήση"
  "No Copyright - Other Known Legal Restrictions": "Χωρίς πνευματικά δικαιώματα – άλλοι νομικοί περιορισμοί"
  "No Copyright - United States": "Χωρίς πνευματικά δικαιώματα – Ηνωμένες Πολιτείες"
  "Copyright Not Evaluated": "Τα πνευματικά δικαιώματα δεν έχουν εξεταστεί"
  "Copyright Undetermined": "Απροσδιόριστα πνευματικά δικαιώματα"
  "No Known Copyright": "Χωρίς γνωστά πνευματικά δικαιώματα"

  # The page on the API
  "Programs can ask for all that these pages show. Reading needs no key.":
    "Τα προγράμματα μπορούν να ζητούν ό,τι δείχνουν αυτές οι σελίδες. Η ανάγνωση δεν θέλει κλειδί."
  "Fields may be added, but none is renamed. An error has a status of 400 or more, and its `detail` names the cause. Harvested text is plain text from strangers, so escape it before you show it.":
    "Μπορεί να προστεθούν πεδία, αλλά κανένα δεν μετονομάζεται. Ένα σφάλμα έχει κατάσταση από 400 και πάνω, και το `detail` του δίνει την αιτία. Το κείμενο της συγκομιδής είναι απλό κείμενο τρίτων, οπότε κωδικοποιήστε το πριν το δείξετε."
  "An example: the repositories that match “maps”": "Παράδειγμα: τα αποθετήρια που ταιριάζουν με «maps»"
  "The OpenAPI description, with every field of every answer": "Η περιγραφή OpenAPI, με όλα τα πεδία κάθε απάντησης"
  "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”.":
    "Εύρεση αποθετηρίων και συνόλων. Η επανάληψη ενός φίλτρου σημαίνει «ή»· διαφορετικά φίλτρα σημαίνουν «και»."
  "All that is known of one repository.": "Ό,τι είναι γνωστό για ένα αποθετήριο."
  "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing.":
    "Οι εγγραφές που συγκομίζει πλήρως ο διαχειριστής. Έργο είναι μία ή περισσότερες εγγραφές, τα αντίτυπά του, που περιγράφουν το ίδιο πράγμα."
  "Bags": "Καλάθια"
  "Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.":
    "Λίστες για συγκομιδή. Όποιος ξέρει τον κωδικό ενός καλαθιού μπορεί να το αλλάξει· ο κωδικός κοινοποίησης επιτρέπει μόνο ανάγνωση."
  "Suggestions": "Προτάσεις"
  "Propose a repository.": "Πρόταση αποθετηρίου."
  "Administration": "Διαχείριση"
  "What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.":
    "Τι μπορεί να κάνει ο διαχειριστής. Όλα απαντούν 404 αν ο διακομιστής τρέχει χωρίς `--admin-token-file`."
  "About": "Σχετικά"
  "This description.": "Αυτή η περιγραφή."
  "Words, as in the portal's search box. Its /help page gives the syntax.":
    "Λέξεις, όπως στο πλαίσιο αναζήτησης. Η σελίδα /help δίνει τη σύνταξη."
  "A CQL query, in place of `q`.": "Ερώτημα CQL, αντί για το `q`."
  "`any` ranks whatever holds any of the words of `q`, such as a pasted citation.":
    "Το `any` κατατάσσει ό,τι έχει οποιαδήποτε λέξη του `q`, π.χ. μιας επικολλημένης παραπομπής."
  "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked.":
    "Το `false` ψάχνει το `q` χωρίς τον θησαυρό. Οι λέξεις σε εισαγωγικά και το `cql` δεν τον χρησιμοποιούν αν δεν ζητηθεί."
  "Give each hit its `score`.": "Δίνει σε κάθε αποτέλεσμα το `score` του."
  "Where to look for `q`.": "Πού αναζητείται το `q`."
  "Only the repository with this id, or its sets.": "Μόνο το αποθετήριο με αυτόν τον κωδικό, ή τα σύνολά του."
  "By default the query's own order, best match first.":
    "Προεπιλογή είναι η σειρά του ερωτήματος, πρώτα τα πιο σχετικά."
  "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts.":
    "Απάντηση όπως στην πύλη: αν κανένα μέρος δεν έχει όλες τις λέξεις του `q`, δίνεται ό,τι τις έχει σε διαφορετικά μέρη."
  "Hits to a page. More than 100 counts as 100.": "Αποτελέσματα ανά σελίδα. Πάνω από 100 μετρά ως 100."
  "A subject's key, or a label of its concept in any language.":
    "Το κλειδί ενός θέματος, ή ονομασία της έννοιάς του σε οποιαδήποτε γλώσσα."
  "A concept of the built-in thesaurus with all below it, such as `medicine`.":
    "Έννοια του ενσωματωμένου θησαυρού με όλες τις στενότερες, π.χ. `medicine`."
  "A Dewey main class, such as `5xx`, or a division, such as `510`.":
    "Κύρια κατηγορία Dewey, π.χ. `5xx`, ή υποδιαίρεση, π.χ. `510`."
  "A metadata prefix, such as `mods`.": "Πρόθεμα μεταδεδομένων, π.χ. `mods`."
  "A set's spec.": "Ο κωδικός ενός συνόλου."
  "A domain of the base URL, such as `edu`.": "Τομέας του βασικού URL, π.χ. `edu`."
  "The id of a repository that it is linked with.": "Ο κωδικός αποθετηρίου με το οποίο συνδέεται."
  "An ISO 639 code.": "Κωδικός ISO 639."
  "An ISO 3166-1 code.": "Κωδικός ISO 3166-1."
  "A platform, such as `dspace`.": "Πλατφόρμα, π.χ. `dspace`."
  "A collection's slug.": "Το σύντομο όνομα μιας συλλογής."
  "How the last visit ended. Only this filter finds a URL that never gave an Identify.":
    "Πώς τελείωσε η τελευταία επίσκεψη. Μόνο αυτό το φίλτρο βρίσκει URL που δεν απάντησε ποτέ στο Identify."
  "Of the latest conformance report.": "Της πιο πρόσφατης αναφοράς συμμόρφωσης."
  "`yes` for those that repeat others' records.": "`yes` για όσα επαναλαμβάνουν εγγραφές άλλων."
  "A set convention that it claims, such as `openaire`.": "Σύμβαση συνόλων που δηλώνει, π.χ. `openaire`."
  "The protocol's version, such as `2.0`.": "Η έκδοση του πρωτοκόλλου, π.χ. `2.0`."
  "How it keeps deleted records: `no`, `transient` or `persistent`.":
    "Πώς κρατά τις διαγραμμένες εγγραφές: `no`, `transient` ή `persistent`."
  "An encoding that it offers, such as `gzip`.": "Κωδικοποίηση που προσφέρει, π.χ. `gzip`."
  "An XML namespace that it uses.": "Χώρος ονομάτων XML που χρησιμοποιεί."
  "A repository identifier seen in its records.": "Αναγνωριστικό αποθετηρίου που εμφανίζεται στις εγγραφές του."
  "Search for repositories": "Αναζήτηση αποθετηρίων"
  "Search for sets, across all repositories": "Αναζήτηση συνόλων σε όλα τα αποθετήρια"
  "List one facet's values within a search": "Οι τιμές ενός φίλτρου σε μια αναζήτηση"
  "With `view=works`, one of the facets of `/works`, whose parameters then apply.":
    "Με `view=works`, ένα από τα φίλτρα του `/works`, του οποίου ισχύουν τότε οι παράμετροι."
  "What is selected.": "Τι επιλέγεται."
  "Only values whose text or label holds this.": "Μόνο τιμές που το περιέχουν στο κείμενο ή στην ονομασία τους."
  "By name, from this text on.": "Κατά όνομα, από αυτό το κείμενο και μετά."
  "List subjects and names of repositories that start with a text":
    "Θέματα και ονόματα αποθετηρίων που αρχίζουν με ένα κείμενο"
  "What has been typed. One Latin letter is too little.": "Ό,τι έχει πληκτρολογηθεί. Ένα λατινικό γράμμα δεν αρκεί."
  "Get a repository by its base URL": "Λήψη αποθετηρίου με το βασικό του URL"
  "Any spelling of a present or former base URL.": "Οποιαδήποτε γραφή τωρινού ή παλαιότερου βασικού URL."
  "Get a repository": "Λήψη αποθετηρίου"
  "A repository's id. That of a merged one leads to the one that was kept.":
    "Ο κωδικός αποθετηρίου. Ο κωδικός ενός συγχωνευμένου οδηγεί σε αυτό που κρατήθηκε."
  "List a repository's sets in tree order": "Τα σύνολα ενός αποθετηρίου σε σειρά δέντρου"
  "The last answer's `next`.": "Το `next` της προηγούμενης απάντησης."
  "Get one set": "Λήψη ενός συνόλου"
  "Get one sample record": "Λήψη ενός δείγματος"
  "From a cell's `samples` or a match's `sample`.": "Από τα `samples` ενός κελιού ή το `sample` ενός αποτελέσματος."
  "List a repository's latest visits": "Οι τελευταίες επισκέψεις σε ένα αποθετήριο"
  "Get a repository's latest conformance report": "Λήψη της τελευταίας αναφοράς συμμόρφωσης ενός αποθετηρίου"
  "Words, as in the portal's search box.": "Λέξεις, όπως στο πλαίσιο αναζήτησης."
  "Answer as the portal does: if no work holds all the words of `q`, take those that hold any.":
    "Απάντηση όπως στην πύλη: αν κανένα έργο δεν έχει όλες τις λέξεις του `q`, δίνονται όσα έχουν κάποια."
  "By default the best match first. `year` and `added` put the latest first.":
    "Προεπιλογή: πρώτα τα πιο σχετικά. Τα `year` και `added` βάζουν πρώτα τα νεότερα."
  "Only works whose years end in this one or later.": "Μόνο έργα που τα έτη τους τελειώνουν σε αυτό ή αργότερα."
  "Only works whose years begin in this one or earlier.": "Μόνο έργα που τα έτη τους αρχίζουν σε αυτό ή νωρίτερα."
  "A type, such as `thesis`.": "Τύπος, π.χ. `thesis`."
  "Its first year, such as `1920`.": "Το πρώτο της έτος, π.χ. `1920`."
  "A name, in either order.": "Όνομα, με οποιαδήποτε σειρά."
  "The id of a repository that has a copy.": "Ο κωδικός αποθετηρίου που έχει αντίτυπο."
  "The id of a source that brings a copy.": "Ο κωδικός πηγής που φέρνει αντίτυπο."
  "`open`, `embargoed`, `restricted` or `closed`.": "`open`, `embargoed`, `restricted` ή `closed`."
  "A licence's URI.": "Το URI μιας άδειας."
  "Get a work with its copies": "Λήψη έργου με τα αντίτυπά του"
  "A work's id. That of a merged one leads to the one that was kept.":
    "Ο κωδικός έργου. Ο κωδικός ενός συγχωνευμένου οδηγεί σε αυτό που κρατήθηκε."
  "List all collections": "Όλες οι συλλογές"
  "Get a collection": "Λήψη συλλογής"
  "To list its repositories, search with the `collection` filter.":
    "Για τα αποθετήριά της, αναζητήστε με το φίλτρο `collection`."
  "Make an empty bag": "Δημιουργία κενού καλαθιού"
  "Get a bag": "Λήψη καλαθιού"
  "A bag's secret id.": "Ο μυστικός κωδικός ενός καλαθιού."
  "Add a repository or a set": "Προσθήκη αποθετηρίου ή συνόλου"
  "A repository's id or any of its URLs.": "Ο κωδικός αποθετηρίου ή οποιοδήποτε URL του."
  "A spec. Without one, the whole repository.": "Κωδικός συνόλου. Χωρίς αυτόν, όλο το αποθετήριο."
  "By default oai_dc, or the repository's first if it lacks that.":
    "Προεπιλογή το oai_dc, ή το πρώτο του αποθετηρίου αν αυτό λείπει."
  "Remove all items": "Αφαίρεση όλων των στοιχείων"
  "An item's id.": "Ο κωδικός ενός στοιχείου."
  "Change an item's format": "Αλλαγή μορφοτύπου ενός στοιχείου"
  "Remove an item": "Αφαίρεση στοιχείου"
  "Add all hits of a search": "Προσθήκη όλων των αποτελεσμάτων μιας αναζήτησης"
  "Add a repository's matching sets in its place, if it has any.":
    "Αντί για το αποθετήριο προστίθενται τα σύνολά του που ταιριάζουν, αν υπάρχουν."
  "Add the items of an XML export": "Προσθήκη των στοιχείων μιας εξαγωγής XML"
  "Of a crontab.": "Για crontab."
  "Export a bag": "Εξαγωγή καλαθιού"
  "Get a bag by its read-only id": "Λήψη καλαθιού με τον κωδικό ανάγνωσης"
  "A bag's read-only id.": "Ο κωδικός ανάγνωσης ενός καλαθιού."
  "Export a bag by its read-only id": "Εξαγωγή καλαθιού με τον κωδικό ανάγνωσης"
  "The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.":
    "Το URL είναι βασικό URL ή αρχική σελίδα. Πρέπει να είναι δημόσιο και να οδηγεί σε Identify μέσα σε 25 δευτερόλεπτα."
  "For the operator only.": "Μόνο για τον διαχειριστή."
  "See what the harvester is doing": "Τι κάνει τώρα η συγκομιδή"
  "List the repositories that are not up": "Τα αποθετήρια που δεν λειτουργούν κανονικά"
  "More than 100 counts as 100.": "Πάνω από 100 μετρά ως 100."
  "Visit URLs": "Επίσκεψη σε URL"
  "They may be private. If one is malformed or removed, none is queued.":
    "Μπορεί να είναι ιδιωτικά. Αν ένα είναι λανθασμένο ή έχει αφαιρεθεί, κανένα δεν μπαίνει στην ουρά."
  "Visit a registered repository now": "Άμεση επίσκεψη σε καταχωρισμένο αποθετήριο"
  "Drop a duplicate, whose id and URLs then lead to the other":
    "Κατάργηση διπλότυπου, του οποίου ο κωδικός και τα URL οδηγούν έπειτα στο άλλο"
  "List the URLs that are kept out": "Τα URL που έχουν αποκλειστεί"
  "Delete a repository, and keep it out whoever names it":
    "Διαγραφή και αποκλεισμός αποθετηρίου, όποιος κι αν το αναφέρει"
  "Lift a removal, and visit the URL": "Άρση αποκλεισμού και επίσκεψη στο URL"
  "List the suggestions that wait": "Οι προτάσεις σε αναμονή"
  "Approve a suggestion": "Έγκριση πρότασης"
  "A suggestion's id.": "Ο κωδικός μιας πρότασης."
  "Reject a suggestion": "Απόρριψη πρότασης"
  "End an owner's claim, and delete the owner's notes":
    "Λήξη της διεκδίκησης ενός κατόχου και διαγραφή των σημειώσεών του"
  "Give a collection a curator, in place of any earlier one": "Ορισμός επιμελητή συλλογής, στη θέση τυχόν προηγούμενου"
  "Revoke a curator's secret": "Ανάκληση του κλειδιού ενός επιμελητή"
  "Get this description": "Λήψη αυτής της περιγραφής"

# Errors, warnings and reasons. The English says what a value is, as in {0:date}; write only {0} for it.
# A value whose kind is a noun, as in {0:record}, is one of the counts above, with its noun.
sentences:
  "The registry holds nothing at this address.": "Το μητρώο δεν έχει τίποτα σε αυτή τη διεύθυνση."
  "No repository has the id {0}.": "Κανένα αποθετήριο δεν έχει κωδικό {0}."
  "There is no collection {0}.": "Δεν υπάρχει συλλογή {0}."
  "The repository has no set {0}. It may have been removed there.":
    "Το αποθετήριο δεν έχει σύνολο {0}. Ίσως αφαιρέθηκε."
  "There is no such bag. One that is not used for a year expires.":
    "Δεν υπάρχει τέτοιο καλάθι. Λήγει μετά από έναν χρόνο αχρησίας."
  "Something went wrong on the server. The cause is in its log.":
    "Κάτι πήγε στραβά στον διακομιστή. Η αιτία έχει καταγραφεί."
  "The registry is starting and its index is not ready yet. Try again in a moment.":
    "Το μητρώο ξεκινά. Δοκιμάστε ξανά σε λίγο."
  "Try again in {0:number} seconds.": "Δοκιμάστε ξανά σε {0} δευτερόλεπτα."
  "The query has {0:number} characters; the limit is {1:number}.": "Το ερώτημα έχει {0} χαρακτήρες· το όριο είναι {1}."
  "The search took longer than the limit of {0}. Try fewer or rarer words.":
    "Η αναζήτηση ξεπέρασε τα {0}. Δοκιμάστε λιγότερες ή σπανιότερες λέξεις."
  "The address did not answer Identify.": "Η διεύθυνση δεν απάντησε στο Identify."
  "Choose a file to import.": "Διαλέξτε αρχείο για εισαγωγή."
  "The repository has been down since {0:date}.": "Το αποθετήριο είναι εκτός λειτουργίας από τις {0}."
  "The repository has been refusing harvesters since {0:date}.": "Το αποθετήριο αρνείται τη συγκομιδή από τις {0}."
  "The repository has been answering with something other than OAI-PMH since {0:date}.":
    "Το αποθετήριο δεν απαντά με OAI-PMH από τις {0}."
  "This is a static repository: one file, which takes no requests. Download it from its base URL, or harvest it through a gateway.":
    "Είναι στατικό αποθετήριο: ένα αρχείο. Κατεβάστε το από το βασικό URL ή χρησιμοποιήστε πύλη."
  "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read.":
    "Το αποθετήριο χρησιμοποιεί OAI-PMH 1, που λίγα προγράμματα διαβάζουν."
  "The bag holds this twice, since two repositories turned out to be one.":
    "Υπάρχει δύο φορές στο καλάθι, γιατί δύο αποθετήρια ήταν τελικά ένα."
  "Already covered: the whole repository is in the bag in this format.":
    "Καλύπτεται ήδη: όλο το αποθετήριο είναι στο καλάθι σε αυτό το μορφότυπο."
  "Already covered: its parent set {0} is in the bag in this format.":
    "Καλύπτεται ήδη: το ευρύτερο σύνολο {0} είναι στο καλάθι σε αυτό το μορφότυπο."
  "The repository has been removed from the registry.": "Το αποθετήριο αφαιρέθηκε από το μητρώο."
  "The repository no longer lists this set.": "Το αποθετήριο δεν έχει πια αυτό το σύνολο."
  "The repository no longer offers the format {0}.": "Το αποθετήριο δεν προσφέρει πια το μορφότυπο {0}."
  "This aggregator repeats records of {0}, also in the bag. You may get them twice.":
    "Ο συσσωρευτής επαναλαμβάνει εγγραφές από {0}, επίσης στο καλάθι. Ίσως τις λάβετε δύο φορές."
  "No work has the id {0}.": "Κανένα έργο δεν έχει κωδικό {0}."
  "Give the repository's base URL, such as https://example.org/oai.":
    "Δώστε το βασικό URL του αποθετηρίου, π.χ. https://example.org/oai."
  "That is a private address. Only public ones can be checked here; the command “oaiscout check” takes any.":
    "Η διεύθυνση είναι ιδιωτική. Εδώ ελέγχονται μόνο δημόσιες· η εντολή «oaiscout check» δέχεται οποιαδήποτε."
  "The file is not XML. Only a bag's XML export can be imported.":
    "Το αρχείο δεν είναι XML. Εισάγεται μόνο η εξαγωγή XML ενός καλαθιού."
  "The bag already holds this in the format {0}.": "Το καλάθι το περιέχει ήδη στο μορφότυπο {0}."
  "That would make {0:number} items or more, and a bag holds at most {1:number}. Choose fewer, or whole repositories in place of their sets.":
    "Θα γίνονταν τουλάχιστον {0} στοιχεία, ενώ το καλάθι χωρά έως {1}. Επιλέξτε λιγότερα ή ολόκληρα αποθετήρια."
  "Only the entry’s owner can do that. Sign in, or claim the entry.":
    "Μόνο ο κάτοχος της καταχώρισης μπορεί να το κάνει. Συνδεθείτε ή διεκδικήστε την."
  "Only the collection’s curator can do that. Sign in first.":
    "Μόνο ο επιμελητής της συλλογής μπορεί να το κάνει. Συνδεθείτε πρώτα."
  "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved.":
    "Αυτό το κλειδί δεν ανοίγει την καταχώριση. Ίσως το αντικατέστησε νεότερη διεκδίκηση ή το αποθετήριο μετακινήθηκε."
  "That secret does not open this collection. The operator may have revoked or replaced it.":
    "Αυτό το κλειδί δεν ανοίγει τη συλλογή. Ίσως ο διαχειριστής το ανακάλεσε ή το αντικατέστησε."
  "Tick the box to confirm that the entry is to be withdrawn.":
    "Επιλέξτε το πλαίσιο για να επιβεβαιώσετε την απόσυρση της καταχώρισης."

  # Queries
  "This parenthesis closes nothing.": "Αυτή η παρένθεση δεν κλείνει τίποτα."
  "This parenthesis is never closed.": "Αυτή η παρένθεση δεν κλείνει ποτέ."
  "This quote is never closed.": "Αυτά τα εισαγωγικά δεν κλείνουν ποτέ."
  "Parentheses are nested more than {0:number} deep.": "Οι παρενθέσεις έχουν πάνω από {0} επίπεδα."
  "Expected a search term after the index {0} and the relation {1}; a term of several words needs quotes.":
    "Λείπει όρος αναζήτησης μετά το ευρετήριο {0} και τη σχέση {1}· ένας όρος πολλών λέξεων θέλει εισαγωγικά."
  "Expected {0:text}, but the query ends.": "Το ερώτημα τελειώνει πρόωρα. Αναμένεται: {0}."
  "Expected {0:text}, not a parenthesis.": "Εδώ δεν μπαίνει παρένθεση. Αναμένεται: {0}."
  "Expected {0:text}, not a slash; a term that holds one needs quotes.":
    "Ένας όρος με κάθετο θέλει εισαγωγικά. Αναμένεται: {0}."
  "Expected {0:text}, not {1}; a term of several words needs quotes.":
    "Το {1} δεν μπαίνει εδώ· ένας όρος πολλών λέξεων θέλει εισαγωγικά. Αναμένεται: {0}."
  "Expected {0:text}, not {1}.": "Το {1} δεν μπαίνει εδώ. Αναμένεται: {0}."
  "The query has too many clauses and words; the limit is {0:number}.":
    "Το ερώτημα έχει πάρα πολλές συνθήκες και λέξεις· το όριο είναι {0}."
  "The query has too many words; the limit is {0:number}.": "Το ερώτημα έχει πάρα πολλές λέξεις· το όριο είναι {0}."
  "The query has too many filters; the limit is {0:number}.": "Το ερώτημα έχει πάρα πολλά φίλτρα· το όριο είναι {0}."
  "{0} takes no modifiers.": "Το {0} δεν δέχεται τροποποιητές."
  "A term of several words needs quotes.": "Ένας όρος πολλών λέξεων θέλει εισαγωγικά."
  "The relation {0} is not supported; {1} takes {2}.": "Η σχέση {0} δεν υποστηρίζεται· το {1} δέχεται {2}."
  "{0} does not take the relation {1}, only {2}.": "Το {0} δεν δέχεται τη σχέση {1}, μόνο {2}."
  "{0} does not take the modifier {1}, only {2}.": "Το {0} δεν δέχεται τον τροποποιητή {1}, μόνο {2}."
  "\"prox\" does not take the modifier {0}, only distance, unit, ordered and unordered.":
    "Το «prox» δεν δέχεται τον τροποποιητή {0}, μόνο distance, unit, ordered και unordered."
  "The modifier {0} takes no value.": "Ο τροποποιητής {0} δεν δέχεται τιμή."
  "The modifiers {0} and {1} cannot be combined.": "Οι τροποποιητές {0} και {1} δεν συνδυάζονται."
  "The search term is empty.": "Ο όρος αναζήτησης είναι κενός."
  "The term {0} has no letter or digit to search for.": "Ο όρος {0} δεν έχει γράμμα ή ψηφίο για αναζήτηση."
  "A term that must match a whole value takes no anchor; write \\^ for the character.":
    "Όρος που ταιριάζει με ολόκληρη τιμή δεν δέχεται άγκυρα· γράψτε \\^ για τον χαρακτήρα."
  "An anchor must start the first word or end the last; write \\^ for the character.":
    "Η άγκυρα μπαίνει πριν από την πρώτη ή μετά την τελευταία λέξη· γράψτε \\^ για τον χαρακτήρα."
  "A backslash can only come before * ? ^ \" or another backslash.":
    "Η ανάποδη κάθετος μπαίνει μόνο πριν από * ? ^ \" ή άλλη ανάποδη κάθετο."
  "The context set {0} is not supported. The context sets are {1}.":
    "Το σύνολο πλαισίου {0} δεν υποστηρίζεται. Τα σύνολα πλαισίου είναι {1}."
  "There is no context set {0}. The context sets are {1}.":
    "Δεν υπάρχει σύνολο πλαισίου {0}. Τα σύνολα πλαισίου είναι {1}."
  "Result sets are not kept; send the query again.":
    "Τα σύνολα αποτελεσμάτων δεν φυλάσσονται· στείλτε ξανά το ερώτημα."
  "There is no index {0}.": "Δεν υπάρχει ευρετήριο {0}."
  "Did you mean {0}?": "Μήπως εννοείτε {0};"
  "The indexes are {0}.": "Τα ευρετήρια είναι {0}."
  "Each side of \"prox\" must be a word or a phrase in a text index, or several joined by \"or\" or \"any\".":
    "Κάθε πλευρά του «prox» πρέπει να είναι λέξη ή φράση σε ευρετήριο κειμένου, ή πολλές ενωμένες με «or» ή «any»."
  "\"prox\" cannot use the thesaurus; use /stem, or \"and\".":
    "Το «prox» δεν χρησιμοποιεί τον θησαυρό· βάλτε /stem ή «and»."
  "Both sides of \"prox\" must search the same index.":
    "Οι δύο πλευρές του «prox» πρέπει να ψάχνουν στο ίδιο ευρετήριο."
  "The only unit of distance is unit=word.": "Η μόνη μονάδα απόστασης είναι unit=word."
  "\"prox\" takes one distance, one unit and one order.": "Το «prox» δέχεται μία απόσταση, μία μονάδα και μία σειρά."
  "A distance needs a comparison and a number, as in distance<=3.":
    "Η απόσταση θέλει σύγκριση και αριθμό, π.χ. distance<=3."
  "No two words have a distance {0} {1}: it is a whole number, and 1 for neighbors.":
    "Δύο λέξεις δεν έχουν ποτέ απόσταση {0} {1}: είναι ακέραιος, και 1 για γειτονικές."
  "\"within\" needs two values in quotes, the lower first.":
    "Το «within» θέλει δύο τιμές σε εισαγωγικά, πρώτα τη μικρότερη."
  "{0} takes a year such as 1920, not {1}.": "Το {0} δέχεται έτος όπως 1920, όχι {1}."
  "{0} takes a whole number of at most 18 digits, not {1}.": "Το {0} δέχεται ακέραιο έως 18 ψηφίων, όχι {1}."
  "{0} takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not {1}.":
    "Το {0} δέχεται ημερομηνία όπως 2024, 2024-05, 2024-05-31 ή 2024-05-31T12:00:00Z, όχι {1}."
  "There are too many sort keys; the limit is {0:number}.":
    "Τα κλειδιά ταξινόμησης είναι πάρα πολλά· το όριο είναι {0}."
  "Sorting always ignores case.": "Η ταξινόμηση δεν διακρίνει ποτέ πεζά και κεφαλαία."
  "The sort modifier {0} is not supported.": "Ο τροποποιητής ταξινόμησης {0} δεν υποστηρίζεται."
  "Records with no value come last, or with missingOmit are left out.":
    "Οι εγγραφές χωρίς τιμή μπαίνουν τελευταίες, ή παραλείπονται με το missingOmit."
  "Records cannot be sorted by {0}, only by {1}.": "Οι εγγραφές δεν ταξινομούνται κατά {0}, μόνο κατά {1}."
  "The catalogue cannot be searched now.": "Η αναζήτηση στον κατάλογο δεν είναι δυνατή τώρα."
  "This catalogue's index is in OpenSearch, whose scores cannot be explained.":
    "Το ευρετήριο του καταλόγου είναι στο OpenSearch, του οποίου οι βαθμολογίες δεν εξηγούνται."
  "view={0} cannot be used here.": "Το view={0} δεν χρησιμοποιείται εδώ."
  "A saved query must be URL parameters, such as q=maps&format=mods.":
    "Η αποθηκευμένη αναζήτηση γράφεται ως παράμετροι URL, π.χ. q=maps&format=mods."
  "A saved query cannot select by collection; put one collection inside the other instead.":
    "Η αποθηκευμένη αναζήτηση δεν επιλέγει κατά συλλογή· βάλτε τη μία συλλογή μέσα στην άλλη."
  "view must be repositories, sets or works, not {0}.": "Το view πρέπει να είναι repositories, sets ή works, όχι {0}."
  "match must be all or any, not {0}.": "Το match πρέπει να είναι all ή any, όχι {0}."
  "in must be identify, sets or records, not {0}.": "Το in πρέπει να είναι identify, sets ή records, όχι {0}."
  "order must be count or name, not {0}.": "Το order πρέπει να είναι count ή name, όχι {0}."
  "sort must be one of {0}, not {1}.": "Το sort πρέπει να είναι ένα από τα {0}, όχι {1}."
  "year_from, {0}, is later than year_to, {1}.": "Το πρώτο έτος, {0}, είναι μετά το τελευταίο, {1}."
  "{0} must be a year such as 1920, not {1}.": "Το {0} πρέπει να είναι έτος όπως 1920, όχι {1}."
  "{0} must be true or false, not {1}.": "Το {0} πρέπει να είναι true ή false, όχι {1}."
  "{0} must be a whole number from 1 up, not {1}.": "Το {0} πρέπει να είναι ακέραιος από 1 και πάνω, όχι {1}."
  "There is no facet {0} of {1}.": "Δεν υπάρχει φίλτρο {0} για view={1}."

  # Refusals
  "Try again in a second.": "Δοκιμάστε ξανά σε ένα δευτερόλεπτο."
  "Try again in {0:minute}.": "Δοκιμάστε ξανά σε {0}."
  "Your address has reached the limit of {0:request} a minute.": "Η διεύθυνσή σας έφτασε το όριο: {0} το λεπτό."
  "Your address has reached the limit of {0:number} wrong secrets an hour.":
    "Η διεύθυνσή σας έφτασε το όριο των {0} λανθασμένων κλειδιών την ώρα."
  "Your address has reached the limit of {0:number} new bags an hour.":
    "Η διεύθυνσή σας έφτασε το όριο των {0} νέων καλαθιών την ώρα."
  "Your address has reached the limit of {0:number} suggestions an hour.":
    "Η διεύθυνσή σας έφτασε το όριο των {0} προτάσεων την ώρα."
  "Your address has reached the limit of {0:number} tries to prove a claim an hour.":
    "Η διεύθυνσή σας έφτασε το όριο των {0} προσπαθειών απόδειξης την ώρα."
  "Your address has reached the limit of {0:number} live checks an hour.":
    "Η διεύθυνσή σας έφτασε το όριο των {0} ελέγχων την ώρα."
  "The request is larger than the limit of {0:number} KiB.": "Το αίτημα ξεπερνά το όριο των {0} KiB."
  "The request was cancelled.": "Το αίτημα ακυρώθηκε."
  "The request came from a page on another site, which may not change anything here.":
    "Το αίτημα ήρθε από σελίδα άλλου ιστότοπου, που δεν επιτρέπεται να αλλάξει κάτι εδώ."
  "The registry is short of disk space, and takes nothing new for now.":
    "Το μητρώο έχει λίγο χώρο στον δίσκο και προς το παρόν δεν δέχεται τίποτα νέο."
  "The request's body cannot be read: {0:text}.": "Το σώμα του αιτήματος δεν διαβάζεται: {0}."
  "The address has a malformed parameter: {0:text}.": "Η διεύθυνση έχει κακοσχηματισμένη παράμετρο: {0}."
  "This address takes only {0}.": "Αυτή η διεύθυνση δέχεται μόνο {0}."
  "That cannot be done from this page.": "Αυτό δεν γίνεται από αυτή τη σελίδα."
  "The catalogue has no source with the id {0}.": "Ο κατάλογος δεν έχει πηγή με κωδικό {0}."
  "There is no such check. Only the latest ones are kept.":
    "Δεν υπάρχει τέτοιος έλεγχος. Φυλάσσονται μόνο οι πιο πρόσφατοι."
  "The spec parameter must name a set.": "Η παράμετρος spec πρέπει να δηλώνει σύνολο."
  "The registry holds no such sample. A later visit may have replaced it.":
    "Το μητρώο δεν έχει τέτοιο δείγμα. Ίσως το αντικατέστησε νεότερη επίσκεψη."
  "This URL has never given an Identify.": "Αυτό το URL δεν απάντησε ποτέ στο Identify."
  "Its source may have withdrawn it.": "Ίσως το απέσυρε η πηγή του."
  "This work has no copy {0}.": "Αυτό το έργο δεν έχει αντίτυπο {0}."
  "That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123.":
    "Δεν είναι αναγνωριστικό OAI. Αυτό έχει τρία μέρη, π.χ. oai:repository.example.org:123."
  "No repository in the registry is known to give identifiers like this one.":
    "Κανένα αποθετήριο του μητρώου δεν είναι γνωστό ότι δίνει τέτοια αναγνωριστικά."

  # The bag
  "The bag has no such item.": "Το καλάθι δεν έχει τέτοιο στοιχείο."
  "Name a repository, by its id or its base URL.": "Δηλώστε αποθετήριο με τον κωδικό ή το βασικό URL του."
  "The registry has no repository {0}.": "Το μητρώο δεν έχει αποθετήριο {0}."
  "{0} has never answered as an OAI-PMH repository.": "Το {0} δεν απάντησε ποτέ ως αποθετήριο OAI-PMH."
  "{0} has no set {1}.": "Το {0} δεν έχει σύνολο {1}."
  "{0} does not offer the format {1}. It offers {2}.": "Το {0} δεν προσφέρει το μορφότυπο {1}. Προσφέρει {2}."
  "Name a format.": "Δηλώστε μορφότυπο."
  "This aggregator repeats records of {0} and {1:number} more, also in the bag. You may get them twice.":
    "Ο συσσωρευτής επαναλαμβάνει εγγραφές από {0} και {1} ακόμη, επίσης στο καλάθι. Ίσως τις λάβετε δύο φορές."
  "The kind of export must be one of {0}, not {1}.": "Το είδος εξαγωγής πρέπει να είναι ένα από τα {0}, όχι {1}."
  "The schedule must be one of {0}, not {1}.": "Η συχνότητα πρέπει να είναι μία από τις {0}, όχι {1}."
  "The harvester must be one of {0}, not {1}.": "Το πρόγραμμα συγκομιδής πρέπει να είναι ένα από τα {0}, όχι {1}."
  "Too many bags are being imported just now.": "Εισάγονται πάρα πολλά καλάθια αυτή τη στιγμή."
  "The file has more markup than a full bag of {0:item}.":
    "Το αρχείο έχει περισσότερη σήμανση από ένα γεμάτο καλάθι ({0})."
  "The file is not a bag's XML export: its root element is <{0}>, not <bag>.":
    "Το αρχείο δεν είναι εξαγωγή XML καλαθιού: η ρίζα του είναι <{0}>, όχι <bag>."
  "The bag is in the namespace {0}, and this release reads only {1}.":
    "Το καλάθι είναι στον χώρο ονομάτων {0}, ενώ αυτή η έκδοση διαβάζει μόνο {1}."
  "The file is not well-formed XML.": "Το αρχείο δεν είναι καλοσχηματισμένο XML."
  "Element {0:number} of the bag is <{1}>, not <item>.": "Το στοιχείο {0} του καλαθιού είναι <{1}>, όχι <item>."
  "Item {0:number} has an unknown attribute, {1}.": "Το στοιχείο {0} έχει άγνωστο γνώρισμα, {1}."
  "Item {0:number} has more than one <{1}>. Give each an item of its own.":
    "Το στοιχείο {0} έχει πάνω από ένα <{1}>. Βάλτε το καθένα σε δικό του στοιχείο."
  "Item {0:number} has an unknown element, <{1}>. An item takes baseURL, metadataPrefix and setSpec.":
    "Το στοιχείο {0} έχει άγνωστη ετικέτα, <{1}>. Δέχεται baseURL, metadataPrefix και setSpec."
  "Item {0:number} has no <baseURL>.": "Το στοιχείο {0} δεν έχει <baseURL>."

  # Collections
  "Repositories that appear to run {0}.": "Αποθετήρια που φαίνεται να χρησιμοποιούν {0}."
  "The registry has no repository “{0}”. Harvest it first.":
    "Το μητρώο δεν έχει αποθετήριο «{0}». Χρειάζεται πρώτα συγκομιδή."
  "“{0}” was not picked for “{1}”. If it is in there, then by the saved query or by a collection inside.":
    "Το «{0}» δεν επιλέχθηκε για τη «{1}». Αν είναι μέσα, το φέρνει η αποθηκευμένη αναζήτηση ή μια υποσυλλογή."
  "That search cannot be saved.": "Αυτή η αναζήτηση δεν αποθηκεύεται."
  "“{0}” is a platform's collection, which keeps itself and cannot be changed.":
    "Η «{0}» είναι συλλογή πλατφόρμας, που ενημερώνεται μόνη της και δεν αλλάζει."
  "A collection needs a name.": "Η συλλογή χρειάζεται όνομα."
  "A collection's name has at most {0:character}.": "Το όνομα συλλογής έχει έως {0}."
  "A collection's description has at most {0:character}.": "Η περιγραφή συλλογής έχει έως {0}."
  "“{0}” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.":
    "Το «{0}» δεν είναι παράμετρος αναζήτησης. Γράψτε π.χ. q=maps&format=mods ή δώστε τη διεύθυνση μιας σελίδας αποτελεσμάτων."
  "Name at least one repository.": "Δηλώστε τουλάχιστον ένα αποθετήριο."

  # Suggestions, checks and owners
  "That is not a URL.": "Αυτό δεν είναι URL."
  "That is not an http or https URL.": "Αυτό δεν είναι URL http ή https."
  "That is not a URL: it names no host.": "Αυτό δεν είναι URL: λείπει το όνομα διακομιστή."
  "That is not a URL: its host name is malformed.": "Αυτό δεν είναι URL: το όνομα διακομιστή είναι λανθασμένο."
  "That is not a URL: longer than {0:number} bytes.": "Αυτό δεν είναι URL: ξεπερνά τα {0} byte."
  "Too many checks are under way.": "Τρέχουν πάρα πολλοί έλεγχοι."
  "The repository answers too slowly for a check here, which may take ten minutes. The command “oaiscout check” has no such limit.":
    "Το αποθετήριο απαντά πολύ αργά για έλεγχο εδώ, που διαρκεί έως δέκα λεπτά. Η εντολή «oaiscout check» δεν έχει τέτοιο όριο."
  "This browser has not begun a claim, or has not kept its cookie. Get a token first.":
    "Αυτός ο φυλλομετρητής δεν ξεκίνησε διεκδίκηση ή δεν κράτησε το cookie της. Πάρτε πρώτα διακριτικό."
  "The repository did not answer Identify.": "Το αποθετήριο δεν απάντησε στο Identify."
  "The repository has moved to {0}. Claim it once the registry's next visit has followed it there.":
    "Το αποθετήριο μετακινήθηκε στο {0}. Διεκδικήστε το αφού το βρει εκεί η επόμενη επίσκεψη του μητρώου."
  "Identify answered, but the token is not in it. If the repository caches its answers, clear that cache.":
    "Το Identify απάντησε, αλλά δεν περιέχει το διακριτικό. Αν το αποθετήριο έχει κρυφή μνήμη απαντήσεων, καθαρίστε την."
  "{0} could not be read.": "Το {0} δεν διαβάστηκε."
  "{0} redirects to another host. The file must be on the repository's own.":
    "Το {0} ανακατευθύνει σε άλλον διακομιστή. Το αρχείο πρέπει να είναι σε αυτόν του αποθετηρίου."
  "{0} was read, but the token is not in it.": "Το {0} διαβάστηκε, αλλά δεν περιέχει το διακριτικό."
  "An owner can ask for one visit an hour.": "Ο κάτοχος μπορεί να ζητά μία επίσκεψη την ώρα."
  "The organisation has at most {0:character}.": "Ο φορέας έχει έως {0}."
  "Give at most {0:number} subjects.": "Δώστε έως {0} θέματα."
  "A subject has at most {0:character}. Put each on a line of its own.":
    "Ένα θέμα έχει έως {0}. Γράψτε το καθένα σε δική του γραμμή."
  "The description has {0:character}, and may have at most {1:number}.":
    "Η περιγραφή έχει {0}, ενώ επιτρέπονται έως {1}."
  "The note has {0:character}, and may have at most {1:number}.": "Η σημείωση έχει {0}, ενώ επιτρέπονται έως {1}."
  "The website must be an address such as https://example.org/, with no password in it.":
    "Ο ιστότοπος πρέπει να είναι διεύθυνση όπως https://example.org/, χωρίς συνθηματικό."
  "The repository has no set “{0}”.": "Το αποθετήριο δεν έχει σύνολο «{0}»."
  "An entry holds at most {0:number} notes. Describe further sets in the repository itself, by setDescription.":
    "Μια καταχώριση χωρά έως {0} σημειώσεις. Περιγράψτε τα άλλα σύνολα στο ίδιο το αποθετήριο, με setDescription."
  "The registry is asking too many repositories just now.": "Το μητρώο ρωτά πάρα πολλά αποθετήρια αυτή τη στιγμή."
  "No answer came within {0}.": "Δεν ήρθε απάντηση μέσα σε {0}."
  "The search of its site for an endpoint ran out of time.":
    "Ο χρόνος δεν έφτασε για να βρεθεί σημείο πρόσβασης στον ιστότοπο."
  "Its links and the usual paths lead to no endpoint either.":
    "Ούτε οι σύνδεσμοι ούτε οι συνήθεις διαδρομές οδηγούν σε σημείο πρόσβασης."
  "This repository was removed from the registry. Only the registry's operator can let it in again.":
    "Αυτό το αποθετήριο αφαιρέθηκε από το μητρώο. Μόνο ο διαχειριστής μπορεί να το δεχτεί ξανά."
  "Too many suggestions are waiting.": "Περιμένουν πάρα πολλές προτάσεις."

  # Why a request to a repository failed
  "After a redirect,": "Μετά από ανακατεύθυνση:"
  "The host {0} has a private address, which only the operator may name.":
    "Ο διακομιστής {0} έχει ιδιωτική διεύθυνση, που μόνο ο διαχειριστής μπορεί να δηλώσει."
  "The host {0} asks, by Retry-After, not to be called before {1:date} {2} UTC.":
    "Ο διακομιστής {0} ζητά, με Retry-After, να μην κληθεί πριν από τις {1}, {2} UTC."
  "The URL is malformed.": "Το URL είναι λανθασμένο."
  "It is not an http or https URL.": "Δεν είναι URL http ή https."
  "The proxy cannot be reached: {0:text}.": "Ο διαμεσολαβητής δεν είναι προσβάσιμος: {0}."
  "The host name {0} is not in the DNS.": "Το όνομα {0} δεν υπάρχει στο DNS."
  "The DNS gives no answer for {0}.": "Το DNS δεν απαντά για το {0}."
  "No connection to {0} can be made: {1:text}.": "Δεν γίνεται σύνδεση με το {0}: {1}."
  "It gives no answer within the time limit of {0}.": "Δεν απαντά μέσα στο όριο των {0}."
  "Its TLS certificate is for another host name.": "Το πιστοποιητικό TLS είναι για άλλο όνομα διακομιστή."
  "Its TLS certificate is self-signed, from an unknown authority, or lacks an intermediate certificate.":
    "Το πιστοποιητικό TLS είναι αυτοϋπογεγραμμένο, από άγνωστη αρχή, ή λείπει ενδιάμεσο πιστοποιητικό."
  "Its TLS certificate has expired, or is not valid yet.": "Το πιστοποιητικό TLS έχει λήξει ή δεν ισχύει ακόμη."
  "Its TLS certificate is not valid: {0:text}.": "Το πιστοποιητικό TLS δεν είναι έγκυρο: {0}."
  "No TLS connection can be made: {0:text}.": "Δεν γίνεται σύνδεση TLS: {0}."
  "It closes the connection without an answer.": "Κλείνει τη σύνδεση χωρίς απάντηση."
  "The connection fails: {0:text}.": "Η σύνδεση αποτυγχάνει: {0}."
  "Its answer is larger than the size limit of {0:number} MiB.": "Η απάντησή του ξεπερνά το όριο των {0} MiB."
  "Its answer does not end within the time limit of {0}.": "Η απάντησή του δεν τελειώνει μέσα στο όριο των {0}."
  "The connection breaks off in the middle of the answer.": "Η σύνδεση κόβεται στη μέση της απάντησης."
  "Its compressed answer cannot be decoded.": "Η συμπιεσμένη απάντησή του δεν αποσυμπιέζεται."
  "A bot wall ({0}) answers with a challenge; the site should exempt this path from it.":
    "Ένας φραγμός ρομπότ ({0}) απαντά με δοκιμασία· ο ιστότοπος πρέπει να εξαιρέσει αυτή τη διαδρομή."
  "It refuses the user and password given ({0:text}).": "Απορρίπτει το όνομα χρήστη και το συνθηματικό ({0})."
  "It wants a user and password ({0:text}).": "Ζητά όνομα χρήστη και συνθηματικό ({0})."
  "It refuses us access ({0:text}).": "Μας αρνείται την πρόσβαση ({0})."
  "It answers {0:text}.": "Απαντά με {0}."
  "It answers {0:text}, titled “{1}”.": "Απαντά με {0}, με τίτλο «{1}»."
  "It redirects to something that is no http or https URL.": "Ανακατευθύνει σε κάτι που δεν είναι URL http ή https."
  "It redirects in a loop, or more than {0:number} times.": "Ανακατευθύνει κυκλικά ή πάνω από {0} φορές."
  "It answers with the OAI-PMH error {0}.": "Απαντά με το σφάλμα OAI-PMH {0}."
  "It answers with the OAI-PMH error {0} (“{1:text}”).": "Απαντά με το σφάλμα OAI-PMH {0} («{1}»)."
  "Its answer ends in the middle of the document.": "Η απάντησή του τελειώνει στη μέση του εγγράφου."
  "Its answer holds no {0}.": "Η απάντησή του δεν περιέχει {0}."
  "It answers not with OAI-PMH but with something that is not XML.":
    "Δεν απαντά με OAI-PMH αλλά με κάτι που δεν είναι XML."
  "It answers not with OAI-PMH but with an empty page.": "Δεν απαντά με OAI-PMH αλλά με κενή σελίδα."
  "It answers not with OAI-PMH but with an HTML page.": "Δεν απαντά με OAI-PMH αλλά με σελίδα HTML."
  "It answers not with OAI-PMH but with an HTML page, titled “{0}”.":
    "Δεν απαντά με OAI-PMH αλλά με σελίδα HTML με τίτλο «{0}»."
  "It answers not with OAI-PMH but with XML whose root is <{0}>.":
    "Δεν απαντά με OAI-PMH αλλά με XML που έχει ρίζα <{0}>."
  "It gives {0:page} in a row with nothing new, and no end.": "Δίνει {0} στη σειρά χωρίς κάτι νέο και χωρίς τέλος."
  "The list goes on beyond the limit of {0:page}.": "Η λίστα ξεπερνά το όριο ({0})."
  "Its resumption tokens run in a loop.": "Τα διακριτικά συνέχισης κάνουν κύκλο."

  # Visits
  "Identify could not be read in full.": "Το Identify δεν διαβάστηκε ολόκληρο."
  "ListMetadataFormats could not be read in full.": "Το ListMetadataFormats δεν διαβάστηκε ολόκληρο."
  "ListSets could not be read in full; it gave {0:number} of its sets.":
    "Το ListSets δεν διαβάστηκε ολόκληρο· έδωσε {0} από τα σύνολά του."
  "The records in {0} could not be read in full.": "Οι εγγραφές σε {0} δεν διαβάστηκαν όλες."
  "The records of the set “{0}” in {1} could not be read in full.":
    "Οι εγγραφές του συνόλου «{0}» σε {1} δεν διαβάστηκαν όλες."
  "Its records could not be read.": "Οι εγγραφές του δεν διαβάστηκαν."
  "It offers no usable metadata format.": "Δεν προσφέρει χρησιμοποιήσιμο μορφότυπο μεταδεδομένων."
  "Of {0:number} failures in all, the last:": "Η τελευταία από {0} αποτυχίες:"
  "The list is larger than the size limit of a visit.": "Η λίστα ξεπερνά το όριο μεγέθους μιας επίσκεψης."
  "It needs a --memory above {0}.": "Χρειάζεται --memory πάνω από {0}."
  "Its list of records is empty, although its sets have records.":
    "Η λίστα εγγραφών είναι κενή, αν και τα σύνολά του έχουν εγγραφές."
  "Its list of records is empty, although Identify dates its earliest record {0:date}.":
    "Η λίστα εγγραφών είναι κενή, αν και το Identify χρονολογεί την παλαιότερη στις {0}."
  "Its list of records is empty, although it has sets that may hold records.":
    "Η λίστα εγγραφών είναι κενή, αν και έχει σύνολα που ίσως περιέχουν εγγραφές."

  # What had to be repaired or worked round
  "The list of all records in {0} is empty, although its sets have records.":
    "Η λίστα όλων των εγγραφών σε {0} είναι κενή, αν και τα σύνολά του έχουν εγγραφές."
  "The list of all records in {0} is empty, although Identify dates its earliest record {1:date}.":
    "Η λίστα όλων των εγγραφών σε {0} είναι κενή, αν και το Identify χρονολογεί την παλαιότερη στις {1}."
  "The list of all records in {0} is empty, although it has sets that may hold records.":
    "Η λίστα όλων των εγγραφών σε {0} είναι κενή, αν και έχει σύνολα που ίσως περιέχουν εγγραφές."
  "ListMetadataFormats does not name oai_dc, which every repository must offer.":
    "Το ListMetadataFormats δεν αναφέρει το oai_dc, που είναι υποχρεωτικό για κάθε αποθετήριο."
  "ListSets gives an empty list in place of {0:set}, so none was removed.":
    "Το ListSets δίνει κενή λίστα αντί για {0}, οπότε δεν αφαιρέθηκε κανένα."
  "ListSets ends after {0:number} of the {1:number} sets that it claims, so none was removed.":
    "Το ListSets τελειώνει μετά από {0} από τα {1} σύνολα που δηλώνει, οπότε δεν αφαιρέθηκε κανένα."
  "Records that are not marked as deleted come without metadata: {0:number} in this visit.":
    "Εγγραφές που δεν σημειώνονται ως διαγραμμένες έρχονται χωρίς μεταδεδομένα: {0} σε αυτή την επίσκεψη."
  "ListRecords for the set “{0}” gives records that their headers do not put in it. The server seems to ignore the set argument, so only the headers were believed.":
    "Το ListRecords για το σύνολο «{0}» δίνει εγγραφές που κατά τις κεφαλίδες τους δεν ανήκουν σε αυτό. Ο διακομιστής μάλλον αγνοεί το όρισμα set, οπότε μέτρησαν μόνο οι κεφαλίδες."
  "Text stands before the compressed body.": "Υπάρχει κείμενο πριν από το συμπιεσμένο σώμα."
  "The body is compressed, but Content-Encoding does not say so.":
    "Το σώμα είναι συμπιεσμένο, αλλά το Content-Encoding δεν το δηλώνει."
  "Content-Encoding says that the body is compressed, but it is not.":
    "Το Content-Encoding δηλώνει συμπιεσμένο σώμα, αλλά δεν είναι."
  "{0} gives pages that hold only a resumption token.": "Το {0} δίνει σελίδες που έχουν μόνο διακριτικό συνέχισης."
  "The resumption tokens of {0} go on without bringing anything new.":
    "Τα διακριτικά συνέχισης του {0} συνεχίζουν χωρίς να φέρνουν κάτι νέο."
  "{0} gives a resumption token that leads to {1}.": "Το {0} δίνει διακριτικό συνέχισης που οδηγεί σε {1}."
  "The resumption tokens of {0} lead back to pages already read.":
    "Τα διακριτικά συνέχισης του {0} γυρίζουν σε σελίδες που έχουν διαβαστεί."
  "An entry has no usable setSpec or identifier, and was skipped.":
    "Παραλείφθηκε στοιχείο χωρίς χρησιμοποιήσιμο setSpec ή αναγνωριστικό."
  "A format has no usable metadataPrefix, and was skipped.":
    "Παραλείφθηκε μορφότυπο χωρίς χρησιμοποιήσιμο metadataPrefix."
  "{0} gives “{1}” more than once.": "Το {0} δίνει το «{1}» πάνω από μία φορά."
  "{0} gives its resumption token in an attribute.": "Το {0} δίνει το διακριτικό συνέχισης σε γνώρισμα."
  "{0} claims {1:number} entries, and gives {2:number}.": "Το {0} δηλώνει πλήθος στοιχείων {1} και δίνει {2}."
  "{0} failed at first, and then worked.": "Το {0} απέτυχε αρχικά και έπειτα λειτούργησε."
  "GET is refused with {0:text}, so requests were posted.":
    "Το GET απορρίπτεται με {0}, οπότε τα αιτήματα έγιναν με POST."
  "{0} refuses dates in the granularity that Identify declares.":
    "Το {0} απορρίπτει ημερομηνίες με την ακρίβεια που δηλώνει το Identify."
  "{0} wraps its entries in <{1}>.": "Το {0} τυλίγει τα στοιχεία του σε <{1}>."
  "Identify gives the base URL as {0}; the one that works was kept.":
    "Το Identify δίνει ως βασικό URL το {0}· κρατήθηκε αυτό που λειτουργεί."
  "A redirect to {0} drops the request's arguments.": "Η ανακατεύθυνση στο {0} χάνει τα ορίσματα του αιτήματος."
  "{0} names no format.": "Το {0} δεν αναφέρει κανένα μορφότυπο."
  "The response's namespace is “{0}”, not {1}.": "Ο χώρος ονομάτων της απάντησης είναι «{0}», όχι {1}."
  "An OAI-PMH response comes with HTTP status {0}, not 200.":
    "Μια απάντηση OAI-PMH έρχεται με κατάσταση HTTP {0}, όχι 200."
  "{0} gives its records only when from and until narrow the list.":
    "Το {0} δίνει τις εγγραφές του μόνο όταν τα from και until περιορίζουν τη λίστα."
  "{0} refuses a resumption token of its own with {1:text}.": "Το {0} απορρίπτει δικό του διακριτικό συνέχισης με {1}."
  "{0} takes its resumption tokens only unescaped, or with a metadataPrefix.":
    "Το {0} δέχεται τα διακριτικά συνέχισης μόνο χωρίς κωδικοποίηση ή με metadataPrefix."
  "The document is declared as {0} but was read as {1}, which its HTTP header names.":
    "Το έγγραφο δηλώνεται ως {0} αλλά διαβάστηκε ως {1}, όπως λέει η κεφαλίδα HTTP."
  "The document is declared as {0} but is written in UTF-8.":
    "Το έγγραφο δηλώνεται ως {0} αλλά είναι γραμμένο σε UTF-8."
  "Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.":
    "Τα byte που δεν είναι UTF-8 διαβάστηκαν ως Windows-1252, ή απορρίφθηκαν όπου άρχιζαν χαρακτήρα."
  "Characters that XML forbids, such as {0}, were replaced by spaces.":
    "Χαρακτήρες που απαγορεύει η XML, όπως {0}, αντικαταστάθηκαν με κενά."
  "Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.":
    "Αντί για χαρακτήρες υπάρχουν μισά ζευγών UTF-16· τα ζεύγη ενώθηκαν και τα μονά απορρίφθηκαν."
  "The entity {0} refers to itself or makes too much text, and was kept as written.":
    "Η οντότητα {0} αναφέρεται στον εαυτό της ή παράγει πολύ κείμενο, και έμεινε ως έχει."
  "XML wants a small x in the reference {0}.": "Η XML θέλει πεζό x στην αναφορά {0}."
  "An & is not escaped, at “{0}”.": "Ένα & δεν έχει διαφυγή, στο «{0}»."
  "A < is not escaped, at “{0}”.": "Ένα < δεν έχει διαφυγή, στο «{0}»."
  "The entity {0} is not defined in the document; names from HTML were resolved, others kept as text.":
    "Η οντότητα {0} δεν ορίζεται στο έγγραφο· τα ονόματα της HTML αναλύθηκαν, τα άλλα έμειναν κείμενο."
  "The name {0} must be written {1}, and was read so.": "Το όνομα {0} πρέπει να γράφεται {1}, και έτσι διαβάστηκε."
  "A comment holds two hyphens in a row.": "Ένα σχόλιο έχει δύο συνεχόμενες παύλες."
  "{0} is never closed.": "Το {0} δεν κλείνει ποτέ."
  "An XML declaration stands elsewhere than at the very start.": "Μια δήλωση XML δεν βρίσκεται στην αρχή."
  "The XML declaration does not begin with the version.": "Η δήλωση XML δεν αρχίζει με την έκδοση."
  "A document type declaration stands inside the document.": "Μια δήλωση τύπου εγγράφου βρίσκεται μέσα στο έγγραφο."
  "The attribute {0} stands twice on <{1}>; the first was kept.":
    "Το γνώρισμα {0} υπάρχει δύο φορές στο <{1}>· κρατήθηκε το πρώτο."
  "The namespace prefix {0} is used but not declared.":
    "Το πρόθεμα χώρου ονομάτων {0} χρησιμοποιείται χωρίς να δηλώνεται."
  "Text follows the document: “{0}”.": "Υπάρχει κείμενο μετά το έγγραφο: «{0}»."
  "Text stands before the document: “{0}”.": "Υπάρχει κείμενο πριν από το έγγραφο: «{0}»."
  "The document is too large to be read in full.": "Το έγγραφο είναι πολύ μεγάλο για να διαβαστεί ολόκληρο."
  "The document ends inside <{0}>.": "Το έγγραφο τελειώνει μέσα στο <{0}>."
  "]]> closes no CDATA section, and was kept as text.": "Το ]]> δεν κλείνει τμήμα CDATA και έμεινε κείμενο."
  "An attribute of <{0}> is malformed.": "Ένα γνώρισμα του <{0}> είναι κακοσχηματισμένο."
  "Elements are nested too deeply; of the inner ones only the text was kept.":
    "Τα στοιχεία είναι ένθετα σε μεγάλο βάθος· από τα εσωτερικά κρατήθηκε μόνο το κείμενο."
  "The end tag of <{0}> is malformed.": "Η ετικέτα τέλους του <{0}> είναι κακοσχηματισμένη."
  "</{0}> closes no element, and was dropped.": "Το </{0}> δεν κλείνει κανένα στοιχείο και απορρίφθηκε."
  "<{0}> is not closed.": "Το <{0}> δεν κλείνει."

  # Syncs of the catalogue
  "Its repository was removed from the registry. To remove its records too, run 'oaiscout catalogue remove {0}'.":
    "Το αποθετήριό της αφαιρέθηκε από το μητρώο. Η εντολή «oaiscout catalogue remove {0}» αφαιρεί και τις εγγραφές."
  "Its list has entries too damaged to be told apart.": "Η λίστα έχει στοιχεία τόσο φθαρμένα που δεν ξεχωρίζουν."
  "Its list has no end.": "Η λίστα δεν έχει τέλος."
  "Its list lacks {0:number} of the {1:record} that it had.": "Η λίστα είχε {1}· τώρα λείπουν {0}."
  "Its list lacks {0:number} of the {1:record} that it had, though it still gives some of them.":
    "Η λίστα είχε {1}· τώρα λείπουν {0}, αν και κάποιες δίνονται ακόμη."
  "Its list lacks {0:number} of the {1:record} that it had, and is shorter than it claims.":
    "Η λίστα είχε {1}· τώρα λείπουν {0}, και είναι μικρότερη απ’ όσο δηλώνει."
  "They are kept until you sync with --accept-losses.": "Διατηρούνται μέχρι να γίνει συγχρονισμός με --accept-losses."
  "Its list broke off after {0:record}.": "Η λίστα διακόπηκε μετά από {0}."
  "Its list cannot be had.": "Η λίστα δεν είναι διαθέσιμη."
  "{0:record} cannot be had: {1}.": "Δεν ήταν δυνατή η λήψη ({0}): {1}."
  "{0:record} cannot be had: {1} and {2:number} more.": "Δεν ήταν δυνατή η λήψη ({0}): {1} και {2} ακόμη."
  "It fails to list the records with these datestamps, so a full sync removes nothing: {0}.":
    "Δεν παραθέτει τις εγγραφές με αυτές τις χρονοσημάνσεις, οπότε ο πλήρης συγχρονισμός δεν αφαιρεί τίποτα: {0}."
  "GetRecord has failed too often to ask for it.": "Το GetRecord απέτυχε πολλές φορές, οπότε δεν ζητήθηκε."
  "Its answer to GetRecord does not hold the record.": "Η απάντηση στο GetRecord δεν περιέχει την εγγραφή."
  "It seems to ignore the set argument: it gives records whose headers name only other sets, and records for a set that does not exist. All that it gives are kept, so some may not be in the set.":
    "Μάλλον αγνοεί το όρισμα set: δίνει εγγραφές με κεφαλίδες που αναφέρουν μόνο άλλα σύνολα, και εγγραφές για ανύπαρκτο σύνολο. Κρατιούνται όλες, οπότε κάποιες ίσως δεν ανήκουν στο σύνολο."
  "Some of its records' headers name the set, and some only other sets. All are kept, since the headers may be incomplete.":
    "Κάποιες κεφαλίδες αναφέρουν το σύνολο και κάποιες μόνο άλλα. Κρατιούνται όλες οι εγγραφές, γιατί οι κεφαλίδες ίσως είναι ελλιπείς."

  # The evidence of a profile, and what a set's spec means
  "It names its software: “{0}”.": "Αναφέρει το λογισμικό του: «{0}»."
  "It offers the format {0}.": "Προσφέρει το μορφότυπο {0}."
  "It has sets such as {0}.": "Έχει σύνολα όπως {0}."
  "It has the set {0}.": "Έχει το σύνολο {0}."
  "It uses identifiers such as {0}.": "Χρησιμοποιεί αναγνωριστικά όπως {0}."
  "It calls itself “{0}”.": "Αυτοαποκαλείται «{0}»."
  "Its address, {0}, has the usual form.": "Η διεύθυνσή του, {0}, έχει τη συνήθη μορφή."
  "Its host name ends in {0}.": "Το όνομα διακομιστή τελειώνει σε {0}."
  "Its administrator's address ends in {0}.": "Η διεύθυνση του διαχειριστή του τελειώνει σε {0}."
  "Its repository identifier ends in {0}.": "Το αναγνωριστικό του αποθετηρίου τελειώνει σε {0}."
  "The provenance of its records names {0:other repository}.": "Η προέλευση των εγγραφών του αναφέρει {0}."
  "Its records bear identifiers from {0:number} domains.": "Οι εγγραφές του έχουν αναγνωριστικά από {0} τομείς."
  "Its name says “{0}”.": "Το όνομά του λέει «{0}»."
  "Given as the language of {0:record or description}.": "Δηλώνεται ως γλώσσα σε {0}."
  "Marked by xml:lang in {0:record or description}.": "Σημειώνεται με xml:lang σε {0}."
  "Given as the language of {0:record or description}, and marked by xml:lang in {1:number} more.":
    "Δηλώνεται ως γλώσσα σε {0} και σημειώνεται με xml:lang σε {1} ακόμη."
  "Its Identify gives this address.": "Το Identify του δίνει αυτή τη διεύθυνση."
  "Its Identify names it.": "Τον αναφέρει το Identify του."
  "{0:number} of {1:number} sample records link to it.": "Δείγματα που παραπέμπουν εκεί: {0} από {1}."
  "{0:number} of {1:number} sample records name it as their data provider.":
    "Δείγματα που τον αναφέρουν ως πάροχο δεδομένων: {0} από {1}."
  "{0:number} of {1:number} sample records name it as their publisher.":
    "Δείγματα που τον αναφέρουν ως εκδότη: {0} από {1}."
  "Documents of one type: {0:text}.": "Τεκμήρια ενός τύπου: {0}."
  "Documents at one stage of publication: {0:text}.": "Τεκμήρια σε ένα στάδιο δημοσίευσης: {0}."
  "Documents whose full text is free to read.": "Τεκμήρια με ελεύθερο πλήρες κείμενο."
  "Open full texts, under the DRIVER guidelines that came before OpenAIRE's.":
    "Ανοικτά πλήρη κείμενα, κατά τις οδηγίες DRIVER που προηγήθηκαν του OpenAIRE."
  "Open or publicly funded publications, offered to OpenAIRE.":
    "Ανοικτές ή δημόσια χρηματοδοτούμενες δημοσιεύσεις, για το OpenAIRE."
  "Publications funded by the European Commission, under OpenAIRE's early guidelines.":
    "Δημοσιεύσεις με χρηματοδότηση της Ευρωπαϊκής Επιτροπής, κατά τις πρώτες οδηγίες του OpenAIRE."
  "Research data, offered to OpenAIRE.": "Ερευνητικά δεδομένα, για το OpenAIRE."
  "Research information, offered to OpenAIRE: {0:text}.": "Πληροφορίες έρευνας, για το OpenAIRE: {0}."

  # Why copies are one work
  "The operator joined them.": "Τα ένωσε ο διαχειριστής."
  "They are one record in two formats.": "Είναι μία εγγραφή σε δύο μορφότυπα."
  "Their provenance shows that they come from one record.": "Η προέλευσή τους δείχνει ότι προέρχονται από μία εγγραφή."
  "They have the same OAI identifier and a like title.": "Έχουν το ίδιο αναγνωριστικό OAI και παρόμοιο τίτλο."
  "They have the same DOI and a like title.": "Έχουν το ίδιο DOI και παρόμοιο τίτλο."
  "They have the same handle and a like title.": "Έχουν το ίδιο handle και παρόμοιο τίτλο."
  "They have the same ISBN and a like title.": "Έχουν το ίδιο ISBN και παρόμοιο τίτλο."
  "They have the same volume and first page, and a like title.":
    "Έχουν ίδιο τόμο και πρώτη σελίδα, και παρόμοιο τίτλο."
  "They have the same title and creators, and are in the same issue.":
    "Έχουν ίδιο τίτλο και δημιουργούς, και είναι στο ίδιο τεύχος."
  "They have the same title, creators and journal, a year apart.":
    "Έχουν ίδιο τίτλο, δημιουργούς και περιοδικό, με διαφορά ενός έτους."
  "They have the same title, creators and year.": "Έχουν ίδιο τίτλο, δημιουργούς και έτος."
  "They have the same creators and year, and nearly the same title.":
    "Έχουν ίδιους δημιουργούς και έτος, και σχεδόν ίδιο τίτλο."
  "They have the same long title and year; one names no creator.":
    "Έχουν ίδιο μακρύ τίτλο και έτος· το ένα δεν αναφέρει δημιουργό."
  "They have the same long title and creators; a year is missing.":
    "Έχουν ίδιο μακρύ τίτλο και δημιουργούς· λείπει ένα έτος."
