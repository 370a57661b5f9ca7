# Literature.
# Model-written, and not reviewed by a librarian. The format is in README.md.
literature:
  ddc: "800"
  en: literature; literary; literary studies; belles-lettres
  de: Literatur; Literaturwissenschaft; literarisch
  fr: littérature; littéraire; études littéraires
  es: literatura; literario; estudios literarios
  pt: literatura; literário; estudos literários
  it: letteratura; letterario; studi letterari
  nl: letterkunde; literatuur; literatuurwetenschap; literair
  pl: literatura; literaturoznawstwo; literacki
  ru: литература; литературоведение; литературный
  uk: література; літературознавство; літературний
  tr: edebiyat; edebi; edebiyat araştırmaları
  id: sastra; kesusastraan; kesastraan
  el: λογοτεχνία; λογοτεχνικός
  fa: ادبیات; ادبی
  ar: أدب; أدبي; دراسات أدبية
  zh: 文学; 文學
  ja: 文学; 文芸
  ca: literatura
  ro: literatură
  cs: literatura
  hr: književnost
  sv: litteratur
  fi: kirjallisuus
  hu: irodalom
  lt: literatūra
  keywords-en: novels; narrative; writers; philology; prose; drama
  keywords-la: litterarius; litterarum; litteraria
  keywords-es: letras; filología
  keywords-pt: letras
literary-criticism:
  ddc: "801"
  broader: [literature]
  en: literary criticism; literary theory; poetics; narratology
  de: Literaturkritik; Literaturtheorie; Poetik
  fr: critique littéraire; théorie littéraire
  es: crítica literaria; teoría literaria
  pt: crítica literária; teoria literária
  it: critica letteraria; teoria della letteratura
  nl: literatuurkritiek; literatuurtheorie
  pl: krytyka literacka; teoria literatury; poetyka
  ru: литературная критика; теория литературы; поэтика
  uk: літературна критика; теорія літератури; поетика
  tr: edebiyat eleştirisi; edebiyat kuramı
  id: kritik sastra; teori sastra
  el: λογοτεχνική κριτική; θεωρία της λογοτεχνίας
  fa: نقد ادبی; نظریه ادبی
  ar: نقد أدبي
  zh: 文学批评; 文學批評; 文学理论
  ja: 文芸批評; 文学理論
comparative-literature:
  ddc: "809"
  broader: [literature]
  en: comparative literature; world literature
  de: Komparatistik; Weltliteratur
  fr: littérature comparée
  es: literatura comparada
  pt: literatura comparada
  it: letterature comparate
  nl: vergelijkende literatuurwetenschap
  pl: komparatystyka
  ru: сравнительное литературоведение; мировая литература
  uk: компаративістика; світова література
  tr: karşılaştırmalı edebiyat
  id: sastra bandingan
  el: συγκριτική γραμματολογία
  fa: ادبیات تطبیقی
  ar: أدب مقارن
  zh: 比较文学; 比較文學
  ja: 比較文学
rhetoric:
  ddc: "808"
  broader: [literature]
  related: [communication]
  en: rhetoric; rhetorical; stylistics
  de: Rhetorik; Stilistik
  fr: rhétorique; stylistique
  es: retórica; estilística
  pt: retórica; estilística
  it: retorica; stilistica
  nl: retorica; stilistiek
  pl: retoryka; stylistyka
  ru: риторика; стилистика
  uk: риторика; стилістика
  tr: retorik; belagat
  id: retorika; stilistika
  el: ρητορική; υφολογία
  fa: بلاغت; سبک‌شناسی
  ar: بلاغة; أسلوبية
  zh: 修辞学; 修辭學
  ja: 修辞学; レトリック
creative-writing:
  ddc: "808.02"
  broader: [literature]
  en: creative writing
  de: kreatives Schreiben
  fr: création littéraire
  es: escritura creativa
  pt: escrita criativa
  it: scrittura creativa
  nl: creatief schrijven
  pl: twórcze pisanie
  ru: литературное творчество
  uk: літературна творчість
  tr: yaratıcı yazarlık
  id: penulisan kreatif
  el: δημιουργική γραφή
  fa: نویسندگی خلاق
  ar: كتابة إبداعية
  zh: 创意写作; 創意寫作
  ja: 文芸創作
poetry:
  ddc: "808.1"
  broader: [literature]
  en: poetry; poems; poets
  de: Lyrik; Gedichte; Dichtung; Poesie
  fr: poésie; poèmes; poètes
  es: poesía; poemas; poetas
  pt: poesia; poemas; poetas
  it: poesia; poeti
  nl: poëzie; gedichten
  pl: poezja; wiersze
  ru: поэзия; стихотворения; стихи
  uk: поезія; вірші
  tr: şiir
  id: puisi
  el: ποίηση; ποιήματα
  fa: شعر; اشعار; شاعران
  ar: شعر; قصائد; شعراء
  zh: 诗歌; 詩歌
  ja: 詩歌; 詩集; 和歌; 俳句
fiction:
  ddc: "808.3"
  broader: [literature]
  en: fiction; short stories; novelists; novels
  de: Belletristik; Erzählungen; Kurzgeschichten; Romane
  fr: fiction; romancier; littérature romanesque
  es: ficción; novela; cuentos
  pt: ficção; contos; romancista; romances literários
  it: romanzo; racconti
  nl: fictie; korte verhalen
  pl: powieść; opowiadania; proza
  ru: художественная проза; проза; рассказы; романы
  uk: художня проза; проза; оповідання
  tr: kurmaca; öykü
  id: fiksi; cerpen
  el: μυθιστόρημα; πεζογραφία; διήγημα
  fa: ادبیات داستانی; رمان; داستان کوتاه
  ar: رواية; قصة قصيرة
  zh: 小说; 小說
  ja: 小説
science-fiction:
  ddc: "808.38762"
  broader: [fiction]
  en: science fiction; fantasy literature
  de: Science-Fiction; Phantastik
  fr: science-fiction
  es: ciencia ficción
  pt: ficção científica
  it: fantascienza
  nl: sciencefiction
  pl: fantastyka
  ru: научная фантастика
  uk: наукова фантастика
  tr: bilimkurgu
  id: fiksi ilmiah
  el: επιστημονική φαντασία
  fa: علمی-تخیلی
  ar: خيال علمي
  zh: 科幻
  ja: SF小説; サイエンス・フィクション
childrens-literature:
  ddc: "808.068"
  broader: [literature]
  en: children's literature; children's books; juvenile literature; picture books
  de: Kinderliteratur; Jugendliteratur; Kinderbuch
  fr: littérature de jeunesse; littérature enfantine
  es: literatura infantil
  pt: literatura infantil; literatura infantojuvenil
  it: letteratura per l'infanzia
  nl: jeugdliteratuur; kinderboeken
  pl: literatura dziecięca
  ru: детская литература
  uk: дитяча література
  tr: çocuk edebiyatı
  id: sastra anak
  el: παιδική λογοτεχνία
  fa: ادبیات کودک
  ar: أدب الأطفال
  zh: 儿童文学; 兒童文學
  ja: 児童文学; 絵本
american-literature:
  ddc: "810"
  broader: [literature]
  en: American literature
  de: amerikanische Literatur; Amerikanistik
  fr: littérature américaine
  es: literatura estadounidense; literatura norteamericana
  pt: literatura norte-americana
  it: letteratura americana
  nl: Amerikaanse literatuur
  pl: literatura amerykańska
  ru: американская литература
  uk: американська література
  tr: Amerikan edebiyatı
  id: sastra Amerika
  el: αμερικανική λογοτεχνία
  fa: ادبیات آمریکا
  ar: أدب أمريكي
  zh: 美国文学; 美國文學
  ja: アメリカ文学; 米文学
english-literature:
  ddc: "820"
  broader: [literature]
  en: English literature; British literature
  de: englische Literatur
  fr: littérature anglaise
  es: literatura inglesa
  pt: literatura inglesa
  it: letteratura inglese
  nl: Engelse literatuur
  pl: literatura angielska
  ru: английская литература
  uk: англійська література
  tr: İngiliz edebiyatı
  id: sastra Inggris
  el: αγγλική λογοτεχνία
  fa: ادبیات انگلیسی
  ar: أدب إنجليزي
  zh: 英国文学; 英國文學
  ja: 英文学; イギリス文学
german-literature:
  ddc: "830"
  broader: [literature]
  en: German literature
  de: deutsche Literatur
  fr: littérature allemande
  es: literatura alemana
  pt: literatura alemã
  it: letteratura tedesca
  nl: Duitse literatuur
  pl: literatura niemiecka
  ru: немецкая литература
  uk: німецька література
  tr: Alman edebiyatı
  id: sastra Jerman
  el: γερμανική λογοτεχνία
  fa: ادبیات آلمانی
  ar: أدب ألماني
  zh: 德国文学; 德國文學
  ja: ドイツ文学
french-literature:
  ddc: "840"
  broader: [literature]
  en: French literature; Francophone literature
  de: französische Literatur
  fr: littérature française; littérature francophone
  es: literatura francesa
  pt: literatura francesa
  it: letteratura francese
  nl: Franse literatuur
  pl: literatura francuska
  ru: французская литература
  uk: французька література
  tr: Fransız edebiyatı
  id: sastra Prancis
  el: γαλλική λογοτεχνία
  fa: ادبیات فرانسه
  ar: أدب فرنسي
  zh: 法国文学; 法國文學
  ja: フランス文学
italian-literature:
  ddc: "850"
  broader: [literature]
  en: Italian literature
  de: italienische Literatur
  fr: littérature italienne
  es: literatura italiana
  pt: literatura italiana
  it: letteratura italiana
  nl: Italiaanse literatuur
  pl: literatura włoska
  ru: итальянская литература
  uk: італійська література
  tr: İtalyan edebiyatı
  id: sastra Italia
  el: ιταλική λογοτεχνία
  fa: ادبیات ایتالیا
  ar: أدب إيطالي
  zh: 意大利文学; 義大利文學
  ja: イタリア文学
spanish-literature:
  ddc: "860"
  broader: [literature]
  en: Spanish literature; Hispanic literature; Latin American literature
  de: spanische Literatur
  fr: littérature espagnole
  es: literatura española; literatura hispanoamericana; literatura latinoamericana
  pt: literatura espanhola
  it: letteratura spagnola
  nl: Spaanse literatuur
  pl: literatura hiszpańska
  ru: испанская литература
  uk: іспанська література
  tr: İspanyol edebiyatı
  id: sastra Spanyol
  el: ισπανική λογοτεχνία
  fa: ادبیات اسپانیا
  ar: أدب إسباني
  zh: 西班牙文学; 西班牙文學
  ja: スペイン文学
portuguese-literature:
  ddc: "869"
  broader: [literature]
  en: Portuguese literature; Brazilian literature
  de: portugiesische Literatur
  fr: littérature portugaise
  es: literatura portuguesa; literatura brasileña
  pt: literatura portuguesa; literatura brasileira
  it: letteratura portoghese
  nl: Portugese literatuur
  pl: literatura portugalska
  ru: португальская литература
  uk: португальська література
  tr: Portekiz edebiyatı
  id: sastra Portugis
  el: πορτογαλική λογοτεχνία
  fa: ادبیات پرتغال
  ar: أدب برتغالي
  zh: 葡萄牙文学; 葡萄牙文學
  ja: ポルトガル文学
classical-studies:
  broader: [literature, ancient-history]
  related: [archaeology]
  en: classical studies; classical philology; classical antiquity
  de: Altertumswissenschaft; klassische Philologie; Altphilologie
  fr: études classiques; lettres classiques
  es: estudios clásicos; filología clásica
  pt: estudos clássicos
  it: studi classici; filologia classica
  nl: klassieke talen; klassieke oudheid
  pl: filologia klasyczna
  ru: классическая филология; антиковедение
  uk: класична філологія
  tr: klasik filoloji
  id: studi klasik
  el: κλασικές σπουδές; κλασική φιλολογία
  fa: مطالعات کلاسیک
  ar: دراسات كلاسيكية
  zh: 古典学; 古典學
  ja: 西洋古典学
latin-literature:
  ddc: "870"
  broader: [classical-studies]
  en: Latin literature
  de: lateinische Literatur
  fr: littérature latine
  es: literatura latina
  pt: literatura latina
  it: letteratura latina
  nl: Latijnse literatuur
  pl: literatura łacińska
  ru: римская литература
  uk: римська література
  tr: Latin edebiyatı
  id: sastra Latin
  el: λατινική λογοτεχνία
  fa: ادبیات لاتین
  ar: أدب لاتيني
  zh: 拉丁文学; 拉丁文學
  ja: ラテン文学
greek-literature:
  ddc: "880"
  broader: [literature]
  related: [classical-studies]
  en: Greek literature
  de: griechische Literatur
  fr: littérature grecque
  es: literatura griega
  pt: literatura grega
  it: letteratura greca
  nl: Griekse literatuur
  pl: literatura grecka
  ru: греческая литература
  uk: грецька література
  tr: Yunan edebiyatı
  id: sastra Yunani
  el: ελληνική λογοτεχνία; νεοελληνική λογοτεχνία
  fa: ادبیات یونان
  ar: أدب يوناني
  zh: 希腊文学; 希臘文學
  ja: ギリシア文学
other-literatures:
  ddc: "890"
  broader: [literature]
  en: other literatures
  de: Literatur in anderen Sprachen
  fr: autres littératures
  es: otras literaturas
  pt: outras literaturas
  it: altre letterature
  nl: overige literaturen
  pl: inne literatury
  ru: литература на других языках
  uk: література іншими мовами
  tr: diğer edebiyatlar
  id: sastra lain
  el: άλλες λογοτεχνίες
  fa: ادبیات زبان‌های دیگر
  ar: آداب أخرى
  zh: 其他文学; 其他文學
  ja: その他の諸文学
slavic-literature:
  broader: [literature]
  en: Slavic literature; Russian literature; Polish literature; Ukrainian literature
  de: slawische Literatur; russische Literatur
  fr: littératures slaves; littérature russe
  es: literaturas eslavas; literatura rusa
  pt: literaturas eslavas; literatura russa
  it: letterature slave; letteratura russa
  nl: Slavische literatuur; Russische literatuur
  pl: literatury słowiańskie; literatura polska; literatura rosyjska
  ru: славянские литературы; русская литература
  uk: слов'янські літератури; українська література
  tr: Slav edebiyatı; Rus edebiyatı
  id: sastra Slavia; sastra Rusia
  el: σλαβική λογοτεχνία; ρωσική λογοτεχνία
  fa: ادبیات اسلاو; ادبیات روسی
  ar: أدب سلافي; أدب روسي
  zh: 斯拉夫文学; 俄罗斯文学
  ja: スラヴ文学; ロシア文学
arabic-literature:
  ddc: "892.7"
  broader: [literature]
  en: Arabic literature
  de: arabische Literatur
  fr: littérature arabe
  es: literatura árabe
  pt: literatura árabe
  it: letteratura araba
  nl: Arabische literatuur
  pl: literatura arabska
  ru: арабская литература
  uk: арабська література
  tr: Arap edebiyatı
  id: sastra Arab
  el: αραβική λογοτεχνία
  fa: ادبیات عربی
  ar: أدب عربي
  zh: 阿拉伯文学; 阿拉伯文學
  ja: アラブ文学
persian-literature:
  broader: [literature]
  en: Persian literature
  de: persische Literatur
  fr: littérature persane
  es: literatura persa
  pt: literatura persa
  it: letteratura persiana
  nl: Perzische literatuur
  pl: literatura perska
  ru: персидская литература
  uk: перська література
  tr: Fars edebiyatı
  id: sastra Persia
  el: περσική λογοτεχνία
  fa: ادبیات فارسی; ادب فارسی
  ar: أدب فارسي
  zh: 波斯文学; 波斯文學
  ja: ペルシア文学
turkish-literature:
  ddc: "894.35"
  broader: [literature]
  en: Turkish literature
  de: türkische Literatur
  fr: littérature turque
  es: literatura turca
  pt: literatura turca
  it: letteratura turca
  nl: Turkse literatuur
  pl: literatura turecka
  ru: турецкая литература
  uk: турецька література
  tr: Türk edebiyatı; divan edebiyatı
  id: sastra Turki
  el: τουρκική λογοτεχνία
  fa: ادبیات ترکی
  ar: أدب تركي
  zh: 土耳其文学; 土耳其文學
  ja: トルコ文学
east-asian-literature:
  ddc: "895"
  broader: [literature]
  en: East Asian literature; Chinese literature; Japanese literature
  de: ostasiatische Literatur; chinesische Literatur; japanische Literatur
  fr: littérature d'Asie orientale; littérature chinoise; littérature japonaise
  es: literatura de Asia oriental; literatura china; literatura japonesa
  pt: literatura do Leste Asiático; literatura chinesa; literatura japonesa
  it: letterature dell'Asia orientale; letteratura cinese; letteratura giapponese
  nl: Oost-Aziatische literatuur
  pl: literatura Azji Wschodniej
  ru: литература Восточной Азии; китайская литература; японская литература
  uk: література Східної Азії
  tr: Doğu Asya edebiyatı
  id: sastra Asia Timur; sastra Jepang
  el: λογοτεχνία της Ανατολικής Ασίας
  fa: ادبیات شرق آسیا
  ar: أدب شرق آسيا
  zh: 东亚文学; 中国文学; 中國文學; 日本文学
  ja: 東アジア文学; 日本文学; 国文学; 中国文学
