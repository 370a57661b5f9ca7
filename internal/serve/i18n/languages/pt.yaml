# The portal in Portuguese. The translations are model-written, and no native speaker has reviewed them.
# Each entry is "the English": "its translation". Keep every {0} and <0>…</0>, in any order.
name: Português
direction: ltr
date: "{day} de {monthName} de {year}"
months: [janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro]

# The forms are CLDR's: zero, one, two, few, many, other.
counts:
  character: {one: "{0} caractere", other: "{0} caracteres"}
  check: {one: "{0} teste", other: "{0} testes"}
  copy: {one: "{0} cópia", other: "{0} cópias"}
  format: {one: "{0} formato", other: "{0} formatos"}
  group: {one: "{0} grupo", other: "{0} grupos"}
  item: {one: "{0} item", other: "{0} itens"}
  link: {one: "{0} ligação", other: "{0} ligações"}
  minute: {one: "{0} minuto", other: "{0} minutos"}
  other format: {one: "{0} outro formato", other: "{0} outros formatos"}
  other place: {one: "{0} outro lugar", other: "{0} outros lugares"}
  other repository: {one: "{0} outro repositório", other: "{0} outros repositórios"}
  outlet: {one: "{0} saída", other: "{0} saídas"}
  page: {one: "{0} página", other: "{0} páginas"}
  record or description: {one: "{0} registro ou descrição", other: "{0} registros ou descrições"}
  record: {one: "{0} registro", other: "{0} registros"}
  repository: {one: "{0} repositório", other: "{0} repositórios"}
  request: {one: "{0} requisição", other: "{0} requisições"}
  result: {one: "{0} resultado", other: "{0} resultados"}
  sample: {one: "{0} amostra", other: "{0} amostras"}
  second: {one: "{0} segundo", other: "{0} segundos"}
  set: {one: "{0} conjunto", other: "{0} conjuntos"}
  source: {one: "{0} fonte", other: "{0} fontes"}
  visit: {one: "{0} visita", other: "{0} visitas"}
  work: {one: "{0} obra", other: "{0} obras"}

messages:
  "Advanced search": "Busca avançada"
  "Your harvest bag": "Sua cesta de coleta"
  "A shared harvest bag": "Uma cesta compartilhada"
  "Browse": "Navegar"
  "Browse by subject": "Navegar por assunto"
  "Catalogue": "Catálogo"
  "Check a repository": "Verificar um repositório"
  "Test any OAI-PMH repository against the protocol, and see how to mend what fails.":
    "Verifique se um repositório cumpre o OAI-PMH e veja como corrigir as falhas."
  "Collections": "Coleções"
  "Curate {0}": "Gerenciar {0}"
  "Graph of linked repositories": "Grafo de repositórios ligados"
  "Find a record by its identifier": "Encontrar um registro pelo identificador"
  "Find OAI-PMH repositories by what they hold": "Encontre repositórios OAI-PMH pelo conteúdo"
  "A registry of OAI-PMH repositories, searchable by their descriptions, their sets and samples of their records.":
    "Um diretório de repositórios OAI-PMH, com busca em descrições, conjuntos e amostras."
  "Statistics": "Estatísticas"
  "Claim {0}": "Reivindicar {0}"
  "Your entry: {0}": "Sua ficha: {0}"
  "The entry is withdrawn": "A ficha foi retirada"
  "Search": "Buscar"
  "Search help": "Ajuda da busca"
  "The JSON API": "A API JSON"
  "Suggest a repository": "Sugerir um repositório"
  "but not": "mas não"
  "Anywhere": "Em qualquer lugar"
  "Name": "Nome"
  "Description": "Descrição"
  "Subject": "Assunto"
  "A set’s name": "Nome de um conjunto"
  "A set’s description": "Descrição de um conjunto"
  "A set’s spec": "Código de um conjunto"
  "A sample’s title": "Título de uma amostra"
  "A sample’s text": "Texto de uma amostra"
  "Language": "Idioma"
  "Country": "País"
  "Software": "Software"
  "Format": "Formato"
  "Domain": "Domínio"
  "all these words": "todas estas palavras"
  "any of these words": "qualquer destas palavras"
  "this phrase": "esta frase"
  "exactly this": "exatamente isto"
  "Repositories": "Repositórios"
  "Sets": "Conjuntos"
  "Fill in the lines that you need. The form writes them as a query in CQL, which programs can also send by SRU.":
    "Preencha as linhas necessárias. O formulário as escreve como consulta CQL, que também pode ser enviada por SRU."
  "What to find": "O que buscar"
  "Condition {0}": "Condição {0}"
  "Search in": "Buscar em"
  "How it joins the lines above": "Ligação com as linhas acima"
  "Where to search": "Onde buscar"
  "How to match": "Como comparar"
  "Words": "Palavras"
  "Each line joins all the lines above it. Words match as typed, and * stands for any letters.":
    "Cada linha se liga a todas as anteriores. As palavras valem como digitadas, e * representa quaisquer letras."
  "Show the CQL, and more lines": "Mostrar o CQL e mais linhas"
  "The query in CQL": "A consulta em CQL"
  "Search with it, and edit it there": "Buscar com ela e editá-la lá"
  "about {0}": "cerca de {0}"
  "an unknown number of records": "um número desconhecido de registros"
  "Nothing was added.": "Nada foi adicionado."
  "Added to your bag.": "Adicionado à sua cesta."
  "Added {0} to your bag.": "Adicionado à sua cesta: {0}."
  "It already had {0}.": "Ela já tinha {0}."
  "{0} had to be left out.": "Foi preciso omitir {0}."
  "What your search matched is in your bag.": "O que a busca encontrou está na sua cesta."
  "Matching sets": "Conjuntos correspondentes"
  "Whole repositories, where no set matched": "Repositórios inteiros, sem conjunto correspondente"
  "To expect from them": "O que esperar deles"
  "Nothing was imported.": "Nada foi importado."
  "This bag is empty.": "Esta cesta está vazia."
  "Your bag is empty.": "Sua cesta está vazia."
  "Gather the repositories and sets that you want to harvest, with <0>Add to bag</0> on any result or page. Then take the list away as a script for metha or Catmandu, as settings for VuFind or RecordManager, or as plain data.":
    "Reúna os repositórios e conjuntos que deseja coletar com <0>Pôr na cesta</0>. Depois leve a lista como script para metha ou Catmandu, como configuração para VuFind ou RecordManager, ou como dados."
  "You need no account: a cookie in this browser opens the bag, which is kept until it has not been used for a year.":
    "Não é preciso conta: um cookie neste navegador abre a cesta, que expira após um ano sem uso."
  "Search for sets": "Buscar conjuntos"
  "{0} from {1}. Expect {2}.": "{0} de {1}. Espere {2}."
  "The registry has no count for {0}.": "O diretório não tem contagem de {0}."
  "Export": "Exportar"
  "Copy all to my bag": "Copiar tudo para minha cesta"
  "Check {0} before you harvest.": "Confira {0} antes de coletar."
  "Show all items": "Mostrar todos os itens"
  "Show only items with a warning": "Mostrar só os itens com aviso"
  "Remove what is already covered": "Remover o que já está coberto"
  "Items": "Itens"
  "Empty the bag": "Esvaziar a cesta"
  "Yes, remove {0}": "Sim, remover {0}"
  "The whole repository": "O repositório inteiro"
  "Set {0} of {1}": "Conjunto {0} de {1}"
  "Remove": "Remover"
  "Format:": "Formato:"
  "Format of {0}": "Formato de {0}"
  "{0} (gone)": "{0} (não existe mais)"
  "Change the format": "Mudar o formato"
  "On a schedule": "Com agendamento"
  "Harvester": "Coletor"
  "How often": "Frequência"
  "daily": "diariamente"
  "weekly": "semanalmente"
  "monthly": "mensalmente"
  "Get crontab": "Obter crontab"
  "Share and follow": "Compartilhar e acompanhar"
  "Anyone with this link can see and export the bag, but not change it.":
    "Quem tiver este link pode ver e exportar a cesta, mas não alterá-la."
  "News of its repositories": "Novidades dos seus repositórios"
  "Import": "Importar"
  "Add the items of a bag that was exported as XML.": "Adicione os itens de uma cesta exportada como XML."
  "Add to bag": "Pôr na cesta"
  "Remove from the bag": "Tirar da cesta"
  "In bag": "Na cesta"
  ", remove: {0}": ", remover: {0}"
  "Add all matches to bag": "Pôr tudo o que corresponde na cesta"
  "Add whole repositories": "Adicionar repositórios inteiros"
  "Matches are the matching sets, or the whole repository where no set matches.":
    "São os conjuntos correspondentes, ou o repositório inteiro se nenhum corresponder."
  "Add all {0} to bag": "Adicionar tudo ({0})"
  "The server refused the change.": "O servidor recusou a alteração."
  "The server could not be reached. Reload the page to see what is in your bag.":
    "Não foi possível acessar o servidor. Recarregue a página para ver sua cesta."
  "Commonest first": "Mais frequentes primeiro"
  "A to Z": "De A a Z"
  "Greek": "Grego"
  "Cyrillic": "Cirílico"
  "Hebrew": "Hebraico"
  "Arabic": "Árabe"
  "Subjects drawn from names, descriptions and sample records.":
    "Assuntos tirados de nomes, descrições e amostras."
  "Subjects together with all that lie below them.": "Assuntos com todos os seus subordinados."
  "Classes and divisions of the Dewey Decimal Classification.":
    "Classes e divisões da Classificação Decimal de Dewey."
  "The metadata prefixes that repositories offer.": "Os prefixos de metadados que os repositórios oferecem."
  "Sets, by their specs, which repositories share by convention or by chance. Conventions come first.":
    "Conjuntos pelo código, comum por convenção ou por acaso. As convenções vêm primeiro."
  "The internet domains that base URLs lie in.": "Os domínios das URLs base."
  "Repositories that name others as friends or sources, or are named by them.":
    "Repositórios que citam outros como amigos ou fontes, ou que são citados."
  "The languages of descriptions and sample records.": "Os idiomas das descrições e amostras."
  "Where repositories seem to be, mostly by their domain.":
    "Onde os repositórios parecem estar, em geral pelo domínio."
  "The platforms that repositories seem to run.": "As plataformas que os repositórios parecem usar."
  "Named groups of repositories.": "Grupos nomeados de repositórios."
  "How the last visit went.": "Como foi a última visita."
  "The verdict of the latest conformance report.": "O veredito do último relatório de conformidade."
  "Whether a repository passes on the records of others.": "Se um repositório repassa registros de outros."
  "Guidelines that a repository’s sets or formats are named after.":
    "Diretrizes que dão nome a conjuntos ou formatos."
  "The version of OAI-PMH.": "A versão do OAI-PMH."
  "Whether a repository reports the records that it has deleted.":
    "Se um repositório informa os registros excluídos."
  "The encodings that repositories offer for their answers.":
    "As codificações oferecidas para as respostas."
  "The XML namespaces that repositories use.": "Os espaços de nomes XML que os repositórios usam."
  "The repository identifiers found in sample records.": "Os identificadores de repositório das amostras."
  "Ways into the registry that need no search word. The numbers count repositories.":
    "Caminhos que dispensam palavra de busca. Os números contam repositórios."
  "By subject": "Por assunto"
  "The numbers count works.": "Os números contam obras."
  "These are the values within your search.": "Estes são os valores dentro da sua busca."
  "Back to the results": "Voltar aos resultados"
  "Order": "Ordem"
  "There are no values here.": "Não há valores aqui."
  "Pages": "Páginas"
  "← Previous": "← Anterior"
  "Next →": "Próxima →"
  "Part of a value": "Parte de um valor"
  "Part of a word": "Parte de uma palavra"
  "Filter the list": "Filtrar a lista"
  "Start at a letter": "Começar por uma letra"
  "The numbers count repositories.": "Os números contam repositórios."
  "No subjects are known yet. They appear as repositories are harvested.":
    "Ainda não há assuntos. Eles surgem com a coleta."
  "Common subjects": "Assuntos frequentes"
  "All subjects, the commonest first": "Todos os assuntos, por frequência"
  "All fields": "Todas as áreas"
  "Each counts with all that lie below it, in whatever language a repository names them.":
    "Cada uma conta com as subordinadas, em qualquer idioma."
  "Dewey classes": "Classes de Dewey"
  "For the repositories that classify their sets or records.":
    "Para os repositórios que classificam seus conjuntos ou registros."
  "Title": "Título"
  "Creator": "Autor"
  "Date": "Data"
  "Type": "Tipo"
  "Publisher": "Editora"
  "Identifier": "Identificador"
  "Rights": "Direitos"
  "Link": "Link"
  "Full": "Completa"
  "Changes": "Alterações"
  "Every record of these sources, harvested in full and kept in step with them.":
    "Todos os registros destas fontes, coletados por completo e em dia."
  "The catalogue": "O catálogo"
  "Search words": "Palavras de busca"
  "Title, creator or subject": "Título, autor ou assunto"
  "with failures": "com falhas"
  "This list shows only some of the sources.": "Esta lista mostra só algumas fontes."
  "Show all sources": "Mostrar todas as fontes"
  "This registry has no catalogue.": "Este diretório não tem catálogo."
  "Its operator can harvest the repositories and sets of a bag in full. Their records can then be searched here.":
    "O operador pode coletar uma cesta por completo. Os registros poderão ser buscados aqui."
  "Go to your bag": "Ir para sua cesta"
  "Last syncs": "Últimas sincronizações"
  "Records that have each field": "Registros que têm cada campo"
  "No records": "Sem registros"
  "Not synced yet": "Ainda não sincronizada"
  "No sync has ended yet.": "Nenhuma sincronização terminou ainda."
  "Started": "Início"
  "Kind": "Espécie"
  "Added": "Adicionados"
  "Changed": "Alterados"
  "Deleted": "Excluídos"
  "Unchanged": "Inalterados"
  "Status": "Situação"
  "Source": "Fonte"
  "A date, a type or a language counts only if it could be read.":
    "Data, tipo ou idioma só conta se pôde ser lido."
  "Repository": "Repositório"
  "Set": "Conjunto"
  "Calendar": "Calendário"
  "Source since": "Fonte desde"
  "Last full sync": "Última sincronização completa"
  "Failed syncs": "Sincronizações com falha"
  "Removals that wait": "Remoções pendentes"
  "Source id": "Id da fonte"
  "Records that cannot be had": "Registros inacessíveis"
  "The repository lists them, but does not give them. Each sync tries them again.":
    "O repositório os lista, mas não os entrega. Cada sincronização tenta de novo."
  "Only the first of them are listed.": "Só os primeiros são listados."
  "Commonest unread values": "Valores não lidos mais frequentes"
  "Every date, type, language and statement of rights could be read.":
    "Todas as datas, tipos, idiomas e direitos puderam ser lidos."
  "No rule gives these a normal form. The records keep them as they are, but no facet counts them.":
    "Nenhuma regra os normaliza. São mantidos, mas nenhuma faceta os conta."
  "Field": "Campo"
  "Value": "Valor"
  "Records": "Registros"
  "Test any public OAI-PMH repository, registered here or not, and see how to mend what fails. It takes a minute or two.":
    "Teste qualquer repositório OAI-PMH público, cadastrado ou não, e veja como corrigir as falhas. Leva um ou dois minutos."
  "Base URL": "URL base"
  "The address that answers {0}, not the home page.": "O endereço que responde a {0}, não a página inicial."
  "Check it": "Verificar"
  "What is checked": "O que é verificado"
  "Protocol": "Protocolo"
  "Metadata": "Metadados"
  "Discoverability": "Visibilidade"
  "Readiness": "Prontidão"
  "The command {0} makes the same report on your own machine, for private addresses too.":
    "O comando {0} faz o mesmo relatório na sua máquina, também para endereços privados."
  "The check is running": "A verificação está em curso"
  "Waiting for its turn.": "Aguardando a vez."
  "{0} sent in {1}. The registry pauses between them, so as not to burden the repository.":
    "{0} em {1}. O diretório faz pausas para não sobrecarregar o repositório."
  "This page refreshes itself. You can also leave, and come back to its address later.":
    "Esta página se atualiza sozinha. Você também pode voltar depois."
  "Check again": "Verificar de novo"
  "This is now the report on <0>the repository’s page</0>.":
    "Este é agora o relatório na <0>página do repositório</0>."
  "Conformance": "Conformidade"
  "Claim this entry": "Reivindicar esta ficha"
  "If you run this repository, prove it, and you can describe it and its sets in your own words, ask for a new visit, or withdraw it. You need no account.":
    "Se você mantém este repositório, comprove e poderá descrevê-lo e a seus conjuntos, pedir uma visita ou retirá-lo. Não é preciso conta."
  "Prove that it is yours": "Comprove que é seu"
  "You get a token, and publish it in the repository’s Identify or in a file on its host.":
    "Você recebe um token e o publica no Identify do repositório ou em um arquivo no servidor dele."
  "The entry was claimed on {0}. A new proof replaces that claim and its secret, and keeps the notes.":
    "A ficha foi reivindicada em {0}. Uma nova prova substitui essa reivindicação e sua chave, e mantém as notas."
  "Get a token": "Obter um token"
  "Claimed it before?": "Já reivindicou?"
  "The entry’s secret": "A chave da ficha"
  "Publish this token in one of the two places below. It is no secret, since it works only from this browser, for 90 days.":
    "Publique este token em um dos dois lugares. Não é segredo: só vale neste navegador, por 90 dias."
  "In Identify": "No Identify"
  "Put it anywhere in the answer to Identify, such as the repository’s description.":
    "Coloque-o em qualquer parte da resposta a Identify, como a descrição."
  "Look in Identify": "Procurar no Identify"
  "In a file": "Em um arquivo"
  "Serve it as plain text at {0}. The file may hold several tokens, one a line.":
    "Sirva-o como texto simples em {0}. O arquivo aceita vários tokens, um por linha."
  "Look in the file": "Procurar no arquivo"
  "A description container for Identify, to copy": "Um contêiner de descrição para copiar no Identify"
  "You can take the token out again once the claim is proved.": "Após a prova, você pode remover o token."
  "Give up this token, or sign in": "Descartar o token ou entrar"
  "Named groups of repositories. Each is also a search filter, a feed, and a set that you can harvest from this registry.":
    "Grupos nomeados de repositórios. Cada um é também um filtro, um feed e um conjunto que pode ser coletado daqui."
  "There are none yet. The operator makes them with {0}, and one appears for each platform that is detected.":
    "Ainda não há nenhuma. O operador as cria com {0}, e surge uma para cada plataforma detectada."
  "Collections inside {0}": "Coleções dentro de {0}"
  "By platform": "Por plataforma"
  "Platforms": "Plataformas"
  "Inside it": "Dentro dela"
  "Collections inside this one": "Coleções dentro desta"
  "This collection": "Esta coleção"
  "Search this collection": "Buscar nesta coleção"
  "{0} may be out of date: its saved search has failed since {1}, so it keeps the repositories that the search last found. The operator or its curator can narrow the search.":
    "{0} pode estar desatualizada: a busca salva falha desde {1}, e por isso ficam os últimos resultados. O operador ou o curador pode restringi-la."
  "Use this collection": "Usar esta coleção"
  "Narrow it by subject, format or country": "Refinar por assunto, formato ou país"
  "It takes its members from <0>a saved search</0>.": "Seus membros vêm de <0>uma busca salva</0>."
  "News": "Novidades"
  "Download as CSV": "Baixar como CSV"
  "Harvest its descriptions from {0} as the set {1}.": "Colete suas descrições em {0} como o conjunto {1}."
  "For its curator": "Para o curador"
  "Breadcrumb": "Trilha de navegação"
  "Curate this collection": "Gerenciar esta coleção"
  "The registry’s operator can delegate a collection to a curator, who gets a secret for it.":
    "O operador pode delegar uma coleção a um curador, que recebe uma chave."
  "The collection’s secret": "A chave da coleção"
  "Sign out": "Sair"
  "It holds {0}: those picked, those that its saved search finds, and those of collections inside it.":
    "Contém {0}: os escolhidos, os da busca salva e os das subcoleções."
  "Picked repositories": "Repositórios escolhidos"
  "Add repositories": "Adicionar repositórios"
  "One a line: its base URL, its id, or the address of its page here.":
    "Um por linha: a URL base, o id ou o endereço da página dele aqui."
  "Add": "Adicionar"
  "Take out": "Retirar"
  "Save": "Salvar"
  "What it is for": "Para que serve"
  "Saved search": "Busca salva"
  "Paste the address of a results page. Whatever it finds, now or later, is in the collection. Leave it empty for none.":
    "Cole o endereço de uma página de resultados. O que ela encontrar, agora ou depois, fica na coleção. Pode ficar vazio."
  "Base URLs:": "URLs base:"
  "friends container": "contêiner friends"
  "{0} more": "mais {0}"
  "no sets": "sem conjuntos"
  "{0} claimed": "{0} segundo declara"
  "at least {0}": "pelo menos {0}"
  "records not counted": "registros não contados"
  "Saved. The change is public, and can be searched.": "Salvo. A alteração é pública e pode ser buscada."
  "The visit is queued. It usually takes a few minutes.":
    "A visita está na fila. Costuma levar alguns minutos."
  "Sign in": "Entrar"
  "is another version of": "é outra versão de"
  "exchanges records with": "troca registros com"
  "has records from": "tem registros de"
  "is a mutual friend of": "é amigo mútuo de"
  "names as a friend": "cita como amigo"
  "Linked repositories": "Repositórios ligados"
  "No repository in the registry names another as a friend or as the source of its records.":
    "Nenhum repositório cita outro como amigo ou fonte."
  "Repositories name others as their friends, and as the sources of their records. Here {0} join {1} in {2}.":
    "Os repositórios citam outros como amigos e como fontes de seus registros. Aqui: {0}, {1}, {2}."
  "{0} has no links.": "{0} não tem ligações."
  "Around {0}": "Em torno de {0}"
  "Download this group:": "Baixar este grupo:"
  "All groups": "Todos os grupos"
  "Each goes by its best connected repository. The numbers count its members.":
    "Cada um leva o nome do repositório mais conectado. Os números contam membros."
  "Download the whole graph:": "Baixar todo o grafo:"
  "Drawing of the links": "Desenho das ligações"
  "Left out for want of room: {0}, further away or less connected. The graph’s downloads hold all.":
    "Falta espaço para {0}, mais longe ou com menos ligações. Os downloads trazem tudo."
  "Only the shortest way to each repository is drawn, which leaves out {0} between them.":
    "Só o caminho mais curto até cada repositório é desenhado, o que omite {0}."
  "The same as a list": "O mesmo como lista"
  "not registered": "não cadastrado"
  "The drawing scrolls sideways.": "O desenho rola para os lados."
  "Legend": "Legenda"
  "Both words, in one description, set or sample record. Other forms count too: Karte finds Karten.":
    "As duas palavras em uma descrição, conjunto ou amostra. Valem outras formas: Karte encontra Karten."
  "A subject in any language, with its narrower ones. Little words need not match.":
    "Um assunto em qualquer idioma, com os mais específicos. As partículas não precisam corresponder."
  "These very words, in this order, and not translated.":
    "Estas mesmas palavras, nesta ordem e sem tradução."
  "Any word that starts like this.": "Qualquer palavra que comece assim."
  "Either word.": "Uma ou outra palavra."
  "The first word, where the second is not. So does maps -genetic.":
    "A primeira palavra, onde não há a segunda. O mesmo que maps -genetic."
  "Both words, just as without AND. Type AND, OR and NOT in capitals.":
    "As duas palavras, como sem operador. Digite os operadores em maiúsculas."
  "Repositories that have a set of this name and offer MODS.":
    "Repositórios com um conjunto deste nome que oferecem MODS."
  "Both words in the description of one set.": "As duas palavras na descrição de um conjunto."
  "Booleans combine whole repositories: those with the one set and without the other.":
    "Os operadores combinam repositórios inteiros: os que têm um conjunto e não o outro."
  "A set of this subject, in any language, as in the search box.":
    "Um conjunto deste assunto, em qualquer idioma, como na caixa de busca."
  "A name with this word, give or take a typing mistake.":
    "Um nome com esta palavra, mesmo com um erro de digitação."
  "Large repositories, the largest first.": "Repositórios grandes, os maiores primeiro."
  "Those whose description has changed since that day.": "Aqueles cuja descrição mudou desde esse dia."
  "A library’s, archive’s or journal’s service that offers its records by OAI-PMH.":
    "O serviço de uma biblioteca, arquivo ou revista que oferece seus registros por OAI-PMH."
  "The address at which a repository answers harvesters. It is not its home page.":
    "O endereço em que um repositório responde aos coletores. Não é a página inicial."
  "Identify": "Identify"
  "A repository’s description of itself.": "A descrição que um repositório faz de si."
  "A part of a repository that can be harvested by itself. Its spec is the code that a harvester asks for.":
    "Uma parte de um repositório que pode ser coletada à parte. É pedida pelo código (setSpec)."
  "Record": "Registro"
  "The description of one thing, such as a book or a photograph, in one format.":
    "A descrição de algo, como um livro ou uma fotografia, em um formato."
  "A way to write records, such as oai_dc (Dublin Core) or mods.":
    "Uma forma de escrever registros, como oai_dc (Dublin Core) ou mods."
  "Sample": "Amostra"
  "One of the few records that the registry keeps, to show what a repository or a set holds.":
    "Um dos poucos registros que o diretório guarda para mostrar o conteúdo."
  "Visit": "Visita"
  "The registry’s own short harvest of a repository: its Identify, its sets and some samples.":
    "A breve coleta do diretório: Identify, conjuntos e algumas amostras."
  "Harvest": "Coletar"
  "To copy all records of a repository or a set, and later their changes.":
    "Copiar todos os registros de um repositório ou conjunto, e depois suas alterações."
  "Bag": "Cesta"
  "Your list of repositories and sets to harvest.": "Sua lista de repositórios e conjuntos a coletar."
  "Collection": "Coleção"
  "A named group of repositories.": "Um grupo nomeado de repositórios."
  "The registry knows three kinds of text of each repository: its Identify answer, the names and descriptions of its sets, and some sample records. Each result says in which of them your words were found.":
    "O diretório conhece três tipos de texto de cada repositório: o Identify, os nomes e descrições dos conjuntos, e amostras. Cada resultado diz onde estão suas palavras."
  "The search box": "A caixa de busca"
  "Case and accents make no difference, in any script, and no word is too common to be searched. The subjects in the thesaurus are translated, and the page says what else it searched for; other words and names are not. A repository ranks by how much it has on the subject. If no single place holds all your words, the results are those that hold them in different places, and the page says so.":
    "Maiúsculas e acentos não importam, e nenhuma palavra é comum demais. Os assuntos do tesauro são traduzidos, e a página diz o que mais buscou; outras palavras e nomes, não. Um repositório sobe conforme o quanto tem sobre o assunto. Se nenhum lugar reúne todas as palavras, aparecem os que as têm em lugares diferentes, e a página avisa."
  "A list of sets goes by each set’s own name, spec and description, unless you choose to search its sample records too.":
    "A lista de conjuntos se baseia em nome, código e descrição, a menos que você inclua as amostras."
  "Filters": "Filtros"
  "Two filters of one kind, such as two formats, let either through. Filters of different kinds must all hold. The whole search is in the page’s address, so you can bookmark it or pass it on.":
    "De dois filtros do mesmo tipo basta um. Os de tipos diferentes devem valer todos. Toda a busca está no endereço, que você pode guardar ou repassar."
  "CQL": "CQL"
  "For more exact questions, <0>search in CQL</0>, the Contextual Query Language. <1>The advanced form</1> writes it for you. Programs can send the same queries by SRU: {2} finds repositories, and {3} finds sets.":
    "Para perguntas mais precisas, <0>busque em CQL</0>. <1>O formulário avançado</1> escreve por você. Programas enviam as mesmas consultas por SRU: {2} busca repositórios e {3}, conjuntos."
  "Clauses combine with {0}, {1}, {2} and {3}. In a term, {4} stands for any characters and {5} stands for one. An index with no prefix is one of {6}.":
    "As cláusulas se combinam com {0}, {1}, {2} e {3}. Em um termo, {4} vale por quaisquer caracteres e {5} por um. Um índice sem prefixo é de {6}."
  "Indexes": "Índices"
  "CQL indexes": "Índices CQL"
  "Relations": "Relações"
  "The catalogue holds every record of its sources. Records that describe the same thing are the copies of one work, and make one hit.":
    "O catálogo tem todos os registros de suas fontes. Os que descrevem a mesma coisa são cópias de uma obra e dão um só resultado."
  "Its search box takes the same words as the registry’s. If no work holds them all, it lists those that hold some, so you can paste a whole citation. In CQL it has indexes of its own.":
    "Sua caixa de busca aceita o mesmo que a do diretório. Se nenhuma obra tem todas as palavras, lista as que têm algumas, e assim você pode colar uma citação inteira. Em CQL tem índices próprios."
  "CQL indexes of the catalogue": "Índices CQL do catálogo"
  "Words used here": "Glossário"
  "Limits": "Limites"
  "A query may have {0} characters, {1} words or clauses and {2} levels of parentheses. Its masks may stand for {3} words, and it may take {4} seconds.":
    "Uma consulta aceita {0} caracteres, {1} palavras ou cláusulas e {2} níveis de parênteses. Seus curingas podem abranger {3} palavras, e ela pode levar {4} segundos."
  "Index": "Índice"
  "Holds": "Contém"
  "· sorts": "· ordena"
  "Among sets:": "Em conjuntos:"
  "CQL relations": "Relações CQL"
  "Modifiers": "Modificadores"
  "Answered on {0} of {1} ({2})": "Respondeu em {0} de {1} ({2})"
  "Steady at {0}": "Estável em {0}"
  "Between {0} and {1}": "Entre {0} e {1}"
  "Visits": "Visitas"
  "The next visit is due on {0}.": "A próxima visita será em {0}."
  "What had to be repaired or worked round": "O que foi preciso reparar ou contornar"
  "Every visit": "Todas as visitas"
  "One bar for each visit; a short one failed": "Uma barra por visita; as curtas falharam"
  "Since {0}": "Desde {0}"
  "The number of records over time": "O número de registros ao longo do tempo"
  "{0} on {1}": "{0} em {1}"
  "When (UTC)": "Quando (UTC)"
  "Outcome": "Resultado"
  "and {0} more": "e mais {0}"
  "Add whole repository": "Adicionar inteiro"
  "Matching:": "Correspondem:"
  "Also found in {0}": "Também em {0}"
  "List its matching sets": "Ver os conjuntos correspondentes"
  "in the set {0}": "no conjunto {0}"
  "Found in its name": "Encontrado no nome"
  "Add set": "Adicionar conjunto"
  "setSpec {0}": "setSpec {0}"
  "This spec in all repositories": "Este código em todos os repositórios"
  "The repository did not answer on the last visit. <0>Its page says why</0>.":
    "O repositório não respondeu na última visita. <0>A página dele diz por quê</0>."
  "So its spec claims, under the convention {0}.": "Assim indica o código, pela convenção {0}."
  "The repository gives no description of this set.": "O repositório não descreve este conjunto."
  "Sets inside it": "Subconjuntos"
  "Go on in the repository’s tree →": "Seguir na árvore do repositório →"
  "Technical details": "Detalhes técnicos"
  "The set as stored": "O conjunto como armazenado"
  "Sample record": "Registro de amostra"
  "A copy of one record, kept to show what the repository holds.":
    "Cópia de um registro, para mostrar o que o repositório contém."
  "The record holds no text.": "O registro não tem texto."
  "Header": "Cabeçalho"
  "At its repository": "No repositório"
  "The record as stored": "O registro como armazenado"
  "Harvest more like it": "Coletar mais como este"
  "The set {0}": "O conjunto {0}"
  "All of {0}": "Tudo de {0}"
  "Datestamp": "Carimbo de data"
  "Harvested from": "Coletado de"
  "Formats": "Formatos"
  "The repository’s formats are not known.": "Os formatos do repositório são desconhecidos."
  "Request": "Requisição"
  "Namespace": "Espaço de nomes"
  "Schema": "Esquema"
  "Sample identifier": "Identificador de amostra"
  "Sample token": "Token de amostra"
  "Sampled": "Amostrado"
  "Sets and their numbers of records": "Conjuntos e seu número de registros"
  "These sets have not been sampled in {0} yet.": "Ainda não há amostras destes conjuntos em {0}."
  "{0}; open a sample": "{0}; abrir uma amostra"
  "failed": "falhou"
  "Counts link to a sample, and are exact unless marked: ≈ as claimed, ≥ at least, – not sampled yet.":
    "Os números levam a uma amostra e são exatos, salvo: ≈ segundo declara, ≥ pelo menos, – ainda sem amostra."
  "Sample records": "Registros de amostra"
  "At {0} bytes it is too long to show here.": "Com {0} bytes, é longo demais para exibir."
  "Download the XML": "Baixar o XML"
  "Skip to the content": "Ir para o conteúdo"
  "A demo: all these repositories are fictional.": "Demonstração: todos os repositórios são fictícios."
  "Main": "Principal"
  "Search the catalogue": "Buscar no catálogo"
  "The registry": "O diretório"
  "Search the registry": "Buscar no diretório"
  "Subject, name or address": "Assunto, nome ou endereço"
  "Contact": "Contato"
  "oaiscout {0} is a registry of OAI-PMH repositories that describes each one by what it holds.":
    "O oaiscout {0} é um diretório de repositórios OAI-PMH que descreve cada um pelo conteúdo."
  "Go to the home page": "Ir para a página inicial"
  "Harvest the catalogue": "Coletar o catálogo"
  "Outlets": "Saídas"
  "Outlet": "Saída"
  "OAI-PMH base URL": "URL base OAI-PMH"
  "Records in each format": "Registros por formato"
  "All records": "Todos os registros"
  "This outlet is being built, so its counts are not final.":
    "Esta saída está sendo criada; os números não são finais."
  "Filter": "Filtro"
  "Duplicates": "Duplicatas"
  "One record for each work": "Um registro por obra"
  "Every copy of a work": "Todas as cópias de uma obra"
  "Left out of {0}": "Excluídos de {0}"
  "Left out": "Omitidos"
  "Spec": "Código"
  "{0} without {1}": "{0} sem {1}"
  "A modifier would mend this:": "Um modificador corrigiria isto:"
  "Only the first of them are listed. {0} names them all.":
    "Só os primeiros são listados. {0} nomeia todos."
  "With a description": "Com descrição"
  "With only a name": "Só com nome"
  "All their sets": "Todos os conjuntos"
  "Some of them": "Alguns"
  "None of them": "Nenhum"
  "They have no sets": "Não têm conjuntos"
  "Find repositories by what they hold": "Encontre repositórios pelo conteúdo"
  "Search the descriptions, the sets and samples of the records of OAI-PMH repositories, and see where each one matches.":
    "Busque em descrições, conjuntos e amostras de repositórios OAI-PMH e veja onde cada um corresponde."
  "In any language. Use {0}, {1}, {2} and {3}, or see the <4>search help</4>.":
    "Em qualquer idioma. Use {0}, {1}, {2} e {3}, ou veja a <4>ajuda</4>."
  "Main subjects": "Assuntos principais"
  "Browse all subjects": "Ver todos os assuntos"
  "Recently added": "Adicionados recentemente"
  "All repositories, the newest first": "Todos os repositórios, os mais novos primeiro"
  "The registry is empty": "O diretório está vazio"
  "Harvest some repositories to fill it. These commands work while the portal is running; give them the same {0} directory.":
    "Colete alguns repositórios. Estes comandos funcionam com o portal em execução; indique a mesma pasta {0}."
  "Some addresses were tried, but none has answered as a repository yet. Their pages say why:":
    "Alguns endereços foram tentados, mas nenhum respondeu como repositório. As páginas dizem por quê:"
  "Start with well-known repositories": "Comece com repositórios conhecidos"
  "Or name your own": "Ou indique os seus"
  "Then reload this page. To look around first with fictional repositories, run {0}.":
    "Depois recarregue a página. Para testar com repositórios fictícios, execute {0}."
  "of the sets described": "dos conjuntos descritos"
  "{0} counted or claimed": "{0} por contagem ou declaração"
  "Show all": "Mostrar tudo"
  "Set descriptions": "Descrições de conjuntos"
  "A set that describes itself can be found by its subject.":
    "Um conjunto descrito pode ser encontrado pelo assunto."
  "Repositories that describe": "Repositórios que descrevem"
  "For how many of its sets a repository gives a description.":
    "Quantos de seus conjuntos um repositório descreve."
  "Your entry": "Sua ficha"
  "claimed {0}": "reivindicada em {0}"
  "<0>The entry is yours.</0> Keep this secret, and publish it nowhere: it signs you in from any browser. If you lose it, claim the entry again.":
    "<0>A ficha é sua.</0> Guarde esta chave e não a publique: ela dá acesso de qualquer navegador. Se a perder, reivindique a ficha de novo."
  "Describe the repository": "Descreva o repositório"
  "What it holds, in any language. Plain text, up to {0} characters.":
    "O que contém, em qualquer idioma. Texto simples, até {0} caracteres."
  "Subjects": "Assuntos"
  "One a line, up to {0}. All these fields are public, searchable, and marked as yours. Empty them to delete the note.":
    "Um por linha, até {0}. Todos estes campos são públicos, buscáveis e marcados como seus. Esvazie-os para excluir a nota."
  "Organisation": "Organização"
  "Website": "Site"
  "These two replace what the registry has read from the repository.":
    "Estes dois substituem o que o diretório leu do repositório."
  "Ask for a visit now": "Pedir uma visita agora"
  "Check its conformance": "Verificar a conformidade"
  "on {0}.": "em {0}."
  "Withdraw the entry": "Retirar a ficha"
  "The registry deletes all that it holds of the repository, your notes too, and does not visit it again. Only the operator can undo that.":
    "O diretório exclui tudo do repositório, inclusive suas notas, e não o visita mais. Só o operador pode desfazer isso."
  "I want the entry withdrawn": "Quero retirar a ficha"
  "Withdraw": "Retirar"
  "Describe its sets": "Descreva os conjuntos"
  "Describe it": "Descrevê-lo"
  "Your note": "Sua nota"
  "It says nothing of what it holds.": "Não diz o que contém."
  "Describe": "Descrever"
  "Pages of sets": "Páginas de conjuntos"
  "First": "Primeira"
  "Describe {0}": "Descrever {0}"
  "The repository says:": "O repositório diz:"
  "{0} is no longer in the registry, and stays out even if others name it.":
    "{0} não está mais no diretório, e fica fora mesmo que outros o citem."
  "To have it back, write to the registry’s operator.": "Para trazê-lo de volta, escreva ao operador."
  "Profile": "Perfil"
  "Unknown": "Desconhecido"
  "Most like it": "Os mais parecidos"
  "Shares:": "Em comum:"
  "{0} failed": "{0} com falha"
  "{0} warned": "{0} com aviso"
  "{0} unverified": "{0} sem verificação"
  "{0} passed": "{0} com êxito"
  "checked {0}": "verificado em {0}"
  "The verdict is that of the protocol checks. The others judge a sample, and readiness for DINI, OpenAIRE and Europeana is a first look, not a certificate.":
    "O veredito é o dos testes do protocolo. Os demais julgam uma amostra, e a prontidão para DINI, OpenAIRE e Europeana é uma primeira olhada, não um certificado."
  "{0}, {1} described": "{0}, {1} com descrição"
  "From its Identify": "Do seu Identify"
  "From {0}": "De {0}"
  "From {0} and {1}": "De {0} e {1}"
  "Given by the repository’s owner.": "Informado pelo responsável pelo repositório."
  "Samples": "Amostras"
  "Links": "Ligações"
  "Technical": "Técnica"
  "In a list from": "Em uma lista de"
  "Named as a friend by": "Citado como amigo por"
  "Named as the source of records by": "Citado como fonte por"
  "Suggested by a visitor": "Sugerido por um visitante"
  "Added by the operator": "Adicionado pelo operador"
  "Not reported (no)": "Não informados (no)"
  "Reported, with no promise for how long (transient)": "Informados, sem prazo garantido (transient)"
  "Reported for good (persistent)": "Informados para sempre (persistent)"
  "Not stated": "Não informado"
  "Identifier scheme": "Esquema de identificadores"
  "Content and policies": "Conteúdo e políticas"
  "Friends": "Amigos"
  "Branding": "Marca"
  "Toolkit": "Ferramenta"
  "Gateway": "Gateway"
  "On this page": "Nesta página"
  "Base URL:": "URL base:"
  "Its records in the catalogue": "Seus registros no catálogo"
  "visited {0}": "visitado em {0}"
  "Yours? Claim this entry": "É seu? Reivindique a ficha"
  "Failing since {0} ({1}).": "Falha desde {0} ({1})."
  "This page shows what earlier visits found.": "Esta página mostra o que visitas anteriores encontraram."
  "This address has never answered as a repository.": "Este endereço nunca respondeu como repositório."
  "From the owner": "Do responsável"
  "Written by the repository’s owner for this registry, not harvested.":
    "Escrito pelo responsável para este diretório, não coletado."
  "Protocol version": "Versão do protocolo"
  "A static repository: one file, which takes no requests":
    "Repositório estático: um arquivo que não aceita requisições"
  "Base URL it states": "URL base declarada"
  "Administrator": "Administrador"
  "Earliest datestamp": "Data mais antiga"
  "Granularity": "Granularidade"
  "Deleted records": "Registros excluídos"
  "Compression": "Compressão"
  "It holds no text.": "Não tem texto."
  "The repository lists no sets, so it is harvested as a whole.":
    "O repositório não tem conjuntos, por isso é coletado inteiro."
  "This repository’s sets": "Os conjuntos deste repositório"
  "Words to find in its sets": "Palavras a buscar nos conjuntos"
  "Name, spec or text": "Nome, código ou texto"
  "Search its sets": "Buscar nos conjuntos"
  "See further in the graph": "Ver mais no grafo"
  "Search among the linked repositories": "Buscar nos repositórios ligados"
  "The repository has not been checked yet.": "O repositório ainda não foi verificado."
  "Check now": "Verificar agora"
  "Id": "Id"
  "This entry as JSON": "Esta ficha em JSON"
  "How it was found": "Como foi encontrado"
  "Former URLs": "URLs anteriores"
  "Requests to try": "Requisições para testar"
  "HTTP headers of its answer": "Cabeçalhos HTTP da resposta"
  "Identify as stored": "Identify como armazenado"
  "OAI identifier": "Identificador OAI"
  "Go to the record": "Ir para o registro"
  "{0} give identifiers like this one, and each may mean another record by it. Choose one.":
    "{0} dão identificadores assim, e cada um pode indicar outro registro. Escolha um."
  "The record at {0}": "O registro em {0}"
  "About the repository": "Sobre o repositório"
  "Latest year": "Ano mais recente"
  "Most records": "Mais registros"
  "Most sets": "Mais conjuntos"
  "Recently changed": "Alterados recentemente"
  "Best match": "Relevância"
  "Everything": "Tudo"
  "Identify only": "Só Identify"
  "Sets only": "Só conjuntos"
  "Sample records only": "Só amostras"
  "Name and description": "Nome e descrição"
  "Sample records too": "Também amostras"
  "Repository's Identify": "Identify do repositório"
  "No sets found": "Nenhum conjunto encontrado"
  "No works found": "Nenhuma obra encontrada"
  "No repositories found": "Nenhum repositório encontrado"
  "The numbers count sets.": "Os números contam conjuntos."
  "CQL query": "Consulta CQL"
  "Use plain words": "Usar palavras simples"
  "Help with CQL": "Ajuda de CQL"
  "Use CQL": "Usar CQL"
  "The mark is at character {0}. <1>The help page</1> lists the indexes and relations.":
    "A marca está no caractere {0}. <1>A ajuda</1> lista os índices e relações."
  "Filters in use": "Filtros ativos"
  "Year": "Ano"
  "Clear all": "Limpar tudo"
  "Remove the filter": "Remover o filtro"
  "What to list": "O que listar"
  "Sort: {0}": "Ordem: {0}"
  "{0} per page": "{0} por página"
  "These results hold any of the words.": "Estes resultados têm alguma das palavras."
  "Ask for all of them": "Exigir todas"
  "No work holds all these words. These hold some of them.":
    "Nenhuma obra tem todas as palavras. Estas têm algumas."
  "No single description, set or sample record holds all these words. These results hold them in different places.":
    "Nenhuma descrição, conjunto ou amostra reúne todas as palavras. Estes resultados as têm em lugares diferentes."
  "The results end before this page. <0>Go to the last page</0>.":
    "Os resultados terminam antes. <0>Ir para a última página</0>."
  "These results as JSON": "Estes resultados em JSON"
  "AND, OR and NOT combine words only in capitals. To use them so, search for:":
    "Os operadores só combinam palavras em maiúsculas. Para usá-los, busque:"
  "To find repositories by the software that they run, use the filter:":
    "Para buscar repositórios pelo software, use o filtro:"
  "Did you mean {0}?": "Você quis dizer {0}?"
  "Find the record with this identifier": "Encontrar o registro com este identificador"
  "Search without the filters": "Buscar sem filtros"
  "Search the sets’ sample records too": "Buscar também nas amostras"
  "<0>Search everything</0>, not just one kind of text.":
    "<0>Busque em tudo</0>, não só em um tipo de texto."
  "Use fewer words, alternatives such as {0}, or the start of a word, such as {1}.":
    "Use menos palavras, alternativas como {0} ou o início de uma palavra, como {1}."
  "The catalogue holds only the records of its sources.": "O catálogo só tem os registros de suas fontes."
  "Search all repositories": "Buscar em todos os repositórios"
  "Try a broader subject, or another language: only the thesaurus’s subjects are translated.":
    "Tente um assunto mais amplo ou outro idioma: só os assuntos do tesauro são traduzidos."
  "<0>Browse by subject</0>, or read the <1>search help</1>.":
    "<0>Navegue por assunto</0> ou leia a <1>ajuda</1>."
  "Narrow the results": "Refinar os resultados"
  "Graph": "Grafo"
  "News feed": "Feed de novidades"
  "Resolve an identifier": "Resolver um identificador"
  "What the thesaurus added": "O que o tesauro acrescentou"
  "Search for the typed words alone": "Buscar só as palavras digitadas"
  "Searched for the typed words alone.": "Só as palavras digitadas foram buscadas."
  "Search in all languages, and for narrower subjects":
    "Buscar em todos os idiomas e em assuntos mais específicos"
  "Also searched for:": "Também buscado:"
  "Broader:": "Mais geral:"
  "Narrower:": "Mais específico:"
  "Related:": "Relacionado:"
  "More of what was searched for": "Mais do que foi buscado"
  "{0} narrower": "Mais específicos: {0}"
  "Do you know an OAI-PMH repository that is missing here? Anyone can suggest one.":
    "Conhece um repositório OAI-PMH que falta? Qualquer pessoa pode sugerir."
  "{0} is in the registry already.": "{0} já está no diretório."
  "Thank you. {0} has answered, and appears after its first visit, usually within a few minutes.":
    "Obrigado. {0} respondeu e aparecerá após a primeira visita, em geral em poucos minutos."
  "Thank you. {0} has answered, and appears once the registry’s operator has approved it.":
    "Obrigado. {0} respondeu e aparecerá quando o operador aprovar."
  "Home page or base URL": "Página inicial ou URL base"
  "From a home page, the registry looks for the OAI-PMH endpoint itself.":
    "A partir da página inicial, o diretório procura sozinho o serviço OAI-PMH."
  "A note for the operator (optional)": "Uma nota para o operador (opcional)"
  "What it holds, or why it belongs here. The note is not made public.":
    "O que contém ou por que deve estar aqui. A nota não é publicada."
  "Suggest it": "Sugerir"
  "What happens next": "O que acontece depois"
  "The registry finds the endpoint and asks it to identify itself, while you wait.":
    "O diretório encontra o serviço e pede que se identifique, enquanto você espera."
  "The operator looks at the suggestion. Until then it is not public.":
    "O operador analisa a sugestão. Até lá ela não é pública."
  "The registry reads the repository’s sets and a few sample records, and comes back regularly.":
    "O diretório lê os conjuntos e algumas amostras, e volta regularmente."
  "If the repository is yours, claim its entry, and add a description and subjects.":
    "Se o repositório é seu, reivindique a ficha e acrescente descrição e assuntos."
  "Is the address refused, though it should work? <0>Check it against the protocol</0> to see why.":
    "O endereço é recusado, embora devesse funcionar? <0>Verifique-o</0> para ver por quê."
  "Access": "Acesso"
  "Licence": "Licença"
  "Open access": "Acesso aberto"
  "Under embargo": "Sob embargo"
  "Restricted access": "Acesso restrito"
  "Closed access": "Acesso fechado"
  "Work": "Obra"
  "View the item": "Ver o documento"
  "Copies": "Cópias"
  "As the catalogue reads it": "Como o catálogo o lê"
  "Why these are one work": "Por que são uma só obra"
  "Copy {0}": "Cópia {0}"
  "Split off": "Separar"
  "Item": "Documento"
  "Harvested there from": "Coletado lá de"
  "Record id": "Id do registro"
  "Its own metadata": "Seus próprios metadados"
  "The record as received": "O registro como recebido"
  "Join with another work": "Unir a outra obra"
  "The id or address of the other work": "Id ou endereço da outra obra"
  "Only the operator sees this. A join or a split outlasts every sync.":
    "Só o operador vê isto. Unir ou separar persiste após cada sincronização."
  "Join": "Unir"
  "From": "De"
  "To": "Até"
  "Apply": "Aplicar"
  "and": "e"
  "or": "ou"
  "answers": "responde"
  "does not answer": "não responde"
  "Up": "Ativo"
  "Partly harvested": "Coletado em parte"
  "Down": "Fora do ar"
  "Blocked": "Bloqueado"
  "Not OAI-PMH": "Não é OAI-PMH"
  "Passes": "Cumpre"
  "Passes with warnings": "Cumpre com avisos"
  "Fails": "Não cumpre"
  "Could not be tested": "Não pôde ser testado"
  "Subject area": "Área temática"
  "Dewey class": "Classe de Dewey"
  "Linked with": "Ligado a"
  "Aggregator": "Agregador"
  "Claimed convention": "Convenção declarada"
  "Identifiers seen": "Identificadores vistos"
  "Decade": "Década"
  "Thesis": "Tese"
  "Conference paper": "Trabalho de evento"
  "Book chapter": "Capítulo de livro"
  "Article": "Artigo"
  "Report": "Relatório"
  "Map": "Mapa"
  "Musical score": "Partitura"
  "Manuscript": "Manuscrito"
  "Periodical": "Periódico"
  "Video": "Vídeo"
  "Sound": "Som"
  "Dataset": "Dados"
  "Book": "Livro"
  "Image": "Imagem"
  "Archival material": "Material de arquivo"
  "Object": "Objeto"
  "Text": "Texto"
  "name": "nome"
  "title": "título"
  "subject": "assunto"
  "description": "descrição"
  "creator": "autor"
  "date": "data"
  "type": "tipo"
  "language": "idioma"
  "rights": "direitos"
  "identifier": "identificador"
  "publisher": "editora"
  "a shell script": "um script de shell"
  "can be imported again": "pode ser reimportado"
  "for your own program": "para o seu programa"
  "for a spreadsheet": "para uma planilha"
  "Conformance report": "Relatório de conformidade"
  "Checking…": "Verificando…"
  "The six verbs, error codes, dates, set specs and resumption tokens. Only these checks can fail.":
    "Os seis verbos, códigos de erro, datas, códigos de conjunto e tokens de retomada. Só estes testes podem falhar."
  "How complete and how standard a sample of the records is.": "Quão completa e padronizada é uma amostra."
  "Whether the repository and its sets say what they hold.":
    "Se o repositório e seus conjuntos dizem o que contêm."
  "A first look for DINI, OpenAIRE and Europeana. It is no certificate.":
    "Uma primeira olhada para DINI, OpenAIRE e Europeana. Não é um certificado."
  "Not Found": "Não encontrado"
  "Bad Request": "Requisição inválida"
  "Forbidden": "Proibido"
  "Method Not Allowed": "Método não permitido"
  "Request Entity Too Large": "Requisição grande demais"
  "Unprocessable Entity": "Não é possível realizar"
  "Too Many Requests": "Requisições demais"
  "Internal Server Error": "Erro do servidor"
  "Service Unavailable": "Serviço indisponível"
  "Removed from your bag.": "Removido da sua cesta."
  "Format changed.": "Formato alterado."
  "The covered items are removed.": "Os itens cobertos foram removidos."
  "{0} repositories": "Repositórios {0}"
  "Untitled": "Sem título"
  "Dewey classes (DINI)": "Classes de Dewey (DINI)"
  "Document types (DINI)": "Tipos de documento (DINI)"
  "Publication status (DINI)": "Estado de publicação (DINI)"
  "Open access (DINI)": "Acesso aberto (DINI)"
  "OpenAIRE literature": "Literatura do OpenAIRE"
  "OpenAIRE data": "Dados do OpenAIRE"
  "Computing, information and general works": "Computação, informação e obras gerais"
  "Philosophy and psychology": "Filosofia e psicologia"
  "Religion": "Religião"
  "Social sciences": "Ciências sociais"
  "Science and mathematics": "Ciências naturais e matemática"
  "Technology and medicine": "Tecnologia e medicina"
  "Arts and recreation": "Artes e lazer"
  "Literature": "Literatura"
  "History and geography": "História e geografia"

# Errors and warnings, which the program words in English first.

  # Dates
  "{0}, {1} UTC": "{0}, {1} UTC"
  "{0} BCE": "{0} a.C."

  # What a CQL query lacks
  "a boolean operator or sortBy": "um operador booleano ou sortBy"
  "a boolean operator or a closing parenthesis": "um operador booleano ou um parêntese de fechamento"
  "a sort key": "uma chave de ordenação"
  "a prefix or the URI of a context set": "um prefixo ou o URI de um conjunto de contexto"
  "the URI of a context set": "o URI de um conjunto de contexto"
  "a search term": "um termo de busca"
  "the name of a modifier": "o nome de um modificador"
  "the value of a modifier": "o valor de um modificador"

  # Why a connection fails
  "connection refused": "conexão recusada"

  # The CQL indexes on the help page
  "text": "texto"
  "value": "valor"
  "number": "número"
  "constant": "constante"
  "Not available": "Indisponível"
  "Every record": "Todos os registros"
  "Any text at all": "Qualquer texto"
  "When the repository's description last changed": "Quando a descrição do repositório mudou pela última vez"
  "The text of a set's description": "O texto da descrição de um conjunto"
  "A set's spec": "O código de um conjunto"
  "A set's name": "O nome de um conjunto"
  "The text of a sample record": "O texto de um registro de amostra"
  "A sample record's title": "O título de um registro de amostra"
  "A sample record's subjects": "Os assuntos de um registro de amostra"
  "The text of the repository's Identify": "O texto do Identify do repositório"
  "The repository's base URL": "A URL base do repositório"
  "The identifier that the repository gives itself": "O identificador que o repositório dá a si mesmo"
  "The repository's number of sets": "O número de conjuntos do repositório"
  "When the repository was registered": "Quando o repositório foi cadastrado"
  "The repository's host name": "O nome do servidor do repositório"
  "The text of Identify, of a set or of a sample record": "O texto de Identify, de um conjunto ou de uma amostra"
  "The repository's name": "O nome do repositório"
  "The repository's description": "A descrição do repositório"
  "The repository's subjects, stated or derived": "Os assuntos do repositório, declarados ou deduzidos"
  "A language of the repository's records": "Um idioma dos registros do repositório"
  "The repository's base URL, identifier or id": "A URL base, o identificador ou o id do repositório"
  "The repository's number of records": "O número de registros do repositório"
  "The repository's id": "O id do repositório"
  "The set's name and description": "O nome e a descrição do conjunto"
  "The set's name": "O nome do conjunto"
  "The set's description": "A descrição do conjunto"
  "The set's subjects": "Os assuntos do conjunto"
  "A language of the set's description": "Um idioma da descrição do conjunto"
  "The set's spec": "O código do conjunto"
  "The set's number of records": "O número de registros do conjunto"
  "The repository's id, or id:spec for one set": "O id do repositório, ou id:spec para um conjunto"
  "Any text of the work": "Qualquer texto da obra"
  "The title, and other titles": "O título e outros títulos"
  "The creators' names": "Os nomes dos autores"
  "The subjects": "Os assuntos"
  "The description or abstract": "A descrição ou o resumo"
  "The publisher": "A editora"
  "The contributors' names": "Os nomes dos colaboradores"
  "The years of issue or creation": "Os anos de publicação ou criação"
  "The type, in its normal form": "O tipo, na forma normalizada"
  "The format, extent or medium": "O formato, a extensão ou o suporte"
  "The identifiers and links, and the OAI identifier": "Os identificadores e links, e o identificador OAI"
  "What it was taken from": "De onde foi tirada"
  "The language, in its normal form": "O idioma, na forma normalizada"
  "Related resources": "Recursos relacionados"
  "The places and times that it is about": "Os lugares e épocas de que trata"
  "The statements of rights": "As declarações de direitos"
  "The work's id, or an identifier of one of its copies": "O id da obra, ou um identificador de uma de suas cópias"
  "When the work came into the catalogue": "Quando a obra entrou no catálogo"

  # What a record lacks for Europeana; each follows "without"
  "a dc:title or a dc:description": "dc:title nem dc:description"
  "a dc:subject, dc:type, dc:coverage or dcterms:spatial": "dc:subject, dc:type, dc:coverage nem dcterms:spatial"
  "a dc:subject, dc:type, dcterms:spatial or dcterms:temporal":
    "dc:subject, dc:type, dcterms:spatial nem dcterms:temporal"
  "an edm:type of TEXT, IMAGE, SOUND, VIDEO or 3D": "um edm:type de valor TEXT, IMAGE, SOUND, VIDEO ou 3D"
  "a dc:language, which TEXT needs": "dc:language, que TEXT exige"
  "an edm:rights": "edm:rights"
  "an edm:rights that Europeana accepts": "um edm:rights que a Europeana aceite"
  "an edm:dataProvider": "edm:dataProvider"
  "an edm:provider": "edm:provider"
  "a web address in edm:isShownAt or edm:isShownBy": "endereço web em edm:isShownAt nem edm:isShownBy"

  # What a set's spec means: Dewey classes, document types and stages of publication
  "Works in Dewey class {0}, {1}.": "Obras da classe Dewey {0}, {1}."
  "preprints": "preprints"
  "working papers": "documentos de trabalho"
  "articles": "artigos"
  "periodicals": "periódicos"
  "contributions to periodicals": "contribuições a periódicos"
  "issues of periodicals": "fascículos de periódicos"
  "books": "livros"
  "parts of books": "partes de livros"
  "manuscripts": "manuscritos"
  "student papers": "trabalhos de estudantes"
  "bachelor's theses": "trabalhos de graduação"
  "master's theses": "dissertações de mestrado"
  "doctoral theses": "teses de doutorado"
  "habilitation theses": "teses de livre-docência"
  "conference contributions": "trabalhos de eventos"
  "lectures": "palestras"
  "reviews": "resenhas"
  "annotations": "anotações"
  "patents": "patentes"
  "reports": "relatórios"
  "sheet music": "partituras"
  "sound recordings": "gravações sonoras"
  "images": "imagens"
  "films and videos": "filmes e vídeos"
  "still images": "imagens fixas"
  "course materials": "materiais didáticos"
  "websites": "sites"
  "software": "software"
  "maps": "mapas"
  "research data": "dados de pesquisa"
  "texts": "textos"
  "documents of no other type": "outros documentos"
  "draft": "rascunho"
  "submitted": "submetido"
  "accepted": "aceito"
  "published": "publicado"
  "updated": "atualizado"

  # The names of fields
  "owner's description": "descrição do titular"
  "owner's subject": "assunto do titular"
  "owner's organisation": "organização do titular"
  "owner's website": "site do titular"
  "other title": "outro título"
  "contributor": "colaborador"
  "format": "formato"
  "source": "fonte"
  "relation": "relação"
  "coverage": "cobertura"
  "abstract": "resumo"
  "scheme": "esquema"
  "delimiter": "delimitador"
  "repository identifier": "identificador do repositório"
  "sample identifier": "identificador de amostra"
  "base URL": "URL base"
  "comment": "comentário"

  # The statements of RightsStatements.org
  "In Copyright": "Protegido por direitos autorais"
  "In Copyright - EU Orphan Work": "Protegido: obra órfã (UE)"
  "In Copyright - Educational Use Permitted": "Protegido: uso educacional permitido"
  "In Copyright - Non-Commercial Use Permitted": "Protegido: uso não comercial permitido"
  "In Copyright - Rights-holder(s) Unlocatable or Unidentifiable":
    "Protegido: titulares desconhecidos ou não localizáveis"
  "No Copyright - Contractual Restrictions": "Sem direitos autorais: restrições contratuais"
  "No Copyright - Non-Commercial Use Only": "Sem direitos autorais: só uso não comercial"
  "No Copyright - Other Known Legal Restrictions": "Sem direitos autorais: outras restrições legais"
  "No Copyright - United States": "Sem direitos autorais: Estados Unidos"
  "Copyright Not Evaluated": "Direitos autorais não avaliados"
  "Copyright Undetermined": "Direitos autorais indeterminados"
  "No Known Copyright": "Sem direitos autorais conhecidos"

  # The page on the API
  "Programs can ask for all that these pages show. Reading needs no key.":
    "Programas podem pedir tudo o que estas páginas mostram. Para ler não é preciso chave."
  "Fields may be added, but none is renamed. An error has a status of 400 or more, and its `detail` names the cause. Harvested text is plain text from strangers, so escape it before you show it.":
    "Campos podem ser acrescentados, mas nenhum muda de nome. Um erro tem status 400 ou mais, e seu `detail` indica a causa. O texto coletado é texto simples de terceiros: aplique escape antes de exibi-lo."
  "An example: the repositories that match “maps”": "Um exemplo: os repositórios que correspondem a “maps”"
  "The OpenAPI description, with every field of every answer":
    "A descrição OpenAPI, com todos os campos de cada resposta"
  "Find repositories and sets. Repeating one facet means “or”; different facets mean “and”.":
    "Encontrar repositórios e conjuntos. Repetir uma faceta significa “ou”; facetas diferentes significam “e”."
  "All that is known of one repository.": "Tudo o que se sabe de um repositório."
  "The records that the operator harvests in full. A work is one or more records, its copies, that describe the same thing.":
    "Os registros que o operador coleta por inteiro. Uma obra é um ou mais registros, suas cópias, que descrevem a mesma coisa."
  "Bags": "Cestas"
  "Lists of things to harvest. Whoever knows a bag's id can change it; its share only reads it.":
    "Listas do que coletar. Quem sabe o id de uma cesta pode alterá-la; o id compartilhado só permite lê-la."
  "Suggestions": "Sugestões"
  "Propose a repository.": "Propor um repositório."
  "Administration": "Administração"
  "What the operator can do. All answer 404 unless the server runs with `--admin-token-file`.":
    "O que o operador pode fazer. Todas respondem 404 se o servidor roda sem `--admin-token-file`."
  "About": "Sobre"
  "This description.": "Esta descrição."
  "Words, as in the portal's search box. Its /help page gives the syntax.":
    "Palavras, como na caixa de busca. A página /help dá a sintaxe."
  "A CQL query, in place of `q`.": "Uma consulta CQL, no lugar de `q`."
  "`any` ranks whatever holds any of the words of `q`, such as a pasted citation.":
    "`any` classifica tudo o que contém alguma palavra de `q`, como em uma citação colada."
  "`false` matches `q` without the thesaurus. Quoted words and `cql` never use it unasked.":
    "`false` busca `q` sem o tesauro. Palavras entre aspas e `cql` só o usam se for pedido."
  "Give each hit its `score`.": "Dar a cada resultado seu `score`."
  "Where to look for `q`.": "Onde buscar `q`."
  "Only the repository with this id, or its sets.": "Só o repositório com este id, ou seus conjuntos."
  "By default the query's own order, best match first.": "Por padrão, a ordem da consulta, o mais relevante primeiro."
  "Answer as the portal does: if no one part holds all the words of `q`, take what holds them in different parts.":
    "Responder como o portal: se nenhuma parte contém todas as palavras de `q`, vale o que as contém em partes diferentes."
  "Hits to a page. More than 100 counts as 100.": "Resultados por página. Mais de 100 conta como 100."
  "A subject's key, or a label of its concept in any language.":
    "A chave de um assunto, ou um termo de seu conceito em qualquer idioma."
  "A concept of the built-in thesaurus with all below it, such as `medicine`.":
    "Um conceito do tesauro embutido com todos os inferiores, como `medicine`."
  "A Dewey main class, such as `5xx`, or a division, such as `510`.":
    "Uma classe principal de Dewey, como `5xx`, ou uma divisão, como `510`."
  "A metadata prefix, such as `mods`.": "Um prefixo de metadados, como `mods`."
  "A set's spec.": "O código de um conjunto."
  "A domain of the base URL, such as `edu`.": "Um domínio da URL base, como `edu`."
  "The id of a repository that it is linked with.": "O id de um repositório ao qual está ligado."
  "An ISO 639 code.": "Um código ISO 639."
  "An ISO 3166-1 code.": "Um código ISO 3166-1."
  "A platform, such as `dspace`.": "Uma plataforma, como `dspace`."
  "A collection's slug.": "O nome curto de uma coleção."
  "How the last visit ended. Only this filter finds a URL that never gave an Identify.":
    "Como terminou a última visita. Só este filtro encontra uma URL que nunca respondeu a Identify."
  "Of the latest conformance report.": "Do último relatório de conformidade."
  "`yes` for those that repeat others' records.": "`yes` para os que repetem registros de outros."
  "A set convention that it claims, such as `openaire`.": "Uma convenção de conjuntos que declara, como `openaire`."
  "The protocol's version, such as `2.0`.": "A versão do protocolo, como `2.0`."
  "How it keeps deleted records: `no`, `transient` or `persistent`.":
    "Como guarda os registros excluídos: `no`, `transient` ou `persistent`."
  "An encoding that it offers, such as `gzip`.": "Uma codificação que oferece, como `gzip`."
  "An XML namespace that it uses.": "Um espaço de nomes XML que usa."
  "A repository identifier seen in its records.": "Um identificador de repositório visto em seus registros."
  "Search for repositories": "Buscar repositórios"
  "Search for sets, across all repositories": "Buscar conjuntos em todos os repositórios"
  "List one facet's values within a search": "Listar os valores de uma faceta em uma busca"
  "With `view=works`, one of the facets of `/works`, whose parameters then apply.":
    "Com `view=works`, uma das facetas de `/works`, cujos parâmetros passam a valer."
  "What is selected.": "O que é selecionado."
  "Only values whose text or label holds this.": "Só valores cujo texto ou rótulo contém isto."
  "By name, from this text on.": "Por nome, a partir deste texto."
  "List subjects and names of repositories that start with a text":
    "Listar assuntos e nomes de repositórios que começam com um texto"
  "What has been typed. One Latin letter is too little.": "O que foi digitado. Uma letra latina não basta."
  "Get a repository by its base URL": "Obter um repositório pela URL base"
  "Any spelling of a present or former base URL.": "Qualquer grafia de uma URL base atual ou anterior."
  "Get a repository": "Obter um repositório"
  "A repository's id. That of a merged one leads to the one that was kept.":
    "O id de um repositório. O de um mesclado leva ao que foi mantido."
  "List a repository's sets in tree order": "Listar os conjuntos de um repositório em ordem de árvore"
  "The last answer's `next`.": "O `next` da última resposta."
  "Get one set": "Obter um conjunto"
  "Get one sample record": "Obter um registro de amostra"
  "From a cell's `samples` or a match's `sample`.":
    "Dos `samples` de uma célula ou do `sample` de uma correspondência."
  "List a repository's latest visits": "Listar as últimas visitas a um repositório"
  "Get a repository's latest conformance report": "Obter o último relatório de conformidade de um repositório"
  "Words, as in the portal's search box.": "Palavras, como na caixa de busca."
  "Answer as the portal does: if no work holds all the words of `q`, take those that hold any.":
    "Responder como o portal: se nenhuma obra contém todas as palavras de `q`, valem as que contêm alguma."
  "By default the best match first. `year` and `added` put the latest first.":
    "Por padrão, o mais relevante primeiro. `year` e `added` põem primeiro o mais recente."
  "Only works whose years end in this one or later.": "Só obras cujos anos terminam neste ou depois."
  "Only works whose years begin in this one or earlier.": "Só obras cujos anos começam neste ou antes."
  "A type, such as `thesis`.": "Um tipo, como `thesis`."
  "Its first year, such as `1920`.": "Seu primeiro ano, como `1920`."
  "A name, in either order.": "Um nome, em qualquer ordem."
  "The id of a repository that has a copy.": "O id de um repositório que tem uma cópia."
  "The id of a source that brings a copy.": "O id de uma fonte que traz uma cópia."
  "`open`, `embargoed`, `restricted` or `closed`.": "`open`, `embargoed`, `restricted` ou `closed`."
  "A licence's URI.": "O URI de uma licença."
  "Get a work with its copies": "Obter uma obra com suas cópias"
  "A work's id. That of a merged one leads to the one that was kept.":
    "O id de uma obra. O de uma mesclada leva à que foi mantida."
  "List all collections": "Listar todas as coleções"
  "Get a collection": "Obter uma coleção"
  "To list its repositories, search with the `collection` filter.":
    "Para listar seus repositórios, busque com o filtro `collection`."
  "Make an empty bag": "Criar uma cesta vazia"
  "Get a bag": "Obter uma cesta"
  "A bag's secret id.": "O id secreto de uma cesta."
  "Add a repository or a set": "Adicionar um repositório ou um conjunto"
  "A repository's id or any of its URLs.": "O id de um repositório ou qualquer de suas URLs."
  "A spec. Without one, the whole repository.": "Um código de conjunto. Sem ele, o repositório inteiro."
  "By default oai_dc, or the repository's first if it lacks that.":
    "Por padrão oai_dc, ou o primeiro do repositório se ele não o tiver."
  "Remove all items": "Remover todos os itens"
  "An item's id.": "O id de um item."
  "Change an item's format": "Mudar o formato de um item"
  "Remove an item": "Remover um item"
  "Add all hits of a search": "Adicionar todos os resultados de uma busca"
  "Add a repository's matching sets in its place, if it has any.":
    "Adicionar no lugar de um repositório seus conjuntos correspondentes, se houver."
  "Add the items of an XML export": "Adicionar os itens de uma exportação XML"
  "Of a crontab.": "Para um crontab."
  "Export a bag": "Exportar uma cesta"
  "Get a bag by its read-only id": "Obter uma cesta pelo id de leitura"
  "A bag's read-only id.": "O id de leitura de uma cesta."
  "Export a bag by its read-only id": "Exportar uma cesta pelo id de leitura"
  "The URL is a base URL or a home page. It must be public, and lead to an Identify within 25 seconds.":
    "A URL é uma URL base ou uma página inicial. Deve ser pública e levar a um Identify em 25 segundos."
  "For the operator only.": "Só para o operador."
  "See what the harvester is doing": "Ver o que o coletor está fazendo"
  "List the repositories that are not up": "Listar os repositórios com falhas"
  "More than 100 counts as 100.": "Mais de 100 conta como 100."
  "Visit URLs": "Visitar URLs"
  "They may be private. If one is malformed or removed, none is queued.":
    "Podem ser privadas. Se uma for malformada ou removida, nenhuma entra na fila."
  "Visit a registered repository now": "Visitar agora um repositório cadastrado"
  "Drop a duplicate, whose id and URLs then lead to the other":
    "Eliminar uma duplicata, cujo id e URLs passam a levar ao outro"
  "List the URLs that are kept out": "Listar as URLs excluídas"
  "Delete a repository, and keep it out whoever names it":
    "Apagar um repositório e mantê-lo fora, seja quem for que o cite"
  "Lift a removal, and visit the URL": "Desfazer uma remoção e visitar a URL"
  "List the suggestions that wait": "Listar as sugestões à espera"
  "Approve a suggestion": "Aprovar uma sugestão"
  "A suggestion's id.": "O id de uma sugestão."
  "Reject a suggestion": "Rejeitar uma sugestão"
  "End an owner's claim, and delete the owner's notes": "Encerrar a reivindicação de um titular e apagar suas notas"
  "Give a collection a curator, in place of any earlier one": "Dar a uma coleção um curador, no lugar do anterior"
  "Revoke a curator's secret": "Revogar a chave de um curador"
  "Get this description": "Obter esta descrição"

# Errors, warnings and reasons. The English says what a value is, as in {0:date}; write only {0} for it.
# A value whose kind is a noun, as in {0:record}, is one of the counts above, with its noun.
sentences:
  "The registry holds nothing at this address.": "O diretório não tem nada neste endereço."
  "No repository has the id {0}.": "Nenhum repositório tem o id {0}."
  "There is no collection {0}.": "Não existe a coleção {0}."
  "The repository has no set {0}. It may have been removed there.":
    "O repositório não tem o conjunto {0}. Talvez tenha sido removido."
  "There is no such bag. One that is not used for a year expires.":
    "Essa cesta não existe. Ela expira após um ano sem uso."
  "Something went wrong on the server. The cause is in its log.":
    "Algo deu errado no servidor. A causa está no log."
  "The registry is starting and its index is not ready yet. Try again in a moment.":
    "O diretório está iniciando. Tente de novo em instantes."
  "Try again in {0:number} seconds.": "Tente de novo em {0} segundos."
  "The query has {0:number} characters; the limit is {1:number}.": "A consulta tem {0} caracteres; o limite é {1}."
  "The search took longer than the limit of {0}. Try fewer or rarer words.":
    "A busca levou mais de {0}. Tente menos palavras ou mais raras."
  "The address did not answer Identify.": "O endereço não respondeu a Identify."
  "Choose a file to import.": "Escolha um arquivo para importar."
  "The repository has been down since {0:date}.": "O repositório está fora do ar desde {0}."
  "The repository has been refusing harvesters since {0:date}.": "O repositório recusa coletores desde {0}."
  "The repository has been answering with something other than OAI-PMH since {0:date}.":
    "O repositório não responde com OAI-PMH desde {0}."
  "This is a static repository: one file, which takes no requests. Download it from its base URL, or harvest it through a gateway.":
    "É um repositório estático: um só arquivo. Baixe-o da URL base ou use um gateway."
  "The repository speaks version 1 of OAI-PMH, which most harvesters cannot read.":
    "O repositório usa OAI-PMH 1, que poucos coletores leem."
  "The bag holds this twice, since two repositories turned out to be one.":
    "A cesta o tem duas vezes, pois dois repositórios eram um só."
  "Already covered: the whole repository is in the bag in this format.":
    "Já coberto: o repositório inteiro está na cesta neste formato."
  "Already covered: its parent set {0} is in the bag in this format.":
    "Já coberto: o conjunto superior {0} está na cesta neste formato."
  "The repository has been removed from the registry.": "O repositório foi removido do diretório."
  "The repository no longer lists this set.": "O repositório não lista mais este conjunto."
  "The repository no longer offers the format {0}.": "O repositório não oferece mais o formato {0}."
  "This aggregator repeats records of {0}, also in the bag. You may get them twice.":
    "Este agregador repete registros de {0}, também na cesta. Você pode recebê-los duas vezes."
  "No work has the id {0}.": "Nenhuma obra tem o id {0}."
  "Give the repository's base URL, such as https://example.org/oai.":
    "Informe a URL base do repositório, como https://example.org/oai."
  "That is a private address. Only public ones can be checked here; the command “oaiscout check” takes any.":
    "Esse endereço é privado. Aqui só se verificam os públicos; o comando “oaiscout check” aceita qualquer um."
  "The file is not XML. Only a bag's XML export can be imported.":
    "O arquivo não é XML. Só é possível importar a exportação XML de uma cesta."
  "The bag already holds this in the format {0}.": "A cesta já contém isto no formato {0}."
  "That would make {0:number} items or more, and a bag holds at most {1:number}. Choose fewer, or whole repositories in place of their sets.":
    "Seriam {0} itens ou mais, e uma cesta comporta no máximo {1}. Escolha menos, ou repositórios inteiros."
  "Only the entry’s owner can do that. Sign in, or claim the entry.":
    "Só o titular da ficha pode fazer isso. Entre ou reivindique a ficha."
  "Only the collection’s curator can do that. Sign in first.":
    "Só o curador da coleção pode fazer isso. Entre primeiro."
  "That secret does not open this entry. A later claim may have replaced it, or the repository may have moved.":
    "Essa chave não abre esta ficha. Uma reivindicação posterior pode tê-la substituído, ou o repositório pode ter mudado de endereço."
  "That secret does not open this collection. The operator may have revoked or replaced it.":
    "Essa chave não abre esta coleção. O operador pode tê-la revogado ou substituído."
  "Tick the box to confirm that the entry is to be withdrawn.": "Marque a caixa para confirmar a retirada da ficha."

  # Queries
  "This parenthesis closes nothing.": "Este parêntese não fecha nada."
  "This parenthesis is never closed.": "Este parêntese não é fechado."
  "This quote is never closed.": "Estas aspas não são fechadas."
  "Parentheses are nested more than {0:number} deep.": "Há mais de {0} níveis de parênteses."
  "Expected a search term after the index {0} and the relation {1}; a term of several words needs quotes.":
    "Falta um termo após o índice {0} e a relação {1}; um termo de várias palavras precisa de aspas."
  "Expected {0:text}, but the query ends.": "A consulta termina cedo demais. Esperava-se: {0}."
  "Expected {0:text}, not a parenthesis.": "Aqui não cabe um parêntese. Esperava-se: {0}."
  "Expected {0:text}, not a slash; a term that holds one needs quotes.":
    "Um termo com barra precisa de aspas. Esperava-se: {0}."
  "Expected {0:text}, not {1}; a term of several words needs quotes.":
    "Aqui não cabe {1}; um termo de várias palavras precisa de aspas. Esperava-se: {0}."
  "Expected {0:text}, not {1}.": "Aqui não cabe {1}. Esperava-se: {0}."
  "The query has too many clauses and words; the limit is {0:number}.":
    "A consulta tem cláusulas e palavras demais; o limite é {0}."
  "The query has too many words; the limit is {0:number}.": "A consulta tem palavras demais; o limite é {0}."
  "The query has too many filters; the limit is {0:number}.": "A consulta tem filtros demais; o limite é {0}."
  "{0} takes no modifiers.": "{0} não aceita modificadores."
  "A term of several words needs quotes.": "Um termo de várias palavras precisa de aspas."
  "The relation {0} is not supported; {1} takes {2}.": "A relação {0} não é aceita; {1} aceita {2}."
  "{0} does not take the relation {1}, only {2}.": "{0} não aceita a relação {1}, só {2}."
  "{0} does not take the modifier {1}, only {2}.": "{0} não aceita o modificador {1}, só {2}."
  "\"prox\" does not take the modifier {0}, only distance, unit, ordered and unordered.":
    "“prox” não aceita o modificador {0}, só distance, unit, ordered e unordered."
  "The modifier {0} takes no value.": "O modificador {0} não aceita valor."
  "The modifiers {0} and {1} cannot be combined.": "Os modificadores {0} e {1} não podem ser combinados."
  "The search term is empty.": "O termo de busca está vazio."
  "The term {0} has no letter or digit to search for.": "O termo {0} não tem letra nem algarismo para buscar."
  "A term that must match a whole value takes no anchor; write \\^ for the character.":
    "Um termo que deve coincidir com um valor inteiro não aceita âncora; escreva \\^ para o caractere."
  "An anchor must start the first word or end the last; write \\^ for the character.":
    "Uma âncora vem antes da primeira palavra ou depois da última; escreva \\^ para o caractere."
  "A backslash can only come before * ? ^ \" or another backslash.":
    "Uma barra invertida só pode vir antes de * ? ^ \" ou de outra barra invertida."
  "The context set {0} is not supported. The context sets are {1}.":
    "O conjunto de contexto {0} não é aceito. Os conjuntos de contexto são {1}."
  "There is no context set {0}. The context sets are {1}.":
    "Não existe o conjunto de contexto {0}. Os conjuntos de contexto são {1}."
  "Result sets are not kept; send the query again.":
    "Os conjuntos de resultados não são guardados; envie a consulta de novo."
  "There is no index {0}.": "Não existe o índice {0}."
  "Did you mean {0}?": "Você quis dizer {0}?"
  "The indexes are {0}.": "Os índices são {0}."
  "Each side of \"prox\" must be a word or a phrase in a text index, or several joined by \"or\" or \"any\".":
    "Cada lado de “prox” deve ser uma palavra ou frase em um índice de texto, ou várias unidas por “or” ou “any”."
  "\"prox\" cannot use the thesaurus; use /stem, or \"and\".": "“prox” não pode usar o tesauro; use /stem ou “and”."
  "Both sides of \"prox\" must search the same index.": "Os dois lados de “prox” devem buscar no mesmo índice."
  "The only unit of distance is unit=word.": "A única unidade de distância é unit=word."
  "\"prox\" takes one distance, one unit and one order.": "“prox” aceita uma só distância, unidade e ordem."
  "A distance needs a comparison and a number, as in distance<=3.":
    "Uma distância precisa de uma comparação e um número, como distance<=3."
  "No two words have a distance {0} {1}: it is a whole number, and 1 for neighbors.":
    "Não há duas palavras a uma distância {0} {1}: ela é um número inteiro, e 1 para vizinhas."
  "\"within\" needs two values in quotes, the lower first.":
    "“within” precisa de dois valores entre aspas, primeiro o menor."
  "{0} takes a year such as 1920, not {1}.": "{0} aceita um ano como 1920, não {1}."
  "{0} takes a whole number of at most 18 digits, not {1}.": "{0} aceita um inteiro de até 18 algarismos, não {1}."
  "{0} takes a date such as 2024, 2024-05, 2024-05-31 or 2024-05-31T12:00:00Z, not {1}.":
    "{0} aceita uma data como 2024, 2024-05, 2024-05-31 ou 2024-05-31T12:00:00Z, não {1}."
  "There are too many sort keys; the limit is {0:number}.": "Há chaves de ordenação demais; o limite é {0}."
  "Sorting always ignores case.": "A ordenação nunca distingue maiúsculas."
  "The sort modifier {0} is not supported.": "O modificador de ordenação {0} não é aceito."
  "Records with no value come last, or with missingOmit are left out.":
    "Os registros sem valor vêm por último, ou são omitidos com missingOmit."
  "Records cannot be sorted by {0}, only by {1}.": "Não é possível ordenar por {0}, só por {1}."
  "The catalogue cannot be searched now.": "Não é possível buscar no catálogo agora."
  "This catalogue's index is in OpenSearch, whose scores cannot be explained.":
    "O índice deste catálogo está no OpenSearch, cujas pontuações não podem ser explicadas."
  "view={0} cannot be used here.": "Aqui não se pode usar view={0}."
  "A saved query must be URL parameters, such as q=maps&format=mods.":
    "Uma busca salva são parâmetros de URL, como q=maps&format=mods."
  "A saved query cannot select by collection; put one collection inside the other instead.":
    "Uma busca salva não pode filtrar por coleção; ponha uma coleção dentro da outra."
  "view must be repositories, sets or works, not {0}.": "view deve ser repositories, sets ou works, não {0}."
  "match must be all or any, not {0}.": "match deve ser all ou any, não {0}."
  "in must be identify, sets or records, not {0}.": "in deve ser identify, sets ou records, não {0}."
  "order must be count or name, not {0}.": "order deve ser count ou name, não {0}."
  "sort must be one of {0}, not {1}.": "sort deve ser um de {0}, não {1}."
  "year_from, {0}, is later than year_to, {1}.": "O primeiro ano, {0}, é posterior ao último, {1}."
  "{0} must be a year such as 1920, not {1}.": "{0} deve ser um ano como 1920, não {1}."
  "{0} must be true or false, not {1}.": "{0} deve ser true ou false, não {1}."
  "{0} must be a whole number from 1 up, not {1}.": "{0} deve ser um inteiro a partir de 1, não {1}."
  "There is no facet {0} of {1}.": "Não existe a faceta {0} para view={1}."

  # Refusals
  "Try again in a second.": "Tente de novo em um segundo."
  "Try again in {0:minute}.": "Tente de novo em {0}."
  "Your address has reached the limit of {0:request} a minute.": "Seu endereço atingiu o limite de {0} por minuto."
  "Your address has reached the limit of {0:number} wrong secrets an hour.":
    "Seu endereço atingiu o limite de {0} chaves erradas por hora."
  "Your address has reached the limit of {0:number} new bags an hour.":
    "Seu endereço atingiu o limite de {0} cestas novas por hora."
  "Your address has reached the limit of {0:number} suggestions an hour.":
    "Seu endereço atingiu o limite de {0} sugestões por hora."
  "Your address has reached the limit of {0:number} tries to prove a claim an hour.":
    "Seu endereço atingiu o limite de {0} tentativas de comprovação por hora."
  "Your address has reached the limit of {0:number} live checks an hour.":
    "Seu endereço atingiu o limite de {0} verificações por hora."
  "The request is larger than the limit of {0:number} KiB.": "A requisição passa do limite de {0} KiB."
  "The request was cancelled.": "A requisição foi cancelada."
  "The request came from a page on another site, which may not change anything here.":
    "A requisição veio de outro site, que não pode mudar nada aqui."
  "The registry is short of disk space, and takes nothing new for now.":
    "O diretório está com pouco espaço em disco e por ora não aceita nada novo."
  "The request's body cannot be read: {0:text}.": "Não é possível ler o corpo da requisição: {0}."
  "The address has a malformed parameter: {0:text}.": "O endereço tem um parâmetro malformado: {0}."
  "This address takes only {0}.": "Este endereço só aceita {0}."
  "That cannot be done from this page.": "Isso não pode ser feito nesta página."
  "The catalogue has no source with the id {0}.": "O catálogo não tem fonte com o id {0}."
  "There is no such check. Only the latest ones are kept.":
    "Essa verificação não existe. Só as mais recentes são guardadas."
  "The spec parameter must name a set.": "O parâmetro spec deve indicar um conjunto."
  "The registry holds no such sample. A later visit may have replaced it.":
    "O diretório não tem essa amostra. Uma visita posterior pode tê-la substituído."
  "This URL has never given an Identify.": "Esta URL nunca respondeu a Identify."
  "Its source may have withdrawn it.": "Talvez sua fonte a tenha retirado."
  "This work has no copy {0}.": "Esta obra não tem a cópia {0}."
  "That is not an OAI identifier. One has three parts, as in oai:repository.example.org:123.":
    "Isso não é um identificador OAI. Ele tem três partes, como oai:repository.example.org:123."
  "No repository in the registry is known to give identifiers like this one.":
    "Não consta que algum repositório do diretório dê identificadores assim."

  # The bag
  "The bag has no such item.": "A cesta não tem esse item."
  "Name a repository, by its id or its base URL.": "Indique um repositório pelo id ou pela URL base."
  "The registry has no repository {0}.": "O diretório não tem o repositório {0}."
  "{0} has never answered as an OAI-PMH repository.": "{0} nunca respondeu como repositório OAI-PMH."
  "{0} has no set {1}.": "{0} não tem o conjunto {1}."
  "{0} does not offer the format {1}. It offers {2}.": "{0} não oferece o formato {1}. Oferece {2}."
  "Name a format.": "Indique um formato."
  "This aggregator repeats records of {0} and {1:number} more, also in the bag. You may get them twice.":
    "Este agregador repete registros de {0} e mais {1}, também na cesta. Você pode recebê-los duas vezes."
  "The kind of export must be one of {0}, not {1}.": "O tipo de exportação deve ser um de {0}, não {1}."
  "The schedule must be one of {0}, not {1}.": "A frequência deve ser uma de {0}, não {1}."
  "The harvester must be one of {0}, not {1}.": "O coletor deve ser um de {0}, não {1}."
  "Too many bags are being imported just now.": "Há cestas demais sendo importadas agora."
  "The file has more markup than a full bag of {0:item}.": "O arquivo tem mais marcação que uma cesta cheia de {0}."
  "The file is not a bag's XML export: its root element is <{0}>, not <bag>.":
    "O arquivo não é a exportação XML de uma cesta: seu elemento raiz é <{0}>, não <bag>."
  "The bag is in the namespace {0}, and this release reads only {1}.":
    "A cesta está no espaço de nomes {0}, e esta versão só lê {1}."
  "The file is not well-formed XML.": "O arquivo não é XML bem formado."
  "Element {0:number} of the bag is <{1}>, not <item>.": "O elemento {0} da cesta é <{1}>, não <item>."
  "Item {0:number} has an unknown attribute, {1}.": "O item {0} tem um atributo desconhecido, {1}."
  "Item {0:number} has more than one <{1}>. Give each an item of its own.":
    "O item {0} tem mais de um <{1}>. Ponha cada um em seu próprio item."
  "Item {0:number} has an unknown element, <{1}>. An item takes baseURL, metadataPrefix and setSpec.":
    "O item {0} tem um elemento desconhecido, <{1}>. Um item aceita baseURL, metadataPrefix e setSpec."
  "Item {0:number} has no <baseURL>.": "O item {0} não tem <baseURL>."

  # Collections
  "Repositories that appear to run {0}.": "Repositórios que parecem usar {0}."
  "The registry has no repository “{0}”. Harvest it first.":
    "O diretório não tem o repositório “{0}”. É preciso coletá-lo primeiro."
  "“{0}” was not picked for “{1}”. If it is in there, then by the saved query or by a collection inside.":
    "“{0}” não foi escolhido para “{1}”. Se está lá, é pela busca salva ou por uma subcoleção."
  "That search cannot be saved.": "Essa busca não pode ser salva."
  "“{0}” is a platform's collection, which keeps itself and cannot be changed.":
    "“{0}” é a coleção de uma plataforma: mantém-se sozinha e não pode ser alterada."
  "A collection needs a name.": "Uma coleção precisa de um nome."
  "A collection's name has at most {0:character}.": "O nome de uma coleção tem no máximo {0}."
  "A collection's description has at most {0:character}.": "A descrição de uma coleção tem no máximo {0}."
  "“{0}” is no parameter of a search. Write a saved query like q=maps&format=mods, or give the address of a results page.":
    "“{0}” não é parâmetro de busca. Escreva algo como q=maps&format=mods, ou informe o endereço de uma página de resultados."
  "Name at least one repository.": "Indique pelo menos um repositório."

  # Suggestions, checks and owners
  "That is not a URL.": "Isso não é uma URL."
  "That is not an http or https URL.": "Isso não é uma URL http ou https."
  "That is not a URL: it names no host.": "Isso não é uma URL: não indica servidor."
  "That is not a URL: its host name is malformed.": "Isso não é uma URL: o nome do servidor está malformado."
  "That is not a URL: longer than {0:number} bytes.": "Isso não é uma URL: passa de {0} bytes."
  "Too many checks are under way.": "Há verificações demais em andamento."
  "The repository answers too slowly for a check here, which may take ten minutes. The command “oaiscout check” has no such limit.":
    "O repositório responde devagar demais para uma verificação aqui, de no máximo dez minutos. O comando “oaiscout check” não tem esse limite."
  "This browser has not begun a claim, or has not kept its cookie. Get a token first.":
    "Este navegador não iniciou uma reivindicação ou não guardou o cookie. Obtenha primeiro um token."
  "The repository did not answer Identify.": "O repositório não respondeu a Identify."
  "The repository has moved to {0}. Claim it once the registry's next visit has followed it there.":
    "O repositório mudou para {0}. Reivindique-o quando a próxima visita do diretório o tiver seguido."
  "Identify answered, but the token is not in it. If the repository caches its answers, clear that cache.":
    "Identify respondeu, mas não contém o token. Se o repositório guarda as respostas em cache, limpe-o."
  "{0} could not be read.": "Não foi possível ler {0}."
  "{0} redirects to another host. The file must be on the repository's own.":
    "{0} redireciona para outro servidor. O arquivo deve estar no do repositório."
  "{0} was read, but the token is not in it.": "{0} foi lido, mas não contém o token."
  "An owner can ask for one visit an hour.": "O titular pode pedir uma visita por hora."
  "The organisation has at most {0:character}.": "A organização tem no máximo {0}."
  "Give at most {0:number} subjects.": "Informe no máximo {0} assuntos."
  "A subject has at most {0:character}. Put each on a line of its own.":
    "Um assunto tem no máximo {0}. Ponha cada um em sua linha."
  "The description has {0:character}, and may have at most {1:number}.": "A descrição tem {0}, e o máximo é {1}."
  "The note has {0:character}, and may have at most {1:number}.": "A nota tem {0}, e o máximo é {1}."
  "The website must be an address such as https://example.org/, with no password in it.":
    "O site deve ser um endereço como https://example.org/, sem senha."
  "The repository has no set “{0}”.": "O repositório não tem o conjunto “{0}”."
  "An entry holds at most {0:number} notes. Describe further sets in the repository itself, by setDescription.":
    "Uma ficha comporta no máximo {0} notas. Descreva os demais conjuntos no próprio repositório, com setDescription."
  "The registry is asking too many repositories just now.": "O diretório está consultando repositórios demais agora."
  "No answer came within {0}.": "Não veio resposta em {0}."
  "The search of its site for an endpoint ran out of time.":
    "O tempo acabou durante a busca de um ponto de acesso no site."
  "Its links and the usual paths lead to no endpoint either.":
    "Seus links e os caminhos usuais também não levam a um ponto de acesso."
  "This repository was removed from the registry. Only the registry's operator can let it in again.":
    "Este repositório foi removido do diretório. Só o operador pode readmiti-lo."
  "Too many suggestions are waiting.": "Há sugestões demais à espera."

  # Why a request to a repository failed
  "After a redirect,": "Após um redirecionamento:"
  "The host {0} has a private address, which only the operator may name.":
    "O servidor {0} tem endereço privado, que só o operador pode indicar."
  "The host {0} asks, by Retry-After, not to be called before {1:date} {2} UTC.":
    "O servidor {0} pede, por Retry-After, que não seja chamado antes de {1}, {2} UTC."
  "The URL is malformed.": "A URL está malformada."
  "It is not an http or https URL.": "Não é uma URL http ou https."
  "The proxy cannot be reached: {0:text}.": "O proxy está inacessível: {0}."
  "The host name {0} is not in the DNS.": "O nome {0} não está no DNS."
  "The DNS gives no answer for {0}.": "O DNS não responde para {0}."
  "No connection to {0} can be made: {1:text}.": "Não é possível conectar a {0}: {1}."
  "It gives no answer within the time limit of {0}.": "Não responde no prazo de {0}."
  "Its TLS certificate is for another host name.": "Seu certificado TLS é de outro servidor."
  "Its TLS certificate is self-signed, from an unknown authority, or lacks an intermediate certificate.":
    "Seu certificado TLS é autoassinado, de autoridade desconhecida, ou falta um certificado intermediário."
  "Its TLS certificate has expired, or is not valid yet.": "Seu certificado TLS expirou ou ainda não é válido."
  "Its TLS certificate is not valid: {0:text}.": "Seu certificado TLS não é válido: {0}."
  "No TLS connection can be made: {0:text}.": "Não é possível estabelecer conexão TLS: {0}."
  "It closes the connection without an answer.": "Fecha a conexão sem responder."
  "The connection fails: {0:text}.": "A conexão falha: {0}."
  "Its answer is larger than the size limit of {0:number} MiB.": "Sua resposta passa do limite de {0} MiB."
  "Its answer does not end within the time limit of {0}.": "Sua resposta não termina no prazo de {0}."
  "The connection breaks off in the middle of the answer.": "A conexão cai no meio da resposta."
  "Its compressed answer cannot be decoded.": "Sua resposta comprimida não pode ser descomprimida."
  "A bot wall ({0}) answers with a challenge; the site should exempt this path from it.":
    "Uma barreira antirrobôs ({0}) responde com um desafio; o site deveria isentar este caminho."
  "It refuses the user and password given ({0:text}).": "Recusa o usuário e a senha ({0})."
  "It wants a user and password ({0:text}).": "Pede usuário e senha ({0})."
  "It refuses us access ({0:text}).": "Nega-nos o acesso ({0})."
  "It answers {0:text}.": "Responde com {0}."
  "It answers {0:text}, titled “{1}”.": "Responde com {0}, com o título “{1}”."
  "It redirects to something that is no http or https URL.": "Redireciona para algo que não é uma URL http ou https."
  "It redirects in a loop, or more than {0:number} times.": "Redireciona em círculo, ou mais de {0} vezes."
  "It answers with the OAI-PMH error {0}.": "Responde com o erro OAI-PMH {0}."
  "It answers with the OAI-PMH error {0} (“{1:text}”).": "Responde com o erro OAI-PMH {0} (“{1}”)."
  "Its answer ends in the middle of the document.": "Sua resposta termina no meio do documento."
  "Its answer holds no {0}.": "Sua resposta não contém {0}."
  "It answers not with OAI-PMH but with something that is not XML.":
    "Não responde com OAI-PMH, mas com algo que não é XML."
  "It answers not with OAI-PMH but with an empty page.": "Não responde com OAI-PMH, mas com uma página vazia."
  "It answers not with OAI-PMH but with an HTML page.": "Não responde com OAI-PMH, mas com uma página HTML."
  "It answers not with OAI-PMH but with an HTML page, titled “{0}”.":
    "Não responde com OAI-PMH, mas com uma página HTML intitulada “{0}”."
  "It answers not with OAI-PMH but with XML whose root is <{0}>.":
    "Não responde com OAI-PMH, mas com XML cuja raiz é <{0}>."
  "It gives {0:page} in a row with nothing new, and no end.": "Dá {0} seguidas sem nada novo e sem fim."
  "The list goes on beyond the limit of {0:page}.": "A lista passa do limite de {0}."
  "Its resumption tokens run in a loop.": "Seus tokens de continuação andam em círculo."

  # Visits
  "Identify could not be read in full.": "Não foi possível ler Identify por inteiro."
  "ListMetadataFormats could not be read in full.": "Não foi possível ler ListMetadataFormats por inteiro."
  "ListSets could not be read in full; it gave {0:number} of its sets.":
    "Não foi possível ler ListSets por inteiro; deu {0} de seus conjuntos."
  "The records in {0} could not be read in full.": "Não foi possível ler todos os registros em {0}."
  "The records of the set “{0}” in {1} could not be read in full.":
    "Não foi possível ler todos os registros do conjunto “{0}” em {1}."
  "Its records could not be read.": "Não foi possível ler seus registros."
  "It offers no usable metadata format.": "Não oferece nenhum formato de metadados utilizável."
  "Of {0:number} failures in all, the last:": "A última de {0} falhas ao todo:"
  "The list is larger than the size limit of a visit.": "A lista passa do limite de tamanho de uma visita."
  "It needs a --memory above {0}.": "Precisa de um --memory acima de {0}."
  "Its list of records is empty, although its sets have records.":
    "Sua lista de registros está vazia, embora seus conjuntos tenham registros."
  "Its list of records is empty, although Identify dates its earliest record {0:date}.":
    "Sua lista de registros está vazia, embora Identify date o mais antigo de {0}."
  "Its list of records is empty, although it has sets that may hold records.":
    "Sua lista de registros está vazia, embora tenha conjuntos que podem conter algum."

  # What had to be repaired or worked round
  "The list of all records in {0} is empty, although its sets have records.":
    "A lista de todos os registros em {0} está vazia, embora seus conjuntos tenham registros."
  "The list of all records in {0} is empty, although Identify dates its earliest record {1:date}.":
    "A lista de todos os registros em {0} está vazia, embora Identify date o mais antigo de {1}."
  "The list of all records in {0} is empty, although it has sets that may hold records.":
    "A lista de todos os registros em {0} está vazia, embora tenha conjuntos que podem conter algum."
  "ListMetadataFormats does not name oai_dc, which every repository must offer.":
    "ListMetadataFormats não inclui oai_dc, que todo repositório deve oferecer."
  "ListSets gives an empty list in place of {0:set}, so none was removed.":
    "ListSets dá uma lista vazia em vez de {0}, então nenhum foi removido."
  "ListSets ends after {0:number} of the {1:number} sets that it claims, so none was removed.":
    "ListSets termina após {0} dos {1} conjuntos que declara, então nenhum foi removido."
  "Records that are not marked as deleted come without metadata: {0:number} in this visit.":
    "Registros não marcados como excluídos vêm sem metadados: {0} nesta visita."
  "ListRecords for the set “{0}” gives records that their headers do not put in it. The server seems to ignore the set argument, so only the headers were believed.":
    "ListRecords dá para o conjunto “{0}” registros que, pelos cabeçalhos, não são dele. O servidor parece ignorar o argumento set, então só valeram os cabeçalhos."
  "Text stands before the compressed body.": "Há texto antes do corpo comprimido."
  "The body is compressed, but Content-Encoding does not say so.":
    "O corpo está comprimido, mas Content-Encoding não diz isso."
  "Content-Encoding says that the body is compressed, but it is not.":
    "Content-Encoding diz que o corpo está comprimido, mas não está."
  "{0} gives pages that hold only a resumption token.": "{0} dá páginas que só contêm um token de continuação."
  "The resumption tokens of {0} go on without bringing anything new.":
    "Os tokens de continuação de {0} seguem sem trazer nada novo."
  "{0} gives a resumption token that leads to {1}.": "{0} dá um token de continuação que leva a {1}."
  "The resumption tokens of {0} lead back to pages already read.":
    "Os tokens de continuação de {0} voltam a páginas já lidas."
  "An entry has no usable setSpec or identifier, and was skipped.":
    "Foi ignorada uma entrada sem setSpec nem identificador utilizável."
  "A format has no usable metadataPrefix, and was skipped.": "Foi ignorado um formato sem metadataPrefix utilizável."
  "{0} gives “{1}” more than once.": "{0} dá “{1}” mais de uma vez."
  "{0} gives its resumption token in an attribute.": "{0} dá seu token de continuação em um atributo."
  "{0} claims {1:number} entries, and gives {2:number}.": "{0} declara um total de {1} e dá {2}."
  "{0} failed at first, and then worked.": "{0} falhou no início e depois funcionou."
  "GET is refused with {0:text}, so requests were posted.": "GET é recusado com {0}, então usou-se POST."
  "{0} refuses dates in the granularity that Identify declares.":
    "{0} recusa datas na granularidade que Identify declara."
  "{0} wraps its entries in <{1}>.": "{0} envolve suas entradas em <{1}>."
  "Identify gives the base URL as {0}; the one that works was kept.":
    "Identify dá como URL base {0}; foi mantida a que funciona."
  "A redirect to {0} drops the request's arguments.": "Um redirecionamento para {0} perde os argumentos da requisição."
  "{0} names no format.": "{0} não indica nenhum formato."
  "The response's namespace is “{0}”, not {1}.": "O espaço de nomes da resposta é “{0}”, não {1}."
  "An OAI-PMH response comes with HTTP status {0}, not 200.":
    "Uma resposta OAI-PMH vem com o status HTTP {0}, não 200."
  "{0} gives its records only when from and until narrow the list.":
    "{0} só dá seus registros quando from e until restringem a lista."
  "{0} refuses a resumption token of its own with {1:text}.": "{0} recusa um token de continuação próprio com {1}."
  "{0} takes its resumption tokens only unescaped, or with a metadataPrefix.":
    "{0} só aceita seus tokens de continuação sem escape ou com um metadataPrefix."
  "The document is declared as {0} but was read as {1}, which its HTTP header names.":
    "O documento é declarado como {0}, mas foi lido como {1}, conforme o cabeçalho HTTP."
  "The document is declared as {0} but is written in UTF-8.": "O documento é declarado como {0}, mas está em UTF-8."
  "Bytes that are not UTF-8 were read as Windows-1252, or dropped where they began a character.":
    "Os bytes que não são UTF-8 foram lidos como Windows-1252, ou descartados quando iniciavam um caractere."
  "Characters that XML forbids, such as {0}, were replaced by spaces.":
    "Os caracteres que o XML proíbe, como {0}, foram trocados por espaços."
  "Halves of UTF-16 pairs stand in place of characters; pairs were joined and lone halves dropped.":
    "Há metades de pares UTF-16 no lugar de caracteres; os pares foram unidos e as avulsas descartadas."
  "The entity {0} refers to itself or makes too much text, and was kept as written.":
    "A entidade {0} refere-se a si mesma ou gera texto demais, e ficou como está."
  "XML wants a small x in the reference {0}.": "O XML exige um x minúsculo na referência {0}."
  "An & is not escaped, at “{0}”.": "Há um & sem escape, em “{0}”."
  "A < is not escaped, at “{0}”.": "Há um < sem escape, em “{0}”."
  "The entity {0} is not defined in the document; names from HTML were resolved, others kept as text.":
    "A entidade {0} não está definida no documento; os nomes do HTML foram resolvidos e os demais ficaram como texto."
  "The name {0} must be written {1}, and was read so.": "O nome {0} deve ser escrito {1}, e assim foi lido."
  "A comment holds two hyphens in a row.": "Um comentário contém dois hifens seguidos."
  "{0} is never closed.": "{0} não é fechado."
  "An XML declaration stands elsewhere than at the very start.": "Uma declaração XML não está no início."
  "The XML declaration does not begin with the version.": "A declaração XML não começa pela versão."
  "A document type declaration stands inside the document.": "Há uma declaração de tipo dentro do documento."
  "The attribute {0} stands twice on <{1}>; the first was kept.":
    "O atributo {0} aparece duas vezes em <{1}>; o primeiro foi mantido."
  "The namespace prefix {0} is used but not declared.": "O prefixo de espaço de nomes {0} é usado sem ser declarado."
  "Text follows the document: “{0}”.": "Há texto depois do documento: “{0}”."
  "Text stands before the document: “{0}”.": "Há texto antes do documento: “{0}”."
  "The document is too large to be read in full.": "O documento é grande demais para ser lido por inteiro."
  "The document ends inside <{0}>.": "O documento termina dentro de <{0}>."
  "]]> closes no CDATA section, and was kept as text.": "]]> não fecha nenhuma seção CDATA e ficou como texto."
  "An attribute of <{0}> is malformed.": "Um atributo de <{0}> está malformado."
  "Elements are nested too deeply; of the inner ones only the text was kept.":
    "Há elementos aninhados demais; dos internos só ficou o texto."
  "The end tag of <{0}> is malformed.": "A marca de fechamento de <{0}> está malformada."
  "</{0}> closes no element, and was dropped.": "</{0}> não fecha nenhum elemento e foi descartado."
  "<{0}> is not closed.": "<{0}> não está fechado."

  # Syncs of the catalogue
  "Its repository was removed from the registry. To remove its records too, run 'oaiscout catalogue remove {0}'.":
    "Seu repositório foi removido do diretório. O comando “oaiscout catalogue remove {0}” remove também os registros."
  "Its list has entries too damaged to be told apart.":
    "Sua lista tem entradas danificadas demais para serem distinguidas."
  "Its list has no end.": "Sua lista não tem fim."
  "Its list lacks {0:number} of the {1:record} that it had.": "Sua lista tinha {1}; agora faltam {0}."
  "Its list lacks {0:number} of the {1:record} that it had, though it still gives some of them.":
    "Sua lista tinha {1}; agora faltam {0}, embora ainda dê alguns."
  "Its list lacks {0:number} of the {1:record} that it had, and is shorter than it claims.":
    "Sua lista tinha {1}; agora faltam {0}, e ela é mais curta do que declara."
  "They are kept until you sync with --accept-losses.": "Eles ficam até uma sincronização com --accept-losses."
  "Its list broke off after {0:record}.": "Sua lista foi interrompida após {0}."
  "Its list cannot be had.": "Não é possível obter sua lista."
  "{0:record} cannot be had: {1}.": "Não é possível obter {0}: {1}."
  "{0:record} cannot be had: {1} and {2:number} more.": "Não é possível obter {0}: {1} e mais {2}."
  "It fails to list the records with these datestamps, so a full sync removes nothing: {0}.":
    "Não consegue listar os registros com estes carimbos de data, então uma sincronização completa não remove nada: {0}."
  "GetRecord has failed too often to ask for it.": "GetRecord falhou vezes demais para pedi-lo."
  "Its answer to GetRecord does not hold the record.": "Sua resposta a GetRecord não contém o registro."
  "It seems to ignore the set argument: it gives records whose headers name only other sets, and records for a set that does not exist. All that it gives are kept, so some may not be in the set.":
    "Parece ignorar o argumento set: dá registros cujos cabeçalhos só citam outros conjuntos, e registros para um conjunto que não existe. Todos são mantidos, então alguns podem não ser do conjunto."
  "Some of its records' headers name the set, and some only other sets. All are kept, since the headers may be incomplete.":
    "Alguns cabeçalhos citam o conjunto e outros só outros conjuntos. Todos os registros são mantidos, pois os cabeçalhos podem estar incompletos."

  # The evidence of a profile, and what a set's spec means
  "It names its software: “{0}”.": "Indica seu software: “{0}”."
  "It offers the format {0}.": "Oferece o formato {0}."
  "It has sets such as {0}.": "Tem conjuntos como {0}."
  "It has the set {0}.": "Tem o conjunto {0}."
  "It uses identifiers such as {0}.": "Usa identificadores como {0}."
  "It calls itself “{0}”.": "Chama-se “{0}”."
  "Its address, {0}, has the usual form.": "Seu endereço, {0}, tem a forma usual."
  "Its host name ends in {0}.": "O nome de seu servidor termina em {0}."
  "Its administrator's address ends in {0}.": "O endereço de seu administrador termina em {0}."
  "Its repository identifier ends in {0}.": "Seu identificador de repositório termina em {0}."
  "The provenance of its records names {0:other repository}.": "A proveniência de seus registros cita {0}."
  "Its records bear identifiers from {0:number} domains.": "Seus registros têm identificadores de {0} domínios."
  "Its name says “{0}”.": "Seu nome diz “{0}”."
  "Given as the language of {0:record or description}.": "Consta como idioma de {0}."
  "Marked by xml:lang in {0:record or description}.": "Marcado com xml:lang em {0}."
  "Given as the language of {0:record or description}, and marked by xml:lang in {1:number} more.":
    "Consta como idioma de {0}, e marcado com xml:lang em mais {1}."
  "Its Identify gives this address.": "Seu Identify dá este endereço."
  "Its Identify names it.": "Seu Identify a menciona."
  "{0:number} of {1:number} sample records link to it.": "Amostras que apontam para ele: {0} de {1}."
  "{0:number} of {1:number} sample records name it as their data provider.":
    "Amostras que a citam como provedora de dados: {0} de {1}."
  "{0:number} of {1:number} sample records name it as their publisher.":
    "Amostras que a citam como editora: {0} de {1}."
  "Documents of one type: {0:text}.": "Documentos de um tipo: {0}."
  "Documents at one stage of publication: {0:text}.": "Documentos em uma fase de publicação: {0}."
  "Documents whose full text is free to read.": "Documentos cujo texto completo é de leitura livre."
  "Open full texts, under the DRIVER guidelines that came before OpenAIRE's.":
    "Textos completos abertos, segundo as diretrizes DRIVER, anteriores às do OpenAIRE."
  "Open or publicly funded publications, offered to OpenAIRE.":
    "Publicações abertas ou com verba pública, oferecidas ao OpenAIRE."
  "Publications funded by the European Commission, under OpenAIRE's early guidelines.":
    "Publicações financiadas pela Comissão Europeia, segundo as primeiras diretrizes do OpenAIRE."
  "Research data, offered to OpenAIRE.": "Dados de pesquisa, oferecidos ao OpenAIRE."
  "Research information, offered to OpenAIRE: {0:text}.": "Informações de pesquisa, oferecidas ao OpenAIRE: {0}."

  # Why copies are one work
  "The operator joined them.": "O operador as uniu."
  "They are one record in two formats.": "São um registro em dois formatos."
  "Their provenance shows that they come from one record.": "Sua proveniência mostra que vêm de um mesmo registro."
  "They have the same OAI identifier and a like title.": "Têm o mesmo identificador OAI e título parecido."
  "They have the same DOI and a like title.": "Têm o mesmo DOI e título parecido."
  "They have the same handle and a like title.": "Têm o mesmo handle e título parecido."
  "They have the same ISBN and a like title.": "Têm o mesmo ISBN e título parecido."
  "They have the same volume and first page, and a like title.":
    "Têm o mesmo volume e primeira página, e título parecido."
  "They have the same title and creators, and are in the same issue.":
    "Têm o mesmo título e autores, e estão no mesmo fascículo."
  "They have the same title, creators and journal, a year apart.":
    "Têm o mesmo título, autores e revista, com um ano de diferença."
  "They have the same title, creators and year.": "Têm o mesmo título, autores e ano."
  "They have the same creators and year, and nearly the same title.":
    "Têm os mesmos autores e ano, e quase o mesmo título."
  "They have the same long title and year; one names no creator.":
    "Têm o mesmo título longo e ano; uma não indica autor."
  "They have the same long title and creators; a year is missing.": "Têm o mesmo título longo e autores; falta um ano."
