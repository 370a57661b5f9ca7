# Linguistics, language teaching, translation and the philologies.
# Model-written, and not reviewed by a librarian. The format is in README.md.
linguistics:
  ddc: "400"
  en: linguistics; linguistic; language studies; language sciences; languages
  de: Sprachwissenschaft; Linguistik; linguistisch; Sprache
  fr: linguistique; sciences du langage; langues
  es: lingüística; lingüístico; lenguas; lenguaje
  pt: linguística; linguístico; línguas; linguagem
  it: linguistica; linguistico; glottologia; lingue
  nl: taalkunde; taalwetenschap; linguïstiek; taalkundig
  pl: językoznawstwo; lingwistyka; językoznawczy; językowy
  ru: лингвистика; языкознание; лингвистический; языковой
  uk: мовознавство; лінгвістика; лінгвістичний; мовний
  tr: dilbilim; dil bilimi; dil araştırmaları
  id: linguistik; kebahasaan; ilmu bahasa
  el: γλωσσολογία; γλωσσολογικός; γλωσσικός
  fa: زبان‌شناسی; زبانشناسی; زبان‌شناختی
  ar: لسانيات; علم اللغة; لغوي
  zh: 语言学; 語言學
  ja: 言語学; 言語
  ca: lingüística
  ro: lingvistică
  cs: lingvistika; jazykověda
  hr: lingvistika; jezikoslovlje
  sv: språkvetenskap; lingvistik
  fi: kielitiede
  hu: nyelvészet
  lt: kalbotyra
  keywords-en: linguists; corpus; lexical; discourse; bilingual
  keywords-la: linguisticus; lingua
  keywords-es: lengua; lenguaje
  keywords-pt: linguagem
  keywords-de: Sprache
  keywords-fr: langue; langage
general-linguistics:
  ddc: "410"
  broader: [linguistics]
  en: general linguistics; theoretical linguistics; comparative linguistics
  de: allgemeine Sprachwissenschaft
  fr: linguistique générale
  es: lingüística general
  pt: linguística geral
  it: linguistica generale
  nl: algemene taalwetenschap
  pl: językoznawstwo ogólne
  ru: общее языкознание
  uk: загальне мовознавство
  tr: genel dilbilim
  id: linguistik umum
  el: γενική γλωσσολογία
  fa: زبان‌شناسی همگانی
  ar: لسانيات عامة
  zh: 普通语言学; 普通語言學
  ja: 一般言語学
philology:
  broader: [linguistics, literature]
  en: philology; philological
  de: Philologie; philologisch
  fr: philologie; philologique
  es: filología; filológico
  pt: filologia; filológico
  it: filologia; filologico
  nl: filologie
  pl: filologia; filologiczny
  ru: филология; филологический
  uk: філологія; філологічний
  tr: filoloji
  id: filologi
  el: φιλολογία; φιλολογικός
  fa: فقه‌اللغه
  ar: فقه اللغة
  zh: 语文学; 語文學
  ja: 文献学
  keywords-la: philologicus
phonetics:
  ddc: "414"
  broader: [linguistics]
  en: phonetics; phonology
  de: Phonetik; Phonologie
  fr: phonétique; phonologie
  es: fonética; fonología
  pt: fonética; fonologia
  it: fonetica; fonologia
  nl: fonetiek; fonologie
  pl: fonetyka; fonologia
  ru: фонетика; фонология
  uk: фонетика; фонологія
  tr: sesbilim; fonetik
  id: fonetik; fonologi
  el: φωνητική; φωνολογία
  fa: آواشناسی; واج‌شناسی
  ar: صوتيات; علم الأصوات
  zh: 语音学; 語音學; 音韵学
  ja: 音声学; 音韻論
grammar:
  ddc: "415"
  broader: [linguistics]
  en: grammar; syntax; grammatical; morphosyntax
  de: Grammatik; Syntax
  fr: grammaire; syntaxe
  es: gramática; sintaxis
  pt: gramática; sintaxe
  it: grammatica; sintassi
  nl: grammatica; syntaxis
  pl: gramatyka; składnia
  ru: грамматика; синтаксис
  uk: граматика; синтаксис
  tr: dilbilgisi; sözdizimi
  id: tata bahasa; sintaksis
  el: γραμματική; συντακτικό
  fa: دستور زبان
  ar: علم النحو; قواعد اللغة
  zh: 语法; 語法; 句法
  ja: 文法; 統語論
semantics:
  ddc: "401.43"
  broader: [linguistics]
  en: semantics; pragmatics
  de: Semantik; Pragmatik
  fr: sémantique
  es: semántica; pragmática
  pt: semântica; pragmática
  it: semantica; pragmatica
  nl: semantiek; pragmatiek
  pl: semantyka; pragmatyka
  ru: семантика; прагматика
  uk: семантика; прагматика
  tr: anlambilim; edimbilim
  id: semantik; pragmatik
  el: σημασιολογία; πραγματολογία
  fa: معناشناسی; کاربردشناسی
  ar: علم الدلالة; تداولية
  zh: 语义学; 語意學; 语用学
  ja: 意味論; 語用論
discourse-analysis:
  ddc: "401.41"
  broader: [linguistics]
  en: discourse analysis; discourse studies
  de: Diskursanalyse
  fr: analyse du discours
  es: análisis del discurso
  pt: análise do discurso
  it: analisi del discorso
  nl: discoursanalyse
  pl: analiza dyskursu
  ru: дискурс-анализ; дискурс
  uk: дискурс-аналіз; дискурс
  tr: söylem analizi
  id: analisis wacana
  el: ανάλυση λόγου
  fa: تحلیل گفتمان
  ar: تحليل الخطاب
  zh: 话语分析; 言談分析
  ja: 談話分析
semiotics:
  broader: [linguistics, communication]
  en: semiotics; semiology; semiotic
  de: Semiotik
  fr: sémiotique
  es: semiótica
  pt: semiótica
  it: semiotica
  nl: semiotiek
  pl: semiotyka
  ru: семиотика
  uk: семіотика
  tr: göstergebilim
  id: semiotika
  el: σημειωτική
  fa: نشانه‌شناسی
  ar: سيميائية
  zh: 符号学; 符號學
  ja: 記号論
lexicology:
  ddc: "413"
  broader: [linguistics]
  en: lexicology; lexicography; phraseology; etymology
  de: Lexikologie; Lexikographie; Etymologie
  fr: lexicologie; lexicographie; étymologie
  es: lexicología; lexicografía; etimología
  pt: lexicologia; lexicografia; etimologia
  it: lessicologia; lessicografia; etimologia
  nl: lexicologie; lexicografie; etymologie
  pl: leksykologia; leksykografia; etymologia
  ru: лексикология; лексикография; этимология
  uk: лексикологія; лексикографія; етимологія
  tr: sözlükbilim; etimoloji
  id: leksikologi; leksikografi
  el: λεξικολογία; λεξικογραφία; ετυμολογία
  fa: فرهنگ‌نگاری; ریشه‌شناسی
  ar: معجمية; علم المعاجم
  zh: 词汇学; 詞彙學; 词典学
  ja: 語彙論; 辞書学
onomastics:
  ddc: "412"
  broader: [linguistics]
  en: onomastics; toponymy; place names
  de: Namenkunde; Onomastik; Ortsnamen
  fr: onomastique; toponymie
  es: onomástica; toponimia
  pt: onomástica; toponímia
  it: onomastica; toponomastica
  nl: naamkunde
  pl: onomastyka; toponimia
  ru: ономастика; топонимика
  uk: ономастика; топоніміка
  tr: adbilim
  id: onomastika; toponimi
  el: ονοματολογία; τοπωνύμια
  fa: نام‌شناسی
  ar: علم الأعلام
  zh: 地名学; 地名學
  ja: 地名研究
dialectology:
  ddc: "417"
  broader: [linguistics]
  en: dialectology; dialects
  de: Dialektologie; Mundart; Dialekt
  fr: dialectologie; dialectes
  es: dialectología; dialectos
  pt: dialetologia; dialetos
  it: dialettologia; dialetti
  nl: dialectologie; streektaal
  pl: dialektologia; gwary
  ru: диалектология; диалекты
  uk: діалектологія; діалекти
  tr: diyalektoloji; lehçe
  id: dialektologi; dialek
  el: διαλεκτολογία; διάλεκτοι
  fa: گویش‌شناسی; گویش
  ar: لهجات
  zh: 方言
  ja: 方言
sociolinguistics:
  ddc: "306.44"
  broader: [linguistics]
  en: sociolinguistics; multilingualism; bilingualism; language policy
  de: Soziolinguistik; Mehrsprachigkeit
  fr: sociolinguistique; plurilinguisme; bilinguisme
  es: sociolingüística; bilingüismo
  pt: sociolinguística; bilinguismo
  it: sociolinguistica; plurilinguismo
  nl: sociolinguïstiek; meertaligheid
  pl: socjolingwistyka; wielojęzyczność
  ru: социолингвистика; билингвизм
  uk: соціолінгвістика; білінгвізм
  tr: toplumdilbilim; iki dillilik
  id: sosiolinguistik
  el: κοινωνιογλωσσολογία; πολυγλωσσία
  fa: جامعه‌شناسی زبان; دوزبانگی
  ar: لسانيات اجتماعية
  zh: 社会语言学; 社會語言學
  ja: 社会言語学
psycholinguistics:
  ddc: "401.9"
  broader: [linguistics, psychology]
  en: psycholinguistics; language acquisition
  de: Psycholinguistik; Spracherwerb
  fr: psycholinguistique
  es: psicolingüística
  pt: psicolinguística
  it: psicolinguistica
  nl: psycholinguïstiek; taalverwerving
  pl: psycholingwistyka
  ru: психолингвистика
  uk: психолінгвістика
  tr: psikodilbilim; dil edinimi
  id: psikolinguistik; pemerolehan bahasa
  el: ψυχογλωσσολογία
  fa: روانشناسی زبان
  ar: لسانيات نفسية
  zh: 心理语言学; 心理語言學
  ja: 心理言語学; 言語習得
applied-linguistics:
  ddc: "418"
  broader: [linguistics]
  related: [language-teaching]
  en: applied linguistics
  de: angewandte Linguistik
  fr: linguistique appliquée
  es: lingüística aplicada
  pt: linguística aplicada
  it: linguistica applicata
  nl: toegepaste taalwetenschap
  pl: lingwistyka stosowana
  ru: прикладная лингвистика
  uk: прикладна лінгвістика
  tr: uygulamalı dilbilim
  id: linguistik terapan
  el: εφαρμοσμένη γλωσσολογία
  fa: زبان‌شناسی کاربردی
  ar: لسانيات تطبيقية
  zh: 应用语言学; 應用語言學
  ja: 応用言語学
language-teaching:
  ddc: "418.007"
  broader: [applied-linguistics, education]
  en: language teaching; language learning; language education; foreign languages; second language
  de: Fremdsprachendidaktik; Sprachunterricht; Fremdsprachen
  fr: didactique des langues; enseignement des langues; langues étrangères
  es: enseñanza de lenguas; lenguas extranjeras
  pt: ensino de línguas; línguas estrangeiras
  it: glottodidattica; lingue straniere
  nl: taalonderwijs; vreemde talen
  pl: glottodydaktyka; języki obce
  ru: лингводидактика; иностранные языки
  uk: лінгводидактика; іноземні мови
  tr: dil öğretimi; yabancı dil
  id: pengajaran bahasa; pendidikan bahasa; pembelajaran bahasa
  el: διδασκαλία γλωσσών; ξένες γλώσσες
  fa: آموزش زبان
  ar: تعليم اللغات; لغات أجنبية
  zh: 语言教学; 語言教學; 外语教学
  ja: 言語教育; 外国語教育
english-language-teaching:
  ddc: "428"
  broader: [language-teaching, english-language]
  en: English language teaching; TESOL; EFL; ESL; ELT; English education
  de: Englischunterricht; Englischdidaktik
  fr: enseignement de l'anglais
  es: enseñanza del inglés
  pt: ensino de inglês
  it: insegnamento dell'inglese
  nl: Engels als vreemde taal
  pl: nauczanie języka angielskiego
  ru: обучение английскому языку
  uk: навчання англійської мови
  tr: İngilizce öğretimi
  id: pendidikan bahasa Inggris
  el: διδασκαλία της αγγλικής
  fa: آموزش زبان انگلیسی
  ar: تدريس اللغة الإنجليزية
  zh: 英语教学; 英語教學
  ja: 英語教育
translation:
  ddc: "418.02"
  broader: [linguistics]
  en: translation studies; translation; translators
  de: Übersetzungswissenschaft; Übersetzung; Dolmetschen
  fr: traductologie; traduction
  es: traductología; traducción
  pt: estudos da tradução; tradução
  it: traduttologia; traduzione
  nl: vertaalwetenschap; vertaling
  pl: przekładoznawstwo; przekład; translatoryka
  ru: переводоведение; перевод
  uk: перекладознавство; переклад
  tr: çeviribilim; çeviri
  id: penerjemahan; terjemahan
  el: μεταφρασεολογία; μετάφραση
  fa: مطالعات ترجمه; ترجمه
  ar: ترجمة
  zh: 翻译; 翻譯
  ja: 翻訳; 通訳
sign-language:
  ddc: "419"
  broader: [linguistics]
  en: sign language
  de: Gebärdensprache
  fr: langue des signes
  es: lengua de signos; lengua de señas
  pt: língua de sinais; língua gestual
  it: lingua dei segni
  nl: gebarentaal
  pl: język migowy
  ru: жестовый язык
  uk: жестова мова
  tr: işaret dili
  id: bahasa isyarat
  el: νοηματική γλώσσα
  fa: زبان اشاره
  ar: لغة الإشارة
  zh: 手语; 手語
  ja: 手話
english-language:
  ddc: "420"
  broader: [linguistics]
  related: [english-literature]
  en: English language; English studies; English philology
  de: Anglistik; englische Sprache
  fr: langue anglaise; études anglaises
  es: lengua inglesa; filología inglesa
  pt: língua inglesa
  it: lingua inglese; anglistica
  nl: Engelse taal; anglistiek
  pl: język angielski; anglistyka
  ru: английский язык; англистика
  uk: англійська мова
  tr: İngiliz dili
  id: bahasa Inggris
  el: αγγλική γλώσσα; αγγλική φιλολογία
  fa: زبان انگلیسی
  ar: اللغة الإنجليزية
  zh: 英语语言; 英語語言
  ja: 英語学
german-language:
  ddc: "430"
  broader: [linguistics]
  related: [german-literature]
  en: German language; German studies; Germanic languages
  de: Germanistik; deutsche Sprache
  fr: langue allemande; études germaniques
  es: lengua alemana; filología alemana
  pt: língua alemã
  it: lingua tedesca; germanistica
  nl: Duitse taal; germanistiek
  pl: język niemiecki; germanistyka
  ru: немецкий язык; германистика
  uk: німецька мова; германістика
  tr: Alman dili
  id: bahasa Jerman
  el: γερμανική γλώσσα
  fa: زبان آلمانی
  ar: اللغة الألمانية
  zh: 德语; 德語
  ja: ドイツ語
dutch-language:
  ddc: "439.31"
  broader: [linguistics]
  en: Dutch language; Dutch studies
  de: Niederlandistik
  fr: langue néerlandaise
  es: lengua neerlandesa
  pt: língua neerlandesa
  it: lingua olandese
  nl: neerlandistiek; Nederlandse taal
  pl: język niderlandzki
  ru: нидерландский язык
  uk: нідерландська мова
  tr: Felemenkçe
  id: bahasa Belanda
  el: ολλανδική γλώσσα
  fa: زبان هلندی
  ar: اللغة الهولندية
  zh: 荷兰语; 荷蘭語
  ja: オランダ語
romance-languages:
  broader: [linguistics]
  en: Romance languages; Romance studies; Romance philology
  de: Romanistik; romanische Sprachen
  fr: langues romanes; études romanes
  es: filología románica; lenguas romances
  pt: línguas românicas
  it: filologia romanza; lingue romanze
  nl: Romaanse talen
  pl: romanistyka; filologia romańska
  ru: романские языки
  uk: романські мови
  tr: Roman dilleri
  id: bahasa Roman
  el: ρομανικές γλώσσες
  fa: زبان‌های رومی
  ar: لغات رومانسية
  zh: 罗曼语族; 羅曼語族
  ja: ロマンス諸語
french-language:
  ddc: "440"
  broader: [romance-languages]
  related: [french-literature]
  en: French language; French studies
  de: französische Sprache
  fr: langue française; études françaises
  es: lengua francesa; filología francesa
  pt: língua francesa
  it: lingua francese; francesistica
  nl: Franse taal
  pl: język francuski
  ru: французский язык
  uk: французька мова
  tr: Fransız dili
  id: bahasa Prancis
  el: γαλλική γλώσσα
  fa: زبان فرانسه
  ar: اللغة الفرنسية
  zh: 法语; 法語
  ja: フランス語
italian-language:
  ddc: "450"
  broader: [romance-languages]
  related: [italian-literature]
  en: Italian language; Italian studies
  de: Italianistik; italienische Sprache
  fr: langue italienne; études italiennes
  es: lengua italiana
  pt: língua italiana
  it: lingua italiana; italianistica
  nl: Italiaanse taal
  pl: język włoski; italianistyka
  ru: итальянский язык
  uk: італійська мова
  tr: İtalyan dili
  id: bahasa Italia
  el: ιταλική γλώσσα
  fa: زبان ایتالیایی
  ar: اللغة الإيطالية
  zh: 意大利语; 義大利語
  ja: イタリア語
spanish-language:
  ddc: "460"
  broader: [romance-languages]
  related: [spanish-literature]
  en: Spanish language; Hispanic studies
  de: Hispanistik; spanische Sprache
  fr: langue espagnole; études hispaniques
  es: lengua española; filología hispánica; hispanismo
  pt: língua espanhola
  it: lingua spagnola; ispanistica
  nl: Spaanse taal
  pl: język hiszpański; iberystyka
  ru: испанский язык
  uk: іспанська мова
  tr: İspanyol dili
  id: bahasa Spanyol
  el: ισπανική γλώσσα
  fa: زبان اسپانیایی
  ar: اللغة الإسبانية
  zh: 西班牙语; 西班牙語
  ja: スペイン語
portuguese-language:
  ddc: "469"
  broader: [romance-languages]
  related: [portuguese-literature]
  en: Portuguese language; Lusophone studies
  de: Lusitanistik; portugiesische Sprache
  fr: langue portugaise
  es: lengua portuguesa
  pt: língua portuguesa; lusofonia
  it: lingua portoghese
  nl: Portugese taal
  pl: język portugalski
  ru: португальский язык
  uk: португальська мова
  tr: Portekiz dili
  id: bahasa Portugis
  el: πορτογαλική γλώσσα
  fa: زبان پرتغالی
  ar: اللغة البرتغالية
  zh: 葡萄牙语; 葡萄牙語
  ja: ポルトガル語
latin-language:
  ddc: "470"
  broader: [linguistics, classical-studies]
  related: [latin-literature]
  en: Latin language; Latin philology
  de: Latein; Latinistik
  fr: langue latine
  es: lengua latina; filología latina
  pt: língua latina; latim
  it: lingua latina
  nl: Latijnse taal
  pl: język łaciński; łacina
  ru: латинский язык; латынь
  uk: латинська мова
  tr: Latince; Latin dili
  id: bahasa Latin
  el: λατινική γλώσσα
  fa: زبان لاتین
  ar: اللغة اللاتينية
  zh: 拉丁语; 拉丁語
  ja: ラテン語
greek-language:
  ddc: "480"
  broader: [linguistics]
  related: [greek-literature]
  en: Greek language; Greek philology
  de: Gräzistik; griechische Sprache; Altgriechisch
  fr: langue grecque; grec ancien
  es: lengua griega; filología griega
  pt: língua grega
  it: lingua greca
  nl: Griekse taal
  pl: język grecki
  ru: греческий язык; древнегреческий язык
  uk: грецька мова
  tr: Yunan dili
  id: bahasa Yunani
  el: ελληνική γλώσσα; αρχαία ελληνικά
  fa: زبان یونانی
  ar: اللغة اليونانية
  zh: 希腊语; 希臘語
  ja: ギリシア語; ギリシャ語
other-languages:
  ddc: "490"
  broader: [linguistics]
  en: other languages
  de: andere Sprachen
  fr: autres langues
  es: otras lenguas
  pt: outras línguas
  it: altre lingue
  nl: overige talen
  pl: inne języki
  ru: другие языки
  uk: інші мови
  tr: diğer diller
  id: bahasa lain
  el: άλλες γλώσσες
  fa: زبان‌های دیگر
  ar: لغات أخرى
  zh: 其他语言; 其他語言
  ja: その他の諸言語
slavic-studies:
  ddc: "491.8"
  broader: [linguistics]
  related: [slavic-literature]
  en: Slavic studies; Slavic languages; Slavonic studies
  de: Slawistik; Slavistik
  fr: études slaves; langues slaves
  es: filología eslava
  pt: estudos eslavos
  it: slavistica
  nl: slavistiek
  pl: slawistyka; języki słowiańskie
  ru: славистика; славяноведение
  uk: славістика; слов'янські мови
  tr: Slav dilleri
  id: bahasa Slavia
  el: σλαβικές σπουδές
  fa: زبان‌های اسلاوی
  ar: لغات سلافية
  zh: 斯拉夫研究
  ja: スラヴ研究
russian-language:
  ddc: "491.7"
  broader: [slavic-studies]
  en: Russian language; Russian philology
  de: Russistik; russische Sprache
  fr: langue russe
  es: lengua rusa
  pt: língua russa
  it: lingua russa
  nl: Russische taal
  pl: język rosyjski; rusycystyka
  ru: русский язык; русистика
  uk: російська мова
  tr: Rus dili
  id: bahasa Rusia
  el: ρωσική γλώσσα
  fa: زبان روسی
  ar: اللغة الروسية
  zh: 俄语; 俄語
  ja: ロシア語
ukrainian-language:
  ddc: "491.79"
  broader: [slavic-studies]
  en: Ukrainian language; Ukrainian studies
  de: Ukrainistik
  fr: langue ukrainienne
  es: lengua ucraniana
  pt: língua ucraniana
  it: lingua ucraina
  nl: Oekraïense taal
  pl: język ukraiński; ukrainistyka
  ru: украинский язык
  uk: українська мова; україністика; українознавство
  tr: Ukrayna dili
  id: bahasa Ukraina
  el: ουκρανική γλώσσα
  fa: زبان اوکراینی
  ar: اللغة الأوكرانية
  zh: 乌克兰语; 烏克蘭語
  ja: ウクライナ語
polish-language:
  ddc: "491.85"
  broader: [slavic-studies]
  en: Polish language; Polish studies
  de: Polonistik
  fr: langue polonaise
  es: lengua polaca
  pt: língua polonesa
  it: lingua polacca
  nl: Poolse taal
  pl: język polski; polonistyka; filologia polska
  ru: польский язык
  uk: польська мова; полоністика
  tr: Leh dili
  id: bahasa Polandia
  el: πολωνική γλώσσα
  fa: زبان لهستانی
  ar: اللغة البولندية
  zh: 波兰语; 波蘭語
  ja: ポーランド語
arabic-language:
  ddc: "492.7"
  broader: [linguistics]
  related: [arabic-literature]
  en: Arabic language; Arabic studies
  de: Arabistik; arabische Sprache
  fr: langue arabe; études arabes
  es: lengua árabe; estudios árabes
  pt: língua árabe
  it: lingua araba; arabistica
  nl: Arabische taal
  pl: język arabski; arabistyka
  ru: арабский язык; арабистика
  uk: арабська мова
  tr: Arap dili
  id: bahasa Arab
  el: αραβική γλώσσα
  fa: زبان عربی
  ar: اللغة العربية
  zh: 阿拉伯语; 阿拉伯語
  ja: アラビア語
persian-language:
  ddc: "491.55"
  broader: [linguistics]
  related: [persian-literature]
  en: Persian language; Iranian studies
  de: Iranistik; persische Sprache
  fr: langue persane; études iraniennes
  es: lengua persa
  pt: língua persa
  it: lingua persiana; iranistica
  nl: Perzische taal
  pl: język perski; iranistyka
  ru: персидский язык; иранистика
  uk: перська мова
  tr: Fars dili
  id: bahasa Persia
  el: περσική γλώσσα
  fa: زبان فارسی; ایران‌شناسی
  ar: اللغة الفارسية
  zh: 波斯语; 波斯語
  ja: ペルシア語
turkish-language:
  ddc: "494.35"
  broader: [linguistics]
  related: [turkish-literature]
  en: Turkish language; Turkology; Turkic languages
  de: Turkologie; türkische Sprache
  fr: langue turque; turcologie
  es: lengua turca
  pt: língua turca
  it: lingua turca; turcologia
  nl: Turkse taal
  pl: język turecki; turkologia
  ru: турецкий язык; тюркология
  uk: турецька мова; тюркологія
  tr: Türk dili; Türkoloji; Türkiyat
  id: bahasa Turki
  el: τουρκική γλώσσα
  fa: زبان ترکی
  ar: اللغة التركية
  zh: 土耳其语; 土耳其語
  ja: トルコ語
chinese-language:
  ddc: "495.1"
  broader: [linguistics]
  related: [east-asian-literature]
  en: Chinese language; Chinese studies; sinology
  de: Sinologie; chinesische Sprache
  fr: langue chinoise; sinologie
  es: lengua china; sinología
  pt: língua chinesa; sinologia
  it: lingua cinese; sinologia
  nl: Chinese taal; sinologie
  pl: język chiński; sinologia
  ru: китайский язык; китаеведение
  uk: китайська мова; китаєзнавство
  tr: Çin dili; Sinoloji
  id: bahasa Mandarin
  el: κινεζική γλώσσα
  fa: زبان چینی
  ar: اللغة الصينية
  zh: 汉语; 漢語; 汉学; 漢學
  ja: 中国語
japanese-language:
  ddc: "495.6"
  broader: [linguistics]
  related: [east-asian-literature]
  en: Japanese language; Japanese studies
  de: Japanologie; japanische Sprache
  fr: langue japonaise; études japonaises
  es: lengua japonesa
  pt: língua japonesa
  it: lingua giapponese
  nl: Japanse taal
  pl: język japoński; japonistyka
  ru: японский язык; японоведение
  uk: японська мова
  tr: Japon dili
  id: bahasa Jepang
  el: ιαπωνική γλώσσα
  fa: زبان ژاپنی
  ar: اللغة اليابانية
  zh: 日语; 日語
  ja: 日本語学; 国語学; 日本語教育
indonesian-language:
  ddc: "499.221"
  broader: [linguistics]
  en: Indonesian language; Malay language
  de: indonesische Sprache
  fr: langue indonésienne
  es: lengua indonesia
  pt: língua indonésia
  it: lingua indonesiana
  nl: Indonesische taal
  pl: język indonezyjski
  ru: индонезийский язык
  uk: індонезійська мова
  tr: Endonezya dili
  id: bahasa Indonesia; bahasa Melayu
  el: ινδονησιακή γλώσσα
  fa: زبان اندونزیایی
  ar: اللغة الإندونيسية
  zh: 印尼语; 印尼語
  ja: インドネシア語
