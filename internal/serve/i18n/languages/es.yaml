# The portal in Spanish. The translations are model-written, and no native speaker has reviewed them.
# Each entry is "the English": "its translation". Keep every {0} and <0>…</0>, in any order.
name: Español
direction: ltr
date: "{day} de {monthName} de {year}"
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]

# The forms are CLDR's: zero, one, two, few, many, other.
counts:
  character: {one: "{0} carácter", other: "{0} caracteres"}
  check: {one: "{0} prueba", other: "{0} pruebas"}
  copy: {one: "{0} copia", other: "{0} copias"}
  format: {one: "{0} formato", other: "{0} formatos"}
  group: {one: "{0} grupo", other: "{0} grupos"}
  item: {one: "{0} elemento", other: "{0} elementos"}
  link: {one: "{0} enlace", other: "{0} enlaces"}
  minute: {one: "{0} minuto", other: "{0} minutos"}
  other format: {one: "{0} formato más", other: "{0} formatos más"}
  other place: {one: "{0} lugar más", other: "{0} lugares más"}
  other repository: {one: "{0} repositorio más", other: "{0} repositorios más"}
  outlet: {one: "{0} salida", other: "{0} salidas"}
  page: {one: "{0} página", other: "{0} páginas"}
  record or description: {one: "{0} registro o descripción", other: "{0} registros o descripciones"}
  record: {one: "{0} registro", other: "{0} registros"}
  repository: {one: "{0} repositorio", other: "{0} repositorios"}
  request: {one: "{0} petición", other: "{0} peticiones"}
  result: {one: "{0} resultado", other: "{0} resultados"}
  sample: {one: "{0} muestra", other: "{0} muestras"}
  second: {one: "{0} segundo", other: "{0} segundos"}
  set: {one: "{0} conjunto", other: "{0} conjuntos"}
  source: {one: "{0} fuente", other: "{0} fuentes"}
  visit: {one: "{0} visita", other: "{0} visitas"}
  work: {one: "{0} obra", other: "{0} obras"}

messages:
  "Advanced search": "Búsqueda avanzada"
  "Your harvest bag": "Su cesta de recolección"
  "A shared harvest bag": "Una cesta compartida"
  "Browse": "Explorar"
  "Browse by subject": "Explorar por materia"
  "Catalogue": "Catálogo"
  "Check a repository": "Comprobar un repositorio"
  "Test any OAI-PMH repository against the protocol, and see how to mend what fails.":
    "Compruebe si un repositorio cumple OAI-PMH y vea cómo corregir los fallos."
  "Collections": "Colecciones"
  "Curate {0}": "Gestionar {0}"
  "Graph of linked repositories": "Grafo de repositorios enlazados"
  "Find a record by its identifier": "Buscar un registro por su identificador"
  "Find OAI-PMH repositories by what they hold": "Encuentre repositorios OAI-PMH por su contenido"
  "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.":
    "Un directorio de repositorios OAI-PMH, con búsqueda en descripciones, conjuntos y muestras."
  "Statistics": "Estadísticas"
  "Claim {0}": "Reclamar {0}"
  "Your entry: {0}": "Su ficha: {0}"
  "The entry is withdrawn": "La ficha se ha retirado"
  "Search": "Buscar"
  "Search help": "Ayuda de búsqueda"
  "The JSON API": "La API JSON"
  "Suggest a repository": "Sugerir un repositorio"
  "but not": "pero no"
  "Anywhere": "En cualquier parte"
  "Name": "Nombre"
  "Description": "Descripción"
  "Subject": "Materia"
  "A set’s name": "Nombre de un conjunto"
  "A set’s description": "Descripción de un conjunto"
  "A set’s spec": "Código de un conjunto"
  "A sample’s title": "Título de una muestra"
  "A sample’s text": "Texto de una muestra"
  "Language": "Idioma"
  "Country": "País"
  "Software": "Software"
  "Format": "Formato"
  "Domain": "Dominio"
  "all these words": "todas estas palabras"
  "any of these words": "alguna de estas palabras"
  "this phrase": "esta frase"
  "exactly this": "exactamente esto"
  "Repositories": "Repositorios"
  "Sets": "Conjuntos"
  "Fill in the lines that you need. The form writes them as a query in CQL, which programs can also send by SRU.":
    "Rellene las líneas que necesite. El formulario las escribe como consulta CQL, que también se puede enviar por SRU."
  "What to find": "Qué buscar"
  "Condition {0}": "Condición {0}"
  "Search in": "Buscar en"
  "How it joins the lines above": "Unión con las líneas anteriores"
  "Where to search": "Dónde buscar"
  "How to match": "Cómo comparar"
  "Words": "Palabras"
  "Each line joins all the lines above it. Words match as typed, and * stands for any letters.":
    "Cada línea se une a todas las anteriores. Las palabras valen tal cual, y * equivale a cualquier letra."
  "Show the CQL, and more lines": "Mostrar el CQL y más líneas"
  "The query in CQL": "La consulta en CQL"
  "Search with it, and edit it there": "Buscar con ella y editarla allí"
  "about {0}": "aprox. {0}"
  "an unknown number of records": "un número desconocido de registros"
  "Nothing was added.": "No se añadió nada."
  "Added to your bag.": "Añadido a su cesta."
  "Added {0} to your bag.": "Añadido a su cesta: {0}."
  "It already had {0}.": "Ya tenía {0}."
  "{0} had to be left out.": "Hubo que omitir {0}."
  "What your search matched is in your bag.": "Lo que encontró su búsqueda está en su cesta."
  "Matching sets": "Conjuntos coincidentes"
  "Whole repositories, where no set matched": "Repositorios enteros, sin conjunto coincidente"
  "To expect from them": "Cabe esperar de ellos"
  "Nothing was imported.": "No se importó nada."
  "This bag is empty.": "Esta cesta está vacía."
  "Your bag is empty.": "Su cesta está vacía."
  "Gather the repositories and sets that you want to harvest, with <0>Add to bag</0> on any result or page. Then take the list away as a script for metha or Catmandu, as settings for VuFind or RecordManager, or as plain data.":
    "Reúna los repositorios y conjuntos que quiera recolectar con <0>Añadir a la cesta</0>. Luego llévese la lista como script para metha o Catmandu, como ajustes para VuFind o RecordManager, o como datos."
  "You need no account: a cookie in this browser opens the bag, which is kept until it has not been used for a year.":
    "No necesita cuenta: una cookie de este navegador abre la cesta, que caduca tras un año sin uso."
  "Search for sets": "Buscar conjuntos"
  "{0} from {1}. Expect {2}.": "{0} de {1}. Cabe esperar {2}."
  "The registry has no count for {0}.": "El directorio no tiene recuento de {0}."
  "Export": "Exportar"
  "Copy all to my bag": "Copiar todo a mi cesta"
  "Check {0} before you harvest.": "Revise {0} antes de recolectar."
  "Show all items": "Mostrar todos los elementos"
  "Show only items with a warning": "Mostrar solo los que tienen avisos"
  "Remove what is already covered": "Quitar lo ya cubierto"
  "Items": "Elementos"
  "Empty the bag": "Vaciar la cesta"
  "Yes, remove {0}": "Sí, quitar {0}"
  "The whole repository": "El repositorio entero"
  "Set {0} of {1}": "Conjunto {0} de {1}"
  "Remove": "Quitar"
  "Format:": "Formato:"
  "Format of {0}": "Formato de {0}"
  "{0} (gone)": "{0} (ya no existe)"
  "Change the format": "Cambiar el formato"
  "On a schedule": "Con regularidad"
  "Harvester": "Recolector"
  "How often": "Frecuencia"
  "daily": "a diario"
  "weekly": "cada semana"
  "monthly": "cada mes"
  "Get crontab": "Obtener crontab"
  "Share and follow": "Compartir y seguir"
  "Anyone with this link can see and export the bag, but not change it.":
    "Quien tenga este enlace puede ver y exportar la cesta, pero no cambiarla."
  "News of its repositories": "Novedades de sus repositorios"
  "Import": "Importar"
  "Add the items of a bag that was exported as XML.": "Añada los elementos de una cesta exportada como XML."
  "Add to bag": "Añadir a la cesta"
  "Remove from the bag": "Quitar de la cesta"
  "In bag": "En la cesta"
  ", remove: {0}": ", quitar: {0}"
  "Add all matches to bag": "Añadir todas las coincidencias"
  "Add whole repositories": "Añadir repositorios enteros"
  "Matches are the matching sets, or the whole repository where no set matches.":
    "Son los conjuntos que coinciden, o el repositorio entero si no coincide ninguno."
  "Add all {0} to bag": "Añadir todo ({0})"
  "The server refused the change.": "El servidor rechazó el cambio."
  "The server could not be reached. Reload the page to see what is in your bag.":
    "No se pudo contactar con el servidor. Recargue la página para ver su cesta."
  "Commonest first": "Más frecuentes primero"
  "A to Z": "De la A a la Z"
  "Greek": "Griego"
  "Cyrillic": "Cirílico"
  "Hebrew": "Hebreo"
  "Arabic": "Árabe"
  "Subjects drawn from names, descriptions and sample records.":
    "Materias tomadas de nombres, descripciones y muestras."
  "Subjects together with all that lie below them.": "Materias con todas sus subordinadas."
  "Classes and divisions of the Dewey Decimal Classification.":
    "Clases y divisiones de la Clasificación Decimal Dewey."
  "The metadata prefixes that repositories offer.":
    "Los prefijos de metadatos que ofrecen los repositorios."
  "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.":
    "Conjuntos por su código, compartido por convención o por azar. Las convenciones van primero."
  "The internet domains that base URLs lie in.": "Los dominios de las URL base."
  "Repositories that name others as friends or sources, or are named by them.":
    "Repositorios que citan a otros como amigos o fuentes, o que son citados."
  "The languages of descriptions and sample records.": "Los idiomas de las descripciones y muestras."
  "Where repositories seem to be, mostly by their domain.":
    "Dónde parecen estar los repositorios, sobre todo por su dominio."
  "The platforms that repositories seem to run.": "Las plataformas que parecen usar los repositorios."
  "Named groups of repositories.": "Grupos de repositorios con nombre."
  "How the last visit went.": "Cómo fue la última visita."
  "The verdict of the latest conformance report.": "El veredicto del último informe de conformidad."
  "Whether a repository passes on the records of others.":
    "Si un repositorio redistribuye registros de otros."
  "Guidelines that a repository’s sets or formats are named after.":
    "Directrices que dan nombre a conjuntos o formatos."
  "The version of OAI-PMH.": "La versión de OAI-PMH."
  "Whether a repository reports the records that it has deleted.":
    "Si un repositorio informa de los registros borrados."
  "The encodings that repositories offer for their answers.":
    "Las codificaciones que se ofrecen para las respuestas."
  "The XML namespaces that repositories use.": "Los espacios de nombres XML que usan los repositorios."
  "The repository identifiers found in sample records.":
    "Los identificadores de repositorio de las muestras."
  "Ways into the registry that need no search word. The numbers count repositories.":
    "Vías de entrada sin palabra de búsqueda. Las cifras cuentan repositorios."
  "By subject": "Por materia"
  "The numbers count works.": "Las cifras cuentan obras."
  "These are the values within your search.": "Estos son los valores dentro de su búsqueda."
  "Back to the results": "Volver a los resultados"
  "Order": "Orden"
  "There are no values here.": "Aquí no hay valores."
  "Pages": "Páginas"
  "← Previous": "← Anterior"
  "Next →": "Siguiente →"
  "Part of a value": "Parte de un valor"
  "Part of a word": "Parte de una palabra"
  "Filter the list": "Filtrar la lista"
  "Start at a letter": "Empezar por una letra"
  "The numbers count repositories.": "Las cifras cuentan repositorios."
  "No subjects are known yet. They appear as repositories are harvested.":
    "Aún no hay materias. Aparecen al recolectar repositorios."
  "Common subjects": "Materias frecuentes"
  "All subjects, the commonest first": "Todas las materias, por frecuencia"
  "All fields": "Todas las áreas"
  "Each counts with all that lie below it, in whatever language a repository names them.":
    "Cada una cuenta con sus subordinadas, en cualquier idioma."
  "Dewey classes": "Clases Dewey"
  "For the repositories that classify their sets or records.":
    "Para los repositorios que clasifican sus conjuntos o registros."
  "Title": "Título"
  "Creator": "Autor"
  "Date": "Fecha"
  "Type": "Tipo"
  "Publisher": "Editorial"
  "Identifier": "Identificador"
  "Rights": "Derechos"
  "Link": "Enlace"
  "Full": "Completa"
  "Changes": "Cambios"
  "Every record of these sources, harvested in full and kept in step with them.":
    "Todos los registros de estas fuentes, recolectados por completo y al día."
  "The catalogue": "El catálogo"
  "Search words": "Palabras de búsqueda"
  "Title, creator or subject": "Título, autor o materia"
  "with failures": "con fallos"
  "This list shows only some of the sources.": "Esta lista muestra solo algunas fuentes."
  "Show all sources": "Mostrar todas las fuentes"
  "This registry has no catalogue.": "Este directorio no tiene catálogo."
  "Its operator can harvest the repositories and sets of a bag in full. Their records can then be searched here.":
    "Su operador puede recolectar una cesta por completo. Sus registros se podrán buscar aquí."
  "Go to your bag": "Ir a su cesta"
  "Last syncs": "Últimas sincronizaciones"
  "Records that have each field": "Registros que tienen cada campo"
  "No records": "Sin registros"
  "Not synced yet": "Aún sin sincronizar"
  "No sync has ended yet.": "Aún no ha terminado ninguna sincronización."
  "Started": "Inicio"
  "Kind": "Clase"
  "Added": "Añadidos"
  "Changed": "Cambiados"
  "Deleted": "Borrados"
  "Unchanged": "Sin cambios"
  "Status": "Estado"
  "Source": "Fuente"
  "A date, a type or a language counts only if it could be read.":
    "Una fecha, un tipo o un idioma solo cuenta si se pudo leer."
  "Repository": "Repositorio"
  "Set": "Conjunto"
  "Calendar": "Calendario"
  "Source since": "Fuente desde"
  "Last full sync": "Última sincronización completa"
  "Failed syncs": "Sincronizaciones fallidas"
  "Removals that wait": "Bajas pendientes"
  "Source id": "Id de la fuente"
  "Records that cannot be had": "Registros inaccesibles"
  "The repository lists them, but does not give them. Each sync tries them again.":
    "El repositorio los lista, pero no los entrega. Cada sincronización lo reintenta."
  "Only the first of them are listed.": "Solo se listan los primeros."
  "Commonest unread values": "Valores no leídos más frecuentes"
  "Every date, type, language and statement of rights could be read.":
    "Se pudieron leer todas las fechas, tipos, idiomas y derechos."
  "No rule gives these a normal form. The records keep them as they are, but no facet counts them.":
    "Ninguna regla los normaliza. Se conservan, pero ninguna faceta los cuenta."
  "Field": "Campo"
  "Value": "Valor"
  "Records": "Registros"
  "Test any public OAI-PMH repository, registered here or not, and see how to mend what fails. It takes a minute or two.":
    "Pruebe cualquier repositorio OAI-PMH público, registrado o no, y vea cómo corregir los fallos. Tarda uno o dos minutos."
  "Base URL": "URL base"
  "The address that answers {0}, not the home page.":
    "La dirección que responde a {0}, no la página de inicio."
  "Check it": "Comprobar"
  "What is checked": "Qué se comprueba"
  "Protocol": "Protocolo"
  "Metadata": "Metadatos"
  "Discoverability": "Visibilidad"
  "Readiness": "Preparación"
  "The command {0} makes the same report on your own machine, for private addresses too.":
    "La orden {0} hace el mismo informe en su equipo, también con direcciones privadas."
  "The check is running": "La comprobación está en curso"
  "Waiting for its turn.": "Esperando su turno."
  "{0} sent in {1}. The registry pauses between them, so as not to burden the repository.":
    "{0} en {1}. El directorio hace pausas para no cargar el repositorio."
  "This page refreshes itself. You can also leave, and come back to its address later.":
    "Esta página se actualiza sola. También puede volver más tarde."
  "Check again": "Comprobar de nuevo"
  "This is now the report on <0>the repository’s page</0>.":
    "Este es ahora el informe de <0>la página del repositorio</0>."
  "Conformance": "Conformidad"
  "Claim this entry": "Reclamar esta ficha"
  "If you run this repository, prove it, and you can describe it and its sets in your own words, ask for a new visit, or withdraw it. You need no account.":
    "Si gestiona este repositorio, demuéstrelo y podrá describirlo junto con sus conjuntos, pedir una visita o retirarlo. No necesita cuenta."
  "Prove that it is yours": "Demuestre que es suyo"
  "You get a token, and publish it in the repository’s Identify or in a file on its host.":
    "Recibe un token y lo publica en el Identify del repositorio o en un archivo de su servidor."
  "The entry was claimed on {0}. A new proof replaces that claim and its secret, and keeps the notes.":
    "La ficha se reclamó el {0}. Una prueba nueva sustituye esa reclamación y su clave, y conserva las notas."
  "Get a token": "Obtener un token"
  "Claimed it before?": "¿Ya la reclamó?"
  "The entry’s secret": "La clave de la ficha"
  "Publish this token in one of the two places below. It is no secret, since it works only from this browser, for 90 days.":
    "Publique este token en uno de los dos lugares. No es secreto: solo vale desde este navegador, durante 90 días."
  "In Identify": "En Identify"
  "Put it anywhere in the answer to Identify, such as the repository’s description.":
    "Póngalo en cualquier parte de la respuesta a Identify, como la descripción."
  "Look in Identify": "Mirar en Identify"
  "In a file": "En un archivo"
  "Serve it as plain text at {0}. The file may hold several tokens, one a line.":
    "Sírvalo como texto plano en {0}. El archivo admite varios tokens, uno por línea."
  "Look in the file": "Mirar en el archivo"
  "A description container for Identify, to copy": "Un contenedor de descripción para copiar en Identify"
  "You can take the token out again once the claim is proved.": "Tras la prueba puede quitar el token."
  "Give up this token, or sign in": "Descartar el token o entrar"
  "Named groups of repositories. Each is also a search filter, a feed, and a set that you can harvest from this registry.":
    "Grupos de repositorios con nombre. Cada uno es también un filtro, un canal y un conjunto recolectable desde aquí."
  "There are none yet. The operator makes them with {0}, and one appears for each platform that is detected.":
    "Aún no hay ninguna. El operador las crea con {0}, y aparece una por cada plataforma detectada."
  "Collections inside {0}": "Colecciones dentro de {0}"
  "By platform": "Por plataforma"
  "Platforms": "Plataformas"
  "Inside it": "Dentro de ella"
  "Collections inside this one": "Colecciones dentro de esta"
  "This collection": "Esta colección"
  "Search this collection": "Buscar en esta colección"
  "{0} may be out of date: its saved search has failed since {1}, so it keeps the repositories that the search last found. The operator or its curator can narrow the search.":
    "{0} puede estar desfasada: su búsqueda guardada falla desde {1}, así que conserva los últimos resultados. El operador o su gestor pueden acotarla."
  "Use this collection": "Usar esta colección"
  "Narrow it by subject, format or country": "Acotar por materia, formato o país"
  "It takes its members from <0>a saved search</0>.": "Toma sus miembros de <0>una búsqueda guardada</0>."
  "News": "Novedades"
  "Download as CSV": "Descargar como CSV"
  "Harvest its descriptions from {0} as the set {1}.":
    "Recolecte sus descripciones de {0} como el conjunto {1}."
  "For its curator": "Para su gestor"
  "Breadcrumb": "Ruta de navegación"
  "Curate this collection": "Gestionar esta colección"
  "The registry’s operator can delegate a collection to a curator, who gets a secret for it.":
    "El operador puede delegar una colección en un gestor, que recibe una clave."
  "The collection’s secret": "La clave de la colección"
  "Sign out": "Salir"
  "It holds {0}: those picked, those that its saved search finds, and those of collections inside it.":
    "Contiene {0}: los elegidos, los de su búsqueda guardada y los de sus subcolecciones."
  "Picked repositories": "Repositorios elegidos"
  "Add repositories": "Añadir repositorios"
  "One a line: its base URL, its id, or the address of its page here.":
    "Uno por línea: su URL base, su id o la dirección de su página aquí."
  "Add": "Añadir"
  "Take out": "Sacar"
  "Save": "Guardar"
  "What it is for": "Para qué sirve"
  "Saved search": "Búsqueda guardada"
  "Paste the address of a results page. Whatever it finds, now or later, is in the collection. Leave it empty for none.":
    "Pegue la dirección de una página de resultados. Lo que encuentre, ahora o después, estará en la colección. Puede quedar vacío."
  "Base URLs:": "URL base:"
  "friends container": "contenedor friends"
  "{0} more": "{0} más"
  "no sets": "sin conjuntos"
  "{0} claimed": "{0} según declara"
  "at least {0}": "al menos {0}"
  "records not counted": "registros sin contar"
  "Saved. The change is public, and can be searched.": "Guardado. El cambio es público y se puede buscar."
  "The visit is queued. It usually takes a few minutes.":
    "La visita está en cola. Suele tardar unos minutos."
  "Sign in": "Entrar"
  "is another version of": "es otra versión de"
  "exchanges records with": "intercambia registros con"
  "has records from": "tiene registros de"
  "is a mutual friend of": "es amigo mutuo de"
  "names as a friend": "cita como amigo a"
  "Linked repositories": "Repositorios enlazados"
  "No repository in the registry names another as a friend or as the source of its records.":
    "Ningún repositorio cita a otro como amigo o fuente."
  "Repositories name others as their friends, and as the sources of their records. Here {0} join {1} in {2}.":
    "Los repositorios citan a otros como amigos y como fuentes de sus registros. Aquí: {0}, {1}, {2}."
  "{0} has no links.": "{0} no tiene enlaces."
  "Around {0}": "En torno a {0}"
  "Download this group:": "Descargar este grupo:"
  "All groups": "Todos los grupos"
  "Each goes by its best connected repository. The numbers count its members.":
    "Cada uno lleva el nombre de su repositorio más conectado. Las cifras cuentan miembros."
  "Download the whole graph:": "Descargar todo el grafo:"
  "Drawing of the links": "Dibujo de los enlaces"
  "Left out for want of room: {0}, further away or less connected. The graph’s downloads hold all.":
    "Falta espacio para {0}, más lejos o con menos enlaces. Las descargas lo incluyen todo."
  "Only the shortest way to each repository is drawn, which leaves out {0} between them.":
    "Solo se dibuja el camino más corto a cada repositorio, lo que omite {0}."
  "The same as a list": "Lo mismo como lista"
  "not registered": "no registrado"
  "The drawing scrolls sideways.": "El dibujo se desplaza de lado."
  "Legend": "Leyenda"
  "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten.":
    "Ambas palabras en una descripción, conjunto o muestra. Valen otras formas: Karte encuentra Karten."
  "A subject in any language, with its narrower ones. Little words need not match.":
    "Una materia en cualquier idioma, con las más específicas. Las partículas no tienen que coincidir."
  "These very words, in this order, and not translated.":
    "Estas mismas palabras, en este orden y sin traducir."
  "Any word that starts like this.": "Cualquier palabra que empiece así."
  "Either word.": "Una u otra palabra."
  "The first word, where the second is not. So does maps -genetic.":
    "La primera palabra, donde no está la segunda. Igual que maps -genetic."
  "Both words, just as without AND. Type AND, OR and NOT in capitals.":
    "Ambas palabras, igual que sin operador. Escriba los operadores en mayúsculas."
  "Repositories that have a set of this name and offer MODS.":
    "Repositorios con un conjunto de este nombre que ofrecen MODS."
  "Both words in the description of one set.": "Ambas palabras en la descripción de un conjunto."
  "Booleans combine whole repositories: those with the one set and without the other.":
    "Los operadores combinan repositorios enteros: los que tienen un conjunto y no el otro."
  "A set of this subject, in any language, as in the search box.":
    "Un conjunto de esta materia, en cualquier idioma, como en el buscador."
  "A name with this word, give or take a typing mistake.": "Un nombre con esta palabra, aun con una errata."
  "Large repositories, the largest first.": "Repositorios grandes, los mayores primero."
  "Those whose description has changed since that day.": "Aquellos cuya descripción cambió desde ese día."
  "A library’s, archive’s or journal’s service that offers its records by OAI-PMH.":
    "El servicio de una biblioteca, archivo o revista que ofrece sus registros por OAI-PMH."
  "The address at which a repository answers harvesters. It is not its home page.":
    "La dirección en que un repositorio responde a los recolectores. No es su página de inicio."
  "Identify": "Identify"
  "A repository’s description of itself.": "La descripción que un repositorio da de sí mismo."
  "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for.":
    "Una parte de un repositorio que se puede recolectar sola. Se pide por su código (setSpec)."
  "Record": "Registro"
  "The description of one thing, such as a book or a photograph, in one format.":
    "La descripción de algo, como un libro o una fotografía, en un formato."
  "A way to write records, such as oai_dc (Dublin Core) or mods.":
    "Una forma de escribir registros, como oai_dc (Dublin Core) o mods."
  "Sample": "Muestra"
  "One of the few records that the registry keeps, to show what a repository or a set holds.":
    "Uno de los pocos registros que el directorio guarda para mostrar el contenido."
  "Visit": "Visita"
  "The registry’s own short harvest of a repository: its Identify, its sets and some samples.":
    "La breve recolección del directorio: Identify, conjuntos y algunas muestras."
  "Harvest": "Recolectar"
  "To copy all records of a repository or a set, and later their changes.":
    "Copiar todos los registros de un repositorio o conjunto, y luego sus cambios."
  "Bag": "Cesta"
  "Your list of repositories and sets to harvest.": "Su lista de repositorios y conjuntos para recolectar."
  "Collection": "Colección"
  "A named group of repositories.": "Un grupo de repositorios con nombre."
  "The registry knows three kinds of text of each repository: its Identify answer, the names and descriptions of its sets, and some sample records. Each result says in which of them your words were found.":
    "El directorio conoce tres clases de texto de cada repositorio: su Identify, los nombres y descripciones de sus conjuntos, y muestras. Cada resultado dice dónde están sus palabras."
  "The search box": "El buscador"
  "Case and accents make no difference, in any script, and no word is too common to be searched. The subjects in the thesaurus are translated, and the page says what else it searched for; other words and names are not. A repository ranks by how much it has on the subject. If no single place holds all your words, the results are those that hold them in different places, and the page says so.":
    "Mayúsculas y acentos no importan, y ninguna palabra es demasiado común. Las materias del tesauro se traducen, y la página dice qué más buscó; las demás palabras y los nombres, no. Un repositorio sube según cuánto tenga sobre la materia. Si ningún lugar reúne todas sus palabras, se muestran los que las tienen en lugares distintos, y la página lo indica."
  "A list of sets goes by each set’s own name, spec and description, unless you choose to search its sample records too.":
    "La lista de conjuntos se basa en su nombre, código y descripción, salvo que elija también las muestras."
  "Filters": "Filtros"
  "Two filters of one kind, such as two formats, let either through. Filters of different kinds must all hold. The whole search is in the page’s address, so you can bookmark it or pass it on.":
    "De dos filtros de una clase basta uno. Los de clases distintas deben cumplirse todos. Toda la búsqueda está en la dirección, así que puede guardarla o compartirla."
  "CQL": "CQL"
  "For more exact questions, <0>search in CQL</0>, the Contextual Query Language. <1>The advanced form</1> writes it for you. Programs can send the same queries by SRU: {2} finds repositories, and {3} finds sets.":
    "Para preguntas más precisas, <0>busque en CQL</0>. <1>El formulario avanzado</1> lo escribe por usted. Los programas envían las mismas consultas por SRU: {2} busca repositorios y {3}, conjuntos."
  "Clauses combine with {0}, {1}, {2} and {3}. In a term, {4} stands for any characters and {5} stands for one. An index with no prefix is one of {6}.":
    "Las cláusulas se combinan con {0}, {1}, {2} y {3}. En un término, {4} equivale a cualesquiera caracteres y {5} a uno. Un índice sin prefijo es de {6}."
  "Indexes": "Índices"
  "CQL indexes": "Índices CQL"
  "Relations": "Relaciones"
  "The catalogue holds every record of its sources. Records that describe the same thing are the copies of one work, and make one hit.":
    "El catálogo tiene todos los registros de sus fuentes. Los que describen lo mismo son copias de una obra y dan un solo resultado."
  "Its search box takes the same words as the registry’s. If no work holds them all, it lists those that hold some, so you can paste a whole citation. In CQL it has indexes of its own.":
    "Su buscador admite lo mismo que el del directorio. Si ninguna obra tiene todas las palabras, lista las que tienen algunas, así que puede pegar una cita entera. En CQL tiene índices propios."
  "CQL indexes of the catalogue": "Índices CQL del catálogo"
  "Words used here": "Glosario"
  "Limits": "Límites"
  "A query may have {0} characters, {1} words or clauses and {2} levels of parentheses. Its masks may stand for {3} words, and it may take {4} seconds.":
    "Una consulta admite {0} caracteres, {1} palabras o cláusulas y {2} niveles de paréntesis. Sus comodines pueden abarcar {3} palabras, y puede tardar {4} segundos."
  "Index": "Índice"
  "Holds": "Contiene"
  "· sorts": "· ordena"
  "Among sets:": "En conjuntos:"
  "CQL relations": "Relaciones CQL"
  "Modifiers": "Modificadores"
  "Answered on {0} of {1} ({2})": "Respondió en {0} de {1} ({2})"
  "Steady at {0}": "Estable en {0}"
  "Between {0} and {1}": "Entre {0} y {1}"
  "Visits": "Visitas"
  "The next visit is due on {0}.": "La próxima visita será el {0}."
  "What had to be repaired or worked round": "Lo que hubo que reparar o sortear"
  "Every visit": "Todas las visitas"
  "One bar for each visit; a short one failed": "Una barra por visita; las cortas fallaron"
  "Since {0}": "Desde {0}"
  "The number of records over time": "El número de registros en el tiempo"
  "{0} on {1}": "{0} el {1}"
  "When (UTC)": "Cuándo (UTC)"
  "Outcome": "Resultado"
  "and {0} more": "y {0} más"
  "Add whole repository": "Añadir entero"
  "Matching:": "Coinciden:"
  "Also found in {0}": "También en {0}"
  "List its matching sets": "Ver sus conjuntos coincidentes"
  "in the set {0}": "en el conjunto {0}"
  "Found in its name": "Encontrado en su nombre"
  "Add set": "Añadir conjunto"
  "setSpec {0}": "setSpec {0}"
  "This spec in all repositories": "Este código en todos los repositorios"
  "The repository did not answer on the last visit. <0>Its page says why</0>.":
    "El repositorio no respondió en la última visita. <0>Su página dice por qué</0>."
  "So its spec claims, under the convention {0}.": "Así lo indica su código, según la convención {0}."
  "The repository gives no description of this set.": "El repositorio no describe este conjunto."
  "Sets inside it": "Subconjuntos"
  "Go on in the repository’s tree →": "Seguir en el árbol del repositorio →"
  "Technical details": "Detalles técnicos"
  "The set as stored": "El conjunto tal como se guardó"
  "Sample record": "Registro de muestra"
  "A copy of one record, kept to show what the repository holds.":
    "Copia de un registro, para mostrar lo que contiene el repositorio."
  "The record holds no text.": "El registro no tiene texto."
  "Header": "Cabecera"
  "At its repository": "En su repositorio"
  "The record as stored": "El registro tal como se guardó"
  "Harvest more like it": "Recolectar más como este"
  "The set {0}": "El conjunto {0}"
  "All of {0}": "Todo {0}"
  "Datestamp": "Marca de fecha"
  "Harvested from": "Recolectado de"
  "Formats": "Formatos"
  "The repository’s formats are not known.": "No se conocen los formatos del repositorio."
  "Request": "Petición"
  "Namespace": "Espacio de nombres"
  "Schema": "Esquema"
  "Sample identifier": "Identificador de muestra"
  "Sample token": "Token de muestra"
  "Sampled": "Muestreado"
  "Sets and their numbers of records": "Conjuntos y su número de registros"
  "These sets have not been sampled in {0} yet.": "Aún no hay muestras de estos conjuntos en {0}."
  "{0}; open a sample": "{0}; abrir una muestra"
  "failed": "falló"
  "Counts link to a sample, and are exact unless marked: ≈ as claimed, ≥ at least, – not sampled yet.":
    "Las cifras llevan a una muestra y son exactas, salvo: ≈ según declara, ≥ al menos, – aún sin muestra."
  "Sample records": "Registros de muestra"
  "At {0} bytes it is too long to show here.": "Con {0} bytes, es demasiado largo para mostrarlo."
  "Download the XML": "Descargar el XML"
  "Skip to the content": "Saltar al contenido"
  "A demo: all these repositories are fictional.": "Demostración: todos los repositorios son ficticios."
  "Main": "Principal"
  "Search the catalogue": "Buscar en el catálogo"
  "The registry": "El directorio"
  "Search the registry": "Buscar en el directorio"
  "Subject, name or address": "Materia, nombre o dirección"
  "Contact": "Contacto"
  "oaiscout {0} is a registry of OAI-PMH repositories that describes each one by what it holds.":
    "oaiscout {0} es un directorio de repositorios OAI-PMH que describe cada uno por su contenido."
  "Go to the home page": "Ir a la página de inicio"
  "Harvest the catalogue": "Recolectar el catálogo"
  "Outlets": "Salidas"
  "Outlet": "Salida"
  "OAI-PMH base URL": "URL base OAI-PMH"
  "Records in each format": "Registros por formato"
  "All records": "Todos los registros"
  "This outlet is being built, so its counts are not final.":
    "Esta salida se está creando; sus cifras no son definitivas."
  "Filter": "Filtro"
  "Duplicates": "Duplicados"
  "One record for each work": "Un registro por obra"
  "Every copy of a work": "Todas las copias de una obra"
  "Left out of {0}": "Excluidos de {0}"
  "Left out": "Excluidos"
  "Spec": "Código"
  "{0} without {1}": "{0} sin {1}"
  "A modifier would mend this:": "Un modificador lo corregiría:"
  "Only the first of them are listed. {0} names them all.":
    "Solo se listan los primeros. {0} los nombra todos."
  "With a description": "Con descripción"
  "With only a name": "Solo con nombre"
  "All their sets": "Todos sus conjuntos"
  "Some of them": "Algunos"
  "None of them": "Ninguno"
  "They have no sets": "No tienen conjuntos"
  "Find repositories by what they hold": "Encuentre repositorios por su contenido"
  "Search the descriptions, the sets and samples of the records of OAI-PMH repositories, and see where each one matches.":
    "Busque en descripciones, conjuntos y muestras de repositorios OAI-PMH, y vea dónde coincide cada uno."
  "In any language. Use {0}, {1}, {2} and {3}, or see the <4>search help</4>.":
    "En cualquier idioma. Use {0}, {1}, {2} y {3}, o vea la <4>ayuda</4>."
  "Main subjects": "Materias principales"
  "Browse all subjects": "Explorar todas las materias"
  "Recently added": "Añadidos recientemente"
  "All repositories, the newest first": "Todos los repositorios, los más nuevos primero"
  "The registry is empty": "El directorio está vacío"
  "Harvest some repositories to fill it. These commands work while the portal is running; give them the same {0} directory.":
    "Recolecte algunos repositorios. Estas órdenes funcionan con el portal en marcha; indíqueles la misma carpeta {0}."
  "Some addresses were tried, but none has answered as a repository yet. Their pages say why:":
    "Se probaron direcciones, pero ninguna respondió como repositorio. Sus páginas dicen por qué:"
  "Start with well-known repositories": "Empiece con repositorios conocidos"
  "Or name your own": "O indique los suyos"
  "Then reload this page. To look around first with fictional repositories, run {0}.":
    "Luego recargue esta página. Para probar con repositorios ficticios, ejecute {0}."
  "of the sets described": "de los conjuntos descritos"
  "{0} counted or claimed": "{0} por recuento o declaración"
  "Show all": "Mostrar todo"
  "Set descriptions": "Descripciones de conjuntos"
  "A set that describes itself can be found by its subject.":
    "Un conjunto descrito se puede encontrar por su materia."
  "Repositories that describe": "Repositorios que describen"
  "For how many of its sets a repository gives a description.":
    "Cuántos de sus conjuntos describe un repositorio."
  "Your entry": "Su ficha"
  "claimed {0}": "reclamada el {0}"
  "<0>The entry is yours.</0> Keep this secret, and publish it nowhere: it signs you in from any browser. If you lose it, claim the entry again.":
    "<0>La ficha es suya.</0> Guarde esta clave y no la publique: le da acceso desde cualquier navegador. Si la pierde, reclame la ficha de nuevo."
  "Describe the repository": "Describa el repositorio"
  "What it holds, in any language. Plain text, up to {0} characters.":
    "Lo que contiene, en cualquier idioma. Texto plano, hasta {0} caracteres."
  "Subjects": "Materias"
  "One a line, up to {0}. All these fields are public, searchable, and marked as yours. Empty them to delete the note.":
    "Una por línea, hasta {0}. Todos estos campos son públicos, buscables y constan como suyos. Vacíelos para borrar la nota."
  "Organisation": "Organización"
  "Website": "Sitio web"
  "These two replace what the registry has read from the repository.":
    "Estos dos sustituyen lo que el directorio leyó del repositorio."
  "Ask for a visit now": "Pedir una visita ahora"
  "Check its conformance": "Comprobar su conformidad"
  "on {0}.": "el {0}."
  "Withdraw the entry": "Retirar la ficha"
  "The registry deletes all that it holds of the repository, your notes too, and does not visit it again. Only the operator can undo that.":
    "El directorio borra todo lo del repositorio, también sus notas, y no vuelve a visitarlo. Solo el operador puede deshacerlo."
  "I want the entry withdrawn": "Quiero retirar la ficha"
  "Withdraw": "Retirar"
  "Describe its sets": "Describa sus conjuntos"
  "Describe it": "Describirlo"
  "Your note": "Su nota"
  "It says nothing of what it holds.": "No dice qué contiene."
  "Describe": "Describir"
  "Pages of sets": "Páginas de conjuntos"
  "First": "Primera"
  "Describe {0}": "Describir {0}"
  "The repository says:": "El repositorio dice:"
  "{0} is no longer in the registry, and stays out even if others name it.":
    "{0} ya no está en el directorio, y seguirá fuera aunque otros lo citen."
  "To have it back, write to the registry’s operator.": "Para recuperarlo, escriba al operador."
  "Profile": "Perfil"
  "Unknown": "Desconocido"
  "Most like it": "Los más parecidos"
  "Shares:": "En común:"
  "{0} failed": "{0} con fallo"
  "{0} warned": "{0} con aviso"
  "{0} unverified": "{0} sin verificar"
  "{0} passed": "{0} con éxito"
  "checked {0}": "comprobado el {0}"
  "The verdict is that of the protocol checks. The others judge a sample, and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate.":
    "El veredicto es el de las pruebas del protocolo. Las demás juzgan una muestra, y la preparación para DINI, OpenAIRE y Europeana es un primer vistazo, no un certificado."
  "{0}, {1} described": "{0}, {1} con descripción"
  "From its Identify": "De su Identify"
  "From {0}": "De {0}"
  "From {0} and {1}": "De {0} y {1}"
  "Given by the repository’s owner.": "Indicado por el titular del repositorio."
  "Samples": "Muestras"
  "Links": "Enlaces"
  "Technical": "Técnica"
  "In a list from": "En una lista de"
  "Named as a friend by": "Citado como amigo por"
  "Named as the source of records by": "Citado como fuente por"
  "Suggested by a visitor": "Sugerido por un visitante"
  "Added by the operator": "Añadido por el operador"
  "Not reported (no)": "No se informan (no)"
  "Reported, with no promise for how long (transient)": "Se informan, sin plazo garantizado (transient)"
  "Reported for good (persistent)": "Se informan siempre (persistent)"
  "Not stated": "No consta"
  "Identifier scheme": "Esquema de identificadores"
  "Content and policies": "Contenido y políticas"
  "Friends": "Amigos"
  "Branding": "Imagen de marca"
  "Toolkit": "Herramienta"
  "Gateway": "Pasarela"
  "On this page": "En esta página"
  "Base URL:": "URL base:"
  "Its records in the catalogue": "Sus registros en el catálogo"
  "visited {0}": "visitado el {0}"
  "Yours? Claim this entry": "¿Es suyo? Reclame la ficha"
  "Failing since {0} ({1}).": "Falla desde el {0} ({1})."
  "This page shows what earlier visits found.": "Esta página muestra lo hallado en visitas anteriores."
  "This address has never answered as a repository.": "Esta dirección nunca respondió como repositorio."
  "From the owner": "Del titular"
  "Written by the repository’s owner for this registry, not harvested.":
    "Escrito por el titular para este directorio, no recolectado."
  "Protocol version": "Versión del protocolo"
  "A static repository: one file, which takes no requests":
    "Repositorio estático: un archivo que no admite peticiones"
  "Base URL it states": "URL base declarada"
  "Administrator": "Administrador"
  "Earliest datestamp": "Fecha más antigua"
  "Granularity": "Granularidad"
  "Deleted records": "Registros borrados"
  "Compression": "Compresión"
  "It holds no text.": "No tiene texto."
  "The repository lists no sets, so it is harvested as a whole.":
    "El repositorio no tiene conjuntos, así que se recolecta entero."
  "This repository’s sets": "Los conjuntos de este repositorio"
  "Words to find in its sets": "Palabras que buscar en sus conjuntos"
  "Name, spec or text": "Nombre, código o texto"
  "Search its sets": "Buscar en sus conjuntos"
  "See further in the graph": "Ver más en el grafo"
  "Search among the linked repositories": "Buscar en los repositorios enlazados"
  "The repository has not been checked yet.": "El repositorio aún no se ha comprobado."
  "Check now": "Comprobar ahora"
  "Id": "Id"
  "This entry as JSON": "Esta ficha en JSON"
  "How it was found": "Cómo se encontró"
  "Former URLs": "URL anteriores"
  "Requests to try": "Peticiones para probar"
  "HTTP headers of its answer": "Cabeceras HTTP de su respuesta"
  "Identify as stored": "Identify tal como se guardó"
  "OAI identifier": "Identificador OAI"
  "Go to the record": "Ir al registro"
  "{0} give identifiers like this one, and each may mean another record by it. Choose one.":
    "{0} dan identificadores así, y cada uno puede referirse a otro registro. Elija uno."
  "The record at {0}": "El registro en {0}"
  "About the repository": "Sobre el repositorio"
  "Latest year": "Año más reciente"
  "Most records": "Más registros"
  "Most sets": "Más conjuntos"
  "Recently changed": "Cambios recientes"
  "Best match": "Relevancia"
  "Everything": "Todo"
  "Identify only": "Solo Identify"
  "Sets only": "Solo conjuntos"
  "Sample records only": "Solo muestras"
  "Name and description": "Nombre y descripción"
  "Sample records too": "También muestras"
  "Repository's Identify": "Identify del repositorio"
  "No sets found": "No se encontraron conjuntos"
  "No works found": "No se encontraron obras"
  "No repositories found": "No se encontraron repositorios"
  "The numbers count sets.": "Las cifras cuentan conjuntos."
  "CQL query": "Consulta CQL"
  "Use plain words": "Usar palabras simples"
  "Help with CQL": "Ayuda de CQL"
  "Use CQL": "Usar CQL"
  "The mark is at character {0}. <1>The help page</1> lists the indexes and relations.":
    "La marca está en el carácter {0}. <1>La ayuda</1> lista los índices y relaciones."
  "Filters in use": "Filtros activos"
  "Year": "Año"
  "Clear all": "Quitar todos"
  "Remove the filter": "Quitar el filtro"
  "What to list": "Qué listar"
  "Sort: {0}": "Orden: {0}"
  "{0} per page": "{0} por página"
  "These results hold any of the words.": "Estos resultados tienen alguna de las palabras."
  "Ask for all of them": "Exigirlas todas"
  "No work holds all these words. These hold some of them.":
    "Ninguna obra tiene todas las palabras. Estas tienen algunas."
  "No single description, set or sample record holds all these words. These results hold them in different places.":
    "Ninguna descripción, conjunto o muestra reúne todas las palabras. Estos resultados las tienen en lugares distintos."
  "The results end before this page. <0>Go to the last page</0>.":
    "Los resultados terminan antes. <0>Ir a la última página</0>."
  "These results as JSON": "Estos resultados en JSON"
  "AND, OR and NOT combine words only in capitals. To use them so, search for:":
    "Los operadores solo combinan palabras en mayúsculas. Para usarlos, busque:"
  "To find repositories by the software that they run, use the filter:":
    "Para buscar repositorios por su software, use el filtro:"
  "Did you mean {0}?": "¿Quiso decir {0}?"
  "Find the record with this identifier": "Buscar el registro con este identificador"
  "Search without the filters": "Buscar sin filtros"
  "Search the sets’ sample records too": "Buscar también en las muestras"
  "<0>Search everything</0>, not just one kind of text.":
    "<0>Busque en todo</0>, no solo en una clase de texto."
  "Use fewer words, alternatives such as {0}, or the start of a word, such as {1}.":
    "Use menos palabras, alternativas como {0} o el inicio de una palabra, como {1}."
  "The catalogue holds only the records of its sources.":
    "El catálogo solo tiene los registros de sus fuentes."
  "Search all repositories": "Buscar en todos los repositorios"
  "Try a broader subject, or another language: only the thesaurus’s subjects are translated.":
    "Pruebe una materia más amplia u otro idioma: solo se traducen las materias del tesauro."
  "<0>Browse by subject</0>, or read the <1>search help</1>.":
    "<0>Explore por materia</0> o lea la <1>ayuda</1>."
  "Narrow the results": "Acotar los resultados"
  "Graph": "Grafo"
  "News feed": "Canal de novedades"
  "Resolve an identifier": "Resolver un identificador"
  "What the thesaurus added": "Lo que añadió el tesauro"
  "Search for the typed words alone": "Buscar solo las palabras escritas"
  "Searched for the typed words alone.": "Solo se buscaron las palabras escritas."
  "Search in all languages, and for narrower subjects":
    "Buscar en todos los idiomas y en materias más específicas"
  "Also searched for:": "También se buscó:"
  "Broader:": "Más general:"
  "Narrower:": "Más específico:"
  "Related:": "Relacionado:"
  "More of what was searched for": "Más de lo que se buscó"
  "{0} narrower": "Más específicas: {0}"
  "Do you know an OAI-PMH repository that is missing here? Anyone can suggest one.":
    "¿Conoce un repositorio OAI-PMH que falte? Cualquiera puede sugerirlo."
  "{0} is in the registry already.": "{0} ya está en el directorio."
  "Thank you. {0} has answered, and appears after its first visit, usually within a few minutes.":
    "Gracias. {0} respondió y aparecerá tras su primera visita, normalmente en unos minutos."
  "Thank you. {0} has answered, and appears once the registry’s operator has approved it.":
    "Gracias. {0} respondió y aparecerá cuando el operador lo apruebe."
  "Home page or base URL": "Página de inicio o URL base"
  "From a home page, the registry looks for the OAI-PMH endpoint itself.":
    "Desde una página de inicio, el directorio busca por sí mismo el servicio OAI-PMH."
  "A note for the operator (optional)": "Una nota para el operador (opcional)"
  "What it holds, or why it belongs here. The note is not made public.":
    "Qué contiene o por qué debe estar aquí. La nota no se publica."
  "Suggest it": "Sugerir"
  "What happens next": "Qué ocurre después"
  "The registry finds the endpoint and asks it to identify itself, while you wait.":
    "El directorio encuentra el servicio y le pide que se identifique, mientras usted espera."
  "The operator looks at the suggestion. Until then it is not public.":
    "El operador revisa la sugerencia. Hasta entonces no es pública."
  "The registry reads the repository’s sets and a few sample records, and comes back regularly.":
    "El directorio lee los conjuntos y algunas muestras, y vuelve con regularidad."
  "If the repository is yours, claim its entry, and add a description and subjects.":
    "Si el repositorio es suyo, reclame su ficha y añada una descripción y materias."
  "Is the address refused, though it should work? <0>Check it against the protocol</0> to see why.":
    "¿Se rechaza la dirección aunque debería funcionar? <0>Compruébela</0> para ver por qué."
  "Access": "Acceso"
  "Licence": "Licencia"
  "Open access": "Acceso abierto"
  "Under embargo": "En embargo"
  "Restricted access": "Acceso restringido"
  "Closed access": "Acceso cerrado"
  "Work": "Obra"
  "View the item": "Ver el documento"
  "Copies": "Copias"
  "As the catalogue reads it": "Según lo lee el catálogo"
  "Why these are one work": "Por qué son una sola obra"
  "Copy {0}": "Copia {0}"
  "Split off": "Separar"
  "Item": "Documento"
  "Harvested there from": "Recolectado allí de"
  "Record id": "Id del registro"
  "Its own metadata": "Sus propios metadatos"
  "The record as received": "El registro tal como se recibió"
  "Join with another work": "Unir con otra obra"
  "The id or address of the other work": "Id o dirección de la otra obra"
  "Only the operator sees this. A join or a split outlasts every sync.":
    "Solo el operador ve esto. Unir o separar perdura tras cada sincronización."
  "Join": "Unir"
  "From": "Desde"
  "To": "Hasta"
  "Apply": "Aplicar"
  "and": "y"
  "or": "o"
  "answers": "responde"
  "does not answer": "no responde"
  "Up": "Activo"
  "Partly harvested": "Recolectado en parte"
  "Down": "Caído"
  "Blocked": "Bloqueado"
  "Not OAI-PMH": "No es OAI-PMH"
  "Passes": "Cumple"
  "Passes with warnings": "Cumple con avisos"
  "Fails": "No cumple"
  "Could not be tested": "No se pudo probar"
  "Subject area": "Área temática"
  "Dewey class": "Clase Dewey"
  "Linked with": "Enlazado con"
  "Aggregator": "Agregador"
  "Claimed convention": "Convención declarada"
  "Identifiers seen": "Identificadores vistos"
  "Decade": "Década"
  "Thesis": "Tesis"
  "Conference paper": "Ponencia"
  "Book chapter": "Capítulo de libro"
  "Article": "Artículo"
  "Report": "Informe"
  "Map": "Mapa"
  "Musical score": "Partitura"
  "Manuscript": "Manuscrito"
  "Periodical": "Publicación periódica"
  "Video": "Vídeo"
  "Sound": "Sonido"
  "Dataset": "Datos"
  "Book": "Libro"
  "Image": "Imagen"
  "Archival material": "Material de archivo"
  "Object": "Objeto"
  "Text": "Texto"
  "name": "nombre"
  "title": "título"
  "subject": "materia"
  "description": "descripción"
  "creator": "autor"
  "date": "fecha"
  "type": "tipo"
  "language": "idioma"
  "rights": "derechos"
  "identifier": "identificador"
  "publisher": "editorial"
  "a shell script": "un script de shell"
  "can be imported again": "se puede reimportar"
  "for your own program": "para su propio programa"
  "for a spreadsheet": "para una hoja de cálculo"
  "Conformance report": "Informe de conformidad"
  "Checking…": "Comprobando…"
  "The six verbs, error codes, dates, set specs and resumption tokens. Only these checks can fail.":
    "Los seis verbos, códigos de error, fechas, códigos de conjunto y tokens de reanudación. Solo estas pruebas pueden fallar."
  "How complete and how standard a sample of the records is.":
    "Lo completa y normalizada que es una muestra."
  "Whether the repository and its sets say what they hold.":
    "Si el repositorio y sus conjuntos dicen qué contienen."
  "A first look for DINI, OpenAIRE and Europeana. It is no certificate.":
    "Un primer vistazo para DINI, OpenAIRE y Europeana. No es un certificado."
  "Not Found": "No encontrado"
  "Bad Request": "Petición incorrecta"
  "Forbidden": "Prohibido"
  "Method Not Allowed": "Método no permitido"
  "Request Entity Too Large": "Petición demasiado grande"
  "Unprocessable Entity": "No se puede realizar"
  "Too Many Requests": "Demasiadas peticiones"
  "Internal Server Error": "Error del servidor"
  "Service Unavailable": "Servicio no disponible"
  "Removed from your bag.": "Quitado de su cesta."
  "Format changed.": "Formato cambiado."
  "The covered items are removed.": "Se quitaron los elementos cubiertos."
  "{0} repositories": "Repositorios {0}"
  "Untitled": "Sin título"
  "Dewey classes (DINI)": "Clases Dewey (DINI)"
  "Document types (DINI)": "Tipos de documento (DINI)"
  "Publication status (DINI)": "Estado de publicación (DINI)"
  "Open access (DINI)": "Acceso abierto (DINI)"
  "OpenAIRE literature": "Literatura de OpenAIRE"
  "OpenAIRE data": "Datos de OpenAIRE"
  "Computing, information and general works": "Informática, información y obras generales"
  "Philosophy and psychology": "Filosofía y psicología"
  "Religion": "Religión"
  "Social sciences": "Ciencias sociales"
  "Science and mathematics": "Ciencias naturales y matemáticas"
  "Technology and medicine": "Tecnología y medicina"
  "Arts and recreation": "Artes y ocio"
  "Literature": "Literatura"
  "History and geography": "Historia y geografía"

# Errors and warnings, which the program words in English first.

  # Dates
  "{0}, {1} UTC": "{0}, {1} UTC"
  "{0} BCE": "{0} a. C."

  # What a CQL query lacks
  "a boolean operator or sortBy": "un operador booleano o sortBy"
  "a boolean operator or a closing parenthesis": "un operador booleano o un paréntesis de cierre"
  "a sort key": "una clave de ordenación"
  "a prefix or the URI of a context set": "un prefijo o el URI de un conjunto de contexto"
  "the URI of a context set": "el URI de un conjunto de contexto"
  "a search term": "un término de búsqueda"
  "the name of a modifier": "el nombre de un modificador"
  "the value of a modifier": "el valor de un modificador"

  # Why a connection fails
  "connection refused": "conexión rechazada"

  # The CQL indexes on the help page
  "text": "texto"
  "value": "valor"
  "number": "número"
  "constant": "constante"
  "Not available": "No disponible"
  "Every record": "Todos los registros"
  "Any text at all": "Cualquier texto"
  "When the repository's description last changed": "Cuándo cambió por última vez la descripción del repositorio"
  "The text of a set's description": "El texto de la descripción de un conjunto"
  "A set's spec": "El código de un conjunto"
  "A set's name": "El nombre de un conjunto"
  "The text of a sample record": "El texto de un registro de muestra"
  "A sample record's title": "El título de un registro de muestra"
  "A sample record's subjects": "Las materias de un registro de muestra"
  "The text of the repository's Identify": "El texto del Identify del repositorio"
  "The repository's base URL": "La URL base del repositorio"
  "The identifier that the repository gives itself": "El identificador que se da el repositorio"
  "The repository's number of sets": "El número de conjuntos del repositorio"
  "When the repository was registered": "Cuándo se dio de alta el repositorio"
  "The repository's host name": "El nombre del servidor del repositorio"
  "The text of Identify, of a set or of a sample record": "El texto de Identify, de un conjunto o de una muestra"
  "The repository's name": "El nombre del repositorio"
  "The repository's description": "La descripción del repositorio"
  "The repository's subjects, stated or derived": "Las materias del repositorio, declaradas o deducidas"
  "A language of the repository's records": "Un idioma de los registros del repositorio"
  "The repository's base URL, identifier or id": "La URL base, el identificador o el id del repositorio"
  "The repository's number of records": "El número de registros del repositorio"
  "The repository's id": "El id del repositorio"
  "The set's name and description": "El nombre y la descripción del conjunto"
  "The set's name": "El nombre del conjunto"
  "The set's description": "La descripción del conjunto"
  "The set's subjects": "Las materias del conjunto"
  "A language of the set's description": "Un idioma de la descripción del conjunto"
  "The set's spec": "El código del conjunto"
  "The set's number of records": "El número de registros del conjunto"
  "The repository's id, or id:spec for one set": "El id del repositorio, o id:spec para un conjunto"
  "Any text of the work": "Cualquier texto de la obra"
  "The title, and other titles": "El título y otros títulos"
  "The creators' names": "Los nombres de los autores"
  "The subjects": "Las materias"
  "The description or abstract": "La descripción o el resumen"
  "The publisher": "La editorial"
  "The contributors' names": "Los nombres de los colaboradores"
  "The years of issue or creation": "Los años de publicación o creación"
  "The type, in its normal form": "El tipo, en su forma normalizada"
  "The format, extent or medium": "El formato, la extensión o el soporte"
  "The identifiers and links, and the OAI identifier": "Los identificadores y enlaces, y el identificador OAI"
  "What it was taken from": "De dónde se tomó"
  "The language, in its normal form": "El idioma, en su forma normalizada"
  "Related resources": "Recursos relacionados"
  "The places and times that it is about": "Los lugares y épocas de que trata"
  "The statements of rights": "Las declaraciones de derechos"
  "The work's id, or an identifier of one of its copies": "El id de la obra, o un identificador de una de sus copias"
  "When the work came into the catalogue": "Cuándo entró la obra en el catálogo"

  # What a record lacks for Europeana; each follows "without"
  "a dc:title or a dc:description": "dc:title ni dc:description"
  "a dc:subject, dc:type, dc:coverage or dcterms:spatial": "dc:subject, dc:type, dc:coverage ni dcterms:spatial"
  "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal":
    "dc:subject, dc:type, dcterms:spatial ni dcterms:temporal"
  "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D": "un edm:type de valor TEXT, IMAGE, SOUND, VIDEO o 3D"
  "a dc:language, which TEXT needs": "dc:language, que TEXT exige"
  "an edm:rights": "edm:rights"
  "an edm:rights that Europeana accepts": "un edm:rights que Europeana acepte"
  "an edm:dataProvider": "edm:dataProvider"
  "an edm:provider": "edm:provider"
  "a web address in edm:isShownAt or edm:isShownBy": "dirección web en edm:isShownAt ni edm:isShownBy"

  # What a set's spec means: Dewey classes, document types and stages of publication
  "Works in Dewey class {0}, {1}.": "Obras de la clase Dewey {0}, {1}."
  "preprints": "prepublicaciones"
  "working papers": "documentos de trabajo"
  "articles": "artículos"
  "periodicals": "publicaciones periódicas"
  "contributions to periodicals": "colaboraciones en publicaciones periódicas"
  "issues of periodicals": "números de publicaciones periódicas"
  "books": "libros"
  "parts of books": "partes de libros"
  "manuscripts": "manuscritos"
  "student papers": "trabajos de estudiantes"
  "bachelor's theses": "trabajos de grado"
  "master's theses": "tesis de máster"
  "doctoral theses": "tesis doctorales"
  "habilitation theses": "tesis de habilitación"
  "conference contributions": "contribuciones a congresos"
  "lectures": "conferencias"
  "reviews": "reseñas"
  "annotations": "anotaciones"
  "patents": "patentes"
  "reports": "informes"
  "sheet music": "partituras"
  "sound recordings": "grabaciones sonoras"
  "images": "imágenes"
  "films and videos": "películas y vídeos"
  "still images": "imágenes fijas"
  "course materials": "materiales docentes"
  "websites": "sitios web"
  "software": "software"
  "maps": "mapas"
  "research data": "datos de investigación"
  "texts": "textos"
  "documents of no other type": "otros documentos"
  "draft": "borrador"
  "submitted": "enviado"
  "accepted": "aceptado"
  "published": "publicado"
  "updated": "actualizado"

  # The names of fields
  "owner's description": "descripción del titular"
  "owner's subject": "materia del titular"
  "owner's organisation": "organización del titular"
  "owner's website": "sitio web del titular"
  "other title": "otro título"
  "contributor": "colaborador"
  "format": "formato"
  "source": "fuente"
  "relation": "relación"
  "coverage": "cobertura"
  "abstract": "resumen"
  "scheme": "esquema"
  "delimiter": "delimitador"
  "repository identifier": "identificador del repositorio"
  "sample identifier": "identificador de muestra"
  "base URL": "URL base"
  "comment": "comentario"

  # The statements of RightsStatements.org
  "In Copyright": "Protegido por derechos de autor"
  "In Copyright - EU Orphan Work": "Protegido: obra huérfana (UE)"
  "In Copyright - Educational Use Permitted": "Protegido: se permite el uso educativo"
  "In Copyright - Non-Commercial Use Permitted": "Protegido: se permite el uso no comercial"
  "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable": "Protegido: titulares desconocidos o ilocalizables"
  "No Copyright - Contractual Restrictions": "Sin derechos de autor: restricciones contractuales"
  "No Copyright - Non-Commercial Use Only": "Sin derechos de autor: solo uso no comercial"
  "No Copyright - Other Known Legal Restrictions": "Sin derechos de autor: otras restricciones legales"
  "No Copyright - United States": "Sin derechos de autor: Estados Unidos"
  "Copyright Not Evaluated": "Derechos de autor sin evaluar"
  "Copyright Undetermined": "Derechos de autor indeterminados"
  "No Known Copyright": "Sin derechos de autor conocidos"

  # The page on the API
  "Programs can ask for all that these pages show. Reading needs no key.":
    "Los programas pueden pedir todo lo que muestran estas páginas. Para leer no hace falta clave."
  "Fields may be added, but none is renamed. An error has a status of 400 or more, and its `detail` names the cause. Harvested text is plain text from strangers, so escape it before you show it.":
    "Pueden añadirse campos, pero ninguno cambia de nombre. Un error tiene un estado de 400 o más, y su `detail` indica la causa. El texto recolectado es texto plano de terceros: escápelo antes de mostrarlo."
  "An example: the repositories that match “maps”": "Un ejemplo: los repositorios que coinciden con «maps»"
  "The OpenAPI description, with every field of every answer":
    "La descripción OpenAPI, con todos los campos de cada respuesta"
  "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”.":
    "Buscar repositorios y conjuntos. Repetir una faceta significa «o»; facetas distintas significan «y»."
  "All that is known of one repository.": "Todo lo que se sabe de un repositorio."
  "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing.":
    "Los registros que el operador recolecta completos. Una obra es uno o más registros, sus copias, que describen lo mismo."
  "Bags": "Cestas"
  "Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.":
    "Listas de lo que recolectar. Quien conoce el id de una cesta puede cambiarla; el id compartido solo permite leerla."
  "Suggestions": "Sugerencias"
  "Propose a repository.": "Proponer un repositorio."
  "Administration": "Administración"
  "What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.":
    "Lo que puede hacer el operador. Todas responden 404 si el servidor se ejecuta sin `--admin-token-file`."
  "About": "Acerca de"
  "This description.": "Esta descripción."
  "Words, as in the portal's search box. Its /help page gives the syntax.":
    "Palabras, como en el cuadro de búsqueda. La página /help da la sintaxis."
  "A CQL query, in place of `q`.": "Una consulta CQL, en lugar de `q`."
  "`any` ranks whatever holds any of the words of `q`, such as a pasted citation.":
    "`any` ordena todo lo que contenga alguna palabra de `q`, como en una cita pegada."
  "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked.":
    "`false` busca `q` sin el tesauro. Las palabras entre comillas y `cql` solo lo usan si se pide."
  "Give each hit its `score`.": "Dar a cada resultado su `score`."
  "Where to look for `q`.": "Dónde buscar `q`."
  "Only the repository with this id, or its sets.": "Solo el repositorio con este id, o sus conjuntos."
  "By default the query's own order, best match first.":
    "Por defecto, el orden de la consulta, lo más relevante primero."
  "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts.":
    "Responder como el portal: si ninguna parte contiene todas las palabras de `q`, vale lo que las contenga en partes distintas."
  "Hits to a page. More than 100 counts as 100.": "Resultados por página. Más de 100 cuenta como 100."
  "A subject's key, or a label of its concept in any language.":
    "La clave de una materia, o un término de su concepto en cualquier idioma."
  "A concept of the built-in thesaurus with all below it, such as `medicine`.":
    "Un concepto del tesauro incorporado con todos los inferiores, como `medicine`."
  "A Dewey main class, such as `5xx`, or a division, such as `510`.":
    "Una clase principal de Dewey, como `5xx`, o una división, como `510`."
  "A metadata prefix, such as `mods`.": "Un prefijo de metadatos, como `mods`."
  "A set's spec.": "El código de un conjunto."
  "A domain of the base URL, such as `edu`.": "Un dominio de la URL base, como `edu`."
  "The id of a repository that it is linked with.": "El id de un repositorio con el que está enlazado."
  "An ISO 639 code.": "Un código ISO 639."
  "An ISO 3166-1 code.": "Un código ISO 3166-1."
  "A platform, such as `dspace`.": "Una plataforma, como `dspace`."
  "A collection's slug.": "El nombre corto de una colección."
  "How the last visit ended. Only this filter finds a URL that never gave an Identify.":
    "Cómo terminó la última visita. Solo este filtro encuentra una URL que nunca respondió a Identify."
  "Of the latest conformance report.": "Del último informe de conformidad."
  "`yes` for those that repeat others' records.": "`yes` para los que repiten registros de otros."
  "A set convention that it claims, such as `openaire`.": "Una convención de conjuntos que declara, como `openaire`."
  "The protocol's version, such as `2.0`.": "La versión del protocolo, como `2.0`."
  "How it keeps deleted records: `no`, `transient` or `persistent`.":
    "Cómo conserva los registros eliminados: `no`, `transient` o `persistent`."
  "An encoding that it offers, such as `gzip`.": "Una codificación que ofrece, como `gzip`."
  "An XML namespace that it uses.": "Un espacio de nombres XML que usa."
  "A repository identifier seen in its records.": "Un identificador de repositorio visto en sus registros."
  "Search for repositories": "Buscar repositorios"
  "Search for sets, across all repositories": "Buscar conjuntos en todos los repositorios"
  "List one facet's values within a search": "Listar los valores de una faceta en una búsqueda"
  "With `view=works`, one of the facets of `/works`, whose parameters then apply.":
    "Con `view=works`, una de las facetas de `/works`, cuyos parámetros se aplican entonces."
  "What is selected.": "Qué se selecciona."
  "Only values whose text or label holds this.": "Solo valores cuyo texto o etiqueta contenga esto."
  "By name, from this text on.": "Por nombre, a partir de este texto."
  "List subjects and names of repositories that start with a text":
    "Listar materias y nombres de repositorios que empiezan por un texto"
  "What has been typed. One Latin letter is too little.": "Lo que se ha escrito. Una letra latina no basta."
  "Get a repository by its base URL": "Obtener un repositorio por su URL base"
  "Any spelling of a present or former base URL.": "Cualquier grafía de una URL base actual o anterior."
  "Get a repository": "Obtener un repositorio"
  "A repository's id. That of a merged one leads to the one that was kept.":
    "El id de un repositorio. El de uno fusionado lleva al que se conservó."
  "List a repository's sets in tree order": "Listar los conjuntos de un repositorio en orden de árbol"
  "The last answer's `next`.": "El `next` de la última respuesta."
  "Get one set": "Obtener un conjunto"
  "Get one sample record": "Obtener un registro de muestra"
  "From a cell's `samples` or a match's `sample`.": "De los `samples` de una celda o el `sample` de una coincidencia."
  "List a repository's latest visits": "Listar las últimas visitas a un repositorio"
  "Get a repository's latest conformance report": "Obtener el último informe de conformidad de un repositorio"
  "Words, as in the portal's search box.": "Palabras, como en el cuadro de búsqueda."
  "Answer as the portal does: if no work holds all the words of `q`, take those that hold any.":
    "Responder como el portal: si ninguna obra contiene todas las palabras de `q`, valen las que contengan alguna."
  "By default the best match first. `year` and `added` put the latest first.":
    "Por defecto, lo más relevante primero. `year` y `added` ponen primero lo más reciente."
  "Only works whose years end in this one or later.": "Solo obras cuyos años terminan en este o después."
  "Only works whose years begin in this one or earlier.": "Solo obras cuyos años empiezan en este o antes."
  "A type, such as `thesis`.": "Un tipo, como `thesis`."
  "Its first year, such as `1920`.": "Su primer año, como `1920`."
  "A name, in either order.": "Un nombre, en cualquier orden."
  "The id of a repository that has a copy.": "El id de un repositorio que tiene una copia."
  "The id of a source that brings a copy.": "El id de una fuente que aporta una copia."
  "`open`, `embargoed`, `restricted` or `closed`.": "`open`, `embargoed`, `restricted` o `closed`."
  "A licence's URI.": "El URI de una licencia."
  "Get a work with its copies": "Obtener una obra con sus copias"
  "A work's id. That of a merged one leads to the one that was kept.":
    "El id de una obra. El de una fusionada lleva a la que se conservó."
  "List all collections": "Listar todas las colecciones"
  "Get a collection": "Obtener una colección"
  "To list its repositories, search with the `collection` filter.":
    "Para listar sus repositorios, busque con el filtro `collection`."
  "Make an empty bag": "Crear una cesta vacía"
  "Get a bag": "Obtener una cesta"
  "A bag's secret id.": "El id secreto de una cesta."
  "Add a repository or a set": "Añadir un repositorio o un conjunto"
  "A repository's id or any of its URLs.": "El id de un repositorio o cualquiera de sus URL."
  "A spec. Without one, the whole repository.": "Un código de conjunto. Sin él, el repositorio entero."
  "By default oai_dc, or the repository's first if it lacks that.":
    "Por defecto oai_dc, o el primero del repositorio si no lo tiene."
  "Remove all items": "Quitar todos los elementos"
  "An item's id.": "El id de un elemento."
  "Change an item's format": "Cambiar el formato de un elemento"
  "Remove an item": "Quitar un elemento"
  "Add all hits of a search": "Añadir todos los resultados de una búsqueda"
  "Add a repository's matching sets in its place, if it has any.":
    "Añadir en lugar de un repositorio sus conjuntos coincidentes, si los tiene."
  "Add the items of an XML export": "Añadir los elementos de una exportación XML"
  "Of a crontab.": "Para un crontab."
  "Export a bag": "Exportar una cesta"
  "Get a bag by its read-only id": "Obtener una cesta por su id de solo lectura"
  "A bag's read-only id.": "El id de solo lectura de una cesta."
  "Export a bag by its read-only id": "Exportar una cesta por su id de solo lectura"
  "The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.":
    "La URL es una URL base o una página de inicio. Debe ser pública y llevar a un Identify en 25 segundos."
  "For the operator only.": "Solo para el operador."
  "See what the harvester is doing": "Ver qué hace el recolector"
  "List the repositories that are not up": "Listar los repositorios con fallos"
  "More than 100 counts as 100.": "Más de 100 cuenta como 100."
  "Visit URLs": "Visitar URL"
  "They may be private. If one is malformed or removed, none is queued.":
    "Pueden ser privadas. Si una está mal formada o se quitó, no se encola ninguna."
  "Visit a registered repository now": "Visitar ahora un repositorio dado de alta"
  "Drop a duplicate, whose id and URLs then lead to the other": "Eliminar un duplicado, cuyo id y URL llevarán al otro"
  "List the URLs that are kept out": "Listar las URL excluidas"
  "Delete a repository, and keep it out whoever names it": "Borrar un repositorio y excluirlo, lo cite quien lo cite"
  "Lift a removal, and visit the URL": "Anular una exclusión y visitar la URL"
  "List the suggestions that wait": "Listar las sugerencias en espera"
  "Approve a suggestion": "Aprobar una sugerencia"
  "A suggestion's id.": "El id de una sugerencia."
  "Reject a suggestion": "Rechazar una sugerencia"
  "End an owner's claim, and delete the owner's notes": "Anular la reclamación de un titular y borrar sus notas"
  "Give a collection a curator, in place of any earlier one": "Dar a una colección un gestor, en lugar del anterior"
  "Revoke a curator's secret": "Revocar la clave de un gestor"
  "Get this description": "Obtener esta descripción"

# Errors, warnings and reasons. The English says what a value is, as in {0:date}; write only {0} for it.
# A value whose kind is a noun, as in {0:record}, is one of the counts above, with its noun.
sentences:
  "The registry holds nothing at this address.": "El directorio no tiene nada en esta dirección."
  "No repository has the id {0}.": "Ningún repositorio tiene el id {0}."
  "There is no collection {0}.": "No existe la colección {0}."
  "The repository has no set {0}. It may have been removed there.":
    "El repositorio no tiene el conjunto {0}. Quizá se eliminó."
  "There is no such bag. One that is not used for a year expires.":
    "No existe esa cesta. Caduca tras un año sin uso."
  "Something went wrong on the server. The cause is in its log.":
    "Algo falló en el servidor. La causa está en su bitácora."
  "The registry is starting and its index is not ready yet. Try again in a moment.":
    "El directorio se está iniciando. Inténtelo en un momento."
  "Try again in {0:number} seconds.": "Inténtelo en {0} segundos."
  "The query has {0:number} characters; the limit is {1:number}.": "La consulta tiene {0} caracteres; el límite es {1}."
  "The search took longer than the limit of {0}. Try fewer or rarer words.":
    "La búsqueda tardó más de {0}. Pruebe con menos palabras o más raras."
  "The address did not answer Identify.": "La dirección no respondió a Identify."
  "Choose a file to import.": "Elija un archivo para importar."
  "The repository has been down since {0:date}.": "El repositorio está caído desde el {0}."
  "The repository has been refusing harvesters since {0:date}.":
    "El repositorio rechaza a los recolectores desde el {0}."
  "The repository has been answering with something other than OAI-PMH since {0:date}.":
    "El repositorio no responde con OAI-PMH desde el {0}."
  "This is a static repository: one file, which takes no requests. Download it from its base URL, or harvest it through a gateway.":
    "Es un repositorio estático: un solo archivo. Descárguelo de su URL base o use una pasarela."
  "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read.":
    "El repositorio usa OAI-PMH 1, que pocos recolectores leen."
  "The bag holds this twice, since two repositories turned out to be one.":
    "La cesta lo tiene dos veces, pues dos repositorios resultaron ser uno."
  "Already covered: the whole repository is in the bag in this format.":
    "Ya cubierto: el repositorio entero está en la cesta en este formato."
  "Already covered: its parent set {0} is in the bag in this format.":
    "Ya cubierto: su conjunto superior {0} está en la cesta en este formato."
  "The repository has been removed from the registry.": "El repositorio se ha quitado del directorio."
  "The repository no longer lists this set.": "El repositorio ya no lista este conjunto."
  "The repository no longer offers the format {0}.": "El repositorio ya no ofrece el formato {0}."
  "This aggregator repeats records of {0}, also in the bag. You may get them twice.":
    "Este agregador repite registros de {0}, también en la cesta. Puede recibirlos dos veces."
  "No work has the id {0}.": "Ninguna obra tiene el id {0}."
  "Give the repository's base URL, such as https://example.org/oai.":
    "Indique la URL base del repositorio, como https://example.org/oai."
  "That is a private address. Only public ones can be checked here; the command “oaiscout check” takes any.":
    "Es una dirección privada. Aquí solo se comprueban las públicas; el comando «oaiscout check» admite cualquiera."
  "The file is not XML. Only a bag's XML export can be imported.":
    "El archivo no es XML. Solo se puede importar la exportación XML de una cesta."
  "The bag already holds this in the format {0}.": "La cesta ya lo contiene en el formato {0}."
  "That would make {0:number} items or more, and a bag holds at most {1:number}. Choose fewer, or whole repositories in place of their sets.":
    "Serían {0} elementos o más, y en una cesta caben {1} como máximo. Elija menos, o repositorios enteros."
  "Only the entry’s owner can do that. Sign in, or claim the entry.":
    "Solo puede hacerlo el titular de la ficha. Entre o reclame la ficha."
  "Only the collection’s curator can do that. Sign in first.":
    "Solo puede hacerlo el gestor de la colección. Entre primero."
  "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved.":
    "Esa clave no abre esta ficha. Puede que la haya sustituido una reclamación posterior o que el repositorio se haya trasladado."
  "That secret does not open this collection. The operator may have revoked or replaced it.":
    "Esa clave no abre esta colección. Puede que el operador la haya revocado o sustituido."
  "Tick the box to confirm that the entry is to be withdrawn.":
    "Marque la casilla para confirmar la retirada de la ficha."

  # Queries
  "This parenthesis closes nothing.": "Este paréntesis no cierra nada."
  "This parenthesis is never closed.": "Este paréntesis no se cierra."
  "This quote is never closed.": "Estas comillas no se cierran."
  "Parentheses are nested more than {0:number} deep.": "Hay más de {0} niveles de paréntesis."
  "Expected a search term after the index {0} and the relation {1}; a term of several words needs quotes.":
    "Falta un término tras el índice {0} y la relación {1}; un término de varias palabras necesita comillas."
  "Expected {0:text}, but the query ends.": "La consulta termina antes de tiempo. Se esperaba: {0}."
  "Expected {0:text}, not a parenthesis.": "Aquí no cabe un paréntesis. Se esperaba: {0}."
  "Expected {0:text}, not a slash; a term that holds one needs quotes.":
    "Un término con barra necesita comillas. Se esperaba: {0}."
  "Expected {0:text}, not {1}; a term of several words needs quotes.":
    "Aquí no cabe {1}; un término de varias palabras necesita comillas. Se esperaba: {0}."
  "Expected {0:text}, not {1}.": "Aquí no cabe {1}. Se esperaba: {0}."
  "The query has too many clauses and words; the limit is {0:number}.":
    "La consulta tiene demasiadas cláusulas y palabras; el límite es {0}."
  "The query has too many words; the limit is {0:number}.": "La consulta tiene demasiadas palabras; el límite es {0}."
  "The query has too many filters; the limit is {0:number}.": "La consulta tiene demasiados filtros; el límite es {0}."
  "{0} takes no modifiers.": "{0} no admite modificadores."
  "A term of several words needs quotes.": "Un término de varias palabras necesita comillas."
  "The relation {0} is not supported; {1} takes {2}.": "No se admite la relación {0}; {1} admite {2}."
  "{0} does not take the relation {1}, only {2}.": "{0} no admite la relación {1}, solo {2}."
  "{0} does not take the modifier {1}, only {2}.": "{0} no admite el modificador {1}, solo {2}."
  "\"prox\" does not take the modifier {0}, only distance, unit, ordered and unordered.":
    "«prox» no admite el modificador {0}, solo distance, unit, ordered y unordered."
  "The modifier {0} takes no value.": "El modificador {0} no admite valor."
  "The modifiers {0} and {1} cannot be combined.": "Los modificadores {0} y {1} no se pueden combinar."
  "The search term is empty.": "El término de búsqueda está vacío."
  "The term {0} has no letter or digit to search for.": "El término {0} no tiene letras ni cifras que buscar."
  "A term that must match a whole value takes no anchor; write \\^ for the character.":
    "Un término que debe coincidir con un valor entero no admite ancla; escriba \\^ para el carácter."
  "An anchor must start the first word or end the last; write \\^ for the character.":
    "Un ancla va antes de la primera palabra o tras la última; escriba \\^ para el carácter."
  "A backslash can only come before * ? ^ \" or another backslash.":
    "Una barra inversa solo puede ir antes de * ? ^ \" u otra barra inversa."
  "The context set {0} is not supported. The context sets are {1}.":
    "No se admite el conjunto de contexto {0}. Los conjuntos de contexto son {1}."
  "There is no context set {0}. The context sets are {1}.":
    "No existe el conjunto de contexto {0}. Los conjuntos de contexto son {1}."
  "Result sets are not kept; send the query again.":
    "No se guardan los conjuntos de resultados; envíe la consulta de nuevo."
  "There is no index {0}.": "No existe el índice {0}."
  "Did you mean {0}?": "¿Quiso decir {0}?"
  "The indexes are {0}.": "Los índices son {0}."
  "Each side of \"prox\" must be a word or a phrase in a text index, or several joined by \"or\" or \"any\".":
    "Cada lado de «prox» debe ser una palabra o frase en un índice de texto, o varias unidas por «or» o «any»."
  "\"prox\" cannot use the thesaurus; use /stem, or \"and\".": "«prox» no puede usar el tesauro; use /stem o «and»."
  "Both sides of \"prox\" must search the same index.": "Ambos lados de «prox» deben buscar en el mismo índice."
  "The only unit of distance is unit=word.": "La única unidad de distancia es unit=word."
  "\"prox\" takes one distance, one unit and one order.": "«prox» admite una sola distancia, unidad y orden."
  "A distance needs a comparison and a number, as in distance<=3.":
    "Una distancia necesita una comparación y un número, como distance<=3."
  "No two words have a distance {0} {1}: it is a whole number, and 1 for neighbors.":
    "No hay dos palabras a una distancia {0} {1}: es un número entero, y 1 si son contiguas."
  "\"within\" needs two values in quotes, the lower first.":
    "«within» necesita dos valores entre comillas, primero el menor."
  "{0} takes a year such as 1920, not {1}.": "{0} admite un año como 1920, no {1}."
  "{0} takes a whole number of at most 18 digits, not {1}.": "{0} admite un entero de hasta 18 cifras, no {1}."
  "{0} takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not {1}.":
    "{0} admite una fecha como 2024, 2024-05, 2024-05-31 o 2024-05-31T12:00:00Z, no {1}."
  "There are too many sort keys; the limit is {0:number}.": "Hay demasiadas claves de ordenación; el límite es {0}."
  "Sorting always ignores case.": "La ordenación nunca distingue mayúsculas."
  "The sort modifier {0} is not supported.": "No se admite el modificador de ordenación {0}."
  "Records with no value come last, or with missingOmit are left out.":
    "Los registros sin valor van al final, o se omiten con missingOmit."
  "Records cannot be sorted by {0}, only by {1}.": "No se puede ordenar por {0}, solo por {1}."
  "The catalogue cannot be searched now.": "Ahora no se puede buscar en el catálogo."
  "This catalogue's index is in OpenSearch, whose scores cannot be explained.":
    "El índice de este catálogo está en OpenSearch, cuyas puntuaciones no se pueden explicar."
  "view={0} cannot be used here.": "Aquí no se puede usar view={0}."
  "A saved query must be URL parameters, such as q=maps&format=mods.":
    "Una búsqueda guardada son parámetros de URL, como q=maps&format=mods."
  "A saved query cannot select by collection; put one collection inside the other instead.":
    "Una búsqueda guardada no puede filtrar por colección; ponga una colección dentro de la otra."
  "view must be repositories, sets or works, not {0}.": "view debe ser repositories, sets o works, no {0}."
  "match must be all or any, not {0}.": "match debe ser all o any, no {0}."
  "in must be identify, sets or records, not {0}.": "in debe ser identify, sets o records, no {0}."
  "order must be count or name, not {0}.": "order debe ser count o name, no {0}."
  "sort must be one of {0}, not {1}.": "sort debe ser uno de {0}, no {1}."
  "year_from, {0}, is later than year_to, {1}.": "El primer año, {0}, es posterior al último, {1}."
  "{0} must be a year such as 1920, not {1}.": "{0} debe ser un año como 1920, no {1}."
  "{0} must be true or false, not {1}.": "{0} debe ser true o false, no {1}."
  "{0} must be a whole number from 1 up, not {1}.": "{0} debe ser un entero a partir de 1, no {1}."
  "There is no facet {0} of {1}.": "No existe la faceta {0} para view={1}."

  # Refusals
  "Try again in a second.": "Inténtelo en un segundo."
  "Try again in {0:minute}.": "Inténtelo en {0}."
  "Your address has reached the limit of {0:request} a minute.": "Su dirección alcanzó el límite de {0} por minuto."
  "Your address has reached the limit of {0:number} wrong secrets an hour.":
    "Su dirección alcanzó el límite de {0} claves erróneas por hora."
  "Your address has reached the limit of {0:number} new bags an hour.":
    "Su dirección alcanzó el límite de {0} cestas nuevas por hora."
  "Your address has reached the limit of {0:number} suggestions an hour.":
    "Su dirección alcanzó el límite de {0} sugerencias por hora."
  "Your address has reached the limit of {0:number} tries to prove a claim an hour.":
    "Su dirección alcanzó el límite de {0} intentos de acreditación por hora."
  "Your address has reached the limit of {0:number} live checks an hour.":
    "Su dirección alcanzó el límite de {0} comprobaciones por hora."
  "The request is larger than the limit of {0:number} KiB.": "La petición supera el límite de {0} KiB."
  "The request was cancelled.": "Se canceló la petición."
  "The request came from a page on another site, which may not change anything here.":
    "La petición vino de otro sitio, que no puede cambiar nada aquí."
  "The registry is short of disk space, and takes nothing new for now.":
    "Al directorio le falta espacio en disco y por ahora no acepta nada nuevo."
  "The request's body cannot be read: {0:text}.": "No se puede leer el cuerpo de la petición: {0}."
  "The address has a malformed parameter: {0:text}.": "La dirección tiene un parámetro mal formado: {0}."
  "This address takes only {0}.": "Esta dirección solo admite {0}."
  "That cannot be done from this page.": "Eso no se puede hacer desde esta página."
  "The catalogue has no source with the id {0}.": "El catálogo no tiene ninguna fuente con el id {0}."
  "There is no such check. Only the latest ones are kept.": "No existe esa comprobación. Solo se guardan las últimas."
  "The spec parameter must name a set.": "El parámetro spec debe indicar un conjunto."
  "The registry holds no such sample. A later visit may have replaced it.":
    "El directorio no tiene esa muestra. Quizá la sustituyó una visita posterior."
  "This URL has never given an Identify.": "Esta URL nunca ha respondido a Identify."
  "Its source may have withdrawn it.": "Quizá su fuente la retiró."
  "This work has no copy {0}.": "Esta obra no tiene la copia {0}."
  "That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123.":
    "No es un identificador OAI. Estos tienen tres partes, como oai:repository.example.org:123."
  "No repository in the registry is known to give identifiers like this one.":
    "No consta que ningún repositorio del directorio dé identificadores así."

  # The bag
  "The bag has no such item.": "La cesta no tiene ese elemento."
  "Name a repository, by its id or its base URL.": "Indique un repositorio por su id o su URL base."
  "The registry has no repository {0}.": "El directorio no tiene el repositorio {0}."
  "{0} has never answered as an OAI-PMH repository.": "{0} nunca ha respondido como repositorio OAI-PMH."
  "{0} has no set {1}.": "{0} no tiene el conjunto {1}."
  "{0} does not offer the format {1}. It offers {2}.": "{0} no ofrece el formato {1}. Ofrece {2}."
  "Name a format.": "Indique un formato."
  "This aggregator repeats records of {0} and {1:number} more, also in the bag. You may get them twice.":
    "Este agregador repite registros de {0} y {1} más, también en la cesta. Puede recibirlos dos veces."
  "The kind of export must be one of {0}, not {1}.": "El tipo de exportación debe ser uno de {0}, no {1}."
  "The schedule must be one of {0}, not {1}.": "La frecuencia debe ser una de {0}, no {1}."
  "The harvester must be one of {0}, not {1}.": "El recolector debe ser uno de {0}, no {1}."
  "Too many bags are being imported just now.": "Se están importando demasiadas cestas ahora."
  "The file has more markup than a full bag of {0:item}.": "El archivo tiene más marcado que una cesta llena de {0}."
  "The file is not a bag's XML export: its root element is <{0}>, not <bag>.":
    "El archivo no es la exportación XML de una cesta: su elemento raíz es <{0}>, no <bag>."
  "The bag is in the namespace {0}, and this release reads only {1}.":
    "La cesta está en el espacio de nombres {0}, y esta versión solo lee {1}."
  "The file is not well-formed XML.": "El archivo no es XML bien formado."
  "Element {0:number} of the bag is <{1}>, not <item>.": "El elemento {0} de la cesta es <{1}>, no <item>."
  "Item {0:number} has an unknown attribute, {1}.": "El elemento {0} tiene un atributo desconocido, {1}."
  "Item {0:number} has more than one <{1}>. Give each an item of its own.":
    "El elemento {0} tiene más de un <{1}>. Ponga cada uno en su propio elemento."
  "Item {0:number} has an unknown element, <{1}>. An item takes baseURL, metadataPrefix and setSpec.":
    "El elemento {0} tiene una etiqueta desconocida, <{1}>. Admite baseURL, metadataPrefix y setSpec."
  "Item {0:number} has no <baseURL>.": "El elemento {0} no tiene <baseURL>."

  # Collections
  "Repositories that appear to run {0}.": "Repositorios que parecen usar {0}."
  "The registry has no repository “{0}”. Harvest it first.":
    "El directorio no tiene el repositorio «{0}». Hay que recolectarlo primero."
  "“{0}” was not picked for “{1}”. If it is in there, then by the saved query or by a collection inside.":
    "«{0}» no se eligió para «{1}». Si está ahí, es por la búsqueda guardada o por una subcolección."
  "That search cannot be saved.": "Esa búsqueda no se puede guardar."
  "“{0}” is a platform's collection, which keeps itself and cannot be changed.":
    "«{0}» es la colección de una plataforma: se mantiene sola y no se puede cambiar."
  "A collection needs a name.": "Una colección necesita un nombre."
  "A collection's name has at most {0:character}.": "El nombre de una colección tiene como máximo {0}."
  "A collection's description has at most {0:character}.": "La descripción de una colección tiene como máximo {0}."
  "“{0}” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.":
    "«{0}» no es un parámetro de búsqueda. Escriba algo como q=maps&format=mods, o indique la dirección de una página de resultados."
  "Name at least one repository.": "Indique al menos un repositorio."

  # Suggestions, checks and owners
  "That is not a URL.": "Eso no es una URL."
  "That is not an http or https URL.": "Eso no es una URL http o https."
  "That is not a URL: it names no host.": "Eso no es una URL: no indica ningún servidor."
  "That is not a URL: its host name is malformed.": "Eso no es una URL: el nombre del servidor está mal formado."
  "That is not a URL: longer than {0:number} bytes.": "Eso no es una URL: supera los {0} bytes."
  "Too many checks are under way.": "Hay demasiadas comprobaciones en curso."
  "The repository answers too slowly for a check here, which may take ten minutes. The command “oaiscout check” has no such limit.":
    "El repositorio responde demasiado despacio para comprobarlo aquí, en diez minutos como máximo. El comando «oaiscout check» no tiene ese límite."
  "This browser has not begun a claim, or has not kept its cookie. Get a token first.":
    "Este navegador no ha iniciado una reclamación o no guardó su cookie. Obtenga primero un token."
  "The repository did not answer Identify.": "El repositorio no respondió a Identify."
  "The repository has moved to {0}. Claim it once the registry's next visit has followed it there.":
    "El repositorio se trasladó a {0}. Reclámelo cuando la próxima visita del directorio lo haya seguido."
  "Identify answered, but the token is not in it. If the repository caches its answers, clear that cache.":
    "Identify respondió, pero no contiene el token. Si el repositorio guarda sus respuestas en caché, vacíela."
  "{0} could not be read.": "No se pudo leer {0}."
  "{0} redirects to another host. The file must be on the repository's own.":
    "{0} redirige a otro servidor. El archivo debe estar en el del repositorio."
  "{0} was read, but the token is not in it.": "Se leyó {0}, pero no contiene el token."
  "An owner can ask for one visit an hour.": "El titular puede pedir una visita por hora."
  "The organisation has at most {0:character}.": "La organización tiene como máximo {0}."
  "Give at most {0:number} subjects.": "Indique como máximo {0} materias."
  "A subject has at most {0:character}. Put each on a line of its own.":
    "Una materia tiene como máximo {0}. Ponga cada una en su línea."
  "The description has {0:character}, and may have at most {1:number}.":
    "La descripción tiene {0}, y el máximo es {1}."
  "The note has {0:character}, and may have at most {1:number}.": "La nota tiene {0}, y el máximo es {1}."
  "The website must be an address such as https://example.org/, with no password in it.":
    "El sitio web debe ser una dirección como https://example.org/, sin contraseña."
  "The repository has no set “{0}”.": "El repositorio no tiene el conjunto «{0}»."
  "An entry holds at most {0:number} notes. Describe further sets in the repository itself, by setDescription.":
    "En una ficha caben {0} notas como máximo. Describa los demás conjuntos en el propio repositorio, con setDescription."
  "The registry is asking too many repositories just now.":
    "El directorio está consultando demasiados repositorios ahora."
  "No answer came within {0}.": "No llegó respuesta en {0}."
  "The search of its site for an endpoint ran out of time.":
    "Se agotó el tiempo al buscar un punto de acceso en su sitio."
  "Its links and the usual paths lead to no endpoint either.":
    "Sus enlaces y las rutas habituales tampoco llevan a un punto de acceso."
  "This repository was removed from the registry. Only the registry's operator can let it in again.":
    "Este repositorio se quitó del directorio. Solo el operador puede readmitirlo."
  "Too many suggestions are waiting.": "Hay demasiadas sugerencias en espera."

  # Why a request to a repository failed
  "After a redirect,": "Tras una redirección:"
  "The host {0} has a private address, which only the operator may name.":
    "El servidor {0} tiene una dirección privada, que solo el operador puede indicar."
  "The host {0} asks, by Retry-After, not to be called before {1:date} {2} UTC.":
    "El servidor {0} pide, con Retry-After, que no se le llame antes del {1}, {2} UTC."
  "The URL is malformed.": "La URL está mal formada."
  "It is not an http or https URL.": "No es una URL http o https."
  "The proxy cannot be reached: {0:text}.": "No se llega al proxy: {0}."
  "The host name {0} is not in the DNS.": "El nombre {0} no está en el DNS."
  "The DNS gives no answer for {0}.": "El DNS no responde para {0}."
  "No connection to {0} can be made: {1:text}.": "No se puede conectar con {0}: {1}."
  "It gives no answer within the time limit of {0}.": "No responde en el plazo de {0}."
  "Its TLS certificate is for another host name.": "Su certificado TLS es de otro servidor."
  "Its TLS certificate is self-signed, from an unknown authority, or lacks an intermediate certificate.":
    "Su certificado TLS es autofirmado, de una autoridad desconocida, o le falta un certificado intermedio."
  "Its TLS certificate has expired, or is not valid yet.": "Su certificado TLS caducó o aún no es válido."
  "Its TLS certificate is not valid: {0:text}.": "Su certificado TLS no es válido: {0}."
  "No TLS connection can be made: {0:text}.": "No se puede establecer una conexión TLS: {0}."
  "It closes the connection without an answer.": "Cierra la conexión sin responder."
  "The connection fails: {0:text}.": "La conexión falla: {0}."
  "Its answer is larger than the size limit of {0:number} MiB.": "Su respuesta supera el límite de {0} MiB."
  "Its answer does not end within the time limit of {0}.": "Su respuesta no termina en el plazo de {0}."
  "The connection breaks off in the middle of the answer.": "La conexión se corta a mitad de la respuesta."
  "Its compressed answer cannot be decoded.": "Su respuesta comprimida no se puede descomprimir."
  "A bot wall ({0}) answers with a challenge; the site should exempt this path from it.":
    "Un filtro antibots ({0}) responde con un desafío; el sitio debería eximir esta ruta."
  "It refuses the user and password given ({0:text}).": "Rechaza el usuario y la contraseña ({0})."
  "It wants a user and password ({0:text}).": "Pide usuario y contraseña ({0})."
  "It refuses us access ({0:text}).": "Nos niega el acceso ({0})."
  "It answers {0:text}.": "Responde con {0}."
  "It answers {0:text}, titled “{1}”.": "Responde con {0}, con el título «{1}»."
  "It redirects to something that is no http or https URL.": "Redirige a algo que no es una URL http o https."
  "It redirects in a loop, or more than {0:number} times.": "Redirige en bucle, o más de {0} veces."
  "It answers with the OAI-PMH error {0}.": "Responde con el error OAI-PMH {0}."
  "It answers with the OAI-PMH error {0} (“{1:text}”).": "Responde con el error OAI-PMH {0} («{1}»)."
  "Its answer ends in the middle of the document.": "Su respuesta termina a mitad del documento."
  "Its answer holds no {0}.": "Su respuesta no contiene {0}."
  "It answers not with OAI-PMH but with something that is not XML.":
    "No responde con OAI-PMH, sino con algo que no es XML."
  "It answers not with OAI-PMH but with an empty page.": "No responde con OAI-PMH, sino con una página vacía."
  "It answers not with OAI-PMH but with an HTML page.": "No responde con OAI-PMH, sino con una página HTML."
  "It answers not with OAI-PMH but with an HTML page, titled “{0}”.":
    "No responde con OAI-PMH, sino con una página HTML titulada «{0}»."
  "It answers not with OAI-PMH but with XML whose root is <{0}>.":
    "No responde con OAI-PMH, sino con XML cuya raíz es <{0}>."
  "It gives {0:page} in a row with nothing new, and no end.": "Da {0} seguidas sin nada nuevo y sin fin."
  "The list goes on beyond the limit of {0:page}.": "La lista supera el límite de {0}."
  "Its resumption tokens run in a loop.": "Sus tokens de reanudación van en bucle."

  # Visits
  "Identify could not be read in full.": "No se pudo leer Identify entero."
  "ListMetadataFormats could not be read in full.": "No se pudo leer ListMetadataFormats entero."
  "ListSets could not be read in full; it gave {0:number} of its sets.":
    "No se pudo leer ListSets entero; dio {0} de sus conjuntos."
  "The records in {0} could not be read in full.": "No se pudieron leer todos los registros en {0}."
  "The records of the set “{0}” in {1} could not be read in full.":
    "No se pudieron leer todos los registros del conjunto «{0}» en {1}."
  "Its records could not be read.": "No se pudieron leer sus registros."
  "It offers no usable metadata format.": "No ofrece ningún formato de metadatos utilizable."
  "Of {0:number} failures in all, the last:": "El último de {0} fallos en total:"
  "The list is larger than the size limit of a visit.": "La lista supera el límite de tamaño de una visita."
  "It needs a --memory above {0}.": "Necesita un --memory mayor que {0}."
  "Its list of records is empty, although its sets have records.":
    "Su lista de registros está vacía, aunque sus conjuntos tienen registros."
  "Its list of records is empty, although Identify dates its earliest record {0:date}.":
    "Su lista de registros está vacía, aunque Identify fecha el más antiguo el {0}."
  "Its list of records is empty, although it has sets that may hold records.":
    "Su lista de registros está vacía, aunque tiene conjuntos que pueden contener alguno."

  # What had to be repaired or worked round
  "The list of all records in {0} is empty, although its sets have records.":
    "La lista de todos los registros en {0} está vacía, aunque sus conjuntos tienen registros."
  "The list of all records in {0} is empty, although Identify dates its earliest record {1:date}.":
    "La lista de todos los registros en {0} está vacía, aunque Identify fecha el más antiguo el {1}."
  "The list of all records in {0} is empty, although it has sets that may hold records.":
    "La lista de todos los registros en {0} está vacía, aunque tiene conjuntos que pueden contener alguno."
  "ListMetadataFormats does not name oai_dc, which every repository must offer.":
    "ListMetadataFormats no incluye oai_dc, que todo repositorio debe ofrecer."
  "ListSets gives an empty list in place of {0:set}, so none was removed.":
    "ListSets da una lista vacía en vez de {0}, así que no se quitó ninguno."
  "ListSets ends after {0:number} of the {1:number} sets that it claims, so none was removed.":
    "ListSets termina tras {0} de los {1} conjuntos que declara, así que no se quitó ninguno."
  "Records that are not marked as deleted come without metadata: {0:number} in this visit.":
    "Llegan sin metadatos registros no marcados como eliminados: {0} en esta visita."
  "ListRecords for the set “{0}” gives records that their headers do not put in it. The server seems to ignore the set argument, so only the headers were believed.":
    "ListRecords da para el conjunto «{0}» registros que según sus cabeceras no son de él. El servidor parece ignorar el argumento set, así que solo contaron las cabeceras."
  "Text stands before the compressed body.": "Hay texto antes del cuerpo comprimido."
  "The body is compressed, but Content-Encoding does not say so.":
    "El cuerpo está comprimido, pero Content-Encoding no lo dice."
  "Content-Encoding says that the body is compressed, but it is not.":
    "Content-Encoding dice que el cuerpo está comprimido, pero no lo está."
  "{0} gives pages that hold only a resumption token.": "{0} da páginas que solo contienen un token de reanudación."
  "The resumption tokens of {0} go on without bringing anything new.":
    "Los tokens de reanudación de {0} siguen sin traer nada nuevo."
  "{0} gives a resumption token that leads to {1}.": "{0} da un token de reanudación que lleva a {1}."
  "The resumption tokens of {0} lead back to pages already read.":
    "Los tokens de reanudación de {0} vuelven a páginas ya leídas."
  "An entry has no usable setSpec or identifier, and was skipped.":
    "Se omitió una entrada sin setSpec ni identificador utilizable."
  "A format has no usable metadataPrefix, and was skipped.": "Se omitió un formato sin metadataPrefix utilizable."
  "{0} gives “{1}” more than once.": "{0} da «{1}» más de una vez."
  "{0} gives its resumption token in an attribute.": "{0} da su token de reanudación en un atributo."
  "{0} claims {1:number} entries, and gives {2:number}.": "{0} declara un total de {1} y da {2}."
  "{0} failed at first, and then worked.": "{0} falló al principio y luego funcionó."
  "GET is refused with {0:text}, so requests were posted.": "GET se rechaza con {0}, así que se usó POST."
  "{0} refuses dates in the granularity that Identify declares.":
    "{0} rechaza fechas con la granularidad que declara Identify."
  "{0} wraps its entries in <{1}>.": "{0} envuelve sus entradas en <{1}>."
  "Identify gives the base URL as {0}; the one that works was kept.":
    "Identify da como URL base {0}; se conservó la que funciona."
  "A redirect to {0} drops the request's arguments.": "Una redirección a {0} pierde los argumentos de la petición."
  "{0} names no format.": "{0} no indica ningún formato."
  "The response's namespace is “{0}”, not {1}.": "El espacio de nombres de la respuesta es «{0}», no {1}."
  "An OAI-PMH response comes with HTTP status {0}, not 200.":
    "Una respuesta OAI-PMH llega con el estado HTTP {0}, no 200."
  "{0} gives its records only when from and until narrow the list.":
    "{0} solo da sus registros si from y until acotan la lista."
  "{0} refuses a resumption token of its own with {1:text}.": "{0} rechaza un token de reanudación propio con {1}."
  "{0} takes its resumption tokens only unescaped, or with a metadataPrefix.":
    "{0} solo admite sus tokens de reanudación sin escapar o con un metadataPrefix."
  "The document is declared as {0} but was read as {1}, which its HTTP header names.":
    "El documento se declara como {0}, pero se leyó como {1}, según su cabecera HTTP."
  "The document is declared as {0} but is written in UTF-8.": "El documento se declara como {0}, pero está en UTF-8."
  "Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.":
    "Los bytes que no son UTF-8 se leyeron como Windows-1252, o se descartaron si iniciaban un carácter."
  "Characters that XML forbids, such as {0}, were replaced by spaces.":
    "Los caracteres que XML prohíbe, como {0}, se sustituyeron por espacios."
  "Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.":
    "Hay mitades de pares UTF-16 en vez de caracteres; se unieron los pares y se descartaron las sueltas."
  "The entity {0} refers to itself or makes too much text, and was kept as written.":
    "La entidad {0} se refiere a sí misma o genera demasiado texto, y se dejó tal cual."
  "XML wants a small x in the reference {0}.": "XML exige una x minúscula en la referencia {0}."
  "An & is not escaped, at “{0}”.": "Hay un & sin escapar, en «{0}»."
  "A < is not escaped, at “{0}”.": "Hay un < sin escapar, en «{0}»."
  "The entity {0} is not defined in the document; names from HTML were resolved, others kept as text.":
    "La entidad {0} no está definida en el documento; los nombres de HTML se resolvieron y los demás quedaron como texto."
  "The name {0} must be written {1}, and was read so.": "El nombre {0} debe escribirse {1}, y así se leyó."
  "A comment holds two hyphens in a row.": "Un comentario contiene dos guiones seguidos."
  "{0} is never closed.": "{0} no se cierra."
  "An XML declaration stands elsewhere than at the very start.": "Una declaración XML no está al principio."
  "The XML declaration does not begin with the version.": "La declaración XML no empieza por la versión."
  "A document type declaration stands inside the document.": "Hay una declaración de tipo dentro del documento."
  "The attribute {0} stands twice on <{1}>; the first was kept.":
    "El atributo {0} aparece dos veces en <{1}>; se conservó el primero."
  "The namespace prefix {0} is used but not declared.": "El prefijo de espacio de nombres {0} se usa sin declarar."
  "Text follows the document: “{0}”.": "Hay texto tras el documento: «{0}»."
  "Text stands before the document: “{0}”.": "Hay texto antes del documento: «{0}»."
  "The document is too large to be read in full.": "El documento es demasiado grande para leerlo entero."
  "The document ends inside <{0}>.": "El documento termina dentro de <{0}>."
  "]]> closes no CDATA section, and was kept as text.": "]]> no cierra ninguna sección CDATA y quedó como texto."
  "An attribute of <{0}> is malformed.": "Un atributo de <{0}> está mal formado."
  "Elements are nested too deeply; of the inner ones only the text was kept.":
    "Hay elementos demasiado anidados; de los interiores solo quedó el texto."
  "The end tag of <{0}> is malformed.": "La etiqueta de cierre de <{0}> está mal formada."
  "</{0}> closes no element, and was dropped.": "</{0}> no cierra ningún elemento y se descartó."
  "<{0}> is not closed.": "<{0}> no está cerrado."

  # Syncs of the catalogue
  "Its repository was removed from the registry. To remove its records too, run 'oaiscout catalogue remove {0}'.":
    "Su repositorio se quitó del directorio. El comando «oaiscout catalogue remove {0}» quita también sus registros."
  "Its list has entries too damaged to be told apart.": "Su lista tiene entradas demasiado dañadas para distinguirlas."
  "Its list has no end.": "Su lista no tiene fin."
  "Its list lacks {0:number} of the {1:record} that it had.": "Su lista tenía {1}; ahora faltan {0}."
  "Its list lacks {0:number} of the {1:record} that it had, though it still gives some of them.":
    "Su lista tenía {1}; ahora faltan {0}, aunque aún da algunos."
  "Its list lacks {0:number} of the {1:record} that it had, and is shorter than it claims.":
    "Su lista tenía {1}; ahora faltan {0}, y es más corta de lo que declara."
  "They are kept until you sync with --accept-losses.": "Se conservan hasta sincronizar con --accept-losses."
  "Its list broke off after {0:record}.": "Su lista se cortó tras {0}."
  "Its list cannot be had.": "No se puede obtener su lista."
  "{0:record} cannot be had: {1}.": "No es posible obtener {0}: {1}."
  "{0:record} cannot be had: {1} and {2:number} more.": "No es posible obtener {0}: {1} y {2} más."
  "It fails to list the records with these datestamps, so a full sync removes nothing: {0}.":
    "No logra listar los registros con estas marcas de fecha, así que una sincronización completa no quita nada: {0}."
  "GetRecord has failed too often to ask for it.": "GetRecord ha fallado demasiadas veces para pedirlo."
  "Its answer to GetRecord does not hold the record.": "Su respuesta a GetRecord no contiene el registro."
  "It seems to ignore the set argument: it gives records whose headers name only other sets, and records for a set that does not exist. All that it gives are kept, so some may not be in the set.":
    "Parece ignorar el argumento set: da registros cuyas cabeceras solo citan otros conjuntos, y registros para un conjunto que no existe. Se conservan todos, así que algunos quizá no sean del conjunto."
  "Some of its records' headers name the set, and some only other sets. All are kept, since the headers may be incomplete.":
    "Unas cabeceras citan el conjunto y otras solo otros. Se conservan todos los registros, pues las cabeceras pueden estar incompletas."

  # The evidence of a profile, and what a set's spec means
  "It names its software: “{0}”.": "Indica su software: «{0}»."
  "It offers the format {0}.": "Ofrece el formato {0}."
  "It has sets such as {0}.": "Tiene conjuntos como {0}."
  "It has the set {0}.": "Tiene el conjunto {0}."
  "It uses identifiers such as {0}.": "Usa identificadores como {0}."
  "It calls itself “{0}”.": "Se llama «{0}»."
  "Its address, {0}, has the usual form.": "Su dirección, {0}, tiene la forma habitual."
  "Its host name ends in {0}.": "El nombre de su servidor termina en {0}."
  "Its administrator's address ends in {0}.": "La dirección de su administrador termina en {0}."
  "Its repository identifier ends in {0}.": "Su identificador de repositorio termina en {0}."
  "The provenance of its records names {0:other repository}.": "La procedencia de sus registros cita {0}."
  "Its records bear identifiers from {0:number} domains.": "Sus registros llevan identificadores de {0} dominios."
  "Its name says “{0}”.": "Su nombre dice «{0}»."
  "Given as the language of {0:record or description}.": "Figura como idioma de {0}."
  "Marked by xml:lang in {0:record or description}.": "Marcado con xml:lang en {0}."
  "Given as the language of {0:record or description}, and marked by xml:lang in {1:number} more.":
    "Figura como idioma de {0}, y marcado con xml:lang en {1} más."
  "Its Identify gives this address.": "Su Identify da esta dirección."
  "Its Identify names it.": "Su Identify la menciona."
  "{0:number} of {1:number} sample records link to it.": "Muestras que enlazan a él: {0} de {1}."
  "{0:number} of {1:number} sample records name it as their data provider.":
    "Muestras que la citan como proveedora de datos: {0} de {1}."
  "{0:number} of {1:number} sample records name it as their publisher.":
    "Muestras que la citan como editora: {0} de {1}."
  "Documents of one type: {0:text}.": "Documentos de un tipo: {0}."
  "Documents at one stage of publication: {0:text}.": "Documentos en una fase de publicación: {0}."
  "Documents whose full text is free to read.": "Documentos cuyo texto completo es de lectura libre."
  "Open full texts, under the DRIVER guidelines that came before OpenAIRE's.":
    "Textos completos abiertos, según las directrices DRIVER, anteriores a las de OpenAIRE."
  "Open or publicly funded publications, offered to OpenAIRE.":
    "Publicaciones abiertas o con fondos públicos, ofrecidas a OpenAIRE."
  "Publications funded by the European Commission, under OpenAIRE's early guidelines.":
    "Publicaciones financiadas por la Comisión Europea, según las primeras directrices de OpenAIRE."
  "Research data, offered to OpenAIRE.": "Datos de investigación, ofrecidos a OpenAIRE."
  "Research information, offered to OpenAIRE: {0:text}.": "Información de investigación, ofrecida a OpenAIRE: {0}."

  # Why copies are one work
  "The operator joined them.": "Las unió el operador."
  "They are one record in two formats.": "Son un registro en dos formatos."
  "Their provenance shows that they come from one record.": "Su procedencia muestra que vienen de un mismo registro."
  "They have the same OAI identifier and a like title.": "Tienen el mismo identificador OAI y un título parecido."
  "They have the same DOI and a like title.": "Tienen el mismo DOI y un título parecido."
  "They have the same handle and a like title.": "Tienen el mismo handle y un título parecido."
  "They have the same ISBN and a like title.": "Tienen el mismo ISBN y un título parecido."
  "They have the same volume and first page, and a like title.":
    "Tienen el mismo volumen y primera página, y un título parecido."
  "They have the same title and creators, and are in the same issue.":
    "Tienen el mismo título y autores, y están en el mismo número."
  "They have the same title, creators and journal, a year apart.":
    "Tienen el mismo título, autores y revista, con un año de diferencia."
  "They have the same title, creators and year.": "Tienen el mismo título, autores y año."
  "They have the same creators and year, and nearly the same title.":
    "Tienen los mismos autores y año, y casi el mismo título."
  "They have the same long title and year; one names no creator.":
    "Tienen el mismo título largo y año; una no indica autor."
  "They have the same long title and creators; a year is missing.":
    "Tienen el mismo título largo y autores; falta un año."
