# Agriculture, forestry, veterinary medicine, fisheries and food.
# Model-written, and not reviewed by a librarian. The format is in README.md.
agriculture:
  ddc: "630"
  en: agriculture; agricultural; farming
  de: Landwirtschaft; landwirtschaftlich; Agrarwissenschaft
  fr: agriculture; agricole
  es: agricultura; agrícola; agropecuario; ciencias agrarias
  pt: agricultura; agrícola; agropecuária; ciências agrárias
  it: agricoltura; agricolo; agraria
  nl: landbouw; agrarisch
  pl: rolnictwo; rolniczy
  ru: сельское хозяйство; сельскохозяйственный; аграрный
  uk: сільське господарство; сільськогосподарський; аграрний
  tr: tarım; ziraat; tarımsal
  id: pertanian
  el: γεωργία; γεωργικός; γεωπονικός; αγροτικός
  fa: کشاورزی; زراعی
  ar: زراعة; زراعي
  zh: 农业; 農業; 农学
  ja: 農業; 農学
  ca: agricultura
  ro: agricultură
  cs: zemědělství
  hr: poljoprivreda
  sv: jordbruk
  fi: maatalous
  hu: mezőgazdaság
  lt: žemės ūkis
  keywords-en: agri; agro; agrarian; farms; farmers; agronomic
  keywords-la: agriculturae; agronomicus; agrarius
  keywords-es: agropecuario; agrario
  keywords-pt: agropecuário; agrário
  keywords-tr: ziraat
agronomy:
  ddc: "633"
  broader: [agriculture]
  en: agronomy; crop science; crops
  de: Pflanzenbau; Ackerbau
  fr: agronomie
  es: agronomía
  pt: agronomia
  it: agronomia
  nl: akkerbouw; agronomie
  pl: agronomia
  ru: агрономия; растениеводство
  uk: агрономія; рослинництво
  tr: tarla bitkileri; agronomi
  id: agronomi; agroteknologi
  el: γεωπονία
  fa: زراعت
  ar: محاصيل
  zh: 作物
  ja: 作物
  keywords-en: seeds; weeds; tillage; plant production; sugarcane
cereals:
  ddc: "633.1"
  broader: [agronomy]
  en: cereals; grain crops
  de: Getreide
  fr: céréales
  es: cereales
  pt: cereais
  it: cereali
  nl: graangewassen
  pl: zboża
  ru: зерновые культуры
  uk: зернові культури
  tr: tahıl
  id: serealia
  el: σιτηρά
  fa: غلات
  ar: محاصيل الحبوب
  zh: 谷物
  ja: 穀物
soil-science:
  ddc: "631.4"
  broader: [agriculture, earth-sciences]
  en: soil science; soils
  de: Bodenkunde
  fr: science du sol
  es: edafología; suelos
  pt: ciência do solo
  it: scienza del suolo
  nl: bodemkunde
  pl: gleboznawstwo; gleba
  ru: почвоведение; почва
  uk: ґрунтознавство; ґрунт
  tr: toprak bilimi
  id: ilmu tanah
  el: εδαφολογία
  fa: خاک‌شناسی
  ar: علم التربة
  zh: 土壤
  ja: 土壌
plant-breeding:
  ddc: "631.52"
  broader: [agronomy]
  related: [genetics]
  en: plant breeding
  de: Pflanzenzüchtung
  fr: amélioration des plantes
  es: fitomejoramiento
  pt: melhoramento vegetal
  it: miglioramento genetico vegetale
  nl: plantenveredeling
  pl: hodowla roślin
  ru: селекция растений
  uk: селекція рослин
  tr: bitki ıslahı
  id: pemuliaan tanaman
  el: βελτίωση φυτών
  fa: اصلاح نباتات
  ar: تربية النبات
  zh: 植物育种
  ja: 植物育種
irrigation:
  ddc: "631.587"
  broader: [agronomy]
  en: irrigation
  de: Bewässerung
  fr: irrigation
  es: riego
  pt: irrigação
  it: irrigazione
  nl: irrigatie
  pl: nawadnianie
  ru: орошение
  uk: зрошення
  tr: sulama
  id: irigasi
  el: άρδευση
  fa: آبیاری
  ar: ري المحاصيل
  zh: 灌溉
  ja: 灌漑
organic-farming:
  ddc: "631.584"
  broader: [agriculture]
  en: organic farming; agroecology
  de: Ökolandbau
  fr: agriculture biologique; agroécologie
  es: agroecología
  pt: agroecologia
  it: agricoltura biologica
  nl: biologische landbouw
  pl: rolnictwo ekologiczne
  ru: органическое земледелие
  uk: органічне землеробство
  tr: organik tarım
  id: pertanian organik
  el: βιολογική γεωργία
  fa: کشاورزی ارگانیک
  ar: زراعة عضوية
  zh: 有机农业
  ja: 有機農業
agricultural-engineering:
  ddc: "631.3"
  broader: [agriculture, engineering]
  en: agricultural engineering; farm machinery
  de: Landtechnik
  fr: génie rural
  es: ingeniería agrícola
  pt: engenharia agrícola
  it: ingegneria agraria
  nl: landbouwtechniek
  pl: inżynieria rolnicza
  ru: агроинженерия
  uk: агроінженерія
  tr: tarım makineleri
  id: teknik pertanian
  el: γεωργική μηχανική
  fa: ماشین‌های کشاورزی
  ar: هندسة زراعية
  zh: 农业工程
  ja: 農業工学
plant-protection:
  ddc: "632"
  broader: [agronomy]
  en: plant protection; plant pathology; phytopathology
  de: Pflanzenschutz
  fr: phytopathologie
  es: fitopatología
  pt: fitopatologia
  it: patologia vegetale
  nl: gewasbescherming
  pl: ochrona roślin
  ru: защита растений
  uk: захист рослин
  tr: bitki koruma
  id: proteksi tanaman
  el: φυτοπροστασία
  fa: گیاه‌پزشکی
  ar: وقاية النبات
  zh: 植物保护
  ja: 植物病理学
agricultural-economics:
  ddc: "338.1"
  broader: [agriculture, economics]
  en: agricultural economics; agribusiness
  de: Agrarökonomie
  fr: économie agricole
  es: economía agraria
  pt: agronegócio
  it: economia agraria
  nl: landbouweconomie
  pl: ekonomika rolnictwa
  ru: аграрная экономика
  uk: аграрна економіка
  tr: tarım ekonomisi
  id: agribisnis
  el: αγροτική οικονομία
  fa: اقتصاد کشاورزی
  ar: اقتصاد زراعي
  zh: 农业经济
  ja: 農業経済
food-security:
  ddc: "338.19"
  broader: [agriculture]
  en: food security
  de: Ernährungssicherheit
  fr: sécurité alimentaire
  es: seguridad alimentaria
  pt: segurança alimentar
  it: sicurezza alimentare
  nl: voedselzekerheid
  pl: bezpieczeństwo żywnościowe
  ru: продовольственная безопасность
  uk: продовольча безпека
  tr: gıda güvencesi
  id: ketahanan pangan
  el: επισιτιστική ασφάλεια
  fa: امنیت غذایی
  ar: أمن غذائي
  zh: 粮食安全
  ja: 食料安全保障
horticulture:
  ddc: "635"
  broader: [agriculture]
  en: horticulture; gardening; horticultural
  de: Gartenbau
  fr: horticulture
  es: horticultura
  pt: horticultura
  it: orticoltura
  nl: tuinbouw
  pl: ogrodnictwo
  ru: садоводство
  uk: садівництво
  tr: bahçe bitkileri
  id: hortikultura
  el: κηπουρική
  fa: باغبانی
  ar: بستنة
  zh: 园艺; 園藝
  ja: 園芸
  keywords-en: vegetables; floriculture; fruit
  keywords-la: hortorum
fruit-growing:
  ddc: "634"
  broader: [horticulture]
  en: fruit growing; pomology; orchards
  de: Obstbau
  fr: arboriculture fruitière
  es: fruticultura
  pt: fruticultura
  it: frutticoltura
  nl: fruitteelt
  pl: sadownictwo
  ru: плодоводство
  uk: плодівництво
  tr: meyvecilik
  id: budidaya buah
  el: δενδροκομία
  fa: میوه‌کاری
  ar: أشجار الفاكهة
  zh: 果树
  ja: 果樹
viticulture:
  ddc: "634.8"
  broader: [horticulture]
  en: viticulture; enology; oenology; wine
  de: Weinbau; Önologie
  fr: viticulture; œnologie
  es: viticultura; enología
  pt: viticultura; enologia
  it: viticoltura; enologia
  nl: wijnbouw
  pl: winiarstwo
  ru: виноградарство; виноделие
  uk: виноградарство
  tr: bağcılık
  id: vitikultur
  el: αμπελουργία
  fa: تاکداری
  ar: زراعة الكروم
  zh: 葡萄栽培
  ja: ブドウ栽培
forestry:
  ddc: "634.9"
  broader: [agriculture]
  en: forestry; forests; silviculture
  de: Forstwirtschaft; Forstwissenschaft; Wald
  fr: foresterie; sylviculture; forêt
  es: silvicultura; forestal; bosque
  pt: silvicultura; florestal; floresta
  it: selvicoltura; forestale
  nl: bosbouw
  pl: leśnictwo; leśny
  ru: лесное хозяйство; лесоводство; лесной
  uk: лісівництво; лісовий
  tr: ormancılık; orman
  id: kehutanan; hutan
  el: δασολογία; δάσος; δασοπονία
  fa: جنگلداری; جنگل; علوم جنگل
  ar: غابات; حراجة
  zh: 林业; 林業; 森林
  ja: 林学; 林業; 森林
  ca: silvicultura
  ro: silvicultură
  cs: lesnictví
  hr: šumarstvo; šumarski
  sv: skogsbruk
  fi: metsätalous
  hu: erdészet
  lt: miškininkystė
  keywords-en: trees; woodland; wood; forest science
  keywords-la: silvae; forestalis
animal-husbandry:
  ddc: "636"
  broader: [agriculture]
  related: [veterinary-medicine]
  en: animal husbandry; animal science; livestock
  de: Tierzucht; Tierhaltung; Viehzucht
  fr: élevage; zootechnie
  es: ganadería; zootecnia
  pt: zootecnia; pecuária
  it: zootecnia
  nl: veeteelt; veehouderij
  pl: zootechnika
  ru: животноводство; зоотехния
  uk: тваринництво
  tr: hayvancılık; zootekni
  id: peternakan
  el: κτηνοτροφία
  fa: دامپروری; علوم دامی
  ar: إنتاج حيواني
  zh: 畜牧
  ja: 畜産
  keywords-en: animal production; animal breeding; zootechnics; sheep; goats; swine; animal
  keywords-es: pecuario; zootecnia
  keywords-pt: pecuário
poultry:
  ddc: "636.5"
  broader: [animal-husbandry]
  en: poultry
  de: Geflügel
  fr: aviculture; volaille
  es: avicultura
  pt: avicultura
  it: avicoltura
  nl: pluimvee
  pl: drób
  ru: птицеводство
  uk: птахівництво
  tr: kümes hayvanları
  id: unggas
  el: πτηνοτροφία
  fa: طیور
  ar: دواجن
  zh: 家禽
  ja: 家禽; 養鶏
dairying:
  ddc: "637"
  broader: [animal-husbandry]
  en: dairying; dairy
  de: Milchwirtschaft
  fr: industrie laitière
  es: lechería; lácteos
  pt: laticínios
  it: lattiero-caseario
  nl: zuivel
  pl: mleczarstwo
  ru: молочное производство
  uk: молочне виробництво
  tr: sütçülük
  id: sapi perah
  el: γαλακτοκομία
  fa: لبنیات
  ar: ألبان
  zh: 乳业
  ja: 酪農
beekeeping:
  ddc: "638"
  broader: [animal-husbandry]
  en: beekeeping; apiculture
  de: Imkerei
  fr: apiculture
  es: apicultura
  pt: apicultura
  it: apicoltura
  nl: bijenteelt
  pl: pszczelarstwo
  ru: пчеловодство
  uk: бджільництво
  tr: arıcılık
  id: perlebahan
  el: μελισσοκομία
  fa: زنبورداری
  ar: تربية النحل
  zh: 养蜂
  ja: 養蜂
veterinary-medicine:
  ddc: "636.089"
  broader: [agriculture]
  en: veterinary medicine; veterinary; animal health
  de: Tiermedizin; Veterinärmedizin; tierärztlich; Tierheilkunde
  fr: médecine vétérinaire; vétérinaire
  es: veterinaria; veterinario
  pt: veterinária; veterinário
  it: veterinaria; veterinario
  nl: diergeneeskunde
  pl: weterynaria; weterynaryjny
  ru: ветеринария; ветеринарный
  uk: ветеринарія; ветеринарний
  tr: veteriner; veterinerlik
  id: kedokteran hewan; veteriner
  el: κτηνιατρική
  fa: دامپزشکی; دام‌پزشکی
  ar: طب بيطري; بيطري
  zh: 兽医; 獸醫
  ja: 獣医
  keywords-en: veterinarians; equine; canine
  keywords-la: veterinarius
fisheries:
  ddc: "639.2"
  broader: [agriculture]
  en: fisheries; fishing
  de: Fischerei
  fr: pêcheries; halieutique
  es: pesca; pesquerías
  pt: pesca; pesqueiro
  it: pesca
  nl: visserij
  pl: rybactwo; rybołówstwo
  ru: рыболовство; рыбное хозяйство
  uk: рибальство
  tr: balıkçılık; su ürünleri
  id: perikanan
  el: αλιεία
  fa: شیلات
  ar: مصايد الأسماك
  zh: 渔业; 漁業; 水产
  ja: 水産; 漁業
  keywords-en: fish; aquatic resources
aquaculture:
  ddc: "639.8"
  broader: [fisheries]
  en: aquaculture; fish farming
  de: Aquakultur
  fr: aquaculture
  es: acuicultura
  pt: aquicultura
  it: acquacoltura
  nl: aquacultuur
  pl: akwakultura
  ru: аквакультура
  uk: аквакультура
  tr: akuakültür
  id: akuakultur; budidaya perairan
  el: υδατοκαλλιέργεια
  fa: آبزی‌پروری
  ar: استزراع مائي
  zh: 水产养殖
  ja: 養殖
food-science:
  ddc: "664"
  broader: [agriculture]
  related: [nutrition]
  en: food science; food technology; food
  de: Lebensmitteltechnologie; Lebensmittel
  fr: agroalimentaire; science des aliments
  es: ciencia de los alimentos; alimentos
  pt: ciência de alimentos; alimentos
  it: scienze alimentari; alimenti
  nl: levensmiddelentechnologie
  pl: technologia żywności; żywność
  ru: пищевая промышленность; пищевой
  uk: харчові технології; харчовий
  tr: gıda bilimi; gıda
  id: teknologi pangan; pangan
  el: επιστήμη τροφίμων; τρόφιμα
  fa: صنایع غذایی
  ar: علوم الأغذية; أغذية
  zh: 食品科学; 食品
  ja: 食品科学; 食品
  keywords-en: beverages; food processing; meat science; brewing
  keywords-la: alimentarius
food-safety:
  ddc: "363.192"
  broader: [food-science, public-health]
  en: food safety
  de: Lebensmittelsicherheit
  fr: sécurité sanitaire des aliments
  es: inocuidad alimentaria
  pt: segurança dos alimentos
  it: igiene degli alimenti
  nl: voedselveiligheid
  pl: bezpieczeństwo żywności
  ru: безопасность пищевых продуктов
  uk: безпечність харчових продуктів
  tr: gıda güvenliği
  id: keamanan pangan
  el: ασφάλεια τροφίμων
  fa: ایمنی مواد غذایی
  ar: سلامة الغذاء
  zh: 食品安全
  ja: 食品衛生
